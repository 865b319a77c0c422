"""The checker of a `PulledApart`: Tay's slides from a triangle to a drawing of full rank."""

from itertools import pairwise
from typing import Any

from ..graph import Graph
from .common import fields, need, pieces_of, truth
from .elimination import rank_of
from .trees import ntk, proper

CORNERS = (6, 10), (12, 0), (0, 0)  # of the joints that miss tree 0, tree 1, tree 2
SIDES = (12, 0), (6, 10), (-6, 10)  # the direction of each tree


def pulled_apart(r: Any) -> bool:
    """Check the start, each slide, each rank, and the end."""
    g, trees = r.graph, r.trees
    need(len(trees) == 3, f"There must be three trees, not {len(trees)}.")
    ntk(g, trees, 2)
    need(bool(r.stages), "There are no stages.")
    start = [CORNERS[i] for v in g.vertices for i in range(3) if v not in trees[i].vertices]
    need(list(r.stages[0].points) == start, "The first stage is not on the triangle's corners.")
    fields(r.stages[0], moved=(), along=0, broken=0)
    for before, stage in pairwise(r.stages):
        _slide(g, trees, before.points, stage)
    for stage in r.stages:
        fields(stage, rank=_rank(g, trees, stage.points))
        need(stage.rank == len(g.edges), "The rank falls at some stage.")
    if r.stuck:
        spanning = [t for t in trees if r.stuck <= t.vertices and _joins(t, r.stuck)]
        need(len(r.stuck) > 1 and len(spanning) == 2, "Two trees do not span the stuck joints.")
    else:
        proper(g, trees)
        end = r.stages[-1].points
        need(len(set(end)) == len(end), "Two joints share a point in the last stage.")
    return truth(r, not r.stuck)


def _joins(tree: Any, joints: Any) -> bool:
    return len(pieces_of(joints, tree.edges)) == 1


def _slide(g: Graph, trees: Any, before: Any, stage: Any) -> None:
    """Check that part of a crowd, which the broken tree does not tie to the rest, slid along."""
    need(len(stage.points) == len(before), "A stage has a point for each joint.")
    moved = [i for i, point in enumerate(before) if stage.points[i] != point]
    need(sorted(stage.moved) == moved, "A stage's `moved` is not what moved.")
    ways = {(before[i], stage.points[i]) for i in moved}
    need(len(ways) == 1, "In each stage some joints slide together, from one point.")
    ((old, new),) = ways
    need(stage.along in range(3), "A stage slides `along` one of the trees.")
    x, y = SIDES[stage.along]
    need((new[0] - old[0]) * y == (new[1] - old[1]) * x, "A stage does not slide `along` its tree.")
    need(stage.broken in {0, 1, 2} - {stage.along}, "A stage's `broken` tree is another tree.")
    gone = {g.vertices[i] for i in moved}
    left = {v for v, point in zip(g.vertices, stage.points, strict=True) if point == old}
    tree = trees[stage.broken]
    tied = any(gone & set(bar) and left & set(bar) for bar in tree.edges)
    need(
        bool(left) and gone <= tree.vertices and not tied, "A stage's `broken` tree is not broken."
    )


def _rank(g: Graph, trees: Any, points: Any) -> int:
    """Return the rank of the rigidity matrix, where a bar of no length points along its tree."""
    rows = []
    for tree, side in zip(trees, SIDES, strict=True):
        for a, b in (map(g.index, bar) for bar in tree.edges):
            way = [points[a][k] - points[b][k] for k in (0, 1)]
            x, y = way if any(way) else side
            rows.append(row := [0] * (2 * len(points)))
            row[2 * a], row[2 * a + 1], row[2 * b], row[2 * b + 1] = x, y, -x, -y
    return rank_of(rows)
