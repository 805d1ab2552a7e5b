"""The one gate. Each piece of a text that is not read is of a plain shape, is quoted in a note, or is asked about."""

from __future__ import annotations

import re
from collections.abc import Collection

from simplex_widgets.formats.draft import Draft
from simplex_widgets.formats.lexer import visible
from simplex_widgets.formats.source import Token

from . import keywords
from .account import Account, Aside, quoted
from .phrases import words_of
from .shapes import INDICES, as_written, holds, shape_of

# Besides the letters of `shapes.py`: v is a variable, c a number that only counts, K a word such as "thousand",
# O one such as "half", I one such as "unless" or an index, and L "at most" or "at least".
_MATHEMATICS = re.compile(r"[vdn)][<>]-?[vdn(]|v[=L]-?[dv]|[dv][=L]v|\+d?\*?[vn]|(?:^|v)-d?\*?v|d\*v")
_IN_A_LABEL = re.compile(r"[KQIO]|^w?[-+]?d?v$|^w+v+w|^[*/]|^[-+]d|^d[?/]")
_IS_TAG = re.compile(r"\w*[0-9]|[a-z]{1,2}|I{1,3}|[A-H]")
_WHOLE = re.compile("[ℤℕ]|0[-/]1(?![0-9])|fraction")
_AS = {
    "title": "is taken for a title, so it sets no condition",
    "comment": "is a comment, so it sets no condition",
    "label": "is taken for a label, which changes nothing",
    "meaning": "is taken to say what a variable stands for, so it sets no condition",
    "remark": "is not part of any formula, so it sets no condition",
}


def pass_gate(account: Account, variables: Collection[str], draft: Draft) -> None:
    gate = _Gate(variables, draft)
    for aside in filter(gate.needs_note, account.all_asides()):
        account.note(aside.tokens[0], f"{quoted(aside.tokens)} {_AS[aside.role]}.")


