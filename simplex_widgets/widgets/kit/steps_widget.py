"""What every widget that saves work, and every one that takes steps, offers to Python."""

from __future__ import annotations

from typing import Any

import traitlets

from simplex_widgets.formats.saving import FilePath

from . import work_file
from .page import Page
from .steps_page import StepsPage
from .widget import PageWidget
from .work_page import WorkPage


class WorkWidget(PageWidget):
    """A widget whose work can be saved."""

    def save(self, path: FilePath) -> None:
        """Write the work to a JSON file, as Download does."""
        page: WorkPage[Any] = self.page.inner
        page.file.save(page.work(), path)

    def load(self, path: FilePath) -> None:
        """Bring back work that `save` or Download wrote."""
        self.act(WorkPage.open_file, value=work_file.read(path))


class StepsWidget(WorkWidget):
    """A widget in which a learner takes steps."""

    moves: Any = traitlets.Any(read_only=True, help="The moves so far, which can be observed.")

    def hint(self) -> str:
        """Give the next hint, from a nudge to the step."""
        self.act(StepsPage.hint)
        return self.explanation

    def step(self) -> None:
        """Take the method's next step."""
        self.act(StepsPage.step)

    def undo(self) -> None:
        """Take back the last step."""
        self.act(StepsPage.undo)

    def redo(self) -> None:
        """Make an undone step again."""
        self.act(StepsPage.redo)

    def reset(self) -> None:
        """Go back to the start. The steps can still be redone."""
        self.act(StepsPage.reset)

    def go_to(self, position: int) -> None:
        """Show an earlier or undone step; 0 is the start."""
        self.act(StepsPage.go_to, position=position)

    def mirror(self) -> None:
        self.set_trait("moves", list(self.page.inner.moves))


def widget_showing(page: Page) -> WorkWidget:
    return (StepsWidget if isinstance(page.inner, StepsPage) else WorkWidget).showing(page)
