"""The classes of what the functions return, for `isinstance` and for type hints.

>>> from rigidity_nb import rank_check, results
>>> isinstance(rank_check("ab"), results.RankCheck)
True
"""

from .algorithms.analysis import Analysis
from .algorithms.body_bar import BodyBar
from .algorithms.counting import BruteForce
from .algorithms.henneberg import HennebergSequence, Move
from .algorithms.implicit import Implicit
from .algorithms.nest import Nest
from .algorithms.pebble_games import ColoredResult, PebbleResult
from .algorithms.percolation import Percolation
from .algorithms.rank import RankCheck
from .algorithms.three_trees import ThreeTrees, Tree
from .algorithms.uses.grid import BracedGrid
from .algorithms.uses.truss import Truss
from .algorithms.uses.uniqueness import GlobalRigidity
from .crapo.tay import PulledApart
from .ensembles import Ensemble
from .exercises.grading import Feedback

__all__ = [
    "Analysis",
    "BodyBar",
    "BracedGrid",
    "BruteForce",
    "ColoredResult",
    "Ensemble",
    "Feedback",
    "GlobalRigidity",
    "HennebergSequence",
    "Implicit",
    "Move",
    "Nest",
    "PebbleResult",
    "Percolation",
    "PulledApart",
    "RankCheck",
    "ThreeTrees",
    "Tree",
    "Truss",
]
