"""The checker of a `GlobalRigidity`."""

from typing import Any

from ..graph import Graph
from .common import fields, full_rank, need, truth
from .elimination import rank_of, rounded
from .motions import balances, flex
from .pebbles import play
from .ranks import matrix_of, read_positions


def global_rigidity(r: Any) -> bool:
    """Check the one witness that the verdict calls for.

    A stress matrix of rank v − 3, at a position with the full rank, is proof (Connelly, 2005).
    """
    g, v = r.graph, len(r.graph.vertices)
    fields(r, rigid=_is_rigid(g))
    witness = "motion" if not r.rigid else "stress" if r.unique else "pair" if r.pair else "bar"
    for name in {"motion", "stress", "pair", "bar"} - {witness if v > 3 or not r.rigid else ""}:
        need(getattr(r, name) is None, f"`{name}` should be None.")
    need(len(r.side) == 0 or witness == "pair", "`side` should be empty.")
    if witness == "motion":
        flex(g, dict(read_positions(g, r.positions, 2)), r.motion)
    elif witness == "stress" and v > 3:
        _full_stress(g, read_positions(g, r.positions, 2), list(r.stress))
    else:
        need(r.positions is None, "`positions` should be None.")
    if witness == "pair":
        (a, b), side = r.pair, {*r.side}
        rest = {*g.vertices} - side - {a, b}
        whole = len(side) + len(rest) + 2 == v and {a, b} | side <= {*g.vertices}
        need(bool(whole and side and rest), "The pair must have joints on both its sides.")
        crossing = [bar for bar in g.edges if side & {*bar} and rest & {*bar}]
        need(not crossing, "A bar joins the two sides, so the pair does not cut.", bars=crossing)
    if witness == "bar":
        without = Graph(tuple(bar for bar in g.edges if {*bar} != {*r.bar}), g.vertices)
        need(v > 3 and len(r.bar) == 2 and not _is_rigid(without), "The bar can be spared.")
    fields(r, unique=witness == "stress")
    return truth(r, witness == "stress")


def _is_rigid(g: Graph) -> bool:
    return len(play(g, 2, 3).accepted) == full_rank(len(g.vertices))


def _full_stress(g: Graph, p: Any, stress: list[Any]) -> None:
    v = len(p)
    need(not rounded([stress, *p.values()]), "The stress and its positions must be exact.")
    balances(g, p, stress)
    need(rank_of(matrix_of(g, p, 2), most=2 * v - 3) == 2 * v - 3, "The positions are special.")
    matrix = [[0] * v for _ in range(v)]
    for (a, b), weight in zip(g.ends, stress, strict=True):
        matrix[a][a] += weight
        matrix[b][b] += weight
        matrix[a][b] -= weight
        matrix[b][a] -= weight
    need(rank_of(matrix, most=v - 3) == v - 3, f"The stress matrix should have rank {v - 3}.")
