"""Practice problems without end, each made from a seed."""

import random
import string
from dataclasses import replace
from itertools import combinations
from typing import Any

from .. import verify
from ..algorithms.analysis import analyze
from ..algorithms.henneberg import henneberg_sequence
from ..algorithms.laman_graphs import random_laman
from ..algorithms.three_trees import three_trees
from ..arguments import one_of, whole_number
from ..crapo.single_steps import greedy_start
from ..graph import Graph
from ..scenes.layout import drawn
from ..scenes.marked import marked
from ..words import bar_list, bar_name, sentence, too_many
from .graders import require
from .grading import Exercise
from .henneberg import MOVES, sequence_for
from .nests import labels_for
from .trees import TREES


def practice(kind: str, seed: int, joints: int = 7) -> Exercise:
    """Make a problem on a random graph with 6 to 12 joints. The same seed gives the same problem.

    `kind` is ``"rigid"``, ``"overbraced"``, ``"henneberg"``, ``"trees"`` or ``"labels"``. A
    notebook shows the problem with its picture, and ``problem.check(answer)`` grades an answer.

    >>> problem = practice("rigid", seed=1)
    >>> problem
    Is this framework rigid?
    >>> problem.check(problem.solution).right
    True
    """
    make = KINDS[one_of("kind", kind, KINDS)]
    chance = random.Random(f"{kind} {whole_number('seed', seed, 0)}")
    return make(whole_number("joints", joints, 6, 12), chance)


def _graph(n: int, chance: random.Random, rigid: bool = True) -> Graph:
    """Return a graph with 2n − 3 bars. In a flexible one, a bar has moved to a wrong place."""
    name = string.ascii_lowercase[:n]
    while True:
        edges = list(random_laman(n, chance.randrange(2**32)).ends)
        if not rigid:
            taken = set(map(frozenset, edges))
            edges[0] = chance.choice([p for p in combinations(range(n), 2) if {*p} not in taken])
        g = Graph(sorted((name[min(e)], name[max(e)]) for e in edges), name)
        if analyze(g).rigid == rigid and all(len(g.neighbors(v)) > 1 for v in name):
            return drawn(g)


def _text(bars: Any) -> str:
    return " ".join(map(bar_name, bars))


def _crowding(g: Graph) -> str:
    joints = three_trees(g).overbraced
    return sentence(too_many(joints, len(g.induced(joints).edges)))


def _rigid(n: int, chance: random.Random) -> Exercise:
    g = _graph(n, chance, rigid := chance.random() < 0.5)
    sequence = henneberg_sequence(g)
    why = (
        _crowding(g)
        if not sequence.start
        else (f"Start with {bar_name(sequence.start)}; {'; '.join(map(repr, sequence.moves))}.")
    )

    def grade(answer: Any) -> None:
        said = {"yes": True, "no": False}.get(answer.lower()) if isinstance(answer, str) else answer
        if not isinstance(said, bool):
            raise TypeError("It is a question of yes or no.")
        require(said == rigid, why, sequence)

    hints = [f"It has 2·{n} − 3 bars. Are they in the right places?", "Try to take it apart."]
    return Exercise(grade, "True or False", hints, rigid, why, g, "Is this framework rigid?")


def _overbraced(n: int, chance: random.Random) -> Exercise:
    g = _graph(n, chance, rigid=False)
    return Exercise(
        lambda joints: verify.overbraced(g, joints),
        'a set of joints, such as "abc"',
        ["Leave out any joint that has two bars or fewer to the rest, and repeat."],
        "".join(three_trees(g).overbraced),
        _crowding(g),
        g,
        "Find an overbraced set of joints.",
    )


def _henneberg(n: int, chance: random.Random) -> Exercise:
    g = _graph(n, chance)
    sequence = henneberg_sequence(g)
    moves = [
        (m.vertex, "".join(map(str, m.neighbors)), *([bar_name(m.removed)] if m.removed else []))
        for m in sequence.moves
    ]
    return Exercise(
        sequence_for(g),
        MOVES,
        ["Work backward, from a joint with two or three bars."],
        (_text([sequence.start]), moves),
        "Each move names its new joint, that joint's neighbors, and any bar that it splits.",
        g,
        "Give a Henneberg sequence for this graph.",
    )


def _trees(n: int, chance: random.Random) -> Exercise:
    g = _graph(n, chance)
    return Exercise(
        lambda trees: verify.three_trees(g, trees),
        TREES,
        ["Choose a spanning tree that leaves no cycle among the other bars."],
        [_text(tree.edges) or "".join(tree.vertices) for tree in three_trees(g).trees],
        "Every joint is in exactly two of these trees.",
        g,
        "Share out the bars among three trees, with two at every joint.",
    )


def _labels(n: int, chance: random.Random) -> Exercise:
    g = _graph(n, chance)
    right = greedy_start(Graph(chance.sample(g.edges, len(g.edges)), g.vertices, g.positions))
    J, K = (sorted(forest, key=g.edges.index) for forest in (right.J, right.K))
    problem = Exercise(
        labels_for(right),
        'a label for each bar, such as {"ab": 1, "bc": 1, "ca": 2}',
        ["J spans, so S₁ is everything.", "S₂ holds the bars whose ends K connects."],
        {bar_name(edge): right.labels[edge] for edge in g.edges},
        repr(right),
        g,
        f"Give every bar's label in the nest of J = {bar_list(J, 30)} and K = {bar_list(K, 30)}.",
    )
    return replace(problem, picture=marked(g, trees={"J": J, "K": K}))


KINDS = {
    "rigid": _rigid,
    "overbraced": _overbraced,
    "henneberg": _henneberg,
    "trees": _trees,
    "labels": _labels,
}
