// Selecting a cell lights up what the server says it is about.

import { remember } from "./address.js";
import { result, whenShown } from "./live.js";

const cellsOf = (row) => [...result.querySelectorAll(`.solved ${row} td`)];

function select(button) {
  for (const other of result.querySelectorAll(".solved button")) {
    other.setAttribute("aria-pressed", other === button);
    other.tabIndex = other === button ? 0 : -1;
  }
  const length = Number(button.dataset.length), end = Number(button.dataset.end);
  const compared = button.dataset.compared.split(" ");
  const chars = cellsOf(".char-row");
  for (const [side, from, to] of [["prefix", 0, length], ["suffix", end - length, end]]) {
    cellsOf(`.${side}-row`).forEach((cell, j) => {
      cell.classList.toggle("within", from <= j && j < to);
      cell.classList.toggle("last", j === to - 1);
      chars[j].classList.toggle(`in-${side}`, from <= j && j < to);
    });
  }
  chars.forEach((cell, j) => cell.classList.toggle("compared", compared.includes(String(j))));
  cellsOf(".index-row").forEach((cell) => cell.classList.toggle("current", cell.cellIndex === button.parentNode.cellIndex));
  document.getElementById("reason").replaceChildren(button.nextElementSibling.content.cloneNode(true));
}

function choose(button) {
  select(button);
  button.focus();
  remember("cell", button.id);
}

result.addEventListener("click", ({ target }) => {
  if (target.matches(".solved button")) choose(target);
});

result.addEventListener("keydown", (event) => {
  if (!event.target.matches(".solved button") || event.altKey || event.ctrlKey || event.metaKey) return;
  const cell = event.target.parentNode, row = cell.parentNode;
  const neighbours = {
    ArrowLeft: cell.previousElementSibling,
    ArrowRight: cell.nextElementSibling,
    ArrowUp: row.previousElementSibling.cells[cell.cellIndex],
    ArrowDown: row.nextElementSibling?.cells[cell.cellIndex],
    Home: row.cells[1],
    End: row.lastElementChild,
  };
  if (!(event.key in neighbours)) return;
  event.preventDefault();
  const button = neighbours[event.key]?.querySelector("button");
  if (button) choose(button);
});

whenShown(() => {
  const selected = result.querySelector('.solved [aria-pressed="true"]');
  if (selected) select(selected);
});
