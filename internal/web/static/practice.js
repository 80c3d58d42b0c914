// Shows the settings that apply to the kind of question, and takes the latest round up again.

import { currentAddress, setAddress } from "./address.js";
import { focusAnswer, isOpen, takeUp } from "./answering.js";
import "./carry.js";
import { restore } from "./kept.js";
import { refresh, result, settings, whenShown } from "./live.js";
import { read, write } from "./stored.js";
import { formOf } from "./typed.js";

function showSettings() {
  for (const control of settings.querySelectorAll("[data-kinds]")) {
    control.hidden = !control.dataset.kinds.split(" ").includes(settings.elements.kind.value);
  }
  const chosen = [...settings.querySelectorAll("select")].filter((list) => !list.closest("[hidden]")).map((list) => list.selectedOptions[0]?.text);
  document.getElementById("chosen").textContent = chosen.join(" · ");
}

settings.addEventListener("input", showSettings);
const narrow = matchMedia("(max-width: 40rem)");
(narrow.onchange = () => (document.getElementById("choosing").open = !narrow.matches))();

const latest = [...currentAddress().searchParams.keys()].every((name) => name === "lang") && read("practice");
if (typeof latest === "string") {
  const fields = new URLSearchParams(latest);
  fields.set("lang", settings.elements.lang.value);
  restore(settings, [...fields]);
  for (const list of settings.querySelectorAll("select")) list.value = fields.get(list.name) ?? list.value;
  result.replaceChildren();
  refresh(formOf(settings, fields));
}
showSettings();

whenShown((form) => {
  takeUp("practice", form);
  // The address of a new round would bring other questions.
  if (isOpen()) {
    const address = new URL(currentAddress());
    address.search = new URLSearchParams([...result.querySelectorAll("input[type=hidden]")].map(({ name, value }) => [name, value]));
    setAddress(address);
  }
  if (result.querySelector("#question, #summary")) write("practice", currentAddress().search);
  if (form === settings) return; // the learner may be arrowing through a list
  if (form?.id || matchMedia("(hover: hover)").matches) focusAnswer();
});
