"""Whether the words round a tableau say that its objective is maximised or minimised."""

import re

_SAID = re.compile(
    r"(?<![a-z])(?<!\bin )(?<!\bper )(?:[zpfw]_?\{?\\?)?(max|min)(?:imi[sz]\w*)?(?![a-z])"
    r"(?! -z\b(?! ?[-+]))(?![ \\]{0,3}[({][ ]?[0-9]|[\s|]{1,9}ratio)"
)
_ON_PIVOTS = re.compile(r"θ|\b(?:ratios?|quotients?|theta|rhs|rows?|columns?|entry|entering|leaving)\b")
_LINE_BREAK = re.compile(r"\n|<br>|<style>[^<]*</style>|</?(?:p|tr|table)\b[^<>]{0,300}>")
_NAMED = re.compile(r"\b(?:max|min)\w{0,6} ([\w']{1,20}) ?=")
_ROW = re.compile(r"[0-9][ \t|&$]{1,40}[-−]?[0-9]")


def sense_in(text: str) -> str | None:
    """The min of a ratio test says nothing of it, and nor does a text that says both."""
    # Of a row of numbers only the label counts, and not a remark after them.
    lines = (_ROW.split(line, maxsplit=1)[0] for line in _LINE_BREAK.split(text.lower()))
    senses = set(_SAID.findall("\n".join(line for line in lines if not _ON_PIVOTS.search(line))))
    return senses.pop() if len(senses) == 1 else None


def is_said_of_another(text: str, objective_name: str | None) -> bool:
    """Whether the text's sense is that of some other objective, as "maximise z =" is beside Phase I's w."""
    names = _NAMED.findall(text.lower())
    return bool(names) and (objective_name or "").lower() not in names
