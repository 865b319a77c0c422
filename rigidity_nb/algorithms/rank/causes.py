"""Why a drawing in the plane has less than its generic rank.

Such a drawing has a self-stress on bars that are independent almost everywhere else. Its forces
must balance across every cut. So if two of its bars are a cut, they lie on one line, and if three
are, their lines meet or are parallel. A bipartite graph gives way when its joints are on a conic
(Bolker and Roth). Other coincidences exist, and get no name here.
"""

import random
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cache
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ...graph import Graph
from ..analysis import play_out
from ..support.connectivity import Forest, Pieces
from .check import RankCheck, rank_check
from .matrix import Array

SMALL = 1e-7  # as a share of the size of what is looked at


class Cause(NamedTuple):
    """`kind` is point, line, meeting, parallel or conic. The joints and bars are by number."""

    kind: str
    joints: tuple[int, ...]
    bars: tuple[int, ...] = ()


def causes(check: RankCheck) -> list[Cause]:
    """Return the coincidences that lower the rank at the positions of `check`."""
    g = check.graph
    p = np.array(list(check.positions.values()), float)
    # With the rows that count here first, there is just one stress for each rank that is lost.
    order = sorted(range(len(g.edges)), key=set(check.dependent_rows).__contains__)
    needless = set(play_out(Graph([g.edges[e] for e in order], g.vertices)).rejected)
    basis = [e for i, e in enumerate(order) if i not in needless]
    here = rank_check(Graph([g.edges[e] for e in basis], g.vertices), check.positions)

    @cache
    def matters(v: int) -> bool:
        """Say whether moving one joint a little raises the rank."""
        step = Fraction(centered(p)[2])
        x, y = check.positions[g.vertices[v]]
        moved = {**check.positions, g.vertices[v]: (x + step * 37 / 1009, y + step * 53 / 997)}
        return rank_check(g, moved).rank > check.rank

    found = []
    for stress in here.stresses:
        top = max(map(abs, stress))
        stressed = sorted(e for e, w in zip(basis, stress, strict=True) if abs(w) / top > 1e-9)
        guilty = (c for c in _explanations(g, p, stressed) if all(map(matters, c.joints)))
        found.append(next(guilty, None))
    return [cause for cause in dict.fromkeys(found) if cause]


def _explanations(g: Graph, p: Array, bars: list[int]) -> Iterator[Cause]:
    def joints_of(some: Iterable[int]) -> tuple[int, ...]:
        return tuple(sorted({v for e in some for v in g.ends[e]}))

    joints = joints_of(bars)
    if len(bars) == 1:
        yield Cause("point", joints)
    if on_a_line(p[list(joints)]):
        yield Cause("line", joints)
    for cut in _cuts(g, bars):
        ends = joints_of(cut)
        if on_a_line(p[list(ends)]):
            yield Cause("line", ends)
        elif len(cut) == 3 and not set.intersection(*(set(g.ends[e]) for e in cut)):
            legs = p[np.array([g.ends[e] for e in cut])]
            if (point := meeting_point(legs)) is not None:
                yield Cause("meeting" if len(point) else "parallel", ends, cut)
    sides = Pieces((2 * a + i, 2 * b + 1 - i) for a, b in (g.ends[e] for e in bars) for i in (0, 1))
    bipartite = sides.find(2 * joints[0]) != sides.find(2 * joints[0] + 1)
    if bipartite and len(joints) >= 6 and conic_through(p[list(joints)]) is not None:
        yield Cause("conic", joints)


def _cuts(g: Graph, bars: list[int]) -> Iterator[tuple[int, ...]]:
    """Yield the sets of two bars, and then of three, that cut the others apart.

    Each cycle marks its bars with random bits. A cut crosses every cycle an even number of times,
    so its marks cancel.
    """
    forest, mark, chance = Forest(g.ends), dict.fromkeys(bars, 0), random.Random(1)
    for e in bars:
        if (path := forest.path(*g.ends[e])) is None:
            forest.add(e)
        else:
            bits = chance.getrandbits(64)
            for x in (e, *path):
                mark[x] ^= bits
    yield from ((d, e) for d, e in combinations(bars, 2) if mark[d] == mark[e])
    marked = {bits: e for e, bits in mark.items()}
    for d, e in combinations(bars, 2):
        if (f := marked.get(mark[d] ^ mark[e], -1)) > e:
            yield d, e, f


def centered(points: Array) -> tuple[Array, Array, float]:
    """Return the points moved and scaled to lie around 0 within 1, their middle and their size."""
    middle = points.reshape(-1, 2).mean(axis=0)
    size = float(np.abs(points - middle).max()) or 1.0
    return (points - middle) / size, middle, size


def on_a_line(points: Array) -> bool:
    """Say whether the points lie on one line."""
    return len(points) < 3 or bool(np.linalg.svd(centered(points)[0])[1][-1] < SMALL)


def meeting_point(legs: Array) -> Array | None:
    """Return where the lines through some pairs of points meet: empty if parallel, None if not."""
    q, middle, size = centered(legs)
    lines = np.array([np.cross([*a, 1], [*b, 1]) for a, b in q])
    _, values, vectors = np.linalg.svd(lines / np.linalg.norm(lines, axis=1)[:, None])
    if values[-1] > SMALL:
        return None
    *point, weight = vectors[-1]
    return middle + size * np.array(point) / weight if abs(weight) > SMALL else np.zeros(0)


def conic_through(points: Array) -> Array | None:
    """Return the factors of x², xy, y², x, y and 1 of a conic through the `centered` points."""
    x, y = centered(points)[0].T
    _, values, vectors = np.linalg.svd(np.stack([x * x, x * y, y * y, x, y, x**0], axis=1))
    return vectors[-1] if values[-1] < SMALL else None
