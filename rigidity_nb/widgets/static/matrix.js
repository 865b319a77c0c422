// The rigidity matrix as a table. Only the rows in sight are made, and only the entries under a bar's own ends.

import { html, set } from "./dom.js";

/** How many rows beyond each edge are kept ready for scrolling. */
const SPARE = 4;
/** A table of up to this many rows is made whole, so that a screen reader can walk through it. */
const WHOLE = 30;

export class MatrixView {
  head = html("div", { role: "row", class: "rnb-heads", "aria-rowindex": 1 });
  band = html("div", { class: "rnb-band", "aria-hidden": "true" });
  body = html("div", { class: "rnb-rows" });
  group = html("div", { role: "rowgroup" }, this.band, this.head, this.body);
  element = html("div", { class: "rnb-matrix", role: "table", "aria-label": "Rows and columns", tabindex: 0 }, this.group);
  /** @type {Matrix} */
  matrix = { dim: 2, cells: [], ranks: [] };
  /** @type {string[]} */
  barNames = [];
  /** @type {Map<number, HTMLElement>} the rows that are made, by bar */
  rows = new Map();
  /** @type {HTMLElement[]} */
  heads = [];
  /** What the heads were made for. */
  columns = "";
  /** The first row in sight, how many fit, and the height of one. */
  first = 0;
  fit = 10;
  height = 13;
  /** Whether the first columns are scrolled out of sight. */
  aside = false;
  /** How many rows are in, and which has just come. */
  count = 0;
  current = -1;
  /** @type {Target | null} */
  lit = null;

  /** @param {(target: Target | null) => void} point */
  constructor(point) {
    this.element.onscroll = () => {
      this.aside = this.element.classList.toggle("rnb-aside", this.element.scrollLeft > 0);
      this.first = Math.floor(this.element.scrollTop / this.height);
      this.fill();
    };
    new ResizeObserver(() => this.measure()).observe(this.element);
    this.element.onpointerleave = () => point(null);
    this.element.onpointerover = ({ target }) => {
      const holds = (/** @type {HTMLElement} */ each) => each.contains(/** @type {Node} */ (target));
      const row = [...this.rows].find(([, each]) => holds(each)), joint = this.heads.findIndex(holds);
      point(row ? { kind: "bar", index: row[0] } : joint >= 0 ? { kind: "joint", index: joint } : null);
    };
  }

  /** @param {Matrix | null} matrix @param {Drawing} drawing */
  load(matrix, { names, bar_names }) {
    this.element.hidden = !matrix;
    const old = this.matrix, oldNames = this.barNames, columns = JSON.stringify([matrix?.dim, names]);
    [this.matrix, this.barNames] = [matrix ?? { dim: 2, cells: [], ranks: [] }, bar_names];
    const { dim, cells, ranks } = this.matrix;
    const shape = (/** @type {Matrix} */ m, /** @type {number} */ e) => JSON.stringify([m.cells[e], m.ranks[e], m.ranks[e - 1]]);
    this.drop((e) => columns !== this.columns || oldNames[e] !== bar_names[e] || shape(old, e) !== shape(this.matrix, e));
    if (matrix && columns !== this.columns) {
      this.heads = names.map((name) => {
        const axes = [..."xyz"].slice(0, dim).map((axis) => html("i", {}, axis));
        return html("span", { role: "columnheader", title: name }, html("b", { class: name.length > 2 && "rnb-cut" }, name), html("span", {}, ...axes));
      });
      const end = (/** @type {string} */ text, /** @type {string} */ kind) => html("span", { role: "columnheader", class: kind }, text);
      this.head.replaceChildren(end("bar", "rnb-name"), ...this.heads, end("rank", "rnb-rank"));
    }
    this.columns = columns;
    const longest = (/** @type {string[]} */ texts) => Math.max(2, ...texts.map((text) => text.length));
    const entry = 0.56 * longest(cells.flatMap(Object.values)) + 0.5, name = 0.6 * Math.min(9, longest(bar_names)) + 0.9;
    set(this.group, { style: `--columns:${dim * names.length};--dim:${dim};--entry:${entry}em;--name:${name}em` });
    set(this.element, { "aria-rowcount": ranks.length + 1 });
  }

  /** @param {number} e */
  row(e) {
    const { cells, ranks, dim } = this.matrix, name = this.barNames[e], dependent = ranks[e] === (ranks[e - 1] ?? 0);
    const entries = Object.entries(cells[e]).map(([c, text], i, all) => {
      const skipped = +c - (i ? +all[i - 1][0] + 1 : 0);
      return html("span", { role: "cell", "aria-colindex": +c + 2, style: skipped > 0 && `margin-left:calc(${skipped} * var(--share))` }, text);
    });
    const kinds = [e % 2 ? "" : "rnb-odd", dependent ? "rnb-dependent r-redundant" : ""];
    return html(
      "div",
      { role: "row", "aria-rowindex": e + 2, "data-row": name, class: kinds.join(" "), title: dependent && "This row depends on the rows above it" },
      html("span", { role: "rowheader", "aria-colindex": 1, class: /^[\d–]{0,7}$/.test(name) ? "rnb-name" : "rnb-name rnb-cut" }, name),
      ...entries,
      html("span", { role: "cell", "aria-colindex": dim * this.heads.length + 2, class: "rnb-rank" }, `${dependent ? "=" : ""}${ranks[e]}`),
    );
  }

  /** @param {(e: number) => boolean} unwanted */
  drop(unwanted) {
    for (const [e, row] of this.rows) if (unwanted(e) && this.rows.delete(e)) row.remove();
  }

  /** Make the rows in sight, and mark them. Padding stands for the others. */
  fill() {
    const n = this.matrix.ranks.length, first = Math.min(this.first, n - this.fit), { lit } = this;
    const [from, to] = n <= WHOLE ? [0, n] : [Math.max(0, first - SPARE), Math.min(n, first + this.fit + 1 + SPARE)];
    this.drop((e) => e < from || e >= to);
    for (let e = to - 1; e >= from; e--) {
      const row = this.rows.get(e) ?? this.body.insertBefore(this.row(e), this.rows.get(e + 1) ?? null);
      this.rows.set(e, row);
      set(row, { "data-later": e >= this.count && "", "aria-current": e === this.current && "step", "data-lit": lit?.kind === "bar" && lit.index === e && "" });
    }
    set(this.body, { style: `padding-top:${from * 1.3}em;height:${n * 1.3}em` });
  }

  measure() {
    const height = this.body.firstElementChild?.getBoundingClientRect().height;
    if (!height) return;
    this.height = height;
    this.element.style.setProperty("--view", `${this.element.clientWidth}px`);
    this.fit = Math.floor((this.element.clientHeight - this.head.offsetHeight) / height);
    this.first = Math.floor(this.element.scrollTop / height);
    this.show(this.count, this.current >= 0);
  }

  /** @param {number} count how many rows are in @param {boolean} follow whether to scroll to the last */
  show(count, follow) {
    [this.count, this.current] = [count, follow ? count - 1 : -1];
    const first = this.current < 0 ? this.first : Math.min(Math.max(this.first, count + 1 - this.fit), this.current);
    if (first !== this.first) queueMicrotask(() => (this.element.scrollTop = Math.ceil(first * this.height)));
    this.first = first;
    this.fill();
  }

  /** @param {Target | null} target */
  light(target) {
    this.lit = target;
    this.fill();
    this.heads.forEach((head, v) => set(head, { "data-lit": target?.kind === "joint" && target.index === v && "" }));
    set(this.band, { style: target?.kind === "joint" ? `display:block;--joint:${target.index}` : null });
  }
}
