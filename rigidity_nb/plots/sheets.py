"""Lays a sheet out as a still picture."""

import textwrap
from typing import Any

from ..scenes.details import GRAY, INK, details
from ..scenes.drawing import aspect
from ..scenes.roles import ROLES
from ..scenes.scene import Frame, Scene, Sheet
from ..scenes.shapes import Line, Shape, roles_in, shapes, shifted, tinted
from ..scenes.sheets import text_of
from .canvas import PT, Picture, draw

LEADING = 15  # pixels from one line of text to the next


class Page:
    """Shapes and lines of text, set downward from y = 0. Each method returns the y under it."""

    def __init__(self) -> None:
        self.shapes: list[Shape] = []
        self.texts: list[tuple[float, float, str, dict[str, Any]]] = []

    def write(
        self, x: float, y: float, text: str, room: float, size: float = 11.5, **style: Any
    ) -> float:
        lines = textwrap.wrap(text, int(room / (size * (0.62 if "weight" in style else 0.54))))
        for i, line in enumerate(lines):
            self.texts.append((x, y - LEADING * (i + 0.5), line, {"size": size * PT, **style}))
        return y - LEADING * len(lines)

    def pane(self, scene: Scene, x: float, y: float, room: float, tall: float, said: bool) -> float:
        """Set a pane. If its caption is `said` under the whole sheet, leave that out."""
        frame = scene.frames[scene.start]
        if scene.title:
            self.write(x, y, scene.title, 1000, weight="bold")
            if scene.badge and 7.5 * len(scene.title) + 6 * len(scene.badge) < room:
                self.write(x + room, y, scene.badge, room, 10.5, ha="right", color=GRAY)
            y -= LEADING
        self.shapes += shifted(shapes(scene.drawing, frame, room, tall), x, y - tall)
        y = self.legend(scene, frame, x, y - tall, room)
        y = self.write(x, y, "" if said else frame.caption, room) - 4
        under, height = details(frame.drawing or scene.drawing, frame, room)
        self.shapes += shifted(under, x, y)
        y -= height
        for note in frame.notes[:8]:
            y = self.write(x, y, note.text, room, 10.5, color=ROLES[note.role or "waiting"].light)
        more = len(frame.notes) - 8
        return self.write(x, y, f"and {more} more" if more > 0 else "", room, 10.5, color=GRAY)

    def legend(self, scene: Scene, frame: Frame, x: float, y: float, room: float) -> float:
        left, used = x, roles_in(frame)
        for role, label in scene.legend.items():
            if role in used:
                if left + 24 + 6 * len(label) > x + room:
                    left, y = x, y - LEADING
                self.shapes.append(_key(role, frame, left, y - LEADING / 2))
                self.write(left + 24, y, label, room, 10.5, color=GRAY)
                left += 36 + 6 * len(label)
        return y - (LEADING + 4) * (left > x)


def picture(sheet: Sheet) -> Picture:
    """Lay a sheet out as the widget does: a headline, and panes with captions under it."""
    n = len(sheet.scenes)
    columns = min(n, 2 if n == 4 else 5 if n > 9 else 4 if n > 6 else 3) or 1
    pane, tall = (
        _alone(sheet.scenes[0]) if n == 1 else (900 // columns, 210 if columns <= 3 else 150)
    )
    width, page = pane * columns, Page()
    y = page.write(8, -6, sheet.headline, width - 16, 12.5, weight="bold")
    y = page.write(8, y, sheet.notice, width - 16, color=GRAY) - 4
    for first in range(0, n, columns):
        row = enumerate(sheet.scenes[first : first + columns])
        y = min(page.pane(s, i * pane + 8, y, pane - 20, tall, sheet.synced) for i, s in row) - 6
    if sheet.synced:
        leader = sheet.scenes[0]
        y = page.write(8, y, leader.frames[leader.start].caption, width - 16, 12.5) - 6
    height = round(-y)
    figure = Picture(figsize=(width / 96, height / 96), dpi=96, facecolor="white")
    figure.words = text_of(sheet)
    ax = figure.add_axes((0, 0, 1, 1))
    draw(ax, shifted(page.shapes, 0, height), width, height)
    for x, y, text, style in page.texts:
        ax.text(x, y + height, text, va="center", parse_math=False, **{"color": INK, **style})
    return figure


def _alone(scene: Scene) -> tuple[int, float]:
    """Return the width of a single pane and the height of its drawing, which is to fill it."""
    if not scene.drawing.points:
        return 560, 60
    shape = aspect(scene.drawing)
    tall = min(340, 230 + 7 * len(scene.drawing.points))
    width = min(880, max(520, (tall - 60) / shape + 90))
    if scene.frames[-1].nest or scene.frames[-1].matrix:
        width, tall = 880 if scene.frames[-1].nest else max(width, 700), min(tall, 280)
    return round(width), max(140, min(tall, (width - 90) * shape + 70))


def _key(role: str, frame: Frame, x: float, y: float) -> Line:
    style, points = ROLES[role], [(x + 2, y), (x + 18, y)]
    if role in frame.bars.values() or role in ("motion", "cause"):
        return Line(points, style.light, style.width, style.dash)
    return Line(points, tinted(role, 0.35), 9)
