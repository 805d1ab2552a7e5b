"""The widget in which a student's own working is checked."""

from __future__ import annotations

from collections.abc import Iterable

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.problem.lp import LP
from simplex_widgets.core.tableau.tableau import Tableau
from simplex_widgets.render.problem import typeable_problem
from simplex_widgets.topics.working.reading import texts_of
from simplex_widgets.topics.working.report import CheckedWorking, checkable
from simplex_widgets.widgets.kit.widget import PageWidget

from .editor import EditorState
from .page import WorkingPage


class WorkingWidget(PageWidget):
    """Enter a problem and your own tableaux, and see where they go wrong. It needs no more Python than this call.

    Arguments:
        problem: a problem to begin with, as for `check_working`.
        working: tableaux to begin with, as for `check_working`.
        name: what keeps two such widgets apart. The browser keeps what is typed for each problem, working and name.

    >>> w = sw.WorkingWidget("max 3x; 2x <= 8")
    >>> w.paste("x s rhs \\n s 2 1 8 \\n z -3 0 0")
    >>> w.check().is_right
    True
    """

    def __init__(
        self, problem: LP | Tableau | str | None = None, working: str | Iterable[str] = "", *, name: str = ""
    ) -> None:
        self._editor = editor = EditorState(_typed(problem), _joined(working), str(name))
        if editor.paper.pasted:
            EditorState.take_pasted.run(editor, {})
        super().__init__(WorkingPage(editor))

    def edit(self, problem: LP | Tableau | str) -> None:
        """Enter the problem."""
        self.act(EditorState.problem, value=_typed(problem))

    def paste(self, working: str | Iterable[str]) -> None:
        """Put these tableaux in the grids, and check them. Text that cannot be read stays in the box for pasting."""
        self.act(EditorState.pasted, value=_joined(working))
        self.act(EditorState.take_pasted)
        if self._editor.paste_fault:
            raise self._editor.paste_fault

    def check(self) -> CheckedWorking:
        """Check what is in the grids, and return what `check_working` would."""
        result: CheckedWorking | InputError = self.act(EditorState.check)
        if isinstance(result, InputError):
            raise result
        return result


def _typed(problem: LP | Tableau | str | None) -> str:
    if problem is None or isinstance(problem, str):
        return problem or ""
    return typeable_problem(checkable(problem).replace(notes=()))


def _joined(working: str | Iterable[str]) -> str:
    return "\n\n".join(texts_of(working))
