"""One code cell of a lesson: how the page offers it, and which names it takes and gives."""

import ast
import keyword
import re
import symtable
from collections.abc import Container
from dataclasses import dataclass
from functools import cache

_FIELD = re.compile(
    r'answer = \.\.\.(?:  # (.*))?\n(?:check\("[\w.]+", |\w+\.check\()answer\)'
    r'|check\("[\w.]+", \.\.\.\)(?:  # (.*))?'
)
_EXERCISE = re.compile(r'^check\("([\w.]+)", .*\Z', re.MULTILINE)


@dataclass(frozen=True)
class Cell:
    """The `source` of a cell. Its `place` is the notebook's name and the cell's id in it."""

    place: str
    source: str

    @property
    def exercise(self) -> str | None:
        """The id of the exercise that the cell checks."""
        found = _EXERCISE.search(self.source)
        return found[1] if found else None

    @property
    def key(self) -> str:
        """The name under which the learner's work on this cell is kept."""
        return self.exercise or self.place

    @property
    def hint(self) -> str | None:
        """If all that the cell wants is a value for its ``...``: its comment on that value."""
        found = _FIELD.fullmatch(self.source)
        return (found[1] or found[2] or "") if found else None

    def code(self, text: str | None, known: Container[str]) -> str:
        """Return what to run, given the learner's text: the whole cell, or just the value.

        Bare words such as ``ab bc`` are taken as if in quotes, unless they are one `known` name.
        """
        if text is None or self.hint is None:
            return self.source if text is None else text
        value = re.sub(r"\A\s*answer\s*=(?!=)", "", text).strip() or "..."
        is_name = keyword.iskeyword(value) or (len(value) > 3 and value in known)
        words = re.findall(r"\w+", value) if re.fullmatch(r"[\w\s,]+", value) else []
        spaced = re.fullmatch(r"\d+(?: +\d+)+", value)
        if spaced or (
            not is_name and any(w.isidentifier() and not keyword.iskeyword(w) for w in words)
        ):
            value = repr(value)
        return self.source.replace("...", f"({value}\n)", 1)


@cache
def names(code: str) -> tuple[frozenset[str], frozenset[str]]:
    """Return the names that some code takes from earlier cells, and those that it gives."""
    takes: set[str] = set()
    gives: set[str] = set()
    later: set[str] = set()  # read only when a function is called
    for statement in ast.parse(code).body:
        table = symtable.symtable(ast.unparse(statement), "cell", "exec")
        bound = {s.get_name() for s in table.get_symbols() if s.is_assigned() or s.is_imported()}
        read = {s.get_name() for s in table.get_symbols() if s.is_referenced()} | _globals(table)
        if isinstance(statement, ast.FunctionDef | ast.ClassDef):
            later |= read
        elif isinstance(statement, ast.AugAssign):
            takes |= (read | bound) - gives
        else:
            takes |= read - gives - (set() if isinstance(statement, ast.Assign) else bound)
        gives |= bound
    return frozenset(takes | (later - gives)), frozenset(gives)


def _globals(table: symtable.SymbolTable) -> set[str]:
    found = set()
    for inner in table.get_children():
        found |= {s.get_name() for s in inner.get_symbols() if s.is_global()} | _globals(inner)
    return found
