import re
from itertools import combinations
from pathlib import Path

import networkx as nx
import oracles
import pytest

from rigidity_nb import (
    Explorer,
    analyze,
    brute_force,
    check,
    crapo,
    exercises,
    gallery,
    henneberg_sequence,
    is_implicit,
    practice,
    puzzle,
    rank_check,
    worksheet,
)
from rigidity_nb.exercises.problems import KINDS

ALL = {key: e for lesson in exercises._LESSONS for key, e in exercises._of_lesson(lesson).items()}
K4, K33 = "ab ac ad bc bd cd", "ad ae af bd be bf cd ce cf"


def by_engine(key):
    sequence = henneberg_sequence(" ".join(map("".join, puzzle(key).edges[::-1])))
    return sequence.start, sequence.moves


# For each exercise: a second right answer (None if there is only one), a plausible wrong one,
# and what the wrong one is told.
ANSWERS = {
    "1.1": (None, 20, "three always stay"),
    "1.2": (None, "abde", "these span 5"),
    "1.3": ([*gallery.k4.edges, (5, "a")], "ab bc cd de ea ac ad", "rigid"),
    "1.4": (
        lambda g, s: len(g.induced(s).edges) > max(0, 2 * len(s) - 3),
        lambda g, s: len(g.induced(s).edges) > 2 * len(s) - 3,
        "no bars, {'a'}",
    ),
    "1.5": (gallery.crapo_fig1e, gallery.misplaced, "four joints span six"),
    "2.1": (None, 5, "trivial"),
    "2.2": (
        lambda g, a, b: rank_check(g, g.positions).matrix[g.edges.index((a, b))],
        lambda g, a, b: [0] * 2 * len(g.vertices),
        "graph ab",
    ),
    "2.3": ([0, 0, 0, 0, -1, -0.5, -1, 0], {"c": (1, 0), "d": (1, 0)}, "bar bc"),
    "2.4": ({"ba": -2, "bc": -2, "cd": -2, "da": -2, "ac": 2, "bd": 2}, [1] * 6, "joint a"),
    "2.5": ((7.0, 4.0), (6, 2), "on one line"),
    "3.1": (None, 20, "also removes"),
    "3.2": (
        lambda g, q, a, b, c: [e for e in g.edges if e != (a, b)] + [q + a, q + b, q + c],
        lambda g, q, a, b, c: g.plus([q + a, q + b, q + c]),
        "graph ab ac bc",
    ),
    "3.3": (by_engine("3.3"), ("ab", [(v, "ab") for v in "cdefg"]), "Missing"),
    "3.4": (K33[3:] + " ga gd gb", K33 + " ga gb", "g has only two"),
    "3.5": (K33 + " ga gb", gallery.truss, "Additions are enough"),
    "4.1": ("cb", "ab", "a, b, d, e span 6 bars, and 5 is the most"),
    "4.2": (("ab bc ca cd", "abc", "cd"), ("ab bc ca", "ab", "bc"), "union is tight"),
    "4.3": (
        lambda g, q: [
            p
            for p in combinations(g.neighbors(q), 2)
            if not is_implicit(g.minus([(q, v) for v in g.neighbors(q)]), *p)
        ],
        lambda g, q: [
            (a, b) for a, b in combinations(g.neighbors(q), 2) if b not in g.neighbors(a)
        ],
        "smallest case",
    ),
    "4.4": (None, 1, "there must be more"),
    "4.5": ("12 23 31 41 42 52 53 63 61", gallery.prism, "6 joints of degree"),
    "5.1": (None, 30, "one bar fewer"),
    "5.2": (crapo.all_3t2(gallery.k33)[0], ["ad ae af", "bd be bf", "cd ce cf"], "in 1 tree"),
    "5.3": (
        lambda g, spans: sorted(v for span in spans for v in span) == sorted(g.vertices * 2),
        lambda g, spans: all(sum(v in span for span in spans) >= 2 for v in g.vertices),
        "returns True",
    ),
    "5.4": (
        ["fg", "cd ae bf fc ef", "ab bc eb cg gd"],
        ["ae bc cd eb fc gd", "ab bf cg ef fg", "d"],
        "every joint",
    ),
    "5.5": ("ab ac ad ae bc bd be cd ce de fg", gallery.misplaced, "has a 3T2"),
    "5b.1": (None, 5, "must fall"),
    "5b.2": (None, dict.fromkeys(map("".join, gallery.prism.edges), 1), "is also in S₂"),
    "5b.3": (("ad ae cd bd cf", "be bf ce af"), ("ad ae af bd cd", "be bf ce cf"), "cycle"),
    "5b.4": (
        lambda g, S, forest: crapo.span(g, set(S) & set(forest)),
        lambda g, S, forest: crapo.span(g, forest).edges,
        "graph ab ac bc",
    ),
    "5b.5": (
        ("ab bf cg ef fg gd", "ae bc cd eb fc"),
        ("ab eb bf fc cg gd", "ae ef fg bc cd"),
        "only",
    ),
    "6.1": (None, 13, "one more"),
    "6.2": ("ac", "bf", "changes the distance"),
    "6.3": (is_implicit, lambda g, a, b: b in g.neighbors(a), "returns False"),
    "6.4": (K4 + " ae be ce de ef", K4, "every bar does"),
    "6.5": (gallery.prism.plus("ae"), K4 + " ea eb fa fb", "not minimal"),
    "7.1": (None, 9, "accepted"),
    "7.2": ("aa bc", "ab bc ca", "Over-constrained"),
    "7.3": (
        lambda arrows, start: (
            {start}
            | nx.descendants(
                nx.compose(nx.DiGraph(arrows), nx.empty_graph([start], nx.DiGraph)), start
            )
        ),
        lambda arrows, start: {start} | {head for tail, head in arrows if tail == start},
        "smallest case",
    ),
    "7.4": ("ba cb ca da eb fc ed df fe", "ab bc ca ad be cf de fd ef", "a pebble stays"),
    "7.5": (nx.complete_graph(5), K4, "Under-constrained"),
    "8.1": (None, 1, "can move"),
    "8.2": (analyze(puzzle("8.2")).components, ["abc", "cde", "afg"], "none of your"),
    "8.3": (lambda u, v: max(u & v or u | v), lambda u, v: max(u | v), "right result is 0"),
    "8.4": (crapo.two_spanning_trees(gallery.wheel), ["fa fb fc fd fe", "ab bc cd de ea"], "cycle"),
    "8.5": (
        gallery.wheel.plus("ax ay az xy yz zx", {"x": (0, 0), "y": (1, 1), "z": (2, 5)}),
        K4,
        "rigid",
    ),
    "9.1": (None, 16, "always stay"),
    "9.2": (
        lambda names: max(0, sum(2 + name.isupper() for name in names) - 3),
        lambda names: sum(2 + name.isupper() for name in names) - 3,
        "returns -1",
    ),
    "9.3": (["p", "A", "B"], "AB", "span 3 bars, and may span 3"),
    "9.4": ((4, 1.5), (8, 4), "do not meet"),
    "9.5": ([(1, 2), (2, 3), (3, 1)] * 2, "AB AB AB BC BC BC", "by themselves"),
    "10.1": (None, 67, "six bonds"),
    "10.2": ("ed gf ge fe fc ec", "ce cf ef eg fg de ab", "Without ab, a and g are still"),
    "10.3": (
        lambda g, a, b: [
            e for e in g.edges if is_implicit(g, a, b) and not is_implicit(g.minus([e]), a, b)
        ],
        lambda g, a, b: [e for e in g.edges if not is_implicit(g.minus([e]), a, b)],
        "smallest case",
    ),
    "10.4": (28, 0, "turns rigid at"),
    "11.1": (None, 33, "six trivial"),
    "11.2": ("fc", "pq", "still 17"),
    "11.3": (
        lambda g: brute_force(g, 3, 6, smallest=3).sparse,
        lambda g: brute_force(g, 3, 6).sparse,
        "graph ab",
    ),
    "11.4": (
        [*gallery.double_banana.edges, "ga", "gp", "gq"],
        [*gallery.double_banana.edges[1:], "ad", "ga", "gb", "gc"],
        "rigid in space",
    ),
}


