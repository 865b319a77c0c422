"""The rest of Crapo's paper, and the families of graphs."""

import math
import random
from itertools import combinations, product

import networkx as nx
import oracles
import pytest

import rigidity_nb as rn
from rigidity_nb import crapo, gallery, verify

RIGHT_COUNT = [g for g in oracles.atlas(6) if len(g.edges) == 2 * len(g.vertices) - 3]


def test_the_published_counts_of_laman_graphs():
    assert [len(rn.laman_graphs(n)) for n in range(3, 9)] == [1, 1, 3, 13, 70, 608]
    for g, h in combinations(rn.laman_graphs(6), 2):
        assert oracles.sparse(g.edges) and not nx.is_isomorphic(
            nx.Graph(g.edges), nx.Graph(h.edges)
        )
    assert rn.random_laman(30, 5) == rn.random_laman(30, 5) != rn.random_laman(30, 6)
    assert all(rn.three_trees(rn.random_laman(n, n)) for n in range(2, 30))


def test_brute_force():
    for g in [*oracles.atlas(6), *map(oracles.multigraph, range(50))]:
        result = rn.brute_force(g)
        assert bool(result) == (rn.rank_check(g).rank == len(g.edges))
        assert result or verify.overbraced(g, result.overbraced)
    with pytest.raises(ValueError, match="pebble_game"):
        rn.brute_force(rn.random_laman(40))


def test_algorithm_12_and_tay():
    for g in [*rn.laman_graphs(6), *(rn.random_laman(12, seed) for seed in range(8))]:
        sequence = rn.henneberg_sequence(g)
        trees = crapo.algorithm_12(sequence.start, sequence.moves)
        assert verify.three_trees(g, trees) and trees[0].vertices == set(g.vertices)
        assert rn.rank_check(g, crapo.pull_apart(g, trees).stages[-1].points).rigid


def test_all_3t2_misses_none():
    for g in [g for g in RIGHT_COUNT if 3 <= len(g.vertices) <= 5]:
        expected = set()
        for homes in product(range(3), repeat=len(g.edges)):
            parts = [[e for e, i in zip(g.edges, homes, strict=True) if i == j] for j in range(3)]
            for lone in g.vertices if [] in parts else [None]:
                try:
                    verify.ntk(g, [part or lone for part in parts], 2)
                    expected.add(frozenset(map(frozenset, parts)))
                except verify.WitnessError:
                    continue
        found = [frozenset(frozenset(t.edges) for t in trees) for trees in crapo.all_3t2(g)]
        assert len(found) == len(expected) and set(found) == expected


def test_lovasz_yemini_recski_and_pulling_apart_agree_with_laman():
    for g in RIGHT_COUNT:
        isostatic = oracles.sparse(g.edges)
        for bars_only in (False, True):
            assert (not list(crapo.lovasz_yemini(g, bars_only))) == isostatic
        for trees in crapo.all_3t2(g)[:3]:
            assert bool(crapo.pull_apart(g, trees)) == isostatic


def test_two_spanning_trees_match_tutte():
    for g in (g for g in oracles.atlas() if len(g.edges) == 2 * len(g.vertices) - 2):
        trees = crapo.two_spanning_trees(g)
        assert bool(trees) == oracles.sparse(g.edges, 2, 2)
        assert not trees or verify.ntk(g, trees, 2)


def test_theorem_7_and_its_printed_construction():
    for g in (g for g in oracles.atlas() if g.edges and rn.rank_check(g)):
        assert verify.cover(g, crapo.connected_cover(g))
    printed = ["02 13 04 34 03 14 24", "01 12 23", "4"]
    with pytest.raises(verify.WitnessError, match="span joints"):
        verify.cover(nx.complete_graph("01234"), printed)
    with pytest.raises(ValueError, match="rigid"):
        crapo.connected_cover(gallery.square)


def test_circuits_are_minimal_and_cover_the_stressed_bars():
    for g in oracles.atlas(6):
        found = crapo.circuits(g)
        assert {edge for c in found for edge in c.edges} == set(rn.analyze(g).stressed)
        assert all(verify.circuit(c, crapo.two_spanning_trees(c)) for c in found)


def test_the_path_list_follows_any_exchanges():
    chance, paths, forest = random.Random(0), crapo.PathList(), nx.empty_graph(9)
    for _ in range(60):
        a, b = chance.sample(range(9), 2)
        if path := paths[a, b]:
            i = chance.randrange(len(path) - 1)
            paths.exchange((a, b), path[i : i + 2])
            forest.remove_edge(*path[i : i + 2])
        else:
            paths.add((a, b))
        forest.add_edge(a, b)
        true = dict(nx.all_pairs_shortest_path(forest))
        assert all(list(paths[x, y]) == true[x].get(y, []) for x in forest for y in forest)


def test_passes_give_the_labels_of_the_nest():
    stalls = set()
    stalling = rn.nest(gallery.misplaced, "ab bc cd be ef", "da ac bd fc")
    for start in [stalling, *map(crapo.greedy_start, oracles.atlas()[::5])]:
        g = start.graph
        assert crapo.label_passes(g, start.J, start.K)[-1] == start.labels
        stalls.add(math.inf in start.labels.values())
    assert stalls == {True, False}
