// Finding a substance by name, synonym, formula or CAS number, without the runtime.

import { element, plain, root } from "./site.js";

const MOST = 8;
let index;

function substances() {
  index ??= fetch(`${root}substances/names.json`).then((response) => response.json());
  index.catch(() => (index = undefined));
  return index;
}

// The edit distance, for misspelt names.
function distance(a, b) {
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] !== b[j - 1]));
    }
    above = row;
  }
  return above[b.length];
}

const TESTS = [
  (key, query) => key === query,
  (key, query) => key.startsWith(query),
  (key, query) => key.includes(query),
];

function search(all, text) {
  const query = plain(text);
  const ranked = (rank) =>
    all
      .map((substance) => ({ substance, rank: Math.min(...substance.keys.map((key) => rank(plain(key)))) }))
      .filter(({ rank }) => rank < Infinity)
      .sort((a, b) => a.rank - b.rank || a.substance.name.length - b.substance.name.length)
      .map(({ substance }) => substance);
  const found = ranked((key) => TESTS.findIndex((test) => test(key, query)) + 1 || Infinity);
  if (found.length) return { found, close: false };
  const nearness = (key) => (Math.abs(key.length - query.length) < 3 ? distance(key, query) : 9);
  return { found: ranked((key) => (nearness(key) <= Math.min(2, query.length / 4) ? nearness(key) : Infinity)), close: true };
}

function attachSearch(form) {
  const [box, list, note] = ["input", "ul", "[role=status]"].map((part) => form.querySelector(part));
  async function update() {
    const all = await substances().catch(() => null);
    const { found, close } = all && box.value.trim() ? search(all, box.value) : { found: [] };
    list.replaceChildren(
      ...found.slice(0, MOST).map(({ slug, name, formula, cas }) => {
        const details = element("span", {}, [formula, cas].filter(Boolean).join(" · "));
        return element("li", {}, element("a", { href: `${root}substances/${slug}/` }, name, details));
      }),
    );
    if (!all) note.textContent = "The list of substances did not load. Check your connection.";
    else if (close) note.textContent = found.length ? "Did you mean:" : "Not in the catalogue: estimate it from its constants, below.";
    else note.textContent = found.length > MOST ? `The first ${MOST} of ${found.length}:` : "";
    // Only a name that fits one substance leads straight on; isomers are left to choose from.
    const exact = found.filter(({ keys }) => keys.some((key) => plain(key) === plain(box.value)));
    return !close && exact.length <= 1;
  }
  box.addEventListener("input", update);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const certain = await update();
    list.querySelector("a")?.[certain ? "click" : "focus"]();
  });
  form.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const stops = [box, ...list.querySelectorAll("a")];
    if (!step) return;
    event.preventDefault();
    stops[stops.indexOf(document.activeElement) + step]?.focus();
  });
}

async function suggestNames(list) {
  const all = await substances().catch(() => []);
  list.replaceChildren(...all.map(({ name, formula }) => element("option", { value: name, label: formula ?? "" })));
}

export function attachSubstances(page) {
  page.querySelectorAll("[data-substance-search]").forEach(attachSearch);
  for (const box of page.querySelectorAll("input[list=substance-names]")) {
    box.addEventListener("focus", () => suggestNames(box.list), { once: true });
  }
}
