"""A short way to write down a drawn graph."""

from ..graph import Graph, GraphLike, Point


def drawn(edges: GraphLike, **positions: Point) -> Graph:
    """Make a graph whose joints are the keywords, in their order."""
    return Graph(edges, positions.keys(), positions)
