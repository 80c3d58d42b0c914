// @ts-check
// The learner's log. Each entry is stored under a name of its own and never
// changed, so two tabs cannot overwrite each other. The pages say what is in an entry.

import { names, read, whenChanged, write } from "./stored.js";

/** @typedef {{id?: string, at?: string, day?: string}} Entry */

const format = 1;
const log = `log:${format}:`;

/** @returns {string} the date where the learner is */
export function today() {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/**
 * @param {Entry[]} entries
 * @returns {number} how many were new
 */
export function add(entries) {
  let added = 0;
  for (const entry of entries) {
    const id = entry.id ?? [...crypto.getRandomValues(new Uint32Array(2))].map((n) => n.toString(36)).join("");
    if (read(log + id)) continue;
    write(log + id, { id, at: new Date().toISOString(), day: today(), ...entry });
    added++;
  }
  return added;
}

/**
 * record adds the entries that an element holds, if any.
 * @param {Element | null} element
 */
export function record(element) {
  add(JSON.parse(element?.getAttribute("data-entries") ?? "[]"));
}

export const isEmpty = () => names(log).length === 0;

/** @returns {File} the log, as it is sent and exported */
export function logFile() {
  const entries = names(log).map((name) => JSON.stringify(read(name))).join(",\n");
  return new File([`{"kmpdrill":"progress","format":${format},"entries":[\n${entries}\n]}\n`], `kmpdrill-progress-${today()}.json`, { type: "application/json" });
}

/** @param {() => void} listener is called when another tab has changed the log */
export const whenLogged = (listener) => whenChanged(log, listener);

document.addEventListener("formdata", (event) => {
  if (!(event instanceof FormDataEvent && event.target instanceof HTMLElement && "progress" in event.target.dataset)) return;
  event.formData.set("today", today());
  event.formData.set("progress", logFile());
});

// This comes before the click's other listeners, and may keep it from them.
document.addEventListener("click", (event) => {
  const control = event.target instanceof Element ? event.target.closest("a, button") : null;
  const question = control?.getAttribute("data-sure");
  if (question && !confirm(question)) {
    event.preventDefault();
    event.stopPropagation();
  } else {
    record(control);
  }
}, true);
