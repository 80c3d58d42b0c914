// @ts-check
// The path, and exporting, importing and erasing the log.

import { remember } from "./address.js";
import { result, whenShown } from "./live.js";
import { add, logFile } from "./progress.js";
import { message, send } from "./send.js";
import { isRefused, names, read, remove, write } from "./stored.js";
import { keepFresh, show } from "./study.js";

const part = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const importing = /** @type {HTMLFormElement} */ (part("import"));
const chooser = /** @type {HTMLInputElement} */ (importing.querySelector("input"));
const say = (/** @type {string} */ text, isProblem = false) => part("status").replaceChildren(message(text.trim(), isProblem));

// A new textbook sets the convention of the other pages too.
whenShown(() => {
  const chosen = document.getElementById("book")?.dataset;
  if (chosen && isRefused) remember("convention", chosen.convention); // for links to take along
  if (!chosen || chosen.book === read("book")) return;
  write("book", chosen.book);
  write("carried:convention", chosen.convention);
  remove("practice");
});

result?.addEventListener("click", async ({ target }) => {
  if (!(target instanceof Element && target.closest("button[data-entries]"))) return;
  await show();
  /** @type {HTMLElement | null} */ (document.querySelector(".path .primary"))?.focus();
});

part("export").addEventListener("click", () => say(`${document.body.dataset.saved} ${logFile().name}`));

/**
 * asUTF8 undoes what an editor may have done in saving the file.
 * @param {File} file
 */
async function asUTF8(file) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const encoding = bytes[0] === 0xfe || bytes[0] === 0 ? "utf-16be" : bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("gb18030").decode(bytes);
  }
}

chooser.addEventListener("change", async () => {
  const file = chooser.files?.[0];
  if (!file) return;
  try {
    if (file.size > Number(document.body.dataset.uploadLimit)) throw new Error(document.body.dataset.tooLarge);
    say(document.body.dataset.working ?? "");
    const text = await asUTF8(file);
    importing.onformdata = ({ formData }) => formData.set("progress", new Blob([text]), file.name);
    /** @type {{entries: import("./progress.js").Entry[] | null, remark: string}} */
    const { entries, remark } = JSON.parse(await (await send(importing)).body.text());
    if (!entries) throw new Error(remark);
    const added = add(entries);
    say(`${importing.dataset.imported?.replace("{added}", `${added}`).replace("{known}", `${entries.length - added}`)}\n${remark}`);
    show();
  } catch (error) {
    say(/** @type {Error} */ (error).message, true);
  }
  chooser.value = ""; // so that the same file can be chosen again
});

part("erase").addEventListener("click", () => {
  names("").forEach(remove);
  say(importing.dataset.erased ?? "");
  show();
});

keepFresh();
show();
