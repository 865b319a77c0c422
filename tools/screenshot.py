"""Takes the README's picture: the Explorer in JupyterLab on a 1366 × 768 screen."""

import tempfile
from pathlib import Path

import lab

with (
    tempfile.TemporaryDirectory() as folder,
    lab.Server(folder) as server,
    lab.browser() as browser,
):
    name = server.write("from rigidity_nb import Explorer, gallery\n\nExplorer(gallery.prism)")
    notebook = lab.Notebook(browser, server, name, device_scale_factor=1.5).run_all()
    board = notebook.board("Explorer")
    board.panes.nth(1).get_by_role("button", name="Split").click()
    notebook.page.mouse.move(0, 0)
    board.root.screenshot(path=Path(__file__).parent.parent / "docs" / "explorer.png")
