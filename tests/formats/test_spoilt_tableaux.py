"""Nothing in a typed tableau can change unseen, and no text raises anything but an InputError."""

import random
import re

import habits
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

import simplex_widgets as sw

SEEDS = st.integers(0, 10**9)


def outcome(text):
    try:
        t = sw.parse_tableau(text)
    except sw.InputError:
        return None
    return (
        t.sense,
        t.objective_name,
        t.variables,
        t.basis,
        t.rows,
        t.rhs,
        t.reduced_costs,
        t.objective,
        t.lp.notes,
    )


def dictionary_text(t, rng):
    def equation(name, constant, coefficients):
        terms = [(a, x) for a, x in zip(coefficients, t.names, strict=True) if a and x not in t.basis]
        return f"{name} = {constant}" + "".join(f" {'-+'[a > 0]} {abs(a)} {x}" for a, x in terms)

    lines = [equation(x, b, [-a for a in row]) for x, b, row in zip(t.basis, t.rhs, t.rows, strict=True)]
    lines.insert(rng.choice([0, len(lines)]), equation("z", t.value, t.rates))
    return rng.choice(["\n", "\n\n", "; "]).join(lines)


def typed_text(rng):
    _, walk = habits.random_walk(rng)
    t = rng.choice(walk)
    habit = habits.TableHabit(rng)
    # A lone ratio that is changed may rightly be another column's.
    habit.has_ratios = False
    return t, dictionary_text(t, rng) if rng.random() < 0.3 else habit.text(t, walk[0].rates)


def spoilt_texts(t, text, rng):
    """Each has one digit, one minus or one variable's name changed."""
    for digit in re.finditer("[0-9]", text):
        yield text[: digit.start()] + rng.choice("123456789".replace(digit[0], "")) + text[digit.end() :]
    for minus in re.finditer(r"(?<![-:|])[-−–](?= ?[1-9\\]| ?0[.,])", text):
        yield text[: minus.start()] + "+" + text[minus.end() :]
    for name in re.finditer(rf"(?<![\w\\])(?:{'|'.join(t.names)})(?![a-z])", text):
        yield text[: name.start()] + "k" + text[name.start() + 1 :]


@settings(max_examples=15, phases=[Phase.generate])
@given(SEEDS)
def test_changing_one_digit_sign_or_name_changes_the_result_or_its_notes_or_is_refused(seed):
    rng = random.Random(seed)
    t, text = typed_text(rng)
    right = outcome(text)
    assert right is not None, text
    for spoilt in spoilt_texts(t, text, rng):
        assert outcome(spoilt) != right, f"{text}\n\n{spoilt}"


WORDS = r"""0 1 -1 1/0 2.5 1,200 1.200 2e1 e1 9e99 M 3-2M ½ x y s1 a1 x0 z -z 2z w Cj Zj Zj-Cj CB rhs ratio basis
    = + - / * ^ ( ) [ ] { } | & ; , : # " ÷ ← --- ... min max constant <td> </tr> <table> <= (1)
    \\ \frac \frac12 \boxed{ \bar \hline \begin{array}{c|c} \end{array} \unknown"""
PIECES = [*WORDS.split(), "", " ", "\t", "\n", "\n\n"]


@settings(max_examples=250, phases=[Phase.generate])
@given(SEEDS)
def test_a_mangled_tableau_is_read_or_refused(seed):
    rng = random.Random(seed)
    if rng.random() < 0.5:
        text = typed_text(rng)[1]
    else:
        solution = sw.solve(
            "min 2x + 3y; x + y >= 4; x <= 3", method=rng.choice(["big-m", "two-stage", "dual"])
        )
        layout = rng.choice(["standard", "cj-zj", "dictionary", "condensed", "row-zero"])
        text = sw.export(rng.choice(solution.tableaux), rng.choice(["text", "markdown", "latex"]), layout)
    parts = re.split(r"(\s+)", text)
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(parts) + 1)
        parts[start : start + rng.choice([0, 1, 1, 2, 12])] = rng.choices(PIECES, k=rng.randint(0, 2))
    result = outcome("".join(parts))
    assert result is None or len(result[3]) == len(result[4]) > 0
