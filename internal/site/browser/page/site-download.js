// @ts-check
// Getting a module. The page stores it itself, since on a first visit no service worker sees it pass.

import { plan, root } from "./site-plan.js";
import { Failure, showProgress } from "./site-status.js";

/** How long a download may stand still, in milliseconds. */
const patience = 45_000;

/**
 * inCache does nothing over plain HTTP, where storage is refused, or on a full disk.
 * @template T
 * @param {(cache: Cache) => Promise<T>} use
 */
async function inCache(use) {
  try {
    return await use(await caches.open(`kmpdrill ${root} ${plan.version}`)); // as sw.js names it
  } catch {
    return undefined;
  }
}

/** @param {string} name */
const addressOf = (name) => root + plan.modules[name].file;

/** @param {string} name */
export const stored = (name) => inCache(async (cache) => (await cache.match(addressOf(name)))?.blob());

/**
 * @param {string} name
 * @param {Blob} wasm
 */
export const store = (name, wasm) => inCache((cache) => cache.put(addressOf(name), new Response(wasm)).then(() => true));

/** @param {string} name */
export const forget = (name) => inCache((cache) => cache.delete(addressOf(name)));

/**
 * @param {string} name
 * @param {RequestCache} cache
 * @returns {Promise<Blob>}
 */
export async function download(name, cache = "default") {
  const { packed, plain } = plan.modules[name], stalled = new AbortController();
  let timer = setTimeout(() => stalled.abort(), patience);
  showProgress(name, 0, packed);
  try {
    const response = await fetch(addressOf(name), { signal: stalled.signal, cache });
    if (response.status === 404) throw new Failure("outdated");
    if (!response.ok || !response.body) throw new Failure("download");
    const reader = response.body.getReader(), chunks = [];
    let received = 0, whole = packed;
    for (let chunk; !(chunk = await reader.read()).done; ) {
      clearTimeout(timer);
      timer = setTimeout(() => stalled.abort(), patience);
      if (received === 0 && chunk.value[0] === 0) whole = plain; // the host has had the browser unpack it
      chunks.push(chunk.value);
      received += chunk.value.length;
      showProgress(name, Math.min(received / whole, 1), packed);
    }
    if (received === whole) return new Blob(chunks);
    // The browser may have kept what it was once sent in the file's place.
    if (cache === "default") return download(name, "reload");
    throw new Failure("download");
  } catch (error) {
    throw error instanceof Failure ? error : new Failure("download");
  } finally {
    clearTimeout(timer);
  }
}
