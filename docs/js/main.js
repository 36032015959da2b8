// Brings each page to life. This is the only script that knows of the theme.

import { attachCalculators } from "./calculator.js";
import { enliven } from "./result.js";
import { root } from "./site.js";
import { attachSubstances } from "./substances.js";
import { attachTables } from "./tables.js";

const attached = new WeakSet();
let leaving = new AbortController();

function attach() {
  const page = document.querySelector("article");
  if (!page || attached.has(page)) return;
  attached.add(page);
  leaving.abort();
  leaving = new AbortController();
  for (const place of page.querySelectorAll("[data-site-root]")) place.textContent = root;
  attachCalculators(page, leaving.signal);
  attachTables(page);
  attachSubstances(page);
  enliven(page);
}

// Material swaps pages in without reloading, which is what keeps the runtime alive between them.
attach();
window.document$?.subscribe(attach);
