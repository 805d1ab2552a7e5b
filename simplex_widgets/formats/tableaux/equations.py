"""A dictionary, or a tableau written out as equations, as the table that it stands for."""

from __future__ import annotations

import re
from collections import Counter, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import groupby, pairwise

from simplex_widgets.core.big_m import with_m
from simplex_widgets.core.limits import check_size
from simplex_widgets.core.numbers import ONE, ZERO
from simplex_widgets.formats.draft import CONSTANT, Linear, in_order
from simplex_widgets.formats.expressions import Reader, refuse_margin_remark
from simplex_widgets.formats.lexer import Lexer, folded, lex, visible
from simplex_widgets.formats.numbers import marks_in, value_of
from simplex_widgets.formats.source import Token
from simplex_widgets.formats.spellings import doubt_spellings, lone_note, odd_names

from .cells import span_of
from .rows import EXPORTED_MARKUP
from .sense import OPPOSITE
from .table import Entry, TypedRow, TypedTable
from .unused import MOST_QUOTED, quoted
from .vocabulary import OBJECTIVES, REMARKS

_EQUATION = re.compile(
    r"[\w}'][\s&$|]{0,40}=[^=<>\n]{0,200}?[-+][^=\n]{0,40}?[^\W\d_]|[-+][^=\n]{1,40}[\w}][\s&$]{0,40}=[\s&]{0,40}-?[0-9]"
)
# Three numbers in a row, or a heading with RHS, are a tableau's.
_TABULAR = re.compile(
    r"(?<![\w.{}])[0-9][0-9./]*[ \t&|]+-?[0-9][0-9./]*[ \t&|]+-?[0-9]|[&|>] ?RHS\b"
    r"|\n\w{0,20}(?:[,;] ?-?[0-9./]{1,40}){3}"
)
_HEADING = r"basis(?:[ |&]{1,999}|</th><th[^<>]{0,99}>)constant"
_LEXER = Lexer(
    [
        *EXPORTED_MARKUP,
        ("heading", rf"{_HEADING}(?:(?!\\\\|</tr>).)*"),
        ("markup", r"&(?![a-z\#]\w{1,6};)|\||\\[{}]|\{\}|</?t[dh]\b[^<>]{0,300}>"),
        ("markup", r"\+?(?:-{3,}\+?)+(?=[ :|]*(?:$|[(-]))"),
        ("comment", r"(?:\#|//|(?<![0-9])%).*"),
        ("sense", r"\\?(?i:max|min)(?i:imi[sz]e|imum)?\b"),
        ("row_end", r"\b(?i:subject[ ]to|such[ ]that|s\.[ ]?t\.|s\.t\b|st\b):?"),
    ]
)
_ENDINGS = {
    "newline",
    "row_end",
    ";",
    ",",
    "begin",
    "end",
    "tag",
    "rule",
    "bullet",
    "comment",
    "heading",
    "line",
}
# Before an equation: a number such as (1) or 1), a label and a colon, and the sense. After it: a label in brackets.
_SHAPES = {"number": "d", "name": "n", "sense": "s", "relation": "="}
_NEGATED = r"(?:-d?n|\(-d?n\)|-\(n\))"
_LABELLED = re.compile(
    r"(?:\(d\)(?=[ns])|d[).](?=[ns])|[nd()]+:)?(?:s:?)?(?P<equation>.+?)\.?(?:\.*\([nd]+\))?"
)


@dataclass
class Equation:
    """`tokens` have no label. `terms` are the left side less the right, and `in_m` are their multiples of M."""

    tokens: list[Token]
    sense: str | None
    terms: Linear
    in_m: Linear

    @property
    def subject(self) -> str:
        """The variable that stands alone at the left, if one does."""
        return (
            self.tokens[0].text if [token.kind for token in self.tokens[:2]] == ["name", "relation"] else ""
        )

    @property
    def label(self) -> str:
        """The subject, or the z of "−z =" and "(−z) ="."""
        left = "".join(token.text for token in self.tokens[:5]).partition("=")[0].strip("()")
        return left[1:] if left[:1] == "-" and left[1:].lower() in OBJECTIVES else self.subject


def are_equations(source: str) -> bool:
    start = folded(source)[:20_000]
    return _are_drawn(start) or (len(_EQUATION.findall(start)) > 1 and not _TABULAR.search(start))


def _are_drawn(text: str) -> bool:
    """Whether dictionaries are drawn as tables, as `export` draws them."""
    return bool(re.search(_HEADING, text) and re.search(" =(?:</th>| [|&])", text))


