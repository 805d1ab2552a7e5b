"""The tokens of one printed row as cells. Rules, arrows and markup only part them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from simplex_widgets.formats.source import Token

from . import vocabulary

# A row's shape has a character for each token: d a number, M, z, n another name, f \frac, R a ring, or the sign.
_SHAPES = {"number": "d", "name": "n", "frac": "f", "ring": "R", "over": "/", "{": "(", "}": ")"}
_SHAPES |= {sign: sign for sign in "-+*/^()[],:;.|"}
_NAMED_SHAPES = {"M": "M", "z": "z", "Z": "z", "=": "="}
_GAPS = {"space", "newline", "tab", "quote", "rule", "dots", "arrow", "pointer", "tag"}

_QUOTIENT = r"\(?-?d(?:/d)?\)?"
_WORKED_RATIO = rf"(?<![^ |]){_QUOTIENT}[ ]?[/:][ ]?{_QUOTIENT}[ ]?=[ ]?[^ |]+"
# A gap parts two words, except just inside brackets and beside the stroke of a fraction.
_WORD = re.compile(
    rf"(?P<worked>{_WORKED_RATIO})|\||(?:[dM)][ ]?/[ ]?(?=[d(])|[(\[R][ ]?|[ ](?=[)\]])|[^ |])+"
)
_NUMBER = re.compile(r"[-+]?(?:d\.?|d/-?d|f\(-?d\)\(-?d\))|-\(d/d\)|[-+*/()df]*M[-+*/()dfM]*")
_CORNER = re.compile(
    r"(?:^|(?<=[d|][ ]))(?:(?P<before>-?d(?:/d)?)(?:[ ][-+][ ]|[-+])z|-?z[ ]?(?P<after>[-+][ ]?d(?:/d)?))$"
)
_SPACED_NUMBER = re.compile(r"[-+]?[0-9]+ [0-9]+/[0-9]+|[-+]?[0-9]{1,3}( [0-9]{3})+([.,][0-9]+)?")


class TypedCell(NamedTuple):
    """`text` is its number or word in plain spelling, and `tokens` are those that were written for it.

    `mark` is "ring" for a marked pivot, "brackets" for round ones, which may mean that or a minus,
    "worked" for a ratio such as 8/2=4, and "+z" or "-z" for a corner such as 150 − z.
    """

    text: str
    is_number: bool
    tokens: Sequence[Token] = ()
    mark: str = ""
    follows_bar: bool = False
    # Its place between the delimiters, in a table that has them.
    column: int = 0

    @property
    def is_zero(self) -> bool:
        return not self.text.strip("-+0.,")


class _Word(NamedTuple):
    shape: str
    tokens: list[Token]
    text: str
    mark: str = ""


def span_of(tokens: Sequence[Token], kind: str = "remark") -> Token:
    first, end = tokens[0], tokens[-1].end
    return Token(kind, first.source[first.at : end], first.at, end, first.source)


def cells_of(tokens: Sequence[Token], column: int = 0, is_one_cell: bool = False) -> list[TypedCell]:
    """With `is_one_cell`, "1 1/2" is one number."""
    shape, shown = _shape_of(tokens)
    if is_one_cell and " " in shape:
        spaced = "".join(" " if each == " " else token.text for each, token in zip(shape, shown, strict=True))
        if _SPACED_NUMBER.fullmatch(spaced):
            text = spaced if "/" in spaced else spaced.replace(" ", "")
            return [TypedCell(text, True, _word(shape, shown, 0, len(shape)).tokens, column=column)]
    corner = _CORNER.search(shape) if "z" in shape else None
    spans = _WORD.finditer(shape, 0, corner.start() if corner else len(shape))
    words = [_word(shape, shown, *found.span(), found.lastgroup or "") for found in spans]
    if corner:
        sign_of_z = "-z" if re.search("-[ ]?z", corner[0]) else "+z"
        words.append(_word(shape, shown, *corner.span(corner.lastgroup or 0), sign_of_z))
    cells, follows_bar = [], False
    for word in _with_signs_joined(_with_phrases_joined(words) if len(words) > 1 or "n" in shape else words):
        if word.shape != "|" and (cell := _cell(word, follows_bar, column)):
            cells.append(cell)
        follows_bar = word.shape == "|"
    return cells


def _shape_of(tokens: Sequence[Token]) -> tuple[str, list[Token]]:
    r"""The shape, with one space for each gap, and the token of each character. Only \frac's braces are shown."""
    shape, shown = [" "], list(tokens[:1])
    # For each open brace, whether it is a fraction's, and how many more parts the fraction has.
    braces: list[int | None] = []
    parts_due = depth = 0
    for token in tokens:
        kind = token.kind
        if kind in _GAPS:
            if shape[-1] == " " or depth or parts_due:
                continue
        elif kind == "{":
            braces.append(parts_due - 1 if parts_due else None)
            depth, parts_due = depth + bool(parts_due), 0
            if braces[-1] is None:
                continue
        elif kind == "}":
            if not braces or (left := braces.pop()) is None:
                continue
            depth, parts_due = depth - 1, left
        elif kind == "markup":
            continue
        else:
            parts_due = 2 if kind == "frac" else 0
        shape.append(" " if kind in _GAPS else _NAMED_SHAPES.get(token.text) or _SHAPES.get(kind, "?"))
        shown.append(token)
    text = "".join(shape[1:]).rstrip()
    return text, shown[1 : len(text) + 1]


