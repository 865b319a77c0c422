"""Named graphs with hand-set drawings: ``gallery.prism``, ``gallery.k33`` and so on.

Every drawing has its graph's generic rank, except those listed in `SPECIAL`.

>>> from rigidity_nb import gallery
>>> gallery.triangle
A graph with 3 joints and 3 bars: ab bc ca
"""

from .classics import *  # noqa: F403

#: The names of the drawings that are in special position on purpose.
SPECIAL = ("flat_triangle", "prism_concurrent", "prism_parallel", "k33_conic")
