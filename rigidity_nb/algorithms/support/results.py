"""What every result has in common."""

from dataclasses import dataclass, fields
from typing import Any

from ...graph import Graph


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


def in_the_plane(g: Graph) -> str:
    """Return a warning to add to a verdict for the plane, if `g` is drawn in space."""
    spatial = g.positions and len(next(iter(g.positions.values()))) == 3
    return " That is in the plane: for space use rank_check(g, dim=3)." if spatial else ""
