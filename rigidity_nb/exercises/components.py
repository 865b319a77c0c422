"""The exercises of lesson 8."""

from collections.abc import Iterator
from itertools import combinations
from typing import Any

from .. import gallery, verify
from ..algorithms.analysis import analyze
from ..algorithms.pebble_games import pebble_game
from ..graph import Graph, as_joints
from ..scenes.marked import marked
from ..words import bar_list, listing
from .graders import FUNCTION, GRAPH, NUMBER, flexible, function, number, require, simple
from .grading import Exercise, Wrong

JOINTED = Graph(
    "ab bc ca cd de ec ef fa fg ga dh hi ie",
    "abcdefghi",
    [(1, 3), (0, 10), (6, 8), (11, 11), (12, 5), (8, 1), (4, -2), (17, 11), (18, 5)],
)


def _components(answer: Any) -> None:
    right = set(analyze(JOINTED).components)
    given = [
        frozenset(as_joints(group))
        for group in (answer.split() if isinstance(answer, str) else answer)
    ]
    for group in given:
        names, picture = listing(JOINTED.induced(group).vertices), marked(JOINTED, groups=[group])
        require(any(group <= c for c in right), f"Joints {names} are not rigid together.", picture)
        require(group in right, f"Joints {names} are part of a larger component.", picture)
    if left := [edge for edge in JOINTED.edges if not any(set(edge) <= group for group in given)]:
        raise Wrong(
            f"These bars are in none of your components: {bar_list(left)}.",
            marked(JOINTED, bars=left),
        )


def canonical_color(on_u: set[int], on_v: set[int]) -> int:
    return min(on_u & on_v) if on_u & on_v else max(on_u | on_v)


def _hands() -> Iterator[tuple[Any, ...]]:
    hands = [set(colors) for size in range(4) for colors in combinations(range(3), size)]
    return ((u, v) for u in hands[1:] for v in hands if len(u & v) <= 1)


def _two_trees(answer: Any) -> None:
    require(len(answer) == 2, "Give two trees.")
    verify.ntk(gallery.wheel, answer, 2)


def _stressed_but_flexible(answer: Any) -> None:
    g = simple(answer)
    require(pebble_game(g, 1, 1).free_pebbles == 1, "It is not connected.", g)
    idle = g.minus(analyze(g).stressed).edges
    require(not idle, f"These bars are in no circuit: {bar_list(idle)}.", analyze(g))
    flexible(g)


EXERCISES = [
    Exercise(
        number(6, {0: "A single bar is rigid.", 1: "The ring as a whole can move."}),
        NUMBER,
        ["Every bar lies in exactly one component."],
        6,
        "No two of its bars are rigid together, so each is a component by itself.",
    ),
    Exercise(
        _components,
        'a list of sets of joints, such as ["abc", "cd"]',
        [
            "Start with the triangles, and see whether they hold each other.",
            "Three rigid parts pinned in a ring are rigid. Four are not.",
        ],
        ["abc", "cde", "ef", "afg", "dh", "hi", "ei"],
        "The three triangles and the bar ef make a ring of four parts, which moves like a square.",
        JOINTED,
    ),
    Exercise(
        function(canonical_color, _hands),
        FUNCTION,
        ["on_u & on_v is the set of shared colors, and on_u | on_v of all that are there."],
        canonical_color,
        "A shared color joins two trees. Without one, the highest color is one that may have a "
        "cycle.",
    ),
    Exercise(
        _two_trees,
        'two trees, such as ["ab bc", "ca ad"], or a widget in which you painted them',
        [
            "The five spokes are a spanning tree, but leave a cycle behind.",
            "Trade one spoke for one bar of the rim.",
        ],
        ["fa fb fc fd de", "ab bc cd ea fe"],
        "A wheel is (2,2)-tight, so there is such a split. Both trees span all the joints, "
        "which is why their nest stalls at once.",
        gallery.wheel,
    ),
    Exercise(
        _stressed_but_flexible,
        GRAPH,
        ["Every bar of K4 is stressed.", "Use two."],
        "ab ac ad bc bd cd de df dg ef eg fg",
        "Two circuits that share one joint turn about it. Spare bars do not travel.",
    ),
]
