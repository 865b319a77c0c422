"""The nest pane: two forests grow and exchange bars, and their nest is peeled."""

from typing import Any

from ..algorithms.nest import Nest, labels_of, nested_sets, read_forests
from ..algorithms.support.connectivity import Forest
from ..algorithms.support.independence import full_rank
from ..algorithms.support.recording import Steps
from ..algorithms.three_trees import ThreeTrees, Tree, algorithm_11
from ..graph import Graph
from ..words import count, indexed, listing, too_many
from .drawing import Drawing, drawing_of
from .marks import overbraced_area, tree_marks
from .scene import Area, Frame, Note, Run, Scene

CODE = [
    "put each bar in J, or else in K, if it closes no cycle there",
    "repeat: compute the nest of J and K",
    "  if it stalls: stop, a piece of it is overbraced",
    "  if no bar waits: stop, and count the trees",
    "  let x be a waiting bar",
    "  while x closes a cycle in both forests:",
    "    x enters J if its label is even, K if it is odd;",
    "    x becomes the bar of least label that it pushes out",
    "  put x in J, or else in K",
]
LEGEND = {
    "tree-1": "J",
    "tree-2": "K",
    "tree-3": "K, other tree",
    "waiting": "waiting",
    "offered": "offered",
    "cycle": "cycle",
    "nest": "nest",
    "overbraced": "overbraced",
}
ROLE = {"J": "tree-1", "K": "tree-2"}


class Replay:
    """Turns the steps of the two-forest algorithm into frames."""

    def __init__(self, drawing: Drawing) -> None:
        self.name = drawing.bar_names
        self.forests = {"J": Forest(drawing.bars), "K": Forest(drawing.bars)}
        self.ends = drawing.bars
        self.roles = dict.fromkeys(range(len(drawing.bars)), "ghost")
        self.labels: dict[int, float] = {}
        self.chips: list[Note] = []
        self.frames: list[Frame] = []

    def put(self, x: int, forest: str) -> None:
        self.forests[forest].add(x)
        self.roles[x] = ROLE[forest]

    def share(self, forest_of: dict[int, str]) -> None:
        """Put bars into their forests at once. All others wait."""
        self.roles = dict.fromkeys(self.roles, "waiting")
        for x, forest in forest_of.items():
            self.put(x, forest)

    def bars(self, edges: Any, most: int = 6) -> str:
        return listing([self.name[e] for e in edges], most)

    def frame(self, caption: str, **more: Any) -> None:
        notes = [
            Note(f"{name}: {self.bars(sorted(forest.edges), 24) or 'empty'}", ROLE[name])
            for name, forest in self.forests.items()
        ]
        if waiting := [e for e, role in self.roles.items() if role == "waiting"]:
            notes.append(Note(f"Waiting: {self.bars(waiting, 12)}", "waiting"))
        tags = {e: "∞" if i == float("inf") else str(i) for e, i in self.labels.items()}
        more = {"bars": dict(self.roles), "notes": notes} | more
        self.frames.append(Frame(caption, tags=tags, chips=self.chips, **more))

    def place(self, x: int, forest: str) -> None:
        cycle = self.forests["J"].path(*self.ends[x]) or []
        pushed_out = self.roles[x] == "offered"
        self.put(x, forest)
        if pushed_out:
            caption = (
                f"Bar {self.name[x]}, pushed out, closes no cycle in {forest} and settles there. "
                "Together the forests now hold one more bar."
            )
        elif forest == "J":
            caption = f"Bar {self.name[x]} closes no cycle in J, so it goes into J."
        else:
            caption = (
                f"Bar {self.name[x]} would close a cycle in J, with {self.bars(cycle)}. "
                "It closes none in K, so it goes into K."
            )
        areas = [] if pushed_out or not cycle else [Area("cycle", [*cycle, x], width=13, tint=0.35)]
        self.frame(caption, areas=areas, line=8 if pushed_out else 0, joints=self._ends(x, forest))

    def wait(self, x: int) -> None:
        self.roles[x] = "waiting"
        in_J, in_K = (forest.path(*self.ends[x]) or [] for forest in self.forests.values())
        caption = (
            f"Bar {self.name[x]} would close a cycle in J (with {self.bars(in_J, 4)}) and one in K "
            f"(with {self.bars(in_K, 4)}). It must wait for an exchange."
            if in_J
            else f"Bar {self.name[x]} is a loop: a cycle by itself. No forest can take it."
        )
        self.frame(caption, areas=[Area("cycle", [*in_J, *in_K, x], width=13, tint=0.35)], line=0)

    def nest(self, S: list[list[int]], stalled: bool) -> None:
        self.labels, self.chips = labels_of(S, stalled), _chips(S)
        self.frame(
            "A bar is waiting, and the nest will find it room. Each bar's label is the number of "
            "the innermost set that holds it.",
            areas=_areas(S),
            line=1,
        )

    def exchange(self, x: int, y: int, cycle: list[int], forest: str) -> None:
        self.roles[x] = "offered"
        parity = "even" if forest == "J" else "odd"
        labels = listing((self.labels[e] for e in cycle), 5)
        self.frame(
            f"Bar {self.name[x]} closes a cycle in both forests. Its label {self.labels[x]} is "
            f"{parity}, so it enters {forest}. Its cycle there is {self.bars(cycle, 5)}, with "
            f"labels {labels}. It pushes out one with the least: {self.name[y]}.",
            areas=[Area("cycle", [*cycle, x], width=13, tint=0.3), Area("cycle", [y], tint=0.6)],
            line=6,
        )
        self.forests[forest].remove(y)
        self.put(x, forest)
        self.roles[y] = "offered"

    def peel(self, S: list[list[int]], stalled: bool) -> None:
        """Add a frame for each set, in which the sets outside it are gone."""
        self.labels, self.chips = labels_of(S, stalled), _chips(S, len(self.frames))
        areas = _areas(S)
        for i, inside in enumerate(map(set, S)):
            if i == 0:
                caption = "The nest starts with S₀: every bar. Step on to peel it, set by set."
            else:
                here, outer, forest = indexed("S", i), indexed("S", i - 1), "KJ"[i % 2]
                left = [e for e in S[i - 1] if e not in inside]
                caption = (
                    f"{here} keeps the bars whose ends are joined by a path of {forest} inside "
                    f"{outer}. "
                ) + (
                    f"Left behind, with label {i - 1}: {self.bars(left)}."
                    if left
                    else "That is still every bar."
                )
            if i == len(S) - 1:
                forest = "JK"[i % 2]
                caption += (
                    f" But {forest} spans all of this set too: the nest stalls."
                    if stalled
                    else f" It has no bar of {forest}, so the next set is empty."
                )
            roles = {e: role if e in inside else "ghost" for e, role in self.roles.items()}
            self.frame(caption, bars=roles, areas=areas[i:], line=1)

    def _ends(self, x: int, forest: str) -> dict[int, str]:
        return dict.fromkeys(self.ends[x], ROLE[forest])


