"""Round trips, losses, damaged input, and the objects of other libraries."""

import csv
import io
import json
import os
import random
import sys
import warnings
from collections import Counter
from contextlib import suppress
from fractions import Fraction
from pathlib import Path
from types import SimpleNamespace

import networkx as nx
import numpy as np
import pytest

from rigidity_nb import Graph, formats, read_graph, write_graph
from rigidity_nb.formats import Note, decode, encode

pytestmark = pytest.mark.filterwarnings("ignore::rigidity_nb.formats.Note")

WORDS = """
a b u v x y ab cd 1 1.0 007 1.5 1.000 source target from to node1 node2 nan é 点 Bw Total
=A1 +x -y - @z 'q 'r' #1 # #N/A % a,b a;b a|b a-b c-d <a&b> {} [1] (2) sep=; a' “w” ``` , ;
"""
TEXTS = [*WORDS.split(), "two words", 'say "hi"', "a # b", "1 <-> 2"]
NAMES = [*TEXTS, *range(-2, 13), 999, 10**30]
ODD = [(0, 1), ((), "a"), 2.5, None, Fraction(1, 3), frozenset({1, "a"}), "", " a", "a\nb"]


def random_graph(rng, names, simple=False, most=7):
    joints = rng.sample(names, rng.randint(2, most))
    pairs = [tuple(rng.choices(joints, k=2)) for _ in range(rng.randint(1, 12))]
    if simple:
        pairs = {frozenset(p): p for p in [tuple(joints[:2]), *pairs] if p[0] != p[1]}.values()
    numbers = [0, -3, 2.0, 1e-30, rng.random(), Fraction(-2, 7), Fraction(4)]
    dim = rng.choice([2, 3])
    return Graph(list(pairs), joints, [rng.choices(numbers, k=dim) for _ in joints])


def bars(g):
    return Counter(map(frozenset, g.edges))


def exactly(g):
    return g, [type(v) for v in g.vertices], [list(map(type, p)) for p in g.positions.values()]


def test_json_gives_back_the_same_graph_and_says_nothing():
    rng = random.Random(1)
    with warnings.catch_warnings(action="error"):
        for _ in range(300):
            g = random_graph(rng, NAMES[::3] + ODD)
            assert exactly(decode(encode(g, "a.json"), "a.json")) == exactly(g)
        assert decode(encode(Graph(), "a.json"), "a.json") == Graph()


def test_the_stored_file_of_version_1():
    path = Path(__file__).parent / "version-1.json"
    joints = [1, "1", (2, "é"), Fraction(1, 2), frozenset({4, 5})]
    at = [(0, 0), (Fraction(1, 3), 0.1), (2.0, Fraction(-7, 2)), (3, 1), (4, 1)]
    g = Graph([(1, "1"), ("1", 1), (joints[2], joints[2])], joints, at)
    assert exactly(read_graph(path)) == exactly(g)
    assert json.loads(encode(g, "a.json")) == json.loads(path.read_bytes())


@pytest.mark.parametrize("ending", ["csv", "tsv", "txt"])
def test_lists_of_bars_round_trip(ending):
    rng = random.Random(2)
    for _ in range(500):
        g = random_graph(rng, NAMES)
        data = encode(g, f"a.{ending}")
        assert bars(decode(data, f"a.{ending}")) == bars(g), data


@pytest.mark.parametrize("format", ["edges", "matrix"])
@pytest.mark.parametrize("ending", ["csv", "tsv", "txt"])
def test_tables_round_trip_with_their_coordinates(format, ending, tmp_path):
    rng = random.Random(3)
    path, at = tmp_path / f"a.{ending}", tmp_path / f"at.{ending}"
    for _ in range(40):
        g = random_graph(rng, NAMES)
        write_graph(g, path, format=format, positions=at)
        back = read_graph(path, positions=at, repeats="keep")
        assert (bars(back), exactly(back)[1:]) == (bars(g), exactly(g)[1:]), path.read_text()
        assert back.positions == g.positions


