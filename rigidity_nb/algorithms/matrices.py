"""The rigidity matrix at one position, in exact and in floating-point arithmetic."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from .base import Ends, full_rank
from .elimination import PRIME, Row, dependencies, dependent_rows, exact_rank, whole
from .triangular import additions, neighbors, peel

Array: TypeAlias = NDArray[Any]
MOST_ENTRIES = 25_000_000

Points: TypeAlias = Sequence[Sequence[Any]]


def rows(ends: Ends, p: Points, dim: int) -> list[dict[int, Any]]:
    """Return a row for each bar ab: p[a] − p[b] under joint a, and p[b] − p[a] under joint b."""
    return [
        {dim * u + k: p[u][k] - p[v][k] for u, v in ((a, b), (b, a)) for k in range(dim)}
        for a, b in ends
    ]


def modular_rank(ends: Ends, p: Sequence[Sequence[int]], dim: int) -> int:
    """Return the rank at whole coordinates modulo the prime. It is never above the true one."""
    if dim != 2:
        return exact_rank(rows(ends, p, dim), PRIME)
    near = neighbors(len(p), ends)
    peeled = peel(near, p)
    if not any(near):
        return peeled
    if tied := additions(near, p):
        return peeled + full_rank(len(tied))
    rest = [(a, b) for a, others in enumerate(near) for b in others if a < b]
    return peeled + exact_rank(rows(rest, p, dim), PRIME)


def check_dense(height: int, width: int) -> None:
    """Refuse a matrix that would take too much memory to write out."""
    if height * width > MOST_ENTRIES:
        raise ValueError(
            f"A matrix of {height:,} × {width:,} is too large to write out: the limit is "
            f"{MOST_ENTRIES:,} entries. Use rank_check(g).rank or analyze(g), which need none."
        )


def dense(sparse: Sequence[dict[int, Any]], width: int, dtype: type) -> Array:
    """Write sparse rows out as a read-only array."""
    check_dense(len(sparse), width)
    matrix: Array = np.zeros((len(sparse), width), dtype)
    for i, row in enumerate(sparse):
        matrix[i, list(row)] = list(row.values())
    matrix.flags.writeable = False
    return matrix


def loose_columns(ends: Ends, p: list[list[int]], dim: int) -> list[int]:
    """Return the columns left when just enough are held still to stop every trivial motion.

    The ends of the first bar are held first, so a flex shows how the rest moves against it.
    """
    order = dict.fromkeys([*(ends[0] if ends else ()), *range(len(p))])
    columns = [dim * v + k for v in order for k in range(dim)]
    trivial: list[Row] = []  # for each column: its speed in each shift, then in each turn
    for c in columns:
        v, k = divmod(c, dim)
        turns = [p[v][i] * (k == j) - p[v][j] * (k == i) for i, j in combinations(range(dim), 2)]
        trivial.append({k: 1, **dict(enumerate(turns, start=dim))})
    return sorted(columns[i] for i in dependent_rows(trivial, dim * (dim + 1) // 2))


class ExactMatrix:
    """The matrix at whole or fractional coordinates. Nothing is rounded."""

    def __init__(self, ends: Ends, p: Points, dim: int) -> None:
        self.ends, self.dim, self.p = ends, dim, whole(p)
        self.rows = rows(ends, self.p, dim)
        self.rank = modular_rank(ends, self.p, dim)
        if self.rank < min(len(ends), full_rank(len(p), dim)):
            self.rank = exact_rank(self.rows)

    @cached_property
    def dependent(self) -> list[int]:
        """The rows that depend on earlier ones."""
        return dependent_rows(self.rows, self.rank) if self.rank < len(self.rows) else []

    def stresses(self, most: int | None = None) -> list[Array]:
        """Return a self-stress for each dependent row, or for the first few."""
        height = max(self.dependent[:most], default=-1) + 1
        return list(dense([*dependencies(self.rows[:height]).values()], len(self.rows), object))

    def flexes(self) -> list[Array]:
        """Return a basis of the motions, less the trivial ones."""
        loose = loose_columns(self.ends, self.p, self.dim)
        if self.rank == len(loose):
            return []
        columns: list[Row] = [{} for _ in range(self.dim * len(self.p))]
        for i, row in enumerate(self.rows):
            for c, x in row.items():
                columns[c][i] = x
        found = dependencies([columns[c] for c in loose], in_order=False).values()
        flexes = [{loose[i]: x for i, x in weights.items()} for weights in found]
        return list(dense(flexes, len(columns), object))


class FloatMatrix:
    """The matrix at floating-point coordinates, read through its singular values."""

    def __init__(self, ends: Ends, p: Points, dim: int) -> None:
        self.ends, self.dim = ends, dim
        points = np.array(p, float).reshape(len(p), dim)
        self.scale = math.ldexp(1, math.frexp(np.abs(points).max(initial=0))[1] - 1)
        self.p = points / self.scale  # a power of two, so nothing is rounded
        self.matrix = dense(rows(ends, self.p.tolist(), dim), self.p.size, float)
        self.values = self._singular_values(len(ends))
        # A coordinate is now at most 2, and is off by a few roundings. So is each entry, however
        # short its bar. Such errors move a singular value by at most about `reach` times as much.
        reach = math.sqrt(2 * dim * np.bincount(np.ravel(ends).astype(int)).max(initial=0))
        largest = self.values.max(initial=0)
        self.tolerance = float(np.finfo(float).eps * (16 * reach + largest * self.p.size))
        self.rank = min(int((self.values > self.tolerance).sum()), full_rank(len(p), dim))

    @cached_property
    def near_special(self) -> bool:
        """Whether a singular value that counts is only just large enough."""
        if not self.rank:
            return False
        # A long truss bends easily anywhere: its smallest value falls like 1 / v².
        small = max(0.05 / len(self.p) ** 2 * self.values[0], 100 * self.tolerance)
        return bool(self.values[self.rank - 1] < small)

    @cached_property
    def dependent(self) -> list[int]:
        """The rows that depend on earlier ones."""
        m = len(self.ends)
        dependent: list[int] = []
        todo = [(0, 0, m, m - self.rank)]  # halve the ranges in which the shortfall grows
        while todo:
            low, short_low, high, short_high = todo.pop()
            if short_high - short_low == high - low:
                dependent += range(low, high)
            elif short_high > short_low:
                mid = (low + high) // 2
                short = mid - int((self._singular_values(mid) > self.tolerance).sum())
                short = max(short, short_low, short_high - (high - mid))
                short = min(short, short_high, short_low + (mid - low))
                todo += [(mid, short, high, short_high), (low, short_low, mid, short)]
        return dependent

    def stresses(self, most: int | None = None) -> list[Array]:
        """Return a self-stress for each dependent row, or for the first few."""
        return _balance(self.matrix, self.dependent)[:most]

    def flexes(self) -> list[Array]:
        """Return a basis of the motions, less the trivial ones."""
        grid = np.zeros(self.p.shape, int)
        if self.p.size and (spread := np.ptp(self.p, axis=0).max()) > self.tolerance:
            grid = np.rint((self.p - self.p[0]) / spread * 1000).astype(int)
        loose = loose_columns(self.ends, grid.tolist(), self.dim)
        if self.rank >= len(loose):
            return []
        basis = np.linalg.svd(self.matrix[:, loose])[2][self.rank :]
        for i, flex in enumerate(basis):  # mix them so that each moves few joints
            flex /= flex[pivot := np.abs(flex).argmax()]
            others = np.arange(len(basis)) != i
            basis[others] -= np.outer(basis[others, pivot], flex)
        flexes = np.zeros((len(basis), self.p.size))
        flexes[:, loose] = basis
        return _cleaned(flexes)

    def _singular_values(self, m: int) -> Array:
        return np.linalg.svd(self.matrix[:m], compute_uv=False) if m else np.zeros(0)


def _balance(matrix: Array, dependent: list[int]) -> list[Array]:
    """Return weights that cancel each dependent row against the independent ones."""
    if not dependent:
        return []
    basis = sorted(set(range(len(matrix))) - set(dependent))
    weights = np.zeros((len(dependent), len(matrix)))
    weights[range(len(dependent)), dependent] = 1
    if basis:
        weights[:, basis] = -np.linalg.lstsq(matrix[basis].T, matrix[dependent].T, rcond=0)[0].T
    return _cleaned(weights)


def _cleaned(vectors: Array) -> list[Array]:
    """Scale each vector to a largest entry of 1, and sweep away rounding dust."""
    vectors = vectors / np.abs(vectors).max(axis=1, keepdims=True)
    vectors[np.abs(vectors) < 1e-12] = 0
    vectors.flags.writeable = False
    return list(vectors)
