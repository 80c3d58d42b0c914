// Shows the server's frames, one at a time.

import { recall, remember } from "./address.js";
import { copyLink } from "./copy.js";
import { Lane } from "./lane.js";
import { result, settings, whenShown } from "./live.js";

const pace = 1100; // milliseconds to a frame
const lecture = document.body.matches(".lecture-page");
const one = (selector) => result.querySelector(selector);
const all = (selector) => result.querySelectorAll(selector);

let lanes = [], steps = [], step = 0, playing = null, loaded;
let speed = recall("speed"), guessing = Boolean(recall("guess"));

const asking = () => guessing && lanes.some((lane, k) => lane.frames[steps[step][k]].question);

function draw() {
  lanes.forEach((lane, k) => lane.draw(steps[step][k], { resting: steps[step][k] === steps[step - 1]?.[k], guessing, asking: asking() }));
  one("#player").style.setProperty("--speed", speed);
  one("#step").value = step;
  one("#count").textContent = `${step + 1} / ${steps.length}`;
  for (const button of all("[data-move]")) {
    button.setAttribute("aria-disabled", destination(button.dataset.move) === step);
  }
  for (const link of all("[data-at-step]")) link.href = withView(new URL(link.href));
}

const resized = new ResizeObserver(() => {
  for (const lane of lanes) lane.measure();
  draw();
});

// The form's fields say what is played, and these how it is being watched.
const view = () => Object.entries({ step: step + 1, speed: speed === "1" ? "" : speed, guess: guessing ? "on" : "" });

function withView(address) {
  for (const [name, value] of view()) {
    if (value) address.searchParams.set(name, value);
    else address.searchParams.delete(name);
  }
  return address;
}

function rememberView() {
  for (const [name, value] of view()) if (value || recall(name)) remember(name, value);
}

// Every field is spelt out, since the address may leave some to a default.
function link() {
  const address = new URL(settings.getAttribute("action"), location);
  address.search = new URLSearchParams(new FormData(settings));
  return withView(address).href;
}

const within = (n) => Math.max(0, Math.min(n, steps.length - 1));
const destination = (move) => within({ first: 0, back: step - 1, here: step, forward: step + 1, last: Infinity }[move]);

function go(n) {
  step = n;
  draw();
  rememberView();
}

function pause() {
  clearTimeout(playing);
  playing = null;
  const button = one("#play");
  if (button) button.textContent = button.dataset.play;
}

function playFrom(n) {
  go(n);
  if (step === destination("last") || asking()) pause();
  else playing = setTimeout(() => playFrom(step + 1), pace / speed);
}

export function playOrPause() {
  if (playing) return pause();
  one("#play").textContent = one("#play").dataset.pause;
  playFrom(step === destination("last") ? 0 : step + 1);
}

function stopAt(n) {
  pause();
  go(n);
}

export const move = (where) => stopAt(destination(where));

result.addEventListener("click", ({ target }) => {
  if (target.id === "play") playOrPause();
  else if (target.id === "copy") copyLink(link(), target, one("#link"));
  else if (target.dataset.move) move(target.dataset.move);
});

result.addEventListener("input", ({ target }) => {
  if (target.id === "step") stopAt(Number(target.value));
  else if (target.id === "speed") {
    speed = target.value;
    go(step);
  } else if (target.id === "guess") {
    guessing = target.checked;
    stopAt(step);
  }
});

// The keys work unless they are meant for a field, or for a table that scrolls. The lecture has its own.
document.addEventListener("keydown", (event) => {
  const { target, key } = event, inside = target.closest("#player");
  if (!steps.length || lecture || event.altKey || event.ctrlKey || event.metaKey || target.closest("form, .scroll, select, #link")) return;
  const where = { ArrowLeft: "back", ArrowRight: "forward", ...(inside && { PageUp: "back", PageDown: "forward", Home: "first", End: "last" }) }[key];
  if (where) move(where);
  else if (key === " " && !target.matches("#play, #copy") && (inside || target === document.body)) playOrPause();
  else return;
  event.preventDefault();
});

// A button acts when the space bar comes up, and in Firefox even if its going down was handled.
result.addEventListener("keyup", (event) => {
  if (event.key === " " && event.target.dataset.move && !lecture) event.preventDefault();
});

whenShown((form) => {
  pause();
  resized.disconnect();
  const source = one("#frames")?.textContent ?? "null", reel = JSON.parse(source);
  steps = reel?.steps ?? [];
  if (!reel) return;
  lanes = [...all(".lane")].map((element, k) => new Lane(element, reel.lanes[k]));
  one("#player").style.setProperty("--columns", Math.max(...lanes.map((lane) => lane.reach())));
  one("#step").max = steps.length - 1;
  if (source !== loaded) step = within((parseInt(recall("step")) || 1) - 1);
  loaded = source;
  if (![...one("#speed").options].some((option) => option.value === speed)) speed = "1";
  one("#speed").value = speed;
  guessing &&= lecture;
  if (lecture) one("#guess").checked = guessing;
  draw();
  if (form) rememberView();
  resized.observe(one(".lane"));
});
