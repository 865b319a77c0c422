"""Checkers of witnesses, simple enough to trust by eye.

They share no code with the algorithms. Each returns True, or raises `WitnessError` with the reason.
"""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import combinations
from typing import Any

from .graph import Edge, Graph, GraphLike, Joint, as_edges, as_graph, as_joints, as_positions
from .words import bar_list, bar_name, count, listing

__all__ = [
    "WitnessError",
    "circuit",
    "flex",
    "henneberg",
    "nest",
    "overbraced",
    "result",
    "stress",
    "three_trees",
]


class WitnessError(ValueError):
    """A witness does not prove what it should. `joints` and `bars` say where."""

    def __init__(self, why: str, joints: Iterable[Joint] = (), bars: Iterable[Edge] = ()) -> None:
        super().__init__(why)
        self.joints, self.bars = tuple(joints), tuple(bars)


def overbraced(g: GraphLike, joints: Iterable[Joint]) -> bool:
    """Check that `joints` span more than 2v − 3 bars.

    >>> overbraced("ab ac ad bc bd cd de", "abcd")
    True
    """
    part = _part(as_graph(g), joints)
    v, m = len(part.vertices), len(part.edges)
    most = max(0, 2 * v - 3)
    why = f"{count(v, 'joint')} may span {count(most, 'bar')}, and these span {m}."
    return _need(m > most, why, part.vertices, part.edges)


def three_trees(g: GraphLike, trees: Sequence[Any]) -> bool:
    """Check a proper 3T2. A tree is a `Tree`, its bars, or a lone joint.

    >>> three_trees("ab bc ca", ["ab bc", "ca", "b"])
    True
    """
    g = as_graph(g)
    _need(len(trees) == 3, f"There must be three trees, not {len(trees)}.")
    parts = [_as_tree(g, tree) for tree in trees]
    _partition(g, parts, 2)
    for first, second in combinations(parts, 2):
        twice = _spanned_twice(first, second)
        why = f"It is not proper: two trees both span joints {listing(twice)}."
        _need(not twice, why, twice, g.induced(twice).edges)
    return True


def henneberg(g: GraphLike, start: Edge, moves: Iterable[Any]) -> bool:
    """Replay Henneberg moves from the bar `start`, and check that they build `g`.

    A move is a `Move`, or a tuple (vertex, neighbors) or (vertex, neighbors, removed).

    >>> henneberg("ab bc ca", "ab", [("c", "ab")])
    True
    """
    g = as_graph(g)
    (first,) = as_edges([start])
    _need(first[0] != first[1], "The first bar must join two different joints.")
    joints, bars = set(first), {frozenset(first): first}
    for move in moves:
        parts = move if isinstance(move, Sequence) else (move.vertex, move.neighbors, move.removed)
        q, ends, removed = parts[0], as_joints(parts[1]), parts[2] if len(parts) > 2 else None
        _need(q not in joints, f"Joint {q} is there already.", [q])
        _need(joints >= set(ends), f"Joint {q} is joined to a joint that is not there yet.", [q])
        size, kind = (3, "A split") if removed else (2, "An addition")
        why = f"{kind} joins {q} to {size} different joints, not to {listing(ends) or 'none'}."
        _need(len(set(ends)) == len(ends) == size, why, [q])
        if removed:
            (split,) = as_edges([removed])
            _need(frozenset(split) in bars, f"There is no bar {bar_name(split)} to split.", split)
            why = f"Joint {q} must be joined to both ends of {bar_name(split)}."
            _need(set(split) <= set(ends), why, [q, *split])
            del bars[frozenset(split)]
        joints.add(q)
        bars.update({frozenset((q, v)): (q, v) for v in ends})
    missing = [v for v in g.vertices if v not in joints]
    _need(not missing, f"The moves never add {listing(missing)}.", missing)
    return _same_bars(g, list(bars.values()), "the moves")


