import oracles
import pytest

from rigidity_nb import practice, worksheet
from rigidity_nb.exercises.problems import KINDS


@pytest.mark.parametrize("kind", KINDS)
def test_practice_problems(kind):
    problems = [practice(kind, seed, 6 + seed % 4) for seed in range(8)]
    assert len({problem.graph for problem in problems}) == 8
    assert practice(kind, 4, 6).graph == problems[4].graph
    for problem, other in zip(problems, problems[1:] + problems[:1], strict=True):
        assert problem.check(problem.solution).right
        assert problem.check(...).right is None and not problem.check("")
        edges = problem.graph.edges
        if kind == "rigid":
            assert problem.solution == oracles.sparse(edges)
        if kind == "pebbles":
            first = next(e for i, e in enumerate(edges, 1) if not oracles.sparse(edges[:i]))
            assert problem.solution == "".join(first)
        wrong = {
            "rigid": not problem.solution,
            "overbraced": "abc",
            "pebbles": edges[:1],
            "bodies": problem.graph.vertices,
        }.get(kind, other.solution)
        assert problem.check(wrong).right is False


def test_a_worksheet_keeps_its_key_apart(tmp_path):
    problems = [practice(kind, 0) for kind in KINDS]
    for key in (True, False):
        worksheet(problems, tmp_path / "w.html", "<Week 1>", key)
        questions, _, answers = (tmp_path / "w.html").read_text("utf-8").partition("Answer key")
        assert questions.count("<img") == 8 and "<Week" not in questions
        assert (questions.count("answer ="), answers.count("answer =")) == (0, 8 * key)
