"""The first tableau, against the problem: as a start, or else by its basis."""

from __future__ import annotations

from itertools import product

from simplex_widgets.core.problem.lp import LP

from . import words
from .columns import namings
from .comparing import with_doubts
from .findings import Findings
from .interpreted import InterpretedTableau
from .midway import as_midway
from .objective import CornerFlips
from .start import as_start
from .written import Written

MOST_AHEAD = 12


def check_first(
    lp: LP, tableaux: list[Written], flips: CornerFlips, found: Findings
) -> InterpretedTableau | None:
    """Gives None if what was written cannot be a tableau of this problem."""
    written, form = tableaux[0], lp.standard_form
    options = namings(written, form)
    if not options or len(written.rows) > len(form.b):
        found.slip(written, None, None, None, None, "another problem", words.other_size(written, form))
        return None
    readings = []
    for read, (named, names) in product((as_start, as_midway), options):
        findings = Findings()
        if now := read(
            lp,
            [named, *(after.in_names_of(named, []) for after in tableaux[1:MOST_AHEAD])],
            names,
            flips,
            findings,
        ):
            readings.append((now, findings, names))
            # With every number right for a start, it is one, whatever it lacks.
            if all(slip.kind in ("missing artificial", "artificial left free") for slip in findings.slips):
                break
    now, findings, names = min(
        readings, key=lambda reading: len(reading[1].slips), default=(None, Findings(), {})
    )
    # Unit columns are right in any tableau, so they are no sign of which problem it is for.
    telling = (len(written.rows) + len(written.goals)) * (len(written.names) - len(written.rows) + 1)
    if now is None or len(findings.slips) > max(2, telling * 2 // 5):
        is_other_size = len(written.rows) != len(form.b) or len(written.names) < len(form.variables)
        said = (
            words.other_size(written, form)
            if is_other_size
            else words.other_problem(written, findings.slips[:1])
        )
        found.slip(written, None, None, None, None, "another problem", said)
        return None
    if renamed := {name: own for name, own in names.items() if name != own and written.table.has_heading}:
        found.assume(words.renamed(renamed))
    found.take(findings)
    return with_doubts(now)
