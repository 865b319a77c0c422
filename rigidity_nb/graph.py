"""The immutable `Graph`, and turning what users pass into one."""

from __future__ import annotations

import math
import numbers
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from types import MappingProxyType
from typing import Any, TypeAlias

from .spots import with_spots
from .words import bar_name, brief, count, listing

Joint: TypeAlias = Hashable
Edge: TypeAlias = tuple[Joint, Joint]
Ends: TypeAlias = Sequence[tuple[int, int]]  # bars, with each end given by its number
Number: TypeAlias = int | Fraction | float
Point: TypeAlias = tuple[Number, ...]
Positions: TypeAlias = Mapping[Joint, Point]
GraphLike: TypeAlias = "Graph | str | Iterable[Any]"


@dataclass(frozen=True, init=False, repr=False)
class Graph:
    """Joints and the bars between them, with or without a drawing.

    `edges` is an iterable of pairs, a string such as ``"ab bc ca"``, a numpy array with a row
    for each bar, a networkx graph (two opposite arcs are one bar), or a PyRigi framework.
    `vertices` adds joints that may have no bar, and comes first in the order of the joints.
    `positions` maps every joint to its coordinates. Repeated bars and loops are kept.

    >>> Graph("ab bc ca").edges
    (('a', 'b'), ('b', 'c'), ('c', 'a'))
    >>> Graph([(1, 2)], vertices=[0]).vertices
    (0, 1, 2)
    """

    vertices: tuple[Joint, ...]
    edges: tuple[Edge, ...]
    positions: Positions | None

    def __init__(
        self, edges: GraphLike = (), vertices: Iterable[Joint] = (), positions: Any = None
    ) -> None:
        own_joints, pairs, own_positions = _unpack(edges)
        joints = dict.fromkeys([*as_joints(vertices), *own_joints])
        joints.update((end, None) for edge in pairs for end in edge)
        if positions is None:
            positions = own_positions
        placed = None if positions is None else as_positions(positions, tuple(joints))
        vars(self).update(vertices=tuple(joints), edges=pairs, positions=placed)

    def __repr__(self) -> str:
        size = f"{count(len(self.vertices), 'joint')} and {count(len(self.edges), 'bar')}"
        bars = listing(map(bar_name, self.edges), most=20, comma=" ")
        return f"A graph with {size}" + (f": {bars}" if bars else "")

    def __hash__(self) -> int:
        return hash((self.vertices, self.edges))

    def __reduce__(self) -> tuple[Any, ...]:
        positions = None if self.positions is None else dict(self.positions)
        return Graph, (self.edges, self.vertices, positions)

    @property
    def joints(self) -> tuple[Joint, ...]:
        """The `vertices`, by the name that the course gives them."""
        return self.vertices

    @property
    def bars(self) -> tuple[Edge, ...]:
        """The `edges`, by the name that the course gives them."""
        return self.edges

    @cached_property
    def _index(self) -> dict[Joint, int]:
        return {joint: i for i, joint in enumerate(self.vertices)}

    @cached_property
    def ends(self) -> tuple[tuple[int, int], ...]:
        """The bars again, with each end given by its place in `vertices`."""
        index = self._index
        return tuple([(index[a], index[b]) for a, b in self.edges])

    def index(self, joint: Joint) -> int:
        """Return the place of a joint in `vertices`."""
        if _name(joint) not in self._index:
            known = listing(map(brief, self.vertices)) or "none"
            raise ValueError(f"The graph has no joint {brief(joint)}. Its joints are: {known}.")
        return self._index[joint]

    def neighbors(self, joint: Joint) -> tuple[Joint, ...]:
        """Return the far end of each bar at a joint.

        >>> Graph("ab bc").neighbors("b")
        ('a', 'c')
        """
        self.index(joint)
        return tuple(b if a == joint else a for a, b in self.edges if joint in (a, b))

    def degree(self, joint: Joint) -> int:
        """Count the ends of bars at a joint. A loop has two.

        >>> Graph("ab bc").degree("b")
        2
        """
        self.index(joint)
        return sum(edge.count(joint) for edge in self.edges)

    def plus(self, edges: GraphLike, positions: Any = None) -> Graph:
        """Return this graph with more bars.

        In a drawn graph, a new joint that is not in `positions` gets a generic spot.

        >>> Graph("ab bc").plus("ca")
        A graph with 3 joints and 3 bars: ab bc ca
        """
        grown = Graph(self.edges + _bars_for(self, edges), self.vertices)
        if self.positions is None and positions is None:
            return grown
        if not isinstance(more := {} if positions is None else positions, Mapping):
            return Graph(grown, positions=more)
        at = {**(self.positions or {}), **more}
        if self.positions:
            known = (*self.vertices, *(v for v in grown.vertices[len(self.vertices) :] if v in at))
            at = with_spots(as_positions(at, known), grown.vertices, grown.edges)
        return Graph(grown, positions=at)

    def minus(self, edges: GraphLike) -> Graph:
        """Return this graph without the given bars. The joints stay.

        >>> Graph("ab bc ca").minus("ac")
        A graph with 3 joints and 2 bars: ab bc
        """
        gone = set(find_edges(self, edges))
        kept = [edge for i, edge in enumerate(self.edges) if i not in gone]
        return Graph(kept, self.vertices, self.positions)

    def induced(self, joints: Iterable[Joint]) -> Graph:
        """Return the given joints with all the bars between them.

        >>> Graph("ab bc cd da").induced("abc")
        A graph with 3 joints and 2 bars: ab bc
        """
        inside = {self.index(joint) for joint in as_joints(joints, self)}
        kept = [self.vertices[i] for i in sorted(inside)]
        edges = [e for e, ends in zip(self.edges, self.ends, strict=True) if inside >= set(ends)]
        at = self.positions
        return Graph(edges, kept, None if at is None else {joint: at[joint] for joint in kept})

    def moved(self, positions: Mapping[Any, Any]) -> Graph:
        """Return this graph with some joints at new positions.

        >>> Graph("ab", positions={"a": (0, 0), "b": (1, 0)}).moved({"b": (2, 0)}).positions["b"]
        (2, 0)
        """
        return self.plus((), positions)


