"""Data flows one way: a layer imports only from the layers above it."""

import ast
import re
import sys
from pathlib import Path

import pytest

from rigidity_nb.widgets.assets import script

PACKAGE = Path(__file__).parent.parent / "rigidity_nb"

BASE = {"graph", "words", "arguments", "files"}
MATH = BASE | {"algorithms", "numpy"}
DATA = MATH | {"verify", "gallery", "formats", "crapo", "moukarzel", "ensembles", "networkx"}
SCENES = DATA - {"networkx"} | {"scenes"}
STILL = SCENES | {"plots", "matplotlib", "PIL"}
LIVE = STILL | {"exports", "widgets", "anywidget", "ipywidgets", "traitlets"}
MAY_IMPORT = {
    **dict.fromkeys(BASE, BASE),
    **dict.fromkeys(["algorithms", "crapo", "moukarzel"], MATH),
    "verify": BASE,
    "progress": {"ipywidgets"},
    "ensembles": MATH | {"progress"},
    "gallery": DATA,
    "formats": DATA | {"pyrigi"},
    "scenes": SCENES,
    "plots": STILL,
    "exports": STILL,
    "widgets": LIVE,
}


def imports(path):
    """Yield the layer or the library that each import in a file names."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            inside = path.relative_to(PACKAGE).parts[: -node.level] if node.level else ()
            for alias in node.names:
                yield [*inside, *(node.module or alias.name).split(".")][0]


@pytest.mark.parametrize("layer", sorted(MAY_IMPORT))
def test_a_layer_imports_only_from_above(layer):
    paths = [*PACKAGE.glob(f"{layer}.py"), *PACKAGE.glob(f"{layer}/**/*.py")]
    used = {name for path in paths for name in imports(path)}
    assert paths and used - sys.stdlib_module_names <= MAY_IMPORT[layer] | {layer}


@pytest.mark.parametrize("entry", ["board.js", "lattice.js"])
def test_the_joined_scripts_have_no_clash_of_names(entry):
    names = re.findall(r"^(?:const|let|class|function) (\w+)", script(entry), re.MULTILINE)
    assert len(names) == len(set(names)) > 5
    assert "import " not in script(entry) and "innerHTML" not in script(entry)
