// The one worker of a visit: starting it, asking it, and saying how it is doing.

const PATIENCE = 45_000; // ms without progress, after which a start has failed

class Runtime extends EventTarget {
  status = { state: "idle" }; // or "loading" with progress, "ready", or "failed" with cause
  #worker;
  #timer;
  #waiting = new Map();
  #nextId = 0;

  // Resolves with the reply, or with null if the runtime is stopped first.
  ask(message) {
    if (!this.#worker) this.#start();
    if (!this.#worker) return Promise.resolve(null);
    const id = this.#nextId++;
    this.#worker.postMessage({ id, ...message });
    return new Promise((resolve) => this.#waiting.set(id, resolve));
  }

  // Python cannot be interrupted without shared memory, so a cancel ends the worker.
  stop(status = { state: "idle" }) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#report(status);
    for (const resolve of this.#waiting.values()) resolve(null);
    this.#waiting.clear();
  }

  #start() {
    try {
      this.#worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
    } catch (error) {
      return this.#fail(error.message);
    }
    this.#worker.onerror = () => this.#fail("its script did not load");
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    this.#report({ state: "loading", progress: 0 });
  }

  #receive({ id, reply, ready, failure, progress }) {
    if (reply) {
      this.#waiting.get(id)(reply);
      this.#waiting.delete(id);
    } else if (failure) this.#fail(failure);
    else if (ready) this.#report({ state: "ready" });
    else if (this.status.state === "loading") this.#report({ state: "loading", progress });
  }

  #fail(cause) {
    this.stop({ state: "failed", cause });
  }

  #report(status) {
    clearTimeout(this.#timer);
    if (status.state === "loading") this.#timer = setTimeout(() => this.#fail("it timed out"), PATIENCE);
    this.status = status;
    this.dispatchEvent(new Event("status"));
  }
}

export const runtime = new Runtime();
