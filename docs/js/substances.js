// The home page's search for a substance, and the names that a calculator's field suggests.

import { addressOf, containing, identityOf, named, resembling, substances } from "./names.js";
import { element } from "./site.js";

const MOST = 8;

function suggestions(all, text) {
  if (!all) return { found: [], note: "The list of substances did not load. Try again." };
  const found = containing(all, text);
  if (found.length > MOST) return { found, note: `The first ${MOST} of ${found.length}:` };
  if (found.length || !text.trim()) return { found, note: "" };
  const close = resembling(all, text);
  const absent = "It is not in the catalogue. Estimate it from its constants, below.";
  return { found: close, note: close.length ? "Did you mean:" : absent };
}

function attachSearch(form) {
  const [box, list, status] = ["input", "ul", "p"].map((part) => form.querySelector(part));
  async function update() {
    const all = await substances().catch(() => null);
    const { found, note } = suggestions(all, box.value);
    const links = found.slice(0, MOST).map((each) => {
      const identity = element("span", {}, identityOf(each));
      return element("li", {}, element("a", { href: addressOf(each) }, each.name, identity));
    });
    list.replaceChildren(...links);
    status.textContent = note;
    return all ? named(all, box.value) : [];
  }
  box.addEventListener("input", update);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    // Only a name that fits one substance leads straight on; isomers are left to choose from.
    const certain = (await update()).length === 1;
    list.querySelector("a")?.[certain ? "click" : "focus"]();
  });
  form.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [box, ...list.querySelectorAll("a")];
    stops[stops.indexOf(document.activeElement) + step]?.focus();
  });
}

async function suggestNames(list) {
  const all = await substances().catch(() => []);
  list.replaceChildren(...all.map(({ name, formula }) => element("option", { value: name }, formula)));
}

export function attachSubstances(page) {
  page.querySelectorAll("[data-substance-search]").forEach(attachSearch);
  for (const box of page.querySelectorAll("input[list=substance-names]")) {
    box.addEventListener("focus", () => suggestNames(box.list), { once: true });
  }
}
