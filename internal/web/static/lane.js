// @ts-check
// Draws a frame in one of the player's lanes. What a frame means is the server's business.

/**
 * @typedef {object} Frame
 * @property {number} start
 * @property {number} column
 * @property {string} marks
 * @property {string} state
 * @property {string} tally
 * @property {string} caption
 * @property {string} question
 * @property {number} filled
 * @property {[table: number, row: number, column: number][]} cells
 * @property {number[]} lines
 */

/**
 * @typedef {object} Situation
 * @property {boolean} resting the lane has not moved in this step
 * @property {boolean} guessing the class is asked before it is told
 * @property {boolean} asking a question is open, in this lane or the other
 */

/**
 * fit shrinks the type in a box until nothing overflows, but no further than the style sheet's --least.
 * @param {HTMLElement} box
 */
function fit(box) {
  const least = Number(getComputedStyle(box).getPropertyValue("--least")) || 1;
  const parts = [box, ...box.querySelectorAll(".lookup")];
  /** @param {(part: Element) => boolean} fits */
  const shrink = (fits) => {
    for (let scale = 1; scale >= least; scale -= 1 / 32) {
      box.style.setProperty("--fit", String(scale));
      if (parts.every(fits)) return true;
    }
    return false;
  };
  /** @param {Element} part */
  const low = (part) => part.scrollHeight <= part.clientHeight;
  // A table that has to scroll sideways anyway may as well be large.
  if (!shrink((part) => low(part) && part.scrollWidth <= part.clientWidth) && parts.length === 2) shrink(low);
}

/**
 * reveal scrolls a table so that a cell is clear of the edges and of the labels, which stay put.
 * @param {HTMLTableCellElement} cell
 */
function reveal(cell) {
  const box = /** @type {HTMLElement} */ (cell.closest(".lookup")), labels = box.querySelector("th")?.offsetWidth ?? 0;
  const x = cell.offsetLeft - box.scrollLeft, y = cell.offsetTop - box.scrollTop;
  if (x < labels || x + cell.offsetWidth > box.clientWidth) box.scrollLeft = cell.offsetLeft - (labels + box.clientWidth - cell.offsetWidth) / 2;
  if (y < cell.offsetHeight || y + cell.offsetHeight > box.clientHeight) box.scrollTop = cell.offsetTop - (box.clientHeight - cell.offsetHeight) / 2;
}

export class Lane {
  /**
   * @param {HTMLElement} element
   * @param {Frame[]} frames
   */
  constructor(element, frames) {
    this.element = element;
    this.frames = frames;
    this.tables = [...element.querySelectorAll("table")];
    /** @type {Map<Element, number>} the frame in which a cell is first used */
    this.firstUse = new Map();
    frames.forEach((frame, n) => {
      for (const cell of this.cellsOf(frame)) if (!this.firstUse.has(cell)) this.firstUse.set(cell, n);
    });
  }

  /** @param {string} selector */
  all(selector) {
    return /** @type {NodeListOf<HTMLElement>} */ (this.element.querySelectorAll(selector));
  }

  /** @param {string} selector */
  one(selector) {
    return this.all(selector)[0];
  }

  /** @param {Frame} frame */
  cellsOf(frame) {
    return frame.cells.map(([table, row, column]) => this.tables[table].rows[row].cells[column + 1]);
  }

  /** How many columns the strings come to take up. */
  reach() {
    return Math.max(this.all(".fixed span").length, ...this.frames.map((frame) => frame.start + frame.marks.length));
  }

  /** Fits what stays the same from frame to frame. */
  measure() {
    this.all(".lookups, .code").forEach(fit); // the code, which comes later, has what the tables leave
  }

  /**
   * @param {number} n the frame's number
   * @param {Situation} situation
   */
  draw(n, { resting, guessing, asking }) {
    const frame = this.frames[n], asked = asking && frame.question !== "";
    this.element.classList.toggle("resting", resting);
    this.element.classList.toggle("veiled", asking && !asked); // it may lie just where the other will
    this.one(".state").innerHTML = frame.state;
    this.one(".tally").innerHTML = frame.tally;
    this.one(".said").innerHTML = frame.caption;
    this.one(".question").innerHTML = asked ? frame.question : "";
    fit(this.one(".caption"));
    this.all(".code span").forEach((line, k) => line.classList.toggle("current", frame.lines.includes(k)));
    this.drawStrings(frame);
    this.drawTables(n, guessing, asked);
  }

  /** @param {Frame} frame */
  drawStrings({ start, column, marks }) {
    const tracks = this.one(".tracks");
    tracks.style.setProperty("--start", String(start));
    tracks.style.setProperty("--column", String(column));
    this.all(".sliding span").forEach((tile, j) => (tile.dataset.mark = marks[j]));
    this.all(".fixed span").forEach((tile, i) => (tile.dataset.mark = marks[i - start] ?? "u"));
    this.all(".upper span").forEach((index, i) => index.classList.toggle("current", i === column));
    this.all(".lower span").forEach((index, j) => index.classList.toggle("current", j === column - start));

    // Keep the pattern in view, or the pointers if it is too long for that.
    const size = this.one(".upper span").getBoundingClientRect().width, room = tracks.clientWidth;
    const whole = (marks.length + 2) * size <= room;
    const from = (whole ? start - 1 : column - 2) * size, to = (whole ? start + marks.length + 1 : column + 3) * size;
    if (from < tracks.scrollLeft || to > tracks.scrollLeft + room) tracks.scrollLeft = from - (room - (to - from)) / 3;
  }

  /**
   * A class that guesses sees no given value before it has been used, nor the one that it is asked for.
   * @param {number} n
   * @param {boolean} guessing
   * @param {boolean} asked
   */
  drawTables(n, guessing, asked) {
    const frame = this.frames[n], inUse = this.cellsOf(frame);
    for (const row of this.all(".value-row")) {
      row.querySelectorAll("td").forEach((cell, j) => {
        const current = inUse.includes(cell);
        const unknown = row.matches(".filling") ? j >= frame.filled : guessing && (this.firstUse.get(cell) ?? Infinity) > n;
        cell.classList.toggle("current", current);
        cell.classList.toggle("unknown", unknown || (asked && current));
      });
    }
    inUse.forEach(reveal);
  }
}
