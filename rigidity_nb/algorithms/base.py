"""What the algorithms share: results, recorders, and the interface of an independence test."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol, TypeAlias

from ..graph import Graph

Ends: TypeAlias = Sequence[tuple[int, int]]

#: Called with the kind of a step and its details: ``record("place", x=3, forest=0)``.
Recorder: TypeAlias = Callable[..., None]


class Steps(list[tuple[str, dict[str, Any]]]):
    """A recorder that keeps every step."""

    def __call__(self, kind: str, /, **details: Any) -> None:
        self.append((kind, details))

    def __bool__(self) -> bool:
        return True  # algorithms ask ``if record:``, also before the first step


@dataclass(frozen=True, repr=False, eq=False)
class Result:
    """An answer about `graph`. Its truth value is its verdict, if it has just one."""

    graph: Graph

    def __bool__(self) -> bool:
        raise TypeError(f"A {type(self).__name__} is not a yes or a no. Read one of its fields.")


def in_the_plane(g: Graph) -> str:
    """Return a warning to add to a verdict for the plane, if `g` is drawn in space."""
    spatial = g.positions and len(next(iter(g.positions.values()))) == 3
    return " That is in the plane: for space use rank_check(g, dim=3)." if spatial else ""


class Engine(Protocol):
    """Holds an independent set of bars, and tests new ones against it."""

    #: After a refusal: the joints that the bar would have overbraced.
    blocked: set[int]

    def add(self, a: int, b: int) -> bool:
        """Take the bar if it is independent of those held, and say whether it was."""

    def remove(self, a: int, b: int) -> None:
        """Let go of a bar that is held."""


def full_rank(v: int, dim: int = 2) -> int:
    """Return how many independent bars make `v` joints rigid: 2v − 3 in the plane."""
    return v * (v - 1) // 2 if v <= dim + 1 else dim * v - dim * (dim + 1) // 2
