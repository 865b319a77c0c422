"""Checkers of flexes, self-stresses and ranks."""

import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import combinations
from typing import Any

from ..graph import GraphLike, Joint, as_graph, as_positions
from ..words import bar_name
from .common import need


def flex(g: GraphLike, positions: Any, velocities: Any) -> bool:
    """Check that `velocities` keep every bar's length, but not every distance.

    They come as a dict by joint, or as one flat vector in the order of the joints.

    >>> flex("ab bc", [(0, 0), (1, 0), (1, 1)], [0, 0, 0, 0, 1, 0])
    True
    """
    g = as_graph(g)
    p = as_positions(positions, g.vertices)
    dim = max(map(len, p.values()), default=2)
    if not hasattr(velocities, "keys"):
        flat = list(velocities)
        need(len(flat) == dim * len(p), f"A motion here has {dim * len(p)} numbers.")
        velocities = [flat[i : i + dim] for i in range(0, len(flat), dim)]
    u = as_positions(velocities, g.vertices)
    need(all(len(x) == dim for x in u.values()), f"Each velocity has {dim} coordinates.")
    slack = slack_of(p, [x for point in u.values() for x in point])
    for a, b in g.edges:
        why = f"The motion changes the length of bar {bar_name((a, b))}."
        need(abs(stretch(p, u, a, b)) <= slack, why, bars=[(a, b)])
    return need(_new_motions(p, [u]) == 1, "The motion is trivial: all moves as one piece.")


def stress(g: GraphLike, positions: Any, weights: Iterable[Any]) -> bool:
    """Check that `weights`, one for each bar and not all zero, balance at every joint.

    >>> stress("ab bc ca", [(0, 0), (2, 0), (1, 0)], [-1, 2, 2])
    True
    """
    g, w = as_graph(g), list(weights)
    p = as_positions(positions, g.vertices)
    need(len(w) == len(g.edges), f"Give one weight for each of the {len(g.edges)} bars.")
    need(any(w), "The weights are all zero.")
    force = {v: [0] * len(p[v]) for v in p}
    for (a, b), weight in zip(g.edges, w, strict=True):
        for k, (xa, xb) in enumerate(zip(p[a], p[b], strict=True)):
            force[a][k] += weight * (xb - xa)
            force[b][k] += weight * (xa - xb)
    slack = slack_of(p, w)
    for v, total in force.items():
        need(all(abs(x) <= slack for x in total), f"The forces at joint {v} do not cancel.", [v])
    return True


def rank_witness(r: Any) -> bool:
    """Check the rank by a plain elimination, and the flexes and stresses one by one."""
    g, p, dim = r.graph, r.positions, r.dim
    rows = [
        [(p[a][k] - p[b][k]) * ((v == a) - (v == b)) for v in p for k in range(dim)]
        for a, b in g.edges
    ]
    rank = _rank_of(rows, _blur(p) / 1000)
    need(rank == r.rank, f"The matrix has rank {rank}, not {r.rank}.")
    for u in r.flexes:
        flex(g, p, u)
    for w in r.stresses:
        stress(g, p, w)
    motions = [{v: u[dim * i : dim * i + dim] for i, v in enumerate(p)} for u in r.flexes]
    enough = dim * len(p) - rank - _rank_of(_trivial_motions(p), _blur(p))
    need(_new_motions(p, motions) == len(motions) == enough, "The flexes are not a basis.")
    basis = _rank_of(r.stresses, 1e-9) == len(r.stresses) == len(g.edges) - rank
    return need(basis, "The stresses are not a basis.")


def stretch(p: Any, u: Any, a: Joint, b: Joint) -> Any:
    return sum((p[a][k] - p[b][k]) * (u[a][k] - u[b][k]) for k in range(len(p[a])))


def _size(p: Any) -> Any:
    return max((max(xs) - min(xs) for xs in zip(*p.values(), strict=True)), default=0)


def _blur(p: Any) -> float:
    """Return how far, as a share of the drawing's size, rounding may have moved a result."""
    far = max((abs(x) for point in p.values() for x in point if isinstance(x, float)), default=0)
    return 1e-9 + 1e-12 * float(far / (_size(p) or far or 1))


def slack_of(p: Any, numbers: Sequence[Any]) -> float:
    """Return what may pass for zero in a product of lengths and `numbers`."""
    if not any(isinstance(x, float) for xs in [numbers, *p.values()] for x in xs):
        return 0
    need(all(map(math.isfinite, numbers)), "The numbers must be finite.")
    return float(_blur(p) * _size(p) * max(map(abs, numbers), default=0))


def _trivial_motions(p: Any) -> list[list[Any]]:
    points = list(p.values())
    axes = range(len(points[0]) if points else 0)
    size = _size(p) or 1
    unit = size if isinstance(size, float) else Fraction(size)
    q = [[(point[k] - points[0][k]) / unit for k in axes] for point in points]
    shifts = [[int(k == i) for _ in q for k in axes] for i in axes]
    pairs = combinations(axes, 2)
    return shifts + [[x[i] * (k == j) - x[j] * (k == i) for x in q for k in axes] for i, j in pairs]


def _new_motions(p: Any, motions: Sequence[Any]) -> int:
    """Return how many dimensions `motions` add to the trivial ones."""
    trivial = _trivial_motions(p)
    vectors = [[x for v in p for x in u[v]] for u in motions]
    return _rank_of(trivial + vectors, _blur(p)) - _rank_of(trivial, _blur(p))


def _rank_of(vectors: Iterable[Any], small: float) -> int:
    """Eliminate on the largest entry until nothing is left; among floats, nothing above `small`."""
    rows = [list(row) for row in vectors if any(row)]
    if any(isinstance(x, float) for row in rows for x in row):
        rows = [[x / top for x in row] for row in rows for top in [max(map(abs, row))]]
    else:
        rows, small = [[Fraction(x) for x in row] for row in rows], 0
    rank = 0
    while rows:
        top, i, k = max((abs(x), i, k) for i, row in enumerate(rows) for k, x in enumerate(row))
        if top <= small:
            break
        pivot, rank = rows.pop(i), rank + 1
        for row in rows:
            if factor := row[k] / pivot[k]:
                row[:] = [x - factor * y for x, y in zip(row, pivot, strict=True)]
    return rank
