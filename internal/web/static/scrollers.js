// @ts-check
// A table that is too wide scrolls in its own box, which the keyboard must be
// able to reach. Safari does not see to that itself.

/** reachScrollers makes a stop for Tab of each box that overflows, and of no other. */
export function reachScrollers() {
  const boxes = [...document.querySelectorAll(".scroll, .pane:not([tabindex]), .pane[data-scroller]")]
    .filter((box) => !box.closest("details:not([open])")); // measuring those would lay them out
  const overflows = boxes.map((box) => box.scrollWidth > box.clientWidth && !box.querySelector("a[href], button:enabled, input:enabled"));
  boxes.forEach((box, i) => {
    box.toggleAttribute("data-scroller", overflows[i]);
    if (overflows[i]) box.setAttribute("tabindex", "0");
    else box.removeAttribute("tabindex");
  });
}

addEventListener("resize", reachScrollers);
document.addEventListener("toggle", reachScrollers, true);
