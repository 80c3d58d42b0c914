// @ts-check
// Keeps a page that follows from the learner's log up to date.

import { refresh, settings } from "./live.js";
import { today, whenLogged } from "./progress.js";

export const show = () => refresh(settings);

/**
 * keepFresh shows the page again after work in another tab, a return by the
 * back button, or a night on the screen.
 * @param {() => boolean} [mayChange] false while there is something to lose
 */
export function keepFresh(mayChange = () => true) {
  let timer = 0, day = today();
  const soon = () => {
    clearTimeout(timer);
    timer = setTimeout(() => mayChange() && show(), 200); // an import is many changes
  };
  whenLogged(soon);
  addEventListener("pageshow", (event) => event.persisted && soon());
  document.addEventListener("visibilitychange", () => {
    if (day !== today()) soon();
    day = today();
  });
}