def circuit(g: GraphLike, trees: Sequence[Any]) -> bool:
    """Check that two trees show `g` to be a circuit: a proper 2T2.

    >>> circuit("ab ac ad bc bd cd", ["ab bc cd", "ca ad db"])
    True
    """
    g = as_graph(g)
    _need(len(trees) == 2, f"There must be two trees, not {len(trees)}.")
    first, second = (_as_tree(g, tree) for tree in trees)
    _partition(g, [first, second], 2)
    for edge in first.edges:  # a smaller set that both span would survive one of these cuts
        twice = _spanned_twice(first.minus([edge]), second)
        _need(not twice, f"It is not minimal: both trees span joints {listing(twice)}.", twice)
    return _need(bool(g.edges), "A circuit has bars.")


def nest(g: GraphLike, J: GraphLike, K: GraphLike, sets: Sequence[GraphLike]) -> bool:
    """Check that `sets` are the nest of J and K, up to its end or its stall.

    >>> nest("ab bc ca", "ab bc", "ca", ["ab bc ca", "ab bc ca", "ca"])
    True
    """
    g = as_graph(g)
    S, forests = list(g.edges), [as_edges(J), as_edges(K)]
    for i, given in enumerate(sets):
        _need(bool(S), f"The nest has ended before S{i}.")
        _same_bars(Graph(S), as_edges(given), f"the bars given as S{i}")
        inside = set(map(frozenset, S))
        pieces = _pieces(g.vertices, [e for e in forests[i % 2] if frozenset(e) in inside])
        piece_of = {v: k for k, piece in enumerate(pieces) for v in piece}
        inner = [(a, b) for a, b in S if piece_of[a] == piece_of[b]]
        S = [] if i >= 1 and inner == S else inner
    return _need(not S, f"The nest goes on with S{len(sets)}.", bars=S)


def flex(g: GraphLike, positions: Any, velocities: Any) -> bool:
    """Check that `velocities` keep every bar's length, but not every distance.

    They come as a dict by joint, or as one flat vector in the order of the joints.

    >>> flex("ab bc", [(0, 0), (1, 0), (1, 1)], [0, 0, 0, 0, 1, 0])
    True
    """
    g = as_graph(g)
    p = as_positions(positions, g.vertices)
    dim = max(map(len, p.values()), default=2)
    if not hasattr(velocities, "keys"):
        flat = list(velocities)
        _need(len(flat) == dim * len(p), f"A motion here has {dim * len(p)} numbers.")
        velocities = [flat[i : i + dim] for i in range(0, len(flat), dim)]
    u = as_positions(velocities, g.vertices)
    _need(all(len(x) == dim for x in u.values()), f"Each velocity has {dim} coordinates.")
    slack = _slack(p, [x for point in u.values() for x in point])
    for a, b in g.edges:
        why = f"The motion changes the length of bar {bar_name((a, b))}."
        _need(abs(_stretch(p, u, a, b)) <= slack, why, bars=[(a, b)])
    return _need(_new_motions(p, [u]) == 1, "The motion is trivial: all moves as one piece.")


def stress(g: GraphLike, positions: Any, weights: Iterable[Any]) -> bool:
    """Check that `weights`, one for each bar and not all zero, balance at every joint.

    >>> stress("ab bc ca", [(0, 0), (2, 0), (1, 0)], [-1, 2, 2])
    True
    """
    g, w = as_graph(g), list(weights)
    p = as_positions(positions, g.vertices)
    _need(len(w) == len(g.edges), f"Give one weight for each of the {len(g.edges)} bars.")
    _need(any(w), "The weights are all zero.")
    force = {v: [0] * len(p[v]) for v in p}
    for (a, b), weight in zip(g.edges, w, strict=True):
        for k, (xa, xb) in enumerate(zip(p[a], p[b], strict=True)):
            force[a][k] += weight * (xb - xa)
            force[b][k] += weight * (xa - xb)
    slack = _slack(p, w)
    for v, total in force.items():
        _need(all(abs(x) <= slack for x in total), f"The forces at joint {v} do not cancel.", [v])
    return True


def result(r: Any) -> bool:
    """Check the witness that a result of this package carries.

    >>> from rigidity_nb import gallery, henneberg_sequence
    >>> result(henneberg_sequence(gallery.prism))
    True
    """
    kind = type(r).__name__
    if kind in ("ThreeTrees", "HennebergSequence"):
        return _isostatic_or_not(r)
    if kind == "Nest":
        return nest(r.graph, r.J, r.K, r.sets)
    if kind == "Implicit":
        return _implicit_or_not(r)
    if kind == "RankCheck":
        return _rank(r)
    raise TypeError(f"A {kind} carries no witness. Pass a result, such as three_trees(g).")


