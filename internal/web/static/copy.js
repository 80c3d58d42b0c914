// @ts-check
// Copies a link, also where there is no clipboard API, as over plain HTTP.

/**
 * @param {string} link
 * @param {HTMLButtonElement} button says that it is done
 * @param {HTMLInputElement} field is left showing the link if the browser will not copy
 */
export async function copyLink(link, button, field) {
  try {
    await navigator.clipboard.writeText(link);
  } catch {
    const focused = /** @type {HTMLElement} */ (document.activeElement);
    field.hidden = false;
    field.value = link;
    field.focus();
    field.select();
    if (!document.execCommand("copy")) {
      field.addEventListener("blur", () => (field.hidden = true), { once: true });
      return;
    }
    field.hidden = true;
    focused.focus();
  }
  button.textContent = button.dataset.copied ?? "";
  setTimeout(() => (button.textContent = button.dataset.copy ?? ""), 2000);
}
