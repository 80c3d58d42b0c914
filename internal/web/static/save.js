// @ts-check

/**
 * save hands the browser a blob to save, and lets go of it later.
 * @param {string} address the blob's
 * @param {string} name
 */
export function save(address, name) {
  Object.assign(document.createElement("a"), { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
