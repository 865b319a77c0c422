"""Two forests that make room for one more edge by exchanges (Crapo, Algorithms 11 and 14)."""

import math
from collections.abc import Iterable
from itertools import chain

from ..graph import Ends
from .nest import labels_of, nested_sets
from .support.connectivity import Forest, Pieces
from .support.recording import Recorder


class TwoForests:
    """The forests J and K inside a set E of edges. It is also an `Engine`."""

    def __init__(self, edges: Ends = (), record: Recorder | None = None) -> None:
        self.ends = list(edges)
        self.E = set(range(len(edges)))
        self.J, self.K = Forest(self.ends), Forest(self.ends)
        self.record = record
        self.labels: dict[int, float] = {}  # empty once J or K has changed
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
        S, stalled = nested_sets(self.E, self.J.edges, self.K.edges, self.ends)
        self.labels = labels_of(S, stalled)
        return S[-1] if stalled else []

    def place(self, x: int) -> None:
        """Steps 4 to 6: find room for x. The nest must not stall."""
        label = self.labels
        while True:
            in_J, in_K = self.J.path(*self.ends[x]), self.K.path(*self.ends[x])
            if in_J is None:  # step 4
                return self._put(x, self.J)
            if in_K is None:  # step 5
                return self._put(x, self.K)
            if not label:
                self.nest()
                label = self.labels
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
        self.labels = {}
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
        self.labels = {}
        if self.record:
            self.record("place", x=x, forest=self._name(forest))

    def _drop(self, x: int) -> None:
        (self.J if x in self.J.edges else self.K).remove(x)
        self.E.remove(x)
        self.labels = {}

    def _name(self, forest: Forest) -> str:
        return "J" if forest is self.J else "K"


class GrowingNest(TwoForests):
    """The same, with labels that are kept up instead of found afresh. No edge may be removed.

    An exchange swaps two edges inside a piece of one set, and joins two pieces of the next. So
    pieces only merge and labels only rise, and each edge need only be asked if it can rise further.
    `nested_sets` is the definition, and a test holds the two equal.
    """

    def __init__(self, edges: Ends, record: Recorder | None = None) -> None:
        super().__init__(edges, record)
        self.reached: dict[int, float] = {}  # the labels so far
        self.layers: list[list[int]] = []  # layers[i]: the edges with label i
        self.joined: list[Pieces] = []  # joined[i]: the pieces that J or K makes inside Si

    def nest(self) -> list[int]:
        """Step 2, by raising the labels as far as they go."""
        rising = [] if self.layers else sorted(self.E)
        stall: list[int] = []
        i = 0
        while not stall and (rising or i < len(self.layers)):
            rising = self._sift(i, rising)
            if i >= 1 and not self.layers[i]:  # nothing is left behind
                stall = sorted(chain(rising, *self.layers[i:]))
                self.layers[i:] = [stall]
                self.reached.update(dict.fromkeys(stall, math.inf))
            i += 1
        self.labels = self.reached
        if self.record:
            S = [sorted(chain(*self.layers[i:])) for i in range(len(self.layers))]
            self.record("nest", S=S, stalled=bool(stall))
        return stall

    def _sift(self, i: int, arrivals: list[int]) -> list[int]:
        """Let edges into Si. Return those of label i that its forest now spans: they rise."""
        if i == len(self.layers):
            self.layers.append([])
            self.joined.append(Pieces())
        forest = self.K.edges if i % 2 else self.J.edges
        if not arrivals and forest.isdisjoint(self.layers[i]):
            return []  # the forest has not grown here
        edges, pieces = self.layers[i] + arrivals, self.joined[i]
        rising, staying = [e for e in edges if e in forest], list[int]()
        for e in rising:
            pieces.join(*self.ends[e])
        for e in edges:
            if e not in forest:
                a, b = self.ends[e]
                (rising if pieces.find(a) == pieces.find(b) else staying).append(e)
        self.layers[i] = staying
        self.reached.update(dict.fromkeys(staying, i))
        return rising
