"""Checkers of witnesses, simple enough to trust by eye.

They share no code with the algorithms. Each returns True, or raises `WitnessError` with the reason.
"""

from .common import WitnessError
from .counts import overbraced
from .games import colors, invariants, sparse
from .motions import flex, stress
from .moves import henneberg
from .nests import nest
from .results import result
from .trees import circuit, cover, ntk, proper, three_trees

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
