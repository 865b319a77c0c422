"""The rank at floating-point coordinates, where zero has to be told from rounding error."""

import math
from functools import cached_property

import numpy as np

from ...graph import Ends, Single
from ..support.independence import full_rank
from .matrix import Array, Points, check_dense, dense, read_only, rows, trivial_motions

BLOCK = 32


class FloatMatrix:
    """The matrix at floating-point coordinates, read through its singular values."""

    def __init__(self, ends: Ends, p: Points, dim: int) -> None:
        self.ends, self.dim = ends, dim
        points = np.array(p, float).reshape(len(p), dim)
        self.scale = math.ldexp(1, math.frexp(np.abs(points).max(initial=0))[1] - 1)
        self.p = points / self.scale  # a power of two, so nothing is rounded
        self.matrix = dense(rows(ends, self.p.tolist(), dim), self.p.size, float)
        self.values = np.linalg.svd(self.matrix, compute_uv=False) if ends else np.zeros(0)
        # A coordinate is now at most 2, and is off by a few roundings. So is each entry, however
        # short its bar. Such errors move a singular value by at most about `reach` times as much.
        reach = math.sqrt(2 * dim * np.bincount(np.ravel(ends).astype(int)).max(initial=0))
        largest = self.values.max(initial=0)
        self.tolerance = float(np.finfo(float).eps * (16 * reach + largest * self.p.size))
        in_double = min(int((self.values > self.tolerance).sum()), full_rank(len(p), dim))
        self.eps = float(np.finfo(float).eps)  # the rounding of a coordinate
        if any(isinstance(x, Single) for point in p for x in point):
            self.eps = float(np.finfo(np.float32).eps)
            self.tolerance += 2 * self.eps * reach
        self.rank = min(int((self.values > self.tolerance).sum()), in_double)
        self.hidden = in_double - self.rank  # singular values that float32 cannot tell from zero

    @cached_property
    def near_special(self) -> bool:
        """Whether a singular value that counts is only just large enough."""
        if not self.rank:
            return False
        # A long truss bends easily anywhere: its smallest value falls like 1 / v².
        small = max(0.05 / len(self.p) ** 2 * self.values[0], 100 * self.tolerance)
        return bool(self.values[self.rank - 1] < small)

    @property
    def dependent(self) -> list[int]:
        """The rows that depend on earlier ones."""
        return list(self._dependencies)

    def stresses(self, most: int | None = None) -> list[Array]:
        """Return a self-stress for each dependent row, or for the first few."""
        return list(self._dependencies.values())[:most]

    @cached_property
    def _dependencies(self) -> dict[int, Array]:
        m, tolerance = len(self.ends), self.tolerance
        if self.rank == m:
            return {}
        check_dense(m, m)
        # Close to a special position, a row can seem to cancel that the singular values count.
        while len(found := _cancel(self.matrix, self.rank, tolerance)) > m - self.rank:
            tolerance /= 4
        return dict(zip(found, _cleaned(np.array(list(found.values()))), strict=True))

    def flexes(self) -> list[Array]:
        """Return a basis of the motions, less the trivial ones."""
        loose = self._loose_columns()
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

    def _loose_columns(self) -> list[int]:
        """Return the columns left when just enough are held still to stop every trivial motion."""
        rounding = 100 * self.eps
        spread = np.abs(self.p - self.p[:1]).max(initial=rounding)
        p = ((self.p - self.p[:1]) / spread).tolist()
        trivial = trivial_motions(self.ends, p, self.dim)
        speeds = dense(list(trivial.values()), self.dim * (self.dim + 1) // 2, float)
        order, held = list(trivial), set()
        noise = min(0.1, rounding / spread)
        while (lengths := np.linalg.norm(speeds, axis=1)).max(initial=0) > noise:
            i = int(np.argmax(lengths > 1e-3 * lengths.max()))  # the first that holds well
            held.add(order[i])
            noise = min(0.1, noise / min(1, lengths[i]))
            speeds = speeds - np.outer(speeds @ speeds[i], speeds[i]) / lengths[i] ** 2
        return sorted(set(order) - held)


def _cancel(matrix: Array, rank: int, tolerance: float) -> dict[int, Array]:
    """For each row that depends on earlier ones, return weights with which they add to zero.

    This is Gram and Schmidt's method: each row loses its parts along the rows before it, and it
    is dependent if nothing is left. Rows go by blocks, since numpy is quick at large products.
    """
    m, n = matrix.shape
    basis, found = np.zeros((rank, n + m)), {}  # after its n entries, a row has its m weights
    k = 0  # how many rows the basis has so far

    def clear(x: Array, along: Array) -> None:
        x -= (x[..., :n] @ along[:, :n].T) @ along[:, : x.shape[-1]]

    for start in range(0, m, BLOCK):
        stop, old = min(m, start + BLOCK), k
        block = np.hstack([matrix[start:stop], np.eye(stop - start, stop, start)])
        clear(block, basis[:k])
        block[:, :n] = block[:, n:] @ matrix[:stop]  # so that the next pass mends the rounding
        clear(block, basis[:k])
        for i, row in enumerate(block, start):
            before = np.linalg.norm(row[:n])
            clear(row, basis[old:k])
            clear(row, basis[old:k])
            left = np.linalg.norm(row[:n])
            if k == rank or left <= tolerance * np.linalg.norm(row[n:]):
                found[i] = np.append(row[n:], np.zeros(m - stop))
                continue
            if left < 1e-4 * before:  # so much has cancelled that rounding would show
                clear(row, basis[:k])
            basis[k, : len(row)] = row / np.linalg.norm(row[:n])
            k += 1
    return found


def _cleaned(vectors: Array) -> list[Array]:
    """Scale each vector to a largest entry of 1, and sweep away rounding dust."""
    vectors = vectors / np.abs(vectors).max(axis=1, keepdims=True)
    vectors[np.abs(vectors) < 1e-12] = 0
    return list(read_only(vectors))
