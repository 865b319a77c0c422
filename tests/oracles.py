"""Independent sources of right answers, and seeded graphs to ask them about."""

import random
from functools import cache
from itertools import combinations

import networkx as nx

from rigidity_nb import Graph


@cache
def atlas(most=7):
    """Every graph with up to `most` vertices."""
    return [Graph(g) for g in nx.graph_atlas_g() if len(g) <= most]


def subsets(items):
    items = list(items)
    return (set(s) for size in range(1, len(items) + 1) for s in combinations(items, size))


def spanned(edges, joints):
    return sum(a in joints and b in joints for a, b in edges)


def sparse(edges, k=2, l=3):
    """Try every set of joints."""
    joints = {v for edge in edges for v in edge}
    return all(spanned(edges, s) <= max(0, k * len(s) - l) for s in subsets(joints))


def basis(edges, k=2, l=3):
    """Keep each edge that leaves the kept ones sparse."""
    kept = []
    for edge in edges:
        if sparse([*kept, edge], k, l):
            kept.append(edge)
    return kept


def laman_edges(n, chance, splits=0.7):
    edges = [(0, 1)]
    for q in range(2, n):
        if q > 2 and chance.random() < splits:
            a, b = edges.pop(chance.randrange(len(edges)))
            ends = a, b, chance.choice([v for v in range(q) if v not in (a, b)])
        else:
            ends = chance.sample(range(q), 2)
        edges += [(q, v) for v in ends]
    chance.shuffle(edges)
    return edges


def near_laman(n, seed):
    """A Laman graph with up to two bars taken out and up to two put in."""
    chance = random.Random(seed)
    out, more = [(0, 0), (1, 1), (1, 0), (0, 1), (2, 2), (2, 1)][seed % 6]
    edges = laman_edges(n, chance)[out:]
    edges += [tuple(chance.sample(range(n), 2)) for _ in range(more)]
    chance.shuffle(edges)
    return Graph(edges, range(n))


def multigraph(seed, most=6, density=2.5):
    """A small graph with loops, repeated bars and names of mixed types."""
    chance = random.Random(seed)
    names = chance.sample(
        ["a", "b", 1, 2, (0, 1), "long name", 2.5, (), -1], chance.randint(1, most)
    )
    size = chance.randint(0, int(density * len(names)))
    pairs = [(chance.choice(names), chance.choice(names)) for _ in range(size)]
    return Graph([(a, b) for a, b in pairs if a != b or chance.random() < 0.3], names)
