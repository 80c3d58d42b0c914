// @ts-check
// The tables typed for a pattern stay with it.

import { recall } from "./address.js";
import "./carry.js";
import { settings } from "./live.js";
import { keepTyped, putBack } from "./typed.js";

const form = /** @type {HTMLFormElement} */ (settings);
const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));

keepTyped(form, "check", () => String(new FormData(form).get("pattern")));
if (visit?.type === "reload" || recall("pattern") === null) putBack();
