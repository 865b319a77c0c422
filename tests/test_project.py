"""The course folder, Binder's files and the stored notebooks."""

import tomllib
from pathlib import Path

import nbformat
import pytest
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

from rigidity_nb import cli, lessons

ROOT = Path(__file__).parent.parent
NOTEBOOKS = sorted((ROOT / "notebooks").glob("*.ipynb"))


def test_binder_pins_agree_with_pyproject():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    lines = (ROOT / "binder/requirements.txt").read_text().splitlines()
    pins = dict(line.split("==") for line in lines if not line.startswith("#"))
    for needed in map(
        Requirement, project["dependencies"] + project["optional-dependencies"]["demo"]
    ):
        assert pins[needed.name] in needed.specifier
    python = (ROOT / "binder/runtime.txt").read_text().strip().removeprefix("python-")
    assert python in SpecifierSet(project["requires-python"])


def test_the_course_is_updated_but_a_changed_file_is_never_overwritten(tmp_path, monkeypatch):
    source, folder = tmp_path / "source", tmp_path / "mine"
    source.mkdir()
    monkeypatch.setattr(lessons, "course_folder", lambda: source)
    for name in "abc":
        (source / name).write_text("first edition")
    assert lessons.copy_course(folder) == []
    (folder / "a").write_text("my answers")
    (folder / "b").unlink()
    for name in "abc":
        (source / name).write_text("second edition")
    for _ in range(2):
        assert lessons.copy_course(folder) == ["a"]
        texts = [(folder / name).read_text() for name in "abc"]
        assert texts == ["my answers", "second edition", "second edition"]
    (folder / lessons.RECEIPT).write_text("[damaged")
    assert lessons.copy_course(folder) == ["a"]


def test_the_command_reports_a_folder_it_cannot_use(tmp_path, capsys):
    (tmp_path / "file").touch()
    assert cli.main([str(tmp_path / "file"), "--copy-only"]) == 2
    assert "file" in capsys.readouterr().err
    assert cli.main([str(tmp_path / "course"), "--copy-only"]) == 0
    assert (tmp_path / "course" / lessons.FIRST).exists()


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_stored_outputs_are_pictures_and_text(path):
    notebook, text = nbformat.read(path, 4), path.read_text(encoding="utf-8")
    assert "widgets" not in notebook.metadata
    assert "widget-view" not in text and "image/svg" not in text
    assert "image/png" in text
    assert "NBVAL_" not in text and "nbval-skip" not in text
    assert all(cell.execution_count for cell in notebook.cells if cell.cell_type == "code")