def _word(shape: str, shown: list[Token], start: int, stop: int, mark: str = "") -> _Word:
    tokens = [shown[k] for k in range(start, stop) if shape[k] != " "]
    return _Word(shape[start:stop].replace(" ", ""), tokens, "".join([token.text for token in tokens]), mark)


def _joined(words: Sequence[_Word], text: str | None = None) -> _Word:
    tokens = [token for word in words for token in word.tokens]
    if text is not None:
        return _Word("n", [span_of(tokens, "name")._replace(text=text)], text)
    return _Word("".join(word.shape for word in words), tokens, "".join(word.text for word in words))


def _with_phrases_joined(words: list[_Word]) -> Iterator[_Word]:
    """Each of "Basic variable", "Cj − Zj" and "Row 0" becomes one word."""
    line = " ".join(word.text for word in words)
    starts = [0, *accumulate(len(word.text) + 1 for word in words)]
    k = 0
    while k < len(words):
        phrase = vocabulary.phrase_at(line, starts[k]) if words[k].shape[0] in "nz(" else None
        count = line.count(" ", starts[k], phrase[1]) + 1 if phrase else 1
        yield _joined(words[k : k + count], phrase[0]) if phrase else words[k]
        k += count


def _with_signs_joined(words: Iterator[_Word] | list[_Word]) -> list[_Word]:
    """A lone sign joins "3 − 2M" into one entry, or goes with the number or the objective's name after it."""
    joined: list[_Word] = []
    for word in words:
        if joined and joined[-1].shape in ("+", "-") and not word.mark:
            is_label = len(joined) == 1 and word.text.lower() in ("z", "w", "p", "f")
            before = joined[-2].shape if len(joined) > 1 else ""
            is_sum = re.fullmatch(r"[-+(\[R]*[dfM][dfM/()]*", before) and ("M" in before) != (
                "M" in word.shape
            )
            if is_label or word.shape[0] in "df(M":
                count = 2 if is_sum and not is_label else 1
                joined[-count:] = [_joined([*joined[-count:], word])]
                continue
        joined.append(word)
    return joined


def _cell(word: _Word, follows_bar: bool, column: int) -> TypedCell | None:
    shape, tokens, text, mark = word
    if shape in ("d", "-d", "d/d", "-d/d"):
        return TypedCell(text, True, tokens, mark, follows_bar, column)
    start, stop = 0, len(shape.rstrip(",;:"))
    starred = re.fullmatch(r"(.+?)\^?\*", shape[:stop])
    if starred and _NUMBER.fullmatch(starred[1]):
        stop, mark = starred.end(1), "ring"
    elif shape[0] + shape[stop - 1] in ("()", "[]") and _is_enclosed_number(shape[1 : stop - 1]):
        start, stop, mark = 1, stop - 1, "brackets" if shape[0] == "(" else "ring"
    # What is left of the brackets round a whole row or matrix is no part of a cell.
    frame = "[]," if shape.count("(") == shape.count(")") else "[](),"
    start, stop = stop - len(shape[start:stop].lstrip(frame)), len(shape[:stop].rstrip(frame))
    kept = [k for k in range(start, stop) if shape[k] != "R"]
    mark = "ring" if "R" in shape else mark
    shape, tokens = "".join(shape[k] for k in kept), [tokens[k] for k in kept]
    text = "".join(token.text for token in tokens)
    is_number = bool(_NUMBER.fullmatch(shape))
    if is_number and "M" not in shape:
        digits = [token.text for token in tokens if token.kind == "number"]
        text = "-" * (shape.count("-") % 2) + "/".join(digits)
    elif re.fullmatch(r"[^\W\dzZ]\([0-9]+\)", text):
        text = tokens[0].text + tokens[2].text
    return TypedCell(text, is_number, tokens, mark, follows_bar, column) if text not in ("", "=") else None


def _is_enclosed_number(inside: str) -> bool:
    return bool(_NUMBER.fullmatch(inside)) and not re.match(r"[^(]*\)", inside)
