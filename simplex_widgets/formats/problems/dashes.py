"""A dash may be a minus, a bullet, or what sets a heading or a label off from a formula."""

from __future__ import annotations

import re
from collections import Counter

from simplex_widgets.formats.source import Token

from .account import Account, Doubt, quoted
from .lines import TypedLine
from .shapes import holds, is_apart, is_quoted, shape_of

_NAMED = re.compile(r"\s*\w+\s*=")
_IS_MINUS = "is the dash a minus? If so, put it straight before its term. If not, remove it"
_IS_LABEL = (
    "is what comes first a label? Write a label with a colon, and a number straight before its variable"
)


def without_bullets(lines: list[TypedLine], account: Account) -> list[TypedLine]:
    """A hyphen and a space before a line is a Markdown bullet, if one such hyphen can be no minus."""
    dashed = [tokens for tokens, _ in lines if _is_hyphened(tokens)]
    if not any(map(_has_no_minus, dashed)):
        return lines
    if not all(_is_hyphened(tokens) for tokens, _ in lines if _is_row(tokens)):
        doubtful = [tokens for tokens in dashed if _is_row(tokens) and not _has_no_minus(tokens)]
        account.doubts += [Doubt(_IS_MINUS, tokens[1], added=tokens[:1]) for tokens in doubtful]
    formulas = [
        tokens for tokens in dashed if not holds(shape_of(tokens), "<>=") and not _has_no_minus(tokens)
    ]
    account.doubts += [Doubt(_IS_MINUS, tokens[1], added=tokens[:1], has_reason=True) for tokens in formulas]
    if len(dashed) == 1 and dashed[0][1].kind == "sense":
        account.note(
            dashed[0][0],
            f"the dash before {dashed[0][1].written} is taken for a bullet, and not for a minus.",
        )
    bullets = {tokens[0].at: tokens[0] for tokens in dashed}
    account.know(bullets.values())
    return [line._replace(tokens=line.tokens[1:]) if line.tokens[0].at in bullets else line for line in lines]


def doubt_dashes(formulas: list[list[Token]], uses: Counter[str], account: Account) -> None:
    """Each formula is taken as it stands. A dash at or near its start is asked about, or noted."""
    rows = list(filter(_is_row, formulas))
    is_list = len(rows) > 1 and all(map(_is_hyphened, rows))
    has_words = any(count > 1 and len(name) > 2 and name.isalpha() for name, count in uses.items())
    counted = [row for row in rows if _is_counted(row)]
    is_numbered = len(counted) > 1 and all(row[0].text == str(k) for k, row in enumerate(counted, 1))
    for tokens in (tokens for tokens in formulas if len(tokens) > 2):
        first, second, shape = tokens[0], tokens[1], shape_of(tokens)
        # No one writes -x >= 0 for a sign.
        is_loose = is_apart(first, second) or (shape in ("-n>d", "-w>d") and tokens[-1].text == "0")
        if first.kind == "-" and (first.written == "—" or (first.written in "-–" and is_loose)):
            is_odd = (is_list and _is_row(tokens)) or "\n" in first.source[first.end : second.at]
            account.doubts.append(Doubt(_IS_MINUS, first, removed=[first], has_reason=not is_odd))
        elif _is_row(tokens) and _is_counted(tokens):
            is_on_its_line = "\n" not in first.source[first.end : second.at]
            label = tokens[: 1 + (second.kind in "-*" and is_on_its_line)]
            account.doubts.append(Doubt(_IS_LABEL, first, removed=label, has_reason=not is_numbered))
        elif label := _could_be_label(tokens, shape):
            account.doubts.append(Doubt(_IS_LABEL, first, removed=label, has_reason=True))
        elif (
            re.match("w|n[^=]*$", shape)
            and uses[first.text] == 1
            and not is_quoted(first)
            and _sets_off(second)
        ):
            is_word = shape[0] == "w" and not has_words and "=" not in shape
            is_odd = is_word and (first.text.istitle() or second.written != "-" or not holds(shape, "<>"))
            question = (
                f"is {first.text} a label? Put a colon after it. If it is a variable, add '{first.text} >= 0'"
            )
            account.doubts.append(Doubt(question, first, removed=tokens[:2], has_reason=not is_odd))
    # In "wood:-2x" and "x <- 8", the dash may belong to the mark before it.
    for dash in (token for tokens in formulas for token in tokens if token.kind == "-"):
        before, after = dash.source[dash.at - 1 : dash.at], dash.source[dash.end : dash.end + 1]
        if before == ":" or (before in ("<", ">") and after == " "):
            account.doubts.append(Doubt(_IS_MINUS, dash, removed=[dash], has_reason=True))
    _doubt_hyphens(formulas, uses, account)
    # The dash of "max:- 3x" is taken for punctuation.
    for dash in (t for t in account.tokens if t.kind == "dash" and not _NAMED.match(t.source, t.end)):
        account.doubts.append(Doubt(_IS_MINUS, dash, added=[dash._replace(kind="-")], has_reason=True))


