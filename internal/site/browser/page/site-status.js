// @ts-check
// Progress and failures. The words are in the markup, in the page's language.

/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

/** @param {number} bytes */
const megabytes = (bytes) => (bytes / 1e6).toFixed(1);

/**
 * @param {string} module
 * @param {number} share how much of it has arrived, from 0 to 1
 * @param {number} bytes its size
 */
export function showProgress(module, share, bytes) {
  const label = find("#site-loading"), text = label.dataset[share < 1 ? module : "starting"] ?? "";
  find("#site-progress").hidden = false;
  if (label.textContent !== text) label.textContent = text; // a screen reader says each change
  find("#site-progress progress").setAttribute("value", String(share));
  find("#site-progress small").textContent = `${megabytes(share * bytes)} / ${megabytes(bytes)} MB`;
}

export function hideProgress() {
  find("#site-progress").hidden = true;
}

/** A Failure's message is fit to show. */
export class Failure extends Error {
  /** @param {"old" | "download" | "outdated" | "stopped"} kind */
  constructor(kind) {
    super([...find(`[data-failure="${kind}"]`).children].map((part) => part.textContent).join("\n"));
    this.kind = kind;
  }

  /** show is for a page that has only its frame. */
  show() {
    hideProgress();
    find("#site-failures").hidden = false;
    find(`[data-failure="${this.kind}"]`).hidden = false;
    find("#site-retry").hidden = this.kind === "old";
  }
}
