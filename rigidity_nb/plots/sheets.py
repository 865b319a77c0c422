"""Lays a sheet out as a still picture."""

import textwrap
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from ..scenes.roles import ROLES
from ..scenes.scene import Frame, Scene, Sheet
from ..scenes.shapes import Disc, Line, Shape, Text, roles_in, shapes, tinted
from ..scenes.sheets import text_of
from .canvas import PT, Picture, draw

INK, GRAY = ROLES["bar"].light, ROLES["waiting"].light
LEADING = 15  # pixels from one line of text to the next


def picture(sheet: Sheet) -> Picture:
    """Lay a sheet out as the widget does: a headline, and panes with captions under it."""
    n = len(sheet.scenes)
    columns = min(n, 2 if n == 4 else 5 if n > 9 else 4 if n > 6 else 3) or 1
    pane = min(560, 900 // columns)
    tall = 250 if columns == 1 else 210 if columns <= 3 else 150
    if n == 1 and not (sheet.headline or sheet.scenes[0].frames[-1].caption):
        pane = 400
    width = pane * columns
    everything: list[Shape] = []
    texts: list[tuple[float, float, str, dict[str, Any]]] = []
    y = -6.0

    def write(
        x: float, y: float, text: str, room: float, size: float = 11.5, **style: Any
    ) -> float:
        lines = textwrap.wrap(text, int(room / (size * (0.62 if "weight" in style else 0.54))))
        for i, line in enumerate(lines):
            texts.append((x, y - LEADING * (i + 0.5), line, {"size": size * PT, **style}))
        return y - LEADING * len(lines)

    y = write(8, y, sheet.headline, width - 16, 12.5, weight="bold") - 4
    for first in range(0, n, columns):
        bottoms = []
        for i, scene in enumerate(sheet.scenes[first : first + columns]):
            frame, x, top = scene.frames[scene.start], i * pane + 8, y
            if scene.title:
                write(x, y, scene.title, 1000, weight="bold")
                if scene.badge and 7.5 * len(scene.title) + 6 * len(scene.badge) < pane - 20:
                    write(x + pane - 20, y, scene.badge, pane, 10.5, ha="right", color=GRAY)
                top -= LEADING
            top -= tall
            everything += _shifted(shapes(scene.drawing, frame, pane - 16, tall), x, top)
            left = x
            for role, label in scene.legend.items():
                if role in roles_in(frame):
                    if left + 28 + 6 * len(label) > x + pane - 12:
                        left, top = x, top - LEADING
                    everything.append(_key(role, frame, left, top - LEADING / 2))
                    write(left + 24, top, label, pane, 10.5, color=GRAY)
                    left += 36 + 6 * len(label)
            top = write(x, top - (LEADING + 4) * (left > x), frame.caption, pane - 20) - 4
            top = write(x, top, " ".join(chip.text for chip in frame.chips), pane - 20, color=GRAY)
            for note in frame.notes[:8]:
                color = ROLES[note.role or "waiting"].light
                top = write(x, top, note.text, pane - 20, 10.5, color=color)
            table, top = _matrix(scene, frame, x, top, pane - 20)
            everything += table
            bottoms.append(top)
        y = min(bottoms) - 6
    height = round(-y)
    figure = Picture(figsize=(width / 96, height / 96), dpi=96, facecolor="white")
    figure.words = text_of(sheet)
    ax = figure.add_axes((0, 0, 1, 1))
    draw(ax, _shifted(everything, 0, height), width, height)
    for x_, y_, text, style in texts:
        ax.text(x_, y_ + height, text, va="center", parse_math=False, **{"color": INK, **style})
    return figure


def _key(role: str, frame: Frame, x: float, y: float) -> Line:
    style, points = ROLES[role], [(x + 2, y), (x + 18, y)]
    if role in frame.bars.values() or role == "motion":
        return Line(points, style.light, style.width, style.dash)
    return Line(points, tinted(role, 0.35), 9)


def _matrix(
    scene: Scene, frame: Frame, x: float, y: float, room: float
) -> tuple[list[Shape], float]:
    """Write the matrix out if it fits, and otherwise mark where its entries are."""
    matrix, d = scene.matrix, scene.drawing
    if matrix is None:
        return [], y
    step = min(34, (room - 50) / (matrix.dim * len(d.names)))
    legible = step >= 2 + 5 * max((len(t) for row in matrix.cells for t in row.values()), default=3)
    rise = 13 if legible else min(step, 150 / max(1, len(matrix.cells)))
    found: list[Shape] = []
    if legible:
        for v, name in enumerate(d.names):
            found.append(Text((x + 26 + (v + 0.5) * matrix.dim * step, y - 6), name[:6], GRAY, 10))
        found.append(Text((x + room - 12, y - 6), "rank", GRAY, 10))
    y -= 12
    for e, row in enumerate(matrix.cells[: frame.rows]):
        dependent = matrix.ranks[e] == (matrix.ranks[e - 1] if e else 0)
        color, middle = ROLES["redundant"].light if dependent else INK, y - rise / 2
        for c, text in row.items():
            center = x + 26 + (c + 0.5) * step, middle
            found.append(
                Text(center, text, color, 9.5) if legible else Disc(center, rise / 2, color)
            )
        if legible:
            found.append(Text((x + 10, middle), d.bar_names[e][:7], GRAY, 10))
            found.append(
                Text((x + room - 12, middle), "=" * dependent + str(matrix.ranks[e]), color, 10)
            )
        y -= rise
    return found, y


def _shifted(found: Iterable[Shape], dx: float, dy: float) -> list[Shape]:
    return [
        replace(s, points=[(x + dx, y + dy) for x, y in s.points])
        if isinstance(s, Line)
        else replace(s, center=(s.center[0] + dx, s.center[1] + dy))
        for s in found
    ]
