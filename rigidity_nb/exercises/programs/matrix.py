"""Lesson 2: a rigidity test of one's own. Its first step, `row`, is exercise 2.2."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ... import gallery, verify
from ...algorithms.rank import rank_check
from ...graph import Graph
from ...words import count
from ..graders import FUNCTION, function
from ..grading import Exercise
from ..matrix import row


def null_space(rows: Any) -> list[Any]:
    _, values, vectors = np.linalg.svd(np.array(rows, float))
    return list(vectors[np.sum(values > 1e-9) :])


def trivial_motions(g: Any) -> list[list[Any]]:
    turn = [speed for x, y in g.positions.values() for speed in (-y, x)]
    return [[1, 0] * len(g.vertices), [0, 1] * len(g.vertices), turn]


def matrix(g: Graph) -> list[list[Any]]:
    return [row(g, a, b) for a, b in g.edges]


def flexes(g: Graph) -> list[Any]:
    return null_space([*matrix(g), *trivial_motions(g)])


def _frameworks() -> Iterator[tuple[Graph]]:
    small = gallery.triangle.minus("ab"), gallery.triangle, gallery.flat_triangle, gallery.square
    return ((g,) for g in (*small, gallery.k4, gallery.misplaced.minus("ef"), gallery.k33_conic))


def _not_the_flexes(found: Any, g: Graph) -> str:
    vectors, right = np.array(list(found), float), len(rank_check(g, g.positions).flexes)
    if len(vectors) != right:
        return f"That is {count(len(vectors), 'flex', 'flexes')}, and there should be {right}."
    try:
        for u in vectors:
            verify.flex(g, g.positions, u.round(12))
    except verify.WitnessError as error:
        return str(error)
    different = np.linalg.matrix_rank([*vectors, *trivial_motions(g)]) == right + 3
    return "" if different else "One of them is a combination of the others and of trivial motions."


STEPS = [
    Exercise(
        function(matrix, _frameworks, lambda rows: np.array(rows, float).tolist(), using=[row]),
        FUNCTION,
        ["Call row(g, a, b) for each bar a, b in g.edges, and keep the rows in a list."],
        matrix,
        "That is the rigidity matrix: a row for each bar, and two columns for each joint.",
    ),
    Exercise(
        function(
            flexes,
            _frameworks,
            fault=_not_the_flexes,
            using=[row, matrix, null_space, trivial_motions],
        ),
        FUNCTION,
        [
            "null_space(matrix(g)) has the three trivial motions in it too.",
            "A vector is at right angles to every row. So add the trivial motions as three more "
            "rows: [*matrix(g), *trivial_motions(g)].",
        ],
        flexes,
        "With the trivial motions as extra rows, only the true flexes are left in the null space.",
    ),
]
