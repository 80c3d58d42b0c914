// @ts-check
// A mock exam: its clock, and sitting on after a reload.

import "./boxes.js";
import { fieldsOf } from "./kept.js";
import { refresh, result, settings, whenShown } from "./live.js";
import { record } from "./progress.js";
import { read, remove, whenChanged, write } from "./stored.js";
import { keepFresh, show } from "./study.js";
import { formOf, keepTyped, putBack } from "./typed.js";

/**
 * @typedef {object} Sitting
 * @property {string} paper as the page has set it
 * @property {number} began by Date.now, so that the time runs on while the page is closed
 * @property {[string, string][]} [handedIn] the fields that were marked
 */

const sitting = () => /** @type {Sitting | null} */ (read("mock"));
const paper = () => /** @type {HTMLFormElement | null} */ (document.querySelector("form#paper"));
const elapsed = () => Math.max(0, Math.floor((Date.now() - (sitting()?.began ?? Date.now())) / 1000));
const lastMinutes = 3;
let ticking = 0, retryAt = 0;

function resume() {
  const kept = sitting();
  if (!kept || !settings) show();
  else refresh(formOf(settings, kept.handedIn ?? [["paper", kept.paper]]));
}

/** @param {HTMLFormElement} form */
function tick(form) {
  const left = Math.max(0, Number(form.dataset.seconds) - elapsed()), clock = /** @type {HTMLElement} */ (form.querySelector("#clock"));
  clock.textContent = `${Math.floor(left / 60)}:${String(left % 60).padStart(2, "0")}`;
  clock.classList.toggle("short", left < 60 * lastMinutes);
  if (left > 0) return;
  // Handing in is tried until it works, and the paper stays shut meanwhile.
  for (const question of form.querySelectorAll(".question")) question.setAttribute("inert", "");
  form.querySelector("#over")?.toggleAttribute("hidden", !result?.querySelector(".offline"));
  if (result?.hasAttribute("aria-busy") || performance.now() < retryAt) return;
  retryAt = performance.now() + 5000;
  form.requestSubmit(form.querySelector("#anyway"));
}

document.addEventListener("submit", () => paper()?.querySelector("[name=seconds]")?.setAttribute("value", String(elapsed())), true);

whenShown((/** @type {HTMLFormElement | undefined} */ sent) => {
  clearInterval(ticking);
  const form = paper(), kept = sitting();
  if (form) {
    const set = String(new FormData(form).get("paper"));
    if (sent === settings) write("mock", { paper: set, began: Date.now() });
    keepTyped(form, "mock", () => String(sitting()?.began));
    putBack();
    ticking = setInterval(tick, 500, form);
    tick(form);
  } else if (kept && sent?.id === "paper" && document.getElementById("marks")) {
    record(document.getElementById("marks"));
    write("mock", { ...kept, handedIn: [...fieldsOf(sent), ["do", "mark"]] });
  }
});

// Enter goes on to the next field. It must not hand in half a paper.
result?.addEventListener("keypress", (event) => {
  if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
  event.preventDefault();
  const fields = /** @type {HTMLElement[]} */ ([...paper()?.querySelectorAll("input:not([type=hidden]), #hand-in") ?? []]);
  fields[fields.indexOf(event.target) + 1]?.focus();
});

result?.addEventListener("click", ({ target }) => {
  if (!(target instanceof Element && target.id === "leave")) return;
  remove("mock");
  remove("typed:mock");
  show();
  scrollTo(0, 0);
});

whenChanged("mock", resume);
keepFresh(() => !sitting());
resume();
