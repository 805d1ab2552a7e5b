"""A text as rows of cells, however its table was delimited."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property

from simplex_widgets.formats.lexer import Lexer, folded
from simplex_widgets.formats.numbers import parted_at_commas
from simplex_widgets.formats.source import Token

from .cells import TypedCell, cells_of, span_of

_LONGEST_ROW = 100_000
# What `export` puts round a table, and round its pivot.
EXPORTED_MARKUP = [
    (
        "markup",
        r"<style>[^<]*</style>|\{\\renewcommand\{\\arraystretch\}\{[0-9.]+\}|(?<=\\end\{tabular\})\}\}?",
    ),
    ("markup", r"\\resizebox\{[^{}]*\}\{!\}\{%?"),
    ("ring", r"\\tikz\[[^\]\n]{0,99}\]\\node\[[^\]\n]{0,99}\]\(p\)\{"),
    ("relation", "=(?=</)"),
    ("markup", r"\};(?=[ ][&\\])"),
]
_PHRASES = [
    *EXPORTED_MARKUP,
    ("comment", r"^[ ]*(?:\#+[ ]|%|:[\w-]+:[ ]).*"),
    # R prints a matrix with the numbers of its rows and columns.
    ("space", r"""^[ ]*\[[0-9]+,\]|[ ]+|\[,[0-9]+\]|[✓⎡-⎦⎛-⎠]|[^\S\n\t]+"""),
    ("tab", r"\t"),
    # 0.667,2.667 is a list, though it begins as 1.200,5 does.
    ("number", r"[0-9]{1,3}\.[0-9]{3}(?=,[0-9]+[.eE])"),
    ("quote", '"'),
    ("sense", r"\\(?:max|min)(?![a-zA-Z])"),
    # Before a number, a long dash may be meant as a minus.
    ("unknown", r"(?<=[ ])-{3,}(?=[0-9])"),
    ("rule", r"[-:=+_─═━]{3,}(?!>)"),
    ("pointer", "<-+"),
    ("row_end", r"\$\$[ ]*\$\$|\][ ]?,?[ ]?(?=\[[^\]\n]{0,999}[,\s])"),
    ("lone_slash", r"(?<=\s)\\(?=\s)"),
]
# Where the first pattern is found in a text, the phrase after it is read too.
_HABITS = {
    # A list table of reStructuredText has a bullet before each cell.
    r"\n\* - ": ("space", r"^[*\ ][ ]-[ ]"),
    # A web page's x₁ is pasted as "x 1".
    r"(?<!\w)([A-Za-z]) 1[ \t]+\1 2(?![\w./])": ("spaced_name", r"(?<!\w)[xsaeySAR][ ][0-9](?![\w./])"),
}


@dataclass(frozen=True, eq=False)
class PrintedRow:
    """`width` counts the delimited places, blank or not; it is 0 where only spaces part the cells."""

    place: Token
    cells: list[TypedCell]
    width: int = 0
    delimiter: str = ""
    # A blank line is before it, or the start or end of a LaTeX or HTML table.
    follows_gap: bool = False
    follows_edge: bool = False

    @property
    def is_drawn(self) -> bool:
        return self.delimiter in ("|", "&", "cell_tag") or any(cell.follows_bar for cell in self.cells)

    @cached_property
    def numbers(self) -> list[TypedCell]:
        return [cell for cell in self.cells if cell.is_number]

    @cached_property
    def words(self) -> list[str]:
        return [cell.text for cell in self.cells if not cell.is_number]


@cache
def _lexer(*habits: tuple[str, str]) -> Lexer:
    return Lexer([*habits, *_PHRASES])


def rows_of(source: str) -> list[PrintedRow]:
    """A comment is a row with no cells."""
    habits = [phrase for sign, phrase in _HABITS.items() if re.search(sign, folded(source))]
    delimiter, rows, ruled = _delimiter(source), [], set[int]()
    follows_gap = follows_edge = False
    for tokens, ending in _lines(_lexer(*habits).lex(source), source):
        written = [token for token in tokens if token.kind not in ("space", "tab", "newline")]
        if written:
            row = _row(span_of(written, "line"), tokens, delimiter, ruled)
            if row.cells:
                rows.append(replace(row, follows_gap=follows_gap, follows_edge=follows_edge))
                follows_gap = follows_edge = False
            elif written[0].kind == "comment":
                rows.append(row)
        elif ending.kind == "newline" and source.endswith("\n", 0, (tokens or [ending])[0].at):
            follows_gap = True
        if _is_edge(ending):
            follows_gap = follows_edge = True
            letters = re.findall("[lcr|]", ending.written.partition("}")[2].partition("{")[2])
            ruled = {k - letters[:k].count("|") for k, letter in enumerate(letters) if letter == "|"}
    return rows


def _delimiter(source: str) -> str:
    """The kind of the tokens that part the cells, if spaces alone do not."""
    lines = [line for line in source.split("\n") if re.search("[0-9]", line)]
    if re.search("<t[dh][ >]", source):
        return "cell_tag"
    if len(re.findall(r"&(?![a-z#]\w{1,6};)", source)) > 1:
        return "&"
    for character, kind, least in (("\t", "tab", 2), (";", ";", 2), ("|", "|", 4)):
        if sum(line.count(character) >= least for line in lines) > 1:
            return kind
    listed = [
        line for line in lines if line.count(",") > 1 and not re.search(r"[0-9] +[-0-9]+(?![0-9]*/)", line)
    ]
    return "," if listed and 2 * len(listed) >= len(lines) and "[" not in listed[0][:3] else ""


def _is_edge(token: Token) -> bool:
    return token.kind in ("begin", "end") or (token.kind == "tag" and token.text.endswith("table"))


def _lines(tokens: list[Token], source: str) -> Iterator[tuple[list[Token], Token]]:
    """The tokens of each row, and the one that ends it."""
    has_row_ends = any(mark in folded(source) for mark in ("\\\\", "\\cr", "</tr>"))
    endings = {"row_end", "newline", *([] if has_row_ends else ["lone_slash"])}
    endings |= {";"} if "\n" not in source.strip() and "&" not in source else set()
    line: list[Token] = []
    for token in tokens:
        if token.kind in endings or token.written in ("</tr>", "\\hline") or _is_edge(token):
            yield line, token
            line = []
            if has_row_ends and _is_edge(token):
                # Inside a LaTeX or HTML table, a row may be wrapped.
                is_inside = token.kind == "begin" or token.text == "table"
                endings = endings - {"newline"} if is_inside else endings | {"newline"}
        elif token.kind in ("spaced_name", "sense"):
            line.append(token._replace(kind="name", text=token.text.replace(" ", "").lstrip("\\")))
        elif token.kind == "tag" and token.text in ("td", "th"):
            line.append(token._replace(kind="cell_tag"))
        else:
            line.append(token._replace(kind="space") if token.kind == "lone_slash" else token)
    yield line, Token("newline", "", len(source), len(source), source)


def _row(place: Token, tokens: list[Token], delimiter: str, ruled: set[int]) -> PrintedRow:
    """`ruled` are the columns that a LaTeX rule stands before."""
    if len(place.text) > _LONGEST_ROW:
        raise place.error(f"this line has more than {_LONGEST_ROW:,} characters, which is the limit.")
    tokens = [token for token in tokens if token.kind != "comment"]
    if "[" in place.text[:9] and " " not in place.text and delimiter != ",":
        # In [1,2,3] the commas are not decimal commas.
        return PrintedRow(place, [cell for part in _parts(tokens, ",") for cell in cells_of(part)])
    parts = _parts(tokens, delimiter)
    if len(parts) < 2:
        return PrintedRow(place, cells_of(parts[0]))
    cells: list[TypedCell] = []
    is_positional = True
    for column, part in enumerate(parts):
        found = cells_of(part, column, is_one_cell=delimiter != "|" or place.text.startswith("|"))
        if found and column in ruled:
            found[0] = found[0]._replace(follows_bar=True)
        is_positional = is_positional and sum(cell.is_number for cell in found) <= 1
        cells += found
    return PrintedRow(place, cells, len(parts) if is_positional else 0, delimiter)


def _parts(tokens: list[Token], delimiter: str) -> list[list[Token]]:
    """As in a spreadsheet's file, a delimiter between quotes parts nothing."""
    parts: list[list[Token]] = [[]]
    is_quoted = False
    for whole in tokens:
        is_quoted ^= whole.kind == "quote" and delimiter in ("tab", ",", ";")
        is_list = delimiter == "," and not is_quoted and "," in whole.text
        for token in parted_at_commas(whole) if is_list else [whole]:
            if token.kind == delimiter and not is_quoted:
                parts.append([])
            else:
                parts[-1].append(token)
    return parts[1:] if delimiter == "cell_tag" and parts[1:] and not cells_of(parts[0]) else parts