class _Gate:
    def __init__(self, variables: Collection[str], draft: Draft) -> None:
        self.variables, self.has_rows = {name.casefold() for name in variables}, bool(draft.rows)
        self.sense = draft.sense
        self.labels = {label for _, _, label in draft.rows}

    def needs_note(self, aside: Aside) -> bool:
        """Raises where leaving the piece out is likelier wrong than right."""
        words = visible(words_of(aside.tokens[0], aside.tokens[-1]))
        if aside.role == "comment":
            return self._comment(aside.tokens[0], words)
        shape = self._shape(words)
        if aside.role == "label":
            # A row's label is shown with it. That of a sign statement or of the objective is not.
            is_shown = bool({as_written(aside.tokens), aside.tokens[0].text} & self.labels)
            is_harmless = is_shown or _IS_TAG.fullmatch(as_written(aside.tokens)) or _is_plain(words, shape)
            is_scale = re.match(r"[x×'] ?[0-9]{2}", as_written(aside.tokens))
            return not is_harmless or bool(
                is_scale or _MATHEMATICS.search(shape) or _IN_A_LABEL.search(shape)
            )
        if aside.role == "meaning":
            return self._meaning(words, shape)
        if aside.role == "title" and "v" in shape:
            raise words[shape.index("v")].error(
                "this line names a variable but has no relation. If it is a title, put # before it."
            )
        for word, letter in zip(words, shape, strict=True) if aside.role == "remark" else ():
            if keywords.is_one_of(keywords.SENSE, word.text) and keywords.sense_of(word.text) != self.sense:
                raise word.error(
                    "this sentence speaks of both max and min. Begin the objective with the one that you mean."
                )
            if letter == "O" or (word.kind == "unknown" and word.written[0] == "\\"):
                raise word.error(
                    f"{word.written[:30]} may change the meaning, and is not read. Write the formula or the condition out."
                )
        return not _is_plain(words, shape)

    def _comment(self, comment: Token, words: list[Token]) -> bool:
        # A problem is printed with its notes as comments.
        if re.match(r"# (Line [0-9]+:|With no sign stated|The simplex method by itself)", comment.text):
            return False
        is_late = bool(comment.source[comment.source.rfind("\n", 0, comment.at) + 1 : comment.at].strip())
        relations = len(re.findall("<=|>=|[≤≥]", comment.text)) if is_late and comment.text[:2] != "/*" else 0
        # Where line breaks were lost, a comment takes in all that comes after it.
        if relations > self.has_rows or (relations and re.search(r"(?i)subject to|s\.t\.", comment.text)):
            raise comment.error(
                "this comment runs to the end of the line, and there are constraints in it. "
                "If they are meant, give each its own line. If not, give the comment a line of its own."
            )
        shape = self._shape(words).lstrip("?/*")
        could_be_sign = (
            is_late and comment.text[:2] in ("//", "% ") and "w" not in shape and holds(shape, "dv")
        )
        # "# x = chairs" only says what x is, but "# y can be negative" says more.
        is_about_letter = any(
            len(words[k].text) < 3 and words[k + 1].text not in ("is", "be")
            for k in _places("vw", self._shape(words))
        )
        return (
            could_be_sign
            or is_about_letter
            or bool(_WHOLE.search(comment.written))
            or "Q" in shape
            or bool(_MATHEMATICS.search(shape))
        )

    def _meaning(self, words: list[Token], shape: str) -> bool:
        """The line "x = number of chairs" is plain. But "y = one tenth of x" is a row."""
        texts = [word.text.lower() for word in words]
        named = {text for text, letter in zip(texts, shape, strict=True) if letter == "v"}
        measure = [text for text in texts[: texts.index("of")] if text != "."][-1]
        if keywords.is_one_of(keywords.MEASURES, measure):
            return len(named) > 1 or holds(shape, "LQO")
        if shape.rstrip(".,").endswith("v") and len(named) > 1:
            raise words[0].error(
                "is this a row in words? Write it with numbers, like 'y = x/10', or put # before it."
            )
        return True

    def _shape(self, words: list[Token]) -> str:
        return "".join(self._letter(words, k, letter) for k, letter in enumerate(shape_of(words)))

    def _letter(self, words: list[Token], k: int, letter: str) -> str:
        word, before = words[k], words[k - 1].text if k else ""
        if word.kind in ("at_most", "at_least"):
            return "L"
        if word.kind == "number":
            return "c" if keywords.is_one_of(f"{keywords.COUNTED}|[.]", before) else letter
        if word.kind == "nonnegative" and not any(
            each.text.casefold() in self.variables for each in words[max(k - 3, 0) : k]
        ):
            return "w"
        if word.kind != "name":
            return letter
        is_article = word.text in ("a", "A", "I") and k + 1 < len(words) and words[k + 1].text.isalpha()
        if word.text.casefold() in self.variables and not is_article:
            return "v"
        if (
            word.text.lower() in ("whole", "integrality", "discrete", "boolean", "ganze")
            or f"{before} {word.text}" == "any sign"
        ):
            return "Q"
        if word.text.lower() == "no" and not "".join(each.text for each in words[k + 1 : k + 2]).startswith(
            ("neg", ".")
        ):
            return "O"
        if (
            keywords.is_one_of(f"{keywords.CONDITIONAL}|{keywords.WORKING}", word.text)
            or word.text in INDICES
        ):
            return "I"
        if keywords.is_one_of(keywords.MAGNITUDES, word.text):
            return "K"
        is_operation = word.text.lower() != "sum" and keywords.is_one_of(keywords.OPERATIONS, word.text)
        return "O" if is_operation else letter


def _places(letters: str, shape: str) -> list[int]:
    return [found.start() for found in re.finditer(letters, shape)]


def _is_plain(words: list[Token], shape: str) -> bool:
    """It has only punctuation, counts, and words that say nothing of the problem."""
    named = (
        word for word, letter in zip(words, shape, strict=True) if letter in "nw" and word.kind == "name"
    )
    has_mathematics = re.search(r"[^-nwc,.:;()?]|(?<![nw])-|-(?![nw])", shape)
    return not has_mathematics and all(keywords.is_one_of(keywords.PLAIN, word.text) for word in named)
