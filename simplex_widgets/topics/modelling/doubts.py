"""The cases in which a verdict on a model would rest on a guess. Each gives its reason, or nothing."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.formats.answers import plain_label
from simplex_widgets.formats.lexer import lex
from simplex_widgets.formats.source import checked
from simplex_widgets.words.symbols import name, number

from .comparison import compared
from .given import strict_note
from .matching import Pairing, with_opposite
from .naming import Naming
from .remarks import is_negated
from .report import CheckedModel, as_read
from .rows import NotCompared, as_limits
from .search import PointSearch
from .spelling import numbered, transposed
from .units import other_units

STEPS_FOR_DOUBT = 4000
# At whole points, a gap this small says the same as a strict inequality.
_LESS, _MORE = "<= -1/1000000007 +", ">= 1/1000000007 +"
_WITH_GAP = {"<": _LESS, "\\lt": _LESS, "&lt;": _LESS, ">": _MORE, "\\gt": _MORE, "&gt;": _MORE}


def doubts(m: CheckedModel) -> Iterator[str]:
    naming = Naming(m.reference, m.attempt, m.typed)
    yield from _on_negations(m, naming)
    if m.is_right:
        if m.comparison.is_vacuous:
            yield "Neither allows any plan, and they are written differently."
        yield from _on_strays(m)
        yield from _on_names(m, naming)
        yield from _on_opposites(m)
    else:
        yield from _on_remarks(m, naming)
        yield from _on_indices(m)
        yield from _on_units(m)
    if _turns_on_strictness(m):
        yield (
            "At whole points < is not the same as <=, nor > as >=, and here that decides it. "
            "Write each row with <= or >=."
        )


def _on_strays(m: CheckedModel) -> Iterator[str]:
    """A name beyond the paired ones can take up whatever its row demands, and so hide a wrong row."""
    advice = "Write its row in the variables of your objective, or leave it out."
    for own in m.models.extra:
        for known, partner in m.pairs.items():
            is_namesake = plain_label(own).removesuffix("s") == plain_label(known).removesuffix("s")
            # Where x1 stands for the problem's x2, the learner's x2 is just the next name.
            is_next = any({own, partner} <= set(each.values()) for each in numbered(m.attempt.names).values())
            if is_namesake and not is_next and not _is_right(m, _merged(m.attempt, own, partner), m.pairs):
                yield (
                    f"You write both {name(partner)} and {name(own)}, and it is right only if they are different "
                    "things. Use one name for each variable."
                )
    for own in _untied(m):
        yield f"{name(own)} is a further variable, and no row ties it to the others. {advice}"
    for own in m.models.extra:
        if _is_idle(m.attempt, own):
            yield f"{name(own)} is a further variable, and nothing says what it is. {advice}"


def _untied(m: CheckedModel) -> list[str]:
    """The learner's own variables that no chain of rows links to the objective or to a variable of the problem."""
    lp = m.attempt
    tied = {x for x, c in zip(lp.names, lp.c, strict=True) if c or x not in m.models.extra}
    rows = [{x for x, a in zip(lp.names, row, strict=True) if a} for row in lp.A]
    while linked := [row for row in rows if row & tied and row - tied]:
        tied.update(*linked)
    return [x for x in lp.names if x not in tied]


def _is_idle(lp: LP, variable: str) -> bool:
    """It costs nothing, and is in just one inequality, or can go far enough one way to meet every row that has it."""
    j = lp.names.index(variable)
    limits = [x for row in lp.all_constraints if row.coefficients[j] for x in as_limits(row)]
    is_one_sided = len({limit.coefficients[j] > 0 for limit in limits}) < 2
    return not lp.c[j] and (is_one_sided or sum(bool(x.row is not None or x.rhs) for x in limits) < 2)


def _merged(lp: LP, variable: str, into: str) -> LP:
    """The second variable takes the first one's place in every row."""
    j, k = lp.names.index(variable), lp.names.index(into)
    c, *A = (
        [0 if place == j else a + line[j] * (place == k) for place, a in enumerate(line)]
        for line in (lp.c, *lp.A)
    )
    return lp.replace(c=c, A=A)