def _isostatic_or_not(r: Any) -> bool:
    g = r.graph
    if r.isostatic and len(g.vertices) < 2:
        return _need(not g.edges, "A loop is redundant.")
    if r.isostatic:
        return three_trees(g, r.trees) if hasattr(r, "trees") else henneberg(g, r.start, r.moves)
    if r.overbraced:
        return overbraced(g, r.overbraced)
    return _need(len(g.edges) < 2 * len(g.vertices) - 3, "The graph is not short of bars.")


def _implicit_or_not(r: Any) -> bool:
    g, (a, b) = r.graph, r.pair
    if r.implicit:
        _need(bool(r.circuit) and set(r.circuit[-1]) == {a, b}, "The circuit lacks the pair.")
        foreign = Counter(map(frozenset, r.circuit[:-1])) - Counter(map(frozenset, g.edges))
        _need(not foreign, "The circuit uses a bar that the graph lacks.")
        return circuit(r.circuit, r.trees)
    flex(g, r.positions, r.motion)
    u = {v: r.motion[2 * i : 2 * i + 2] for i, v in enumerate(g.vertices)}
    moves = abs(_stretch(r.positions, u, a, b)) > _slack(r.positions, list(r.motion))
    return _need(moves, f"The motion keeps the distance {bar_name(r.pair)}.")


def _rank(r: Any) -> bool:
    """Check the rank by a plain elimination, and the flexes and stresses one by one."""
    g, p, dim = r.graph, r.positions, r.dim
    rows = [
        [(p[a][k] - p[b][k]) * ((v == a) - (v == b)) for v in p for k in range(dim)]
        for a, b in g.edges
    ]
    rank = _rank_of(rows, _blur(p) / 1000)
    _need(rank == r.rank, f"The matrix has rank {rank}, not {r.rank}.")
    for u in r.flexes:
        flex(g, p, u)
    for w in r.stresses:
        stress(g, p, w)
    motions = [{v: u[dim * i : dim * i + dim] for i, v in enumerate(p)} for u in r.flexes]
    enough = dim * len(p) - rank - _rank_of(_trivial_motions(p), _blur(p))
    _need(_new_motions(p, motions) == len(motions) == enough, "The flexes are not a basis.")
    basis = _rank_of(r.stresses, 1e-9) == len(r.stresses) == len(g.edges) - rank
    return _need(basis, "The stresses are not a basis.")


def _need(holds: bool, why: str, joints: Iterable[Joint] = (), bars: Iterable[Edge] = ()) -> bool:
    if not holds:
        raise WitnessError(why, joints, bars)
    return True


def _part(g: Graph, joints: Iterable[Joint]) -> Graph:
    joints = as_joints(joints)
    unknown = [v for v in joints if v not in g.vertices]
    _need(not unknown, f"The graph has no joint {listing(unknown)}.")
    return g.induced(joints)


def _as_tree(g: Graph, tree: Any) -> Graph:
    if hasattr(tree, "vertices"):
        return Graph(tree.edges, tree.vertices)
    return Graph((), [tree]) if tree in g.vertices else Graph(tree)


def _pieces(joints: Iterable[Joint], bars: Iterable[Edge]) -> list[list[Joint]]:
    """Return the connected pieces that the bars between `joints` make of them."""
    near: dict[Joint, list[Joint]] = {v: [] for v in joints}
    for a, b in bars:
        if a in near and b in near:
            near[a].append(b)
            near[b].append(a)
    pieces, seen = [], set()
    for root in near:
        if root not in seen:
            seen.add(root)
            pieces.append(piece := [root])
            for v in piece:
                piece += [w for w in dict.fromkeys(near[v]) if w not in seen]
                seen.update(near[v])
    return pieces


