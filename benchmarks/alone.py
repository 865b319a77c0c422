"""Measurements that need a fresh process: the first verdict, growth, and peak memory."""

import gc
import json
import resource
import statistics
import subprocess
import sys
import time
import tracemalloc

import numpy as np
from families import FAMILIES, SEED, isostatic, lattice, whole
from machine import PEAK_MB

import rigidity_nb as rnb

TRIANGLE = [(0, 1), (1, 2), (2, 0)]
FIRST = {
    "ours": f"import rigidity_nb; assert rigidity_nb.pebble_game({TRIANGLE}).free_pebbles == 3",
    "theirs": f"import pyrigi; assert pyrigi.Graph({TRIANGLE}).is_min_rigid()",
}
LARGE = {
    "pebble_game": (isostatic, "assert pebble_game(g).verdict == 'well-constrained'"),
    "analyze": (whole, "result = analyze(g); result.components, result.stressed"),
    "henneberg_sequence": (isostatic, "assert henneberg_sequence(g)"),
}


def python(code, given=""):
    """Run code in a new process. Return the processor time of all of it, and what it prints."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    command = [sys.executable, "-c", code]
    printed = subprocess.run(command, input=given, stdout=subprocess.PIPE, text=True, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime, printed.stdout


def first_verdict():
    runs = [{who: python(code)[0] for who, code in FIRST.items()} for _ in range(4)]
    return {who: statistics.median(run[who] for run in runs[1:]) for who in FIRST}


def growth():
    def job(g):
        result = rnb.analyze(g)
        return result.components, result.stressed

    edges = {L: lattice(L * L) for L in (64, 202)}
    times, found = {L: [] for L in edges}, []
    for L in (64, 202, 64) * 3:
        g = rnb.Graph(edges[L])
        gc.collect()
        start = time.process_time()
        job(g)
        times[L].append(time.process_time() - start)
    for L in edges:
        tracemalloc.start()
        job(rnb.Graph(edges[L]))
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        found.append({"L": L, "seconds": statistics.median(times[L]), "mb": peak / 1e6})
    return found


def best(job):
    times = []
    for _ in range(5):
        gc.collect()
        start = time.process_time()
        job()
        times.append(time.process_time() - start)
    return min(times)


def stresses(family, n):
    """All self-stresses at floats, against the singular values of the same matrix."""
    chance = np.random.default_rng(SEED)
    more = chance.integers(n, size=(n // 10, 2)).tolist()
    g, at = rnb.Graph([*whole(family, n), *more], range(n)), chance.random((n, 2))
    matrix = rnb.rank_check(g, at).matrix
    return {
        "ours": best(lambda: rnb.rank_check(g, at).stresses),
        "base": best(lambda: np.linalg.svd(matrix, compute_uv=False)),
    }


def implicit(family):
    g = rnb.Graph(whole(family, 3000)[3:])
    return {
        "ours": best(lambda: rnb.is_implicit(g, g.vertices[0], g.vertices[-1])),
        "base": best(lambda: rnb.analyze(g)),
    }


def overheads():
    return {
        "stresses-256": {family: stresses(family, 256) for family in FAMILIES},
        "stresses-500": {family: stresses(family, 500) for family in FAMILIES},
        "implicit": {family: implicit(family) for family in FAMILIES},
    }


def large():
    rows = []
    for family in FAMILIES:
        graphs = {make: json.dumps(make(family, 10_000)) for make in (isostatic, whole)}
        for name, (make, call) in LARGE.items():
            code = f"import json; from rigidity_nb import {name}; g = json.loads(input()); {call}"
            seconds, mb = python(f"{code}\n{PEAK_MB}", graphs[make])
            rows.append({"job": name, "family": family, "seconds": seconds, "mb": float(mb)})
    return rows


if __name__ == "__main__":
    found = {"first": first_verdict(), "growth": growth(), "large": large()}
    print(json.dumps(found | {"overheads": overheads()}))
