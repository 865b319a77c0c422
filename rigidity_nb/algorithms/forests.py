"""Two forests that make room for one more edge by exchanges (Crapo, Algorithms 11 and 14)."""

import math
from collections.abc import Iterable

from .base import Ends, Recorder
from .nest import GrowingNest
from .spans import Forest, Pieces


class TwoForests:
    """The forests J and K inside a set E of edges. It is also an `Engine`."""

    def __init__(self, edges: Ends = (), record: Recorder | None = None) -> None:
        self.ends = list(edges)
        self.E = set(range(len(edges)))
        self.J, self.K = Forest(self.ends), Forest(self.ends)
        self.record = record
        self.labels: dict[int, float] | None = None  # None once J or K has changed
        self._nest = GrowingNest(self.ends)
        self.blocked: set[int] = set()
        self.circuit: tuple[list[int], list[int]] = ([], [])  # after a refusal: its two trees

    def adopt(self, J: Iterable[int], K: Iterable[int]) -> None:
        """Start from forests that are given."""
        for forest, edges in ((self.J, J), (self.K, K)):
            for e in edges:
                forest.add(e)

    def greedy(self) -> list[int]:
        """Section 6: fill J and K without exchanges. Return the edges that must wait."""
        pieces_of_J, pieces_of_K = Pieces(), Pieces()
        waiting = []
        for x, (a, b) in enumerate(self.ends):
            if pieces_of_J.join(a, b):
                self._put(x, self.J)
            elif pieces_of_K.join(a, b):
                self._put(x, self.K)
            else:
                waiting.append(x)
                if self.record:
                    self.record("wait", x=x)
        return waiting

    def nest(self) -> list[int]:
        """Step 2: label the edges. Return the set where the nest stalls, or an empty list."""
        nest = self._nest
        stall = nest.update(self.E, self.J.edges, self.K.edges)
        self.labels = nest.labels
        if self.record:
            self.record("nest", S=nest.sets(), stalled=bool(stall))
        if stall:
            self.labels = nest.labels | dict.fromkeys(stall, math.inf)
            self._nest = GrowingNest(self.ends)
        return stall

    def place(self, x: int) -> None:
        """Steps 4 to 6: find room for x. The nest must not stall."""
        label = self.labels
        while True:
            in_J, in_K = self.J.path(*self.ends[x]), self.K.path(*self.ends[x])
            if in_J is None:  # step 4
                return self._put(x, self.J)
            if in_K is None:  # step 5
                return self._put(x, self.K)
            if label is None:
                self.nest()
                label = self.labels or {}
            forest, cycle = (self.J, in_J) if label[x] % 2 == 0 else (self.K, in_K)  # step 6
            y = min(cycle, key=label.__getitem__)
            forest.remove(y)
            forest.add(x)
            if self.record:
                self.record("exchange", x=x, y=y, cycle=cycle, forest=self._name(forest))
            x = y

    def add(self, a: int, b: int) -> bool:
        """Algorithm 14: place the edge ab, and take it out again if the nest then stalls."""
        if a == b:
            self.blocked, self.circuit = {a}, ([], [])
            return False
        x = len(self.ends)
        self.ends.append((a, b))
        self.E.add(x)
        self.labels = None
        self.place(x)
        if not self.nest():
            return True
        self._find_circuit(x)
        self._drop(x)
        return False

    def remove(self, a: int, b: int) -> None:
        """Take the edge ab out of its forest."""
        in_J = self.J.path(a, b) or []
        (x,) = in_J if len(in_J) == 1 else self.K.path(a, b) or []
        self._drop(x)

    def pieces(self, edges: Iterable[int]) -> list[list[int]]:
        """Return the vertices of each connected piece of a set of edges."""
        pairs = [self.ends[e] for e in edges]
        return Pieces(pairs).groups(sorted({v for pair in pairs for v in pair}))

    def _find_circuit(self, x: int) -> None:
        """Grow the smallest set around x that both forests span: a proper 2T2."""
        found = {x}
        queue = [x]
        for e in queue:
            other = self.K if e in self.J.edges else self.J
            path = other.path(*self.ends[e]) or []
            queue += [y for y in path if y not in found]
            found.update(path)
        self.blocked = {v for e in found for v in self.ends[e]}
        self.circuit = sorted(found & self.J.edges), sorted(found & self.K.edges)

    def _put(self, x: int, forest: Forest) -> None:
        forest.add(x)
        self.labels = None
        if self.record:
            self.record("place", x=x, forest=self._name(forest))

    def _drop(self, x: int) -> None:
        (self.J if x in self.J.edges else self.K).remove(x)
        self.E.remove(x)
        self._nest = GrowingNest(self.ends)  # labels may fall, so start again
        self.labels = None

    def _name(self, forest: Forest) -> str:
        return "J" if forest is self.J else "K"
