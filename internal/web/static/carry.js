// @ts-check
// The pattern, the text and the convention follow the learner from page to
// page. What the address says comes first, so a link shows everybody the same.

import { recall } from "./address.js";
import { refresh, settings } from "./live.js";
import { read, write } from "./stored.js";

const form = /** @type {HTMLFormElement | null} */ (settings);
const fieldsCalled = (/** @type {string} */ name) => /** @type {HTMLInputElement[]} */ ([...form?.querySelectorAll(`[name=${name}]`) ?? []]);
const [literal] = fieldsCalled("literal");

/** @param {string} name */
function keep(name) {
  const value = form && new FormData(form).get(name);
  if (!value || name === "convention" && value === "both") return;
  write(`carried:${name}`, value);
  if (name === "pattern") write("carried:literal", literal?.checked);
}

/**
 * @param {string} name
 * @returns {boolean} whether the form has changed
 */
function bring(name) {
  const value = read(`carried:${name}`), fields = fieldsCalled(name);
  if (!form || !fields.length || typeof value !== "string" || new FormData(form).get(name) === value) return false;
  for (const field of fields) {
    if (field.type === "radio") field.checked = field.value === value;
    else field.value = value;
  }
  if (name === "pattern" && literal && read("carried:literal")) {
    literal.checked = true;
    literal.closest("label")?.removeAttribute("hidden");
  }
  return true;
}

let changed = false;
for (const name of ["pattern", "text", "convention"]) {
  if (recall(name) === null) changed = bring(name) || changed;
  else if (name !== "convention") keep(name); // somebody else's link must not change the learner's convention
}
if (changed && form && "live" in form.dataset) refresh(form);

form?.addEventListener("input", ({ target }) => {
  const name = target instanceof Element ? target.getAttribute("name") : null;
  if (name === "pattern" || name === "text" || name === "convention") keep(name);
  else if (name === "literal") keep("pattern");
});
