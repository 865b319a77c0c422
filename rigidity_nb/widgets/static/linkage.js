// Moves a framework under the hand while its bars keep their lengths. It judges nothing.

import { between, bounds, distance } from "./geometry.js";

export class Linkage {
  /** @param {XY[]} points @param {[number, number][]} bars @param {number} held the joint in the hand */
  constructor(points, bars, held) {
    this.start = points.map((p) => [...p]);
    this.points = points.map((p) => [...p]);
    this.held = held;
    this.bars = bars.filter(([a, b]) => distance(points[a], points[b]) > 0);
    this.lengths = this.bars.map(([a, b]) => distance(points[a], points[b]));
    const box = bounds(points);
    this.size = Math.max(box.width, box.height) || 1;

    this.attached = new Set([held]);
    for (const v of this.attached) {
      for (const bar of this.bars) if (bar.includes(v)) bar.forEach((w) => this.attached.add(w));
    }
    // The farthest bar is heavy, so whatever can give does so before the whole is dragged along.
    /** @param {number[]} bar */
    const remoteness = ([a, b]) => {
      const middle = between(points[a], points[b], 0.5);
      return distance(middle, points[held]) - 0.01 * middle[1];
    };
    const far = this.bars.filter((bar) => this.attached.has(bar[0]) && !bar.includes(held));
    const anchor = far.sort((x, y) => remoteness(y) - remoteness(x))[0] ?? [];
    this.mobility = points.map((_, v) => (v === held ? 0 : anchor.some((w) => w === v) ? 1e-3 : 1));
    this.column = sparseOrder(points.length, this.bars).map((place) => 2 * place);
    this.matrix = new Float64Array((2 * points.length) ** 2);
  }

  /** Take the held joint one short step toward the hand. Return whether it has arrived.
   * @param {XY} hand */
  step(hand) {
    const from = this.points[this.held], gap = distance(from, hand);
    if (gap < 1e-9 * this.size) return true;
    let to = from;
    for (const stride of [0.04, 0.008]) {
      const trial = this.points.map((p) => [...p]);
      trial[this.held] = to = between(from, hand, Math.min(1, (stride * this.size) / gap));
      if (this.restore(trial, 1e-7, 14)) {
        this.points = trial;
        return false;
      }
    }
    // Pulled taut, where the equations are singular: carry it along as it is.
    this.points = this.points.map((p, v) => (this.attached.has(v) ? p.map((x, k) => x + to[k] - from[k]) : p));
    return false;
  }

  /** Whether some distance has changed by enough to see. */
  get deformed() {
    const { start, points } = this;
    return points.some((p, v) =>
      points.some((q, w) => Math.abs(distance(p, q) - distance(start[v], start[w])) > 0.015 * this.size),
    );
  }

  /** The pose, with its lengths made right to the last digit. */
  polished() {
    const trial = this.points.map((p) => [...p]);
    this.restore(trial, 0, 12);
    return this.restore(trial, 1e-7, 0) ? trial : this.points;
  }

  /** Newton's method: the least move of the points that gives each bar its length back.
   * @param {XY[]} p @param {number} tolerance @param {number} rounds */
  restore(p, tolerance, rounds) {
    const { bars, mobility, column, matrix, held } = this, n = 2 * p.length;
    for (let round = 0; ; round++) {
      const errors = bars.map(([a, b], e) => this.lengths[e] - distance(p[a], p[b]));
      if (errors.every((error) => Math.abs(error) <= tolerance * this.size)) return true;
      if (round === rounds) return false;
      // Least squares, damped a little: that picks the least move, and copes with redundant bars.
      const move = new Float64Array(n);
      matrix.fill(0);
      column.forEach((c, v) => (matrix[c * n + c] = matrix[(c + 1) * (n + 1)] = 1e-10 / (mobility[v] || 1)));
      bars.forEach(([a, b], e) => {
        const length = distance(p[a], p[b]) || 1;
        const x = (p[a][0] - p[b][0]) / length, y = (p[a][1] - p[b][1]) / length;
        const where = [column[a], column[a] + 1, column[b], column[b] + 1], row = [x, y, -x, -y];
        const first = a === held ? 2 : 0, last = b === held ? 2 : 4;
        for (let i = first; i < last; i++) {
          move[where[i]] += row[i] * errors[e];
          for (let j = first; j < last; j++) matrix[where[i] * n + where[j]] += row[i] * row[j];
        }
      });
      solve(matrix, move);
      column.forEach((c, v) => {
        p[v][0] += move[c];
        p[v][1] += move[c + 1];
      });
    }
  }
}

/** Give each joint its turn in an elimination, fewest neighbors first, which keeps it sparse.
 * @param {number} n @param {[number, number][]} bars */
function sparseOrder(n, bars) {
  const near = Array.from({ length: n }, (_, v) => new Set([v])), left = new Set(near.keys()), turn = near.map(() => 0);
  for (const [a, b] of bars) {
    near[a].add(b);
    near[b].add(a);
  }
  while (left.size) {
    const v = [...left].reduce((best, w) => (near[w].size < near[best].size ? w : best));
    turn[v] = n - left.size;
    left.delete(v);
    near[v].delete(v);
    for (const w of near[v]) {
      near[w].delete(v);
      for (const u of near[v]) near[w].add(u);
    }
  }
  return turn;
}

/** Solve a symmetric, positive system in place by elimination, skipping the zeros.
 * @param {Float64Array} a only its upper half is used @param {Float64Array} x */
function solve(a, x) {
  const n = x.length, filled = new Int32Array(n);
  for (let i = 0; i < n; i++) {
    const pivot = (a[i * n + i] = Math.max(a[i * n + i], 1e-10));
    let count = 0;
    for (let j = i + 1; j < n; j++) if (a[i * n + j]) filled[count++] = j;
    for (let s = 0; s < count; s++) {
      const j = filled[s], share = a[i * n + j] / pivot;
      x[j] -= share * x[i];
      for (let t = s; t < count; t++) a[j * n + filled[t]] -= share * a[i * n + filled[t]];
    }
  }
  for (let i = n - 1; i >= 0; i--) {
    for (let j = i + 1; j < n; j++) x[i] -= a[i * n + j] * x[j];
    x[i] /= a[i * n + i];
  }
}
