"""A good drawing for a graph that has none.

Stress majorization spreads the joints. Then each joint in turn hops to the nearby grid point with
the fewest crossings and the most room. The best of a few seeded starts wins.
"""

import math
from functools import lru_cache

import numpy as np

from ..algorithms.rank import rank_check
from ..algorithms.rank.matrix import Array
from ..graph import Graph


def drawn(g: Graph) -> Graph:
    """Return `g` if it has positions, else `g` at whole-number positions of generic rank."""
    if g.positions is not None:
        return g
    bars = tuple(sorted({(min(e), max(e)) for e in g.ends if e[0] != e[1]}))
    return Graph(g, g.vertices, _layout(len(g.vertices), bars))


def distances_to_bars(points: Array, A: Array, B: Array) -> Array:
    """Return the distance from each point (rows) to each segment from A to B (columns)."""
    (x, y), (dx, dy) = (points[:, [k]] - A[:, k] for k in (0, 1)), (B - A).T.copy()
    t = ((x * dx + y * dy) / np.maximum(dx * dx + dy * dy, 1e-12)).clip(0, 1)
    gaps: Array = np.sqrt((x - t * dx) ** 2 + (y - t * dy) ** 2)
    return gaps


def crossings(P: Array, Q: Array, A: Array, B: Array) -> Array:
    """Return whether each segment PQ (rows) properly crosses each segment AB (columns)."""

    def parts(P: Array, Q: Array, A: Array, B: Array) -> Array:
        (dx, dy), (px, py) = (Q - P).T[:, :, None], P.T[:, :, None]
        left_a, left_b = (dx * (X[:, 1] - py) - dy * (X[:, 0] - px) for X in (A, B))
        apart: Array = left_a * left_b < 0
        return apart

    crossed: Array = parts(P, Q, A, B) & parts(A, B, P, Q).T
    return crossed


@lru_cache(maxsize=256)
def _layout(n: int, bars: tuple[tuple[int, int], ...]) -> list[list[int]]:
    if n < 3:
        return [[0, 0], [8, 0]][:n]
    chance = np.random.RandomState(1990)  # the legacy generator, whose stream never changes
    ends = np.array(bars, int).reshape(-1, 2)
    hops = _hops(n, ends)
    width = max(14, round(n**0.5 * (5.5 if n <= 12 else 7)))
    box = np.array([width, round(0.7 * width)])
    starts = [_spread(hops, chance, box) for _ in range(8 if n <= 12 else 2 if n <= 30 else 1)]
    starts[3:] = [chance.randint(0, box + 1, (n, 2)) for _ in starts[3:]]  # these find other shapes
    p = min((_settle(p, ends, hops, box, chance) for p in starts), key=lambda done: done[0])[1]
    g = Graph(bars, range(n))
    rank, rounds = rank_check(g).rank, 0
    while (blocked := _in_the_way(p, ends)).any() or rank_check(g, p.tolist()).rank < rank:
        if rounds % 8 == 0:  # a finer grid, so that a nudge is small
            p = 3 * p
        rounds += 1
        if not blocked.any():  # special by accident
            blocked = chance.random_sample(n) < 0.5
        p[blocked] += chance.randint(-1, 2, (blocked.sum(), 2))
    points: list[list[int]] = p.tolist()
    return points


def _in_the_way(p: Array, ends: Array) -> Array:
    """Return which joints lie on another joint, or on a bar that is not theirs."""
    gaps = distances_to_bars(p, p[ends[:, 0]], p[ends[:, 1]])
    gaps[ends.T, np.arange(len(ends))] = np.inf
    blocked: Array = (gaps < 1e-6).any(axis=1) | ((p[:, None] == p).all(axis=2).sum(axis=1) > 1)
    return blocked


def _hops(n: int, ends: Array) -> Array:
    """Return the number of bars between any two joints. Separate pieces lie a little apart."""
    hops = np.full((n, n), np.inf)
    hops[ends[:, 0], ends[:, 1]] = hops[ends[:, 1], ends[:, 0]] = 1
    np.fill_diagonal(hops, 0)
    for k in range(n):
        hops = np.minimum(hops, hops[:, [k]] + hops[[k]])
    return np.where(np.isinf(hops), hops[np.isfinite(hops)].max() / 2 + 1.5, hops)


