"""Results behave as values, and what a learner tries first works."""

import copy
import pickle
import pydoc
from fractions import Fraction
from itertools import combinations

import numpy as np
import pytest

import rigidity_nb as rn
from rigidity_nb import Graph, exercises, gallery, results, verify

JOBS = {
    "analysis": rn.analyze,
    "trees": rn.three_trees,
    "moves": rn.henneberg_sequence,
    "nest": rn.crapo.greedy_start,
    "implicit": lambda g: rn.is_implicit(g, "a", "f"),
    "implicit by Crapo": lambda g: rn.is_implicit(g, "a", "f", engine="crapo"),
    "generic": rn.rank_check,
    "exact": lambda g: rn.rank_check(g, g.positions),
    "numeric": lambda g: rn.rank_check(g, np.array([*g.positions.values()], float)),
    "brute force": rn.brute_force,
    "basic": rn.pebble_game,
    "component": lambda g: rn.pebble_game(g, kind="component"),
    "colored": rn.colored_pebble_game,
    "bodies": lambda g: rn.body_bar(g, "a"),
    "Tay": lambda g: rn.crapo.pull_apart(g, rn.crapo.all_3t2(g)[0]),
    "truss": lambda g: rn.solve_truss(g, {"a": "pin", "e": (0, 1)}, {"b": (0, -1)}),
    "grid": lambda g: rn.braced_grid(1, 3, [(0, j) for j in range(g.degree("f"))]),
    "global": lambda g: rn.global_rigidity(g.plus("ae")),
    "percolation": lambda g: rn.percolate(4, seed=g.degree("f")),
    "ensemble": lambda g: rn.ensemble([4], g.degree("f"), progress=False),
    "feedback": lambda g: rn.Exercise(lambda x: verify.overbraced(g, x), "a set").check("abcd"),
}


def read_everything(result):
    values = {name: getattr(result, name) for name in dir(result) if name[0] != "_"}
    return {name: x for name, x in values.items() if not callable(x) and name != "exercise"}


@pytest.mark.parametrize("job", JOBS)
def test_a_result_is_a_value(job):
    found = [JOBS[job](g) for g in (gallery.prism, gallery.misplaced)]
    assert found[0] != found[1]
    for result in found:
        assert type(result) is getattr(results, type(result).__name__)
        fields = read_everything(result)
        for twin in pickle.loads(pickle.dumps(result)), copy.deepcopy(result), copy.copy(result):
            assert twin == result and hash(twin) == hash(result)
            assert repr(read_everything(twin)) == repr(fields)
            for x in [*fields.values(), *read_everything(twin).values()]:
                for array in x if isinstance(x, tuple) else [x]:
                    assert not isinstance(array, np.ndarray) or not array.flags.writeable
    assert JOBS[job](copy.deepcopy(gallery.misplaced)) == found[1]


def test_the_feedback_of_every_exercise_can_be_stored():
    for lesson in exercises._LESSONS:
        for key in exercises._of_lesson(lesson):
            feedback = rn.check(key, ...)
            assert pickle.loads(pickle.dumps(feedback))._repr_html_() == feedback._repr_html_()


def test_a_copy_of_a_game_goes_its_own_way():
    game = rn.PebbleGame("ab bc")
    for twin in copy.copy(game), copy.deepcopy(game), pickle.loads(pickle.dumps(game)):
        twin.add("a", "b")
        assert twin.accepted and not game.accepted


def test_a_graph_knows_the_words_of_the_course():
    g = Graph("ab ab bb bc", "d")
    assert (g.joints, g.bars) == (g.vertices, g.edges)
    assert [g.degree(v) for v in "abcd"] == [2, 5, 1, 0]
    with pytest.raises(ValueError, match="no joint 'z'"):
        g.degree("z")


def test_a_new_joint_gets_a_generic_spot():
    for g in gallery.prism, gallery.triangle, gallery.double_banana, gallery.k33:
        dim = len(g.positions[g.joints[0]])
        for ends in list(combinations(g.joints, dim))[:: 1 if dim == 2 else 9]:
            grown = g.plus([("new", v) for v in ends]).plus([("y", "z"), ("z", "new")])
            assert all(grown.positions[v] == g.positions[v] for v in g.joints)
            before, after = (rn.rank_check(h, h.positions, dim) for h in (g, grown))
            assert (after.rank, after.mode) == (before.rank + dim + 2, before.mode)
    half = gallery.prism.plus("ga gb hg", {"h": (Fraction(1, 2), 9)})
    assert half.positions["h"] == (0.5, 9) and "g" in half.positions
    with pytest.raises(ValueError, match="position for 'x'"):
        gallery.prism.plus("ga", {"x": (0, 0)})


@pytest.mark.parametrize("widget", [rn.Explorer, rn.PebbleBoard])
def test_a_widget_takes_its_graph_by_the_name_of_the_trait(widget):
    assert widget(graph=gallery.k33).graph == gallery.k33
    with pytest.raises(TypeError, match="Two graphs"):
        widget("ab", graph="bc")


def test_show_takes_lists_and_games():
    assert repr(rn.show([gallery.k4, "ab bc"])) == "1: 4 joints, 6 bars.\n2: 3 joints, 2 bars."
    assert repr(rn.show(["ab", "bc"])) == repr(rn.show([(1, 2), (2, 3)])) == "3 joints, 2 bars."
    game = rn.PebbleGame(gallery.k4)
    game.add("a", "b")
    (frame,) = rn.show(game)._sheet.scenes[0].frames
    assert frame.heads == {0: 1} and len(frame.pebbles) == 8
    assert repr(rn.plot(game)) == repr(game)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")  # of ipywidgets
def test_help_opens_with_where_to_start():
    assert "Where to start" in pydoc.render_doc(rn)[:400]
