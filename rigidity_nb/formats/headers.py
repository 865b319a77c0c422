"""In a list of bars: which row is the header, and which two columns hold the ends."""

import re
from collections.abc import Sequence
from itertools import combinations

from ..graph import Joint
from ..words import brief, listing
from .cells import is_number, to_joint
from .common import Options, error, note
from .rows import Row

Ends = tuple[int, int]

_WORDS = (
    "source target, from to, start end, begin end, tail head, src dst, src dest, src tgt, "
    "source destination, origin destination, first second, parent child, von nach, von bis, "
    "anfang ende, start ende, start ziel, quelle ziel, de à, de vers, début fin, origen destino, "
    "desde hasta, inicio fin, van naar, od do"
)
_PAIRS = [pair.split() for pair in _WORDS.split(", ")]
_MARKS = ["1", "2"], ["0", "1"], ["a", "b"], ["i", "j"], ["u", "v"]
_JOINT = r"nodes?|joints?|vertex|vertices|points?|knoten|n(?:oe|œ)ud|nodo"
_COUNTER = r"|#|id|no|nr|index|unnamed0|(?:bar|edge|member|element|stab|barre|link)(?:id|no|nr)?"


def plain(heading: str) -> str:
    """Reduce a heading to its letters and digits, without a unit in brackets."""
    return re.sub(r"[(\[][^()\[\]]*+[)\]]|[\W_]", "", heading.casefold())


def titled_ends(row: Row) -> Ends | None:
    """Find two headings that name the ends of a bar, such as from and to, or node1 and node2."""
    full = [plain(cell) for cell in row.cells[:40]]
    words = [re.sub(rf"{_JOINT}|(?:id|name)$", "", word) for word in full]
    for a, b in _PAIRS:
        if a in words and b in words:
            return words.index(a), words.index(b)
    for (i, a), (j, b) in combinations(enumerate(full), 2):
        stem = re.fullmatch(rf"{_JOINT}|end|ende|v|n", a[:-1]) and a[:-1] == b[:-1]
        if (stem and [a[-1], b[-1]] in _MARKS) or [words[i], words[j]] in _MARKS[2:]:
            return i, j
    return None


def names_joints(heading: str) -> bool:
    """Say whether a heading is one that stands above the names in a table of joints."""
    return bool(re.fullmatch(rf"(?:{_JOINT})?(?:id|name|label|no|nr)?", plain(heading)))


def _column(rows: Sequence[Row], i: int) -> set[Joint]:
    return {to_joint(cell) for cell in {row.cell(i) for row in rows} if cell}


def _shape(cell: str) -> str:
    return "x" * len(cell) if len(cell) < 3 and cell.isalpha() else re.sub(r"\d+", "0", cell)


def find_layout(rows: list[Row], above: Row | None, how: Options) -> tuple[list[Row], Ends]:
    """Return the rows that are bars, and the columns of their ends."""
    top = next((i for i, row in enumerate(rows) if sum(map(bool, row.cells)) > 1), 0)
    head: Row | None = None
    commented = above and titled_ends(above) and len(above.cells) == len(rows[0].cells)
    if how.header is not False:
        known = _known_header(rows, how)
        if known is not None:
            top, head = known, rows[known]
        elif how.header or (not commented and _is_header(rows[top], rows[top + 1 :], how)):
            head = rows[top]
    body = [row for row in rows[top + bool(head) :] if not head or row.cells != head.cells]
    if not head and commented:
        head = above
    if head and body:
        head = _fit(head, body)
    ends = _choose_ends(head, body, how) if body else (0, 1)
    if top and not head:
        joints = _column(body, ends[0]) | _column(body, ends[1])
        for row in rows[:top]:
            name = to_joint(row.cells[-1])
            heading = any(plain(row.cells[-1]) in pair for pair in _PAIRS)
            if name in joints or len(str(name)) == 1 or isinstance(name, int) or heading:
                return [row, *body], ends  # half a bar, which the caller reports
        title = brief(rows[0].cells[-1])
        note(
            f"Line {rows[0].line}, {title}, is read as a title. If it is a bar, add its other end."
        )
    return body, ends


def _known_header(rows: list[Row], how: Options) -> int | None:
    """Find a row near the top with the usual headings. What is above it is a title."""
    wanted = [column for column in how.columns or () if isinstance(column, str)]
    for top, row in enumerate(rows[:20]):
        if wanted and all(plain(name) in map(plain, row.cells) for name in wanted):
            return top
        if wanted or not (ends := titled_ends(row)):
            continue
        heads = [row.cells[i] for i in ends]
        worded = len(heads[0]) > 1 and not re.search(r"\d", heads[0])
        rest = [r for r in rows[top + 1 :] if not worded or r.cells != row.cells]
        below = {r.cell(i) for r in rest for i in ends}
        if any(r.cell(i) in below - {""} for r in rows[:top] if len(r.cells) > 1 for i in ends):
            return None
        if not worded and (not rest or _shape(heads[0]) in map(_shape, below)):
            continue
        if not below.intersection(heads):
            return top
    return None


