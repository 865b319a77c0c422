"""Other ways to trees: from a Henneberg sequence, by listing, and for rigid graphs (Crapo)."""

from collections.abc import Iterable, Iterator
from itertools import combinations, product

from ..graph import Edge, Graph, GraphLike, Joint, StableSet, as_edges, as_graph, named
from .base import full_rank
from .forests import TwoForests
from .henneberg import Move
from .nest import labels_of, nested_sets
from .spans import Pieces
from .three_trees import Tree, trees_of

MOST_JOINTS = 8


def algorithm_12(start: Edge, moves: Iterable[Move]) -> tuple[Tree, ...]:
    """Turn a Henneberg sequence into a 3T2 whose first tree spans.

    >>> from rigidity_nb import henneberg_sequence
    >>> sequence = henneberg_sequence("ab bc ca")
    >>> algorithm_12(sequence.start, sequence.moves)
    (tree(ab ca), tree(a), tree(cb))
    """
    ((a, b),) = as_edges([start])
    T: list[dict[frozenset[Joint], Edge]] = [{frozenset((a, b)): (a, b)}, {}, {}]  # step 1
    other = {a: 1, b: 2}  # every vertex is in T[0], and in one other tree
    for move in moves:
        q = move.vertex
        if move.removed is None:  # step 3
            a, b = move.neighbors
            other[q] = other[b]
            homes = {a: 0, b: other[b]}
        else:  # step 4
            a, b = move.removed
            (c,) = (v for v in move.neighbors if v not in (a, b))
            i = next(i for i in range(3) if T[i].pop(frozenset((a, b)), None))
            other[q] = i or other[c]
            homes = {a: i, b: i, c: 0 if i else other[c]}
        for v, i in homes.items():
            T[i][frozenset((q, v))] = q, v
    return tuple(
        Tree(StableSet(v for v in other if i in (0, other[v])), tuple(T[i].values()))
        for i in range(3)
    )


def all_3t2(g: GraphLike) -> list[tuple[Tree, ...]]:
    """List the 3T2 structures of a graph with up to 8 joints, proper or not, each once.

    >>> len(all_3t2("ab bc ca"))
    4
    """
    g = as_graph(g)
    n = len(g.vertices)
    if n > MOST_JOINTS:
        raise ValueError(
            f"Listing stops at {MOST_JOINTS} joints, and this graph has {n:,}. "
            "three_trees(g) finds one proper 3T2 at any size."
        )
    if len(g.edges) != 2 * n - 3:
        return []
    found = {}
    for missing in product(range(3), repeat=n):  # the one tree that each vertex is not in
        spans = [[v for v in range(n) if missing[v] != i] for i in range(3)]
        if not all(spans) or list(dict.fromkeys(missing)) != list(range(len(set(missing)))):
            continue  # a tree is empty, or these are earlier trees in another order
        choices = [[i for i in range(3) if i not in (missing[a], missing[b])] for a, b in g.ends]
        for homes in product(*choices):
            if all(homes.count(i) == len(spans[i]) - 1 for i in range(3)):
                parts = [[e for e, home in enumerate(homes) if home == i] for i in range(3)]
                if all(_is_forest(g, part) for part in parts):
                    key = tuple(sorted(map(tuple, parts)))
                    bars = (tuple(g.edges[e] for e in part) for part in parts)
                    found[key] = tuple(map(Tree, (named(g, span) for span in spans), bars))
    return list(found.values())


def _is_forest(g: Graph, edges: list[int]) -> bool:
    pieces = Pieces()
    return all(pieces.join(*g.ends[e]) for e in edges)


def connected_cover(g: GraphLike) -> tuple[Graph, ...]:
    """Theorem 7: split a rigid graph into three connected subgraphs, two at every joint.

    >>> [len(part.edges) for part in connected_cover("ab ac ad bc bd cd")]
    [3, 3, 0]
    """
    g = as_graph(g)
    held = TwoForests()
    kept = [e for e, ends in enumerate(g.ends) if held.add(*ends)]
    if len(g.vertices) < 2 or len(kept) < full_rank(len(g.vertices)):
        raise ValueError("Theorem 7 is about rigid graphs with two or more joints. Add bars.")
    core = TwoForests([g.ends[e] for e in kept])
    for x in core.greedy():  # so that J spans
        core.place(x)
    J, K = ({kept[x] for x in forest.edges} for forest in (core.J, core.K))
    label = labels_of(*nested_sets(range(len(g.edges)), J, K, g.ends))
    # An extra edge joins the forest whose parity its label has, so the nest does not change.
    even = [edge for e, edge in enumerate(g.edges) if label[e] % 2 == 0]
    odd = [edge for e, edge in enumerate(g.edges) if label[e] % 2 != 0]
    halves = (Graph(even, g.vertices).induced(tree.vertices) for tree in trees_of(g, K))
    return Graph(odd, g.vertices), *halves


def two_spanning_trees(g: GraphLike) -> tuple[Tree, ...]:
    """Split a graph into two spanning trees. Return () if that cannot be done.

    >>> two_spanning_trees("ab ab")
    (tree(ab), tree(ab))
    """
    g = as_graph(g)
    forests = TwoForests(g.ends)
    if len(g.edges) != 2 * len(g.vertices) - 2:
        return ()
    for x in forests.greedy():
        if x in forests.nest():  # both forests span its ends from within: there is no room
            return ()
        forests.place(x)
    return trees_of(g, forests.J.edges) + trees_of(g, forests.K.edges)


def lovasz_yemini(g: GraphLike, bars_only: bool = False) -> Iterator[Edge]:
    """Yield each pair of joints whose addition does not give two spanning trees.

    A graph with a bar is isostatic just when there is none. With `bars_only` the pairs are the
    graph's own bars, which is Recski's test.

    >>> list(lovasz_yemini("ab bc ca"))
    []
    """
    g = as_graph(g)
    pairs = g.edges if bars_only else combinations(g.vertices, 2)
    return (pair for pair in pairs if not two_spanning_trees(g.plus([pair])))
