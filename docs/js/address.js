// A calculator's inputs in the page's address. These links are kept and cited: never change them.
// Tables of data go after the #, which a browser does not send to the server.

import { fieldsOf } from "./fields.js";

const LONGEST = 8000; // characters of a table that a link will carry

export function readAddress(form) {
  const given = new Map([
    ...new URLSearchParams(location.search),
    ...new URLSearchParams(location.hash.slice(1)),
  ]);
  const names = fieldsOf(form).map((field) => field.dataset.field);
  const inputs = names.filter((name) => given.has(name)).map((name) => [name, given.get(name)]);
  return inputs.length ? Object.fromEntries(inputs) : null;
}

// Returns whether the address now holds every input.
export function writeAddress(form, inputs) {
  const [query, fragment] = [new URLSearchParams(), new URLSearchParams()];
  let whole = true;
  for (const [name, text] of Object.entries(inputs)) {
    if (!form.querySelector(`[data-field="${name}"] textarea`)) query.set(name, text);
    else if (text.length <= LONGEST) fragment.set(name, text);
    else whole = false;
  }
  const address = new URL(location.href);
  address.search = query;
  address.hash = fragment;
  history.replaceState(history.state, "", address);
  return whole;
}
