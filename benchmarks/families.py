"""Seeded graphs of four kinds, each with its names and its order of bars shuffled."""

import math
import random

from rigidity_nb import Graph, analyze, global_rigidity, random_laman

SEED = 1


def shuffled(edges, seed):
    chance = random.Random(seed)
    joints = sorted({v for edge in edges for v in edge})
    name = dict(zip(joints, chance.sample(range(len(joints)), len(joints)), strict=True))
    return [(name[a], name[b]) for a, b in chance.sample(edges, len(edges))]


def laman(n, seed=SEED):
    return list(random_laman(n, seed, splits=0.7).edges)


def strip(n, seed=SEED):
    return shuffled([(v, v - k) for v in range(n) for k in (1, 2) if v >= k], seed)


def dense(n, seed=SEED):
    """A random graph with five bars for each joint, where two would do."""
    chance, edges = random.Random(seed), set()
    while len(edges) < min(5 * n, math.comb(n, 2)):
        edges.add(tuple(sorted(chance.sample(range(n), 2))))
    return shuffled(sorted(edges), seed)


def lattice(n, seed=SEED, p=0.7):
    """A triangular lattice of n sites, as square as can be, with each bond there by chance p."""
    chance, L = random.Random(seed), round(math.sqrt(n))
    bonds = [
        (y * L + x, (y + dy) * L + x + dx)
        for y, x in (divmod(v, L) for v in range(n))
        for dx, dy in ((1, 0), (0, 1), (1 if y % 2 else -1, 1))
        if 0 <= x + dx < L and (y + dy) * L + x + dx < n
    ]
    return shuffled([bond for bond in bonds if chance.random() < p], seed)


FAMILIES = {"Laman": laman, "Strip": strip, "Dense": dense, "Lattice": lattice}


def isostatic(family, n):
    """For jobs that need a Laman graph: dilute a rigid member of the family until it is one."""
    edges = lattice(n, p=1) if family == "Lattice" else FAMILIES[family](n)
    result = analyze(edges)
    if result.isostatic:
        return edges
    kept = Graph(edges).minus(result.redundant).induced(max(result.components, key=len))
    return shuffled(kept.edges, SEED)


def unique(family, n):
    """For global rigidity: the family's Laman graph, with random bars added until it has it."""
    g, chance = Graph(isostatic(family, n)), random.Random(SEED)
    while not global_rigidity(g):
        a, b = min(g.vertices, key=g.degree), chance.choice(g.vertices)
        g = g if b in (a, *g.neighbors(a)) else g.plus([(a, b)])
    return list(g.edges)


def whole(family, n):
    """The member of the family as it is."""
    return FAMILIES[family](n)
