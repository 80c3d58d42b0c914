// @ts-check
// The learner's log. Each entry is stored under a name of its own and never
// changed, so two tabs cannot overwrite each other. The pages say what is in an entry.

import { save } from "./save.js";
import { names, read, whenChanged, write } from "./stored.js";

/** @typedef {{id?: string, at?: string, day?: string}} Entry */

const format = 1;
const log = `log:${format}:`;

/** @type {Map<string, {text: string, time: number}>} what has been read, since an entry never changes */
const known = new Map();

function stored() {
  return names(log).map((name) => {
    const entry = known.has(name) ? null : read(name);
    const found = known.get(name) ?? { text: JSON.stringify(entry), time: Date.parse(entry?.at) || 0 };
    known.set(name, found);
    return found;
  });
}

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
  if (entries.length === 0) return 0;
  // The log is read in order of time, and a clock may have been ahead.
  const at = new Date(stored().reduce((latest, { time }) => Math.max(latest, time + 1), Date.now())).toISOString();
  let added = 0;
  for (const entry of entries) {
    const id = entry.id ?? [...crypto.getRandomValues(new Uint32Array(2))].map((n) => n.toString(36)).join("");
    if (read(log + id)) continue;
    write(log + id, { id, at, day: today(), ...entry });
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
  const entries = stored().map(({ text }) => text).join(",\n");
  return new File([`{"kmpdrill":"progress","format":${format},"entries":[\n${entries}\n]}\n`], `kmpdrill-progress-${today()}.json`, { type: "application/json" });
}

function saveLog() {
  const file = logFile();
  save(URL.createObjectURL(file), file.name);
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
  } else if (control?.hasAttribute("data-export")) {
    saveLog();
  } else {
    record(control);
  }
}, true);
