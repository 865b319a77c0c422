import assert from "node:assert/strict";
import test from "node:test";

import { unpack } from "../../rigidity_nb/widgets/static/frames.js";
import { distance, gridStep, snap } from "../../rigidity_nb/widgets/static/geometry.js";
import { Linkage } from "../../rigidity_nb/widgets/static/linkage.js";

const SQUARE = [[0, 0], [6, 0], [6, 6], [0, 6]], SIDES = [[0, 1], [1, 2], [2, 3], [3, 0]];

function pull(points, bars, held, ...hands) {
  const linkage = new Linkage(points, bars, held);
  for (const hand of hands) {
    let steps = 0;
    while (!linkage.step(hand)) assert.ok(steps++ < 5000);
    assert.ok(distance(linkage.points[held], hand) < 1e-6);
    for (const [a, b] of bars) {
      assert.ok(Math.abs(distance(linkage.points[a], linkage.points[b]) - distance(points[a], points[b])) < 1e-5);
    }
  }
  return linkage;
}

test("a square shears on its base", () => {
  const linkage = pull(SQUARE, SIDES, 2, [9.6, 4.8]);
  assert.ok(linkage.deformed);
  assert.ok(distance(linkage.points[3], [3.6, 4.8]) < 0.3);
});

test("braced and overbraced squares move as one piece", () => {
  for (const braces of [[[0, 2]], [[0, 2], [1, 3]]]) {
    assert.ok(!pull(SQUARE, [...SIDES, ...braces], 2, [20, 3], [-5, -5], [6, 6]).deformed);
  }
});

test("a chain pulled taut follows the hand, and a stray joint stays", () => {
  const linkage = pull([...SQUARE, [9, 9]], SIDES.slice(0, 3), 3, [60, 6], [0, 0]);
  assert.deepEqual(linkage.points[4], [9, 9]);
});

test("snapping lands exactly on a line, or else on the grid", () => {
  const line = [[0, 0], [7, 3]];
  const { point } = snap([3.5, 1.6], 1, [line], 0.25);
  assert.equal(point[0] * 3 - point[1] * 7, 0);
  assert.deepEqual(snap([3.4, 2.7], 1, [line], 0.25), { point: [3, 3], line: null });
  assert.deepEqual(snap([0.31, -0.01], 0.1, [], 0).point, [0.3, 0]);
  assert.deepEqual([gridStep(SQUARE), gridStep([[0, 0], [1, 1]])], [1, 0.05]);
});

test("a frame inherits what it does not change", () => {
  const frames = unpack([{ caption: "x", bars: { 0: "new", 1: "ghost" } }, { bars: { 1: null } }]);
  assert.deepEqual(frames, [{ caption: "x", bars: { 0: "new", 1: "ghost" } }, { caption: "x", bars: { 0: "new" } }]);
});
