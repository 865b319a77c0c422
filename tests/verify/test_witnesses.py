"""Each checker refuses corrupted witnesses."""

import random
from dataclasses import replace
from itertools import product

import oracles
import pytest
from forgery import forged

import rigidity_nb as rn
from rigidity_nb import Graph, gallery, verify
from rigidity_nb.algorithms.three_trees import trees_of

K4 = "ab ac ad bc bd cd"
FLAT = [(0, 0), (2, 0), (1, 0)]
SQUARE = gallery.square, gallery.square.positions


@pytest.mark.parametrize(
    ("check", "arguments", "why"),
    [
        (verify.overbraced, (K4, "abc"), "these span 3"),
        (verify.overbraced, (K4, "a"), "these span 0"),
        (verify.overbraced, (K4, ""), "these span 0"),
        (verify.overbraced, (K4, "abcz"), "no joint z"),
        (verify.three_trees, ("ab bc ca", ["ab bc", "ca"]), "three trees"),
        (verify.three_trees, ("ab bc ca", ["ab bc", "ca", "a"]), "Joint a is in 3"),
        (verify.three_trees, ("ab bc ca", ["ab bc", "ab", "c"]), "Missing.*ca"),
        (verify.three_trees, ("ab bc ca", ["ab bc ca", "a", "b"]), "cycle"),
        (verify.three_trees, ("ab bc ca", ["ab bc", "ca", ""]), "empty"),
        (verify.three_trees, ("ab bc cd da ac", ["ab cd", "bc ca ad", "b"]), "not connected"),
        (verify.three_trees, (K4 + " de", ["ab bc cd de", "ca ad db", "e"]), "not proper"),
        (verify.henneberg, ("ab bc ca", "ab", []), "never add c"),
        (verify.henneberg, ("ab bc", "ab", [("c", "b")]), "2 different"),
        (verify.henneberg, ("ab bc bc", "ab", [("c", "bb")]), "2 different"),
        (verify.henneberg, ("ab bc", "ab", [("c", "ab")]), "too many.*ca"),
        (verify.henneberg, (K4, "ab", [("c", "ab"), ("d", "abc")]), "2 different"),
        (verify.henneberg, (K4, "ab", [("c", "ab"), ("d", "abc", "ab")]), "Missing.*ab"),
        (verify.henneberg, (K4, "ab", [("c", "ad")]), "not there yet"),
        (verify.henneberg, (K4, "ab", [("a", "ab")]), "already"),
        (verify.henneberg, (K4, "ab", [("c", "ab"), ("d", "ab"), ("e", "acd", "cd")]), "no bar"),
        (verify.henneberg, (K4, "ab", [("c", "ab"), ("d", "ab"), ("e", "acd", "ab")]), "both"),
        (verify.circuit, (K4 + " ea eb", ["ab bc cd ea", "ca ad db eb"]), "not minimal"),
        (verify.circuit, ("ab bc ca", ["ab bc", "ca"]), "Joint b is in 1"),
        (verify.circuit, (Graph((), "a"), ["a", "a"]), "has bars"),
        (verify.cover, (K4, ["ab bc cd", "ca ad db"]), "three subgraphs"),
        (verify.cover, (K4 + " de", ["ab bc cd de", "ca ad db", "e"]), "not proper"),
        (verify.henneberg, ("aa", "aa", []), "first bar"),
        (verify.sparse, ("ab ac ad", 2, 3), "More than 2 arrows"),
        (verify.flex, (*SQUARE, dict.fromkeys("abcd", (0, 0, 1))), "2 coordinates"),
        (verify.stress, ("ab bc ca", FLAT, ["-1", 2, 2]), "no number"),
        (verify.proper, (K4, []), "Missing"),
        (verify.proper, (gallery.crapo_fig7, rn.crapo.ntd(gallery.crapo_fig7, 3)), "in 3 trees"),
        (verify.nest, ("ab bc ca", "ab bc", "ca", ["ab bc ca"] * 2), "goes on"),
        (verify.nest, ("ab bc ca", "ab bc", "ca", ["ab bc ca", "ca"]), "S1"),
        (verify.flex, (*SQUARE, [0] * 8), "trivial"),
        (verify.flex, (*SQUARE, [1, 0] * 4), "trivial"),
        (verify.flex, (*SQUARE, [0, 0, 0, 0.6, -0.6, 0.6, -0.6, 0]), "trivial"),
        (verify.flex, (*SQUARE, [0, 0, 0, 0, 1, 0, 1.001, 0]), "bar cd"),
        (verify.flex, (*SQUARE, [0, 0, 0, 0, 1e-20, 0, 0, 0]), "bar cd"),
        (verify.flex, (*SQUARE, [0, 1]), "8 numbers"),
        (verify.stress, ("ab bc ca", FLAT, [0, 0, 0]), "all zero"),
        (verify.stress, ("ab bc ca", FLAT, [1, 2, 2]), "do not cancel"),
        (verify.stress, ("ab bc ca", FLAT, [1e-20, 0, 0]), "do not cancel"),
        (verify.stress, ("ab bc ca", FLAT, [float("inf"), 1, 1]), "finite"),
        (verify.stress, ("ab bc ca", FLAT, [1, 2]), "each of the 3"),
    ],
)
def test_a_corrupted_witness_is_refused_for_its_reason(check, arguments, why):
    with pytest.raises(verify.WitnessError, match=why):
        check(*arguments)


def test_a_3t2_passes_exactly_when_its_graph_is_isostatic():
    outcomes = set()
    for g in (g for g in oracles.atlas(6) if len(g.edges) == 2 * len(g.vertices) - 3):
        for colors in product((0, 1), repeat=len(g.edges)):
            halves = [{e for e, c in enumerate(colors) if c == color} for color in (0, 1)]
            trees = trees_of(g, halves[0]) + trees_of(g, halves[1])
            if len(trees) == 3:  # then neither half has a cycle
                outcomes.add(isostatic := oracles.sparse(g.edges))
                if isostatic:
                    assert verify.three_trees(g, trees)
                else:
                    with pytest.raises(verify.WitnessError, match="not proper"):
                        verify.three_trees(g, trees)
    assert outcomes == {True, False}


def test_forged_results_are_refused():
    other = Graph(oracles.laman_edges(6, random.Random(0)))
    check, pair = rn.rank_check(gallery.misplaced), rn.is_implicit(gallery.square, "a", "c")
    fakes = [
        replace(rn.three_trees(gallery.prism), graph=gallery.k33),
        replace(rn.three_trees(gallery.prism), isostatic=False),
        replace(rn.henneberg_sequence(gallery.prism), graph=other),
        replace(rn.henneberg_sequence(gallery.misplaced), overbraced=set("abce")),
        replace(rn.is_implicit(gallery.braced_square, "b", "d"), graph=gallery.square),
        forged(pair, pair=("a", "b"), motion=pair.motion, positions=pair.positions),
        forged(check, rank=9),
        forged(check, flexes=()),
        forged(check, flexes=check.flexes * 2),
        forged(check, stresses=()),
    ]
    for fake in fakes:
        with pytest.raises(verify.WitnessError):
            verify.result(fake)
