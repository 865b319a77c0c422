"""Markings that several panes use."""

from collections.abc import Iterable, Sequence
from typing import Any

from ..algorithms.three_trees import Tree
from ..graph import Graph, Joint, find_edges
from ..words import bar_list, indexed
from .scene import Area, Frame, Note, Vector


def overbraced_area(g: Graph, joints: Iterable[Joint], role: str = "overbraced") -> Area:
    """Shade some joints and all the bars between them."""
    inside = {g.index(joint) for joint in joints}
    bars = [e for e, (a, b) in enumerate(g.ends) if a in inside and b in inside]
    return Area(role, bars, sorted(inside), width=26, tint=0.18)


def tree_marks(g: Graph, trees: Sequence[Tree]) -> Frame:
    """Style and list up to three trees. A tree that is a lone joint gets a ring."""
    marks = Frame()
    for i, tree in enumerate(trees, start=1):
        role = f"tree-{i}"
        marks.bars.update(dict.fromkeys(find_edges(g, tree.edges, marks.bars), role))
        text = bar_list(tree.edges, 24)
        if not tree.edges:
            (joint,) = tree.vertices
            text = f"joint {joint} alone"
            marks.areas.append(Area(role, joints=[g.index(joint)], width=38 - 3 * i, tint=0.45))
        marks.notes.append(Note(f"{indexed('T', i)}: {text}", role))
    return marks


def arrows_of(motion: Any, dim: int = 2) -> dict[int, Vector]:
    """Turn a flat vector of velocities into arrows, the longest with entries up to 1."""
    top = max(map(abs, motion))
    speeds = [round(float(x / top), 4) for x in motion]
    arrows = {
        i // dim: (*speeds[i : i + dim], 0)[: max(dim, 2)] for i in range(0, len(speeds), dim)
    }
    return {i: arrow for i, arrow in arrows.items() if any(arrow)}
