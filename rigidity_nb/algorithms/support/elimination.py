"""Exact Gaussian elimination on sparse rows of whole numbers, or of numbers modulo a prime."""

import heapq
import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import TypeAlias

Row: TypeAlias = dict[int, int]  # column -> entry, without the zeros

PRIME = 2**61 - 1


def exact_rank(rows: Sequence[Row], modulus: int = 0) -> int:
    """Return the rank, over the rationals or modulo a prime."""
    return len(rows) - sum(1 for _ in _eliminate(rows, modulus, in_order=False))


def dependent_rows(rows: Sequence[Row], rank: int) -> list[int]:
    """Return the rows that depend on earlier ones. `rank` may be too high, but not too low."""
    for height in (rank + rank // 2, len(rows)):  # once the rank is reached, all the rest depend
        found = [i for i, _ in _eliminate(rows[:height], 0, in_order=True)]
        if min(height, len(rows)) - len(found) == rank:
            break
    return [*found, *range(height, len(rows))]


def dependencies(rows: Sequence[Row], in_order: bool = True) -> dict[int, Row]:
    """For each row that depends on others, return the weights with which they all add to zero.

    The weights have no common factor, and the dependent row's own is positive. With `in_order`,
    a row depends on earlier ones alone.
    """
    # Each row gets a column of its own, numbered below zero, that remembers where it went.
    marked = [{**row, ~i: 1} for i, row in enumerate(rows)]
    return {
        i: {~c: x if rest[~i] > 0 else -x for c, x in rest.items()}
        for i, rest in sorted(_eliminate(marked, 0, in_order))
    }


def whole(vectors: Sequence[Sequence[int | Fraction]]) -> list[list[int]]:
    """Scale vectors, all by the same factor, so that they hold whole numbers."""
    scale = math.lcm(*(x.denominator for vector in vectors for x in vector))
    return [[int(x * scale) for x in vector] for vector in vectors]


def _eliminate(given: Sequence[Row], modulus: int, in_order: bool) -> Iterator[tuple[int, Row]]:
    """Yield each row that cancels, with what is left of it in the columns below zero."""
    rows = {i: _tidy(row, modulus) for i, row in enumerate(given)}
    holders: dict[int, set[int]] = {}  # column -> the rows still to do that have an entry there
    for i, row in rows.items():
        for c in row:
            holders.setdefault(c, set()).add(i)
    # Short rows and thin columns go first, which keeps the matrix sparse.
    queue = sorted((0 if in_order else len(row), i) for i, row in rows.items())
    while queue:
        length, i = heapq.heappop(queue)
        if i not in rows or not (in_order or length == len(rows[i])):
            continue
        row = rows.pop(i)
        columns = [c for c in row if c >= 0]
        if not columns:
            yield i, row
            continue
        for c in columns:
            holders[c].discard(i)
        pivot = min(columns, key=lambda c: len(holders[c]))
        for j in list(holders[pivot]):
            old = rows[j]
            keep, take = row[pivot], old[pivot]
            new = {c: keep * x for c, x in old.items()}
            for c, x in row.items():
                new[c] = new.get(c, 0) - take * x
            rows[j] = new = _tidy(new, modulus)
            for c in columns:
                if c in new:
                    holders[c].add(j)
                else:
                    holders[c].discard(j)
            if not in_order:
                heapq.heappush(queue, (len(new), j))


def _tidy(row: Row, modulus: int) -> Row:
    """Drop zeros and keep the entries small."""
    if modulus:
        return {c: r for c, x in row.items() if (r := x % modulus)}
    common = math.gcd(*row.values())
    return {c: x // common for c, x in row.items() if x}
