"""The nest of two forests (Crapo, section 5)."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ..graph import Edge, Graph, GraphLike, as_graph, find_edges
from ..words import bar_list, bar_name, indexed
from .base import Ends, Result
from .spans import Forest, Pieces


def nested_sets(
    E: Iterable[int], J: set[int], K: set[int], ends: Ends
) -> tuple[list[list[int]], bool]:
    """Return S0 ⊇ S1 ⊇ ..., and whether they stalled instead of running out."""
    growing = GrowingNest(ends)
    stall = growing.update(set(E), J, K)
    return growing.sets(), bool(stall)


def labels_of(S: list[list[int]], stalled: bool) -> dict[int, float]:
    """Label each edge with the number of the last set that holds it."""
    labels: dict[int, float] = {}
    for i, edges in enumerate(S):
        labels.update(dict.fromkeys(edges, math.inf if stalled and i == len(S) - 1 else i))
    return labels


class GrowingNest:
    """S1 = ⟨J ∩ S0⟩, S2 = ⟨K ∩ S1⟩, and so on by turns, kept up while edges are placed.

    An exchange swaps two edges inside a piece of one set, and joins two pieces of the next. So
    pieces only merge and labels only rise, and each edge need only be asked if it can rise further.
    """

    def __init__(self, ends: Ends) -> None:
        self.ends = ends
        self.labels: dict[int, float] = {}
        self.layers: list[list[int]] = []  # layers[i]: the edges with label i
        self.pieces: list[Pieces] = []  # pieces[i]: those that J or K makes inside Si

    def update(self, E: set[int], J: set[int], K: set[int]) -> list[int]:
        """Raise the labels as far as they go. Return the set where the nest stalls, if it does."""
        ends, layers = self.ends, self.layers
        rising, i = list(E - self.labels.keys()), 0
        while rising or i < len(layers):
            if i == len(layers):
                layers.append([])
                self.pieces.append(Pieces())
            # The forest spans its own edges, so any of them that has label i is new there.
            forest, pieces, layer = K if i % 2 else J, self.pieces[i], layers[i]
            if rising or not forest.isdisjoint(layer):
                layer += rising
                rising = [e for e in layer if e in forest]
                others = [e for e in layer if e not in forest]
                for e in rising:
                    pieces.join(*ends[e])
                layer.clear()
                find = pieces.find
                for e in others:
                    a, b = ends[e]
                    (rising if find(a) == find(b) else layer).append(e)
                self.labels.update(dict.fromkeys(layer, i))
            if i >= 1 and not layer:  # S1 = S0 only says that J spans
                stall = sorted([*rising, *(e for deeper in layers[i + 1 :] for e in deeper)])
                layers[i:] = [stall]
                return stall
            i += 1
        return []

    def sets(self) -> list[list[int]]:
        """Return S0 ⊇ S1 ⊇ ...."""
        layers = self.layers
        return [sorted(e for layer in layers[i:] for e in layer) for i in range(len(layers))]


class Labels(Mapping[Edge, float]):
    """Labels by bar. ``labels["a", "b"]``, ``labels["b", "a"]`` and ``labels["ab"]`` all work."""

    def __init__(self, labels: dict[Edge, float]) -> None:
        self._labels = labels

    def __getitem__(self, edge: Any) -> float:
        pair: Any = tuple(edge) if isinstance(edge, Iterable) else ()
        for key in (pair, pair[::-1]):
            if key in self._labels:
                return self._labels[key]
        raise KeyError(edge)

    def __iter__(self) -> Iterator[Edge]:
        return iter(self._labels)

    def __len__(self) -> int:
        return len(self._labels)

    def __repr__(self) -> str:
        return "{" + ", ".join(f"{bar_name(e)}: {i}" for e, i in self.items()) + "}"


@dataclass(frozen=True, repr=False)
class Nest(Result):
    """The `sets` of the nest of `J` and `K`, every bar's label, and whether it `stalled`."""

    J: tuple[Edge, ...]
    K: tuple[Edge, ...]
    sets: tuple[tuple[Edge, ...], ...]
    labels: Labels
    stalled: bool

    def __repr__(self) -> str:
        if not self.sets:
            return "An empty nest: the graph has no bars."
        sizes = ", ".join(str(len(S)) for S in self.sets)
        end = f"it stalls at {indexed('S', len(self.sets) - 1)}" if self.stalled else "it runs out"
        return f"A nest with sets of {sizes} bars; {end}."


def nest(g: GraphLike, J: GraphLike, K: GraphLike) -> Nest:
    """Compute the nest of two forests J and K of `g` that share no bar.

    S0 is every bar. S1 is what J spans, S2 is what the bars of K in S1 span, and so on by turns.

    >>> triangle = nest("ab bc ca", J="ab bc", K="ca")
    >>> triangle
    A nest with sets of 3, 3, 1 bars; it runs out.
    >>> triangle.labels
    {ab: 1, bc: 1, ca: 2}
    """
    g = as_graph(g)
    in_J, in_K = read_forests(g, J, K)
    S, stalled = nested_sets(range(len(g.edges)), set(in_J), set(in_K), g.ends)
    J_bars, K_bars, *sets = (tuple(g.edges[e] for e in edges) for edges in (in_J, in_K, *S))
    labels = Labels({g.edges[e]: i for e, i in labels_of(S, stalled).items()})
    return Nest(g, J_bars, K_bars, tuple(sets), labels, stalled)


def read_forests(g: Graph, J: GraphLike, K: GraphLike) -> tuple[list[int], list[int]]:
    """Return the places of J's and K's bars in `g`, after checking that they are forests."""
    in_J = _forest(g, "J", J, [])
    return in_J, _forest(g, "K", K, in_J)


def _forest(g: Graph, name: str, bars: GraphLike, taken: list[int]) -> list[int]:
    try:
        edges = find_edges(g, bars, taken)
    except ValueError as error:
        raise ValueError(f"In {name}: {error} J and K are forests that share no bar.") from None
    forest = Forest(g.ends)
    for e in edges:
        path = forest.path(*g.ends[e])
        if path is not None:
            cycle = bar_list(g.edges[i] for i in [*path, e])
            raise ValueError(f"{name} holds the cycle {cycle}. Take one of these bars out of it.")
        forest.add(e)
    return edges
