// Shows the settings that apply to the kind of question, and keeps the keyboard on the answer.

import "./boxes.js";
import { result, settings, whenShown } from "./live.js";

function showSettings() {
  for (const control of settings.querySelectorAll("[data-kinds]")) {
    control.hidden = !control.dataset.kinds.split(" ").includes(settings.elements.kind.value);
  }
}

settings.addEventListener("input", showSettings);
showSettings();

// A letter chooses its option.
result.addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey || !/^[a-z]$/i.test(event.key)) return;
  const option = result.querySelector(`.letters input[value="${event.key.toUpperCase()}"]:enabled`);
  option?.click();
  option?.focus();
});

whenShown((form) => {
  if (form === settings) return; // the learner may be arrowing through a list
  const first = result.querySelector("fieldset input:checked:enabled") ?? result.querySelector("fieldset input:enabled");
  if (form || matchMedia("(hover: hover)").matches) first?.focus();
});