def _same_bars(g: Graph, bars: Sequence[Edge], source: str) -> bool:
    have, want = Counter(map(frozenset, bars)), Counter(map(frozenset, g.edges))
    missing = [e for e in g.edges if have[frozenset(e)] < want[frozenset(e)]]
    _need(not missing, f"Missing from {source}: {bar_list(missing)}.", bars=missing)
    extra = list(dict.fromkeys(e for e in bars if have[frozenset(e)] > want[frozenset(e)]))
    return _need(not extra, f"One too many in {source}: {bar_list(extra)}.", bars=extra)


def _partition(g: Graph, trees: Sequence[Graph], k: int) -> bool:
    """Check that the trees are trees, share out the bars, and meet every joint k times."""
    _same_bars(g, [e for tree in trees for e in tree.edges], "the trees")
    for i, tree in enumerate(trees, start=1):
        _part(g, tree.vertices)
        _need(bool(tree.vertices), f"Tree {i} is empty. A tree has at least one joint.")
        whole = len(_pieces(tree.vertices, tree.edges)) == 1
        _need(whole, f"Tree {i} is not connected.", tree.vertices, tree.edges)
        _need(len(tree.edges) < len(tree.vertices), f"Tree {i} has a cycle.", bars=tree.edges)
    times = Counter(v for tree in trees for v in tree.vertices)
    for v in g.vertices:
        _need(times[v] == k, f"Joint {v} is in {count(times[v], 'tree')}, not {k}.", [v])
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
            cuts = max(_pieces(group, first.edges), _pieces(group, second.edges), key=len)
            if len(cuts) == 1:
                return [v for v in first.vertices if v in group]
            groups += cuts
    return []


def _stretch(p: Any, u: Any, a: Joint, b: Joint) -> Any:
    return sum((p[a][k] - p[b][k]) * (u[a][k] - u[b][k]) for k in range(len(p[a])))


def _size(p: Any) -> Any:
    return max((max(xs) - min(xs) for xs in zip(*p.values(), strict=True)), default=0)


def _blur(p: Any) -> float:
    """Return how far, as a share of the drawing's size, rounding may have moved a result."""
    far = max((abs(x) for point in p.values() for x in point), default=0)
    return 1e-9 + 1e-12 * float(far / (_size(p) or far or 1))


def _slack(p: Any, numbers: Sequence[Any]) -> float:
    """Return what may pass for zero in a product of lengths and `numbers`."""
    if not any(isinstance(x, float) for xs in [numbers, *p.values()] for x in xs):
        return 0
    _need(all(map(math.isfinite, numbers)), "The numbers must be finite.")
    return float(_blur(p) * _size(p) * max(map(abs, numbers), default=0))


def _trivial_motions(p: Any) -> list[list[Any]]:
    points = list(p.values())
    axes = range(len(points[0]) if points else 0)
    size = _size(p) or 1
    unit = size if isinstance(size, float) else Fraction(size)
    q = [[(point[k] - points[0][k]) / unit for k in axes] for point in points]
    shifts = [[int(k == i) for _ in q for k in axes] for i in axes]
    pairs = combinations(axes, 2)
    return shifts + [[x[i] * (k == j) - x[j] * (k == i) for x in q for k in axes] for i, j in pairs]


def _new_motions(p: Any, motions: Sequence[Any]) -> int:
    """Return how many dimensions `motions` add to the trivial ones."""
    trivial = _trivial_motions(p)
    vectors = [[x for v in p for x in u[v]] for u in motions]
    return _rank_of(trivial + vectors, _blur(p)) - _rank_of(trivial, _blur(p))


def _rank_of(vectors: Iterable[Any], small: float) -> int:
    """Eliminate on the largest entry until nothing is left; among floats, nothing above `small`."""
    rows = [list(row) for row in vectors if any(row)]
    if any(isinstance(x, float) for row in rows for x in row):
        rows = [[x / top for x in row] for row in rows for top in [max(map(abs, row))]]
    else:
        rows, small = [[Fraction(x) for x in row] for row in rows], 0
    rank = 0
    while rows:
        top, i, k = max((abs(x), i, k) for i, row in enumerate(rows) for k, x in enumerate(row))
        if top <= small:
            break
        pivot, rank = rows.pop(i), rank + 1
        for row in rows:
            if factor := row[k] / pivot[k]:
                row[:] = [x - factor * y for x, y in zip(row, pivot, strict=True)]
    return rank
