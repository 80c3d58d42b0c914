// Typing into a row of boxes: the cursor moves on as soon as a value is whole.
// A box's data-most, from the server, says when another digit may follow.

import "./in-view.js";
import { result } from "./live.js";

const boxes = (near) => [...near.closest(".question").querySelectorAll(".box")];
const neighbour = (box, by) => boxes(box)[boxes(box).indexOf(box) + by];
let latest; // the box that the -1 button fills

// Full-width digits and Chinese dashes are what an input method gives.
const plain = (text) => text.normalize("NFKC").replace(/[−–—]+/g, "-");

// split cuts a key or a pasted row into values, and says whether the last is whole.
function split(text, mostAt) {
  const values = [];
  let open = "";
  const close = () => {
    if (/\d/.test(open)) values.push(open);
    open = "";
  };
  for (const char of plain(text).replace(/[^\s,;]*=/g, " ")) { // without labels such as next[3]=
    if (!/\d/.test(char) || Number(open + char) > mostAt(values.length)) close();
    if (/[\d-]/.test(char)) open += char;
    if (/\d/.test(open) && (open <= 0 || open * 10 > mostAt(values.length))) close();
  }
  return { values, open };
}

function enter(box, text) {
  const { values, open } = split(text, (by) => Number((neighbour(box, by) ?? box).dataset.most));
  box.value = "";
  for (const value of values) {
    box.value = value;
    if (!neighbour(box, 1)) return box.select();
    box = neighbour(box, 1);
  }
  box.focus();
  if (open) box.value = open;
}

function typed({ target, isComposing, inputType }) {
  if (target.matches(".box[data-most]") && !isComposing && !inputType?.startsWith("delete")) enter(target, target.value);
}

result.addEventListener("input", typed);
result.addEventListener("compositionend", typed);

// What is typed replaces what the box holds.
function selectAll({ target }) {
  if (!target.matches(".box")) return;
  latest = target;
  target.select();
}

result.addEventListener("focusin", selectAll);
result.addEventListener("click", selectAll);

result.addEventListener("keydown", (event) => {
  const box = event.target;
  if (!box.matches(".box[data-most]") || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
  const width = box.closest("tr").querySelectorAll(".box").length;
  const by = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width, Backspace: box.value ? 0 : -1 }[event.key];
  // A space after a value that has moved the cursor already must not wipe the next box.
  const separates = /^[ ,，]$/.test(event.key);
  if (separates && box.selectionStart > 0) neighbour(box, 1)?.focus();
  if (by) neighbour(box, by)?.focus();
  if (by && event.key === "Backspace" && neighbour(box, by)) neighbour(box, by).value = "";
  if (by || separates) event.preventDefault();
});

// A phone's number pad has no minus. The button leaves the focus, and so the pad, where it is.
result.addEventListener("mousedown", (event) => {
  if ("minus" in event.target.dataset) event.preventDefault();
});

result.addEventListener("click", ({ target }) => {
  if (!("minus" in target.dataset)) return;
  const box = boxes(target).includes(latest) ? latest : boxes(target)[0];
  box.value = "-1";
  (neighbour(box, 1) ?? box).focus();
});