def tables_of_equations(source: str, is_objective_on_top: bool = False) -> Iterator[TypedTable]:
    tokens, is_drawn = visible(_LEXER.lex(source)), _are_drawn(folded(source))
    tokens = list(_with_numbers_settled(_without_prose(tokens) if is_drawn else tokens))
    groups: list[list[Equation]] = []
    passed_over: deque[Token] = deque()
    for statement in _statements(tokens):
        equation, asides = _equation_in(statement)
        passed_over += asides
        if equation and (not groups or _begins_another(groups[-1], equation)):
            groups.append([equation])
        elif equation:
            groups[-1].append(equation)
            check_size(len(groups[-1]) - 2, 0)
    # Where every variable is basic, a drawn dictionary has nothing but values.
    groups, values = (groups, []) if is_drawn else _dictionaries_and_values(groups)
    passed_over = deque(sorted([*passed_over, *values], key=lambda piece: piece.at))
    for group in groups:
        end = len(source) if group is groups[-1] else group[-1].tokens[0].end
        own = []
        while passed_over and passed_over[0].at < end:
            own.append(passed_over.popleft())
        yield _table(group, is_objective_on_top, own)


def _dictionaries_and_values(groups: list[list[Equation]]) -> tuple[list[list[Equation]], list[Token]]:
    """A group such as "x = 0, y = 0" only states values. One with new rows and no objective goes on from the last."""
    dictionaries: list[list[Equation]] = []
    values: list[Token] = []
    for group in groups:
        subjects = {each.subject for each in group}
        earlier = {token.text for each in dictionaries[-1] for token in each.tokens} if dictionaries else None
        if not any(token.kind == "name" for each in group for token in each.tokens[bool(each.subject) :]):
            values += [span_of(each.tokens, "line") for each in group]
        elif earlier and all(x and x not in earlier and x.lower() not in OBJECTIVES for x in subjects):
            dictionaries[-1] += group
            check_size(len(dictionaries[-1]) - 2, 0)
        else:
            dictionaries.append(group)
    return dictionaries, values


def _without_prose(tokens: list[Token]) -> list[Token]:
    """Where dictionaries are drawn as tables, a line is an equation only if it and a neighbour begin with "name =".

    Every other line becomes one token of the kind "line", and so does a ratio after the heading's last variable.
    """
    runs = groupby(tokens, lambda token: token.kind in ("newline", "row_end", "tag", "begin", "end", "rule"))
    lines = [list(run) for is_ending, run in runs if not is_ending]
    are_rows = [False, *([token.text for token in line[1:2]] == ["="] for line in lines), False]
    kept: list[Token] = []
    last_variable = None
    for k, line in enumerate(lines):
        if line[0].kind == "heading":
            *_, before, last = (t.text for t in lex(line[0].source, *line[0][2:4]) if t.kind == "name")
            last_variable = before if last in REMARKS else None
            continue
        texts = [token.text for token in line]
        stop = texts.index(last_variable, 1) + 1 if last_variable in texts[1:] else len(line)
        stop = stop if are_rows[k + 1] and (are_rows[k] or are_rows[k + 2]) else 0
        # Square brackets, or a ring, mark the pivot's term.
        row, rest = (
            [t for t in part if t.kind not in ("[", "]", "ring")] for part in (line[:stop], line[stop:])
        )
        kept += [*row, span_of(rest, "line") if rest else line[-1]._replace(kind="newline")]
    return kept


def _with_numbers_settled(tokens: list[Token]) -> Iterator[Token]:
    """2e1 is 2 times e1 where e1 is a variable. A number that could be two is asked about."""
    names, marks = {token.text for token in tokens if token.kind == "name"}, marks_in(tokens)
    for k, token in enumerate(tokens):
        if token.kind == "number":
            _refuse_doubtful_product(tokens[max(k - 2, 0) : k], token, tokens[k + 1 : k + 3], names)
        found = re.search("[eE][0-9]{1,2}$", token.text) if token.kind == "number" else None
        if found and found[0] in names:
            cut = token.end - len(found[0])
            yield token._replace(text=token.text[: found.start()], end=cut)
            yield token._replace(kind="name", text=found[0], at=cut)
            continue
        if found and (found[0][1:] in ("1", "2") or any(re.fullmatch("[eE][0-9]+", x) for x in names)):
            raise token.error(
                f"{token.text} could be {value_of(token)}, or a multiple of a variable {found[0]}. "
                f"Write the number in full, or put a space before {found[0]}."
            )
        if token.kind == "number" and marks.comma and "." in token.text:
            value_of(token, marks)
        yield token


