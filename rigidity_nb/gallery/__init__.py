"""Named graphs with hand-set drawings: ``gallery.prism``, ``gallery.k33`` and so on.

Every drawing has its graph's generic rank, except those listed in `SPECIAL`.

>>> from rigidity_nb import gallery
>>> gallery.triangle
A graph with 3 joints and 3 bars: ab bc ca
"""

from ..arguments import whole_number as _whole_number
from ..graph import Graph as _Graph
from .classics import *  # noqa: F403
from .connolly import *  # noqa: F403
from .crapo import *  # noqa: F403

#: The names of the drawings that are in special position on purpose.
SPECIAL = ("flat_triangle", "prism_concurrent", "prism_parallel", "k33_conic")


def atlas(most: int = 7) -> list[_Graph]:
    """Return every graph with 1 to `most` joints (at most 7), one of each shape, smallest first.

    They come from Read and Wilson's *Atlas of Graphs*, by way of networkx.

    >>> len(atlas(4))
    18
    """
    import networkx as nx

    most = _whole_number("most", most, 1, 7)
    return [
        _Graph([("abcdefg"[a], "abcdefg"[b]) for a, b in g.edges], "abcdefg"[: len(g)])
        for g in nx.graph_atlas_g()
        if 1 <= len(g) <= most
    ]
