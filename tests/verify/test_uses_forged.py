"""False claims about trusses, grids and unique shapes are refused, each for its reason."""

import numpy as np
import pytest
from forgery import claims, forged

from rigidity_nb import braced_grid, gallery, global_rigidity, solve_truss, verify

HELD, LOAD = {"a": "pin", "b": (0, 1)}, {"c": (3, -4)}
ROOF = solve_truss(gallery.triangle, HELD, LOAD)
BRACED = solve_truss(gallery.braced_square.plus("bd"), HELD, LOAD)
LOOSE = solve_truss(gallery.square, HELD, LOAD)
UNBRACED = {**solve_truss(gallery.braced_square, HELD, LOAD).forces, ("b", "d"): 0}
TIED = braced_grid(2, 2, [(0, 0), (0, 1), (1, 1)])
RING = braced_grid(1, 1, cables=[(0, 0, "/"), (0, 0, "\\")])
SLACK = braced_grid(1, 2, [(0, 0)], [(0, 1, "/")])
K4, KITE, PRISM, SQUARE, K5 = map(
    global_rigidity,
    [
        gallery.k4,
        gallery.braced_square,
        gallery.prism,
        gallery.square,
        gallery.k4.plus("ea eb ec ed"),
    ],
)

FORGERIES = [
    (ROOF, {"stable": False}, "`stable`"),
    (ROOF, {"determinate": False}, "`determinate`"),
    (ROOF, {"bears": False}, "`bears`"),
    (ROOF, {"freedoms": 1}, "`freedoms`"),
    (BRACED, {"self_stresses": 0}, "`self_stresses`"),
    (ROOF, {"graph": gallery.triangle.moved({"c": (1, 1)})}, "do not cancel"),
    (ROOF, {"loads": {"c": (3, -5)}}, "joint c"),
    (ROOF, {"loads": {**LOAD, "z": (0, 1)}}, "no joint"),
    (ROOF, {"supports": {"a": "pin", "b": (1, 1)}}, "direction of its roller"),
    (ROOF, {"forces": {**ROOF.forces, ("a", "b"): 0}}, "do not cancel"),
    (ROOF, {"forces": {("a", "b"): 1}}, "each bar"),
    (ROOF, {"reactions": {**ROOF.reactions, "a": (0, 0)}}, "joint a"),
    (ROOF, {"reactions": {"a": ROOF.reactions["a"]}}, "each support"),
    (BRACED, {"forces": UNBRACED}, "equal EA"),
    (LOOSE, {"motion": -LOOSE.motion}, "no work"),
    (LOOSE, {"motion": np.array([1, 0] * 4)}, "support at a"),
    (LOOSE, {"motion": np.array([0, 0, 0, 0, 1, 0, 0, 0])}, "length of bar cd"),
    (LOOSE, {"forces": BRACED.forces}, "`forces`"),
    (TIED, {"rows": 3}, "corners"),
    (TIED, {"columns": 1}, "corners"),
    (TIED, {"graph": TIED.graph.minus([TIED.graph.edges[0]])}, "the grid"),
    (TIED, {"braces": TIED.braces[1:]}, "the grid"),
    (TIED, {"tree": TIED.tree[1:]}, "`tree` is not"),
    (TIED, {"tree": (*TIED.tree[1:], (1, 0))}, "lacks"),
    (TIED, {"rigid": False}, "`rigid`"),
    (TIED, {"truth": False}, "truth"),
    (RING, {"back": RING.tree}, "`back` is not"),
    (RING, {"cables": ((0, 0, "/"), (0, 0, "|"))}, "form"),
    (SLACK, {"shear": ((), (1,))}, r"square \(0, 1\)"),
    (SLACK, {"shear": ((0,), ())}, r"square \(0, 0\)"),
    (SLACK, {"shear": ((0,), (0, 1))}, "not all"),
    (SLACK, {"tree": SLACK.braces}, "`tree`"),
    (K4, {"truth": False}, "truth"),
    (K4, {"rigid": False}, "`rigid`"),
    (K4, {"stress": K4.stress + 1}, "do not cancel"),
    (K4, {"stress": K4.stress / 1.0}, "exact"),
    (
        K4,
        {"positions": {v: (i, 0) for i, v in enumerate("abcd")}, "stress": [2, 2, -1, 0, 0, 0]},
        "special",
    ),
    (
        K5,
        {"stress": [*K4.stress, 0, 0, 0, 0], "positions": {**K4.positions, "e": (1, 17)}},
        "rank 2",
    ),
    (K4, {"graph": gallery.k4.minus("ab").plus("ac")}, "do not cancel"),
    (K4, {"side": {"a"}}, "`side`"),
    (KITE, {"unique": True}, "`pair`"),
    (KITE, {"pair": ("a", "b")}, "does not cut"),
    (KITE, {"side": {"b", "d"}}, "both its sides"),
    (KITE, {"positions": K4.positions}, "`positions`"),
    (PRISM, {"bar": ("a", "e")}, "can be spared"),
    (SQUARE, {"motion": np.array([1.0, 0] * 4)}, "trivial"),
]


@pytest.mark.parametrize(("result", "change", "why"), FORGERIES, ids=range(len(FORGERIES)))
def test_a_false_claim_is_refused(result, change, why):
    assert verify.result(forged(result))
    with pytest.raises(verify.WitnessError, match=why):
        verify.result(forged(result, **change))


@pytest.mark.parametrize("result", [ROOF, TIED, K4], ids=lambda r: type(r).__name__)
def test_no_claim_is_left_out(result):
    changed = {name for r, change, _ in FORGERIES if type(r) is type(result) for name in change}
    assert changed == claims(result).keys()
