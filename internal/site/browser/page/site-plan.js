// @ts-check
// What the page's file says of the site.

const element = /** @type {HTMLElement} */ (document.getElementById("site-plan"));

/** @type {Plan} */
export const plan = JSON.parse(element.textContent);

/** The site's folder, under whatever path the host has it. */
export const root = new URL("../", import.meta.url).href;

/** The route that this page shows. */
export const ownRoute = /** @type {RoutePlan} */ (plan.routes.find(({ name, post }) => name === element.dataset.route && !post));
