import math
import random
from fractions import Fraction

import numpy as np
import oracles
import pytest

from rigidity_nb import Graph, gallery, rank_check, verify

NAMES = ["triangle", "square", "k4", "prism", "k33", "misplaced", *gallery.SPECIAL[:4]]


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize(
    ("scale", "shift"),
    [(1, 0), (1e9, 0), (1e-9, 0), (1, 1e6), (0.1, -1e6), (1e200, 0), (1e-200, 0)],
)
def test_floats_give_the_exact_rank_wherever_the_drawing_is(name, scale, shift):
    g = getattr(gallery, name)
    exact = rank_check(g, g.positions)
    assert exact.mode == "exact"
    for angle in (0, 0.3, 1, 2.5):
        turn = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
        result = rank_check(g, np.array(list(g.positions.values())) @ turn * scale + shift)
        assert (result.mode, result.rank, result.near_special) == ("numeric", exact.rank, False)
        assert result.dependent_rows == exact.dependent_rows
        assert verify.result(result)


def test_exact_ranks_match_numpy_at_crowded_positions():
    chance = random.Random(3)
    for seed in range(300):
        g, dim = oracles.multigraph(seed, 7), chance.choice([1, 2, 2, 3])
        points = [[chance.randint(0, 2) for _ in range(dim)] for _ in g.vertices]
        exact, rounded = (rank_check(g, np.array(points) * one, dim) for one in (1, 1.0))
        expected = np.linalg.matrix_rank(rounded.matrix) if g.edges else 0
        assert exact.rank == rounded.rank == expected
        assert exact.dependent_rows == rounded.dependent_rows
        assert verify.result(exact) and verify.result(rounded)


def test_a_hair_off_flat():
    exact = rank_check("ab bc ca", [(0, 0), (2, 0), (1, Fraction(1, 10**30))])
    assert exact.rank == 3
    close = rank_check("ab bc ca", [(0, 0), (2, 0), (1, 1e-7)])
    assert close.rank == 3 and close.near_special
    assert "close to a special position" in repr(close)
    assert 0 < close.gap[0] < 1e-6


def test_a_multiple_of_the_prime_does_not_fool_exact_mode():
    assert rank_check("ab bc ca", [(0, 0), (2, 0), (1, 2**61 - 1)]).rank == 3


def test_generic_mode_keeps_a_drawing_only_if_it_has_the_generic_rank():
    assert rank_check(gallery.prism).positions == gallery.prism.positions
    result = rank_check(gallery.k33_conic)
    assert result.positions != gallery.k33_conic.positions
    assert result.rank == np.linalg.matrix_rank(result.matrix) == 9


def test_the_witnesses_of_the_flat_triangle_can_be_checked_by_hand():
    result = rank_check(gallery.flat_triangle, gallery.flat_triangle.positions)
    assert [list(u) for u in result.flexes] == [[0, 0, 0, 0, 0, 1]]
    assert [list(w) for w in result.stresses] == [[-1, 2, 2]]


def test_small_graphs_in_space():
    assert [rank_check(Graph(e), dim=3).full_rank for e in ("ab", "ab bc", "ab cd")] == [1, 3, 6]
    assert rank_check(gallery.k4, dim=3) and not rank_check(gallery.prism, dim=3)
