"""A short cut for the (2,3) game, where its arrows are not wanted (Jacobs and Thorpe)."""

from .pebbles import FREE, Pebbles


def fan(game: Pebbles, vertices: set[int], a: int, b: int, e: int) -> None:
    """Swap the arrows out of a rigid set for a fan of edges, all numbered e, to a and b.

    The fan is just as rigid, and takes later searches across in one step.
    """
    for v in vertices:
        game.out[v], game.edge[v] = [a, b], [e, e]
    if a in vertices:
        game.out[a], game.edge[a] = [b, FREE], [e, FREE]
        game.out[b], game.edge[b] = [FREE, FREE], [FREE, FREE]
