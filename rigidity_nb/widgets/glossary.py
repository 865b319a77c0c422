"""The words that explain themselves in a widget, with their entries from the glossary."""

import re
from functools import cache
from pathlib import Path

#: For each entry, the forms in which the widgets use it. Everyday words are left plain.
FORMS = {
    "3T2": "3T2",
    "Circuit": "circuit",
    "Forest": "forest forests",
    "Generic position": "generic",
    "Henneberg sequence": "Henneberg",
    "Isostatic": "isostatic Isostatic",
    "J and K": "J K",
    "Label": "label labels",
    "Nest": "nest Nest stalls",
    "Overbraced": "overbraced",
    "Proper": "proper",
    "Rank": "rank Rank",
    "Self-stress": "self-stress self-stresses",
    "Span": "span spans",
}


@cache
def terms() -> list[tuple[list[str], str]]:
    """Return the forms of each word, and its entry as plain text."""
    package = Path(__file__).parent.parent  # installed, it holds the page; in a clone, its parent
    homes = (home / "docs" / "glossary.md" for home in (package, package.parent))
    page = next(path for path in homes if path.exists()).read_text(encoding="utf-8")
    entries = dict(re.findall(r"^(.+)\n: (.+)$", page, re.MULTILINE))
    return [(forms.split(), f"{word}: {_plain(entries[word])}") for word, forms in FORMS.items()]


def _plain(entry: str) -> str:
    entry = re.sub(r"[$*]| \([\db, ]+\)", "", entry)  # the marks of math, stress, and lessons
    return entry.replace(r"\ge", "≥").replace(" - ", " − ")
