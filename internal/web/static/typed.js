// @ts-check
// What is typed into a form outlasts a reload, and shows in the other tabs that have it open.

import { fieldsOf, restore } from "./kept.js";
import { read, whenChanged, write } from "./stored.js";

/** @typedef {{of: string, fields: [string, string][]}} Typed */

/** @type {{form: HTMLFormElement, name: string, of: () => string, last: string} | undefined} */
let watched;

/** @param {HTMLFormElement} form */
function typedInto(form) {
  const hidden = [...form.querySelectorAll("input")].filter((field) => field.type === "hidden").map((field) => field.name);
  return fieldsOf(form).filter(([name]) => !hidden.includes(name));
}

/**
 * keepTyped keeps what is typed into a form from now on, in place of the last form's.
 * @param {HTMLFormElement} form
 * @param {string} name under which it is stored
 * @param {() => string} of tells the question, so that an answer is put back into no other
 */
export function keepTyped(form, name, of) {
  watched = { form, name: `typed:${name}`, of, last: JSON.stringify(typedInto(form)) };
}

/** putBack fills in the form that is kept, if it has the same question as when it was typed into. */
export function putBack() {
  /** @type {Typed | null} */
  const kept = watched && read(watched.name);
  if (!watched?.form.isConnected || !kept || kept.of !== watched.of()) return;
  restore(watched.form, kept.fields);
  watched.last = JSON.stringify(typedInto(watched.form));
}

function save() {
  if (!watched?.form.isConnected) return;
  const fields = typedInto(watched.form);
  if (JSON.stringify(fields) === watched.last) return;
  watched.last = JSON.stringify(fields);
  write(watched.name, { of: watched.of(), fields });
}

// Boxes are also filled by script, after these events have passed.
for (const type of ["input", "click", "keyup", "compositionend"]) document.addEventListener(type, () => setTimeout(save));
document.addEventListener("submit", save, true);
addEventListener("pagehide", save);
whenChanged("typed:", () => putBack());

/**
 * formOf makes a form that sends fields again, to where another form goes.
 * @param {Element} like
 * @param {Iterable<[string, string]>} fields
 */
export function formOf(like, fields) {
  const form = document.createElement("form");
  for (const name of ["action", "method"]) form.setAttribute(name, like.getAttribute(name) ?? "get");
  for (const [name, value] of fields) form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  return form;
}