def _spread(hops: Array, chance: np.random.RandomState, box: Array) -> Array:
    """Make distances in the plane follow `hops`, and fit the result to the box."""
    n = len(hops)
    weight = (1 - np.eye(n)) / np.maximum(hops, 1) ** 2
    inverse = np.linalg.inv(np.diag(weight.sum(axis=1)) - weight + 1 / n)
    p = chance.standard_normal((n, 4))
    for step in range(120):
        push = weight * hops / np.maximum(np.linalg.norm(p[:, None] - p, axis=2), 1e-9)
        p = inverse @ (push.sum(axis=1)[:, None] * p - push @ p)
        if step == 30:  # tangles undo themselves in four dimensions; now flatten
            p = p @ np.linalg.svd(p, full_matrices=False)[2][:2].T
    angle = np.arctan2(2 * p[:, 0] @ p[:, 1], p[:, 0] @ p[:, 0] - p[:, 1] @ p[:, 1]) / 2
    p = p @ [[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]]
    p *= np.where(p[0] > 0, -1, 1)
    extent = np.maximum(np.ptp(p, axis=0), 0.35 * np.ptp(p[:, 0]))
    fitted: Array = np.rint((p - p.min(axis=0)) / extent * box).astype(int)
    return fitted


def _settle(
    p: Array, ends: Array, hops: Array, box: Array, chance: np.random.RandomState
) -> tuple[float, Array]:
    """Move one joint at a time to a better grid point. Return the cost that is left."""
    n = len(p)
    room = math.sqrt(box.prod() / n)  # the side of each joint's share of the box
    ideal = hops * (np.linalg.norm((p[:, None] - p) / _wide(n), axis=2).sum() / hops.sum())
    nearby = np.array([(x, y) for x in (0, 1, -1, 2, -2) for y in (0, 1, -1, 2, -2)])
    total = 0.0
    for _ in range(7 if n <= 30 else 4):
        before, total = p.copy(), 0.0
        for v in range(n):
            far = chance.randint(0, box + 1, (20 if n <= 30 else 4, 2))
            spots = np.clip(np.vstack([p[v] + nearby, far]), 0, box)
            cost = _cost(v, spots, p, ends, ideal[v], room).round(6)
            p[v] = spots[cost.argmin()]
            total += cost.min()
        if (p == before).all():
            break
    return total, p


def _wide(n: int) -> tuple[float, float]:
    """A large drawing is stretched sideways, to use all of a pane."""
    return (1.0 if n <= 12 else 1.45), 1.0


def _cost(v: int, spots: Array, p: Array, ends: Array, ideal: Array, room: float) -> Array:
    """Return how bad the drawing is around joint v, for each spot where it might stand."""

    def crowding(gaps: Array, wanted: float) -> Array:
        squeeze: Array = np.maximum(0, 1 - gaps / wanted) ** 2 + 5 * (gaps < 0.08 * room)
        return squeeze

    others = np.arange(len(p)) != v
    mine = (ends == v).any(axis=1)
    near, A, B = ends[mine].sum(axis=1) - v, p[ends[~mine, 0]], p[ends[~mine, 1]]
    gaps = np.linalg.norm(spots[:, None] - p[others], axis=2)
    strain = np.linalg.norm((spots[:, None] - p[others]) / _wide(len(p)), axis=2) / ideal[others]
    cost: Array = (0.8 * (strain - 1) ** 2 + 12 * crowding(gaps, room)).sum(axis=1)
    cost += 6 * crowding(distances_to_bars(spots, A, B), 0.55 * room).sum(axis=1)
    P, Q = np.repeat(spots, len(near), axis=0), np.tile(p[near], (len(spots), 1))
    in_the_way = crowding(distances_to_bars(p, P, Q), 0.55 * room)
    in_the_way[v] = 0
    in_the_way[np.tile(near, len(spots)), np.arange(len(P))] = 0
    per_bar = 6 * in_the_way.sum(axis=0) + 1.8 * crossings(P, Q, A, B).sum(axis=1)
    cost += per_bar.reshape(len(spots), -1).sum(axis=1)
    return cost