def _refuse_doubtful_product(before: list[Token], number: Token, after: list[Token], names: set[str]) -> None:
    """A constant may stand next to a term whose plus was left out, or that is marked as the pivot. × may be an x."""
    if not after:
        return
    gap, kinds = number.source[number.end : after[0].at], [token.kind for token in after]
    is_constant = [token.text for token in before[1:]] == ["="] and before[0].text.lower() not in OBJECTIVES
    if is_constant and kinds[0] == "name" and re.search(r"[&|\t]| {3}", gap):
        raise number.error(
            f"is {number.text} a constant, or the coefficient of {after[0].text}? Put a + or a * after it."
        )
    if gap and kinds in (["[", "-"], ["[", "+"]):
        raise after[0].error(
            "does this bracket mark a term, or multiply? Take it away, or put a * before it."
        )
    if not gap and after[0].written == "×" and f"x{after[-1].text}" in names:
        raise after[0].error(f"is this × the x of x{after[-1].text}? Write x, or * for a product.")


def _statements(tokens: list[Token]) -> Iterator[list[Token]]:
    """A line that ends in a sign goes on in the next. A second "name =" on a line begins another."""
    line: list[Token] = []
    has_equals = False
    for token in tokens:
        if (
            token.text == "="
            and has_equals
            and line[-1].kind == "name"
            and line[-2].kind in ("name", "number")
        ):
            yield line[:-1]
            line = line[-1:]
        is_list = token.kind == "," and not has_equals
        if token.kind not in _ENDINGS or is_list:
            line.append(token)
            has_equals = has_equals or token.text == "="
        elif line and not (token.kind in ("newline", "row_end") and line[-1].text in ("+", "-", "=")):
            yield line
            line, has_equals = [], False
        if token.kind in ("comment", "line"):
            yield [token]
    if line:
        yield line


def _equation_in(tokens: list[Token]) -> tuple[Equation | None, list[Token]]:
    """A statement's equation, unless it is words or a sign statement, and the pieces of it that are not read."""
    if tokens[0].kind == "line":
        return None, tokens
    shape = "".join(_SHAPES.get(token.kind, token.kind if len(token.kind) == 1 else "?") for token in tokens)
    texts = [token.text for token in tokens]
    is_signs = texts[-2:] == [">=", "0"] and re.fullmatch(r"[n,?]+=d", shape)
    is_aim = re.fullmatch(rf"s:?{_NEGATED}[.:]?", shape)
    if "=" not in texts and (is_signs or is_aim or "nnn" in shape or not re.search("[-+=]", shape)):
        is_plain = re.fullmatch(r"s?[.:]*", shape)
        return None, [] if is_plain else [span_of(tokens, "signs" if is_signs else "line")]
    found = _LABELLED.fullmatch(shape)
    assert found
    start, stop = found.span("equation")
    if shape[stop : stop + 1] == "(" and (
        shape[stop - 1] not in "nd" or tokens[stop - 1].end == tokens[stop].at
    ):
        stop = len(shape)
    if texts[start] == "-" and shape[start:].startswith("-n=") and texts[start + 1].lower() not in OBJECTIVES:
        raise tokens[start].error("is this dash a bullet or a minus? Begin the line with its basic variable.")
    labels = [
        span_of(tokens[a:b]) for a, b in ((0, start), (stop, len(shape))) if re.search("[nd]", shape[a:b])
    ]
    sense = next(
        (token.text.lstrip("\\")[:3].lower() for token in tokens[:start] if token.kind == "sense"), None
    )
    # To maximise −z is to minimise z.
    if sense and re.match(f"{_NEGATED}=", shape[start:]):
        sense = OPPOSITE[sense]
    asides = [label for label in labels if not re.fullmatch(r"\(?[0-9]+[).]", label.text)]
    return Equation(tokens[start:stop], sense, {}, {}), asides


def _begins_another(group: list[Equation], equation: Equation) -> bool:
    first, subject, subjects = equation.tokens[0], equation.label, [each.label for each in group]
    if not subject or subject in subjects:
        return bool(subject)
    if len(group) < 2 or {subject.lower(), subjects[-1].lower()} == {"z", "w"}:
        return False
    # A pivot brings in no new variable, so a row for one belongs with those before it.
    follows_objective = subjects[-1].lower() in OBJECTIVES and subject.lower() not in OBJECTIVES
    if follows_objective and any(token.text == subject for each in group for token in each.tokens):
        return True
    is_parted = re.search(r"\n\s*\n|\\end", first.source[group[-1].tokens[-1].end : first.at])
    return bool(is_parted) and any(each.lower() in OBJECTIVES for each in subjects)


