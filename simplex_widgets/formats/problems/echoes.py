"""A formula that is copied from a web page may come twice: as it is drawn, and then as its LaTeX."""

import re
from collections.abc import Iterator

_LONGEST_LINE = 600
_PART = re.compile(r"\\[a-zA-Z]+|[^\s\u200b_{}\\]")
_DRAWN = {"\\le": "≤", "\\leq": "≤", "\\ge": "≥", "\\geq": "≥", "−": "-", "\\cdot": "⋅", "\\times": "×"}
_UNDRAWN = ("\\frac", "\\dfrac", "\\tfrac", "\\text", "\\quad")


def echoes_in(source: str) -> Iterator[tuple[int, int]]:
    """Finds where each drawn copy stands. The LaTeX is the one to read, as the other has lost its fractions."""
    for line in re.finditer(".+", source):
        if len(line[0]) <= _LONGEST_LINE:
            yield from ((line.start() + at, line.start() + end) for at, end in _echoes(line[0]))


def _echoes(line: str) -> list[tuple[int, int]]:
    parts = [part for part in _PART.finditer(line) if part[0] not in _UNDRAWN]
    drawn = "".join(_DRAWN.get(part[0], part[0][0]) for part in parts)
    for end in sorted({len(drawn), len(drawn.rstrip(".,;"))}):
        for size in range(end // 2, 2, -1):
            formula = drawn[end - size : end]
            if not drawn.endswith(formula * 2, 0, end) or not re.search(r"[=≤≥]|^\w.*[-+]", formula):
                continue
            # Some pages add the drawn copy once more.
            first = end - size * (3 if drawn.endswith(formula * 3, 0, end) else 2)
            start, stop = parts[first].start(), parts[first + size - 1].end()
            again = parts[first + 2 * size].start() if first + 2 * size < end else len(line)
            if not re.search(r"[ _\\]", line[start:stop]) and re.match(r"\S+[ _\\]", line[stop:again]):
                return [(start, stop), (again, len(line))]
    return []
