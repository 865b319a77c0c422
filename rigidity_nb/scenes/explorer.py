"""The three panes of the Explorer, and the sentence above them."""

from dataclasses import replace

from ..algorithms.analysis import analyze
from ..algorithms.rank import RankCheck, rank_check
from ..algorithms.support.independence import full_rank
from ..graph import Graph
from ..words import count
from .analysis import analysis_scene
from .drawing import too_large
from .henneberg import henneberg_scene
from .layout import drawn
from .matrix import matrix_scene
from .nest import three_trees_scene
from .scene import Run, Sheet


def explorer_sheet(g: Graph, parts: bool = False) -> Sheet:
    """Put the question to all three methods, and lay their answers side by side.

    With `parts`, the third pane ends on the rigid components and the stressed bars.
    """
    if why := too_large(g):
        verdict, tone = _verdict(g, analyze(g).rank)
        return Sheet(f"{verdict} {why}", [], tone)
    g = drawn(g)
    here = rank_check(g, g.positions)
    nest, trees = three_trees_scene(g)
    construction, sequence = henneberg_scene(g, "pebble")
    matrix, generic = matrix_scene(here)
    by_rank = generic.rigid and generic.rank == len(g.edges), generic.rank < len(g.edges)
    if any((r.isostatic, bool(r.overbraced)) != by_rank for r in (trees, sequence)):
        raise ArithmeticError(f"The methods disagree, which is a bug. {trees} {sequence} {generic}")
    verdict, tone = _verdict(g, generic.rank, here)
    if parts:
        extra = analysis_scene(analyze(g))
        offered = dict.fromkeys(range(len(g.edges), len(extra.drawing.bars)), "hidden")
        before, last = matrix.frames, replace(extra.frames[0], rows=len(g.edges), notes=[])
        frames = Run(len(before), lambda: [replace(f, bars=f.bars | offered) for f in before], last)
        legend = matrix.legend | extra.legend
        matrix = replace(matrix, drawing=extra.drawing, frames=frames, legend=legend)
    scenes = [replace(scene, code=[]) for scene in (nest, construction, matrix)]
    return Sheet(verdict, scenes, tone, linked=True)


def _verdict(g: Graph, rank: int, here: RankCheck | None = None) -> tuple[str, str]:
    v, m = len(g.vertices), len(g.edges)
    free, spare = full_rank(v) - rank, m - rank
    if v < 2 and not m:
        return (
            f"{'One joint' if v else 'Nothing'} so far: choose Draw, and add joints and bars.",
            "plain",
        )
    size = f"{count(v, 'joint')} and {count(m, 'bar')}"
    ways, wasted = f"it can move in {count(free, 'way')}", f"{count(spare, 'bar')} to spare"
    if here is not None and here.rank < rank:
        kind = "flexible" if free else "rigid" if spare else "isostatic"
        return (
            f"Special position: the graph is {kind}, but in this drawing bars line up so that the "
            f"rank falls from {rank} to {here.rank}, so it can give {'more' if free else 'here'}."
        ), "warn"
    if free and spare:
        text = f"Flexible and overbraced: with {size}, {ways} and yet has {wasted}"
    elif free:
        needed = count(2 * v - 3, "bar")
        text = f"Flexible: {ways}, since {count(v, 'joint')} need {needed} and it has {m:,}"
    elif spare:
        text = f"Rigid and overbraced: with {size}, it stands and has {wasted}"
    else:
        text = f"Isostatic: it stands and needs every bar, with {size} = 2·{v} − 3"
    tone = "bad" if free else "warn" if spare else "good"
    if here is None:
        return text + ".", tone
    close = ", though the drawing is close to a special position" if here.near_special else ""
    return f"{text}; all three methods agree{close}.", tone
