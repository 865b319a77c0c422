"""Packs a sheet for the browser. A frame carries only what differs from the frame before."""

from dataclasses import is_dataclass
from typing import Any

from ..scenes.scene import Frame, Sheet


def pack(sheet: Sheet) -> dict[str, Any]:
    """Return the sheet as JSON data. `static/frames.js` unpacks it."""
    scenes = []
    for scene in sheet.scenes:
        fields = {key: _plain(value) for key, value in vars(scene).items() if key != "frames"}
        start = scene.start % len(scene.frames)
        scenes.append(fields | {"frames": _changes(scene.frames), "start": start})
    return vars(sheet) | {"scenes": scenes}


def _changes(frames: list[Frame]) -> list[dict[str, Any]]:
    changes = []
    before: dict[str, Any] = {}
    for frame in frames:
        change = {}
        for key, value in vars(frame).items():
            if key in before and before[key] == value:
                continue
            if isinstance(value, dict):  # None marks an entry that is gone
                old = before.get(key, {})
                value = {k: x for k, x in value.items() if old.get(k) != x}
                value |= dict.fromkeys(old.keys() - getattr(frame, key).keys())
            change[key] = _plain(value)
        changes.append(change)
        before = vars(frame)
    return changes


def _plain(value: Any) -> Any:
    if is_dataclass(value):
        return vars(value)
    if isinstance(value, list) and value and is_dataclass(value[0]):
        return list(map(vars, value))
    return value
