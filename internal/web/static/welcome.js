// @ts-check
// Asks a newcomer for their textbook, unless a link has brought them to see something.

import { isEmpty } from "./progress.js";
import { isRefused, read, write } from "./stored.js";

const card = document.getElementById("welcome");
if (card) card.hidden = isRefused || !isEmpty() || read("welcomed") || new URL(location.href).searchParams.has("pattern");

document.getElementById("later")?.addEventListener("click", () => {
  write("welcomed", true);
  card?.remove();
});
