"""A pytest plugin with which nbval compares the mathematics of an output, and not its wording or markup.

Use it as `pytest --nbval -p simplex_widgets.nbval`, or through `simplex-widgets test`.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from simplex_widgets.course.outputs import difference, variables_in
from simplex_widgets.render.blocks import NOT_TEX

Output = dict[str, Any]


def pytest_collection_modifyitems(items: list[Any]) -> None:
    for item in items:
        if hasattr(item, "compare_outputs"):
            item.compare_outputs = partial(_compare, item, item.compare_outputs)


def _compare(
    cell: Any, as_usual: Callable[[Any, Any], bool], fresh: list[Output], stored: list[Output]
) -> bool:
    """Only a fresh output says whether it is ours, as an earlier release may have marked its own otherwise."""
    new, old = _shown(fresh), _shown(stored)
    if len(new) != len(old):
        return as_usual(fresh, stored)
    texts = [(_printed(stored), _printed(fresh), False)]
    others_new, others_old = [], []
    for before, after in zip(old, new, strict=True):
        if NOT_TEX in _form(after, "text/html").partition(">")[0]:
            texts.append((_form(before, "text/plain"), _form(after, "text/plain"), True))
        else:
            others_old.append(before)
            others_new.append(after)
    variables = variables_in(
        "\n".join(each.source for each in cell.parent.nb.cells if each.cell_type == "code")
    )
    for was, now, is_ours in texts:
        if why := difference(cell.sanitize(was), cell.sanitize(now), is_ours, variables):
            cell.comparison_traceback = [why, "", "Stored in the notebook:", was, "", "Now:", now]
            return False
    return as_usual(others_new, others_old)


def _shown(outputs: list[Output]) -> list[Output]:
    return [output for output in outputs if output.get("name") != "stdout"]


def _printed(outputs: list[Output]) -> str:
    return "".join(output["text"] for output in outputs if output.get("name") == "stdout")


def _form(output: Output, mime_type: str) -> str:
    return str(output.get("data", {}).get(mime_type, ""))
