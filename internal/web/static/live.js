// Forms replace #result and not the page. One with data-live does so as it is typed in.

import { setAddress } from "./address.js";
import { reachScrollers } from "./scrollers.js";
import { download, message, posts, send } from "./send.js";

export const result = document.getElementById("result");
export const settings = document.getElementById("settings");

const listeners = [];
let timer, running;

// whenShown calls back now and after each new result, with the form that asked for it.
export function whenShown(listener) {
  listeners.push(listener);
  listener();
}

export async function refresh(form, button) {
  clearTimeout(timer);
  running?.abort(); // which stops the server's work too
  const { signal } = (running = new AbortController());
  result.setAttribute("aria-busy", "true");
  try {
    const { address, body } = await send(form, button, signal);
    const html = await body.text();
    if (signal.aborted) return;
    const focused = result.contains(document.activeElement) && document.activeElement.id;
    result.innerHTML = html;
    result.inert = false;
    if (!posts(form)) setAddress(address);
    if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
    for (const listener of listeners) listener(form);
    if (!("live" in form.dataset)) reveal();
  } catch (error) {
    if (signal.aborted) return;
    result.querySelector(".offline")?.remove();
    result.prepend(message(error.message, true));
    result.firstChild.classList.add("offline");
    result.inert = false;
    reveal();
  }
  result.removeAttribute("aria-busy");
}

// reveal brings the outcome into view, since on a phone it lies below the form.
function reveal() {
  const problem = result.querySelector(".problem");
  if (problem) problem.scrollIntoView({ block: "nearest" });
  else result.querySelector("[data-focus]")?.focus();
}

function changed({ target, isComposing }) {
  const form = target.form;
  if (target.type === "file") {
    form.querySelector(`[data-clears="${target.name}"]`)?.toggleAttribute("hidden", !target.value);
  }
  if (!form || isComposing || target.closest("[data-quiet]")) return;
  // Grades on show must be those that a download would have.
  if ("stales" in form.dataset && result.querySelector("[data-download]")) result.inert = true;
  if ("live" in form.dataset) {
    clearTimeout(timer);
    timer = setTimeout(() => refresh(form), posts(form) ? 350 : 80);
  }
}

whenShown(() => requestAnimationFrame(reachScrollers));

document.addEventListener("input", changed);
document.addEventListener("compositionend", changed);

document.addEventListener("submit", (event) => {
  const button = event.submitter;
  if (button?.formTarget) return;
  event.preventDefault();
  if (button && "download" in button.dataset) download(event.target, button);
  else refresh(event.target, button);
});

document.addEventListener("click", ({ target }) => {
  if (target.matches("[data-literal]")) {
    document.getElementById("literal").hidden = false;
    settings.elements.literal.checked = true;
    settings.elements.literal.focus();
    refresh(settings);
  } else if (target.matches("[data-clears]")) {
    const input = settings.elements[target.dataset.clears];
    input.value = "";
    input.focus();
    changed({ target: input });
  }
});
