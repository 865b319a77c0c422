"""A lattice's whole history from p = 0 to 1, in a form that can be read off at any moment."""

from typing import NamedTuple

from ..pebble_games.components import Components
from ..pebble_games.pebbles import Pebbles
from .lattice import Lattice
from .load_paths import bus_bars
from .sample import Percolation, grow


class Merges:
    """Clusters of bonds that only ever merge. The last two "bonds" are the bus bars.

    From bond number `when[i]` on, the cluster that bond i led is led by `into[i]`.
    """

    def __init__(self, bonds: int) -> None:
        self.into = list(range(bonds + 2))
        self.when = [bonds] * (bonds + 2)
        self._size = [1] * (bonds + 2)

    def leader(self, i: int, now: int) -> int:
        """Return the bond that stands for the cluster of bond i, once bond `now` is there."""
        while self.when[i] <= now:
            i = self.into[i]
        return i

    def merge(self, i: int, j: int, now: int) -> None:
        small, large = sorted(
            (self.leader(i, now), self.leader(j, now)), key=self._size.__getitem__
        )
        if small != large:
            self.into[small], self.when[small] = large, now
            self._size[large] += self._size[small]


class History(NamedTuple):
    """`stressed` and `backbone` give, for each bond, the bond with whose arrival it becomes so."""

    lattice: Lattice
    critical: int  # the bond that percolates
    rigid: Merges
    connected: Merges
    stressed: list[int]
    backbone: list[int]


def history(result: Percolation) -> History:
    """Run a sample on to p = 1."""
    lattice = result._lattice
    whole, m = grow(lattice, 1.0, True), len(lattice.bonds)
    paths = whole._paths.stressed, whole._paths.backbone
    stressed, backbone = ([times.get(i, m) for i in range(m)] for times in paths)
    clusters = rigid_clusters(lattice), connected_clusters(lattice)
    return History(lattice, whole._critical or 0, *clusters, stressed, backbone)


def connected_clusters(lattice: Lattice) -> Merges:
    """Merge bonds that share a site."""
    m = len(lattice.bonds)
    merges = Merges(m)
    first_at = dict.fromkeys(lattice.bottom, m) | dict.fromkeys(lattice.top, m + 1)
    for i, ends in enumerate(lattice.bonds):
        for site in ends:
            merges.merge(i, first_at.setdefault(site, i), i)
    return merges


def rigid_clusters(lattice: Lattice) -> Merges:
    """Merge bonds that lie in one rigid component, by the component pebble game."""
    m = len(lattice.bonds)
    merges, game = Merges(m), Pebbles(lattice.size**2 + 4)
    components = Components(game)
    bond_in: dict[int, int] = {}  # by the number of a component
    buses = [(m + k, bar) for k, bars in enumerate(bus_bars(lattice)) for bar in bars]
    for i, (a, b) in [*buses, *enumerate(lattice.bonds)]:
        if not (merging := components.of[a] & components.of[b]):
            game.add(a, b)
            components.link(a, b)
            components.detect(a, b)
            merging, bond_in[components.found] = components.swallowed, i
        for old in sorted(merging) if i < m else ():
            merges.merge(i, bond_in[old], i)
    return merges
