"""The checker of a `RankCheck`."""

import random
from collections.abc import Sequence
from typing import Any

from ..graph import Graph, Positions, as_positions
from .common import WitnessError, fields, full_rank, need, truth
from .elimination import rank_of, rounded
from .motions import (
    DOUBLE,
    balances,
    blur,
    keeps_lengths,
    new_motions,
    plain,
    solver_noise,
    trivial_motions,
)
from .pebbles import play


def rank_check(r: Any) -> bool:
    """Check the matrix at its positions, and in generic mode that no position does better."""
    g, dim = r.graph, r.dim
    p = read_positions(g, r.positions, dim)
    rows, floats = matrix_of(g, p, dim), rounded(p.values())
    need(
        r.mode in ("generic", "numeric" if floats else "exact"),
        "`mode` does not fit the positions.",
    )
    matrix = [list(row) for row in r.matrix]
    exact = r.mode == "exact"
    need(not (exact and rounded([*matrix, *r.flexes, *r.stresses])), "Exact `mode` has no floats.")
    written = rows if exact else [list(map(float, row)) for row in rows]
    need(matrix == written, "`matrix` is not the rigidity matrix at the positions.")
    rank, full = _rank_by_stresses(r, p, rows), full_rank(len(p), dim)
    fields(r, rank=rank, full_rank=full, rigid=rank == full)
    if r.mode == "generic":
        best = _generic_rank(g, dim, min(len(rows), full), rank)
        need(rank == best, f"The generic rank is {best}: these positions are special.")
    flexes, noise = [plain(u) for u in r.flexes], solver_noise(g, p)
    for u in flexes:
        keeps_lengths(g, p, u, noise=noise)
    enough = dim * len(p) - rank - rank_of(trivial_motions(p), blur(p) + DOUBLE / 10**4)
    need(new_motions(p, flexes) == len(flexes) == enough, "The flexes are not a basis.")
    if r.mode == "numeric":
        need(r.gap is not None and r.gap[0] >= r.gap[1] >= 0, "`gap` should be a fall.")
    else:
        fields(r, gap=None, near_special=False)
    return truth(r, rank == full)


def read_positions(g: Graph, positions: Any, dim: int) -> Positions:
    need(set(positions) == set(g.vertices), "The positions are not those of the graph's joints.")
    sized = all(len(point) == dim for point in positions.values())
    need(sized, f"The positions should have {dim} coordinates.")
    return as_positions(positions, g.vertices)


def matrix_of(g: Graph, p: Positions, dim: int) -> list[list[Any]]:
    """Return a row for each bar ab: p[a] − p[b] under joint a, and p[b] − p[a] under joint b."""
    rows: list[list[Any]] = [[0] * (dim * len(p)) for _ in g.edges]
    for row, (a, b) in zip(rows, g.edges, strict=True):
        for k in range(dim):
            row[dim * g.index(a) + k] = p[a][k] - p[b][k]
            row[dim * g.index(b) + k] = p[b][k] - p[a][k]
    return rows


def rank_at(p: Positions, rows: Sequence[Sequence[Any]], most: int | None = None) -> int:
    return rank_of(rows, (DOUBLE + 100 * blur(p)) / 1000, most)


def _rank_by_stresses(r: Any, p: Positions, rows: list[list[Any]]) -> int:
    """Check that the dependent rows each have a stress with rows above, and the rest have none."""
    dependent, noise = list(r.dependent_rows), solver_noise(r.graph, p)
    kept = [i for i in range(len(rows)) if i not in dependent]
    need(sorted(kept + dependent) == [*range(len(rows))], "The dependent rows are not all rows.")
    why = "The dependent rows are too few: the others have a stress."
    need(rank_at(p, [rows[i] for i in kept]) == len(kept), why)
    if dependent and rounded(p.values()):  # a sharper test than the slack of a stress
        need(rank_at(p, rows) == len(kept), "The dependent rows are too many.")
    need(len(r.stresses) == len(dependent), "The stresses should be one for each dependent row.")
    for d, w in zip(dependent, map(plain, r.stresses), strict=True):
        balances(r.graph, p, w, noise=noise)
        above = {d, *(i for i in kept if i < d)}
        try:
            balances(r.graph, p, [x if i in above else 0 for i, x in enumerate(w)], noise=noise)
        except WitnessError:
            raise WitnessError(f"The stresses do not show that {d} is a dependent row.") from None
    return len(kept)


def _generic_rank(g: Graph, dim: int, most: int, found: int) -> int:
    """Count on the line and in the plane. In space no count is known: try a random position."""
    if found == most:
        return found
    if dim <= 2:
        return len(play(g, dim, 2 * dim - 1).accepted)
    chance = random.Random(0)
    p = {v: tuple(chance.getrandbits(64) for _ in range(dim)) for v in g.vertices}
    return rank_of(matrix_of(g, p, dim), most=found)
