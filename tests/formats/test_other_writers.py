"""Files as numpy, networkx, pandas and nauty write them."""

import random
import re
import warnings
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from rigidity_nb import Graph, analyze, gallery, parse_graph, read_graph
from rigidity_nb.cli import main
from rigidity_nb.formats import Note, encode, read_graphs, to_networkx


def same(g, made):
    return sorted(map(sorted, g.edges)) == sorted(map(sorted, made.edges))


def read(path, **how):
    with warnings.catch_warnings(record=True, action="always", category=Note) as notes:
        return read_graph(path, **how), " ".join(str(note.message) for note in notes)


def seeded(seed):
    chance = random.Random(seed)
    n = chance.randint(3, 8)
    made = nx.gnm_random_graph(n, chance.randint(n, 2 * n), seed=seed)
    lengths = {edge: chance.choice([1, 2, 3, 4, 5, 2.5][: 3 + seed % 4]) for edge in made.edges}
    nx.set_edge_attributes(made, lengths, "length")
    return made


@pytest.mark.parametrize("seed", range(60))
@pytest.mark.parametrize("weight", [None, "length"])
def test_matrices(seed, weight, tmp_path):
    made, path = seeded(seed), tmp_path / "matrix.csv"
    matrix = nx.to_numpy_array(made, weight=weight)
    table = pd.DataFrame(matrix if seed % 4 == 3 else matrix.astype(int))
    for write in (
        lambda: np.savetxt(path, matrix),
        lambda: np.savetxt(path, matrix, "%g"),
        lambda: np.savetxt(path, np.triu(matrix), "%g", ","),
        lambda: path.write_text(str(table.values.tolist())),
        lambda: table.to_csv(path),
        lambda: table.to_csv(path, index=False),
        lambda: table.to_csv(path, header=False),
        lambda: table.to_csv(path, index=False, header=False, sep="\t"),
    ):
        write()
        g, _ = read(path) if path.read_text()[0] != "[" else read(path.rename(tmp_path / "a.txt"))
        assert same(g, made) and g.vertices == tuple(made), path.read_text()


@pytest.mark.parametrize("seed", range(40))
def test_lists_of_bars(seed, tmp_path):
    made, path = seeded(seed), tmp_path / "bars.txt"
    if seed % 2:
        made = nx.relabel_nodes(made, {v: v + 1 for v in made})
    for write in (
        lambda: np.savetxt(path, list(made.edges)),
        lambda: np.savetxt(path, list(made.edges), "%d", ","),
        lambda: nx.write_edgelist(made, path),
        lambda: nx.write_edgelist(made, path, delimiter=",", data=False),
        lambda: nx.to_pandas_edgelist(made).to_csv(path),
        lambda: pd.DataFrame(made.edges).to_csv(path),
        lambda: nx.write_graphml(made, path),
    ):
        write()
        assert same(read(path)[0], made), path.read_text()
    pd.DataFrame(made.edges).to_csv(path, index=False)
    assert "header=True" in read(path)[1]
    g, notes = read(path, header=True)
    assert same(g, made) and not notes


@pytest.mark.parametrize("name", ["a.edgelist", "a.txt", "a.csv"])
@pytest.mark.parametrize("how", [{}, {"data": False}, {"data": False, "delimiter": ","}])
def test_names_that_are_tuples(name, how, tmp_path):
    for made in nx.grid_2d_graph(2, 2), nx.triangular_lattice_graph(2, 3), nx.hypercube_graph(3):
        nx.write_edgelist(made, tmp_path / name, **how)
        g, notes = read(tmp_path / name)
        assert same(g, made) and not notes
    with pytest.warns(Note, match="format='edges'"):
        assert len(parse_graph("(1, 2) (2, 3)\n(3, 4) (4, 1)").edges) == 4


def test_a_corner_of_zero_may_head_labels():
    text = "0 1 2 3\n1 0 1 1\n2 1 0 1\n3 1 1 0"
    with pytest.warns(Note, match="header=False"):
        assert parse_graph(text).vertices == (1, 2, 3)
    with pytest.warns(Note, match="weights"):
        assert len(parse_graph(text, header=False).edges) == 6


def test_the_names_of_joints_may_come_last():
    g = parse_graph("x,y,joint\n0,0,1\n2,0,2\n1,1,3\n\nfrom,to\n1,2\n2,3\n3,1")
    assert g == Graph([(1, 2), (2, 3), (3, 1)], positions=[(0, 0), (2, 0), (1, 1)])


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1 a\n2 b\n3 c\n#\n1 2\n2 3\n3 1", "Trivial Graph Format"),
        ("\nGraph 1, order 3.\n  0 : 1 2;\n  1 : 0;\n  2 : 0;", "showg"),
        ("1: 2\n2: 1\n\n1: 2\n2: 1", "line 4.*second list"),
        ("x,y,joint\n0,0,1\n2,0,2", "coordinates"),
        ("[1, 2, 2, 3, 3, 1]", "not a bar"),
    ],
)
def test_what_would_be_another_graph_is_refused(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_graph(text)


def test_a_published_list_of_codes(tmp_path, capsys):
    (path := tmp_path / "laman5.txt").write_text("{254, 239,\n 223}")
    with pytest.warns(Note, match="format='int'"):
        graphs = list(read_graphs(path))
    assert [(len(g.vertices), analyze(g).isostatic) for g in graphs] == [(5, True)] * 3
    assert main(["check", str(path)]) == 0 and capsys.readouterr().out.count("Isostatic") == 3


def test_a_loop_on_a_lone_joint():
    loop = Graph([(0, 0)])
    assert parse_graph(":@^") == loop and encode(loop, "a.s6") == b":@^\n"
    with pytest.warns(Note, match="nauty"):
        assert parse_graph(nx.to_sparse6_bytes(to_networkx(loop)).decode()) == loop


def graphml(default, body):
    nodes = '<node id="a"/><node id="b"/>'
    return f'<graphml><graph edgedefault="{default}">{nodes}{body}</graph></graphml>'


@pytest.mark.filterwarnings("ignore:Every bar")
@pytest.mark.parametrize("default", ["directed", "undirected"])
@pytest.mark.parametrize(("own", "bars"), [("true", 1), ("false", 2)])
def test_an_edge_may_say_whether_it_is_directed(default, own, bars):
    edges = (f'<edge source="{a}" target="{b}" directed="{own}"/>' for a, b in ("ab", "ba"))
    assert len(parse_graph(graphml(default, "".join(edges))).edges) == bars


def test_foreign_elements_are_no_part_of_the_graph():
    data = '<data key="d"><x:graph xmlns:x="urn:x"><x:node/><x:edge/></x:graph></data>'
    assert parse_graph(
        graphml("undirected", f'<edge source="a" target="b">{data}</edge>')
    ) == Graph("ab")


def test_the_manuals_way_to_graphml_through_networkx(tmp_path, monkeypatch):
    manual = (Path(__file__).parents[2] / "docs/formats.md").read_text(encoding="utf-8")
    (code,) = (x for x in re.findall(r"```python\n(.*?)```", manual, re.S) if "write_graphml" in x)
    monkeypatch.chdir(tmp_path)
    exec(code, {"g": gallery.prism})
    g = read_graph("truss.graphml")
    assert same(g, gallery.prism) and g.positions == gallery.prism.positions
