"""Each line of a typed problem stands beside what it became."""

from simplex_widgets.formats.text import reading_of
from simplex_widgets.render.reading import read_lines, reading_html


def pairs(text):
    return [(line.written, line.meaning) for line in read_lines(reading_of(text))]


def test_each_line_is_beside_its_reading_in_the_order_of_the_text():
    text = "The shop\nwood: y <= 2 (x - 1) # boards\nx + y <= 2 1/2; max 3x + 2y\nx, y integer"
    assert pairs(text) == [
        ("The shop", "not read: a title"),
        ("wood: y <= 2 (x - 1)", "wood: y ≤ 2x − 2"),
        ("# boards", "not read: a comment"),
        ("x + y <= 2 1/2", "x + y ≤ 5/2"),
        ("max 3x + 2y", "maximise z = 3x + 2y"),
        ("x, y integer", "x, y integer"),
        ("", "x, y ≥ 0, as no sign is stated"),
    ]


def test_a_line_that_says_several_things_shows_them_all():
    text = "max x1 + x2\nAx <= b\nA = [1 2; 3 4]\nb = [5; 6]\n0 <= xj <= 3"
    assert pairs(text)[1:] == [
        ("Ax <= b", "x₁ + 2x₂ ≤ 5; 3x₁ + 4x₂ ≤ 6"),
        ("0 <= xj <= 3", "x₁, x₂ ≥ 0; x₁, x₂ ≤ 3"),
    ]


def test_what_was_typed_stays_text_and_the_notes_are_shown():
    html = reading_html(reading_of("max x\nx < 3 # <img src=a>"))
    assert "<img" not in html and "&lt;img src=a&gt;" in html
    assert "no strict inequality" in html


def test_a_table_is_shown_as_its_problem():
    html = reading_html(reading_of(",x,y,,\nmax,2,4,,\nr,1,1,<=,6"))
    assert "sw-problem" in html and "You wrote" not in html
