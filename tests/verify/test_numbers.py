"""Flexes and stresses at awkward sizes, and in numpy's own types."""

import numpy as np
import oracles
import pytest
from forgery import forged

from rigidity_nb import Graph, gallery, rank_check, verify

TRIANGLE = [(0, 0), (1, 0), (0, 1)]
FLAT = [(0, 0), (2, 0), (1, 0)]
SQUARE = [(0, 0), (1, 0), (1, 1), (0, 1)]
SHEAR = [0, 0, 0, 0, 1, 0, 1, 0]


@pytest.mark.parametrize("far", [1e3, 1e10, 1e12])
@pytest.mark.parametrize("ties", ["", "xa xb xc"])
@pytest.mark.parametrize("weight", [0, 1e-30])
def test_a_far_joint_excuses_no_stress(far, ties, weight):
    g, idle = Graph("ab bc ca " + ties, "abcx"), [weight] * len(ties.split())
    assert verify.stress(g, [*FLAT, (far, far)], [-1, 2, 2, *idle])
    with pytest.raises(verify.WitnessError, match="do not cancel"):
        verify.stress(g, [*TRIANGLE, (far, far)], [1, 1, 1, *idle])


@pytest.mark.parametrize("far", [1e3, 1e10, 1e12])
@pytest.mark.parametrize("tie", ["", "xa"])
def test_a_far_joint_excuses_no_flex(far, tie):
    g, p = Graph("ab bc cd da " + tie, "abcdx"), [*SQUARE, (far, far)]
    assert verify.flex(g, p, [*SHEAR, 0, 0])
    with pytest.raises(verify.WitnessError, match="bar ac"):
        verify.flex(g.plus("ac"), p, [*SHEAR, 0, 0])


def test_a_long_bar_blurs_a_whole_result_but_only_by_its_rounding():
    p = np.random.default_rng(0).random((5, 2)) * [[1], [1], [1], [1], [1e9]]
    r = rank_check("ab ac ad bc bd cd dx", p)
    assert verify.result(r)
    with pytest.raises(verify.WitnessError, match="do not cancel"):
        verify.result(forged(r, stresses=[r.stresses[0] + np.eye(7)[0] / 100]))


def test_a_fast_joint_excuses_no_flex():
    with pytest.raises(verify.WitnessError, match="bar ab"):
        verify.flex(Graph("ab", "abx"), TRIANGLE, [0, 0, 1, 0, 1e10, 0])


def test_a_turn_about_the_line_to_a_far_joint_is_trivial():
    p = np.array([(0, 0, 0), (1, 0, 0), (0, 1, 0), (1e10, 1e10, 1e10)])
    turn = np.cross((1, 1, 1), p).ravel()
    with pytest.raises(verify.WitnessError, match="trivial"):
        verify.flex(Graph("ab bc ca", "abcx"), p, turn)


@pytest.mark.parametrize(
    ("dtype", "big"),
    [
        (np.int8, 16),
        (np.int32, 2**16),
        (np.int64, 2**32),
        (np.float32, 1e30),
        (np.float32, 1e-30),
        (np.float64, 1e200),
        (np.float64, 1e-200),
    ],
)
def test_products_that_leave_their_type_change_no_verdict(dtype, big):
    def sized(numbers):
        return np.array(numbers, dtype) * dtype(big)

    assert verify.stress("ab bc ca", sized(FLAT), sized([-1, 2, 2]))
    assert verify.flex("ab bc cd da", sized(SQUARE), sized(SHEAR))
    with pytest.raises(verify.WitnessError, match="do not cancel"):
        verify.stress("ab bc ca", sized(TRIANGLE), sized([1, 1, 1]))
    with pytest.raises(verify.WitnessError, match="bar ac"):
        verify.flex("ab bc cd da ac", sized(SQUARE), sized(SHEAR))


def test_float32_is_held_to_its_own_precision():
    g, p = gallery.misplaced, np.random.default_rng(0).random((6, 2))
    r = rank_check(g, p)
    for check, vector in ((verify.flex, r.flexes[0]), (verify.stress, r.stresses[0])):
        single = vector.astype(np.float32)
        assert check(g, p, single) and check(g, p, list(single))
        assert check(g, dict(zip(g.vertices, p.astype(np.float32), strict=True)), vector)
        with pytest.raises(verify.WitnessError):
            check(g, p, vector + np.eye(len(vector))[0] * 1e-6)
        with pytest.raises(verify.WitnessError):
            check(g, p, single + np.eye(len(vector), dtype=np.float32)[0] / 1000)


@pytest.mark.parametrize("dim", [1, 2, 3])
def test_honest_ranks_pass_at_any_scale_and_place(dim):
    for seed in range(40):
        g, chance = oracles.multigraph(seed, 8, 3), np.random.default_rng(seed)
        p = chance.random((len(g.vertices), dim))
        for at in (None, p, p + 1e6, p * 1e150, p.astype(np.float32), (p * 2**62).astype(np.int64)):
            at = at if at is None else dict(zip(g.vertices, at, strict=True))
            assert verify.result(rank_check(g, at, dim))
