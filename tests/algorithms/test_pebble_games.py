"""The pebble games against brute force, and `analyze` against the matrix."""

import random
from itertools import combinations

import networkx as nx
import oracles
import pytest

import rigidity_nb as rn
from rigidity_nb import Graph, PebbleGame, analyze, pebble_game, rank_check, verify
from rigidity_nb.algorithms.pebble_games import KINDS, play
from rigidity_nb.algorithms.support.recording import Steps

RANGE = [(k, l) for k in range(1, 5) for l in range(2 * k)]


def maximal_tight_sets(vertices, kept, k, l):
    tight = [s for s in oracles.subsets(vertices) if 0 < oracles.spanned(kept, s) == k * len(s) - l]
    return {frozenset(s) for s in tight if not any(s < t for t in tight)}


@pytest.mark.parametrize(("k", "l"), RANGE)
def test_every_game_matches_brute_force(k, l):
    for seed in range(70):
        g = oracles.multigraph(100 * k + seed, density=1.6 * k)
        kept = oracles.basis(g.edges, k, l)
        components = maximal_tight_sets(g.vertices, kept, k, l)
        shuffled = Graph(random.Random(seed).sample(g.edges, len(g.edges)), g.vertices)
        for kind in KINDS:
            result, other = pebble_game(g, k, l, kind), pebble_game(shuffled, k, l, kind)
            assert list(result.accepted) == kept
            assert (other.verdict, other.free_pebbles) == (result.verdict, result.free_pebbles)
            assert len(result.components) == len(components)
            assert set(result.components) == set(other.components) == components
            assert verify.result(result) and verify.result(other)


@pytest.mark.parametrize(("k", "l"), RANGE)
def test_the_colors_stay_forests_in_larger_games(k, l):
    for seed in range(6):
        chance = random.Random(seed)
        edges = [(chance.randrange(25), chance.randrange(25)) for _ in range(30 * k)]
        result = rn.colored_pebble_game(edges, k, l)
        assert verify.colors(result.accepted, result.colors, k, l)
        assert result.components == pebble_game(edges, k, l, "component").components
        if l >= k and result.free_pebbles == l:
            assert len(result.trees) == l
            assert verify.ntk(Graph(result.accepted, result.graph.vertices), result.trees, k)


def test_the_pieces_of_the_2_3_game_are_a_proper_3t2():
    for g in [*rn.laman_graphs(7), *(rn.random_laman(60, seed) for seed in range(5))]:
        assert verify.three_trees(g, rn.colored_pebble_game(g).trees)


def test_the_component_game_never_searches_in_vain():
    for k, l in RANGE:
        steps = Steps()
        result = play(Graph(list(combinations(range(12), 2)) * 2), k, l, "component", steps)
        assert result.rejected and result.pair_matrix.all()
        assert all(step["path"] for kind, step in steps if kind == "search")


def by_matrix(g):
    """The rank, the components and the stressed bars, from ranks alone."""
    rank = rank_check(g).rank
    stressed = [edge for edge in g.edges if rank_check(g.minus([edge])).rank == rank]
    fixed = nx.Graph(p for p in combinations(g.vertices, 2) if rank_check(g.plus([p])).rank == rank)
    return rank, set(map(frozenset, nx.find_cliques(fixed))), stressed


def lattice(size, p, seed):
    chance = random.Random(seed)
    whole = nx.triangular_lattice_graph(size, 2 * size, with_positions=False)
    edges = [edge for edge in whole.edges if chance.random() < p]
    return Graph(chance.sample(edges, len(edges)) if seed % 2 else edges, whole.nodes)


def test_analyze_matches_the_matrix():
    lattices = [lattice(5, p, seed) for seed, p in enumerate([0.6, 0.7, 0.75, 0.8, 0.85, 0.9])]
    for g in [*oracles.atlas(), *map(oracles.multigraph, range(150)), *lattices]:
        result = analyze(g)
        assert (result.rank, set(result.components), list(result.stressed)) == by_matrix(g)
        assert result.rigid == rank_check(g).rigid
        assert verify.result(result)


def test_a_verdict_by_additions_is_that_of_the_game():
    without_a_game = 0
    for seed in range(60):
        g = Graph(nx.gnm_random_graph(16, 27 + seed, seed))
        result, game = analyze(g), pebble_game(g)
        without_a_game += result._played is None
        assert result.rank == len(game.accepted) and result.redundant == game.rejected
        assert result.components == game.components
    assert 20 < without_a_game < 60


def test_analyze_on_larger_lattices():
    for seed in range(4):
        g = lattice(18, 0.68 + 0.02 * seed, seed)
        result = analyze(g)
        assert result.rank == rank_check(g).rank
        assert result.components == pebble_game(g, kind="component").components
        assert verify.result(result)


@pytest.mark.parametrize(
    ("g", "verdict", "dof"),
    [
        (Graph(), "well-constrained", 0),
        (Graph((), "a"), "well-constrained", 0),
        (Graph("aa"), "over-constrained", 0),
        (Graph((), "ab"), "under-constrained", 1),
        (Graph("ab"), "well-constrained", 0),
        (Graph("ab ab", "c"), "other", 2),
    ],
)
def test_tiny_graphs(g, verdict, dof):
    assert (pebble_game(g).verdict, analyze(g).dof) == (verdict, dof)


@pytest.mark.parametrize(
    ("k", "l", "why"),
    [
        (3, 6, r"0 to 5.*rank_check\(g, dim=3\)"),
        (2, 4, "0 ≤ l < 2k"),
        (2, -1, "0 to 3"),
        (0, 0, "k is 0"),
        (2.5, 3, "whole"),
        (2, True, "whole"),
        ("2", 3, "whole"),
    ],
)
def test_k_and_l_are_checked(k, l, why):
    for call in (pebble_game, rn.colored_pebble_game, PebbleGame, rn.PebbleBoard):
        with pytest.raises(ValueError, match=why):
            call("ab", k, l)


@pytest.mark.parametrize(("k", "l"), [(1, 0), (1, 1), (2, 1), (2, 2), (2, 3), (3, 5)])
def test_random_play_keeps_the_invariants_and_an_illegal_move_changes_nothing(k, l):
    outcomes = set()
    for seed in range(30):
        chance, g = random.Random(seed), oracles.multigraph(seed, density=2 * k)
        game = PebbleGame(g, k, l, colored=seed % 2)
        for _ in range(60):
            move = chance.choice(["add", "reject", "slide", "fetch", "remove", "offer"])
            before = game.arrows, game.colors, game.rejected, game.pebble_colors
            try:
                getattr(game, move)(*chance.choice(g.edges or [g.vertices[:1] * 2]))
                outcomes.add((move, True))
            except ValueError:
                outcomes.add((move, False))
                assert before == (game.arrows, game.colors, game.rejected, game.pebble_colors)
            assert verify.invariants(game) and oracles.sparse(game.accepted, k, l)
        for edge in game.waiting:
            game.offer(*edge)
        assert len(game.accepted) == len(oracles.basis(g.edges, k, l))
        assert set(game.components) == set(pebble_game(g, k, l).components)
    assert len(outcomes) == 12