def _table(equations: list[Equation], is_objective_on_top: bool, passed_over: list[Token]) -> TypedTable:
    seen: dict[str, Token] = {}
    notes: list[str] = []
    with_symbol = [each for each in equations if any(token.text == "M" for token in each.tokens)]
    # In a dictionary M is the large number, unless it has a row of its own.
    is_m_large = all(each.subject not in ("", "M") for each in with_symbol)
    for each in equations:
        refuse_margin_remark(each.tokens)
        if is_m_large and each in with_symbol:
            each.terms, each.in_m = _terms_with_m(each, seen)
        else:
            each.terms = _terms(each.tokens, each.subject, seen, lambda _, said: notes.append(f"T{said[1:]}"))
        check_size(0, len(seen))
    aimed = [(k, each.subject) for k, each in enumerate(equations) if each.sense and each.subject]
    goals = _goals(equations, is_objective_on_top) or dict(aimed[:1])
    basic = [each.subject for k, each in enumerate(equations) if each.subject and k not in goals]
    for subject in basic:
        if subject in seen and any(seen[subject] in equations[k].tokens for k in goals):
            raise seen[subject].error(
                f"{subject} is basic, so it cannot be in the objective's row. "
                "If this line is the problem's own objective, put # before it."
            )
        if subject in seen:
            raise seen[subject].error(f"{subject} is basic, so it cannot be on a right-hand side.")
    for piece in passed_over:
        if piece.kind == "remark" and piece.text[0] == "(" and (name := piece.text[1:-1].strip()) in seen:
            raise piece.error(f"is ({name}) a label or a factor? Use * for a product, or # for a remark.")
    names = [name for name in in_order([*seen, *basic]) if name not in goals.values()]
    notes += _doubt_names(equations, names)
    notes += [note for each in equations for note in _notes_on_constants(each)]
    return TypedTable(
        equations[0].tokens[0],
        names,
        [_row(each, names, None) for k, each in enumerate(equations) if k not in goals],
        [_row(equations[k], names, name) for k, name in goals.items()],
        shape="dictionary" if basic else "tableau",
        objective_name=min(goals.values(), key=lambda name: name.lower() == "w", default=None),
        sense=next((each.sense for each in equations if each.sense), None),
        notes=notes[:MOST_QUOTED],
        passed_over=[piece for piece in passed_over if not _are_usual_signs(piece, names)],
    )


def _doubt_names(equations: list[Equation], names: list[str]) -> Iterator[str]:
    """A name may be another misspelt, or a remark after a dash."""
    tokens = [token for each in equations for token in each.tokens if token.kind == "name"]
    uses, variables = Counter(token.text for token in tokens), set(names)
    first = {x: token for token in tokens[::-1] if (x := token.text) in variables}
    yield from (said for _, said in doubt_spellings(dict(sorted(first.items(), key=lambda pair: pair[1].at))))
    odd = odd_names(names) - {each.subject for each in equations}
    ends = Counter(each.tokens[-1].text for each in equations if each.tokens[-2].kind == "-")
    words = [x for x in names if x in odd and x.isalpha() and len(x) > 2]
    if words and all(ends[x] == uses[x] for x in words):
        raise first[words[0]].error(
            f"is {words[0]} a remark? Then put # in place of its dash. If it is a variable, write 1 before it."
        )
    yield from (lone_note(x) for x in names if x in odd and uses[x] == 1)


def _are_usual_signs(piece: Token, names: list[str]) -> bool:
    """It only says of the table's own variables that they are not negative."""
    tokens = lex(piece.source, piece.at, piece.end) if piece.kind == "signs" else []
    return bool(tokens) and {token.text for token in tokens if token.kind == "name"} <= {*names, "and"}


def _row(equation: Equation, names: list[str], objective: str | None) -> TypedRow:
    typed = _typed_sizes(equation.tokens)

    def entry(name: str, sign: int = 1) -> Entry:
        plain, m = (sign * part.get(name, ZERO) for part in (equation.terms, equation.in_m))
        if m:
            return Entry(with_m(plain, m), f"{plain}{'+' * (m > 0)}{m}M")
        return Entry(plain, "-" * (plain < 0) + typed[name] if typed.get(name) else str(plain or ""))

    scale = equation.terms[objective] if objective else None
    label = objective or equation.subject
    return TypedRow(equation.tokens[0], label, tuple(map(entry, names)), entry(CONSTANT, -1), scale)


