"""The checker of a `BracedGrid`."""

from typing import Any

from ..graph import Graph
from .common import fields, need, same_bars, truth


def braced_grid(r: Any) -> bool:
    """Check the trees by following their arrows, and a shear by measuring every bar after it."""
    g, rows, columns = r.graph, range(r.rows), range(r.columns)
    corners = {(i, j): (j, r.rows - i) for i in range(r.rows + 1) for j in range(r.columns + 1)}
    need(dict(g.positions) == corners, "The graph's joints are not the corners of the grid.")
    forms = {len(b) for b in r.braces} <= {2} and {c[2:] for c in r.cables} <= {("/",), ("\\",)}
    need(forms, "The braces or the cables are not of their form.")
    sides = [(a, b) for a in corners for b in [(a[0] + 1, a[1]), (a[0], a[1] + 1)] if b in corners]
    diagonals = {d: _ends(d) for d in (*r.braces, *r.cables)}
    same_bars(Graph(g.edges), sides + [diagonals[d] for d in (*r.braces, *r.cables)], "the grid")
    fields(r, rigid=r.shear is None)
    if r.shear is None:
        for name, forward in ("tree", True), ("back", False):
            tree = getattr(r, name)
            need({*tree} <= {*diagonals}, f"`{name}` has a diagonal that the grid lacks.")
            spans = len(_reached(tree, forward)) == len(tree) + 1 == r.rows + r.columns
            need(spans, f"`{name}` is not a tree that ties row 0 to every row and column.")
        return truth(r, True)
    fields(r, tree=(), back=())
    turned_rows, turned_columns = r.shear
    some = 0 < len({*turned_rows}) + len({*turned_columns}) < r.rows + r.columns
    need(
        some and {*turned_rows} <= {*rows} and {*turned_columns} <= {*columns},
        "The shear must turn some rows and columns, and not all.",
    )
    for i, j, *slant in diagonals:  # sides of length 5, turned so that they stay whole
        up = (-3, 4) if i in turned_rows else (0, 5)
        right = (4, 3) if j in turned_columns else (5, 0)
        sign = -1 if slant == ["\\"] else 1
        square = sum((x + sign * y) ** 2 for x, y in zip(right, up, strict=True))
        need(
            square <= 50 if slant else square == 50,
            f"The shear changes the diagonal in square {i, j}.",
        )
    return truth(r, False)


def _ends(diagonal: Any) -> tuple[Any, Any]:
    i, j, *slant = diagonal
    return ((i, j), (i + 1, j + 1)) if slant == ["\\"] else ((i + 1, j), (i, j + 1))


def _reached(tree: Any, forward: bool) -> set[Any]:
    reached = {("row", 0)}
    for _ in tree:
        for i, j, *slant in tree:
            if ("row", i) in reached and slant != ["/" if forward else "\\"]:
                reached.add(("column", j))
            if ("column", j) in reached and slant != ["\\" if forward else "/"]:
                reached.add(("row", i))
    return reached
