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
    const { bars, mobility } = this, m = bars.length;
    for (let round = 0; ; round++) {
      const errors = bars.map(([a, b], e) => this.lengths[e] - distance(p[a], p[b]));
      if (errors.every((error) => Math.abs(error) <= tolerance * this.size)) return true;
      if (round === rounds) return false;
      /** @type {[number, number, number][][]} for each joint: its bars, and their outward directions */
      const at = p.map(() => []);
      bars.forEach(([a, b], e) => {
        const length = distance(p[a], p[b]) || 1;
        const x = (p[a][0] - p[b][0]) / length, y = (p[a][1] - p[b][1]) / length;
        at[a].push([e, x, y]);
        at[b].push([e, -x, -y]);
      });
      const matrix = new Float64Array(m * m);
      at.forEach((around, v) => {
        for (const [e, x, y] of around) {
          for (const [f, u, w] of around) matrix[e * m + f] += mobility[v] * (x * u + y * w);
        }
      });
      const pushes = solve(matrix, errors);
      at.forEach((around, v) => {
        for (const [e, x, y] of around) {
          p[v][0] += mobility[v] * pushes[e] * x;
          p[v][1] += mobility[v] * pushes[e] * y;
        }
      });
    }
  }
}

/** Solve a symmetric system by Cholesky's method, damped since redundant bars make it singular.
 * @param {Float64Array} a @param {number[]} b */
function solve(a, b) {
  const m = b.length, x = [...b];
  for (let i = 0; i < m; i++) {
    for (let j = 0; j <= i; j++) {
      let sum = a[i * m + j];
      for (let k = 0; k < j; k++) sum -= a[i * m + k] * a[j * m + k];
      a[i * m + j] = i === j ? Math.sqrt(Math.max(sum, 0) + 1e-10) : sum / a[j * m + j];
    }
    for (let k = 0; k < i; k++) x[i] -= a[i * m + k] * x[k];
    x[i] /= a[i * m + i];
  }
  for (let i = m - 1; i >= 0; i--) {
    for (let k = i + 1; k < m; k++) x[i] -= a[k * m + i] * x[k];
    x[i] /= a[i * m + i];
  }
  return x;
}
