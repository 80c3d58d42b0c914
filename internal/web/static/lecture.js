// @ts-check
// The player on a projector: a clicker's keys, the full screen, and the form that is put away.

import { whenShown } from "./live.js";
import { move, playOrPause } from "./player.js";

const page = document.body.classList;
/** @param {string} id */
const element = (id) => document.getElementById(id);

/** @param {boolean} open */
function setUp(open) {
  page.toggle("setting-up", open);
  element("set-up")?.setAttribute("aria-expanded", String(open));
}

function present() {
  setUp(false);
  element("player")?.focus({ preventScroll: true });
}

/** @param {boolean} on */
function fullScreen(on) {
  if (!document.fullscreenEnabled || on === Boolean(document.fullscreenElement)) return;
  if (on) present();
  // A browser that refuses leaves the page as it was, which fills the window.
  (on ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(() => {});
}

function showFullScreen() {
  element("full-screen")?.setAttribute("aria-pressed", String(Boolean(document.fullscreenElement)));
  element("full-screen")?.toggleAttribute("hidden", !document.fullscreenEnabled);
}

/** @param {number} by */
function changeSpeed(by) {
  const list = /** @type {HTMLSelectElement} */ (element("speed"));
  list.selectedIndex = Math.max(0, Math.min(list.selectedIndex + by, list.length - 1));
  list.dispatchEvent(new Event("input", { bubbles: true }));
}

/** @param {string} where */
function step(where) {
  if (page.contains("setting-up")) present();
  move(where);
}

function blank() {
  move("here"); // which stops the playing
  page.add("blank");
}

/**
 * Clickers send the keys of slide programs. Their "start" is F5, which would reload the page.
 * @type {[string[], (event: KeyboardEvent) => void][]}
 */
const bindings = [
  [["PageDown", "ArrowRight", "ArrowDown", "MediaTrackNext"], () => step("forward")],
  [["PageUp", "ArrowLeft", "ArrowUp", "Backspace", "MediaTrackPrevious"], () => step("back")],
  [[" ", "Enter"], (event) => step(event.shiftKey ? "back" : "forward")],
  [["Home"], () => step("first")],
  [["End"], () => step("last")],
  [["p", "MediaPlayPause"], playOrPause],
  [["+", "="], () => changeSpeed(1)],
  [["-"], () => changeSpeed(-1)],
  [["g"], () => element("guess")?.click()],
  [["f"], () => fullScreen(!document.fullscreenElement)],
  [["F5"], () => fullScreen(true)],
  [["b", "."], blank],
  [["Escape"], present],
];

/**
 * Whether a key is meant for the control that has the focus.
 * @param {KeyboardEvent} event
 */
function taken({ key, target }) {
  const control = /** @type {Element} */ (target);
  if (["PageDown", "PageUp", "F5", "Escape"].includes(key)) return false;
  if (control.closest("form, #link")) return true;
  if (control.matches("select")) return ["ArrowUp", "ArrowDown", " ", "Enter"].includes(key);
  return control.matches("a, button, [type=checkbox]") && [" ", "Enter"].includes(key);
}

document.addEventListener("keydown", (event) => {
  if (!element("player") || event.altKey || event.ctrlKey || event.metaKey || event.isComposing || taken(event)) return;
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const act = bindings.find(([keys]) => keys.includes(key))?.[1];
  if (!act) return;
  event.preventDefault();
  if (page.contains("blank")) page.remove("blank");
  else act(event);
});

// A control that was worked with the mouse gives up the focus, or it would take the clicker's next key.
let byMouse = false;
document.addEventListener("pointerdown", () => (byMouse = true));
document.addEventListener("keydown", () => (byMouse = false));
for (const [type, controls] of [["click", "#player button"], ["change", "#player :is(select, input)"]]) {
  document.addEventListener(type, ({ target }) => {
    if (byMouse && target === document.activeElement && document.activeElement?.matches(controls)) element("player")?.focus({ preventScroll: true });
  });
}

document.addEventListener("click", ({ target }) => {
  const { id } = /** @type {Element} */ (target);
  page.remove("blank");
  if (id === "full-screen") fullScreen(!document.fullscreenElement);
  if (id !== "set-up") return;
  setUp(!page.contains("setting-up"));
  if (page.contains("setting-up")) /** @type {HTMLElement} */ (document.querySelector("[name=show]:checked")).focus();
});

// The form is live, so there is nothing to send, and the step stays.
element("settings")?.addEventListener("submit", (event) => {
  if (!element("player")) return;
  event.preventDefault();
  event.stopPropagation();
  present();
});

document.addEventListener("fullscreenchange", showFullScreen);

whenShown(() => {
  setUp(page.contains("setting-up") || !element("player"));
  showFullScreen();
});
