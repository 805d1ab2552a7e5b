"""The variants of the simplex method, each with its words. To add one, add a line here."""

from simplex_widgets.core.simplex.dual_method import DualMethod
from simplex_widgets.core.simplex.method import Method
from simplex_widgets.words.dual.voice import DUAL_VOICE
from simplex_widgets.words.primal.voice import PRIMAL_VOICE

METHODS = {
    method.name: method
    for method in (
        Method("two-phase", PRIMAL_VOICE),
        Method("big-m", PRIMAL_VOICE, "big-m"),
        DualMethod("dual", DUAL_VOICE),
    )
}
