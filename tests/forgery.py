"""Copies of results in which any one claim can be changed."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import fields, is_dataclass, replace

import numpy as np

from rigidity_nb import Graph


def claims(result):
    """Every public attribute that is no method, and under "truth" the truth value, if any."""
    found = {name: getattr(result, name) for name in dir(result) if not name.startswith("_")}
    if hasattr(result, "__bool__"):
        with suppress(TypeError):
            found["truth"] = bool(result)
    return {name: value for name, value in found.items() if not callable(value)}


def forged(result, **changes):
    """A snapshot of a result, in a class of the same name, with some claims changed."""
    true = claims(result)
    assert changes.keys() <= true.keys()
    truth = {"__bool__": lambda self: self.truth} if "truth" in true else {}
    fake = type(type(result).__name__, (), truth)()
    vars(fake).update(true | changes)
    return fake


def altered(value, keep=()):
    """Yield values of the same sort that differ by more than order. Fields in `keep` stay."""
    if isinstance(value, bool):
        yield not value
    elif isinstance(value, str):
        yield "x"
    elif isinstance(value, float):
        yield from (value - 0.2, value + 0.2) if np.isfinite(value) else (99,)
    elif hasattr(value, "denominator"):
        yield from (value - 1, value + 1)
    elif isinstance(value, Graph):
        yield value.plus([value.vertices[:1] * 2])
        yield Graph(value.edges, [*value.vertices, "x"])
        yield Graph(value.edges[:-1], value.vertices, value.positions)
    elif isinstance(value, np.ndarray):
        changed = value.copy()
        changed.flat[0] = not value.flat[0] if value.dtype == bool else value.flat[0] + 1
        yield from (changed, value[:-1], np.zeros_like(value))
    elif isinstance(value, frozenset):
        yield value | {("x", "y")}
        yield from (frozenset(list(value)[1:]), frozenset()) if value else ()
    elif isinstance(value, Mapping):
        (key, first), *rest = value.items()
        yield dict(rest)
        yield from ({**value, key: other} for other in altered(first))
    elif is_dataclass(value):
        for name in (field.name for field in fields(value) if field.name not in keep):
            yield from (replace(value, **{name: x}) for x in altered(getattr(value, name)))
    elif hasattr(value, "_fields"):
        for name in (name for name in value._fields if name not in keep):
            yield from (value._replace(**{name: x}) for x in altered(getattr(value, name)))
    elif value and is_pair(value):
        yield from ((other, value[1]) for other in altered(value[0]))
    elif value:
        yield from (value[1:], value[:-1], (), (*value, value[0]))
        yield from ((other, *value[1:]) for other in altered(value[0], keep))
        yield from ((*value[:-1], other) for other in altered(value[-1], keep))


def is_pair(value):
    """Whether a tuple is a bar, a point or a site, which stays a pair when it is altered."""
    return len(value) == 2 and all(
        isinstance(x, str | int | float) or (type(x) is tuple and type(x[0]) is int) for x in value
    )