class StableSet(frozenset[Any]):
    """A frozenset that lists its members in the order given, so that output never varies."""

    _order: tuple[Any, ...]

    def __new__(cls, members: Iterable[Any] = ()) -> StableSet:
        order = tuple(dict.fromkeys(members))
        self = super().__new__(cls, order)
        self._order = order
        return self

    def __iter__(self) -> Iterator[Any]:
        return iter(self._order)

    def __repr__(self) -> str:
        return "{" + ", ".join(map(repr, self)) + "}" if self else "set()"


def as_graph(g: GraphLike) -> Graph:
    """Return `g` itself if it is a `Graph`, else the graph that it describes."""
    return g if isinstance(g, Graph) else Graph(g)


def named(g: Graph, indices: Iterable[int]) -> StableSet:
    """Return the joints at the given places of `g.vertices`, in the graph's order."""
    return StableSet(g.vertices[i] for i in sorted(indices))


def as_joints(joints: Iterable[Joint], of: Graph | None = None) -> list[Joint]:
    """Read joints from an iterable or a string: ``"abc"``, ``"a, b, c"``, or a name in `of`."""
    if isinstance(joints, str):
        if of and joints in of.vertices:
            return [joints]
        words = joints.replace(",", " ").split()
        return list(words[0] if len(words) == 1 else words)
    return [_name(joint) for joint in _in_order(joints, "a list of joints")]


def as_edges(edges: GraphLike) -> tuple[Edge, ...]:
    """Read bars from anything that `Graph` takes."""
    return _unpack(edges)[1]