def _is_header(first: Row, rest: list[Row], how: Options) -> bool:
    """Judge a first row that has none of the usual headings."""
    if not rest:
        return False
    if not first.cells[0] and len(first.cells) > 2 and all(row.cells[0] for row in rest):
        return True  # pandas leaves the corner empty
    ends = [i - 1 for i in how.columns or (1, 2) if isinstance(i, int)] or [0, 1]
    heads = [first.cell(i) for i in ends]
    joints = _column(rest, ends[0]) | _column(rest, ends[-1])
    if list(map(to_joint, first.cells)) == [len(joints), len(rest)] and len(rest) > 2:
        counts = "the numbers may count the joints and the bars"
        if len(rest) not in joints:
            raise error(first.line, f"{counts}. If so, use header=True; if not, header=False.")
        note(f"On line {first.line}, {counts}. They are read as a bar; if not, use header=True.")
    if any(to_joint(cell) in joints for cell in heads) or any(map(is_number, first.cells[2:])):
        return False
    for i, cell in enumerate(first.cells[:40]):
        if cell and not is_number(cell) and all(is_number(row.cell(i)) for row in rest):
            return True
    shapes = {_shape(row.cell(i)) for row in rest for i in ends}
    start = f"{brief(heads[0])} and {brief(heads[-1])} are in no other bar"
    alike = shapes.intersection(map(_shape, heads))
    usual = heads in (["u", "v"], ["i", "j"]) and len(joints) < 2 * len(rest)
    alike = alike if len(alike) == len(set(map(_shape, heads))) or not shapes - alike else set()
    if not usual and (alike or len(joints) == 2 * len(rest) > 2):
        if len(joints) < 2 * len(rest) or not alike:
            note(f"On line {first.line}, {start}. They are read as a bar; if not, use header=True.")
        return False
    if usual or len(shapes) == 1:
        note(f"On line {first.line}, {start}. They are read as a header; if not, use header=False.")
        return True
    raise error(
        first.line,
        f"{start}, so the line may be a header or a bar. Say which with header=True or "
        "header=False, or head the columns 'source' and 'target'.",
    )


def _counts(rows: list[Row]) -> bool:
    """Say whether the first column numbers the rows."""
    start = to_joint(rows[0].cells[0])
    return start in (0, 1) and all(
        to_joint(row.cells[0]) == i for i, row in enumerate(rows, int(start == 1))
    )


def _fit(head: Row, body: list[Row]) -> Row:
    """Line the headings up with the columns."""
    wider = all(len(row.cells) == len(head.cells) + 1 for row in body)
    if wider and _counts(body) and _column(body, 1) & _column(body, 2):
        if _column(body, 0) & _column(body, 1):
            note("The first column has no heading, and is skipped. To keep it, use columns=(1, 2).")
        return Row(head.line, ["", *head.cells])  # R and pandas give the index no heading
    return head


def _choose_ends(head: Row | None, body: list[Row], how: Options) -> Ends:
    if how.columns:
        i, j = (_place(column, head, body[0].line) for column in how.columns)
        if i == j:
            raise ValueError("Both columns are the same. Name the two that hold a bar's ends.")
        return i, j
    if head:
        words = [plain(cell) for cell in head.cells]
        ends = titled_ends(head)
        if not ends and ({"x1", "y1"} <= set(words) or {"x", "y"} <= set(words[1:])):
            raise error(
                head.line,
                "these headings are of coordinates, not of bars. Read a list of bars with "
                "two joints on each line, and give their coordinates with positions=FILE.",
            )
        if words == ["x", "y"]:
            note("The columns x and y are read as ends. For coordinates, use positions=FILE.")
        for row in body:
            extra = row.cells[len(head.cells) :]
            if extra and not all(is_number(cell) or cell[:1] in "{" for cell in extra):
                raise error(
                    row.line,
                    f"there are more cells than the {len(words)} headings. Put a name that holds "
                    'the delimiter in "quotes", or choose the ends with columns=(1, 2).',
                )
        if ends:
            return ends
        if len(words) > 2 and re.fullmatch(_COUNTER, words[0]):
            return 1, 2
    return _ends_by_content(head, body)


def _ends_by_content(head: Row | None, body: list[Row]) -> Ends:
    wide = [row for row in body if row.cell(2) and not row.cells[2].startswith("{")]
    if not wide:
        return 0, 1
    first, second, third = (_column(body, i) for i in range(3))
    if any(isinstance(x, str) and is_number(x) for x in third - first - second):
        return 0, 1  # the third has lengths or weights
    line = wide[0].line
    names = third & (first | second) or not all(is_number(row.cells[2]) for row in wide)
    if names and not head and len(wide) < len(body):
        raise error(
            line,
            f"there are {len(wide[0].cells)} cells, and other lines have fewer. Give one bar "
            'a line, with a name of several words in "quotes". To ignore the rest of each '
            "line, use columns=(1, 2).",
        )
    loops = any(to_joint(row.cells[1]) == to_joint(row.cells[2]) for row in wide)
    if len(first) == len(body) == len(wide) and second & third and not loops:
        if not first & (second | third):
            note("The first column is read as names of bars. If it is not, use columns=(1, 2).")
            return 1, 2
        if _counts(body):
            raise error(
                line,
                "the first column may number the bars, or be one of their ends. Say which with "
                "columns=(2, 3) or columns=(1, 2), or head the ends 'source' and 'target'.",
            )
    if names or not head:
        note(
            "The first two columns are read as the ends, and the others are ignored. "
            "To choose others, use for example columns=(2, 3)."
        )
    return 0, 1


def _place(column: str | int, head: Row | None, line: int) -> int:
    if not isinstance(column, str):
        return column - 1
    headings = head.cells if head else []
    for same in str, plain:
        if same(column) in (words := [same(cell) for cell in headings]):
            return words.index(same(column))
    raise error(
        head.line if head else line,
        f"there is no heading {brief(column)}. Give the number of the column, or one of the "
        f"headings: {listing(map(brief, headings)) or 'there are none'}.",
    )
