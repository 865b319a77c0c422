// A code cell on a page: its text, its buttons, and its output.

import { html } from "../rigidity_nb/widgets/static/dom.js";
import { retype, textBox } from "./editor.js";
import { PageModel } from "./figure.js";
import { button } from "./status.js";
import { keep, workOn } from "./work.js";

export class PageCell {
  /** @type {HTMLTextAreaElement | undefined} */
  box;
  /** @type {PageModel | undefined} */
  figure;
  running = false;
  said = html("span", { class: "site-said", role: "status" });

  /** @param {CellData} data @param {HTMLElement} element @param {Page} page */
  constructor(data, element, page) {
    this.data = data;
    this.element = element;
    this.page = page;
    this.output = /** @type {HTMLElement} */ (element.querySelector(".site-output"));
    this.code = element.querySelector(".site-code");
    this.first = data.hint === null ? data.source : "";
    this.go = button(data.graded ? "Check" : "Run", () => this.run());
    this.edit = button("Edit", () => this.openBox().focus());
    this.buttons = html("div", { class: "site-actions" }, this.go, this.edit, this.said);
    this.mount();
    if (!this.code || data.still) return;
    this.code.append(this.buttons);
    const { text, solved } = workOn(data.key);
    if (data.graded || text !== undefined) this.openBox();
    if (text === undefined) return;
    element.classList.add("site-unrun"); // the output is the lesson's own, since kept code waits for a press
    this.tell(solved ? "Solved" : `Press ${this.go.textContent} to run what you wrote.`, solved);
  }

  openBox() {
    const { key, hint, graded } = this.data, name = graded ? "Your answer" : "Your code";
    const box = (this.box = textBox(workOn(key).text ?? this.first, key.includes("/") ? name : `${name} to ${key}`, hint !== null, () => this.run()));
    box.addEventListener("input", () => {
      keep(key, { text: box.value === this.first ? undefined : box.value });
      this.page.python.warm(); // it is ready by the time that the answer is
    });
    this.code?.querySelector(".highlight")?.replaceWith(hint === null ? box : html("div", { class: "site-field" }, html("code", {}, "answer ="), box));
    this.code?.classList.add("site-open");
    const [, example, widget] = hint?.match(/^(.*?)(?:,? ?or: answer = (\w+))?$/) ?? [];
    if (example) this.buttons.before(html("small", {}, example[0].toUpperCase() + example.slice(1)));
    if (widget) this.edit.replaceWith(button("Check my figure", () => (retype(box, widget), box.blur(), this.run())));
    else if (hint === null) this.edit.replaceWith(button("Start over", () => retype(box, this.first)));
    else this.edit.remove();
    return box;
  }

  /** @param {string} text @param {boolean} [good] */
  tell(text, good = false) {
    this.said.textContent = text;
    this.said.classList.toggle("site-good", good);
  }

  mount() {
    const element = this.output.querySelector("[data-mark]");
    this.figure = element instanceof HTMLElement ? new PageModel(element, this.data.key, this.page) : undefined;
    for (const pre of this.element.querySelectorAll("pre")) pre.tabIndex = 0; // it may scroll
  }

  async run() {
    if (this.running) return;
    const { key } = this.data, { python } = this.page;
    const stop = button("Stop", () => python.stop());
    const timer = setInterval(() => python.ready && !stop.isConnected && this.go.after(stop), 1000);
    this.element.ariaBusy = String((this.running = true));
    this.tell(python.ready ? "" : "Starting Python…");
    await this.page.ask({ job: "run", key, texts: this.page.texts() }, (reply) => this.show(reply));
    clearInterval(timer);
    if (document.activeElement === stop) this.go.focus();
    stop.remove();
    this.element.ariaBusy = String((this.running = false));
  }

  /** @param {Reply | null} reply */
  show(reply) {
    if (!reply) return this.tell(this.page.python.broken ? "This needs Python, which could not start." : "Stopped. Your work is kept. Is there a loop that never ends?");
    if (reply.failure) return this.tell(reply.failure);
    const opened = [...this.output.querySelectorAll("details[open] > summary")].map((title) => title.textContent);
    this.figure?.destroy();
    this.output.innerHTML = reply.html ?? ""; // Python has escaped all that the learner wrote
    for (const fold of this.output.querySelectorAll("details")) fold.open = opened.includes(fold.firstChild?.textContent ?? "");
    this.element.classList.remove("site-unrun");
    this.mount();
    this.tell(reply.right ? "Solved" : reply.right === false ? "Not yet" : reply.error ? "It stopped on an error." : this.data.graded ? "" : "Done", reply.right === true);
    if (this.data.graded) keep(this.data.key, { solved: reply.right || undefined });
    this.page.showSolved();
    for (const cell of reply.outdated?.map((key) => this.page.cells.get(key)) ?? []) if (cell?.figure && !cell.box) cell.run();
  }
}
