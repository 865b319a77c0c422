"""Data flows one way: a layer imports only from the layers above it."""

import ast
import re
import sys
from pathlib import Path

import pytest

from rigidity_nb.widgets.assets import script

PACKAGE = Path(__file__).parent.parent / "rigidity_nb"

BASE = {"graph", "given", "notes", "spots", "words", "arguments", "files", "stamps"}
MATH = BASE | {"algorithms", "numpy"}
DATA = MATH | {"verify", "gallery", "formats", "crapo", "moukarzel", "ensembles", "networkx"}
SCENES = DATA - {"networkx"} | {"scenes"}
STILL = SCENES | {"plots", "matplotlib", "PIL"}
LIVE = STILL | {"exports", "widgets", "anywidget", "ipywidgets", "traitlets"}
MAY_IMPORT = {
    **dict.fromkeys(BASE, BASE),
    **dict.fromkeys(["algorithms", "crapo", "moukarzel"], MATH),
    "verify": BASE,
    "progress": {"ipywidgets", "stamps"},
    "ensembles": MATH | {"progress"},
    "gallery": DATA,
    "formats": DATA | {"pyrigi"},
    "scenes": SCENES,
    "plots": STILL,
    "exports": STILL,
    "widgets": LIVE,
    "exercises": STILL | {"exports", "networkx"},
    "cli": DATA | {"__version__", "jupyterlab", "jupyter_server"},
    "pages": LIVE | {"exercises"},
    "excerpts": BASE,
    "results": DATA | {"exercises"},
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


def files_of(layer):
    return [*PACKAGE.glob(f"{layer}.py"), *PACKAGE.glob(f"{layer}/**/*.py")]


def foreign_private_names(sources):
    """Return the private names that some code reads, imports or asks for, and never defines."""
    own, used = set(), set()
    for node in (node for source in sources for node in ast.walk(ast.parse(source))):
        match node:
            case ast.FunctionDef(name) | ast.AsyncFunctionDef(name) | ast.Name(name, ast.Store()):
                own.add(name)
            case ast.Attribute(ast.Name("self"), name, ast.Store()):
                own.add(name)
            case ast.Attribute(attr=name) | ast.alias(name):
                used.add(name)
            case ast.Call(ast.Name("getattr" | "hasattr"), [_, ast.Constant(name), *_]):
                used.add(name)
    # Jupyter's display methods, and those of named tuples, are public in spite of their names.
    return {name for name in used - own if re.fullmatch(r"_[a-z]\w*(?<!_)", name)} - {"_fields"}


def test_every_layer_has_its_rule():
    found = {path.relative_to(PACKAGE).parts[0] for path in PACKAGE.rglob("*.py")}
    assert {name.removesuffix(".py") for name in found} == {*MAY_IMPORT, "__init__", "__main__"}


@pytest.mark.parametrize("layer", sorted(MAY_IMPORT))
def test_a_layer_reads_no_private_field_of_another(layer):
    sources = [path.read_text(encoding="utf-8") for path in files_of(layer)]
    assert foreign_private_names(sources) == set()


def test_private_fields_are_noticed():
    code = "game._game.out; hasattr(x, '_sheet'); from a import _b; self._own = self._own"
    assert foreign_private_names([code]) == {"_game", "_sheet", "_b"}


@pytest.mark.parametrize("layer", sorted(MAY_IMPORT))
def test_a_layer_imports_only_from_above(layer):
    paths = files_of(layer)
    used = {name for path in paths for name in imports(path)}
    assert paths and used - sys.stdlib_module_names <= MAY_IMPORT[layer] | {layer}


@pytest.mark.parametrize("entry", ["board.js", "lattice.js"])
def test_the_joined_scripts_have_no_clash_of_names(entry):
    names = re.findall(r"^(?:const|let|class|function) (\w+)", script(entry), re.MULTILINE)
    assert len(names) == len(set(names)) > 5
    assert "import " not in script(entry) and "innerHTML" not in script(entry)
