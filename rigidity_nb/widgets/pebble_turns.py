"""What each click means when the pebble game is played by hand."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import pairwise

from ..algorithms.pebble_games import verdict_of
from ..algorithms.pebble_play import PebbleGame
from ..algorithms.pebbles import FREE
from ..graph import Graph
from ..scenes.drawing import drawing_of
from ..scenes.pebbles import LEGEND, explain, full_set, state_frame
from ..scenes.scene import Area, Scene, Sheet
from ..words import bar_name, count
from .game import Refusal


@dataclass(frozen=True)
class Turn:
    """A game, the edge on offer, and what was just said. A move makes a new turn."""

    game: PebbleGame
    kind: str
    offered: int | None = None
    caption: str = "Click a pale edge to offer it."
    areas: list[Area] = field(default_factory=list)

    def sheet(self, g: Graph) -> Sheet:
        """Draw this turn at the positions of `g`."""
        game = self.game
        parts = [map(g.index, c) for c in game.components] if self.kind == "component" else []
        frame = state_frame(g, game._game, game._rejected, self.offered, game.colored, parts)
        frame = replace(frame, caption=self.caption, areas=frame.areas + self.areas)
        title = f"The {self.kind} ({game.k},{game.l}) pebble game"
        scenes = [Scene(title, drawing_of(g), [frame], LEGEND)]
        if game.waiting or not g.edges:
            return Sheet(f"Accept or reject every edge: {len(game.waiting)} to go.", scenes)
        free = sum(game.pebbles.values())
        verdict = verdict_of(free, game.l, bool(game.rejected))
        return Sheet(f"{verdict.capitalize()}. {explain(verdict, free, game.l)}", scenes, "good")

    def click_edge(self, e: int) -> Turn:
        """Offer or add a waiting edge, or turn an accepted one around."""
        game = self.game.copy()
        g, name = game.graph, bar_name(game.graph.edges[e])
        if e in game._rejected:
            raise Refusal(f"Edge {name} has been rejected. Undo if you want it back.")
        if arrow := game._game.arrows().get(e):
            tail, head, color = arrow
            free = game.pebble_colors[g.vertices[head]]
            if tail == head or not free:
                raise Refusal(
                    f"To turn {name}, its head {g.vertices[head]} needs a pebble to cover it."
                    if tail != head
                    else "A loop points nowhere else, so turning it changes nothing."
                )
            if game.colored:
                game._game.fetch([tail, head])
            else:
                game._game.slide(tail, color, free[0])
            return self._next(
                game, f"A pebble has moved from {g.vertices[head]} to {g.vertices[tail]}."
            )
        if not game.can_add(*g.edges[e]):
            return replace(self, offered=e)._next(game, "")
        game._add(e, *g.edges[e])
        tail = game._game.arrows()[e][0]
        return Turn(
            game,
            self.kind,
            None,
            f"Edge {name} is accepted, and a pebble from {g.vertices[tail]} covers it.",
        )

    def click_vertex(self, w: int) -> Turn:
        """Pull a pebble from a vertex to the edge on offer."""
        game = self.game.copy()
        name = game.graph.vertices[w]
        if self.offered is None:
            raise Refusal("First offer an edge: then a pebble has somewhere to go.")
        ends = game.graph.ends[self.offered]
        if w in ends:
            raise Refusal(f"The pebbles on {name} count already. Pull one from another vertex.")
        if FREE not in game._game.out[w]:
            raise Refusal(f"Vertex {name} has no pebble to give: all of them lie on its arrows.")
        path = self._path_to(w, ends)
        game._game.fetch(path)
        way = " → ".join(str(game.graph.vertices[v]) for v in reversed(path))
        return self._next(game, f"A pebble came {way}, and the arrows turned.")

    def reject(self) -> Turn:
        """Reject the edge on offer."""
        if self.offered is None:
            raise Refusal("First offer the edge that you want to reject.")
        game = self.game.copy()
        g = game.graph
        why, area = full_set(g, game._game, map(g.index, game._reject(self.offered)))
        return Turn(
            game,
            self.kind,
            None,
            f"Edge {bar_name(g.edges[self.offered])} is rejected: {why}.",
            [area],
        )

    def hint(self) -> Turn:
        """Say what could be done next."""
        game, g = self.game, self.game.graph
        if not game.waiting:
            return self
        e = game._waiting()[0] if self.offered is None else self.offered
        name, (path, reached) = bar_name(g.edges[e]), game._game.search(*g.ends[e])
        if self.offered is None or game.can_add(*g.edges[e]):
            text, area = f"click edge {name}.", Area("cycle", [e], width=15, tint=0.3)
        elif path:
            text = f"the arrows lead to a pebble on {g.vertices[path[-1]]}. Click that vertex."
            steps = set(pairwise(path))
            used = [e for e, arrow in game._game.arrows().items() if arrow[:2] in steps]
            area = Area("cycle", used, path, width=15, tint=0.3)
        else:
            text = f"no arrow leads out of the shaded set to another pebble. Reject {name}."
            area = full_set(g, game._game, reached)[1]
        return replace(self, caption=f"Hint: {text}", areas=[area])

    def _next(self, game: PebbleGame, said: str) -> Turn:
        if self.offered is not None:
            edge, have = (
                game.graph.edges[self.offered],
                game._game.on(*game.graph.ends[self.offered]),
            )
            said += f" Edge {bar_name(edge)} has {count(have, 'pebble')} on its ends" + (
                ": enough. Click it to accept it."
                if have > game.l
                else f" and needs {game.l + 1}. Pull one that the arrows lead to, or reject it."
            )
        return Turn(game, self.kind, self.offered, said.strip())

    def _path_to(self, w: int, ends: tuple[int, int]) -> list[int]:
        names = self.game.graph.vertices
        path, reached = self.game._game.search(*ends, keep=set(range(len(names))) - {w})
        if not path:
            raise Refusal(
                f"No arrows lead from the offered edge to {names[w]}. "
                "They reach only the shaded vertices.",
                Area("cycle", joints=reached, width=34, tint=0.3),
            )
        return path
