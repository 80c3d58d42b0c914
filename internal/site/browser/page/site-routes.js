// @ts-check
// Takes the server's place: finds a request's route, and calls the module that has it.

import { Module } from "./site-module.js";
import { ownRoute, plan, root } from "./site-plan.js";

export const modules = Object.fromEntries(Object.keys(plan.modules).map((name) => [name, new Module(name)]));

/**
 * @param {string} route
 * @param {string} search
 * @returns {Call}
 */
const callOf = (route, search) => ({ route, post: false, partial: false, languages: [...navigator.languages], query: search.slice(1), fields: [], uploads: [] });

/** ownPage renders this page, with the fields of its address. */
export const ownPage = () => modules[ownRoute.module].call(callOf(ownRoute.name, location.search));

/**
 * ask is send.js's askServer. What it throws is fit to show.
 * @param {URL} address
 * @param {{method?: string, headers?: HeadersInit, body?: FormData, signal?: AbortSignal}} request
 */
export async function ask(address, { method, headers, body, signal }) {
  const post = method === "POST", path = address.origin + address.pathname;
  const route = plan.routes.find((r) => root + r.address === path && r.post === post);
  // Any module can say that there is no such page.
  const call = { ...callOf(route?.name ?? "", address.search), post, partial: new Headers(headers).has("Kmpdrill-Part") };
  for (const [name, value] of body ?? []) {
    if (typeof value === "string") call.fields.push({ name, value });
    else if (value.name) call.uploads.push({ name, file: value.name, data: new Uint8Array(await value.arrayBuffer()) });
  }
  const reply = await modules[(route ?? ownRoute).module].call(call, signal);
  if (signal?.aborted) throw new DOMException("", "AbortError");
  const blob = new Blob([reply.body], { type: reply.headers["Content-Type"] });
  blob.text = async () => new TextDecoder().decode(reply.body); // its own would ask another process for the bytes
  return { ok: reply.status < 300, headers: new Headers(reply.headers), body: blob };
}
