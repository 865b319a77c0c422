"""Gives both libraries the same jobs, in one process, and checks that the answers agree.

It runs in the environment that has PyRigi, and prints its measurements as JSON.
"""

import gc
import json
import random
import signal
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from importlib.metadata import version

import pyrigi
from families import FAMILIES, SEED, isostatic, laman, unique, whole

import rigidity_nb as rnb


class OutOfTime(BaseException):
    """Not an Exception, so that no library swallows it."""


def stop(*_):
    raise OutOfTime


def clock(make, call, cap):
    """Return the least seconds of `call(make())`, its answer, and what stopped it, if anything."""
    times = []
    while len(times) < 5 and sum(times) < 0.2:
        given = make()  # afresh, so that nothing is cached
        gc.collect()
        signal.setitimer(signal.ITIMER_VIRTUAL, cap)
        start = time.thread_time()
        try:
            answer = call(given)
        except OutOfTime:
            return cap, None, "cap"
        except RecursionError:
            return None, None, "RecursionError"
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        times.append(time.thread_time() - start)
    return min(times), answer, ""


def framework(edges):
    chance, graph = random.Random(SEED), pyrigi.Graph(edges)
    return pyrigi.Framework(graph, {v: chance.sample(range(10**4), 2) for v in graph.nodes})


def built(start, moves):
    """Return the bars that a sequence of (joint, neighbors, removed bars) builds."""
    bars = set(map(frozenset, start))
    for joint, neighbors, removed in moves:
        bars -= set(map(frozenset, removed))
        bars |= {frozenset((joint, v)) for v in neighbors}
    return bars


def our_bars(result):
    moves = [(m.vertex, m.neighbors, [m.removed] if m.removed else []) for m in result.moves]
    return built([result.start], moves)


def their_bars(sequence):
    start, *moves = sequence
    return built(start.edges, [(joint, near, removed) for _, near, removed, joint in moves])


def sets(components):
    return {frozenset(joints) for joints in components if len(joints) > 1}


@dataclass(frozen=True)
class Job:
    joints: int
    ours: Callable
    theirs: Callable
    agree: Callable = lambda ours, theirs: ours == theirs
    graph: Callable = whole
    their_input: Callable = pyrigi.Graph
    sizes: tuple = ()  # for the plot
    families: tuple = tuple(FAMILIES)
    cap: float = 20  # seconds of processor time for one call


JOBS = {
    "verdict": Job(
        3000,
        lambda g: rnb.pebble_game(g).verdict == "well-constrained",
        lambda g: g.is_min_rigid(),
        graph=isostatic,
        sizes=(30, 100, 300, 1000),
    ),
    "components": Job(
        200,
        lambda g: rnb.analyze(g).components,
        lambda g: g.rigid_components(),
        lambda ours, theirs: sets(ours) == sets(theirs),
        graph=lambda family, n: whole(family, n)[3:],
        sizes=(25, 50, 100),
    ),
    "henneberg": Job(
        300,
        lambda g: rnb.henneberg_sequence(g),
        lambda g: g.extension_sequence(),
        lambda ours, theirs: our_bars(ours) == their_bars(theirs),
        graph=isostatic,
        sizes=(10, 30, 100),
        cap=4,
    ),
    "exact": Job(
        20,
        lambda g: rnb.rank_check(g).rank,
        lambda f: f.rigidity_matrix_rank(),
        their_input=framework,
        sizes=(5, 10, 15),
        cap=4,
    ),
    "numerical": Job(
        200,
        lambda g: rnb.rank_check(g).rank,
        lambda f: f.rigidity_matrix_rank(numerical=True),
        their_input=framework,
        sizes=(25, 50, 100),
    ),
    "trees": Job(
        1000,
        lambda g: rnb.three_trees(g),
        lambda g: g.is_min_rigid(),
        lambda ours, theirs: ours.isostatic == theirs,
        graph=isostatic,
        sizes=(30, 100, 300),
    ),
    "global": Job(
        100, lambda g: rnb.global_rigidity(g).unique, lambda g: g.is_globally_rigid(), graph=unique
    ),
    "additions": Job(
        3000, lambda g: rnb.analyze(g).isostatic, lambda g: g.is_min_rigid(), families=("Strip",)
    ),
    "overbraced": Job(
        1000,
        lambda g: rnb.pebble_game(g).free_pebbles == 3,
        lambda g: g.is_rigid(),
        families=("Dense",),
        cap=10,
    ),
}


def compare(name, family, n):
    """Time the two by turns, and keep the best of each: a slow spell then favors neither."""
    edges = JOBS[name].graph(family, n)
    rounds = [one_round(name, edges)]
    while len(rounds) < 5 and sum(r["theirs"] for r in rounds) < 10 and not rounds[0]["stopped"]:
        rounds.append(one_round(name, edges))
    row = {"job": name, "family": family, "joints": len(rnb.Graph(edges).vertices)} | rounds[0]
    row |= {side: min(r[side] for r in rounds) for side in ("ours", "theirs")}
    row["table"] = n == JOBS[name].joints
    print(row, file=sys.stderr)
    return row


def one_round(name, edges):
    job = JOBS[name]
    cap = job.cap
    ours, our_answer, our_stop = clock(lambda: rnb.Graph(edges), job.ours, cap)
    theirs, their_answer, stopped = clock(lambda: job.their_input(edges), job.theirs, cap)
    deep = stopped == "RecursionError"
    if deep:  # give it the room that it needs
        limit = sys.getrecursionlimit()
        sys.setrecursionlimit(100_000)
        theirs, their_answer, stopped = clock(lambda: job.their_input(edges), job.theirs, cap)
        sys.setrecursionlimit(limit)
    if our_stop:
        raise RuntimeError(f"{name}, {len(edges)} bars: rigidity-nb did not finish.")
    if not stopped and not job.agree(our_answer, their_answer):
        raise ArithmeticError(f"{name}, {len(edges)} bars: the answers differ.")
    if name in ("henneberg", "trees"):
        rnb.verify.result(our_answer)
    return {"ours": ours, "theirs": theirs, "stopped": stopped, "deep": deep}


def main(names):
    signal.signal(signal.SIGVTALRM, stop)
    triangle = [(0, 1), (1, 2), (2, 0)]
    for job in JOBS.values():  # load what either library imports lazily
        job.ours(triangle), job.theirs(job.their_input(triangle))
    gc.freeze()  # the collector should not walk the libraries themselves
    rows = []
    for name in names or JOBS:
        rows += [compare(name, "Laman", n) for n in JOBS[name].sizes]
        rows += [compare(name, family, JOBS[name].joints) for family in JOBS[name].families]
    large = {}
    if not names:
        edges = laman(10_000)
        seconds, _, stopped = clock(lambda: pyrigi.Graph(edges), JOBS["verdict"].theirs, 30)
        large = {"theirs": seconds, "stopped": stopped}
    print(json.dumps({"version": version("pyrigi"), "rows": rows, "large": large}))


if __name__ == "__main__":
    main(sys.argv[1:])
