"""Forgeries that change several fields to tell one false story, and honest results at the edges."""

import random
from dataclasses import replace
from types import SimpleNamespace

import oracles
import pytest
from forgery import forged

import rigidity_nb as rn
from rigidity_nb import Graph, analyze, crapo, gallery, pebble_game, rank_check, verify

RANGE = [(k, l) for k in range(1, 5) for l in range(2 * k)]


def refuse(why, result, **changes):
    with pytest.raises(verify.WitnessError, match=why):
        verify.result(forged(result, **changes))


@pytest.mark.parametrize(
    ("g", "p"),
    [
        (Graph("ab bc"), [(0,), (0,), (1,)]),
        (Graph("ab bc ca de ef fd ad be cf"), [(0, 0), (1, 1), (2, 0), (0, 3), (1, 4), (2, 3)]),
        (gallery.k4, [(0, 0, 0), (1, 0, 0), (0, 1, 0), (1, 1, 0)]),
    ],
)
def test_a_special_position_proves_no_generic_rank(g, p):
    special = rank_check(g, p, len(p[0]))
    assert not special and verify.result(special)
    matrix = special.matrix.astype(float)
    refuse(f"generic rank is {special.rank + 1}", special, mode="generic", matrix=matrix)


def test_a_mode_must_fit_the_numbers():
    refuse("`mode`", rank_check(gallery.square), mode="exact")
    refuse("`mode`", rank_check("ab", [(0, 0), (1, 0)]), mode="numeric")
    refuse("`mode`", rank_check("ab", [(0, 0), (1.5, 0)]), mode="exact")


def test_a_hair_off_flat_is_not_flat():
    flat, bent = (rank_check("ab bc ca", [(0, 0), (2, 0), (1, y)]) for y in (0.0, 1e-10))
    refuse("too many", flat, positions=bent.positions, matrix=bent.matrix)


def test_a_dependent_row_depends_on_the_rows_above():
    refuse("0 is a dependent row", rank_check(gallery.k4), dependent_rows=(0,))
    twice = rank_check("ab ab ab")
    refuse("2 is a dependent row", twice, stresses=twice.stresses[:1] * 2)


def test_a_collinear_drawing_frees_no_pair():
    line = {"a": (0, 0), "b": (1, 0), "c": (2, 0), "d": (3, 0)}
    story = {"implicit": False, "truth": False, "circuit": (), "trees": ()}
    braced = rn.is_implicit("ab bc cd da ac", "b", "d")
    refuse("positions", braced, positions=line)
    # With b on the line ac, the bars let it move, and that changes bd.
    at, motion = line | {"d": (1, 1)}, [0, 0, 0, -1, 0, 0, 0, 0]
    assert verify.flex(braced.graph, at, motion)
    refuse("`implicit` should be True", braced, positions=at, motion=motion, **story)


def test_a_circuit_is_minimal():
    r = rn.is_implicit("ea eb ab ac ad bc bd", "c", "d")
    trees = Graph("ab bc cd ea"), Graph("ca ad db eb")
    refuse("not minimal", r, circuit=(*r.graph.edges, ("c", "d")), trees=trees)


@pytest.mark.parametrize("find", [analyze, pebble_game, rn.colored_pebble_game])
def test_components_are_all_the_largest_rigid_sets(find):
    prism, square = find(gallery.prism), find(gallery.square)
    bars = tuple(map(set, gallery.prism.edges))
    for components in ((), bars[:1], bars, (*prism.components, bars[0])):
        refuse("components", prism, components=components)
    refuse("components", square, components=(set("abcd"), {"x"}))


def test_a_nest_has_true_labels_and_two_forests():
    r = rn.nest("ab bc ca", "ab bc", "ca")
    refuse("label 1, not 99", r, labels=dict.fromkeys(r.labels, 99))
    refuse("J has a cycle", r, J=r.graph.edges, K=r.graph.edges)
    refuse("J and K", r, K=r.J)


def test_a_no_names_an_overbraced_set_if_there_is_one():
    for find in (rn.three_trees, rn.henneberg_sequence):
        refuse("overbraced set is missing", find("ab ab cd"), overbraced=set())


def test_bodies_that_are_counted_enough_need_not_be_rigid():
    r = rn.body_bar("AB AB AB AB BC BC", "ABC")
    refuse("`rank` should be 5", r, rank=6, dof=0, rigid=True, truth=True, redundant=())


def test_brute_force_finds_a_smallest_set():
    r = rn.brute_force("ab ab bc ca", smallest=3)
    assert verify.result(r)
    refuse("`overbraced`", r, smallest=2, tried=r.tried + 3)
    refuse("`overbraced`|`sparse`", r, sparse=True, overbraced=set(), tried=0)


def test_a_game_rejects_no_edge_that_has_room():
    game = rn.PebbleGame("ab")
    refuse("room", game, rejected=game.waiting, waiting=())


