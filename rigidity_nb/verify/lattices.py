"""Checkers of percolation: the lattice is drawn again from its seed, and counted."""

import math
import random
from itertools import product
from typing import Any

from ..graph import Edge, Graph, Joint
from .common import fields, need, pieces_of, same_bars, same_order, truth
from .pebbles import Count

ACROSS = "bottom", "top"  # the bus bars, and the fictitious bond between them


def percolation(r: Any) -> bool:
    """Check a `Percolation`: its bonds, its threshold, and each of its sets of bonds."""
    numbers, game = _lattice(r.size, r.dilution, r.seed), _bus_bars(r.size)
    need(0 <= r.p <= 1, "`p` should be from 0 to 1.")
    bonds, threshold = [bond for bond in numbers if numbers[bond] <= r.p], None
    for i, bond in enumerate(bonds):
        game.offer(bond)
        if threshold is None and game.full_around(ACROSS):
            threshold = numbers[bond]
            if threshold == r.p and len(r.bonds) == i + 1:  # it stopped amid one site's bonds
                bonds = bonds[: i + 1]
                break
    same_order(bonds, r.bonds, "the bonds")
    fields(r, threshold=threshold)
    fields(r, bottom={(x, 0) for x in range(r.size)}, top={(x, r.size - 1) for x in range(r.size)})
    _drawing(r.graph, r.size, bonds)
    rigid, links = game.component(ACROSS), _circuits(game)
    stressed = {bond for link in links for bond in link}
    game.offer(ACROSS)
    backbone = set(pieces_of([ACROSS, *bonds], _circuits(game))[0])
    sets: dict[str, set[Any]] = {
        "spanning_cluster": set(filter(rigid.issuperset, bonds)),
        "stressed": stressed,
        "backbone": backbone,
        "cutting_bonds": backbone - stressed,
    }
    for name, true in sets.items():
        same_bars(Graph([b for b in bonds if b in true]), list(getattr(r, name)), f"`{name}`")
    return truth(r, threshold is not None)


def ensemble(r: Any) -> bool:
    """Check the threshold of each sample. Those without one all stopped at the same p."""
    runs = [(sample.size, sample.seed) for sample in r.samples]
    need(runs == sorted(set(runs)), "The samples should be in order of size and seed, once each.")
    reached = max((sample.threshold or 0 for sample in r.samples), default=0)
    for sample in r.samples:
        game = _bus_bars(sample.size)
        for bond, number in _lattice(sample.size, r.dilution, sample.seed).items():
            game.offer(bond)
            if game.full_around(ACROSS):
                stopped = sample.threshold is None and number > reached
                fields(sample, threshold=None if stopped else number)
                break
    return True


def _lattice(size: int, dilution: str, seed: int) -> dict[Edge, float]:
    """Return the bonds, each with the p at which it comes, in that order."""
    need(dilution in ("bond", "site"), "There is no such `dilution`.")
    need(seed >= 0, "`seed` should be 0 or more.")
    bonds = []
    for y, x in product(range(size - 1), range(size)):
        ends = [(x, y + 1), (x + 1 if y % 2 else x - 1, y + 1), *([(x + 1, y)] if y else [])]
        bonds += [((x, y), end) for end in ends if 0 <= end[0] < size]
    chance = random.Random(seed)
    if dilution == "bond":
        numbers = {bond: chance.random() for bond in bonds}
    else:
        sites = {(x, y): chance.random() for y in range(size) for x in range(size)}
        numbers = {(a, b): max(sites[a], sites[b]) for a, b in bonds}
    return dict(sorted(numbers.items(), key=lambda item: item[1]))


def _bus_bars(size: int) -> Count:
    """Start a count with two bodies, and pin a row of sites to each by two bars a site."""
    need(size >= 2, "`size` should be 2 or more.")
    k: dict[Joint, int] = dict.fromkeys(product(range(size), repeat=2), 2)
    pins = [((x, y), bus) for bus, y in (("bottom", 0), ("top", size - 1)) for x in range(size)]
    return Count(k | {"bottom": 3, "top": 3}, 3, pins * 2)


def _circuits(game: Count) -> list[Edge]:
    """Pair each rejected bond with each other bond of its circuit."""
    held = [bond for bond in game.accepted if bond[1] not in ACROSS]
    return [
        (bond, other)
        for bond, full in zip(game.rejected, game.overfilled, strict=True)
        for other in filter(full.issuperset, held)
    ]


def _drawing(g: Graph, size: int, bonds: list[Edge]) -> None:
    same_order(bonds, g.edges, "the graph")
    places = {(x, y): (x + y % 2 / 2, y * 0.75**0.5) for x, y in product(range(size), repeat=2)}
    at = g.positions or {}
    drawn = set(at) == set(places) and all(math.dist(at[v], places[v]) < 1e-4 for v in places)
    need(drawn, "The graph is not drawn on the lattice's sites.")
