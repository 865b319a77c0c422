"""The exercises of lesson 5b."""

from collections.abc import Iterator
from typing import Any

from .. import crapo, gallery
from ..algorithms.laman_graphs import laman_graphs
from ..algorithms.nest import Nest, nest
from ..graph import Graph, as_edges
from ..words import bar_list, bar_name, indexed
from .graders import FUNCTION, NUMBER, bar_set, function, number, require
from .grading import Exercise, Wrong

FORESTS = 'two forests, such as ("ab bc", "ca"), or a widget in which you painted them'


def labels_for(right: Nest) -> Any:
    """Grade the labels of a nest, given as a dict by bar."""

    def grade(answer: Any) -> None:
        given = {frozenset(as_edges([bar])[0]): label for bar, label in dict(answer).items()}
        for edge, label in sorted(right.labels.items(), key=lambda item: item[1]):
            name, got = bar_name(edge), given.pop(frozenset(edge), None)
            require(got is not None, f"Bar {name} has no label.")
            if got != label:
                i = got + 1 if got < label else label + 1
                where = "is also" if got < label else "is not"
                raise Wrong(f"Bar {name} {where} in {indexed('S', max(0, int(i)))}.", right)
        require(not given, "There is a label for a bar that the graph lacks.")

    return grade


def _all_placed(g: Graph, answer: Any) -> Nest:
    J, K = answer
    result = nest(g, J, K)
    left = g.minus(result.J + result.K).edges
    require(not left, f"In neither forest: {bar_list(left)}.", result)
    return result


def _deep(answer: Any) -> None:
    result = _all_placed(gallery.truss, answer)
    require(len(result.sets) >= 6, f"This nest has only {len(result.sets)} sets.", result)


def next_set(g: Graph, S: list[Any], forest: list[Any]) -> Any:
    return crapo.span(g, [bar for bar in forest if bar in S]).edges


def _steps() -> Iterator[tuple[Any, ...]]:
    for g in (*laman_graphs(3), *laman_graphs(4), *laman_graphs(5), *laman_graphs(6)):
        start = crapo.greedy_start(g)
        yield from ((g, [*S], [*(start.K if i % 2 else start.J)]) for i, S in enumerate(start.sets))


EXERCISES = [
    Exercise(
        number(
            3,
            {
                5: "The label must fall, or the chain would never end.",
                2: "The bar comes out of J, so its label is odd.",
            },
        ),
        NUMBER,
        [
            "An even label sends the bar into J.",
            "The least label on its cycle is always one less than its own.",
        ],
        3,
        "It enters J and pushes out a bar with label 3, which goes on to K.",
    ),
    Exercise(
        labels_for(nest(gallery.prism, "ab bc ad de ef", "ca be cf fd")),
        'a label for each bar, such as {"ab": 1, "bc": 1, "ca": 2}',
        [
            "J spans, so S₁ is everything. K has two pieces: a, c, d, f and b, e.",
            "S₂ holds the bars inside those pieces. Which of them belong to J?",
        ],
        {"ab": 1, "bc": 1, "ca": 2, "ad": 3, "be": 2, "cf": 2, "de": 1, "fd": 2, "ef": 1},
        "S₂ is K and the bar ad, whose ends K connects. S₃ is ad alone.",
        gallery.prism,
    ),
    Exercise(
        lambda forests: _all_placed(gallery.k33, forests),
        FORESTS,
        [
            "Bar cf has label 2, so it enters J.",
            "Its cycle in J is cd, ad, af. Push one of these out, and put it in K.",
        ],
        ("ad ae af bd cf", "be bf ce cd"),
        "One exchange is enough: cf goes in for cd, which closes no cycle in K.",
        gallery.k33,
    ),
    Exercise(
        function(next_set, _steps, bar_set),
        FUNCTION,
        ["First keep the bars of the forest that lie in S.", "Then take crapo.span(g, ...).edges."],
        next_set,
        "Only the forest's bars inside S count. That is what makes the sets shrink.",
    ),
    Exercise(
        _deep,
        FORESTS,
        [
            "A deep nest loses one joint at a time.",
            "Let J span. Then let K connect all joints but one, J all but one of those, and so on.",
        ],
        ("ae bc cd eb fc gd", "ab bf cg ef fg"),
        "This nest has seven sets, the most that seven joints allow: the ranks are 6, 6, 5, 4, "
        "3, 2, 1.",
        gallery.truss,
    ),
]
