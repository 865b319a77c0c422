"""Finds the witness in a result, and hands it to its checker."""

from collections import Counter
from typing import Any

from ..words import bar_name
from .common import need
from .counts import henneberg, overbraced
from .motions import flex, rank_witness, slack_of, stretch
from .pebbles import analysis_witness, game_witness
from .trees import circuit, nest, three_trees


def result(r: Any) -> bool:
    """Check the witness that a result of this package carries.

    >>> from rigidity_nb import gallery, henneberg_sequence
    >>> result(henneberg_sequence(gallery.prism))
    True
    """
    kind = type(r).__name__
    if kind in ("ThreeTrees", "HennebergSequence"):
        return _isostatic_or_not(r)
    if kind == "Nest":
        return nest(r.graph, r.J, r.K, r.sets)
    if kind == "Implicit":
        return _implicit_or_not(r)
    if kind == "RankCheck":
        return rank_witness(r)
    if kind in ("PebbleResult", "ColoredResult"):
        return game_witness(r)
    if kind == "Analysis":
        return analysis_witness(r)
    raise TypeError(f"A {kind} carries no witness. Pass a result, such as three_trees(g).")


def _isostatic_or_not(r: Any) -> bool:
    g = r.graph
    if r.isostatic and len(g.vertices) < 2:
        return need(not g.edges, "A loop is redundant.")
    if r.isostatic:
        return three_trees(g, r.trees) if hasattr(r, "trees") else henneberg(g, r.start, r.moves)
    if r.overbraced:
        return overbraced(g, r.overbraced)
    return need(len(g.edges) < 2 * len(g.vertices) - 3, "The graph is not short of bars.")


def _implicit_or_not(r: Any) -> bool:
    g, (a, b) = r.graph, r.pair
    if r.implicit:
        need(bool(r.circuit) and set(r.circuit[-1]) == {a, b}, "The circuit lacks the pair.")
        foreign = Counter(map(frozenset, r.circuit[:-1])) - Counter(map(frozenset, g.edges))
        need(not foreign, "The circuit uses a bar that the graph lacks.")
        return circuit(r.circuit, r.trees)
    flex(g, r.positions, r.motion)
    u = {v: r.motion[2 * i : 2 * i + 2] for i, v in enumerate(g.vertices)}
    moves = abs(stretch(r.positions, u, a, b)) > slack_of(r.positions, list(r.motion))
    return need(moves, f"The motion keeps the distance {bar_name(r.pair)}.")
