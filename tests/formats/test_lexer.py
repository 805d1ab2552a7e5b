"""The lexer loses nothing, and every reader gets its names and numbers from it."""

from fractions import Fraction as F

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import simplex_widgets as sw
from simplex_widgets.formats import latex
from simplex_widgets.formats.lexer import lex, visible
from simplex_widgets.formats.numbers import DecimalMarks, marks_in, number_from

PIECES = [
    *' \n\t;:,.()[]{}+-*/<>=^_"\\|&$0912xeM½②₁⁺−𝑥',
    *(
        f"\\{command}"
        for command in [*latex.COMMANDS, *latex.LETTERS, *latex.ACCENTS, "text", "boxed", "sqrt"]
    ),
    *[
        "<sub>",
        "</sub>",
        "<td>",
        "<b>",
        "&le;",
        "&#60;",
        "&#x0;",
        "**",
        "__",
        r"\begin{array}",
        r"\end{array}",
    ],
]


@settings(max_examples=600)
@given(st.lists(st.sampled_from(PIECES) | st.characters(), max_size=12).map("".join))
def test_the_tokens_are_the_text_and_only_an_input_error_is_raised(text):
    tokens = lex(text)
    assert "".join(token.written for token in tokens) == text
    try:
        number_from(visible(tokens), marks_in(tokens))
    except sw.InputError as error:
        assert error.line


@pytest.mark.parametrize(
    ("name", "spellings"),
    [
        (
            "x1",
            [
                "x_1",
                "x_{1}",
                "x₁",
                "𝑥1",
                "x[1]",
                "x<sub>1</sub>",
                r"\mathbf{x}_1",
                "{x}_{1}",
                "*x1*",
                "$x_1$",
            ],
        ),
        ("x̄1", [r"\bar{x}_1", r"\bar x_1", r"\overline{x_1}", "x̄₁"]),
        ("x̂", [r"\hat{x}"]),
        ("x2_1", ["x_{2,1}", "x[2][1]"]),
        ("x_oak", [r"x_{\text{oak}}", "x_{oak}"]),
        ("λ1", [r"\lambda_1", "λ₁"]),
        ("x1+", ["x₁⁺", "x_1^+", "x_{1}^{+}"]),
    ],
)
def test_spellings_of_a_name(name, spellings):
    assert {tuple(token[:2] for token in visible(lex(text))) for text in spellings} == {(("name", name),)}


@pytest.mark.parametrize("text", [r"\sqrt", r"\pm", "²", "√", "≠"])
def test_what_is_not_in_the_table_is_unknown(text):
    assert [token.kind for token in lex(f"2{text}")] == ["number", "unknown"]


@pytest.mark.parametrize(
    ("value", "spellings"),
    [
        (
            F(5, 2),
            [
                "2.5",
                "2,5",
                "2{,}5",
                "5/2",
                "5 / 2",
                "2 1/2",
                "2½",
                "2 ½",
                r"2\frac12",
                r"2\tfrac{1}{2}",
                "25e-1",
            ],
        ),
        (
            F(-5, 2),
            ["−2.5", "- 2 1/2", "-(5/2)", r"\frac{-5}{2}", r"-\frac52", "5/-2", r"{-5 \over 2}", "≈ -2.50"],
        ),
        (F(1200000), ["1,200,000", "1.200.000", "1 200 000", "1,200,000.0", "1.200.000,0", "1200000."]),
        (F(1, 10), ["⅒", ".1", "0,100"]),
        (None, ["", "2 3", "2x", "--2", "2/", "2 + 3", r"2\alpha", r"\sqrt{2}", "1/2/3", "2 000/3 1"]),
    ],
)
def test_spellings_of_a_number(value, spellings):
    for text in spellings:
        number = number_from(visible(lex(text)))
        assert (number and number.value) == value, text


@pytest.mark.parametrize(
    ("text", "marks", "value"),
    [
        ("1,200", DecimalMarks(), None),
        ("1,200", DecimalMarks(point=True), 1200),
        ("1,200", DecimalMarks(comma=True), None),
        ("1.200", DecimalMarks(), F(6, 5)),
        ("1.200", DecimalMarks(comma=True), None),
        ("2 3/2", DecimalMarks(), None),
    ],
)
def test_a_number_that_could_be_two_is_asked_about(text, marks, value):
    if value:
        assert number_from(visible(lex(text)), marks).value == value
    else:
        with pytest.raises(sw.InputError, match="could be"):
            number_from(visible(lex(text)), marks)
