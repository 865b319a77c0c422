"""Frameworks in space. The first two coordinates give a good view of each."""

from itertools import combinations as _combinations

from ..graph import Graph as _Graph
from ._drawn import drawn as _drawn

tetrahedron = _drawn("ab bc ca ad bd cd", a=(0, 1, 0), b=(7, -1, 6), c=(11, 3, -2), d=(5, 9, 1))
octahedron = _drawn(
    "ab bc cd da ea eb ec ed fa fb fc fd",
    a=(-7, -1, 2),
    b=(3, -2, 7),
    c=(7, 1, -2),
    d=(-2, 2, -7),
    e=(0, 8, 2),
    f=(1, -8, -2),
)

# Two copies of K5 less the bar pq, which share p and q.
double_banana = _drawn(
    "ab bc ca pa pb pc qa qb qc de ef fd pd pe pf qd qe qf",
    p=(0, 8, 0),
    q=(0, -8, 0),
    a=(-11, 1, 1),
    b=(-6, -2, 4),
    c=(-3, 1, -4),
    d=(11, 0, 1),
    e=(6, 2, 4),
    f=(3, -1, -3),
)
moukarzel_fig5 = double_banana

crapo_fig6 = octahedron
crapo_fig7 = _drawn(
    "ab ac ad ae bc bd be cd ce de fb fc",
    a=(-7, 0, 1),
    b=(3, -6, 3),
    c=(4, 6, -2),
    d=(-4, 6, 4),
    e=(-4, -6, -4),
    f=(12, 1, 2),
)

_K5S = (0, 1, 6, 7, 8), (0, 1, 2, 3, 9), (2, 3, 4, 5, 10), (4, 5, 11, 12, 13)
_HINGES = (0, 1), (2, 3), (4, 5)

#: Crapo's Figure 8 without its two outer bars: a chain of four K5s, less the hinges.
hinged_chain = _Graph(
    [pair for k5 in _K5S for pair in _combinations(k5, 2) if pair not in _HINGES],
    range(14),
    [
        (-16, 4, 0),
        (-8, 7, 5),
        (1, 12, -4),
        (0, 20, 4),
        (17, 5, 1),
        (8, 6, 6),
        (-5, -2, 1),
        (-7, -9, -3),
        (-17, -6, 5),
        (-13, 17, -3),
        (13, 17, -2),
        (5, -1, -3),
        (7, -9, 3),
        (18, -5, -4),
    ],
)
crapo_fig8 = hinged_chain.plus([(6, 11), (7, 12)])