def _notes_on_constants(equation: Equation) -> Iterator[str]:
    """Two constants in one equation are added up, unless they could be a mixed number such as 1-1/2."""
    terms: list[list[Token]] = [[]]
    depth = 0
    for before, token in pairwise([equation.tokens[0], *equation.tokens]):
        is_sign = token.kind in ("+", "-") and before.kind in ("name", "number", ")", "}")
        if token.kind == "relation" or (is_sign and not depth):
            terms.append([])
        depth += (token.kind in ("(", "[", "{")) - (token.kind in (")", "]", "}"))
        terms[-1].append(token)
    constants = [term for term in terms if term and all(token.kind != "name" for token in term)]
    for first, second in pairwise(constants):
        both = span_of([first[-1], *second])
        if re.fullmatch("[0-9]+-[0-9]+/[0-9]+", both.written):
            raise both.error(
                f"is {both.written} a mixed number, or a difference? Write the constant as one fraction, like 3/2."
            )
    if len(constants) > 1:
        yield f"The constants in {quoted(span_of(equation.tokens))} are combined."


def _typed_sizes(tokens: list[Token]) -> dict[str, str]:
    """The digits typed for each coefficient and for the constant, where one plain number was typed for it."""
    terms: list[list[Token]] = [[]]
    for token in tokens:
        if token.kind in ("+", "-", "relation"):
            terms.append([])
        else:
            terms[-1].append(token)
    typed: dict[str, str] = {}
    has_brackets = any(token.kind in ("(", "[") for token in tokens)
    for term in filter(None, terms):
        name = next((token.text for token in term if token.kind == "name"), CONSTANT)
        numbers = [token.text for token in term if token.kind == "number"]
        is_plain = len(numbers) == 1 and not any(token.kind in ("/", "frac") for token in term)
        is_whole_term = name not in typed and not (has_brackets and numbers[:1] and numbers[0].isdigit())
        typed[name] = numbers[0] if is_plain and is_whole_term else ""
    return typed


def _terms(
    tokens: list[Token], subject: str, seen: dict[str, Token], note: Callable[[Token, str], None]
) -> Linear:
    reader = Reader(tokens, seen, note=note)
    left = {reader.take().text: ONE} if subject else reader.expression()
    if reader.take().text != "=":
        raise tokens[0].error("each line of a dictionary reads: variable = constant + terms.")
    right = reader.expression()
    reader.finish()
    return left | {x: left.get(x, ZERO) - a for x, a in right.items()}


def _terms_with_m(equation: Equation, seen: dict[str, Token]) -> tuple[Linear, Linear]:
    """The terms without M and their multiples of M, from reading the row with numbers in M's place."""

    def at(value: int) -> Linear:
        spelt = equation.tokens[:1]
        for before, token in pairwise(equation.tokens):
            if token.text == "M" and before.kind in ("number", "name", ")", "}"):
                spelt.append(token._replace(kind="*"))
            spelt.append(token._replace(kind="number", text=str(value)) if token.text == "M" else token)
        return _terms(spelt, equation.subject, seen, lambda *_: None)

    one, two, three = map(at, (1, 2, 3))
    in_m = {x: two[x] - a for x, a in one.items()}
    if any(three[x] - two[x] != m for x, m in in_m.items()):
        raise equation.tokens[0].error("each coefficient must be a number and a multiple of M, like 3 - 2M.")
    return {x: a - in_m[x] for x, a in one.items()}, in_m


def _goals(equations: list[Equation], is_on_top: bool) -> dict[int, str]:
    """The first or the last equation, where it alone holds a name such as z; and any such next to it."""

    def objective_in(k: int) -> str | None:
        subject, terms, others = equations[k].subject, equations[k].terms, equations[:k] + equations[k + 1 :]
        candidates = [subject] if subject else [name for name in terms if terms[name]]
        # A capital among s1 and s2, or p and q, is no basic variable.
        stands_out = re.fullmatch("[A-Z]", subject) and all(
            re.fullmatch(r".*[0-9]|[a-y]", each.subject) for each in others
        )
        # After u or v, w is one more slack.
        is_slack = subject == "w" and any(each.subject in ("u", "v") for each in others)
        named = [x for x in candidates if (x.lower() in OBJECTIVES and not is_slack) or stands_out]
        return next((x for x in named if not any(x in other.terms for other in others)), None)

    last = len(equations) - 1
    for k, step in ((0, 1), (last, -1)) if is_on_top else ((last, -1), (0, 1)):
        if name := objective_in(k):
            second = objective_in(k + step) if last > 1 else None
            is_pair = second and {name.lower(), second.lower()} == {"z", "w"}
            return {k: name} | ({k + step: second} if second and is_pair else {})
    # Among x1 and x3, a z in the middle is the objective too.
    plain = {k: each.subject for k, each in enumerate(equations) if not each.subject[-1:].isdigit()}
    return plain if len(plain) == 1 and {*map(str.lower, plain.values())} <= OBJECTIVES else {}