def test_graphml_round_trips_and_networkx_reads_it():
    rng = random.Random(4)
    for _ in range(100):
        g = random_graph(rng, [name for name in NAMES if name != "1"])
        data = encode(g, "a.graphml")
        at = {v: tuple(map(float, p)) for v, p in g.positions.items()}
        assert decode(data, "a.graphml") == g.moved(at)
        assert nx.parse_graphml(data).number_of_edges() == len(g.edges)


@pytest.mark.parametrize("ending", ["g6", "s6", "int"])
def test_codes_round_trip(ending, tmp_path):
    rng = random.Random(5)
    graphs = []
    for _ in range(200):
        g = random_graph(rng, range(9), simple=ending != "s6")
        g = Graph(g.edges) if ending == "int" else g
        graphs.append(Graph(g.ends, range(len(g.vertices))))
    formats.write_graphs(graphs, tmp_path / f"a.{ending}")
    back = formats.read_graphs(tmp_path / f"a.{ending}")
    assert [(g.vertices, bars(g)) for g in back] == [(g.vertices, bars(g)) for g in graphs]


def test_the_published_codes():
    for code, graph in (7916, nx.circular_ladder_graph(3)), (7672, nx.turan_graph(6, 2)):
        assert nx.is_isomorphic(formats.to_networkx(formats.from_int(code)), graph)
    assert formats.to_int([(2, 1), (1, 0)]) == 0b101
    for lossy in "ab ab", "aa ab", Graph("ab", "c"):
        with pytest.raises(ValueError, match="json"):
            formats.to_int(lossy)


@pytest.mark.parametrize(
    ("g", "name", "lost"),
    [
        (Graph("ab", "c"), "a.csv", "no bar"),
        (Graph("ab", positions=[(0, 0), (1, 0)]), "a.csv", "positions"),
        (Graph([((0, 1), 2)]), "a.txt", "name"),
        (Graph([(0, 1), (0, 1)]), "a.g6", "repeated bars"),
        (Graph("ab"), "a.s6", "names"),
        (Graph("ab", positions=[(0, 0), (Fraction(1, 3), 0)]), "a.graphml", "fractions"),
        (Graph([(1j, 2)]), "a.json", "name"),
    ],
)
def test_a_loss_is_told(g, name, lost):
    with pytest.warns(Note, match=lost):
        encode(g, name)


def test_no_cell_is_a_formula():
    g = Graph([("=1+1", "@a"), ("+b", "-c"), ("\t=d", " =e"), ("f;=g", "h\n=i")])
    rows = list(csv.reader(io.StringIO(encode(g, "a.csv").decode())))
    assert len(rows) == 5
    assert not any(cell.strip()[0] in "=+-@" for row in rows for cell in row)


def test_a_failed_write_leaves_the_old_file(tmp_path, monkeypatch):
    path = tmp_path / "a.graphml"
    path.write_text("mine")
    with pytest.raises(ValueError, match="one name"):
        write_graph([(1, "1")], path)

    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OSError, match="No space"):
        write_graph("ab", path)
    assert path.read_text() == "mine" and list(tmp_path.iterdir()) == [path]


def test_a_list_with_no_header_is_never_misread_in_silence(rounds=1500):
    rng = random.Random(7)
    pools = [range(5), range(8, 30), "abijuvxy", ["start", "tip", "top", "mid", "n1", "n2", "A1"]]
    right = 0
    for _ in range(rounds):
        pool = rng.choice(pools)
        g = Graph(random_graph(rng, [*pool], simple=True, most=5).edges)
        mark, extra = rng.choice(", ;\t"), rng.choice([[], [], ["2.5"], ["1"], ["steel"]])
        text = "\n".join(mark.join([str(a), str(b), *extra]) for a, b in g.edges)
        with warnings.catch_warnings(action="error", category=Note), suppress(Note, ValueError):
            assert decode(text.encode(), rng.choice(["", "a.csv"])) == g, text
            right += 1
    assert right > rounds / 2


