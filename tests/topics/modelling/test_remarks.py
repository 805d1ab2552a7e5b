"""A model is not called right under a pairing that the student's own words or names speak against."""

import pytest

import simplex_widgets as sw

SHOP = "max 30 chairs + 50 tables; 2 chairs + 4 tables <= 40"
PLANT = "max 10 units - 50 open; units <= 20 open; open binary"
BAGS = "max 40 regular + 60 deluxe; regular + 2 deluxe <= 40; 3 regular + deluxe <= 45"
DIET = "min 2 oats + 3 milk; 4 oats + 8 milk >= 32; 3 oats + milk >= 9"
ONE_FOR_OPEN = "max 10u - 50y; u <= 20y; y binary"
ONE_FOR_SHUT = "max 10u + 50y; u <= 20(1 - y); y binary"


def verdict(reference, model):
    exercise = sw.ModelExercise("A story.", reference)
    if exercise.mark(model, None).is_held:
        return "held"
    return "right" if exercise.score(model) == 1 else "wrong"


@pytest.mark.parametrize(
    "words",
    [
        "Let x be the number of chairs and y the number of tables",
        "Let x be the number of chairs, y the number of tables",
        "# chairs = x",
        "# x - chairs",
        "# X - Chairs",
        "# x -> chairs",
        "# x -> # of chairs",
        "# 'x' counts the chairs",
        "# x chairs, y tables",
        "# tables y, x chairs",
        "# number of chairs: x",
        "# (x,y) = (chairs, tables)",
        "# (y,x) = (tables, chairs)",
        "# x = chairs, not tables",
        "# x counts not tables but chairs",
        "/* y ... tables */",
    ],
)
def test_any_words_that_name_both_variables_are_heeded(words):
    assert verdict(SHOP, f"{words}\nmax 30x + 50y; 2x + 4y <= 40") == "right"
    assert verdict(SHOP, f"{words}\nmax 50x + 30y; 4x + 2y <= 40") != "right"


@pytest.mark.parametrize("words", ["# x is one of chairs and tables", "# x is not chairs"])
def test_words_that_leave_the_pairing_open_are_left_to_the_teacher(words):
    with pytest.raises(sw.InputError, match="your words leave that open"):
        sw.check_model(SHOP, f"{words}\nmax 30x + 50y; 2x + 4y <= 40")


@pytest.mark.parametrize(
    "model",
    [
        "# a table takes twice the wood of a chair\nmax 30a + 50b; 2a + 4b <= 40",
        f"# tables take more than chairs\n{SHOP}",
        "Let x = number of chairs\nLet y = number of tables\n# y takes more than chairs\nmax 30x + 50y; 2x + 4y <= 40",
    ],
)
def test_a_remark_costs_nothing_where_it_names_no_open_variable(model):
    assert verdict(SHOP, model) == "right"


def test_words_choose_between_two_pairings_that_are_both_right():
    m = sw.check_model("max chairs + tables; chairs + tables <= 4", "# y - chairs\nmax x + y; x + y <= 4")
    assert m.is_right and "y for chairs" in str(m)


def test_words_against_the_spelling_are_not_marked_down():
    assert verdict(SHOP, "# t - chairs, c - tables\nmax 30t + 50c; 2t + 4c <= 40") == "held"


@pytest.mark.parametrize(
    ("words", "as_open", "as_shut"),
    [
        ("", "right", "right"),
        ("# y = 1 if the plant is open", "right", "held"),
        ("# y = 1 if open, 0 otherwise", "right", "held"),
        ("# y = 1 if open, 0 if not", "right", "held"),
        ("# y = 0 if open", "held", "held"),
        ("# y = 1 if shut, 0 if open", "held", "held"),
        ("# y = 1 if it isn't open", "held", "held"),
        ("# not open: y", "held", "held"),
    ],
)
def test_yes_or_no_is_not_guessed_against_the_words(words, as_open, as_shut):
    assert verdict(PLANT, f"{words}\n{ONE_FOR_OPEN}") == as_open
    assert verdict(PLANT, f"{words}\n{ONE_FOR_SHUT}") == as_shut


@pytest.mark.parametrize("name", ["not_open", "notOpen", "unopen"])
@pytest.mark.parametrize(
    "model", ["max 10u - 50 Y; u <= 20 Y; Y binary", "max 10u + 50 Y; u <= 20 - 20 Y; Y binary"]
)
def test_a_negative_name_is_left_to_the_teacher(name, model):
    assert verdict(PLANT, model.replace("Y", name)) == "held"
    assert verdict(PLANT, model.replace("Y", name).replace("10u", "11u")) == "wrong"


@pytest.mark.parametrize(
    ("reference", "known", "own"),
    [
        (BAGS, ("regular", "deluxe"), ("Rbags", "Dbags")),
        (BAGS, ("regular", "deluxe"), ("bagsreg", "bagsdlx")),
        (BAGS, ("regular", "deluxe"), ("RB", "DB")),
        (DIET, ("oats", "milk"), ("QO", "QM")),
        (DIET, ("oats", "milk"), ("oatmeal", "dairy")),
    ],
)
def test_what_tells_names_apart_is_evidence_and_so_is_a_stem(reference, known, own):
    def written(first, second):
        return reference.replace(known[0], first).replace(known[1], second)

    assert verdict(reference, written(*own)) == "right"
    assert verdict(reference, written(*own[::-1])) != "right"
