"""The rigidity matrix and its rank.

Read `matrix` for the rows, and `exact` for their elimination; `check` puts the two together.
`floats` does the same job with rounding, and `short_cuts` only saves time. `causes` says what
is special about a position, and `motion` follows a flex.
"""

from .check import RankCheck, rank_check

__all__ = ["RankCheck", "rank_check"]
