"""Real JupyterLab in real Chromium. These tests never skip: without a browser they fail."""

import shutil
from pathlib import Path

import lab
import pytest

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("course")
    shutil.copytree(ROOT / "notebooks", folder, dirs_exist_ok=True)
    with lab.Server(folder) as server:
        yield server


@pytest.fixture
def run(browser, server):
    """Run a lesson, or some cells. The test fails on any console error or foreign request."""
    opened = []

    def run(*cells, **options):
        lesson = cells[0].endswith(".ipynb")
        name = cells[0] if lesson else server.write("from rigidity_nb import *", *cells)
        opened.append(lab.Notebook(browser, server, name, **options))
        return opened[-1].run_all()

    yield run
    assert [problem for notebook in opened for problem in notebook.close()] == []
