"""The exercises of lesson 11."""

from collections.abc import Iterator
from itertools import combinations
from typing import Any

from .. import gallery
from ..algorithms.counting import brute_force
from ..algorithms.rank import rank_check
from ..algorithms.support.independence import full_rank
from ..graph import Graph, as_edges
from ..scenes.marked import marked
from ..words import bar_name, count
from .graders import FUNCTION, GRAPH, NUMBER, function, number, require, simple
from .grading import Exercise


def _stiffens(answer: Any) -> None:
    (pair,) = as_edges([answer])
    g = gallery.double_banana
    for joint in pair:
        g.index(joint)
    result = rank_check(g.plus([pair]), dim=3)
    require(
        result, f"With {bar_name(pair)} the rank is still {result.rank}.", marked(g, pairs=[pair])
    )


def passes_the_count(g: Graph) -> bool:
    sets = (s for size in range(3, len(g.vertices) + 1) for s in combinations(g.vertices, size))
    return all(len(g.induced(joints).edges) <= 3 * len(joints) - 6 for joints in sets)


def _graphs() -> Iterator[tuple[Any, ...]]:
    return ((g,) for g in gallery.atlas(6))


def _larger_banana(answer: Any) -> None:
    g = simple(answer, 9)
    require(len(g.edges) == 21, f"It has {count(len(g.edges), 'bar')}, and needs 3·9 − 6.", g)
    counted = brute_force(g, 3, 6, smallest=3)
    require(counted, repr(counted), counted)
    require(not rank_check(g, dim=3), "This one is rigid in space.", g)


EXERCISES = [
    Exercise(
        number(
            full_rank(12, 3),
            {
                33: "A solid in space has six trivial motions, not three.",
                21: "That is the count for the plane.",
            },
        ),
        NUMBER,
        ["There are three ways to slide, and three to turn."],
        30,
        "3·12 − 6 = 30, just the edges of an icosahedron.",
    ),
    Exercise(
        _stiffens,
        'a pair, such as "ab"',
        [
            "The new bar must stop the turn about pq.",
            "So it must run from one banana to the other.",
        ],
        "ad",
        "A bar on the hinge itself would not help: that distance is fixed twice over.",
        gallery.double_banana,
    ),
    Exercise(
        function(passes_the_count, _graphs, bool),
        FUNCTION,
        [
            "Go through the sets of three or more joints.",
            "Two joints and their bar break the count: 1 > 3·2 − 6.",
        ],
        passes_the_count,
        "That pairs must be left out is just what puts (3,6) beyond the pebble game.",
    ),
    Exercise(
        _larger_banana,
        GRAPH,
        ["Start from the double banana.", "An addition in space brings a joint with three bars."],
        "ab bc ca pa pb pc qa qb qc de ef fd pd pe pf qd qe qf ga gb gc",
        "Additions keep both the count and the flaw, so there are such graphs of every larger "
        "size.",
    ),
]
