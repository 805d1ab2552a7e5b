"""Whether two outputs of a cell hold the same mathematics, however they are worded."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from difflib import SequenceMatcher
from typing import NamedTuple

_NUMBER = r"−?(?:\d+(?:[./]\d+)?|∞)"
_POINT_OR_NUMBER = re.compile(rf"\({_NUMBER}(?:, {_NUMBER})+\)|(?<![\w./]){_NUMBER}")
_OUTCOME = re.compile(r"\b(?:optimal|unbounded|infeasible|cycling|right|wrong)\b", re.IGNORECASE)
_DIRECTION = r"\b(?:(?:raise|lower|rise|fall)s?|positive|negative|most|least|whole|no better)\b"
_TRUTH = re.compile(r"\b(?:True|False|None)\b")
_VARIABLE = r"[^\W\d][₀-₉]+|\b[^\W\d]\d*\b"
_FACT = (
    rf"{_NUMBER}|{_VARIABLE}|[≤≥<>=]|{_TRUTH.pattern}|\b(?:yes|no)\b(?! better)"
    rf"|(?:\bnot )?(?:{_OUTCOME.pattern}|{_DIRECTION})"
)
# A line of a problem, as it stands in a notebook's code, without any quotes around it.
_TYPED_ROW = re.compile(r"""[^"'\n]*(?:<=|>=|[≤≥])[^"'\n]*""")
_FIGURE = re.compile(r"[\d₀-₉∞≤≥=]")
_WORD = re.compile(r"[^\W\d]{2,}")
_PROBLEM_LINE = re.compile(r"(?:maximise|minimise) .* = .*|  .*[≤≥=].*")
_TABLE_LINE = re.compile(r".*│.*|\S.*\S {2,}\S.* {2,}\S.*")
LEAST_WORDS = 3


class Content(NamedTuple):
    """`rows` are the cells of its tables. `formulas` are other lines that must agree to the letter."""

    rows: list[list[str]]
    formulas: list[str]
    sentences: list[str]


def content_of(text: str, is_ours: bool) -> Content:
    """In our own output any other line holds sentences. In printed text, one with few words is a formula."""
    content = Content([], [], [])
    for line in re.sub(r"(?<![a-z])-", "−", text).splitlines():
        if not line.strip() or "─" in line or line.startswith("#"):
            continue
        if _TABLE_LINE.fullmatch(line):
            content.rows.append(line.replace("│", " ").split())
        elif _PROBLEM_LINE.fullmatch(line) or (not is_ours and len(_WORD.findall(line)) < LEAST_WORDS):
            content.formulas.append(" ".join(line.split()))
        else:
            content.sentences.extend(re.split(r"(?<=[.?!]) (?=\D)", line.strip()))
    return content


def variables_in(code: str) -> set[str]:
    """Find the words in the problems that this code types out, as any of them may name a variable."""
    return {word for row in _TYPED_ROW.findall(code) for word in re.findall(r"[^\W\d]\w+", row)}


def difference(stored: str, fresh: str, is_ours: bool, variables: Iterable[str] = ()) -> str | None:
    """Say what has changed. A word in `variables` is a name, so to swap it for another is no rewording."""
    facts = re.compile("|".join([*(rf"\b{re.escape(name)}\b" for name in variables), _FACT]), re.IGNORECASE)
    old, new = content_of(stored, is_ours), content_of(fresh, is_ours)
    return (
        _in_tables(old.rows, new.rows, is_ours)
        or _in_formulas(old.formulas, new.formulas, is_ours)
        or _in_same_sentences(old.sentences, new.sentences, facts)
        or _in_reworded(" ".join(old.sentences), " ".join(new.sentences))
    )


def _in_tables(old: list[list[str]], new: list[list[str]], is_ours: bool) -> str | None:
    """A word that both versions use may name a variable. One that only one of them uses is a reworded label."""
    shared = {cell for row in old for cell in row} & {cell for row in new for cell in row}

    def figures(row: list[str]) -> list[str]:
        return [
            cell
            for cell in row
            if cell in shared or _FIGURE.search(cell) or _OUTCOME.fullmatch(cell) or _TRUTH.fullmatch(cell)
        ]

    for before, after in zip(old, new, strict=False):
        if figures(before) != figures(after):
            return _changed("A row of a table", " ".join(before), " ".join(after))
    # A release may show a tableau where an earlier one showed none.
    if len(old) != len(new) and (old or not is_ours):
        return f"The tables had {len(old)} rows, and now they have {len(new)}."
    return None


def _in_formulas(old: list[str], new: list[str], is_ours: bool) -> str | None:
    for kind, a, b, c, d in SequenceMatcher(None, old, new).get_opcodes():
        if kind != "equal" and (kind != "insert" or not is_ours):
            return _changed("A line", "; ".join(old[a:b]), "; ".join(new[c:d]))
    return None


def _in_same_sentences(old: list[str], new: list[str], facts: re.Pattern[str]) -> str | None:
    """A sentence that keeps its wording must keep its numbers, variables, relations, directions and truth values."""
    worded_alike = defaultdict[str, tuple[list[str], list[str]]](lambda: ([], []))
    for version, sentences in enumerate((old, new)):
        for sentence in sentences:
            worded_alike[facts.sub("_", sentence)][version].append(sentence)
    for before, after in worded_alike.values():
        lost, gained = list(Counter(before) - Counter(after)), list(Counter(after) - Counter(before))
        if lost and gained:
            return _changed("A sentence", lost[0], gained[0])
    return None


def _in_reworded(old: str, new: str) -> str | None:
    """New wording may gain numbers or lose some, but not both, as that is how a changed number shows."""
    for pattern in (_POINT_OR_NUMBER, _OUTCOME, _TRUTH):
        before, after = ({found.lower() for found in pattern.findall(text)} for text in (old, new))
        if (lost := before - after) and (gained := after - before):
            return (
                f"The sentences had {', '.join(sorted(lost))}, and now they have {', '.join(sorted(gained))}."
            )
    return None


def _changed(what: str, before: str, after: str) -> str:
    return f"{what} has changed.\nIt was:    {before}\nNow it is: {after}"
