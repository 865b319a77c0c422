"""Each way in, from a new environment outside the checkout to a live Explorer."""

import os
import shutil
import subprocess
import sys
import urllib.error
import urllib.request
from pathlib import Path

import lab
import pytest
from playwright.sync_api import expect

ROOT = Path(__file__).parents[2]


def sh(*command, **options):
    subprocess.run(list(map(str, command)), check=True, **options)


@pytest.fixture
def clone(tmp_path):
    """A repository that holds the checkout as it is now."""
    listing = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]
    for name in subprocess.check_output(listing, cwd=ROOT, text=True).split("\0"):
        if (ROOT / name).is_file():
            (tmp_path / "clone" / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, tmp_path / "clone" / name)
    git = (
        "git",
        "-C",
        tmp_path / "clone",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.org",
    )
    sh(*git, "init", "-q")
    sh(*git, "add", ".")
    sh(*git, "commit", "-qm", "Snapshot")
    return tmp_path / "clone"


@pytest.fixture
def venv(tmp_path):
    sh(sys.executable, "-m", "venv", tmp_path / "env")
    yield tmp_path / "env" / "bin"
    shutil.rmtree(tmp_path / "env")


def opens_on_the_explorer(browser, server):
    with server:
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with pytest.raises(urllib.error.HTTPError, match="403"):  # the token is still needed
            direct.open(f"{server.url}/api/contents")
        notebook = lab.Notebook(browser, server, None).run_all()
        board = notebook.board("Explorer(")
        board.press("Show the answer").press("Erase").click(board.bar("ab"))
        expect(board.headline).to_contain_text("Flexible")
        assert notebook.close() == []


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_package_opens_the_course(source, clone, venv, tmp_path, browser):
    target = f"git+{clone.as_uri()}"
    if source == "wheel":
        sh(sys.executable, "-m", "build", "--outdir", tmp_path / "dist", clone)
        (target,) = (tmp_path / "dist").glob("*.whl")
    sh(venv / "pip", "install", "--quiet", "--no-compile", target)
    shutil.rmtree(clone)
    opens_on_the_explorer(browser, lab.Server(tmp_path, [venv / "rigidity-nb"]))
    assert (tmp_path / "rigidity-course" / "playground.ipynb").exists()


def test_binder(clone, venv, browser):
    """Follow repo2docker: the requirements, then postBuild, then its own start of JupyterLab."""
    sh(venv / "pip", "install", "--quiet", "--no-compile", "-r", clone / "binder/requirements.txt")
    path = f"{venv}{os.pathsep}{os.environ['PATH']}"
    sh(clone / "binder/postBuild", cwd=clone, env=os.environ | {"PATH": path})
    command = [venv / "jupyter-lab", "--ip=127.0.0.1", "--allow-root"]
    opens_on_the_explorer(browser, lab.Server(clone, command))


def test_make_lab_in_a_new_clone(clone, browser):
    # The server's options are passed on through ARGS, and nothing comes from an outer make.
    make = [
        "sh",
        "-c",
        'exec env -u MAKEFLAGS -u PYTHONPATH make PYTHON="$0" $GOAL ARGS="$*"',
        sys.executable,
    ]
    sh(*make, cwd=clone, env=os.environ | {"GOAL": ".venv/.lab"})
    opens_on_the_explorer(browser, lab.Server(clone, ["env", "GOAL=lab", *make]))
    shutil.rmtree(clone / ".venv")
