"""The one gate. Whatever is not read as mathematics or a keyword is quoted, unless it has one of a few plain shapes.

A word is quoted because it was not read, whatever it means.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

from simplex_widgets.formats.draft import Draft
from simplex_widgets.formats.quotes import summary_note
from simplex_widgets.formats.source import Token

from . import keywords
from .account import Aside
from .shapes import as_written

_NUMBERING = re.compile(
    rf"(?ix:(?:{keywords.ROW})[ .\#]*)?(?:0|[1-9][0-9]{{0,2}}|[a-h]|[ivx]{{1,4}})|[A-Za-z][0-9]{{1,2}}"
)
_COLON_AND_ROW = re.compile(r"[^\w\n:]*:[^\w\n]*\w")
# A problem just as `str` prints it, with its notes under it as comments.
_PRINTED = re.compile(
    r"\n*(?:variables: .+\n)?m(?:ax|in)imise .+\nsubject to(?:\n  [^<>\n]+)+(?P<notes>(?:\n# .+\.)*)\n*"
)


def pass_gate(asides: Sequence[Aside], variables: Collection[str], draft: Draft) -> list[str]:
    """The note on the pieces that were set aside. A piece is refused where it is likelier meant than not."""
    row_names = {label for _, _, label in draft.rows}
    lowered = {name.casefold() for name in variables}
    printed = _PRINTED.fullmatch(asides[0].tokens[0].source) if asides else None
    names, unread = list[str](), list[str]()
    for aside in asides:
        _refuse_if_meant(aside, lowered, draft)
        role, tokens = aside
        text = as_written(tokens)
        is_label = role == "label"
        if is_label and text.casefold() not in lowered and _NUMBERING.fullmatch(text):
            continue
        if is_label and {text, tokens[0].text} & row_names:
            names += [] if printed or _is_plain_name(tokens, lowered) else [text]
        elif not _is_heading(text) and not (printed and tokens[0].at > printed.start("notes")):
            unread.append(text)
    return summary_note(names, unread)


def _is_plain_name(label: Sequence[Token], variables: Collection[str]) -> bool:
    """It is one word and a colon, on the line of its row. In "x : y <= 2" a ratio may be meant."""
    word = label[0]
    return (
        len(label) == 1
        and word.kind == "name"
        and word.text.casefold() not in variables
        and not keywords.is_one_of(keywords.NO_PLAIN_NAME, word.text)
        and _COLON_AND_ROW.match(word.source, word.end) is not None
    )


def _is_heading(text: str) -> bool:
    """It is one of the headings of a problem's parts, or mere punctuation."""
    words = text.strip(",.:;()#* ")
    return not words or keywords.is_one_of(keywords.PART_HEADING, words)


def _refuse_if_meant(aside: Aside, variables: Collection[str], draft: Draft) -> None:
    role, tokens = aside
    if role == "comment":
        return _refuse_swallowed_rows(tokens[0], has_rows=bool(draft.rows))
    named = [token.text.casefold() for token in tokens if token.kind == "name"]
    if role == "meaning" and named[-1] in variables and len(set(named) & set(variables)) > 1:
        raise tokens[0].error(
            "is this a row in words? Write it with numbers, like 'y = x/10', or put # before it."
        )
    for token in tokens:
        is_variable = token.text.casefold() in variables and token.text not in ("a", "A", "I")
        if role == "title" and is_variable:
            raise token.error(
                "this line names a variable but has no relation. If it is a title, put # before it."
            )
        if role == "remark" and token.kind == "sense" and keywords.sense_of(token.text) != draft.sense:
            raise token.error(
                "this sentence speaks of both max and min. Begin the objective with the one that you mean."
            )
        if role == "remark" and keywords.is_one_of(keywords.OPERATIONS, token.text):
            raise token.error(
                f"{token.written} may change the meaning, and is not read. Write the formula or the condition out."
            )
    return None


def _refuse_swallowed_rows(comment: Token, has_rows: bool) -> None:
    """Where line breaks were lost, a comment takes in all that comes after it."""
    before = comment.source[comment.source.rfind("\n", 0, comment.at) + 1 : comment.at]
    if not before.strip() or comment.text.startswith("/*"):
        return
    relations = len(re.findall("<=|>=|[≤≥]", comment.text))
    if relations > has_rows or (relations and re.search(r"(?i)subject to|s\.t\.", comment.text)):
        raise comment.error(
            "this comment runs to the end of the line, and there are constraints in it. "
            "If they are meant, give each its own line. If not, give the comment a line of its own."
        )
