// @ts-check
// Starts the service worker, where there is one, and says what it has done.

import { ownRoute, root } from "./site-plan.js";
import { modules } from "./site-routes.js";

const visited = location.href; // the page's scripts change it

/** @param {string} id */
const uncover = (id) => document.getElementById(id)?.removeAttribute("hidden");

// Read as the page starts: a worker that takes over later is either the first, or a new version.
let controlled = false, updated = false;
try {
  controlled = Boolean(navigator.serviceWorker.controller);
  navigator.serviceWorker.addEventListener("controllerchange", () => {
    if (controlled) updated = true;
    controlled = true;
    if (updated) uncover("site-updated");
  });
} catch {
  // There is none.
}

export async function keepOffline() {
  if (updated) uncover("site-updated");
  try {
    const kept = await modules[ownRoute.module].storing; // or the service worker would download it again
    const registration = await navigator.serviceWorker.register(`${root}sw.js`, { updateViaCache: "none" });
    const check = () => registration.update().catch(() => {});
    // On the home screen, a page stays open for weeks.
    document.addEventListener("visibilitychange", () => document.hidden || check());
    if (controlled) check();
    await navigator.serviceWorker.ready;
    if (kept) uncover("site-stored");
  } catch {
    // The site works without, online. The browser may keep this page for long, so have it ask for a newer one.
    fetch(visited, { cache: "no-cache" }).then((response) => response.blob()).catch(() => {});
  }
}

/** leaveOldVersion is for a frame whose module is gone from the site. Nothing has been typed there. */
export async function leaveOldVersion() {
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  if (updated || (!controlled && visit?.type !== "reload")) return location.reload();
  if (!controlled) return;
  navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
  await (await navigator.serviceWorker.ready).update().catch(() => {});
}
