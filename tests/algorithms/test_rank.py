import math
import random
from fractions import Fraction
from itertools import combinations

import numpy as np
import oracles
import pytest

from rigidity_nb import Graph, analyze, brute_force, gallery, rank_check, verify
from rigidity_nb.algorithms.laman_graphs import _canonical
from rigidity_nb.algorithms.rank.exact import modular_rank
from rigidity_nb.algorithms.rank.matrix import rows
from rigidity_nb.algorithms.rank.motion import follow
from rigidity_nb.algorithms.rank.short_cuts import peel
from rigidity_nb.algorithms.support.additions import additions, neighbors
from rigidity_nb.algorithms.support.elimination import exact_rank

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
        exact, rounded = (
            rank_check(g, dict(zip(g.vertices, np.array(points) * one, strict=True)), dim)
            for one in (1, 1.0)
        )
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


def test_the_published_counts_in_space():
    """Of the (3,6)-tight graphs on 6, 7 and 8 vertices, all are rigid but the double banana."""
    small = [g for g in oracles.atlas() if len(g.vertices) >= 6]
    eights = {
        _canonical((*g.edges, *((v, 7) for v in ends)), 8)
        for g in small
        if len(g.vertices) == 7 and len(g.edges) in (14, 15)
        for ends in combinations(range(7), 18 - len(g.edges))
    }
    counts = {6: [0, 0], 7: [0, 0], 8: [0, 0]}
    for g in [*small, *map(Graph, eights)]:
        if len(g.edges) == 3 * len(g.vertices) - 6 and brute_force(g, 3, 6, smallest=3):
            counts[len(g.vertices)][0] += 1
            counts[len(g.vertices)][1] += rank_check(g, dim=3).rigid
    assert counts == {6: [4, 4], 7: [26, 26], 8: [375, 374]}


@pytest.mark.parametrize("g", [gallery.double_banana, gallery.crapo_fig8, gallery.hinged_chain])
def test_a_hinge_motion_keeps_every_length(g):
    start, (A, B) = np.array(list(g.positions.values()), float), np.array(g.ends).T
    for flex in rank_check(g, dim=3).flexes:
        poses = np.array(follow(g.ends, start, flex))
        lengths = np.linalg.norm(poses[:, A] - poses[:, B], axis=2)
        assert np.ptp(lengths, axis=0).max() < 1e-6 < 3 < np.abs(poses[0] - poses[-1]).max()


def test_whole_numbers_far_away_are_not_taken_for_rounded():
    far = Graph(gallery.square, positions=np.array([*gallery.square.positions.values()]) + 10**15)
    assert verify.result(rank_check(far))


def test_shortcuts_give_the_rank_of_plain_elimination():
    """A grid of 4 × 4 makes bars parallel and joints coincide, where a shortcut must not apply."""
    used = set()
    for seed in range(600):
        chance = random.Random(seed)
        n = chance.randint(1, 12)
        ends = [(chance.randrange(n), chance.randrange(n)) for _ in range(chance.randrange(5 * n))]
        size = chance.choice([4, 1000])
        p = [(chance.randrange(size), chance.randrange(size)) for _ in range(n)]
        assert modular_rank(ends, p, 2) == exact_rank(rows(ends, p, 2)), seed
        near = neighbors(n, ends)
        used.add((bool(peel(near, p)), bool(additions(near))))
    assert len(used) == 4


@pytest.mark.parametrize("n", [20, 60, 130])
def test_stresses_at_floats_are_those_of_the_pebble_game(n):
    for seed in range(6):
        chance = np.random.default_rng(seed)
        more = chance.integers(n, size=(seed * n // 3, 2)).tolist()
        g = Graph([*oracles.near_laman(n, seed).edges, *more], range(n))
        check, facts = rank_check(g, chance.random((n, 2))), analyze(g)
        assert tuple(g.edges[e] for e in check.dependent_rows) == facts.redundant
        for e, stress in zip(check.dependent_rows, check.stresses, strict=True):
            assert np.abs(stress @ check.matrix).max() < 1e-10
            assert stress[e] > 0 and not stress[e + 1 :].any()
            assert {g.edges[x] for x in np.flatnonzero(stress)} <= set(facts.stressed)


def test_there_is_a_stress_for_each_missing_rank_however_close_to_flat():
    for height in np.geomspace(1e-17, 1e-11, 200).tolist():
        check = rank_check("ab bc ca cd da", [(0, 0), (2, 0), (1, height), (3, -height)])
        assert len(check.stresses) == len(check.dependent_rows) == 5 - check.rank


@pytest.mark.parametrize("far", [10, 1e3, 1e4, 1e6])
def test_a_far_joint_in_space_adds_three_flexes(far):
    g = Graph("ab bc ca", "abcx")
    check = rank_check(g, [(0, 0, 0), (1.0, 0, 0), (0, 1, 0), (far, far, far)], 3)
    assert len(check.flexes) == 3 and verify.result(check)
