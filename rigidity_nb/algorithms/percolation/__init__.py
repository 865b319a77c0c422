"""Rigidity percolation (Moukarzel, section V).

`sample` adds the bonds of a `lattice` until it is rigid across. `load_paths` finds the backbone,
and `history` keeps every moment of a sample for the slider.
"""

from .sample import Percolation, percolate

__all__ = ["Percolation", "percolate"]
