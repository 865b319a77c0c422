"""The pane for Tay's argument: joints start piled on three corners, and slide apart."""

import cmath
import math
from dataclasses import replace

from ..algorithms.tay import PulledApart, Stage
from ..graph import Graph
from ..words import indexed, listing
from .drawing import drawing_of
from .marks import tree_marks
from .scene import Area, Scene, Vector

LEGEND = {f"tree-{i}": indexed("T", i) for i in (1, 2, 3)} | {"nest": "all at one point"}


def tay_scene(result: PulledApart) -> Scene:
    """Return a frame for each stage. Joints at one point are drawn in a ring around it."""
    g, marks = result.graph, tree_marks(result.graph, result.trees)
    frames = []
    for stage in result.stages:
        if stage.moved:
            names = listing(g.vertices[v] for v in stage.moved)
            broken, along = indexed("T", stage.broken + 1), indexed("T", stage.along + 1)
            caption = (
                f"No bar of {broken} ties {names} to the rest of the pile, so slide it in the "
                f"direction of {along}. The bars of {along} that get a length point the way they "
                f"were meant to, and other bars only turn. The rank is still {stage.rank}."
            )
        else:
            caption = (
                "Each tree lies along one side of a triangle, and each joint sits on the corner "
                "where its two trees meet. A bar with no length takes its tree's direction. "
                f"The rank is {stage.rank}."
            )
        places, piles = _spread(stage)
        areas = [
            Area("nest", [e for e, ends in enumerate(g.ends) if set(pile) >= set(ends)], pile, 44)
            for pile in piles
        ]
        joints = dict.fromkeys(stage.moved, f"tree-{stage.along + 1}")
        frames.append(replace(marks, caption=caption, places=places, areas=areas, joints=joints))
    ending = (
        f"Both trees connect {listing(result.stuck)} from within. Any slide would give a bar the "
        "wrong direction, so the argument stops here. The 3T2 is not proper."
        if result.stuck
        else f"Every bar has a length now, so this is a real framework, with rank {stage.rank}."
    )
    frames.append(replace(frames[-1], caption=ending, joints={}))
    drawing = drawing_of(Graph(g, positions=list(frames[-1].places.values())))
    return Scene("Pulling the joints apart", drawing, frames, LEGEND, start=0)


def _spread(stage: Stage) -> tuple[dict[int, Vector], list[list[int]]]:
    piles: dict[complex, list[int]] = {}
    for v, (x, y) in enumerate(stage.points):
        piles.setdefault(complex(x, y), []).append(v)
    places: dict[int, Vector] = {}
    for point, pile in piles.items():
        radius = 0.8 / math.sin(math.pi / len(pile)) if len(pile) > 1 else 0
        for i, v in enumerate(pile):
            z = point + cmath.rect(radius, math.tau * i / len(pile) + 0.4)
            places[v] = round(z.real, 3), round(z.imag, 3)
    return dict(sorted(places.items())), [pile for pile in piles.values() if len(pile) > 1]
