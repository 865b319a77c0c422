"""The Explorer: one drawing, judged by three methods side by side."""

from typing import Any

from .. import gallery
from ..graph import Graph, GraphLike
from ..scenes.explorer import explorer_sheet
from ..scenes.scene import Sheet
from .board import Button
from .editor import Editor

MENU = {
    "Triangle": gallery.triangle,
    "Square": gallery.square,
    "K4": gallery.k4,
    "Prism": gallery.prism,
    "K3,3": gallery.k33,
    "Truss": gallery.truss,
    "Right count, wrong place": gallery.misplaced,
    "Special: flat triangle": gallery.flat_triangle,
    "Special: prism, legs meet": gallery.prism_concurrent,
    "Special: prism, legs parallel": gallery.prism_parallel,
    "Special: K3,3 on a circle": gallery.k33_conic,
    "Empty page": Graph(),
}


class Explorer(Editor):
    """Draw a framework, and see the 3T2 nest, the Henneberg construction and the matrix.

    `graph` can be read, set and observed. It holds the drawing too, as `graph.positions`.

    >>> explorer = Explorer("ab bc cd da")
    >>> explorer.graph = explorer.graph.plus("ac")
    >>> explorer
    Isostatic: it stands and needs every bar, with 4 joints and 5 bars = 2·4 − 3;
    all three methods agree.
    """

    def __init__(self, g: GraphLike = gallery.prism, **kwargs: Any) -> None:
        super().__init__(kwargs.pop("graph", g), **kwargs)

    def _describe(self, g: Graph) -> Sheet:
        return explorer_sheet(g)

    def _buttons(self) -> list[Button]:
        return [*super()._buttons(), Button("gallery", "Gallery", options=tuple(MENU))]

    def _on_gallery(self, choice: str) -> None:
        self.graph = MENU[choice]
