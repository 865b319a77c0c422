"""A graph with marks of the user's own choosing: a figure for a lesson or a slide."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..algorithms.three_trees import Tree, as_trees
from ..graph import Graph, GraphLike, Joint, as_edges, as_graph, as_joints, find_edges
from ..words import count, indexed, listing
from .drawing import drawing_of, too_large
from .marks import arrows_of, body_area, overbraced_area, stress_marks, tree_marks
from .scene import Frame, Note, Scene, Sheet, Vector

LEGEND = {
    "tension": "tension",
    "compression": "compression",
    "motion": "motion",
    "offered": "not a bar",
    "body": "body",
}


def marked(
    g: GraphLike,
    caption: str = "",
    *,
    joints: Iterable[Joint] = (),
    bars: GraphLike = (),
    pairs: GraphLike = (),
    groups: Sequence[Iterable[Joint]] = (),
    bodies: Sequence[Iterable[Joint]] = (),
    trees: Sequence[Any] | Mapping[str, Any] = (),
    motion: Any = None,
    stress: Any = None,
) -> Sheet:
    """Mark up a graph for `show` or `plot`.

    `joints` and `bars` are drawn bold, and `pairs` as bars that are not there. `groups` are sets of
    joints to shade, with their bars counted, and `bodies` are sets to fill in as solid plates.
    `trees` are sets of bars or lone joints, in a list or in a dict by name. `motion` is a flat
    vector or a dict by joint, and `stress` has a weight for each bar.

    >>> from rigidity_nb import gallery, plot
    >>> plot(marked(gallery.misplaced, "One bar too many.", groups=["abcd"]))
    One bar too many.
    """
    g = as_graph(g)
    if why := too_large(g):
        return Sheet(f"{caption} {why}".strip(), [])
    parts = as_trees(g, trees.values() if isinstance(trees, Mapping) else trees)
    names = list(trees) if isinstance(trees, Mapping) else [indexed("T", i) for i in range(1, 7)]
    legend = LEGEND | {f"tree-{i}": str(name) for i, name in enumerate(names, start=1)}
    if len(parts) > 6:
        marks, legend = _forest_marks(g, parts), LEGEND
    else:
        marks = tree_marks(g, parts)
        marks = replace(marks, notes=marks.notes if len(parts) > 3 else [])
    roles, tags = ({}, marks.tags) if stress is None else stress_marks(_weights(g, stress))
    guests = [(g.index(a), g.index(b)) for a, b in as_edges(pairs)]
    roles |= marks.bars | dict.fromkeys(find_edges(g, bars), "new")
    roles |= {len(g.edges) + i: "offered" for i in range(len(guests))}
    areas, notes = [body_area(g, as_joints(body, g)) for body in bodies], marks.notes
    for i, group in enumerate(as_joints(group, g) for group in groups):
        width = 30 - 7 * i if 1 < len(groups) < 4 else 26
        areas.append(area := overbraced_area(g, group, f"group-{i % 5 + 1}", width))
        notes.append(Note(f"{listing(group)}: {count(len(area.bars), 'bar')}", area.role))
    arrows = {} if motion is None else _arrows(g, motion)
    lit = dict.fromkeys(map(g.index, as_joints(joints, g)), "new")
    frame = Frame(caption, roles, lit, tags, areas + marks.areas, arrows, notes=notes)
    plain = not (roles or arrows or bodies)
    return Sheet("", [Scene("", drawing_of(g, guests), [frame], {} if plain else legend)])


def _arrows(g: Graph, motion: Any) -> dict[int, Vector]:
    if isinstance(motion, Mapping):
        given = {g.index(joint): u for joint, u in motion.items()}
        still = (0,) * len(next(iter(given.values()), (0, 0)))
        motion = [given.get(v, still) for v in range(len(g.vertices))]
    flat = np.ravel(np.array(motion, object))
    if not g.vertices or len(flat) not in (2 * len(g.vertices), 3 * len(g.vertices)):
        raise ValueError(
            f"A motion has a velocity for each of the {len(g.vertices)} joints, and this has "
            f"{count(len(flat), 'number')}. From a rank_check, take one, such as flexes[0]."
        )
    return arrows_of(flat, len(flat) // len(g.vertices))


def _weights(g: Graph, stress: Any) -> Any:
    flat = np.ravel(np.array(stress, object))
    if len(flat) != len(g.edges):
        raise ValueError(
            f"A stress has a weight for each of the {len(g.edges)} bars, and this has {len(flat)}. "
            "From a rank_check, take one, such as stresses[0]."
        )
    return flat


def _forest_marks(g: Graph, trees: Sequence[Tree]) -> Frame:
    """Give trees that share no joint one style, and tell them apart by their numbers."""
    marks, forests = Frame(), list[set[Joint]]()
    for number, tree in enumerate(trees, start=1):
        i = next((i for i, used in enumerate(forests) if not used & tree.vertices), len(forests))
        if i == 4:
            raise ValueError("There are styles for four forests, and these trees need more.")
        forests[i:] = [
            {*tree.vertices, *(forests[i] if i < len(forests) else ())},
            *forests[i + 1 :],
        ]
        edges = find_edges(g, tree.edges, marks.bars)
        marks.bars.update(dict.fromkeys(edges, f"tree-{i + 1}"))
        marks.tags.update(dict.fromkeys(edges, str(number)))
        where = (
            f"joints {listing(tree.vertices, 14)}" if edges else f"{listing(tree.vertices)} alone"
        )
        marks.notes.append(Note(f"{indexed('T', number)}: {where}", f"tree-{i + 1}"))
    return marks
