"""The widgets of lessons 9 to 11."""

import math

from playwright.sync_api import expect


def test_three_lines_can_be_made_to_meet(run):
    notebook = run("w = TwoBodies(); w")
    board = notebook.board("TwoBodies")
    (ax, ay), (x, y) = board.joint("a"), board.joint("d")
    board.drag((x, y), (x, ay - (x - ax) * 6 / 16 + 2))  # be and cf meet at (16, 6)
    expect(board.headline).to_contain_text("It can turn: 3 bars, rank 2 of 3")
    assert notebook.python("print(w.rank)") == "2"
    fixed, free = board.joint("a"), board.joint("e")
    board.press("Play motion").page.wait_for_timeout(300)
    assert board.joint("a") == fixed and board.joint("e") != free


def test_one_player_moves_all_three_panes_of_condensation(run):
    board = run("show(body_bar(gallery.lattice(4, seed=0)), step=0)").board("body_bar")
    expect(board.root.get_by_role("slider")).to_have_count(1)
    expect(board.panes.nth(2).locator("[data-joint]")).to_have_count(0)
    board.press("Step forward")
    expect(board.panes.nth(1).locator("[data-bar]")).to_have_count(1)
    expect(board.panes.nth(2).locator("[data-joint]")).not_to_have_count(0)
    board.root.get_by_role("slider").press("End")
    expect(board.panes.nth(1).locator('[data-joint="B1"]')).to_have_count(1)


def test_the_percolation_slider_needs_no_kernel(run):
    notebook = run("r = percolate(48, seed=1); show(percolate(48, seed=1, p=0.2))")
    board = notebook.board("percolate")
    counts = notebook.python(
        "print(len(r.spanning_cluster), len(r.backbone), len(r.cutting_bonds))"
    )
    notebook.start("sum(range(10**9))")
    expect(board.headline).to_contain_text("not even connected")
    picture = board.panes.first.locator("canvas")
    before = picture.screenshot()
    board.root.get_by_role("slider").fill("0.5")
    expect(board.headline).to_contain_text("connected from top to bottom, but not rigid")
    assert picture.screenshot() != before
    board.press("Jump to the threshold").press("Backbone")
    expect(board.headline).to_contain_text("rigid from top to bottom")
    for words in zip(["cluster has", "Backbone:", "Cutting bonds:"], counts.split(), strict=True):
        expect(board.panes.first).to_contain_text(" ".join(words))


def test_a_framework_in_space_turns_and_swings(run):
    board = run("show(rank_check(gallery.double_banana, dim=3))").board("banana")
    (x, y), d = board.joint("p"), board.joint("d")
    board.drag((x - 80, y), (x, y))
    assert math.dist(board.joint("d"), d) > 10
    hinge, d = board.joint("p"), board.joint("d")
    board.press("Play motion").page.wait_for_timeout(600)
    assert math.dist(board.joint("p"), hinge) < 0.1 < 5 < math.dist(board.joint("d"), d)
