"""A row's label, before it or after it. Where a label could be part of the row, both readings are kept."""

from __future__ import annotations

import re

from simplex_widgets.formats.source import Token

from . import keywords
from .account import Account, Doubt, quoted
from .shapes import as_written, holds, is_apart, shape_of, uses_in
from .statements import Statement, is_variable_list

_IS_LABEL = "is this a label or part of the row? Put a label first, with a colon, and write * for a product"
_NUMBERED = re.compile(r"\([dnw]\)|\[[^\]]{1,12}\]|[dnw]{1,2}\)|d\.")
_IN_BRACKETS = re.compile(r"[0-9]{1,4}|[ivx]{2,4}|[a-i]")
_AT_END = re.compile(r"(?<=[dnw}Q])([-,.~]*)[(\[]([^(\[]+)[)\]]$")


def take_labels(statements: list[Statement], account: Account) -> list[Statement]:
    """Gives those statements in which something is left to read."""
    labeller = _Labeller(statements, account)
    for statement in statements:
        labeller.take(statement)
    labeller.doubt_numbers()
    labeller.note_run_in_numbers()
    return [statement for statement in statements if statement.tokens]


class _Labeller:
    def __init__(self, statements: list[Statement], account: Account) -> None:
        self.statements, self.account = statements, account
        self.uses = uses_in(each.tokens for each in statements)
        # Each number that is or may be a label, with the doubt that it would raise.
        self.numbered: list[tuple[Token, Doubt, bool]] = []

    def take(self, statement: Statement) -> None:
        if is_variable_list(statement.tokens):
            return
        self._move_indices(statement)
        self._take_end(statement)
        self._take_start(statement)
        self._take_colon(statement)

    def doubt_numbers(self) -> None:
        """Numbers that count the rows are labels, if they are written as labels. If they are not, they may be."""
        counts = [int(number.text) for number, _, _ in self.numbered]
        for k, (_, doubt, is_label) in enumerate(self.numbered):
            is_counting = counts[k] + 1 in counts[k + 1 : k + 2] or counts[k] - 1 in counts[max(k - 1, 0) : k]
            if not is_label:
                self.account.doubts.append(doubt._replace(has_reason=not (is_counting and 1 in counts[:2])))
            elif not is_counting and (counts[k] != 1 or doubt.removed):
                self.account.doubts.append(doubt._replace(has_reason=True))

    def note_run_in_numbers(self) -> None:
        """Among rows that are numbered, the 2 of a second row "2.3x + y <= 6" or "2 x + y <= 6" may be its number."""
        rows = [each for each in self.statements if len(each.tokens) > 2 and not each.sense]
        labelled = sum(
            row.label == str(k) or [token.written for token in row.tokens[:2]] == [str(k), "."]
            for k, row in enumerate(rows, 1)
        )
        # Signs often go without a number.
        due = sum(not re.fullmatch("[nw,~]+([<>]d|Q)", row.shape) or bool(row.label) for row in rows)
        run_in = [
            row.tokens[0]
            for k, row in enumerate(rows, 1)
            if not row.label
            and (
                row.tokens[0].text.startswith(f"{k}.")
                or (row.tokens[0].text == str(k) and is_apart(*row.tokens[:2]))
            )
        ]
        for number in run_in if labelled + len(run_in) > max(due / 2, 1) else ():
            self.account.note(
                number,
                f"the {number.text} that begins this row is taken for a part of it, and not for its label.",
            )

    def _name(self, statement: Statement, tokens: list[Token], label: list[Token]) -> None:
        """`tokens` are the `label` with its punctuation."""
        self.account.know(tokens)
        # A row may well be called after a variable that it holds.
        if len(label) > 1 or sum(token.text == label[0].text for token in statement.tokens) < 2:
            self.account.set_aside("label", label)
        text = label[0].text if len(label) == 1 and label[0].kind == "name" else as_written(label)
        statement.label = text if text.strip() and text.isprintable() else statement.label

    def _move_indices(self, statement: Statement) -> None:
        """The grammar has "for all j" after its condition, and not before it."""
        if first := re.match(r"(F[^<>:]*?)[,:]?(?=n(?:[<>Q]|E[\[(]))", shape_of(statement.tokens[:40])):
            tokens = statement.tokens
            self.account.know(tokens[: first.end()])
            statement.tokens = [*self._without_full_stop(tokens[first.end() :]), *tokens[: first.end(1)]]

    def _without_full_stop(self, tokens: list[Token]) -> list[Token]:
        stop = len(tokens)
        while stop and tokens[stop - 1].kind in (",", "."):
            stop -= 1
        if stop and tokens[stop - 1].written.lower() == "end":
            stop -= stop == 1 or (
                tokens[stop - 1].written == "END" and shape_of(tokens[stop - 3 : stop - 1])[1:] == "d"
            )
        self.account.know(tokens[stop:])
        return tokens[:stop]

    def _take_start(self, statement: Statement) -> None:
        tokens, shape = statement.tokens, shape_of(statement.tokens[:16])
        found = _NUMBERED.match(shape)
        if not found or found.end() == len(tokens):
            return self._take_word(statement)
        marked, rest = tokens[: found.end()], tokens[found.end() :]
        label = marked[shape[0] in "([" : -1]
        is_count = _is_count(label)
        if not is_apart(marked[-1], rest[0]):
            if is_count and not re.search(r"[-+]\(d\)", shape_of(rest)):
                self.numbered.append((label[0], Doubt(_IS_LABEL, label[0], removed=marked), False))
            return None
        if shape[0] == "(" and not _IN_BRACKETS.fullmatch(label[0].text):
            return None
        if shape[found.end()] in "<>=*/" or (shape[0] in "([" and shape[found.end()] == "+" and not is_count):
            return None
        self._name(statement, marked, label)
        statement.tokens = rest
        doubt = Doubt(_IS_LABEL, label[0], added=label if shape[1] == "." else marked)
        if shape[1] == "." and rest[0].text.isdigit():
            decimal = label[0]._replace(text=f"{label[0].text}.{rest[0].text}")
            doubt = Doubt(_IS_LABEL, label[0], added=[decimal], removed=rest[:1])
        if is_count and rest[0].kind == "+":
            self.account.doubts.append(doubt._replace(has_reason=True))
        elif is_count and not re.search(r"[-+]\(d\)", shape_of(rest)):
            self.numbered.append((label[0], doubt, True))
        else:
            self.account.doubts.append(doubt)
        return None

    def _take_word(self, statement: Statement) -> None:
        """In "Protein 6x + 4y >= 24" the word can only be a label."""
        tokens, word = statement.tokens, statement.tokens[0].written if statement.tokens else ""
        is_label = re.match("wd[nw].*[<>=].", statement.shape) and word.isalpha() and word.istitle()
        if (
            is_label
            and not is_apart(tokens[1], tokens[2])
            and not keywords.is_one_of(keywords.OPERATIONS, word)
        ):
            self._name(statement, tokens[:1], tokens[:1])
            statement.tokens = tokens[1:]

    def _take_colon(self, statement: Statement) -> None:
        """ "max wood: x <= 3" is a labelled row, but "max: …" and "max z: …" are objectives."""
        head, colon, rest = statement.shape.partition(":")
        if not colon or not head or holds(head, "<>=+"):
            return
        is_formula = not holds(rest, "<>M") and (head == "M" or re.fullmatch("[^=]*|.*=.*[nw].*", rest))
        if "M" not in head or not is_formula:
            tokens = statement.tokens
            self._name(statement, tokens[: len(head) + 1], tokens[: len(head)])
            statement.tokens = tokens[len(head) + 1 :]

    def _take_end(self, statement: Statement) -> None:
        statement.tokens = tokens = self._without_full_stop(statement.tokens)
        start, label = self._bracket_at_end(tokens) or _words_at_end(tokens) or (len(tokens), [])
        if not label:
            if (dashes := re.search("(?<=[<>=]d)-d$", statement.shape)) and _is_count(tokens[-1:]):
                self.numbered.append(
                    (tokens[-1], Doubt(_IS_LABEL, tokens[-1], removed=tokens[dashes.start() :]), False)
                )
            return
        self._name(statement, tokens[start:], label)
        statement.tokens = tokens[:start]
        times = [] if tokens[start].kind == "-" else [tokens[start]._replace(kind="*")]
        doubt = Doubt(_IS_LABEL, label[0], added=[*times, *tokens[start:]])
        if _is_count(label):
            self.numbered.append((label[0], doubt, True))
        else:
            self.account.doubts.append(doubt)

    def _bracket_at_end(self, tokens: list[Token]) -> tuple[int, list[Token]] | None:
        """Where "… (wood)" begins, and what is in it."""
        shape = shape_of(tokens) if tokens and tokens[-1].kind in (")", "]") else ""
        found = _AT_END.search(shape, max(len(shape) - 60, 0))
        if not found or not holds(shape[: found.start()], "<>=MQE"):
            return None
        start, (leader, inside), label = found.start(), found.groups(), tokens[found.start(2) : -1]
        is_count = _is_count(label)
        is_rule = tokens[start].written in ("—", "–") and shape[start - 1] == "d" and is_count
        is_set_off = is_apart(tokens[start - 1], tokens[found.start(2) - 1]) and (
            leader.count("-") != 1 or is_rule
        )
        if is_count and not is_set_off and (leader or shape[start - 1] == "d"):
            self.numbered.append((label[0], Doubt(_IS_LABEL, label[0], removed=tokens[start:]), False))
        if is_set_off and shape[start - 1] == "d" and re.fullmatch("d[-/]d", inside):
            self.account.note(
                label[0], f"{quoted(tokens[start:])} is taken for a part of the number before it."
            )
        names = [token.text for token in label if token.kind == "name"]
        is_sum = holds(inside, "-/") and ("w" not in inside or all(self.uses[name] > 1 for name in names))
        is_words = not holds(inside, "+*<>=F") and not is_sum and ("M" not in inside or "w" in inside)
        is_after_objective = (
            "M" in shape[:start] and not holds(shape[:start], "<>") and shape[start - 1] not in "nw"
        )
        return (
            (start, label)
            if is_set_off and is_words and not is_after_objective and "Q" not in inside
            else None
        )


def _is_count(label: list[Token]) -> bool:
    return len(label) == 1 and bool(re.fullmatch("[0-9]{1,4}", label[0].text))


def _words_at_end(tokens: list[Token]) -> tuple[int, list[Token]] | None:
    """Words after a row's number, which LaTeX's \\text or a wide gap sets apart."""
    found = re.search(r"[<>=]d(w[^+*/<>=TXQ]*)$", shape_of(tokens[-40:]))
    if not found:
        return None
    start = len(tokens) - len(found[1])
    number, word = tokens[start - 1 : start + 1]
    is_set_off = re.search(r"\\text|\\mbox|\\q?quad|\t|   ", number.source[number.end : word.at])
    changes_it = keywords.is_one_of(f"{keywords.MAGNITUDES}|{keywords.OPERATIONS}|per", word.text)
    is_label = (is_set_off or keywords.is_one_of(keywords.HEADING, word.text)) and not changes_it
    return (start, tokens[start:]) if is_label else None
