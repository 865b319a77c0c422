"""Exercises that grade themselves. A grader checks the property, so it accepts any right answer."""

from importlib import import_module
from typing import Any

from ..graph import Graph
from ..words import brief, listing
from .grading import Exercise, Feedback, Wrong

__all__ = ["Exercise", "Wrong", "check", "puzzle"]

_LESSONS = {
    "1": "counting",
    "2": "matrix",
    "3": "henneberg",
    "4": "laman",
    "5": "trees",
    "5b": "nests",
    "6": "implicit",
    "7": "pebbles",
    "8": "components",
    "9": "bodies",
    "10": "percolation",
    "11": "space",
}


def _of_lesson(lesson: str) -> dict[str, Exercise]:
    found = import_module(f"{__name__}.{_LESSONS[lesson]}").EXERCISES if lesson in _LESSONS else []
    return {f"{lesson}.{i}": exercise for i, exercise in enumerate(found, start=1)}


def _find(key: str) -> Exercise:
    exercises = _of_lesson(str(key).partition(".")[0])
    if str(key) not in exercises:
        known = listing(exercises) or f"those of lessons {listing(_LESSONS, 20)}, such as '1.1'"
        raise ValueError(f"There is no exercise {brief(key)}. There are {known}.")
    return exercises[str(key)]


def check(key: str, answer: Any) -> Feedback:
    """Grade an answer to an exercise of the course. A widget stands for what is drawn in it.

    >>> check("1.1", 17).right
    True
    >>> check("1.1", ...)
    Not answered yet. Give a whole number.
    """
    return _find(key).check(answer)


def puzzle(key: str) -> Graph:
    """Return the graph that an exercise is about.

    >>> len(puzzle("1.2").vertices)
    9
    """
    if (g := _find(key).graph) is None:
        raise ValueError(f"Exercise {key} comes with no graph.")
    return g
