"""Builds the course as static pages with Sphinx and MyST-NB.

The lessons are run, and each widget's data is taken from the kernel and mounted on our own
renderer, so the pages are alive with no kernel and no other host. Set RIGIDITY_NB_REPOSITORY to
the project's owner/name on GitHub to get Binder links.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

import nbformat
from store_notebooks import LESSONS, NOTEBOOKS, run

from rigidity_nb.widgets.assets import script, styles
from rigidity_nb.widgets.standalone import embedded, mounting

ROOT = Path(__file__).parent.parent
VIEW, STATE = (f"application/vnd.jupyter.widget-{part}+json" for part in ("view", "state"))
ENTRIES = "board.js", "lattice.js"
REPOSITORY = os.environ.get("RIGIDITY_NB_REPOSITORY", "")
PAPERS = {"crapo": "Crapo (1990)", "connolly": "Connolly (2016)", "moukarzel": "Moukarzel (1996)"}


def binder(path: str, words: str) -> str:
    """Return a link that opens `path` on Binder, or just the words if there is no address yet."""
    url = f"https://mybinder.org/v2/gh/{REPOSITORY}/HEAD?urlpath={path}"
    return f'<a href="{url}">{words} on Binder</a>' if REPOSITORY else words


def as_html(models: dict, model_id: str) -> str:
    """Return the embedded form of a widget and of those inside it."""
    state = models[model_id.removeprefix("IPY_MODEL_")]["state"]
    if "_data" in state:
        return embedded(state["_data"], next(e for e in ENTRIES if script(e) == state["_esm"]))
    if state["_model_name"] == "HBoxModel":
        return "<p><em>The controls for this figure need Python: open the notebook.</em></p>"
    return "".join(as_html(models, child) for child in state.get("children", []))


def lesson_page(path: Path) -> nbformat.NotebookNode:
    notebook = run(path)
    models = notebook.metadata.pop("widgets")[STATE]["state"]
    cells = []
    for cell in notebook.cells:
        for tag in cell.metadata.get("tags", []):
            if not any(f'id="{tag}"' in earlier.source for earlier in cells):
                cells.append(nbformat.v4.new_markdown_cell(f'<span id="{tag}"></span>'))
        if cell.metadata.get("jupyter", {}).get("source_hidden"):  # its code gives an answer away
            cell.metadata.tags = ["hide-input"]
        for output in cell.get("outputs", []):
            if VIEW in output.get("data", {}):
                output.data = {"text/html": as_html(models, output.data[VIEW]["model_id"])}
        cells.append(cell)
    title, _, rest = cells[0].source.partition("\n")
    name = path.relative_to(LESSONS).as_posix()
    download = "../" * (name.count("/") + 1) + f"download/{name}"
    opening = binder(f"lab/tree/notebooks/{name}", "open it")
    cells[0].source = (
        f'{title}\n\n<p class="rnb-about">The figures on this page work as they are. To run code, '
        f'edit, play a game or have an exercise graded, <a href="{download}" download>'
        f"download the notebook</a> and {opening}.</p>\n{rest}"
    )
    notebook.cells = cells
    return notebook


def examples_page() -> str:
    """List each tagged example with a link to its cell."""
    words = tomllib.loads((ROOT / "docs/examples.toml").read_text(encoding="utf-8"))
    homes = {}
    for path in NOTEBOOKS:
        for cell in nbformat.read(path, 4).cells:
            for tag in cell.metadata.get("tags", []):
                homes.setdefault(tag, path.relative_to(LESSONS).with_suffix("").as_posix())
    lines = ["# The papers' examples\n\nEach is computed in a lesson or in a companion."]
    for paper, title in PAPERS.items():
        lines += [f"\n## {title}\n\n| Example | Cell |\n|:--|:--|"]
        lines += [
            f'| {text} | <a href="notebooks/{homes[tag]}.html#{tag}">{homes[tag]}</a> |'
            for tag, text in words.items()
            if tag.startswith(paper)
        ]
    corrections = (ROOT / "docs/corrections.md").read_text(encoding="utf-8")
    return "\n".join([*lines, "", re.sub(r"^#", "##", corrections, flags=re.MULTILINE)])


def build(site: Path) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        source, pages = Path(scratch, "source"), Path(scratch, "site")
        shutil.copytree(ROOT / "docs", source)
        (source / "notebooks/papers").mkdir(parents=True)
        for path in NOTEBOOKS:
            nbformat.write(lesson_page(path), source / "notebooks" / path.relative_to(LESSONS))
        (source / "examples.md").write_text(examples_page(), encoding="utf-8")
        if REPOSITORY:
            demo = binder("voila/render/notebooks/playground.ipynb", "Try the Explorer")
            with (source / "index.md").open("a", encoding="utf-8") as index:
                index.write(f"\n<p>{demo}.</p>\n")
        static = source / "_static"
        (static / "widgets.js").write_text("\n".join(map(mounting, ENTRIES)), encoding="utf-8")
        (static / "widgets.css").write_text(styles(), encoding="utf-8")
        shutil.copy(ROOT / "node_modules/mathjax/es5/tex-svg-full.js", static)
        shutil.copy(ROOT / "node_modules/mathjax/LICENSE", static / "mathjax-license.txt")
        doctrees = Path(scratch, "doctrees")
        subprocess.run(
            [sys.executable, "-m", "sphinx", "-qW", "-d", doctrees, source, pages], check=True
        )
        shutil.copytree(LESSONS, pages / "download", ignore=shutil.ignore_patterns(".*"))
        shutil.copytree(pages, site, dirs_exist_ok=True)


if __name__ == "__main__":
    shutil.rmtree(ROOT / "site", ignore_errors=True)
    build(ROOT / "site")
    print("The site is in site/. Open site/index.html, or copy the folder to any web host.")
