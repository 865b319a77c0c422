// The rigidity matrix as a table. Only the entries under a bar's own ends are made.

import { html, set } from "./dom.js";
import { reveal } from "./ledger.js";

/** Rows that are scrolled out of sight are not laid out: their sticky ends would slow every frame. */
const AWAY = "content-visibility:hidden;display:block;height:1lh";
/** How many rows beyond each edge are kept ready for scrolling. */
const SPARE = 3;

export class MatrixView {
  element = html("div", { class: "rnb-matrix", role: "table", "aria-label": "Rows and columns", tabindex: 0 });
  /** @type {HTMLElement[]} */
  rows = [];
  /** @type {HTMLElement[]} */
  heads = [];
  band = html("div", { class: "rnb-band", "aria-hidden": "true" });
  /** The first row in sight, and how many fit. */
  first = 0;
  fit = 12;

  /** @param {(target: Target | null) => void} point */
  constructor(point) {
    this.element.onscroll = () => this.measure();
    new ResizeObserver(() => this.measure()).observe(this.element);
    this.element.onpointerleave = () => point(null);
    this.element.onpointerover = ({ target }) => {
      const [bar, joint] = [this.rows, this.heads].map((all) => all.findIndex((each) => each.contains(/** @type {Node} */ (target))));
      point(bar >= 0 ? { kind: "bar", index: bar } : joint >= 0 ? { kind: "joint", index: joint } : null);
    };
  }

  /** @param {Matrix | null} matrix @param {Drawing} drawing */
  load(matrix, { names, bar_names }) {
    this.element.hidden = !matrix;
    this.rows = this.heads = [];
    if (!matrix) return;
    const { dim, cells, ranks } = matrix, last = dim * names.length + 2;
    const longest = (/** @type {string[]} */ texts) => Math.max(2, ...texts.map((text) => text.length));
    /** @param {string} role @param {number} column @param {string} text @param {string} [kind] */
    const cell = (role, column, text, kind) => html("span", { role, class: kind, style: `grid-column:${column}`, "aria-colindex": column }, text);
    this.heads = names.map((name, v) => {
      const axes = [..."xyz"].slice(0, dim).map((axis) => html("i", {}, axis));
      const style = `grid-column:${2 + dim * v}/span ${dim}`;
      return html("span", { role: "columnheader", style, title: name }, html("b", {}, name), html("span", {}, ...axes));
    });
    const top = [cell("columnheader", 1, "bar", "rnb-name"), ...this.heads, cell("columnheader", last, "rank", "rnb-rank")];
    this.rows = cells.map((row, e) => {
      const dependent = ranks[e] === (ranks[e - 1] ?? 0);
      return html(
        "div",
        { role: "row", "aria-rowindex": e + 2, "data-row": bar_names[e], class: dependent && "rnb-dependent r-redundant", title: dependent && "This row depends on the rows above it" },
        cell("rowheader", 1, bar_names[e], "rnb-name"),
        ...Object.entries(row).map(([c, text]) => cell("cell", +c + 2, text)),
        cell("cell", last, `${dependent ? "=" : ""}${ranks[e]}`, "rnb-rank"),
      );
    });
    const entry = 0.56 * longest(cells.flatMap(Object.values)) + 0.5, name = 0.6 * Math.min(9, longest(bar_names)) + 0.9;
    const style = `--columns:${last - 2};--dim:${dim};--entry:${entry}em;--name:${name}em`;
    const head = html("div", { role: "row", class: "rnb-heads", "aria-rowindex": 1 }, ...top);
    this.element.replaceChildren(html("div", { role: "rowgroup", style }, this.band, head, ...this.rows));
    set(this.element, { "aria-rowcount": this.rows.length + 1 });
    this.cull();
  }

  measure() {
    const height = this.rows[0]?.getBoundingClientRect().height;
    if (!height) return;
    this.first = Math.floor(this.element.scrollTop / height);
    this.fit = Math.ceil(this.element.clientHeight / height);
    this.cull();
  }

  cull() {
    const first = Math.min(this.first, Math.max(0, this.rows.length - this.fit));
    this.rows.forEach((row, e) => set(row, { style: (e < first - SPARE || e >= first + this.fit + SPARE) && AWAY }));
  }

  /** @param {number} count how many rows are in @param {boolean} follow whether to scroll to the last */
  show(count, follow) {
    this.rows.forEach((row, e) => set(row, { "data-later": e >= count && "", "aria-current": follow && e === count - 1 && "step" }));
    if (!follow || !this.rows[count - 1]) return;
    reveal(this.element, this.rows[count - 1]);
    this.first = Math.min(Math.max(this.first, count + SPARE - this.fit), count - 1); // where that will scroll to
    this.cull();
  }

  /** @param {Target | null} target */
  light(target) {
    this.rows.forEach((row, e) => set(row, { "data-lit": target?.kind === "bar" && target.index === e && "" }));
    this.heads.forEach((head, v) => set(head, { "data-lit": target?.kind === "joint" && target.index === v && "" }));
    set(this.band, { style: target?.kind === "joint" ? `display:block;--joint:${target.index}` : null });
  }
}
