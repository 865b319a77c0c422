"""Lesson 5b: an Algorithm 11 of one's own. A bar is a string of two letters."""

import random
from collections.abc import Iterator
from functools import cache
from typing import Any

from ... import crapo, gallery
from ...algorithms.laman_graphs import laman_graphs
from ...algorithms.nest import nest as nest_of
from ...graph import Graph
from ...words import bar_list, bar_name
from ..graders import FUNCTION, bar_set, function
from ..grading import Exercise
from ..readers import read_forests

Bars = list[str]


def path(forest: Bars, start: str, goal: str) -> Bars | None:
    ways: dict[str, Bars] = {start: []}
    for _ in forest:
        for bar in forest:
            for here, there in (bar[0], bar[1]), (bar[1], bar[0]):
                if here in ways and there not in ways:
                    ways[there] = [*ways[here], bar]
    return ways.get(goal)


def span(forest: Bars, bars: Bars) -> Bars:
    return [bar for bar in bars if path(forest, bar[0], bar[1]) is not None]


def nest(bars: Bars, J: Bars, K: Bars) -> list[Bars]:
    sets = [bars]
    while True:
        S = sets[-1]
        forest = J if len(sets) % 2 == 1 else K
        sets.append(span([bar for bar in forest if bar in S], S))
        if not sets[-1] or (len(sets) > 2 and sets[-1] == S):
            return sets


def place(x: str, J: Bars, K: Bars, label: dict[str, int]) -> tuple[Bars, Bars]:
    J, K = list(J), list(K)
    while True:
        for forest in J, K:
            if path(forest, x[0], x[1]) is None:
                forest.append(x)
                return J, K
        forest = J if label[x] % 2 == 0 else K
        y = min(path(forest, x[0], x[1]) or [], key=lambda bar: label[bar])
        forest.remove(y)
        forest.append(x)
        x = y


@cache
def _states() -> list[tuple[Bars, Bars, Bars]]:
    """Return bars with forests in them: some with a stall, and some with a chain of exchanges."""
    chance = random.Random(11)
    graphs = [g for v in (3, 4, 5, 6) for g in laman_graphs(v)]
    graphs += [gallery.prism, gallery.misplaced, Graph("ab bc cd bf gd fg cg ae ef eb fc")]
    starts = [crapo.greedy_start(g) for g in graphs]
    bars = gallery.crapo_fig2.edges
    starts += [crapo.greedy_start(chance.sample(bars, len(bars))) for _ in range(12)]
    starts[1:1] = [nest_of(starts[0].graph, starts[0].J[:1], starts[0].K)]  # J does not span
    starts += [nest_of(bars, "ad aj cf cg di ef ei fh", "ag ai bd bh cd cl dg ek fl hk ij")]
    return [
        ([*map(bar_name, s.graph.edges)], [*map(bar_name, s.J)], [*map(bar_name, s.K)])
        for s in starts
    ]


def _paths() -> Iterator[tuple[Any, ...]]:
    yield from ((F, *bar) for bars, J, K in _states() for F in (J, K) for bar in bars)
    yield ["kl", "jk", "ij", "hi", "gh", "fg", "ef", "de", "cd", "bc", "ab"], "a", "l"


def _spans() -> Iterator[tuple[Any, ...]]:
    return ((forest, bars) for bars, J, K in _states() for forest in (J, K))


def _waiting() -> Iterator[tuple[Any, ...]]:
    for bars, J, K in _states():
        result = nest_of(bars, J, K)
        if not result.stalled:
            labels = {bar: int(result.labels[bar]) for bar in bars}
            yield from ((x, J, K, labels) for x in bars if x not in J + K)


def _not_placed(answer: Any, x: str, J: Bars, K: Bars, label: dict[str, int]) -> str:
    forests = read_forests(answer)
    if bar_set(forests[0] + forests[1]) != bar_set([*J, *K, x]):
        return f"Between them the forests should hold the old bars and {x}, each once."
    for name, forest in zip("JK", forests, strict=True):
        if closing := Graph(forest).minus(crapo.greedy_start(forest).J).edges:
            return f"In {name}, {bar_list(closing)} closes a cycle."
    return ""


STEPS = [
    Exercise(
        function(path, _paths, lambda way: None if way is None else bar_set(way)),
        FUNCTION,
        [
            "Keep a dict `ways` from each joint reached to the bars that lead there. It starts as "
            "{start: []}.",
            "If one end of a bar is in `ways` and the other is not, the other's way is that way "
            "and the bar.",
            "Go through the forest as many times as it has bars. Then return ways.get(goal).",
        ],
        path,
        "In a forest there is at most one path, so any search finds the same one.",
    ),
    Exercise(
        function(span, _spans, bar_set, using=[path]),
        FUNCTION,
        ["Keep each bar for which path(forest, bar[0], bar[1]) is not None."],
        span,
        "A bar of the forest is its own path, so it is always kept.",
    ),
    Exercise(
        function(nest, _states, lambda sets: [*map(bar_set, sets)], using=[path, span]),
        FUNCTION,
        [
            "With S = sets[-1], the next set is span([bar for bar in forest if bar in S], S).",
            "It is J's turn while len(sets) is odd.",
            "Stop once the new set is empty, or equals S. But S₁ = S₀ is no stall, so for that "
            "ask that len(sets) > 2.",
        ],
        nest,
        "If the last set is empty the nest has run out, and otherwise it has stalled.",
    ),
    Exercise(
        function(place, _waiting, fault=_not_placed, using=[path, span, nest]),
        FUNCTION,
        [
            "In a loop: if x has no path in J, or else none in K, put it there and return J, K.",
            "Otherwise take J for an even label[x] and K for an odd one. Let y be the bar of least "
            "label on x's path there.",
            "Remove y from that forest, append x, and go on with x = y.",
        ],
        place,
        "These are steps 4 to 6 of Crapo's Algorithm 11.",
    ),
]