def as_part(g: Graph, part: Any) -> Graph:
    """Read a part of `g`: something with `vertices` and `edges`, some bars, or a lone joint."""
    if hasattr(part, "vertices"):
        return Graph(part.edges, part.vertices)
    return Graph((), [part]) if part in g.vertices else Graph(part)


def find_edges(g: Graph, edges: GraphLike, taken: Iterable[int] = ()) -> list[int]:
    """Return the places of bars in `g.edges`, using no place twice and none that is `taken`."""
    copies: dict[frozenset[Joint], list[int]] = {}
    used = set(taken)
    for i, edge in reversed(list(enumerate(g.edges))):
        copies.setdefault(frozenset(edge), []).extend([] if i in used else [i])
    found = []
    for edge in _bars_for(g, edges):
        free = copies.get(frozenset(edge))
        if free is None:
            for end in edge:
                g.index(end)
            raise ValueError(f"The graph has no bar {bar_name(edge)}. Name only its own bars.")
        if not free:
            raise ValueError(f"Bar {bar_name(edge)} is used twice. Use each bar at most once.")
        found.append(free.pop())
    return found


def as_positions(positions: Any, joints: tuple[Joint, ...]) -> Positions:
    """Check positions: a mapping from joints, or one point for each joint in order."""
    if not isinstance(positions, Mapping):
        points = _in_order(positions, "positions, such as {'a': (0, 0), 'b': (1, 0)}")
        if len(points) != len(joints):
            raise ValueError(
                f"There are {count(len(points), 'position')} for {count(len(joints), 'joint')}. "
                "Give one for each joint, or a dict from joints to points."
            )
        positions = dict(zip(joints, points, strict=True))
    known = set(joints)
    for joint in positions:
        if joint not in known:
            raise ValueError(
                f"There is a position for {brief(joint)}, which is no joint of the graph. "
                "Remove it, or list it in `vertices`."
            )
    placed: dict[Joint, Point] = {}
    for joint in joints:
        if joint not in positions:
            raise ValueError(f"Joint {brief(joint)} has no position. Give every joint one.")
        placed[joint] = point = _point(positions[joint], joint)
        if len(point) != len(placed[joints[0]]):
            raise ValueError(
                f"Joint {brief(joint)} has {count(len(point), 'coordinate')}, but joint "
                f"{brief(joints[0])} has {len(placed[joints[0]])}. Give all the same number."
            )
    return MappingProxyType(placed)


def one_way(arcs: Iterable[Edge]) -> tuple[Edge, ...]:
    """Turn arcs into bars: an arc and its opposite are one bar."""
    unpaired: Counter[Edge] = Counter()
    bars = []
    for a, b in arcs:
        if a != b and unpaired[b, a]:
            unpaired[b, a] -= 1
        else:
            unpaired[a, b] += 1
            bars.append((a, b))
    return tuple(bars)


def _unpack(g: Any) -> tuple[Iterable[Joint], tuple[Edge, ...], Any]:
    """Split a graph of any kind into joints, bars and positions."""
    if isinstance(g, Graph):
        return g.vertices, g.edges, g.positions
    if isinstance(g, str):
        return (), tuple(map(_edge, g.replace(",", " ").split())), None
    if hasattr(g, "realization") and hasattr(g, "graph"):  # a PyRigi framework
        joints, bars, _ = _unpack(g.graph() if callable(g.graph) else g.graph)
        return joints, bars, {_name(v): list(p) for v, p in g.realization().items()} or None
    if hasattr(g, "nodes") and hasattr(g, "edges"):  # networkx
        at = {_name(joint): data["pos"] for joint, data in g.nodes(data=True) if "pos" in data}
        bars = tuple(map(_edge, g.edges()))
        directed = hasattr(g, "is_directed") and g.is_directed()
        return map(_name, g.nodes), one_way(bars) if directed else bars, at or None
    if type(g).__module__ == "numpy" and getattr(g, "ndim", 0) == 2:
        if g.shape[1] != 2 and g.size:
            raise ValueError(
                f"The array has shape {g.shape}, and bars need two columns. Transpose it, or take "
                "the columns of the ends. For an adjacency matrix use networkx.from_numpy_array."
            )
        # numpy.loadtxt gives floats, also for whole numbers.
        g = [[int(x) if type(x) is float and x.is_integer() else x for x in r] for r in g.tolist()]
    if isinstance(g, Mapping) and isinstance(g, Set):  # networkx's g.edges; a third entry is a key
        return (), tuple(_edge(edge[:2]) for edge in g), None
    if isinstance(g, Mapping):
        raise TypeError(
            "A dict is not a graph here. Give the bars as pairs, such as [(1, 2), (2, 3)]."
        )
    pairs = _in_order(g, "a graph, such as 'ab bc ca' or [(1, 2), (2, 3)]")
    return (), tuple(map(_edge, pairs)), None


