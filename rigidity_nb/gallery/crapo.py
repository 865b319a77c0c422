"""After the figures of Crapo (1990). They are rebuilt from what the text says of them."""

from ._drawn import drawn as _drawn
from .classics import braced_square as _braced_square
from .classics import misplaced as _misplaced
from .classics import prism as _prism
from .classics import triangle as _triangle

wheel = _drawn(
    "ab bc cd de ea fa fb fc fd fe", a=(2, 0), b=(8, 0), c=(10, 5), d=(5, 9), e=(0, 5), f=(5, 4)
)

crapo_fig1a = _triangle
crapo_fig1b = _braced_square
crapo_fig1c = _prism
crapo_fig1d = _drawn("ab", a=(0, 0), b=(6, 2))
crapo_fig1e = wheel.plus("bg gh hc", {"g": (14, 0), "h": (15, 6)})
crapo_fig1f = _misplaced
crapo_fig2 = _drawn(
    "ad aj cf cg di ef ei fh ag ai bd bh cd cl dg ek fl hk ij eg hi",
    a=(5, 0),
    b=(14, 7),
    c=(18, 5),
    d=(10, 3),
    e=(28, 16),
    f=(21, 10),
    g=(28, 0),
    h=(15, 12),
    i=(8, 16),
    j=(1, 8),
    k=(21, 13),
    l=(24, 6),
)
crapo_fig3 = _drawn(
    "ar rs sc cd dx xz zb yx rq",
    a=(5, 0),
    r=(2, 3),
    s=(3, 7),
    c=(6, 9),
    d=(10, 9),
    x=(13, 7),
    z=(14, 3),
    b=(11, 0),
    y=(17, 9),
    q=(-2, 2),
)
crapo_fig4 = _drawn("ba ac bc ad bd ae be", a=(0, 3), b=(14, 3), c=(7, 0), d=(7, 6), e=(7, 11))
crapo_fig5 = _drawn(
    "qa qb qc ad ae bd be de ec", a=(0, 5), b=(9, 6), c=(14, 5), d=(6, 4), e=(8, 0), q=(7, 10)
)
