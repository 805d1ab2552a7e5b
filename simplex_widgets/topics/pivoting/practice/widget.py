"""The widgets that ask questions with blanks to fill in."""

from collections.abc import Sequence

from simplex_widgets.widgets.kit.steps_widget import WorkWidget
from simplex_widgets.widgets.kit.widget import PageWidget

from .page import BlanksPage, PracticePage


class BlanksWidget(PageWidget):
    """It has the calls that practice and a marked question share."""

    def answer(self, answers: Sequence[object]) -> dict[tuple[str, str], str]:
        """Fill in the blanks row by row, and return what is wrong, by (row, column)."""
        self.act(BlanksPage.check, answers=answers)
        checked = self.page.inner.checked
        return {place: fault.why for place, fault in checked.faults.items()} if checked else {}

    def hint(self) -> str:
        """Give more help with the first blank that is not right yet, up to its worked arithmetic."""
        self.act(BlanksPage.hint)
        return self.explanation

    def show_answer(self) -> None:
        """Fill in every blank rightly."""
        self.act(BlanksPage.show_answer)


class PracticeWidget(BlanksWidget):
    """Answer questions on one problem, with blanks to fill in. `Exercise.practice` makes it."""

    def next(self) -> None:
        """Go on to the next question."""
        self.act(PracticePage.onward)


class TaskWidget(BlanksWidget, WorkWidget):
    """Answer one marked question, with blanks to fill in. `Exercise.ask` makes the question."""
