// Shows the server's frames, one at a time.

import { recall, remember } from "./address.js";
import { result, whenShown } from "./live.js";

const pace = 1100; // milliseconds to a frame
const one = (selector) => result.querySelector(selector);
const all = (selector) => result.querySelectorAll(selector);

let frames = [], step = 0, playing = null;

function draw() {
  const frame = frames[step], tracks = one(".tracks");
  tracks.style.setProperty("--start", frame.start);
  tracks.style.setProperty("--column", frame.column);
  all(".sliding span").forEach((tile, j) => (tile.dataset.mark = frame.marks[j]));
  all(".fixed span").forEach((tile, i) => (tile.dataset.mark = frame.marks[i - frame.start] ?? "u"));
  all(".filling span").forEach((tile, j) => {
    tile.classList.toggle("unknown", j >= frame.filled);
    tile.classList.toggle("current", j === frame.cell);
  });
  all(".code span").forEach((line, n) => line.classList.toggle("current", n === frame.line));
  one("#state").innerHTML = frame.state;
  one("#caption").innerHTML = frame.caption;
  one("#step").value = step;
  one("#count").textContent = `${step + 1} / ${frames.length}`;
  for (const button of all("[data-move]")) {
    button.setAttribute("aria-disabled", destination(button.dataset.move) === step);
  }
  follow(tracks, frame.column);
}

// follow keeps the pointers in view.
function follow(tracks, column) {
  const size = one(".pointer").offsetWidth, x = column * size - tracks.scrollLeft;
  if (x < 2 * size || x > tracks.clientWidth - 4 * size) {
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    tracks.scrollTo({ left: column * size - tracks.clientWidth / 2, behavior: still ? "auto" : "smooth" });
  }
}

const within = (n) => Math.max(0, Math.min(n, frames.length - 1));
const destination = (move) => within({ first: 0, back: step - 1, forward: step + 1, last: Infinity }[move]);

function go(n) {
  step = n;
  draw();
  remember("step", step + 1);
}

function pause() {
  clearInterval(playing);
  playing = null;
  const button = one("#play");
  if (button) button.textContent = button.dataset.play;
}

function playOrPause() {
  if (playing) return pause();
  go(step === destination("last") ? 0 : step + 1);
  one("#play").textContent = one("#play").dataset.pause;
  playing = setInterval(() => {
    go(destination("forward"));
    if (step === destination("last")) pause();
  }, pace);
}

function stopAt(n) {
  pause();
  go(n);
}

result.addEventListener("click", ({ target }) => {
  if (target.id === "play") playOrPause();
  else if (target.dataset.move) stopAt(destination(target.dataset.move));
});

result.addEventListener("input", ({ target }) => {
  if (target.id === "step") stopAt(Number(target.value));
});

// The keys work unless they are meant for a field, or for a table that scrolls.
document.addEventListener("keydown", (event) => {
  const { target, key } = event, inside = target.closest("#player");
  if (!frames.length || event.altKey || event.ctrlKey || event.metaKey || target.closest("form, .scroll")) return;
  const move = { ArrowLeft: "back", ArrowRight: "forward", Home: inside && "first", End: inside && "last" }[key];
  if (move) stopAt(destination(move));
  else if (key === " " && target.id !== "play" && (inside || target === document.body)) playOrPause();
  else return;
  event.preventDefault();
});

// A button acts when the space bar comes up, and in Firefox even if its going down was handled.
result.addEventListener("keyup", (event) => {
  if (event.key === " " && event.target.dataset.move) event.preventDefault();
});

whenShown(() => {
  pause();
  frames = JSON.parse(one("#frames")?.textContent ?? "null") ?? [];
  if (!frames.length) return;
  const reach = Math.max(all(".fixed span").length, ...frames.map((frame) => frame.start + frame.marks.length));
  one(".stage").style.setProperty("--columns", reach);
  one("#step").max = frames.length - 1;
  step = within((parseInt(recall("step")) || 1) - 1);
  draw();
});
