"""The rank of a list of vectors, by Gaussian elimination."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

PRIME = 2**89 - 1


def rounded(vectors: Iterable[Iterable[Any]]) -> bool:
    return any(isinstance(x, float) for vector in vectors for x in vector)


def rank_of(vectors: Sequence[Sequence[Any]], small: float = 0, most: int | None = None) -> int:
    """Return the rank. Among floats, a share of a vector up to `small` counts as nothing.

    The rank modulo a prime is quick and never too high. So it is right if it is the `most` that
    the rank can be.
    """
    rows = [{k: x for k, x in enumerate(vector) if x} for vector in vectors if any(vector)]
    if rounded(row.values() for row in rows):
        return _float_rank([_scaled(row) for row in rows], small)
    rows = [_whole(row) for row in rows]
    rank = _whole_rank([_reduced(row, PRIME) for row in rows], PRIME)
    return rank if rank in (most, len(rows)) else _whole_rank(rows, None)


def _float_rank(rows: list[dict[int, float]], small: float) -> int:
    """Eliminate on the largest entry, until none is above `small`."""
    rank = 0
    while rows and max(tops := [_top(row) for row in rows]) > small:
        pivot, rank = rows.pop(tops.index(max(tops))), rank + 1
        k = max(pivot, key=lambda c: abs(pivot[c]))
        for row in rows:
            if k in row:
                factor = row[k] / pivot[k]
                row.update({c: row.get(c, 0) - factor * x for c, x in pivot.items()})
                del row[k]
    return rank


def _whole_rank(rows: list[dict[int, int]], prime: int | None) -> int:
    """Eliminate on the shortest row, until none is left."""
    rank = 0
    while rows := sorted(filter(None, rows), key=len):
        pivot, rank = rows.pop(0), rank + 1
        k = min(pivot)
        for i, row in enumerate(rows):
            if k in row:
                new = {c: row.get(c, 0) * pivot[k] - pivot.get(c, 0) * row[k] for c in row | pivot}
                rows[i] = _reduced(new, prime)
    return rank


def _reduced(row: dict[int, int], prime: int | None) -> dict[int, int]:
    if prime:
        return {k: rest for k, x in row.items() if (rest := x % prime)}
    divisor = math.gcd(*row.values())
    return {k: x // divisor for k, x in row.items() if x}


def _whole(row: dict[int, Any]) -> dict[int, int]:
    multiple = math.lcm(*(x.denominator for x in row.values()))
    return {k: int(x * multiple) for k, x in row.items()}


def _scaled(row: dict[int, Any]) -> dict[int, float]:
    top = _top(row)
    return {k: float(x / top) for k, x in row.items()}


def _top(row: dict[int, Any]) -> Any:
    return max(map(abs, row.values()), default=0)