def _bars_for(g: Graph, edges: Any) -> tuple[Edge, ...]:
    """Read bars. Two joints of `g` by themselves are one bar, however their names are made."""
    if isinstance(edges, tuple | list) and len(edges) == 2 and all(e in g.vertices for e in edges):
        return (_edge(edges),)
    return as_edges(edges)


def _in_order(items: Any, wanted: str) -> list[Any]:
    """List an iterable. A plain set gets an order that does not depend on hashing."""
    if isinstance(items, set | frozenset) and not isinstance(items, StableSet):
        return sorted(items, key=lambda x: repr(_in_order(x, "") if isinstance(x, Set) else x))
    if not isinstance(items, Iterable) or isinstance(items, bytes):
        raise TypeError(f"Expected {wanted}, but got {brief(items)}.")
    return list(items)


def _edge(pair: Any) -> Edge:
    ends = pair if type(pair) is tuple else _in_order(pair, "a bar (a pair of joints)")
    if len(ends) != 2:
        advice = "Write each bar as a pair of joints."
        if isinstance(pair, str):
            advice = "In a string each joint is one character; for longer names give pairs."
        raise ValueError(f"Bar {brief(pair)} has {count(len(ends), 'end')}, not 2. {advice}")
    return _name(ends[0]), _name(ends[1])


def _name(joint: Any) -> Joint:
    if type(joint) in (int, str):
        return joint  # type: ignore[no-any-return]
    try:
        hash(joint)
    except TypeError:
        raise TypeError(
            f"{brief(joint)} cannot name a joint. Use a string, a number or a tuple."
        ) from None
    if joint != joint:
        raise ValueError("NaN cannot name a joint. Look for an empty cell in the data.")
    name: Joint = joint.item() if type(joint).__module__ == "numpy" else joint
    return name


def _is_sympy_real(x: Any) -> bool:
    """Say whether `x` is a constant such as sqrt(3), which becomes a float."""
    return bool(getattr(x, "is_number", False) and getattr(x, "is_real", False))


def _point(point: Any, joint: Joint) -> Point:
    where = f"The position of joint {brief(joint)} is {brief(point)}"
    if hasattr(point, "is_Matrix"):  # sympy
        point = list(point)
    if isinstance(point, str | Set | Mapping) or not isinstance(point, Iterable):
        raise TypeError(f"{where}. Give its coordinates, such as (0, 1).")
    coordinates: list[Number] = []
    for x in point:
        if isinstance(x, numbers.Integral):
            coordinates.append(int(x))
        elif isinstance(x, numbers.Rational):
            coordinates.append(Fraction(int(x.numerator), int(x.denominator)))
        elif not isinstance(x, numbers.Real | Decimal) and not _is_sympy_real(x):
            raise TypeError(f"{where}. Coordinates must be integers, Fractions or floats.")
        elif not math.isfinite(x):
            raise ValueError(f"{where}. Coordinates must be finite.")
        else:
            coordinates.append(float(x))
    if not coordinates:
        raise ValueError(f"{where}. Give its coordinates, such as (0, 1).")
    return tuple(coordinates)
