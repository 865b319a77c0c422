"""Lesson 3: a program of one's own that takes a Laman graph apart."""

from collections.abc import Iterator
from itertools import combinations
from typing import Any

from ... import gallery, verify
from ...algorithms.counting import brute_force
from ...algorithms.laman_graphs import laman_graphs
from ...graph import Graph
from ...words import bar_name, listing
from ..graders import FUNCTION, function
from ..grading import Exercise
from ..laman import HINGED
from ..readers import read_moves, read_pair


def without(g: Graph, q: Any) -> Graph:
    return g.induced([joint for joint in g.vertices if joint != q])


def lowest(g: Graph) -> Any:
    return min(g.vertices, key=g.degree)


def put_back(g: Graph, q: Any) -> Any:
    for pair in combinations(g.neighbors(q), 2):
        if brute_force(without(g, q).plus([pair])).sparse:
            return pair


def take_apart(g: Graph) -> tuple[Any, list[Any]]:
    moves: list[Any] = []
    while len(g.vertices) > 2:
        q = lowest(g)
        if g.degree(q) == 2:
            moves.append((q, g.neighbors(q)))
            g = without(g, q)
        else:
            pair = put_back(g, q)
            moves.append((q, g.neighbors(q), pair))
            g = without(g, q).plus([pair])
    return g.edges[0], moves[::-1]


def _graphs() -> Iterator[tuple[Graph]]:
    small = (g for v in range(3, 7) for g in laman_graphs(v))
    return ((g,) for g in (*small, gallery.crapo_fig5, HINGED))


def _joints_of_degree_three() -> Iterator[tuple[Graph, Any]]:
    return ((g, q) for (g,) in _graphs() for q in g.vertices if g.degree(q) == 3)


def _not_lowest(q: Any, g: Graph) -> str:
    least = g.degree(best := lowest(g))
    return "" if g.degree(q) == least else f"It has {g.degree(q)} bars, and {best} has {least}."


def _not_free(answer: Any, g: Graph, q: Any) -> str:
    pair = read_pair(answer, g)
    if not set(pair) <= set(g.neighbors(q)):
        return f"Both joints should be neighbors of {q}."
    crowded = brute_force(without(g, q).plus([pair])).overbraced
    return f"Without {q}, a bar {bar_name(pair)} overbraces {listing(crowded)}." if crowded else ""


def _not_a_sequence(answer: Any, g: Graph) -> str:
    try:
        verify.henneberg(g, *read_moves(answer))
    except verify.WitnessError as error:
        return str(error)
    return ""


STEPS = [
    Exercise(
        function(lowest, _graphs, fault=_not_lowest),
        FUNCTION,
        [
            "g.degree(q) counts the bars at q.",
            "min(g.vertices, key=...) finds the joint for which a function is least.",
        ],
        lowest,
        "In a Laman graph this joint has two or three bars, as the next lesson proves.",
    ),
    Exercise(
        function(put_back, _joints_of_degree_three, fault=_not_free, using=[without]),
        FUNCTION,
        [
            "combinations(g.neighbors(q), 2) gives the three pairs.",
            "Return the first for which brute_force(without(g, q).plus([pair])).sparse is true.",
        ],
        put_back,
        "Brute force is slow, but it is right. Lessons 6 and 7 give quick tests for one more bar.",
    ),
    Exercise(
        function(take_apart, _graphs, fault=_not_a_sequence, using=[without, lowest, put_back]),
        FUNCTION,
        [
            "While g has more than two joints, take q = lowest(g), note its move, and make g "
            "smaller.",
            "With two bars the move is (q, g.neighbors(q)), and g becomes without(g, q). With "
            "three, "
            "the move also names pair = put_back(g, q), and g gets that pair as a bar.",
            "You find the last move first, so return g.edges[0] and moves[::-1].",
        ],
        take_apart,
        "This is the Henneberg reduction, which the Explorer's second pane runs.",
    ),
]
