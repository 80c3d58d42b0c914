// @ts-check
// The questions of a step, or of a review.

import { recall } from "./address.js";
import { focusAnswer, isOpen, takeUp } from "./answering.js";
import { whenShown } from "./live.js";
import { keepFresh, show } from "./study.js";

whenShown((/** @type {HTMLFormElement | undefined} */ form) => {
  takeUp(`quiz:${recall("step") ?? "review"}`, form);
  focusAnswer();
});

keepFresh(() => isOpen() || !document.getElementById("question"));
show();
