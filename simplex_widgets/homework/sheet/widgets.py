"""A sheet's widgets. An action in one redraws them all, as each shows or carries the whole sheet's work."""

from simplex_widgets.homework.integer_exercise import IntegerExercise
from simplex_widgets.homework.model_exercise import ModelExercise
from simplex_widgets.topics.modelling.widget import ModelWidget
from simplex_widgets.widgets.board.widget import BoardWidget
from simplex_widgets.widgets.kit.widget import PageWidget, failure_note
from simplex_widgets.words.phrases import Explanation

from .model_page import ModelQuestionPage
from .question_page import QuestionPage
from .search_page import SearchQuestionPage
from .sheet_page import SheetPage
from .state import Sheet


class _InSheet(PageWidget):
    def join(self, sheet: Sheet) -> None:
        self._sheet = sheet
        sheet.watchers.append(self._follow)

    def refresh(self, failure: Explanation | None = None) -> None:
        super().redraw(failure)

    def redraw(self, failure: Explanation | None = None) -> None:
        # This one first, so that the learner's answer does not wait for the rest.
        self.refresh(failure)
        for follow in self._sheet.watchers:
            if follow != self._follow:
                follow()

    def _follow(self) -> None:
        """Show what has changed in another widget. If that fails, only this one says so."""
        try:
            self.refresh()
        except Exception as error:
            self.show_on_last_view(failure_note(error))


class SheetWidget(_InSheet):
    """The id, what is left to do, and Hand in."""


class QuestionWidget(_InSheet, BoardWidget):
    """One question of a worksheet. It keeps its own work, once a browser has shown it."""


class ModelInSheet(_InSheet, ModelWidget):
    """A question of a worksheet on modelling."""


class PageInSheet(_InSheet):
    """A question of a worksheet on whole numbers."""


def sheet_widget(sheet: Sheet, question: str | None) -> PageWidget:
    widget: _InSheet
    if question is None:
        widget = SheetWidget(SheetPage(sheet))
    elif isinstance(sheet.exercises[question], ModelExercise):
        widget = ModelInSheet(ModelQuestionPage(sheet, question))
    elif isinstance(sheet.exercises[question], IntegerExercise):
        widget = PageInSheet(SearchQuestionPage(sheet, question))
    else:
        widget = QuestionWidget(QuestionPage(sheet, question))
    widget.join(sheet)
    return widget
