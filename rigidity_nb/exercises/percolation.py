"""The exercises of lesson 10."""

from collections.abc import Iterator
from itertools import combinations
from typing import Any

from .. import gallery
from ..algorithms.analysis import analyze
from ..algorithms.percolation import percolate
from ..arguments import whole_number
from ..graph import Graph, as_edges
from ..words import bar_name
from .graders import FUNCTION, NUMBER, function, number, require
from .grading import Exercise

BRIDGE = Graph(
    "ab bc cd da ac bd ce cf ef eg fg de bh ch",
    "abcdefgh",
    [(0, 0), (5, 0), (5, 5), (0, 5), (1, 10), (7, 9), (4, 14), (10, 2)],
)


def _holds(g: Graph, a: Any, b: Any) -> bool:
    return any(a in part and b in part for part in analyze(g).components)


def _cutting(answer: Any) -> None:
    given = set(map(frozenset, as_edges(answer)))
    BRIDGE.minus(given)
    for edge in BRIDGE.edges:
        rest = BRIDGE.minus([edge])
        cuts = not _holds(rest, "a", "g")
        why = f"Without {bar_name(edge)}, a and g are {'not' if cuts else 'still'} held together."
        require(cuts == (frozenset(edge) in given), why, analyze(rest))


def cutting_bars(g: Graph, a: str, b: str) -> list[Any]:
    def held(h: Graph) -> bool:
        return analyze(h.plus([(a, b)])).rank == analyze(h).rank

    return [bar for bar in g.edges if held(g) and not held(g.minus([bar]))]


def _pairs() -> Iterator[tuple[Any, ...]]:
    return ((g, *pair) for g in gallery.atlas(5) for pair in combinations(g.vertices, 2))


def _early(seed: Any) -> None:
    result = percolate(6, seed=whole_number("seed", seed, 0))
    require((result.threshold or 1) < 0.55, repr(result), result.graph)


EXERCISES = [
    Exercise(
        number(
            50,
            {
                0.5: "Give it in percent.",
                67: "That is for six bonds at a site. Here there are eight.",
                25: "Each bond has two ends, so there are four bonds for each site.",
            },
        ),
        NUMBER,
        ["Each bond is shared by two sites.", "Solve 4p = 2."],
        50,
        "There are 4 bonds for each site, and each site has 2 degrees of freedom.",
    ),
    Exercise(
        _cutting,
        'a set of bars, such as "ab bc"',
        [
            "A bar in a circuit of real bars has a stand-in, so it cannot be cutting.",
            "Nor can a bar that carries none of the load.",
        ],
        "ce cf ef eg fg de",
        "The braced square is in the backbone but stressed, and bh and ch are a dead end.",
        BRIDGE,
    ),
    Exercise(
        function(cutting_bars, _pairs, lambda bars: sorted(map(sorted, bars))),
        FUNCTION,
        [
            "Use is_implicit(g, a, b), and again without each bar.",
            "If the pair is not held to begin with, there is nothing to cut.",
        ],
        cutting_bars,
        "This takes a whole test for each bar. The package gets them all from the circuits.",
    ),
    Exercise(
        _early,
        "a seed, which is a whole number",
        [
            "Loop over seeds, and look at percolate(6, seed=seed).threshold.",
            "A few hundred seeds will do.",
        ],
        19,
        "A small lattice can be lucky. The threshold is sharp only for large ones.",
    ),
]
