"""What PuLP prints for a problem. It is LP format but for a few words."""

import re

from simplex_widgets.core.problem.lp import LP

from .cplex import read_cplex

_SENSE = re.compile(r"^[ \t]*(MAXIMIZE|MINIMIZE)[ \t]*$", re.MULTILINE)
_VARIABLE = re.compile(r"^[ \t]*(?P<bounds>\S.{0,999}?) (?P<kind>Continuous|Integer)[ \t]*$", re.MULTILINE)


def is_pulp(source: str) -> bool:
    return all(re.search(pattern, source) for pattern in (_SENSE, "(?m)^[ \t]*VARIABLES", _VARIABLE))


def read_pulp(source: str) -> LP:
    """Each line keeps its number, for the errors."""
    sense = _SENSE.search(source)
    assert sense is not None
    integers: list[str] = []

    def as_bound(match: re.Match[str]) -> str:
        bounds = match["bounds"]
        if match["kind"] == "Integer":
            integers.extend(
                word for word in bounds.split() if re.fullmatch(r"(?!inf$|free$)[^-\d<=.].*", word)
            )
        return bounds if " " in bounds else f"{bounds} >= 0"

    body = _VARIABLE.sub(as_bound, source[sense.start() :]).replace("*", " ")
    body = re.sub(r"(?m)^[ \t]*VARIABLES[ \t]*$", "Bounds", body)
    above = source[: sense.start()].split("\n")[:-1]
    # The problem's name, with its colon, is the only line that PuLP prints above it.
    comments = "".join("\n" if re.fullmatch(r"\s*(\w+:\s*)?", line) else f"\\ {line}\n" for line in above)
    return read_cplex(f"{comments}{body}\nGenerals\n{' '.join(integers)}\nEnd")