def _doubt_hyphens(formulas: list[list[Token]], uses: Counter[str], account: Account) -> None:
    """A name that never stands without a hyphen after it may be the start of full-time or x-1."""
    joined: dict[str, list[list[Token]]] = {}
    is_spaced = False
    for tokens in formulas:
        for k in (found.start() for found in re.finditer("(?<=[nwd])[-+][nwd]", shape_of(tokens))):
            parts = tokens[k - 1 : k + 2]
            if is_apart(*parts[:2]) or is_apart(*parts[1:]):
                is_spaced = True
            elif tokens[k].written == "-" and parts[0].kind == "name":
                joined.setdefault(parts[0].text, []).append(parts)
    for name, each in joined.items():
        has_word = "w" in shape_of(each[0])
        if len(each) == uses[name] and has_word and is_spaced:
            raise each[0][1].error(
                f"is {quoted(each[0])} one name? Then write it with _. If this is a minus, put spaces round it."
            )
        if len(each) == uses[name] > 1 and (has_word or is_spaced):
            account.note(each[0][1], f"the hyphen of {quoted(each[0])} is taken to be a minus.")


def _could_be_label(row: list[Token], shape: str) -> list[Token]:
    """The (1.1) of "(1.1) x + y <= 4", or the "a -" of "a - 2a + b <= 4"."""
    if re.match(r"\(d\)[nwd][^(]*$", shape) and "." in row[1].text and is_apart(row[2], row[3]):
        return row[:3]
    left = re.match("n-[^<>=]*(?=[<>=])", shape)
    return row[:2] if left and any(token.text == row[0].text for token in row[2 : left.end()]) else []


def _sets_off(token: Token) -> bool:
    return token.written in ("-", "–", "—", "=>")


def _is_row(tokens: list[Token]) -> bool:
    """It has a relation, and is neither the objective nor about signs."""
    shape = shape_of(tokens)
    return len(tokens) > 3 and holds(shape, "<>=") and "M" not in shape and not re.match("-?[nw],", shape)


def _is_counted(row: list[Token]) -> bool:
    """It begins with a whole number and then a dash, a point, or the row's only tab."""
    text = row[0].source[row[0].end : row[-1].end]
    is_set_off = (
        row[1].kind == "-" or text.startswith(".") or (text.startswith("\t") and text.count("\t") == 1)
    )
    return row[0].written.isdigit() and is_set_off


def _is_hyphened(tokens: list[Token]) -> bool:
    dash = tokens[0]
    if dash.written != "-" or len(tokens) < 2 or not is_apart(dash, tokens[1]):
        return False
    return not dash.source[max(0, dash.at - 40) : dash.at].rpartition("\n")[2].strip()


def _has_no_minus(tokens: list[Token]) -> bool:
    """What follows the dash cannot follow a minus: a label, a list, a condition, or a formula's opening $."""
    opens_formula = tokens[0].source[tokens[0].end : tokens[1].at].strip().startswith(("$", "\\("))
    return opens_formula or bool(re.match(r"-(?:-|[nw],|[^<>=]*[:MQE])", shape_of(tokens)))
