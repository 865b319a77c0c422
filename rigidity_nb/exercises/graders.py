"""Pieces that many graders are made of."""

import numbers
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from ..algorithms.analysis import analyze
from ..algorithms.three_trees import three_trees
from ..graph import Graph, as_graph
from ..scenes.marked import marked
from ..words import brief, count, sentence, too_many
from .grading import Unanswered, Wrong

NUMBER = "a whole number"
GRAPH = 'a graph, such as "ab bc ca", or an Explorer in which you drew one'
FUNCTION = "the function, with its last line filled in"


def require(holds: object, why: str, picture: Any = None) -> None:
    """Raise `Wrong` unless something holds."""
    if not holds:
        raise Wrong(why, picture)


def number(right: int, slips: Mapping[float, str]) -> Callable[[Any], None]:
    """Grade a number. `slips` explains the likely wrong ones."""

    def grade(answer: Any) -> None:
        if isinstance(answer, bool) or not isinstance(answer, numbers.Real):
            raise TypeError(f"{brief(answer)} is not a number.")
        way = "low" if answer < right else "high"
        require(answer == right, slips.get(answer, f"{answer} is too {way}."))  # type: ignore[call-overload]

    return grade


def simple(answer: Any, joints: int | None = None) -> Graph:
    """Read a graph with bars, none of them repeated or a loop."""
    g = as_graph(answer)
    require(g.edges, "This graph has no bars.")
    plain = len({frozenset(e) for e in g.edges if e[0] != e[1]}) == len(g.edges)
    require(plain, "Use no loop, and no bar twice.", g)
    v = len(g.vertices)
    require(joints in (None, v), f"It has {count(v, 'joint')}, and should have {joints}.", g)
    return g


def right_count(g: Graph) -> None:
    """Require 2v − 3 bars."""
    v, m = len(g.vertices), len(g.edges)
    require(m == 2 * v - 3, f"It has {count(m, 'bar')}, but 2·{v} − 3 = {2 * v - 3}.", g)


def not_overbraced(g: Graph) -> None:
    """Require that no set spans too many bars, and draw one that does."""
    if joints := three_trees(g).overbraced:
        why = too_many(joints, len(g.induced(joints).edges))
        raise Wrong(sentence(why), marked(g, groups=[joints]))


def laman(answer: Any, joints: int | None = None) -> Graph:
    """Read a Laman graph."""
    g = simple(answer, joints)
    not_overbraced(g)
    right_count(g)
    return g


def flexible(g: Graph) -> None:
    """Require a motion."""
    require(not analyze(g).rigid, "This graph is rigid.", g)


def function(
    solution: Callable[..., Any],
    cases: Callable[[], Iterable[tuple[Any, ...]]],
    same: Callable[[Any], Any] = lambda result: result,
) -> Callable[[Any], None]:
    """Grade a function on `cases`, smallest first. Results are compared after `same`."""

    def grade(answer: Any) -> None:
        if not callable(answer):
            raise TypeError("Pass the function itself, with no parentheses after its name.")
        for i, case in enumerate(cases()):
            right = solution(*case)
            try:
                got = answer(*case)
                if got is ... or (i == 0 and got is None):
                    raise Unanswered
                if same(got) == same(right):
                    continue
                outcome = f"returns {_shown(got)}"
            except Unanswered:
                raise
            except Exception as error:  # the learner's code may raise anything
                outcome = f"fails with {type(error).__name__}: {error}"
            picture = next((x for x in case if isinstance(x, Graph)), None)
            raise Wrong(
                f"The smallest case that goes wrong is ({', '.join(map(_shown, case))}). "
                f"Your function {outcome}; the right result is {_shown(right)}.",
                picture,
            )

    return grade


def bar_set(bars: Any) -> list[list[str]]:
    """Make bars comparable, whatever their order and direction."""
    return sorted(sorted(map(str, edge)) for edge in as_graph(bars).edges)


def _shown(x: Any) -> str:
    if isinstance(x, Graph):
        return "the graph " + (" ".join(map("".join, bar_set(x))) or "with no bars")
    if isinstance(x, set | frozenset):
        return "{" + ", ".join(sorted(map(repr, x))) + "}"
    return repr(x)[:200]
