// @ts-check
// Keeps the site for use offline. A version takes over only when all of it is
// stored, and never reloads a page: one that is open goes on with its own files.
/* global stock */

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const root = new URL("./", location.href).href;

// Other sites may share this origin. site-download.js makes the same name.
const family = `kmpdrill ${root} `;
const own = family + stock.version;

const otherVersions = async () => (await caches.keys()).filter((name) => name.startsWith(family) && name !== own);

/** The modules that must be stored: one that was stored on demand stays so in a new version. */
async function wantedModules() {
  /** @type {string[]} */
  const stored = [];
  for (const name of await otherVersions()) {
    for (const { url } of await (await caches.open(name)).keys()) stored.push(url);
  }
  return Object.values(stock.modules).filter(({ file, onDemand }) => !onDemand || stored.some((url) => url.endsWith(file.slice(stock.version.length))));
}

/**
 * belongs tells a file of this version from what a host may send in its place:
 * a page of another version, in the midst of an upload, or its page for missing files.
 * @param {string} file
 * @param {Blob} body
 */
async function belongs(file, body) {
  const module = Object.values(stock.modules).find((m) => m.file === file);
  if (module) return body.size === module.packed || body.size === module.plain;
  if (file.startsWith(stock.version)) return !body.type.startsWith("text/html");
  return (await body.text()).includes(stock.version);
}

/**
 * @param {Cache} cache
 * @param {string} file
 */
async function store(cache, file) {
  if (await cache.match(root + file)) return;
  const response = await fetch(root + file, { cache: file.startsWith(stock.version) ? "no-cache" : "reload" });
  const body = await response.blob();
  if (!response.ok || !(await belongs(file, body))) throw new Error(`${file} is not of ${stock.version}`);
  // A new response, since one that was redirected cannot answer a navigation.
  await cache.put(root + file, new Response(body));
}

async function storeAll() {
  const cache = await caches.open(own);
  const files = [...stock.files, ...(await wantedModules()).map(({ file }) => file)];
  await Promise.all(files.map((file) => store(cache, file)));
}

worker.addEventListener("install", (event) => event.waitUntil(storeAll().then(() => worker.skipWaiting())));

/** dropUnused keeps the version that pages may still be open in: the newest that was ever in use. */
async function dropUnused() {
  const others = await otherVersions();
  const used = await Promise.all(others.map((cacheName) => caches.match(root + "in-use", { cacheName })));
  const previous = others.filter((_, i) => used[i]).pop();
  await Promise.all(others.filter((name) => name !== previous).map((name) => caches.delete(name)));
  await (await caches.open(own)).put(root + "in-use", new Response());
}

worker.addEventListener("activate", (event) => event.waitUntil(dropUnused().then(() => worker.clients.claim())));

/**
 * @param {FetchEvent} event
 * @param {string} file
 */
async function answer(event, file) {
  // A file in a version's folder is the same in whichever cache has it.
  const stored = await caches.match(root + file, file.includes("/") ? {} : { cacheName: own }).catch(() => undefined);
  if (stored) return stored;
  // The browser, or another site on this origin, has cleared the cache.
  if (event.request.mode === "navigate") event.waitUntil(storeAll().catch(() => {}));
  return fetch(event.request);
}

worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (event.request.method !== "GET" || !(origin + pathname).startsWith(root)) return;
  const path = (origin + pathname).slice(root.length) || "index.html";
  // Some hosts take .html off an address.
  const file = /^v-[0-9a-f]+\//.test(path) ? path : [path, `${path}.html`].find((name) => stock.files.includes(name));
  if (file) event.respondWith(answer(event, file));
});
