"""What every result has in common."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, fields
from typing import Any

from ...graph import Graph
from .independence import full_rank

#: A larger drawing is not examined for a verdict's text, which should come at once.
MOST_JOINTS, MOST_BARS = 300, 1_000


class Value:
    """A frozen dataclass that is copied and pickled without what it has worked out since."""

    def __getstate__(self: Any) -> dict[str, Any]:
        return {field.name: getattr(self, field.name) for field in fields(self)}


@dataclass(frozen=True, repr=False)
class Result(Value):
    """An answer about `graph`. Its truth value is its verdict, if it has just one."""

    graph: Graph

    def __bool__(self) -> bool:
        raise TypeError(f"A {type(self).__name__} is not a yes or a no. Read one of its fields.")


class Table(Mapping[Any, Any]):
    """A dict that cannot be changed. If it is `by_bar`, a key may be written either way round."""

    def __init__(self, items: Iterable[tuple[Any, Any]], by_bar: bool = False) -> None:
        self._items, self._by_bar = dict(items), by_bar

    def __getitem__(self, key: Any) -> Any:
        if self._by_bar and key not in self._items and isinstance(key, str | tuple):
            key = tuple(key) if tuple(key) in self._items else tuple(key)[::-1]
        return self._items[key]

    def __iter__(self) -> Iterator[Any]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)

    def __hash__(self) -> int:
        return hash(frozenset(self._items.items()))

    def __repr__(self) -> str:
        return repr(self._items)


def of_the_drawing(g: Graph, dim: int = 2) -> str:
    """Return what to add to a generic verdict if the graph's own drawing may tell another story."""
    drawn_in = len(next(iter(g.positions.values()))) if g.positions else 0
    if (dim, drawn_in) == (2, 3):
        return " That is in the plane: for space use rank_check(g, dim=3)."
    if drawn_in != dim:
        return ""
    call = "rank_check(g, g.positions" + (")" if dim == 2 else f", dim={dim})")
    if len(g.vertices) > MOST_JOINTS or len(g.edges) > MOST_BARS:
        return f" That is generically: for its own drawing use {call}."
    from ..rank import rank_check

    here = rank_check(g, g.positions, dim).rank
    if (
        here < min(len(g.edges), full_rank(len(g.vertices), dim))
        and here < rank_check(g, dim=dim).rank
    ):
        return f" But its drawing is a special position, of rank {here:,}: see {call}."
    return ""
