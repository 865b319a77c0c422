"""Graphs that Henneberg additions build: their rank needs no elimination and no game."""

from collections.abc import Sequence

from ...graph import Ends
from .elimination import PRIME

Near = list[set[int]]
Coordinates = Sequence[Sequence[int]]


def neighbors(n: int, ends: Ends) -> Near:
    """Return each joint's neighbors. Loops and repeated bars add nothing to a rank."""
    near: Near = [set() for _ in range(n)]
    for a, b in ends:
        if a != b:
            near[a].add(b)
            near[b].add(a)
    return near


def independent(p: Coordinates, v: int, ends: Sequence[int]) -> bool:
    """Say whether the one or two bars from v to `ends` are independent, modulo the prime."""
    (x, y), (ax, ay), (bx, by) = p[v], p[ends[0]], p[ends[-1]]
    if len(ends) == 1:
        return bool((ax - x) % PRIME or (ay - y) % PRIME)
    return bool(((ax - x) * (by - y) - (ay - y) * (bx - x)) % PRIME)


def additions(near: Near, p: Coordinates = ()) -> dict[int, tuple[int, ...]]:
    """Look for Henneberg additions that reach every joint with a bar, starting from one bar.

    Return the earlier joints that each is tied to. At coordinates `p`, no addition may be flat.
    It gives up after about two passes over the bars, so finding nothing proves nothing.
    """
    n, effort = sum(map(bool, near)), sum(map(len, near))
    for a, b in ((a, b) for a, others in enumerate(near) for b in others if a < b):
        if near[a].isdisjoint(near[b]):
            continue  # the first addition would make a triangle
        tied: dict[int, tuple[int, ...]] = {a: (), b: (a,)}
        first: dict[int, int] = {}  # for a joint outside: its one bar to those that are tied
        queue = [a, b]
        for v in queue:
            for w in near[v]:
                if w not in tied and first.setdefault(w, v) != v:
                    if p and not independent(p, w, (first[w], v)):
                        continue
                    tied[w] = first[w], v
                    queue.append(w)
            if len(tied) == n:
                return tied
        if (effort := effort - sum(len(near[v]) for v in tied)) < 0:
            break
    return {}
