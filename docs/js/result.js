// Results on a page, whether written by the build or just computed.

import { copy } from "./site.js";

let exportFormat; // the reader's choice, kept from one result and one page to the next

// The HTML is ljcalc's own, with every text escaped by the package.
export function showResult(container, html) {
  const open = [...container.querySelectorAll("details")].map((fold) => fold.open);
  const charts = [...container.querySelectorAll("[data-plot]")].map((plot) => plot.querySelectorAll("svg, ul"));
  container.innerHTML = html;
  container.querySelectorAll("details").forEach((fold, i) => (fold.open = open[i] ?? false));
  // Each old chart stays for the moment until the new one is drawn, so that the page does not jump.
  container.querySelectorAll("[data-plot]").forEach((plot, i) => plot.prepend(...(charts[i] ?? [])));
  enliven(container);
}

export function enliven(container) {
  if (exportFormat) container.querySelectorAll("[data-export]").forEach(showFormat);
  const figures = container.querySelectorAll("[data-plot]");
  if (figures.length) import("./plot.js").then(({ drawPlots }) => drawPlots(figures));
}

function showFormat(selector) {
  selector.value = exportFormat;
  for (const panel of selector.closest(".exports").querySelectorAll("[data-format]")) {
    panel.hidden = panel.dataset.format !== exportFormat;
  }
}

document.addEventListener("change", ({ target }) => {
  if (!target.matches("[data-export]")) return;
  exportFormat = target.value;
  document.querySelectorAll("[data-export]").forEach(showFormat);
});

document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-copy]")) copy(`${target.previousElementSibling.textContent}`, target);
});
