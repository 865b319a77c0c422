"""Rigidity in the plane: algorithms that give witnesses, and widgets that show them."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

# Each name is imported when it is first used, so that numpy, matplotlib and the widget
# libraries load only for those who need them.
_HOMES = {
    "graph": "Graph",
    "algorithms.nest": "nest",
    "algorithms.three_trees": "three_trees",
    "algorithms.henneberg": "henneberg_sequence",
    "algorithms.implicit": "is_implicit",
    "algorithms.rank": "rank_check",
    "plots": "plot",
    "widgets.viewer": "show",
    "widgets.explorer": "Explorer",
}
_MODULES = "gallery", "verify"
_HOME_OF = {name: home for home, names in _HOMES.items() for name in names.split()}

__all__ = [*_HOME_OF, *_MODULES]  # noqa: PLE0604
__version__ = "0.1.0"

if TYPE_CHECKING:
    from . import gallery as gallery
    from . import verify as verify
    from .algorithms.henneberg import henneberg_sequence as henneberg_sequence
    from .algorithms.implicit import is_implicit as is_implicit
    from .algorithms.nest import nest as nest
    from .algorithms.rank import rank_check as rank_check
    from .algorithms.three_trees import three_trees as three_trees
    from .graph import Graph as Graph
    from .plots import plot as plot
    from .widgets.explorer import Explorer as Explorer
    from .widgets.viewer import show as show


def __getattr__(name: str) -> Any:
    if name in _MODULES:
        return import_module(f".{name}", __name__)
    if name not in _HOME_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    globals()[name] = value = getattr(import_module(f".{_HOME_OF[name]}", __name__), name)
    return value


def __dir__() -> list[str]:
    return __all__
