"""Checkers of pebble games: their invariants, their verdicts and their decompositions."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import combinations
from typing import Any

from ..graph import Edge, Graph, GraphLike, Joint, as_edges, as_graph
from ..words import bar_name, count, listing
from .common import has_cycle, need, part_of, pieces_of, same_bars


def invariants(game: Any) -> bool:
    """Check a game in progress: every pebble is accounted for, and no set is overfilled.

    Summing the first check over a set gives pebbles + edges inside + arrows out = k·size. So the
    second says that pebbles + arrows out ≥ l for every set that spans an edge.

    >>> from rigidity_nb import PebbleGame
    >>> invariants(PebbleGame("ab bc"))
    True
    """
    leaving = Counter(tail for tail, _ in game.arrows)
    for v, pebbles in game.pebbles.items():
        why = f"Vertex {v} has {count(pebbles, 'pebble')} and {count(leaving[v], 'arrow')} out."
        need(pebbles >= 0 and pebbles + leaving[v] == game.k, why, [v])
    same_bars(Graph(game.accepted), game.arrows, "the arrows")
    return sparse(game.arrows, game.k, game.l)


def sparse(arrows: GraphLike, k: int, l: int) -> bool:
    """Check that directed edges, at most k out of each vertex, are (k, l)-sparse.

    A set of v vertices spans kv − (its pebbles) − (its arrows out) edges. By Menger's theorem no
    set around an edge falls short just when l trails lead from that edge's ends to l pebbles.

    >>> sparse("ab bc ca", 2, 3)
    True
    """
    edges = as_edges(arrows)
    heads: dict[Joint, list[Joint]] = {v: [] for edge in edges for v in edge}
    for tail, head in edges:
        heads[tail].append(head)
        need(len(heads[tail]) <= k, f"More than {k} arrows leave {tail}.", [tail])
    for edge in edges:
        full = _closed_around(heads, edge, k, l)
        need(not full, f"Vertices {listing(full)} span too many edges.", full)
    return True


def _closed_around(heads: dict[Joint, list[Joint]], edge: Edge, k: int, wanted: int) -> list[Joint]:
    """Turn trails around until `wanted` pebbles are on the edge, or return where that fails."""
    while sum(k - len(heads[v]) for v in set(edge)) < wanted:
        before: dict[Joint, Joint] = {v: v for v in edge}
        reached = list(before)
        for v in reached:
            if v not in edge and len(heads[v]) < k:
                break
            reached += [w for w in dict.fromkeys(heads[v]) if w not in before]
            before |= {w: v for w in heads[v] if w not in before}
        else:
            return reached
        while v not in edge:
            heads[before[v]].remove(v)
            heads[v].append(before[v])
            v = before[v]
    return []


def colors(g: GraphLike, coloring: Sequence[int], k: int, l: int) -> bool:
    """Check a color for each edge: those below l are forests, and the rest one cycle a piece.

    >>> colors("ab ac ad bc bd cd", [0, 1, 1, 0, 1, 0], 2, 2)
    True
    """
    g = as_graph(g)
    need(len(coloring) == len(g.edges), f"Give one color for each of the {len(g.edges)} edges.")
    need(set(coloring) <= set(range(k)), f"The colors are 0 to {k - 1}.")
    for c in range(k):
        part = Graph([edge for edge, color in zip(g.edges, coloring, strict=True) if color == c])
        need(c >= l or not has_cycle(part), f"Color {c} has a cycle.", bars=part.edges)
        for piece in pieces_of(part.vertices, part.edges) if c >= l else ():
            why = f"Color {c} has two cycles in one piece."
            need(len(part.induced(piece).edges) <= len(piece), why, piece)
    return True


def game_witness(r: Any) -> bool:
    """Check that the accepted edges are sparse, and that none of the others would fit."""
    g, k, l = r.graph, r.k, r.l
    accepted = Graph(r.accepted, g.vertices)
    same_bars(g, [*r.accepted, *r.rejected], "the accepted and rejected edges")
    same_bars(accepted, r.arrows, "the arrows")
    sparse(r.arrows, k, l)
    need(len(r.overfilled) == len(r.rejected), "Each rejected edge needs its set.")
    for edge, full in zip(r.rejected, r.overfilled, strict=True):
        why = f"There is room for {bar_name(edge)} in {listing(full)}."
        need(set(edge) <= set(full) and _is_full(accepted, full, k, l), why, full, [edge])
    free = k * len(g.vertices) - len(r.accepted)
    verdicts = [["well-constrained", "over-constrained"], ["under-constrained", "other"]]
    right = r.free_pebbles == free and r.verdict == verdicts[free > l][bool(r.rejected)]
    need(right, "The verdict does not follow from the counts.")
    for component in r.components:
        need(_is_full(accepted, component, k, l), f"{listing(component)} is not tight.", component)
    for A, B in combinations(r.components, 2):
        need(not _is_full(accepted, [*A, *B], k, l), "Two components make a larger one.", [*A, *B])
    return not hasattr(r, "colors") or colors(accepted, r.colors, k, l)


def analysis_witness(r: Any) -> bool:
    """Check an analysis by counting: its components are rigid, and they add up to its rank.

    Each bar lies in a component, so the rank is at most the sum of their 2v − 3.
    """
    g = r.graph
    kept = g.minus(r.redundant)
    heads: dict[Joint, list[Joint]] = {v: [] for v in g.vertices}
    for a, b in kept.edges:
        full = _closed_around(heads, (a, b), 2, 4)
        need(not full, f"Bar {bar_name((a, b))} is redundant too.", full)
        heads[a].append(b)
    for a, b in g.edges:
        inside = a == b or any(a in part and b in part for part in r.components)
        need(inside, f"Bar {bar_name((a, b))} is in no component.", bars=[(a, b)])
    most = sum(2 * len(part) - 3 for part in r.components)
    need(len(kept.edges) == r.rank == most, "The components do not add up to the rank.")
    circuits = [
        set(_closed_around(heads, edge, 2, 4)) for edge in r.redundant if edge[0] != edge[1]
    ]
    stressed = [(a, b) for a, b in g.edges if a == b or any({a, b} <= c for c in circuits)]
    return same_bars(Graph(stressed), r.stressed, "the stressed bars")


def _is_full(g: Graph, joints: Iterable[Joint], k: int, l: int) -> bool:
    part = part_of(g, list(joints))
    return len(part.edges) >= k * len(part.vertices) - l
