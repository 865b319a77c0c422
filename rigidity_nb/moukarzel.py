"""The pieces of Moukarzel's paper one at a time, as lesson 9 uses them."""

from .algorithms.bodies import (
    augmenting_path,
    auxiliary_joint,
    bipartite_graph,
    body_bar_matrix,
    expand,
)

__all__ = ["augmenting_path", "auxiliary_joint", "bipartite_graph", "body_bar_matrix", "expand"]
