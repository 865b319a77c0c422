"""The rest of Crapo's paper, piece by piece, as lessons 5, 6 and 11 use it."""

from .algorithms.by_hand import circuits, greedy_start, offer, span
from .algorithms.paths import PathList, label_passes
from .algorithms.space import ntd
from .algorithms.structures import (
    algorithm_12,
    all_3t2,
    connected_cover,
    lovasz_yemini,
    two_spanning_trees,
)
from .algorithms.tay import pull_apart

__all__ = [
    "PathList",
    "algorithm_12",
    "all_3t2",
    "circuits",
    "connected_cover",
    "greedy_start",
    "label_passes",
    "lovasz_yemini",
    "ntd",
    "offer",
    "pull_apart",
    "span",
    "two_spanning_trees",
]
