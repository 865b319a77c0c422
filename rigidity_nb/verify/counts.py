"""Checkers of overbraced sets and of Henneberg sequences."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..graph import Edge, GraphLike, Joint, as_edges, as_graph, as_joints
from ..words import bar_name, count, listing
from .common import need, part_of, same_bars


def overbraced(g: GraphLike, joints: Iterable[Joint]) -> bool:
    """Check that `joints` span more than 2v − 3 bars.

    >>> overbraced("ab ac ad bc bd cd de", "abcd")
    True
    """
    part = part_of(as_graph(g), joints)
    v, m = len(part.vertices), len(part.edges)
    most = max(0, 2 * v - 3)
    why = f"{count(v, 'joint')} may span {count(most, 'bar')}, and these span {m}."
    return need(m > most, why, part.vertices, part.edges)


def henneberg(g: GraphLike, start: Edge, moves: Iterable[Any]) -> bool:
    """Replay Henneberg moves from the bar `start`, and check that they build `g`.

    A move is a `Move`, or a tuple (vertex, neighbors) or (vertex, neighbors, removed).

    >>> henneberg("ab bc ca", "ab", [("c", "ab")])
    True
    """
    g = as_graph(g)
    (first,) = as_edges([start])
    need(first[0] != first[1], "The first bar must join two different joints.")
    joints, bars = set(first), {frozenset(first): first}
    for move in moves:
        parts = move if isinstance(move, Sequence) else (move.vertex, move.neighbors, move.removed)
        q, ends, removed = parts[0], as_joints(parts[1]), parts[2] if len(parts) > 2 else None
        need(q not in joints, f"Joint {q} is there already.", [q])
        need(joints >= set(ends), f"Joint {q} is joined to a joint that is not there yet.", [q])
        size, kind = (3, "A split") if removed else (2, "An addition")
        why = f"{kind} joins {q} to {size} different joints, not to {listing(ends) or 'none'}."
        need(len(set(ends)) == len(ends) == size, why, [q])
        if removed:
            (split,) = as_edges([removed])
            need(frozenset(split) in bars, f"There is no bar {bar_name(split)} to split.", split)
            why = f"Joint {q} must be joined to both ends of {bar_name(split)}."
            need(set(split) <= set(ends), why, [q, *split])
            del bars[frozenset(split)]
        joints.add(q)
        bars.update({frozenset((q, v)): (q, v) for v in ends})
    missing = [v for v in g.vertices if v not in joints]
    need(not missing, f"The moves never add {listing(missing)}.", missing)
    return same_bars(g, list(bars.values()), "the moves")
