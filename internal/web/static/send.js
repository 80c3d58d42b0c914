// Sending a form, and saving what comes back.

import { save } from "./save.js";
import { checkUploads } from "./uploads.js";

const words = document.body.dataset;

export function message(text, isProblem) {
  const box = document.createElement("div"), cause = document.createElement("span");
  box.className = isProblem ? "message problem" : "message";
  if (isProblem) box.setAttribute("role", "alert");
  cause.className = "cause";
  cause.textContent = text;
  box.append(cause);
  return box;
}

// Not form.method, which a field of that name hides.
export const posts = (form) => form.getAttribute("method") === "post";

async function askServer(address, request) {
  try {
    const response = await fetch(address, request);
    return { ok: response.ok, headers: response.headers, body: await response.blob() };
  } catch {
    throw new Error(words.offline);
  }
}

let ask = askServer;

// answerWith puts something else in the server's place, as the static site does.
export function answerWith(other) {
  ask = other;
}

// send returns the response, with its body read. What it throws is fit to show.
export async function send(form, button, signal) {
  const data = new FormData(form);
  if (button?.name) data.set(button.name, button.value);
  const address = new URL(button?.getAttribute("formaction") ?? form.getAttribute("action"), location);
  const request = { signal, headers: { "Kmpdrill-Part": "result" } };
  if (posts(form)) {
    const size = [...data.values()].reduce((sum, value) => sum + (value.size ?? 0), 0);
    if (size > words.uploadLimit) throw new Error(words.tooLarge);
    await checkUploads(form);
    Object.assign(request, { method: "POST", body: data });
  } else {
    address.search = new URLSearchParams(data);
  }
  const { ok, headers, body } = await ask(address, request);
  if (ok) return { address, headers, body };
  // A refusal, such as a busy server's, must not take the place of a half-answered question.
  const refusal = new DOMParser().parseFromString(await body.text(), "text/html");
  throw new Error([...refusal.querySelectorAll(".cause, .cure")].map((part) => part.textContent).join("\n") || words.offline);
}

function fileName(disposition) {
  const [, encoded, plain] = disposition.match(/filename(?:\*=utf-8''(.+)|="?([^"]+))/);
  return encoded ? decodeURIComponent(encoded) : plain;
}

// download saves a file, or says under the button why there is none.
export const download = (form, button) => deliver(form, button, () => false);

// view shows a PDF in a new tab. Where there is no viewer, or no tab may open, it saves it.
export const view = (form, button) => deliver(form, button, (address) => navigator.pdfViewerEnabled && open(address));

async function deliver(form, button, show) {
  if (button.getAttribute("aria-disabled") === "true") return;
  const status = document.getElementById(button.dataset.status ?? "status");
  button.setAttribute("aria-disabled", "true"); // disabling it would lose the keyboard's place
  status.replaceChildren(message(words.working));
  try {
    const { headers, body } = await send(form, button);
    if (!headers.has("Content-Disposition")) {
      status.innerHTML = await body.text();
      return;
    }
    const address = URL.createObjectURL(body);
    if (body.type === "application/pdf" && show(address)) {
      status.replaceChildren(); // the address stays good, since the viewer saves from it
      return;
    }
    const name = fileName(headers.get("Content-Disposition"));
    save(address, name);
    const notes = decodeURIComponent(headers.get("Kmpdrill-Notes") ?? "");
    status.replaceChildren(message(`${words.saved} ${name}\n${notes}`.trim()));
  } catch (error) {
    status.replaceChildren(message(error.message, true));
  } finally {
    button.removeAttribute("aria-disabled");
  }
}