def test_a_sample_stops_short_only_beyond_the_other_thresholds():
    r = rn.ensemble([4], 8, p=0.7, progress=False)
    assert None in [s.threshold for s in r.samples] and verify.result(r)
    first = min(r.samples, key=lambda s: s.threshold or 1)
    hidden = [s._replace(threshold=None) if s == first else s for s in r.samples]
    refuse("`threshold`", r, samples=hidden)


def test_a_game_in_progress_accounts_for_every_arrow():
    game = SimpleNamespace(k=2, l=3, arrows=[("a", "b")], accepted="ac", pebbles={"a": 1, "b": 2})
    with pytest.raises(verify.WitnessError, match="Missing from the arrows"):
        verify.invariants(game)
    game.pebbles = {"b": 2}
    with pytest.raises(verify.WitnessError, match="vertex a are not given"):
        verify.invariants(game)


def test_order_counts_where_other_fields_follow_it():
    r = pebble_game(gallery.prism)
    refuse("order of the arrows", r, arrows=r.arrows[::-1])


def test_a_lattice_has_two_rows():
    refuse("`size`", rn.percolate(2, seed=0, p=0), size=1)


def test_a_slide_may_not_lose_rank():
    """Joint a slides so far that it lies in line with bar bd."""
    r = crapo.pull_apart("ab ac ad bc bd", ["bd", "ac", "ab ad bc"])
    start, slide = r.stages[:2]
    too_far = replace(slide, points=((0, 0), *start.points[1:]))
    refuse("`rank` should be 4", r, stages=(start, too_far))
    refuse("rank falls", r, stages=(start, replace(too_far, rank=4)))


def test_odd_graphs_pass_in_every_kind():
    for seed, g in enumerate([Graph(), Graph((), "a"), *map(oracles.multigraph, range(80))]):
        bodies = g.vertices[: seed % 4]
        for r in (
            rn.body_bar(g, bodies),
            rn.brute_force(g, 1 + seed % 3, seed % 7 - 1, 1 + seed % 4),
            crapo.greedy_start(g),
            rn.PebbleGame(g),
            half(rn.PebbleGame(g, *RANGE[seed % 20], colored=seed % 2)),
        ):
            assert verify.result(r)


def half(game):
    for edge in game.waiting[::2]:
        game.offer(*edge)
    return game


def test_honest_lattices_and_slides_pass():
    for seed in range(24):
        p = [None, None, None, 0, 0.7, 1][seed // 4]
        assert verify.result(rn.percolate(2 + seed % 7, ["bond", "site"][seed % 2], seed, p=p))
    for g in rn.laman_graphs(6):
        assert verify.result(crapo.pull_apart(g, rn.three_trees(g).trees))


def test_honest_results_pass_at_a_few_hundred_joints():
    g = oracles.near_laman(200, 4)
    whole = Graph(oracles.laman_edges(200, random.Random(0)))
    for r in (
        analyze(g),
        rn.colored_pebble_game(g),
        rn.body_bar(g, range(0, 200, 9)),
        rn.is_implicit(whole, 0, 199),
        rn.percolate(15, seed=0),
    ):
        assert verify.result(r)


def test_what_is_no_result_is_a_type_error():
    with pytest.raises(TypeError, match="carries no witness"):
        verify.result(gallery.prism)


def test_the_sparsity_checker_agrees_with_brute_force():
    outcomes = set()
    for seed in range(300):
        chance = random.Random(seed)
        k, l = chance.choice(RANGE[:12])
        arrows = [(v, chance.randrange(5)) for v in range(5) for _ in range(chance.randint(0, k))]
        outcomes.add(sparse := oracles.sparse(arrows, k, l))
        if sparse:
            assert verify.sparse(arrows, k, l)
        else:
            with pytest.raises(verify.WitnessError):
                verify.sparse(arrows, k, l)
    assert outcomes == {True, False}


def test_forged_games_are_refused():
    game, colored = pebble_game(gallery.misplaced), rn.colored_pebble_game(gallery.triangle)
    facts = analyze(gallery.misplaced)
    for fake in [
        replace(game, accepted=game.graph.edges, rejected=()),
        forged(game, overfilled=(set("bde"),)),
        forged(game, components=(set("abce"),)),
        forged(game, components=(set("abc"), set("acd"))),
        forged(colored, colors=(0, 0, 0)),
        forged(facts, rank=9, redundant=()),
        forged(facts, components=(set("abcdef"),)),
        forged(facts, components=facts.components[1:]),
        forged(facts, stressed=facts.stressed[1:]),
    ]:
        with pytest.raises(verify.WitnessError):
            verify.result(fake)
    cheat = SimpleNamespace(k=2, l=3, arrows=[("a", "b")], accepted="ab", pebbles={"a": 2, "b": 2})
    with pytest.raises(verify.WitnessError, match="Vertex a"):
        verify.invariants(cheat)
    with pytest.raises(verify.WitnessError, match="two cycles"):
        verify.colors("aa aa", [0, 0], 2, 0)
