// @ts-check
// A module of Go in its worker. It starts when it is first called, and again after a failure.

import { download, forget, store, stored } from "./site-download.js";
import { plan } from "./site-plan.js";
import { Failure, hideProgress, showProgress } from "./site-status.js";

/** A Thread is a worker that is asked one thing at a time. */
class Thread {
  constructor() {
    this.worker = new Worker(new URL("worker.js", import.meta.url));
    /** @type {Promise<Outcome>} */
    this.broken = new Promise((resolve) => {
      // An error without a line, or one of the network, is a script that did not arrive.
      this.worker.onerror = ({ lineno, message }) => resolve({ failure: !lineno || message.includes("NetworkError") ? "download" : "stopped" });
    });
  }

  /** @param {Start | Call} message */
  async ask(message) {
    /** @type {Promise<Outcome>} */
    const answered = new Promise((resolve) => (this.worker.onmessage = ({ data }) => resolve(data)));
    this.worker.postMessage(message);
    const outcome = await Promise.race([this.broken, answered]);
    if ("failure" in outcome) throw new Failure(outcome.failure);
    return outcome.reply;
  }
}

export class Module {
  /** @param {string} name */
  constructor(name) {
    this.name = name;
    /** @type {Thread | undefined} */
    this.thread = undefined;
    /** @type {Promise<unknown>} */
    this.queue = Promise.resolve();
    /** @type {Promise<boolean | undefined>} Whether it is stored for use offline. */
    this.storing = Promise.resolve(true);
  }

  /**
   * call waits its turn. One that is aborted by then is never made.
   * @param {Call} call
   * @param {AbortSignal | null} [signal]
   * @returns {Promise<Reply>}
   */
  call(call, signal) {
    const turn = this.queue.then(async () => {
      if (signal?.aborted) throw new DOMException("", "AbortError");
      try {
        const thread = this.thread ?? (await this.start());
        return /** @type {Reply} */ (await thread.ask(call));
      } catch (error) {
        this.thread?.worker.terminate();
        this.thread = undefined;
        throw error;
      }
    });
    this.queue = turn.catch(() => {});
    return turn;
  }

  async start() {
    const thread = (this.thread = new Thread()); // its scripts load meanwhile
    const { name } = this, kept = await stored(name);
    try {
      if (kept) showProgress(name, 1, plan.modules[name].packed);
      const wasm = kept ?? (await download(name));
      await thread.ask({ wasm, args: [plan.version, plan.program] });
      if (!kept) this.storing = store(name, wasm);
      return thread;
    } catch (error) {
      if (kept && error instanceof Failure && error.kind === "download") await forget(name); // it is damaged
      throw error;
    } finally {
      if (document.querySelector("footer #site-progress")) hideProgress(); // a frame keeps it until the page is there
    }
  }
}
