"""A graph with marks of the user's own choosing: a figure for a lesson or a slide."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ..algorithms.three_trees import as_trees
from ..graph import GraphLike, Joint, as_edges, as_graph, as_joints, find_edges
from ..words import count, indexed, listing
from .drawing import drawing_of, too_large
from .marks import arrows_of, overbraced_area, stress_marks, tree_marks
from .scene import Frame, Note, Scene, Sheet

LEGEND = {
    "tension": "tension",
    "compression": "compression",
    "motion": "motion",
    "offered": "not a bar",
} | {f"tree-{i}": indexed("T", i) for i in (1, 2, 3)}


def marked(
    g: GraphLike,
    caption: str = "",
    *,
    groups: Sequence[Iterable[Joint]] = (),
    bars: GraphLike = (),
    pairs: GraphLike = (),
    trees: Sequence[Any] = (),
    motion: Any = None,
    stress: Any = None,
) -> Sheet:
    """Mark up a graph for `show` or `plot`.

    `groups` are sets of joints to shade, with their bars counted. `bars` are drawn bold, and
    `pairs` as bars that are not there. `trees` are up to three sets of bars or lone joints.
    `motion` is a flat vector or a dict by joint, and `stress` has a weight for each bar.

    >>> from rigidity_nb import gallery, plot
    >>> plot(marked(gallery.misplaced, "One bar too many.", groups=["abcd"]))
    One bar too many.
    """
    g = as_graph(g)
    if why := too_large(g):
        return Sheet(f"{caption} {why}".strip(), [])
    if len(trees) > 3:
        raise ValueError(f"There are styles for three trees, not {len(trees)}. Merge some.")
    marks = tree_marks(g, as_trees(g, trees))
    roles, tags = stress_marks(stress) if stress is not None else ({}, {})
    guests = [(g.index(a), g.index(b)) for a, b in as_edges(pairs)]
    roles |= marks.bars | dict.fromkeys(find_edges(g, bars), "new")
    roles |= {len(g.edges) + i: "offered" for i in range(len(guests))}
    areas, notes = [], []
    for i, group in enumerate(map(as_joints, groups)):
        width = 26 if len(groups) > 3 else 30 - 7 * i if len(groups) > 1 else 26
        areas.append(area := overbraced_area(g, group, f"group-{i % 5 + 1}", width))
        notes.append(Note(f"{listing(group)}: {count(len(area.bars), 'bar')}", area.role))
    if isinstance(motion, Mapping):
        dim = len(next(iter(motion.values()), (0, 0)))
        motion = [x for v in g.vertices for x in motion.get(v, (0,) * dim)]
    arrows = {} if motion is None else arrows_of(motion, len(motion) // len(g.vertices))
    frame = Frame(caption, roles, {}, tags, areas + marks.areas, arrows, notes=notes)
    plain = not (roles or arrows)
    return Sheet("", [Scene("", drawing_of(g, guests), [frame], {} if plain else LEGEND)])
