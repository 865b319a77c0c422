"""What a lesson can ask of a board: a question first, and only some controls."""

import json

import pytest
from gestures import do

import rigidity_nb as rn
from rigidity_nb import Explorer, PebbleBoard, gallery
from rigidity_nb.widgets.glossary import terms


@pytest.mark.parametrize(
    "make",
    [
        lambda g, **more: Explorer(g, **more),
        lambda g, **more: PebbleBoard(g, **more),
        lambda g, **more: rn.show(rn.henneberg_sequence(g), **more),
    ],
)
def test_a_question_hides_the_verdict_in_the_stored_picture_too(make):
    yes, no = (make(g, question="Does it stand?") for g in (gallery.prism, gallery.misplaced))
    assert repr(yes) == repr(no) == repr(rn.plot(yes)) == "Does it stand?"
    bare = rn.show(gallery.misplaced, question="Does it stand?")
    assert no._still() == bare._still()
    do(no, "reveal")
    assert no._still() == make(gallery.misplaced)._still()


def test_only_the_controls_that_are_asked_for():
    data = json.loads(Explorer(gallery.square, controls=["Pull", "Undo", "Stiffen"])._data)
    assert [tool["name"] for tool in data["tools"]] == ["Pull"] and "drawer" not in data
    assert [button["op"] for button in data["buttons"]] == ["undo", "stiffen"]
    data = json.loads(PebbleBoard("ab", mode="play", controls=["Play", "Reject", "k"])._data)
    assert [x.get("name") or x["label"] for x in data["tools"] + data["buttons"]] == [
        "Play",
        "Reject",
        "k",
    ]
    for widget in Explorer, lambda **more: PebbleBoard(mode="play", **more):
        whole = widget()
        assert widget(controls=whole._controls_named)._data == whole._data
    with pytest.raises(ValueError, match=r"'Push'.*'Pull'"):
        Explorer(controls=["Push"])


def test_the_words_come_from_the_glossary_as_plain_text():
    meanings = {form: meaning for forms, meaning in terms() for form in forms}
    assert {"J", "K", "nest", "proper"} <= meanings.keys()
    assert not any(
        mark in meaning for meaning in meanings.values() for mark in ("$", "*", "\\", "(5")
    )
