"""Which bonds of a lattice are stressed, and which carry the load between its bus bars.

The failed Hungarian tree does not tell. It passes over the bonds inside condensed bodies, and a
bus bar that has swallowed a stressed region hides whether the load runs through that region. So
the circuits are followed here bond by bond. Bonds that share a circuit are in one class, the bars
of the bus bars join no class, and the backbone is the class of the fictitious bond.
"""

from ..pebble_games.components import Components
from ..pebble_games.fans import fan
from ..pebble_games.pebbles import FREE, Pebbles
from ..support.connectivity import Pieces
from .lattice import Lattice


def bus_bars(lattice: Lattice) -> list[list[tuple[int, int]]]:
    """Build each bus bar from bars: two hubs beyond the last site, and its sites tied to both."""
    n = lattice.size**2
    return [
        [(hub, hub + 1), *((site, hub + i) for site in sites for i in (0, 1))]
        for hub, sites in ((n, lattice.bottom), (n + 2, lattice.top))
    ]


class LoadPaths:
    """`stressed` and `backbone` map each such bond to the bond with whose arrival it became so."""

    def __init__(self, lattice: Lattice, added: int, critical: int | None) -> None:
        self.bonds, self.n = lattice.bonds[:added], lattice.size**2
        self.size = lattice.size
        self.bars = [bar for bus in bus_bars(lattice) for bar in bus]
        self.game = game = Pebbles(self.n + 4)
        self.stressed: dict[int, int] = {}
        self.backbone: dict[int, int] = {}
        self.classes = Pieces()
        self.members: dict[int, list[int]] = {}  # of the classes that are not the backbone
        self.fictitious = added
        for a, b in self.bars:
            game.add(a, b)
        for i, (a, b) in enumerate(self.bonds):
            if not game.add(a, b, i):
                circuit = [i, *self._circuit()]
                self.stressed.update((bond, i) for bond in circuit if bond not in self.stressed)
                self._join(circuit, i)
                self._shorten(a, b, i)
            if i == critical:
                game.gather(self.n, self.n + 2)
                self._join([self.fictitious, *self._circuit()], i)

    def spanning_cluster(self) -> list[int]:
        """Return the bonds of the rigid component that holds both bus bars."""
        game, hubs = self.game.copy(), (self.n, self.n + 2)
        if game.gather(*hubs):
            return []
        inside = Components(game, self.bars + self.bonds).grow(*hubs, game.blocked)
        return [i for i, (a, b) in enumerate(self.bonds) if a in inside and b in inside]

    def _circuit(self) -> set[int]:
        return {bond for v in self.game.blocked for bond in self.game.edge[v]} - {FREE}

    def _join(self, circuit: list[int], now: int) -> None:
        roots = {self.classes.find(bond) for bond in circuit}
        groups = sorted((self.members.pop(r, [r]) for r in roots - {self.fictitious}), key=len)
        root = self.fictitious if self.fictitious in roots else self.classes.find(groups[-1][0])
        for other in roots:
            self.classes.join(other, root)
        if root == self.fictitious:
            self.backbone.update((bond, now) for group in groups for bond in group)
        else:
            self.members[root] = groups.pop()
            for group in groups:
                self.members[root] += group

    def _shorten(self, a: int, b: int, bond: int) -> None:
        """Swap the circuit for a fan that stands for `bond`, and leave the bus bars as they are."""
        game, rigid, n, L = self.game, self.game.blocked, self.n, self.size
        hubs = [hub for hub in (n, n + 2) if hub in rigid]
        on_bus = {
            v for v in rigid if v >= n or (v < L and n in rigid) or (v >= n - L and n + 2 in rigid)
        }
        if not hubs:
            return fan(game, rigid, a, b, bond)
        for v in on_bus:
            for c in (0, 1):
                if game.edge[v][c] != FREE:
                    game.lift(v, c)
        fan(game, rigid - on_bus, hubs[0], hubs[0] + 1, bond)
        for ends in ((n, n + 2), (n, n + 3), (n + 1, n + 2)) if len(hubs) == 2 else ():
            game.add(*ends, bond)
