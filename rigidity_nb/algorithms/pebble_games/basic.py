"""The basic game: offer each edge, and accept it if l + 1 pebbles can be gathered on its ends."""

from ...graph import Edge, Graph
from .pebbles import Pebbles


def basic_game(g: Graph, game: Pebbles) -> tuple[list[Edge], list[Edge]]:
    """Return the edges that are accepted, and those that are rejected."""
    accepted, rejected = [], []
    for e, (u, v) in enumerate(g.ends):
        if game.record:
            game.record("offer", e=e)
        if game.add(u, v, e):
            accepted.append(g.edges[e])
        else:
            rejected.append(g.edges[e])
            if game.record:
                game.record("reject", e=e, full=game.blocked, searched=True)
    return accepted, rejected
