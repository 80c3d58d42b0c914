// @ts-check
// A question that is marked as soon as it is answered: its keys, and what is kept of it.

import "./boxes.js";
import { record } from "./progress.js";
import { keepTyped, putBack } from "./typed.js";

const question = () => /** @type {HTMLFormElement | null} */ (document.querySelector("form#question"));
const fields = (/** @type {string} */ selector) => /** @type {HTMLInputElement[]} */ ([...question()?.querySelectorAll(`fieldset ${selector}:enabled`) ?? []]);

export const isOpen = () => fields("input").length > 0;

/**
 * takeUp is for each new result.
 * @param {string} name under which what is typed is kept
 * @param {HTMLFormElement | undefined} sent the form that asked for the result
 */
export function takeUp(name, sent) {
  const form = question();
  if (sent?.id === "question") record(form); // and not when a marked answer is only shown again
  if (!form || !isOpen()) return;
  keepTyped(form, name, () => form.querySelector("[data-names-question]")?.getAttribute("value") ?? "");
  putBack();
}

export function focusAnswer() {
  const all = fields("input");
  (all.find((field) => field.checked) ?? all.find((field) => !field.value) ?? all[0])?.focus();
}

document.addEventListener("keydown", (event) => {
  if (!question()?.contains(/** @type {Node} */ (event.target)) || event.altKey || event.ctrlKey || event.metaKey || !/^[a-z]$/i.test(event.key)) return;
  const [option] = fields(`.letters input[value="${event.key.toUpperCase()}"]`);
  option?.click();
  option?.focus();
});

// Enter would have half an answer marked, and so show the rest. Browsers submit on this event, not on keydown.
document.addEventListener("keypress", (event) => {
  const boxes = fields(":is(.box, .string)"), at = boxes.findIndex((box) => box === event.target);
  const empty = [...boxes.slice(at + 1), ...boxes.slice(0, at + 1)].filter((box) => !box.value.trim());
  if (event.key !== "Enter" || at < 0 || empty.length === 0 || empty.length === boxes.length) return;
  event.preventDefault();
  empty[0].focus();
});
