// @ts-check
// Puts the page in the place of its frame, and runs its scripts.

import { keepOffline, leaveOldVersion } from "./site-offline.js";
import { ask, ownPage } from "./site-routes.js";
import { Failure } from "./site-status.js";

/**
 * addStyles waits for those that the frame lacks, as a page may with some fields.
 * @param {Document} page
 */
function addStyles(page) {
  const known = [...document.querySelectorAll("link")].map((link) => link.getAttribute("href"));
  const lacking = [...page.querySelectorAll("link")].filter((link) => link.rel === "stylesheet" && !known.includes(link.getAttribute("href")));
  return Promise.all(lacking.map((link) => new Promise((done) => (document.head.appendChild(link).onload = link.onerror = done))));
}

/** @param {Document} page */
async function show(page) {
  const scripts = [...page.querySelectorAll("script[src]")].map((script) => new URL(script.getAttribute("src") ?? "", location.href).href);
  for (const unwanted of page.querySelectorAll("noscript, script[src]")) unwanted.remove();
  await addStyles(page);
  document.title = page.title;
  document.documentElement.lang = page.documentElement.lang;
  document.body.replaceWith(page.body);
  document.getElementById("site-retry")?.addEventListener("click", () => location.reload());

  const { answerWith, posts, view } = await import("./send.js"); // not before now: it reads the body
  answerWith(ask);
  // The browser must not post a form itself: the host cannot answer, and is not to see a class list.
  addEventListener("submit", (event) => {
    if (event.defaultPrevented || !posts(event.target)) return;
    event.preventDefault();
    if (event.submitter) view(event.target, event.submitter);
  });
  for (const script of scripts) await import(script);
  if (location.hash) document.getElementById(location.hash.slice(1))?.scrollIntoView();
}

/** @param {Failure} failure */
function fail(failure) {
  // Content whose scripts are missing would only seem to work.
  const failures = /** @type {HTMLElement} */ (document.getElementById("site-failures"));
  if (!failures.closest("main")) document.querySelector("main")?.prepend(failures);
  failure.show();
  if (failure.kind === "download") addEventListener("online", () => location.reload());
  if (failure.kind === "outdated") leaveOldVersion();
}

/** A change of language during the download keeps the fields of the address. */
function linkLanguages() {
  for (const link of document.querySelectorAll("a[data-language]")) {
    const fields = new URLSearchParams(location.search);
    fields.set("lang", link.getAttribute("data-language") ?? "");
    link.setAttribute("href", `?${fields}`);
  }
}

async function boot() {
  linkLanguages();
  try {
    const { status, body } = await ownPage();
    const text = new TextDecoder().decode(body);
    if (status >= 500) throw new Error(text);
    await show(new DOMParser().parseFromString(text, "text/html"));
  } catch (error) {
    if (error instanceof Failure) return fail(error);
    fail(new Failure(error instanceof TypeError ? "download" : "stopped")); // import throws that for a file that did not arrive
    throw error;
  }
  document.documentElement.dataset.ready = "";
  keepOffline();
}

boot();
