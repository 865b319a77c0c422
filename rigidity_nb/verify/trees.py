"""Checkers of trees, circuits and nests."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations
from typing import Any

from ..graph import Graph, GraphLike, Joint, as_edges, as_graph, as_part
from ..words import count, listing
from .common import has_cycle, need, part_of, pieces_of, same_bars


def three_trees(g: GraphLike, trees: Sequence[Any]) -> bool:
    """Check a proper 3T2. A tree is a `Tree`, its bars, or a lone joint.

    >>> three_trees("ab bc ca", ["ab bc", "ca", "b"])
    True
    """
    trees = getattr(trees, "trees", trees)
    need(len(trees) == 3, f"There must be three trees, not {len(trees)}.")
    return ntk(g, trees, 2) and proper(g, trees)


def ntk(g: GraphLike, trees: Sequence[Any], k: int) -> bool:
    """Check that the bars are shared out among `trees`, with exactly `k` trees at every joint.

    >>> ntk("ab bc ca", ["ab", "bc", "ca"], 2)
    True
    """
    g = as_graph(g)
    parts = [as_part(g, tree) for tree in trees]
    for i, tree in enumerate(parts, start=1):
        need(not has_cycle(tree), f"Tree {i} has a cycle.", bars=tree.edges)
    return _partition(g, parts, k)


def proper(g: GraphLike, trees: Sequence[Any]) -> bool:
    """Check that of `trees`, two at every joint, no two span the same two or more joints.

    >>> proper("ab bc ca", ["ab bc", "ca", "b"])
    True
    """
    g = as_graph(g)
    parts = [as_part(g, tree) for tree in trees]
    _partition(g, parts, 2)  # with more trees at a joint, "proper" means something else
    for (i, first), (j, second) in combinations(enumerate(parts, start=1), 2):
        twice = _spanned_twice(first, second)
        why = f"It is not proper: trees {i} and {j} both span joints {listing(twice)}."
        need(not twice, why, twice)
    return True


def cover(g: GraphLike, parts: Sequence[Any]) -> bool:
    """Check three connected subgraphs that prove `g` rigid: a proper 3T2 but for its cycles.

    >>> cover("ab ac ad bc bd cd", ["ab ac ad", "bc cd bd", "a"])
    True
    """
    g = as_graph(g)
    need(len(parts) == 3, f"There must be three subgraphs, not {len(parts)}.")
    return proper(g, parts)


def circuit(g: GraphLike, trees: Sequence[Any]) -> bool:
    """Check that two trees show `g` to be a circuit: a proper 2T2.

    >>> circuit("ab ac ad bc bd cd", ["ab bc cd", "ca ad db"])
    True
    """
    g = as_graph(g)
    need(len(trees) == 2, f"There must be two trees, not {len(trees)}.")
    ntk(g, trees, 2)
    first, second = (as_part(g, tree) for tree in trees)
    for edge in first.edges:  # a smaller set that both span would survive one of these cuts
        twice = _spanned_twice(first.minus([edge]), second)
        need(not twice, f"It is not minimal: both trees span joints {listing(twice)}.", twice)
    return need(bool(g.edges), "A circuit has bars.")


def nest(g: GraphLike, J: GraphLike, K: GraphLike, sets: Sequence[GraphLike]) -> bool:
    """Check that `sets` are the nest of J and K, up to its end or its stall.

    >>> nest("ab bc ca", "ab bc", "ca", ["ab bc ca", "ab bc ca", "ca"])
    True
    """
    g = as_graph(g)
    S, forests = list(g.edges), [as_edges(J), as_edges(K)]
    for i, given in enumerate(sets):
        need(bool(S), f"The nest has ended before S{i}.")
        same_bars(Graph(S), as_edges(given), f"the bars given as S{i}")
        inside = set(map(frozenset, S))
        pieces = pieces_of(g.vertices, [e for e in forests[i % 2] if frozenset(e) in inside])
        piece_of = {v: k for k, piece in enumerate(pieces) for v in piece}
        inner = [(a, b) for a, b in S if piece_of[a] == piece_of[b]]
        S = [] if i >= 1 and inner == S else inner
    return need(not S, f"The nest goes on with S{len(sets)}.", bars=S)


def _partition(g: Graph, trees: Sequence[Graph], k: int) -> bool:
    """Check that the parts are connected, share out the bars, and meet every joint k times."""
    same_bars(g, [e for tree in trees for e in tree.edges], "the trees")
    for i, tree in enumerate(trees, start=1):
        part_of(g, tree.vertices)
        need(bool(tree.vertices), f"Tree {i} is empty. A tree has at least one joint.")
        whole = len(pieces_of(tree.vertices, tree.edges)) == 1
        need(whole, f"Tree {i} is not connected.", tree.vertices, tree.edges)
    times = Counter(v for tree in trees for v in tree.vertices)
    for v in g.vertices:
        need(times[v] == k, f"Joint {v} is in {count(times[v], 'tree')}, not {k}.", [v])
    return True


def _spanned_twice(first: Graph, second: Graph) -> list[Joint]:
    """Return two or more joints that both forests connect from within, if there are such.

    Such joints are never parted by cutting a group into the pieces of either forest.
    """
    shared = set(second.vertices)
    groups = [[v for v in first.vertices if v in shared]]
    while groups:
        group = groups.pop()
        if len(group) > 1:
            cuts = max(pieces_of(group, first.edges), pieces_of(group, second.edges), key=len)
            if len(cuts) == 1:
                return [v for v in first.vertices if v in group]
            groups += cuts
    return []
