"""Measures Moukarzel's Figures 9 and 10 and the threshold, and writes them for lesson 10.

One run to p = 0.8 gives the cost at every p, since the bonds come in order. Steps are the same on
every machine; seconds are processor time.
"""

import argparse
import bisect
import gc
import json
import platform
import statistics
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from rigidity_nb import ensemble
from rigidity_nb.algorithms.percolation.lattice import DILUTIONS, Lattice
from rigidity_nb.algorithms.percolation.sample import grow
from rigidity_nb.ensembles import Ensemble

OUT = Path(__file__).parent.parent / "notebooks" / "data" / "percolation.json"
P = [round(0.5 + 0.02 * i, 2) for i in range(16)]
SIZES = 256, 128, 64, 32  # the longest jobs go first
SAMPLES = {False: (1, 1, 4, 16), True: (2, 6, 16, 32)}  # by whether it condenses, then by size
THRESHOLD_SAMPLES = {16: 800, 32: 500, 64: 150, 128: 40, 256: 10}


def curve(size: int, dilution: str, condense: bool, seed: int) -> list[tuple[int, float]]:
    """Return the steps and seconds that it takes to reach each p."""
    lattice = Lattice(size, dilution, seed)
    last = {bisect.bisect_right(lattice.numbers, p) - 1 for p in P}
    costs, start = [], time.process_time()

    def record(kind: str, i: int, steps: int) -> None:
        if i in last:
            costs.append((steps, time.process_time() - start))

    gc.disable()  # as timeit does
    grow(lattice, P[-1], condense, record)
    gc.enable()
    return costs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--workers", type=int, default=1)
    costs, thresholds = [], {}
    with ProcessPoolExecutor(parser.parse_args().workers) as pool:
        jobs = {
            (size, dilution, condense): [
                pool.submit(curve, size, dilution, condense, s) for s in range(n)
            ]
            for condense, counts in SAMPLES.items()
            for size, n in zip(SIZES, counts, strict=True)
            for dilution in DILUTIONS
        }
        for dilution in DILUTIONS:
            runs = [ensemble([L], n, dilution, executor=pool) for L, n in THRESHOLD_SAMPLES.items()]
            whole = Ensemble(dilution, tuple(s for run in runs for s in run.samples), False)
            means = [[L, THRESHOLD_SAMPLES[L], *estimate] for L, estimate in whole.mean().items()]
            thresholds[dilution] = {"means": means, "limit": whole.extrapolate()}
            print(whole, "Limit:", whole.extrapolate(), flush=True)
        for (size, dilution, condense), futures in jobs.items():
            at_p = list(zip(*(future.result() for future in futures), strict=True))
            steps = [round(statistics.fmean(s for s, _ in runs)) for runs in at_p]
            seconds = [round(statistics.fmean(t for _, t in runs), 4) for runs in at_p]
            row = {
                "size": size,
                "dilution": dilution,
                "condense": condense,
                "samples": len(futures),
            }
            costs.append(row | {"steps": steps, "seconds": seconds})
            print(row, steps[P.index(0.8)], seconds[P.index(0.8)], flush=True)
    machine = f"Python {platform.python_version()} on {platform.machine()}"
    data = {"machine": machine, "p": P, "costs": costs, "thresholds": thresholds}
    OUT.write_text(json.dumps(data).replace("}, ", "},\n") + "\n")


if __name__ == "__main__":
    main()
