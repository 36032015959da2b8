// One calculator: it sends what is typed to the runtime, and shows what comes back.

import { readAddress, writeAddress } from "./address.js";
import { clearFields, readInputs, showErrors, writeInputs } from "./fields.js";
import { showResult } from "./result.js";
import { runtime } from "./runtime.js";
import { copy, download, element, root } from "./site.js";

const SLOW = 300; // ms, after which a calculation offers to be cancelled
const PAUSE = 700; // ms without typing, after which a result is read aloud
const LONG_TEXT = 200_000; // characters, past which laying out a text box would stall the page

async function decode(file) {
  return runtime.ask({ file: new Uint8Array(await file.arrayBuffer()) });
}

class Calculator {
  #busy = false;
  #outdated = false;
  #announcer;
  #fromExample; // the names of the fields that still hold an example's values
  #longTexts = {}; // by field name: tables that are kept out of their text box

  constructor(section, signal) {
    this.section = section;
    this.form = section.querySelector("form");
    this.name = section.dataset.calculator;
    this.part = (name) => section.querySelector(`[data-part="${name}"]`);
    this.#listen(signal);
    this.#fromExample = new Set(Object.keys(this.inputs));
    const linked = readAddress(this.form);
    if (linked) {
      this.part("result").hidden = true; // it is the example's, and not this link's
      this.load(linked);
    } else if ("eager" in section.dataset) this.compute();
  }

  get inputs() {
    return { ...readInputs(this.form), ...this.#longTexts };
  }

  load(inputs, isExample = false) {
    this.#fromExample = new Set(isExample ? Object.keys(inputs) : []);
    writeInputs(this.form, inputs);
    for (const box of this.form.querySelectorAll("textarea")) this.#setText(box, box.value);
    this.changed();
  }

  changed() {
    this.compute(); // first, because Safari refuses an address that changes too often
    this.#keepInAddress();
  }

  async compute() {
    this.#outdated = true;
    if (this.#busy) return; // the loop below goes on to the newest inputs
    this.#busy = true;
    const slow = setTimeout(() => this.section.classList.add("slow"), SLOW);
    this.section.dataset.state = "working";
    while (this.#outdated) {
      this.#outdated = false;
      const reply = await this.#ask("run");
      if (!reply) {
        this.section.dataset.state = "stopped";
        break;
      }
      if (!this.#outdated) this.#show(reply);
    }
    clearTimeout(slow);
    this.section.classList.remove("slow");
    this.#busy = false;
    this.#showStatus();
  }

  #keepInAddress() {
    this.part("partial-link").hidden = writeAddress(this.form, this.inputs);
  }

  #ask(action, more = {}) {
    return runtime.ask({ request: { action, calculator: this.name, inputs: this.inputs, root, ...more } });
  }

  #show({ html, announcement, errors = [], warnings = [] }) {
    const homeless = showErrors(this.form, errors);
    const messages = [...warnings, ...homeless.map(({ message }) => message)];
    if (errors.length > homeless.length) messages.push("No result yet: see the marked field.");
    this.part("problems").replaceChildren(
      ...messages.map((message) => element("p", { className: "notice caution" }, message)),
    );
    // A result that no longer belongs to the inputs must not be read, or copied.
    this.part("result").hidden = errors.length > 0;
    if (html) showResult(this.part("result"), html);
    this.section.dataset.state = errors.length ? "invalid" : "done";
    clearTimeout(this.#announcer);
    const spoken = announcement ?? errors.map(({ message }) => message).join(" ");
    this.#announcer = setTimeout(() => (this.part("announcement").textContent = spoken), PAUSE);
  }

  #showStatus() {
    const { state, progress, cause } = runtime.status;
    this.section.dataset.runtime = state;
    if (state === "loading") this.part("progress").value = Math.min(progress, 0.97);
    this.part("stopped").textContent =
      state === "failed"
        ? `The calculator could not start: ${cause}. Your input is kept.`
        : "Cancelled. Your input is kept.";
  }