@pytest.mark.parametrize("key", ALL)
def test_an_exercise_tells_right_from_wrong(key):
    second, wrong, told = ANSWERS[key]
    assert check(key, ALL[key].solution).right, check(key, ALL[key].solution)
    assert second is None or check(key, second).right, check(key, second)
    refused = check(key, wrong)
    assert refused.right is False and told in refused.message
    assert "Hint 1" in refused._repr_html_() and "Worked solution" in refused._repr_html_()
    assert check(key, ...).right is check(key, None).right is None
    for empty in ("", [], {}, (), 0, object(), lambda *_: None, lambda *_: 1 / 0):
        assert not check(key, empty)


def test_every_exercise_is_in_its_lesson_and_each_lesson_has_four():
    for lesson in exercises._LESSONS:
        prefix = lesson.zfill(2 + lesson.endswith("b"))
        (path,) = (Path(__file__).parents[2] / "notebooks").glob(f"{prefix}-*.ipynb")
        asked = re.findall(r'check\(\\"([\w.]+)\\"', path.read_text(encoding="utf-8"))
        assert asked == list(exercises._of_lesson(lesson)) and len(asked) >= 4


def test_a_wrong_answer_is_drawn_and_names_stay_text():
    feedback = check("3.4", [(a.replace("g", "<b>"), b) for a, b in (K33 + " ga gb").split()])
    assert "<img" in feedback._repr_html_()
    assert "&lt;b&gt;" in feedback._repr_html_() and "<b>" not in feedback._repr_html_()


def test_a_function_that_is_only_partly_written_is_unanswered():
    assert check("10.3", lambda g, a, b: ... if is_implicit(g, a, b) else []).right is None


def test_a_widget_is_an_answer():
    assert check("1.3", Explorer(K4 + " de"))


def test_an_unknown_exercise():
    with pytest.raises(ValueError, match=r"1\.1, 1\.2"):
        check("1.9", 3)


@pytest.mark.parametrize("kind", KINDS)
def test_practice_problems(kind):
    problems = [practice(kind, seed, 6 + seed % 4) for seed in range(8)]
    assert len({problem.graph for problem in problems}) == 8
    assert practice(kind, 4, 6).graph == problems[4].graph
    for problem, other in zip(problems, problems[1:] + problems[:1], strict=True):
        assert problem.check(problem.solution).right
        assert problem.check(...).right is None and not problem.check("")
        if kind == "rigid":
            assert problem.solution == oracles.sparse(problem.graph.edges)
        wrong = {"rigid": not problem.solution, "overbraced": "abc"}.get(kind, other.solution)
        assert problem.check(wrong).right is False


def test_a_worksheet_keeps_its_key_apart(tmp_path):
    problems = [practice(kind, 0) for kind in KINDS]
    for key in (True, False):
        worksheet(problems, tmp_path / "w.html", "<Week 1>", key)
        questions, _, answers = (tmp_path / "w.html").read_text("utf-8").partition("Answer key")
        assert questions.count("<img") == 5 and "<Week" not in questions
        assert (questions.count("answer ="), answers.count("answer =")) == (0, 5 * key)
