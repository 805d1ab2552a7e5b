"""Titles such as "Tableau 2", and rules, which say nothing that could be checked."""

import re

_TITLE = re.compile(
    r"(?i)(?:(?:the|initial|first|second|third|next|last|final|simplex|end of|start of) )*"
    r"(?:tableau|table|dictionary|iteration|pivot|step|phase|node|cut|answer|relaxation)(?: ?(?:[0-9]{1,4}|i|ii))?"
)


def is_title(text: str) -> bool:
    return not any(map(str.isalnum, text)) or bool(_TITLE.fullmatch(" ".join(text.strip("#*:.= ").split())))