  #listen(signal) {
    const { form, section } = this;
    runtime.addEventListener("status", () => this.#showStatus(), { signal });
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.changed();
    });
    form.addEventListener("input", ({ target }) => {
      this.#fromExample.delete(target.closest("[data-field]")?.dataset.field);
      if (target.tagName === "TEXTAREA") this.#setText(target, target.value);
      if (target.matches("[data-value], [data-unit]")) this.changed();
    });
    form.addEventListener("paste", (event) => this.#paste(event));
    form.addEventListener("dragover", (event) => event.preventDefault());
    form.addEventListener("drop", (event) => {
      const [file] = event.dataTransfer.files;
      const field = event.target.closest("[data-limit]") ?? form.querySelector("[data-limit]");
      if (!file) return;
      event.preventDefault();
      if (field) this.#readFile(file, field);
    });
    section.addEventListener("change", ({ target }) => {
      if (target.matches("[data-fill]")) this.#fill(target);
      if (target.type !== "file" || !target.files.length) return;
      if (target.matches("[data-open]")) this.#open(target.files[0]);
      else this.#readFile(target.files[0], target.closest("[data-limit]"));
      target.value = "";
    });
    section.addEventListener("click", ({ target }) => this.#press(target.closest("button")));
    const { pathname } = location;
    const restore = () => {
      const linked = location.pathname === pathname && readAddress(form);
      if (linked) this.load(linked);
    };
    window.addEventListener("popstate", restore, { signal });
  }

  async #press(button) {
    const { action, example, csv, filename } = button?.dataset ?? {};
    if (example) this.load(JSON.parse(example), true);
    if (csv) this.#download(filename, "csv", { block: Number(csv) });
    if (action === "save") this.#download(`ljcalc-${this.name.replace("/", "-")}.json`, "save");
    if (action === "open") this.section.querySelector("[data-open]").click();
    if (action === "clear") this.load({});
    if (action === "retry") this.compute();
    if (action === "cancel") runtime.stop();
    if (action === "link") {
      this.#keepInAddress();
      copy(location.href, button);
    }
  }

  async #download(filename, action, more) {
    const reply = await this.#ask(action, more);
    if (reply?.text) download(filename, reply.text);
    else if (reply) this.#show(reply);
  }

  async #fill(box) {
    if (!box.value.trim()) return;
    const reply = await this.#ask("fill", { substance: box.value });
    this.part("fill-error").textContent = reply?.errors?.[0].message ?? "";
    if (reply?.inputs) this.load(reply.inputs);
  }

  async #open(file) {
    let reply = await decode(file);
    if (reply?.text) reply = await this.#ask("open", { saved: reply.text });
    if (reply?.inputs) this.load(reply.inputs);
    else if (reply) this.#show(reply);
  }

  #paste(event) {
    const box = event.target;
    if (box.tagName !== "TEXTAREA") return;
    const text = event.clipboardData.getData("text");
    // A table pasted into the example's is meant to replace it.
    if (text.includes("\n") && this.#fromExample.has(box.closest("[data-field]").dataset.field)) box.select();
    if (box.selectionEnd - box.selectionStart === box.value.length) this.#startAfresh();
    if (text.length <= LONG_TEXT) return;
    event.preventDefault();
    this.#setText(box, box.value.slice(0, box.selectionStart) + text + box.value.slice(box.selectionEnd));
    this.changed();
  }

  async #readFile(file, field) {
    const { field: name, limit, tooLarge } = field.dataset;
    const reply =
      file.size > Number(limit)
        ? { errors: [{ message: tooLarge }] }
        : await decode(file);
    if (!reply) return;
    if (reply.errors) return this.#show({ errors: [{ ...reply.errors[0], field: name }] });
    this.#startAfresh();
    this.#setText(field.querySelector("textarea"), reply.text);
    this.changed();
  }

  // New data must not inherit the example's substance, or answers about the old table's columns.
  #startAfresh() {
    clearFields(this.form, this.#fromExample);
    this.#fromExample.clear();
  }

  #setText(box, text) {
    const name = box.closest("[data-field]").dataset.field;
    const long = text.length > LONG_TEXT;
    box.dataset.hint ??= box.placeholder;
    box.placeholder = long ? "Your table is loaded, but is too long to show here." : box.dataset.hint;
    if (long) this.#longTexts[name] = text;
    else delete this.#longTexts[name];
    if (box.value !== text || long) box.value = long ? "" : text;
  }
}

export function attachCalculators(page, signal) {
  for (const section of page.querySelectorAll("[data-calculator]")) new Calculator(section, signal);
}
