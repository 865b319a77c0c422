"""Is the distance between two joints fixed? (Crapo, Algorithm 14)."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..graph import Edge, GraphLike, Joint, Positions, as_graph, named
from ..words import bar_name, brief, count
from .base import Result
from .forests import TwoForests
from .matrices import Array
from .rank import rank_check, typical_position
from .three_trees import Tree


@dataclass(frozen=True, repr=False)
class Implicit(Result):
    """Whether `pair` is `implicit`.

    If it is, `circuit` is a minimal dependent set of bars that ends with the pair, and `trees`
    are its two spanning trees. If not, `motion` is a flex at `positions` that stretches the pair.
    """

    pair: Edge
    implicit: bool
    circuit: tuple[Edge, ...]
    trees: tuple[Tree, ...]

    def __bool__(self) -> bool:
        return self.implicit

    def __repr__(self) -> str:
        name = bar_name(self.pair)
        if not self.implicit:
            return f"{name} is not implicit: a motion changes its length."
        return (
            f"{name} is implicit: it closes a circuit with {count(len(self.circuit) - 1, 'bar')}."
        )

    @cached_property
    def positions(self) -> Positions:
        """A position at which the graph has its generic rank, with the pair and without."""
        return typical_position(self.graph, self.graph.plus([self.pair]))

    @cached_property
    def motion(self) -> Array | None:
        """The velocities, as in `rank_check`'s flexes; None if the pair is implicit."""
        if self.implicit:
            return None
        row = rank_check(self.graph.plus([self.pair]), self.positions).matrix[-1]
        flexes = rank_check(self.graph, self.positions).flexes
        best = max(flexes, key=lambda flex: abs(row @ flex))
        motion: Array = best * np.sign(row @ best)
        return motion


def is_implicit(g: GraphLike, a: Joint, b: Joint) -> Implicit:
    """Decide whether the bars of `g` fix the distance between joints `a` and `b`.

    >>> is_implicit("ab bc cd da ac", "b", "d")
    bd is implicit: it closes a circuit with 5 bars.
    >>> is_implicit("ab bc cd da", "b", "d")
    bd is not implicit: a motion changes its length.
    """
    g = as_graph(g)
    pair = g.index(a), g.index(b)
    if a == b:
        raise ValueError(f"Both ends are joint {brief(a)}. Give two different joints.")
    forests = TwoForests()
    for ends in g.ends:  # part A: a redundant bar is dropped as soon as it is offered
        forests.add(*ends)
    if forests.add(*pair):  # part B
        return Implicit(g, (a, b), False, (), ())

    def bars(edges: list[int]) -> tuple[Edge, ...]:
        return tuple((g.vertices[u], g.vertices[v]) for u, v in (forests.ends[e] for e in edges))

    in_J, in_K = forests.circuit
    joints = named(g, forests.blocked)
    trees = Tree(joints, bars(in_J)), Tree(joints, bars(in_K))
    return Implicit(g, (a, b), True, bars(sorted(in_J + in_K)), trees)
