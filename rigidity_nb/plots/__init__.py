"""Draws a scene with matplotlib."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..algorithms.percolation import Percolation
from ..ensembles import Ensemble
from ..scenes.lattice import lattice_scene
from ..scenes.shapes import shapes
from ..scenes.sheets import sheet_of, subject
from .canvas import draw
from .lattices import lattice_picture, threshold_chart
from .sheets import picture

__all__ = ["lattice_picture", "picture", "plot"]


def plot(x: Any, ax: Axes | None = None, *, step: int | None = None) -> Figure:
    """Draw a graph, a result, a widget, or a list or a dict of them, and return the figure.

    `step` chooses a step of the algorithm. With `ax`, only the drawing is made, in those axes.

    >>> from rigidity_nb import gallery, three_trees
    >>> plot(three_trees(gallery.prism))
    Isostatic: three trees with 5, 3 and 1 bars.
    """
    if ax is not None and not isinstance(ax, Axes):
        raise TypeError("The second argument is matplotlib's axes. For several graphs give a list.")
    x = subject(x)
    if isinstance(x, Percolation):
        return lattice_picture(lattice_scene(x), repr(x), ax)
    if isinstance(x, Ensemble):
        return threshold_chart(x, ax)
    sheet = sheet_of(x, step)
    if ax is None:
        return picture(sheet)
    if len(sheet.scenes) != 1:
        raise ValueError(
            "One set of axes holds one pane. Leave out `ax`, or plot one result at a time."
            if sheet.scenes
            else sheet.headline
        )
    (scene,) = sheet.scenes
    figure = ax.get_figure(root=True)
    assert figure is not None
    width, height = ax.get_position().size * figure.get_size_inches() * 96
    draw(ax, shapes(scene.drawing, scene.frames[scene.start], width, height), width, height)
    return figure
