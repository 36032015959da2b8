// All that the site's scripts know of Material for MkDocs.

import { addressOf, identityOf, named, substances } from "./names.js";
import { element } from "./site.js";

// Material swaps pages in without reloading, which is what keeps the runtime alive between them.
export function onEachPage(attach) {
  let current;
  function check() {
    const page = document.querySelector("article.md-content__inner");
    if (page && page !== current) attach((current = page));
  }
  check();
  window.document$?.subscribe(check);
}

function result(substance) {
  const text = [element("h1", {}, substance.name), element("p", {}, identityOf(substance))];
  const article = element("article", { className: "md-search-result__article md-typeset" }, ...text);
  article.dataset.mdScore = Number.MAX_SAFE_INTEGER; // Enter opens the highest score
  const properties = { className: "md-search-result__link", href: addressOf(substance), tabIndex: -1 };
  return element("li", { className: "md-search-result__item" }, element("a", properties, article));
}

// Its search splits a CAS number at the hyphens, and ranks nonane above NO. So a substance that the
// whole query names is put first.
export function rankExactNamesFirst() {
  const box = document.querySelector(".md-search__input");
  const theirs = document.querySelector(".md-search-result__list");
  const ours = element("ol", { className: "md-search-result__list exact", role: "presentation" });
  theirs.before(ours);
  function hideRepeats() {
    const shown = [...ours.querySelectorAll("a")].map(({ href }) => href);
    for (const item of theirs.children) item.hidden = shown.includes(item.querySelector("a").href);
  }
  async function update() {
    const all = box.value ? await substances().catch(() => []) : [];
    ours.replaceChildren(...named(all, box.value).map(result));
    hideRepeats();
  }
  box.addEventListener("input", update);
  box.form.addEventListener("reset", () => ours.replaceChildren());
  new MutationObserver(hideRepeats).observe(theirs, { childList: true });
}
