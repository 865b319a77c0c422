"""The exercises of lesson 7."""

from collections import Counter
from collections.abc import Iterator
from itertools import product
from typing import Any

from .. import gallery
from ..algorithms.pebble_games import pebble_game
from ..graph import Graph, as_edges, as_graph
from ..scenes.marked import marked
from ..words import bar_list, count
from .graders import FUNCTION, GRAPH, NUMBER, function, number, require
from .grading import Exercise


def verdict_is(verdict: str, k: int, l: int, answer: Any) -> Graph:
    """Read a graph, and require its verdict."""
    g = as_graph(answer)
    require(g.edges, "This graph has no edges.")
    result = pebble_game(g, k, l)
    require(result.verdict == verdict, repr(result), result if k <= 4 else g)
    return g


def _pebbles_on_a_and_b(answer: Any) -> None:
    g, arrows = gallery.prism, as_edges(answer)
    left = g.minus(arrows).edges
    require(not left, f"These edges have no direction yet: {bar_list(left)}.", marked(g, bars=left))
    leaving = Counter(tail for tail, _ in arrows)
    for v in g.vertices:
        picture = marked(g, bars=[arrow for arrow in arrows if arrow[0] == v])
        why = f"{count(leaving[v], 'arrow')} out of {v}"
        require(leaving[v] <= 2, f"{why}, which has only two pebbles to cover them.", picture)
        require(leaving[v] == 2 or v in ("a", "b"), f"{why}, so a pebble stays there.", picture)


def reach(arrows: list[tuple[str, str]], start: str) -> set[str]:
    found = {start}
    while new := {head for tail, head in arrows if tail in found} - found:
        found |= new
    return found


def _directed_graphs() -> Iterator[tuple[Any, ...]]:
    for g in (g for g in gallery.atlas(4) if g.edges):
        for turns in product((1, -1), repeat=len(g.edges)):
            arrows = [edge[::turn] for edge, turn in zip(g.edges, turns, strict=True)]
            yield from ((arrows, start) for start in g.vertices)


def _smallest_tight(answer: Any) -> None:
    g = verdict_is("well-constrained", 3, 5, answer)
    v = len(g.vertices)
    require(v >= 3, "It is tight, but should have three or more vertices.", g)
    require(v == 5, f"It is tight, but there is one with fewer than {v} vertices.", g)


EXERCISES = [
    Exercise(
        number(6, {9: "That is how many are accepted.", 3: "That is how many pebbles are left."}),
        NUMBER,
        ["K6 has 15 edges, and is rigid.", "Of the 12 pebbles, 3 are left at the end."],
        6,
        "Nine edges take a pebble each, and the other 15 − 9 = 6 are rejected, whatever the order.",
    ),
    Exercise(
        lambda answer: verdict_is("other", 1, 1, answer),
        GRAPH,
        [
            "Under (1,1), an edge is rejected when it closes a cycle.",
            "One pebble stays in each connected piece.",
        ],
        "ab bc ca de",
        "It takes a cycle, for the rejected edge, and a second piece, for the extra pebble.",
    ),
    Exercise(
        function(reach, _directed_graphs, set),
        FUNCTION,
        [
            "Start with found = {start}, and add the heads of the arrows whose tails are in it.",
            "Repeat until nothing new turns up.",
        ],
        reach,
        "When a search fails, this set is the witness: no arrow leaves it.",
    ),
    Exercise(
        _pebbles_on_a_and_b,
        'nine arrows, such as "ab cb ...", each written from tail to head',
        [
            "Each of c, d, e, f needs exactly two arrows out.",
            "Every edge at a or b, other than ab, must point at them.",
        ],
        "ab cb ca da eb fc de fd ef",
        "In a tight graph the l pebbles can be brought to the ends of any edge.",
        gallery.prism,
    ),
    Exercise(
        _smallest_tight,
        GRAPH,
        [
            "Two vertices may span 3·2 − 5 = 1 edge, so there are no parallel edges.",
            "When does v(v − 1)/2 first reach 3v − 5 again?",
        ],
        "ab ac ad ae bc bd be cd ce de",
        "On 3 and 4 vertices even the complete graph is an edge short. K5 has 10 = 3·5 − 5.",
    ),
]