def damaged(rng, data):
    pieces = [
        *(bytes([c]) for c in b",;\t\n \"'[]{}()<>-#:~01a.\\/&\0\xff"),
        *b"null 1e999 <-> [] {} source x,y <node/> <graph> -1 \xc2\xb2 joint,x,y\n".split(b" "),
    ]
    for _ in range(rng.randint(1, 4)):
        i = rng.randint(0, len(data))
        j = i + rng.choice([0, 0, 1, 1, 3, 10, len(data)])
        data = data[:i] + rng.choice([b"", rng.choice(pieces), data[i:j] * 2]) + data[j:]
    return data


def test_damaged_input_gives_a_graph_or_an_error_with_its_line(rounds=6000):
    rng = random.Random(6)
    g = Graph([(0, 1), (1, 2), (2, 0)], positions=[(0, 0), (1.5, 0), (Fraction(1, 2), 1)])
    names = [f"a.{x}" for x in ("json", "graphml", "csv", "tsv", "txt", "g6", "s6", "int")]
    samples = [(encode(g, name), name) for name in names]
    samples += [
        (text, name)
        for name in ("", "a.csv")
        for text in (
            b"ab bc ca",
            b"1-2, 2-3\n3 <-> 4",
            b"Graph[{1, 2}, {{1, 2}, {2, 'a'}}]",
            b"{1: [2, 3], 2: [3]}",
            b"[[0,1,1],[1,0,1],[1,1,0]]",
            b",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0",
            b"Title\n1;a;b;2,5\n2;b;c;1",
            b"from,to\na,b\njoint,x,y\na,0,0\nb,1,1/2",
        )
    ]
    outcomes = Counter()
    for _ in range(rounds):
        data, name = rng.choice(samples)
        data = damaged(rng, data)
        try:
            outcomes[type(decode(data, rng.choice([name, name, ""])))] += 1
        except ValueError as fault:
            assert type(fault) is ValueError and str(fault).startswith("On line "), data
            outcomes[ValueError] += 1
    assert set(outcomes) == {Graph, ValueError}


def test_networkx_and_numpy():
    g = Graph("ab ab bc", "abcd", [(0, 0), (1, 0), (Fraction(1, 2), 1), (2, 2)])
    assert Graph(formats.to_networkx(g)) == g
    made = nx.cycle_graph(4)
    assert bars(Graph(made.to_directed())) == bars(Graph(made.edges)) == bars(Graph(made))
    assert repr(Graph(np.array([[1.0, 2.0], [2.0, 3.0]])).vertices) == "(1, 2, 3)"
    with pytest.raises(ValueError, match="Transpose"):
        Graph(np.zeros((2, 5)))


class Root:
    """Stands in for sympy's sqrt(2)."""

    is_number = is_real = True

    def __float__(self):
        return 2**0.5


class Framework:
    """Stands in for PyRigi's."""

    def __init__(self, graph, at):
        self.graph, self.at = graph, at

    def realization(self):
        return {v: [Fraction(x) if type(x) is str else x for x in p] for v, p in self.at.items()}


def test_pyrigi(monkeypatch):
    monkeypatch.setitem(sys.modules, "pyrigi", None)
    with pytest.raises(ImportError, match="pip install"):
        formats.to_pyrigi("ab")
    monkeypatch.setitem(sys.modules, "pyrigi", SimpleNamespace(Graph=nx.Graph, Framework=Framework))
    g = Graph("ab", "abc", [(0, 0), (Fraction(1, 3), 0.5), (1, 1)])
    assert Graph(formats.to_pyrigi(g)) == g
    with pytest.warns(Note, match="2 bars fewer"):
        assert list(formats.to_pyrigi("ab ab aa").edges) == [("a", "b")]
    assert Graph(Framework(nx.empty_graph(1), {0: [Root(), 0]})).positions[0] == (2**0.5, 0)
