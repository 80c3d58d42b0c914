// @ts-check
// With a phone's keyboard up, keeps the question, the box being filled and the -1 key on the screen.

const margin = 4;

function bring() {
  const box = document.activeElement, card = box?.closest(".question"), view = visualViewport;
  if (!box?.matches(".box, .string") || !card || !view || view.scale > 1.01 || !matchMedia("(max-width: 40rem)").matches) return;
  const covered = document.querySelector(".clock")?.getBoundingClientRect().height ?? 0;
  const top = view.offsetTop + covered + margin, bottom = view.offsetTop + view.height - margin;
  const place = (/** @type {string} */ selector) => (card.querySelector(selector) ?? box).getBoundingClientRect();
  // Where not all of them fit, the question gives way to the key, and the key to the box.
  let by = Math.min(0, place(".asked").top - top);
  by = Math.max(by, place("[data-minus]").bottom - bottom);
  by = Math.min(by, box.getBoundingClientRect().top - top);
  if (Math.abs(by) >= 1) scrollBy({ top: by, behavior: "instant" });
}

document.addEventListener("focusin", () => requestAnimationFrame(bring));
visualViewport?.addEventListener("resize", bring);