def _tint(i: int, depth: int) -> float:
    return round(0.04 + min(0.14, 0.56 / depth) * max(0, i - 1) + 0.02 * (i > 0), 3)


def _areas(S: list[list[int]]) -> list[Area]:
    n = len(S)
    same = n > 1 and len(S[0]) == len(S[1])  # then one band stands for both
    step = min(9, 24 / max(1, n - 1 - same))
    widths = [round(33 - step * max(0, i - same), 1) for i in range(n)]
    return [Area("nest", S[i], width=widths[i], tint=_tint(i, n)) for i in range(n)]


def _chips(S: list[list[int]], first: int | None = None) -> list[Note]:
    return [
        Note(
            f"{'⊇ ' if i else ''}{indexed('S', i)} ({len(edges)})",
            "nest",
            None if first is None else first + i,
            _tint(i, len(S)),
        )
        for i, edges in enumerate(S)
    ]


def three_trees_scene(g: Graph) -> tuple[Scene, ThreeTrees]:
    """Run Algorithm 11 on `g`, and return its pane and its answer."""
    steps = Steps()
    result = algorithm_11(g, steps)
    drawing = drawing_of(g)
    S = steps[-1][1]["S"]

    def story() -> list[Frame]:
        replay = Replay(drawing)
        replay.frame(
            "The bars are shared out between two forests, J and K. A forest is a set of bars "
            "with no cycle. Both start empty.",
            line=0,
        )
        for kind, details in steps[:-1]:
            getattr(replay, kind)(**details)
        replay.peel(**steps[-1][1])
        return replay.frames

    replay = Replay(drawing)  # of the end alone
    replay.share({step["x"]: step["forest"] for _, step in steps if "forest" in step})
    replay.chips = _chips(S, len(steps))
    v, short = len(g.vertices), full_rank(len(g.vertices)) - len(g.edges)
    if result.trees:
        badge = "three trees"
        _ending_on_trees(replay, g, result.trees, _areas(S))
    elif result.overbraced:
        badge = "stalls"
        area = overbraced_area(g, result.overbraced)
        why = "J and K each span this piece of the stalled set" if len(area.joints) > 1 else ""
        replay.frame(
            f"{why or 'The nest stalls'}: {too_many(result.overbraced, len(area.bars))}. "
            "So there is no proper 3T2.",
            areas=[area],
            joints=dict.fromkeys(area.joints, "overbraced"),
            line=2,
        )
    elif short:
        badge = f"{count(short, 'bar')} short"
        J, K = (len(forest.edges) for forest in replay.forests.values())
        replay.frame(
            f"The nest runs out, so no bar is wasted. But J and K hold {J} + {K} bars and make "
            f"{2 * v - J - K} trees, lone joints included. Three trees would take {2 * v - 3} "
            f"bars: {count(short, 'bar')} more.",
            areas=_areas(S),
            line=3,
        )
    else:
        badge = ""
        replay.frame("There are no bars to share out yet.", notes=[])
    frames = Run(len(steps) + len(S), story, replay.frames[0]) if g.edges else replay.frames
    return Scene("3T2 nest", drawing, frames, LEGEND, badge, code=CODE), result


def _ending_on_trees(replay: Replay, g: Graph, trees: tuple[Tree, ...], nest: list[Area]) -> None:
    marks = tree_marks(g, trees)
    replay.frame(
        "Three trees, two at every joint: J is one, and K falls into two. The nest runs out, so "
        "no two of them span the same joints. This proper 3T2 proves the graph isostatic.",
        bars=marks.bars,
        areas=[*nest, *marks.areas],
        notes=marks.notes,
        line=3,
    )


def nest_scene(result: Nest) -> Scene:
    """Return the pane that peels a nest."""
    g = result.graph
    replay = Replay(drawing := drawing_of(g))
    J, K = read_forests(g, result.J, result.K)
    replay.share(dict.fromkeys(J, "J") | dict.fromkeys(K, "K"))
    replay.peel(*nested_sets(range(len(g.edges)), set(J), set(K), g.ends))
    frames = replay.frames or [Frame("There are no bars.")]
    return Scene("Nest", drawing, frames, LEGEND, start=0)
