"""Bringing a graph in, and taking work away."""

import lab
from playwright.sync_api import expect

from rigidity_nb import Explorer, Graph, export, gallery, percolate, read_graph


def test_paste_upload_download_and_copy(run, tmp_path):
    notebook = run("e = Explorer(); e", permissions=["clipboard-read", "clipboard-write"])
    board, page = notebook.board("Explorer").press("Open / save"), notebook.page

    def download(what, kind):
        board.choose("What to download", what)
        with page.expect_download() as event:
            board.press(kind)
        event.value.save_as(path := tmp_path / event.value.suggested_filename)
        return path

    board.root.get_by_role("textbox").fill("1-2, 2-3, 3-")
    expect(board.press("Load the text").root.get_by_role("alert")).to_contain_text("ine 1")
    assert notebook.python("print(e.graph == gallery.prism)") == "True"
    board.root.get_by_role("textbox").fill("1-2, 2-3, 3-1")
    expect(board.press("Load the text").headline).to_contain_text("3 joints and 3 bars")

    (tmp_path / "Truss.CSV").write_bytes(
        "von;nach\r\nü;b\r\nb;ü\r\nb;c\r\nc;b\r\n".encode("utf-16")
    )
    with page.expect_file_chooser() as chooser:
        board.press("Upload a file")
    chooser.value.set_files(tmp_path / "Truss.CSV")
    expect(board.headline).to_contain_text("Flexible")
    expect(board.root.locator(".rnb-notice")).to_contain_text("direction")

    g = read_graph(download("The graph", "JSON"))
    assert g.edges == Graph("üb bc").edges and g.positions
    board.press("Copy as Python")
    expect(board.root).to_contain_text("Copied")
    exec(page.evaluate("navigator.clipboard.readText()"), scope := {})
    assert scope["g"] == g
    board.panes.first.get_by_role("slider").fill("1")
    assert "closes no cycle in J" in download("3T2 nest", "SVG").read_text("utf-8")
    assert r"\begin{array}" in download("The matrix", "LaTeX").read_text("utf-8")


def test_a_saved_page_is_alive_by_itself(browser, tmp_path):
    export(Explorer(gallery.square), tmp_path / "square.html")
    export(percolate(12, seed=0), tmp_path / "lattice.html")
    page, problems = lab.watched_page(browser, tmp_path.as_uri(), reduced_motion="reduce")
    page.goto((tmp_path / "square.html").as_uri())
    board = lab.Board(page.locator(".rnb"))
    expect(board.root).to_contain_text("Editing needs Python")
    expect(board.press("Step back").panes.first).to_contain_text("the nest runs out")
    resting = board.joint("c", 2)
    board.press("Play motion").page.wait_for_timeout(100)
    pushed = board.joint("c", 2)
    page.wait_for_timeout(200)
    assert resting != pushed == board.joint("c", 2)  # reduced motion: one pose, and no swinging
    (x, y), a, d = board.joint("c"), board.joint("a"), board.joint("d")
    board.drag((x, y), (x + 30, y + 4), release=False)
    assert board.joint("d")[0] - d[0] > 20 > 3 > abs(board.joint("a")[0] - a[0])
    page.mouse.up()
    page.mouse.dblclick(x - 60, y + 60)
    assert board.joint("d") == d
    page.goto((tmp_path / "lattice.html").as_uri())
    page.get_by_role("slider").fill("0.1")
    expect(page.get_by_role("status")).to_contain_text("not even connected")
    assert problems == []
