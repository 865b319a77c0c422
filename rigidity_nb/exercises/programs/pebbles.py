"""Lesson 7: a pebble game of one's own. Its first step, `reach`, is exercise 7.3."""

import random
import string
from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import Any

from ... import gallery
from ...algorithms.laman_graphs import laman_graphs
from ...algorithms.pebble_games import pebble_game
from ...graph import Graph
from ...words import bar_list
from ..graders import FUNCTION, bar_set, function
from ..grading import Exercise
from ..pebbles import WINDMILL, fetch_fault, reach
from ..readers import read_bars

Arrows = list[Any]


def pebbles(arrows: Arrows, v: Any) -> int:
    return 2 - sum(tail == v for tail, head in arrows)


def fetch(arrows: Arrows, a: Any, b: Any) -> Arrows:
    ways: dict[Any, Arrows] = {a: [], b: []}
    for _ in arrows:
        for tail, head in arrows:
            if tail in ways and head not in ways:
                ways[head] = [*ways[tail], (tail, head)]
                if pebbles(arrows, head) > 0:
                    return [(y, x) if (x, y) in ways[head] else (x, y) for x, y in arrows]
    return arrows


def game(edges: Arrows) -> tuple[Arrows, Arrows]:
    arrows: Arrows = []
    rejected = []
    for a, b in edges:
        for _ in range(4):
            arrows = fetch(arrows, a, b)
        if pebbles(arrows, a) + pebbles(arrows, b) == 4:
            arrows = [*arrows, (a, b)]
        else:
            rejected.append((a, b))
    return arrows, rejected


def _positions() -> Iterator[tuple[Any, ...]]:
    for g in (g for v in (3, 4, 5, 6) for g in laman_graphs(v)):
        arrows = list(pebble_game(g.edges[:-1]).arrows)
        yield from ((arrows, a, b) for a, b in combinations(g.vertices, 2))
    names = string.ascii_lowercase  # a strip with its only pebbles at the far end
    strip = [*pairwise(names), *zip(names, names[2:], strict=False)]
    yield from ((strip, "a", "b"), (strip[::-1], "a", "b"))


def _graphs() -> Iterator[tuple[Arrows]]:
    chance = random.Random(7)
    graphs = [*gallery.atlas(5), gallery.misplaced, gallery.k33, WINDMILL, gallery.crapo_fig1e]
    return ((chance.sample(g.edges, len(g.edges)),) for g in graphs if g.edges)


def _not_the_end(answer: Any, edges: Arrows) -> str:
    arrows, rejected = map(read_bars, answer)
    right = pebble_game(edges)
    if bar_set(rejected) != bar_set(right.rejected):
        return f"It should reject {bar_list(right.rejected) or 'no edge'}."
    if bar_set(arrows) != bar_set(right.accepted):
        return "There should be one arrow for each accepted edge."
    short = [v for v in Graph(edges).vertices if pebbles(list(arrows), v) < 0]
    return f"More than two arrows leave {short[0]}." if short else ""


STEPS = [
    Exercise(
        function(
            fetch,
            _positions,
            fault=lambda got, *case: fetch_fault(list(read_bars(got)), *case),
            using=[pebbles, reach],
        ),
        FUNCTION,
        [
            "Search as in `reach`, but keep a dict `ways` from each vertex reached to the arrows "
            "that lead there. It starts as {a: [], b: []}.",
            "As soon as a new vertex has a pebble, return the arrows with those of its way turned "
            "around.",
            "If the search ends without one, return the arrows as they are.",
        ],
        fetch,
        "Turning a whole path moves one pebble from its end to its start, and changes no other "
        "count.",
    ),
    Exercise(
        function(game, _graphs, fault=_not_the_end, using=[pebbles, reach, fetch]),
        FUNCTION,
        [
            "For each edge a, b, call arrows = fetch(arrows, a, b) four times. A call too many "
            "does no harm.",
            "If the ends then hold four pebbles, add the arrow (a, b). Otherwise add the edge to "
            "the rejected ones.",
        ],
        game,
        "That is the whole (2,3) pebble game.",
    ),
]
