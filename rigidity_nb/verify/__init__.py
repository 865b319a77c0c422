"""Checkers of witnesses, simple enough to trust by eye.

They share no code with the algorithms. Each returns True, or raises `WitnessError` with the reason.
"""

from .common import WitnessError
from .counts import henneberg, overbraced
from .motions import flex, stress
from .pebbles import colors, invariants, sparse
from .results import result
from .trees import circuit, cover, nest, ntk, proper, three_trees

__all__ = [
    "WitnessError",
    "circuit",
    "colors",
    "cover",
    "flex",
    "henneberg",
    "invariants",
    "nest",
    "ntk",
    "overbraced",
    "proper",
    "result",
    "sparse",
    "stress",
    "three_trees",
]
