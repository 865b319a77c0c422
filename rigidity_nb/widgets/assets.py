"""Joins the files of `static/` into the one module and one style sheet that a widget loads."""

import re
from functools import cache
from pathlib import Path

from ..scenes.roles import ROLES

STATIC = Path(__file__).parent / "static"
_IMPORT = re.compile(r'^import \{[^}]*\} from "(\.[\w./]+)";\n', re.MULTILINE)


@cache
def script(entry: str | Path) -> str:
    """Return a JS module with its imports pasted in: a blob URL cannot resolve relative ones."""
    parts: dict[Path, str] = {}

    def include(path: Path) -> None:
        source = path.read_text(encoding="utf-8")
        for name in _IMPORT.findall(source):
            if (needed := (path.parent / name).resolve()) not in parts:
                include(needed)
        parts[path] = re.sub(
            r"^export (?!default)", "", _IMPORT.sub("", source), flags=re.MULTILINE
        )

    include(STATIC / entry)
    return re.sub(r"/\*\*.*?\*/", "", "\n".join(parts.values()), flags=re.DOTALL)


@cache
def styles() -> str:
    """Return the style sheet, with a class for each role."""
    rules = [(STATIC / "board.css").read_text(encoding="utf-8")]
    for role, style in ROLES.items():
        dash = " ".join(f"calc({x}px * var(--stroke, 1))" for x in style.dash) or "none"
        line = f"--w: {style.width}px; --d: {dash}; --cap: {'round' if style.dash else 'butt'}"
        rules.append(f".rnb .r-{role} {{--c: {style.light}; {line}}}")
        rules.append(f'[data-jp-theme-light="false"] .rnb .r-{role} {{--c: {style.dark}}}')
    return "\n".join(rules)
