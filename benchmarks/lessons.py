"""Runs each notebook in a new kernel, for its time and its peak memory. Nothing is stored."""

import json
import sys
import time
from pathlib import Path

import nbformat
from machine import PEAK_MB
from nbclient import NotebookClient

FOLDER = Path(__file__).parent.parent / "notebooks"
REPORT = f"import os; print(sum(os.times()[:4]))\n{PEAK_MB}"


def measure(path):
    notebook = nbformat.read(path, as_version=4)
    notebook.cells.append(nbformat.v4.new_code_cell(REPORT))
    start = time.perf_counter()
    NotebookClient(notebook, resources={"metadata": {"path": path.parent}}).execute()
    wall = time.perf_counter() - start
    seconds, mb = map(float, "".join(out.text for out in notebook.cells[-1].outputs).split())
    row = {"name": path.stem, "bytes": path.stat().st_size, "wall": wall, "seconds": seconds}
    print(row, file=sys.stderr)
    return row | {"mb": mb}


if __name__ == "__main__":
    print(json.dumps({"rows": [measure(path) for path in sorted(FOLDER.glob("*.ipynb"))]}))
