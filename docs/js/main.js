// Brings each page to life.

import { attachCalculators } from "./calculator.js";
import { enliven } from "./result.js";
import { root } from "./site.js";
import { attachSubstances } from "./substances.js";
import { attachTables } from "./tables.js";
import { onEachPage, rankExactNamesFirst } from "./theme.js";

let leaving = new AbortController();

onEachPage((page) => {
  leaving.abort();
  leaving = new AbortController();
  for (const place of page.querySelectorAll("[data-site-root]")) place.textContent = root;
  attachCalculators(page, leaving.signal);
  attachTables(page);
  attachSubstances(page);
  enliven(page);
});
rankExactNamesFirst();
