// @ts-check
// What the browser keeps for a learner. Where it refuses, the page says so, and
// makes do with memory.

const prefix = "kmpdrill:learner:";

/** @type {Map<string, string>} */
const memory = new Map();

export let isRefused = false;

function refused() {
  isRefused = true;
  document.getElementById("unkept")?.removeAttribute("hidden");
}

/**
 * @param {string} name
 * @returns {any} null if there is nothing, or it is damaged
 */
export function read(name) {
  try {
    return JSON.parse(memory.get(name) ?? localStorage.getItem(prefix + name) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} name
 * @param {unknown} value
 */
export function write(name, value) {
  try {
    localStorage.setItem(prefix + name, JSON.stringify(value));
    memory.delete(name);
  } catch {
    memory.set(name, JSON.stringify(value));
    refused();
  }
}

/** @param {string} name */
export function remove(name) {
  memory.delete(name);
  try {
    localStorage.removeItem(prefix + name);
  } catch {
    refused();
  }
}

/**
 * @param {string} start
 * @returns {string[]} the names that start so
 */
export function names(start) {
  const all = new Set(memory.keys());
  try {
    for (const key of Object.keys(localStorage)) if (key.startsWith(prefix)) all.add(key.slice(prefix.length));
  } catch {
    refused();
  }
  return [...all].filter((name) => name.startsWith(start));
}

/**
 * whenChanged calls back when another tab has changed a name that starts so.
 * @param {string} start
 * @param {() => void} listener
 */
export function whenChanged(start, listener) {
  addEventListener("storage", ({ key }) => {
    if (key === null || key.startsWith(prefix + start)) listener();
  });
}

// The learner should hear of it before doing any work.
write("probe", 0);
remove("probe");
