"""What every result has in common."""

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
