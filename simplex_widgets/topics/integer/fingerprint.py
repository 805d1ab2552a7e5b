"""The name by which saved work knows an integer problem."""

from simplex_widgets.core.problem.lp import LP
from simplex_widgets.widgets.kit.work_file import released_fingerprint


def search_fingerprint(lp: LP, method: str) -> str:
    return released_fingerprint(f"{method} in {' '.join(lp.integer)}:", lp)
