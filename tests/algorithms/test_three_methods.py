"""The three methods against each other and against brute force."""

import math
import random
from itertools import combinations

import networkx as nx
import oracles
import pytest

from rigidity_nb import (
    Graph,
    henneberg_sequence,
    is_implicit,
    nest,
    rank_check,
    three_trees,
    verify,
)
from rigidity_nb.algorithms.henneberg import ENGINES
from rigidity_nb.algorithms.nest import nested_sets
from rigidity_nb.algorithms.support.recording import Steps
from rigidity_nb.algorithms.three_trees import algorithm_11
from rigidity_nb.algorithms.two_forests import GrowingNest, TwoForests


def agree(g, independent):
    v = len(g.vertices)
    isostatic = independent and len(g.edges) == max(0, 2 * v - 3)
    for result in (three_trees(g), *(henneberg_sequence(g, engine) for engine in ENGINES)):
        assert bool(result) == result.isostatic == isostatic, g
        assert bool(result.overbraced) == (not independent), g
        assert verify.result(result)


def test_every_graph_with_up_to_seven_vertices():
    laman = dict.fromkeys(range(8), 0)
    for g in oracles.atlas():
        kept = oracles.basis(g.edges)
        agree(g, len(kept) == len(g.edges))
        check = rank_check(g)
        assert check.rank == len(kept)
        assert verify.result(check)
        laman[len(g.vertices)] += three_trees(g).isostatic
    assert [laman[v] for v in range(3, 8)] == [1, 1, 3, 13, 70]  # OEIS A227117


def test_loops_repeats_and_mixed_names():
    for seed in range(400):
        g = oracles.multigraph(seed)
        agree(g, oracles.sparse(g.edges))
        assert rank_check(g).rank == len(oracles.basis(g.edges))
        assert verify.result(rank_check(g))


@pytest.mark.parametrize("n", [9, 14, 30, 70, 200])
def test_random_graphs(n):
    verdicts = set()
    for seed in range(max(6, 500 // n)):
        g = oracles.near_laman(n, seed)
        agree(g, rank_check(g).rank == len(g.edges))
        verdicts.add(three_trees(g).isostatic)
    assert verdicts == {True, False}
    assert verify.result(rank_check(g))


def test_implicit_pairs_match_brute_force():
    for g in [*oracles.atlas(5), *oracles.atlas(7)[60::37], *map(oracles.multigraph, range(60))]:
        kept = oracles.basis(g.edges)
        for a, b in combinations(g.vertices, 2):
            result = is_implicit(g, a, b)
            assert bool(result) == (not oracles.sparse([*kept, (a, b)]))
            assert verify.result(result)
            bars = result.circuit
            assert all(oracles.sparse(bars[:i] + bars[i + 1 :]) for i in range(len(bars)))


def test_a_stalled_set_may_hold_bars_that_are_needed():
    """Algorithm 14A as printed may delete ea or eb, and lose rank."""
    assert is_implicit("ea eb ab ac ad bc bd cd", "e", "c")


def test_a_stalled_set_need_not_be_overbraced_as_a_whole():
    g = Graph("ab ac ad bc bd cd de ef eg eh fg fh gh")
    assert three_trees(g).overbraced in (set("abcd"), set("efgh"))


def test_each_exchange_lowers_the_label_by_one():
    longest = 0
    for seed in range(60):
        steps, chain = Steps(), 0
        algorithm_11(Graph(oracles.laman_edges(25, random.Random(seed))), steps)
        for kind, step in steps:
            if kind == "nest":
                label, chain = {e: i for i, S in enumerate(step["S"]) for e in S}, 0
            if kind == "exchange":
                assert label[step["y"]] == label[step["x"]] - 1
                assert step["y"] in step["cycle"]
                longest = max(longest, chain := chain + 1)
    assert longest >= 3


def test_the_nest_of_figure_2():
    J, K = "ad aj cf cg di ef ei fh", "ag ai bd bh cd cl dg ek fl hk ij"
    result = nest(f"{J} {K} eg hi", J, K)
    assert [len(S) for S in result.sets] == [21, 15, 9, 6, 3, 1]
    assert {result.labels[e] % 2 for e in J.split()} == {1}
    assert {result.labels[e] % 2 for e in K.split()} == {0}
    assert verify.result(result)


def test_a_stall_lists_its_set_once_and_labels_it_infinite():
    result = nest(nx.complete_graph("abcd"), "ab bc cd", "ca ad db")
    assert [len(S) for S in result.sets] == [6, 6]
    assert set(result.labels.values()) == {math.inf}
    assert verify.result(result)


@pytest.mark.parametrize("g", [Graph(), Graph((), "a")])
def test_fewer_than_two_joints(g):
    assert three_trees(g) and three_trees(g).trees == ()
    sequence = henneberg_sequence(g)
    assert (sequence.isostatic, sequence.start, sequence.moves) == (True, None, ())
    assert rank_check(g) and rank_check(g).rank == 0


def test_no_recursion_limit():
    strip = [(v, v - back) for v in range(1500) for back in (1, 2) if v >= back]
    assert three_trees(strip) and rank_check(strip)


def test_the_growing_nest_is_the_nest_of_the_definition():
    ends = set()
    for seed in range(300):
        g = oracles.near_laman(4 + seed % 30, seed) if seed % 4 else oracles.multigraph(seed)
        quick, plain = GrowingNest(g.ends, steps := Steps()), TwoForests(g.ends)
        waiting = quick.greedy()
        plain.greedy()
        while True:
            stall = quick.nest()
            assert (stall, quick.labels) == (plain.nest(), plain.labels)
            definition = nested_sets(plain.E, plain.J.edges, plain.K.edges, g.ends)
            assert tuple(steps[-1][1].values()) == definition
            if stall or not waiting:
                break
            quick.place(x := waiting.pop())
            plain.place(x)
        ends.add((bool(stall), any(kind == "exchange" for kind, _ in steps)))
    assert len(ends) == 4


def test_both_engines_find_the_same_circuit():
    answers = set()
    for seed in range(150):
        g = oracles.near_laman(4 + seed % 20, seed) if seed % 3 else oracles.multigraph(seed)
        for a, b in list(combinations(g.vertices, 2))[:: 1 + len(g.vertices)]:
            quick, crapo = (is_implicit(g, a, b, engine) for engine in ENGINES)
            assert (bool(quick), quick.circuit) == (bool(crapo), crapo.circuit)
            assert not quick or (verify.result(quick) and verify.result(crapo))
            answers.add(bool(quick))
    assert answers == {True, False}