def _on_names(m: CheckedModel, naming: Naming) -> Iterator[str]:
    meaning = {own: known for known, own in m.pairs.items()}

    def only_if(own: str, but: str) -> str:
        return (
            f"It is right only if {name(own)} stands for {name(meaning[own])}, and {but}. Use the problem's names, "
            f"or say what each of yours is, in a line such as 'Let {own} = number of ...'."
        )

    if against := naming.against(m.pairs):
        yield only_if(against[1], f"{name(against[1])} suggests {name(against[0])}")
    for own, known in naming.remarked(m.pairs):
        yield only_if(own, f"your words suggest {name(known)}" if known else "your words leave that open")
    # Where the costs cannot tell the variables apart, another order may be just the mistake that was made.
    in_order = naming.in_order(m.pairs)
    if moved := [(known, own) for known, own in in_order.items() if meaning[own] != known]:
        ordered = compared(m.reference, m.attempt, in_order, PointSearch())
        if ordered.has_objective and not ordered.is_same:
            yield only_if(moved[0][1], f"its place in the order suggests {name(moved[0][0])}")


def _on_remarks(m: CheckedModel, naming: Naming) -> Iterator[str]:
    """The spelling may have paired the names one way, where the learner's words pair them another."""
    claims = [(own, known) for own, known in naming.remarked(m.pairs) if known]
    pairs = m.pairs
    for own, known in claims:
        if partner := pairs.get(known):
            pairs = {x: {own: partner, partner: own}.get(y, y) for x, y in pairs.items()}
    if pairs != m.pairs and _is_right(m, m.attempt, pairs):
        own, known = claims[0]
        yield (
            f"It is right only if {name(own)} stands for {name(known)}, as your words suggest. "
            f"Say so in a line such as 'Let {own} = number of ...'."
        )


def _on_negations(m: CheckedModel, naming: Naming) -> Iterator[str]:
    """Whether 1 means yes or no is not worked out from words."""
    spoken_of = {own for remark in naming.remarks for own in remark.variables}
    for known, own in m.pairs.items():
        if known not in m.reference.binary:
            continue
        if own in m.opposite and own in spoken_of:
            yield f"It is right only if {name(own)} = 1 means no, and your words may say otherwise. Let 1 mean yes."
        elif is_negated(own, known, naming.remarks) and (
            m.is_right or _is_right(m, with_opposite(m.attempt, (own,)), m.pairs)
        ):
            yield (
                f"It turns on whether {name(own)} = 1 means yes or no, and its name or your words have a negation. "
                "Let 1 mean yes, and say only when it is 1."
            )


def _on_opposites(m: CheckedModel) -> Iterator[str]:
    """To choose the most is to leave out the least, so only the objective's value tells the two stories apart."""
    true, own = m.models.reference, m.models.attempt
    valued = {x for x, c in zip(m.attempt.names, m.attempt.c, strict=True) if c}
    if (
        valued
        and valued <= set(m.opposite)
        and (true.c, true.constant) != (own.c[: len(true.c)], own.constant)
    ):
        variable = next(x for x in m.opposite if x in valued)
        yield (
            f"It is right only if {name(variable)} = 1 means no, and its objective is then not the problem's own. "
            "Let 1 mean yes."
        )


def _on_indices(m: CheckedModel) -> Iterator[str]:
    other = transposed(m.attempt.names)
    if other and _is_right(m, m.attempt, {x: other.get(y, y) for x, y in m.pairs.items()}):
        one, turned = map(name, next(iter(other.items())))
        yield (
            f"It is right only if you write two indices in the other order, as {one} for {turned}. "
            "Write them in the problem's order."
        )


def _on_units(m: CheckedModel) -> Iterator[str]:
    for own, size in other_units(m.models).items():
        yield (
            f"It is right only in other units, in which 1 of your {name(own)} is {number(size)} of the problem's. "
            "Count each variable as the story does."
        )


def _is_right(m: CheckedModel, attempt: LP, pairs: Pairing) -> bool:
    with suppress(NotCompared):
        return compared(m.reference, attempt, pairs, PointSearch(STEPS_FOR_DOUBT)).is_same
    return False


def _turns_on_strictness(m: CheckedModel) -> bool:
    """The model is right with < as it is written and wrong with ≤ for it, or the other way round."""
    if not strict_note(m.attempt) or len(m.reference.integer) < len(m.reference.names):
        return False
    if not m.typed:
        # Without the text, it is not known which rows were strict.
        return m.is_right
    tokens = lex(checked(m.typed))
    strict = "".join(
        _WITH_GAP.get(x.written, x.written) if x.kind == "relation" else x.written for x in tokens
    )
    with suppress(InputError):
        return as_read(m.reference, strict).is_right != m.is_right
    return False
