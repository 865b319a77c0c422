"""Percolation against the rigidity matrix, with the bus bars built from bars."""

from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import networkx as nx
import numpy as np
import pytest

from rigidity_nb import Graph, analyze, ensemble, ensembles, percolate, rank_check
from rigidity_nb.algorithms.percolation.history import connected_clusters, rigid_clusters

FICTITIOUS = ("top", 0), ("bottom", 0)


def bus_bars(r):
    sides = {"top": r.top, "bottom": r.bottom}
    hubs = [((side, 0), (side, 1)) for side in sides]
    return hubs + [(site, (side, i)) for side in sides for site in sides[side] for i in (0, 1)]


def fixes(bars, *pairs):
    return rank_check([*bars, *pairs]).rank == rank_check(bars).rank


def backbone_by_stresses(r):
    """Bonds share a circuit just when a chain of fundamental circuits links them."""
    g = Graph([*bus_bars(r), *r.bonds, FICTITIOUS])
    at = np.random.default_rng(1).integers(0, 10**6, (len(g.vertices), 2))
    links = nx.empty_graph([FICTITIOUS])
    for stress in rank_check(g, at).stresses:
        nx.add_path(
            links, [e for e, w in zip(g.edges, stress, strict=True) if w and e not in bus_bars(r)]
        )
    return nx.node_connected_component(links, FICTITIOUS) - {FICTITIOUS}


@pytest.mark.parametrize("dilution", ["bond", "site"])
@pytest.mark.parametrize("size", [2, 3, 5, 7])
def test_everything_matches_the_matrix(size, dilution):
    for seed in range(10 if size < 7 else 4):
        first = percolate(size, dilution, seed)
        buses = bus_bars(first)
        assert fixes([*buses, *first.bonds], FICTITIOUS)
        assert not fixes([*buses, *first.bonds[:-1]], FICTITIOUS)
        assert percolate(size, dilution, seed, condense=False).bonds == first.bonds
        later = percolate(size, dilution, seed, p=min(1, first.threshold + 0.06))
        assert later.threshold == first.threshold
        for r in (first, later):
            bars = [*buses, *r.bonds]
            rigid = {
                v for bond in r.bonds for v in bond if fixes(bars, *((v, x) for x in buses[0]))
            }
            assert r.spanning_cluster == {bond for bond in r.bonds if rigid >= set(bond)}
            cutting = {b for b in r.bonds if not fixes([x for x in bars if x != b], FICTITIOUS)}
            assert r.cutting_bonds == cutting
            assert r.backbone == backbone_by_stresses(r)
            assert r.stressed == set(analyze(bars).stressed) - set(buses)


def test_a_stressed_region_on_a_bus_bar_need_not_carry_the_load():
    idle = 0
    for seed in range(12):
        r = percolate(9, seed=seed)
        assert r.backbone == backbone_by_stresses(r)
        idle += len(r.stressed & r.spanning_cluster - r.backbone)
    assert idle


def test_before_the_threshold_nothing_spans():
    r = percolate(8, seed=0, p=0.3)
    assert not r and r.threshold is None and not r.backbone | r.spanning_cluster | r.cutting_bonds
    assert percolate(8, seed=0, p=0).bonds == ()
    unseeded = percolate(6)
    assert percolate(6, seed=unseeded.seed).bonds == unseeded.bonds


def test_the_history_matches_each_moment():
    for dilution in ("bond", "site"):
        lattice = percolate(10, dilution, 3)._lattice
        rigid, connected = rigid_clusters(lattice), connected_clusters(lattice)
        for p in (0.2, 0.4, 0.6, 0.7, 0.8, 1):
            r = percolate(10, dilution, 3, p=p)
            bars, now = [*bus_bars(r), *r.bonds], len(r.bonds) - 1
            parts = {
                rigid: analyze(bars).components,
                connected: nx.connected_components(nx.Graph(bars)),
            }
            for merges, sets in parts.items():
                found = {}
                for i, bond in enumerate(r.bonds):
                    found.setdefault(merges.leader(i, now), set()).add(bond)
                expected = {frozenset(b for b in r.bonds if part >= set(b)) for part in sets}
                assert set(map(frozenset, found.values())) == expected - {frozenset()}


@pytest.mark.parametrize(
    ("arguments", "why"),
    [
        ({"size": 1}, "2 to 1,024"),
        ({"size": 10**9}, "2 to 1,024"),
        ({"size": 8.5}, "whole"),
        ({"size": 1024, "dilution": "edge"}, "'bond' or 'site'"),
        ({"size": 1024, "p": 1.5}, "0 to 1"),
        ({"size": 1024, "p": float("nan")}, "0 to 1"),
    ],
)
def test_bad_input(arguments, why):
    with pytest.raises(ValueError, match=why):
        percolate(**arguments)
    with pytest.raises(ValueError, match=why):
        ensemble([arguments["size"]], 2, **{k: v for k, v in arguments.items() if k != "size"})


def outcomes(executor=None):
    return [sample[:4] for sample in ensemble([4, 8], 5, executor=executor).samples]


def test_a_seed_gives_the_same_result_however_the_work_is_spread():
    from distributed import Client

    here = outcomes()
    assert here[7][:3] == (8, 2, percolate(8, seed=2).threshold)
    with ProcessPoolExecutor(2, get_context("spawn")) as pool:
        assert outcomes(pool) == here
    with Client(
        n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    ) as client:
        assert outcomes(client) == outcomes(client.get_executor()) == here


@pytest.mark.parametrize("pooled", [False, True])
def test_an_interrupt_keeps_the_finished_samples(monkeypatch, pooled):
    def stop_at_seed_3(size, dilution, seed, **options):
        if seed >= 3:
            raise KeyboardInterrupt
        return percolate(size, dilution, seed, **options)

    monkeypatch.setattr(ensembles, "percolate", stop_at_seed_3)
    with ThreadPoolExecutor(1) as pool:
        result = ensemble([4], 9, executor=pool if pooled else None)
    assert result.interrupted and [sample.seed for sample in result.samples] == [0, 1, 2]


def test_the_extrapolation_is_a_weighted_line():
    result = ensemble([4, 6, 9], 12)
    sizes, (means, errors) = np.array(list(result.mean())), np.array(list(result.mean().values())).T
    line, covariance = np.polyfit(sizes ** (-1 / 1.21), means, 1, w=1 / errors, cov="unscaled")
    assert result.extrapolate() == pytest.approx((line[1], covariance[1, 1] ** 0.5))
