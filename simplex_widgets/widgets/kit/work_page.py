"""A page whose work can be saved and opened again. Any such page can be a question of a worksheet."""

from abc import abstractmethod
from typing import Generic

from . import labels
from .actions import Data, action
from .controls import download, upload
from .help import NO_HELP, Help
from .page import Page
from .tools import Control
from .work import AnyWork
from .work_file import WorkFile


class WorkPage(Page, Generic[AnyWork]):
    """A page calls `count_help` when it has helped, and a worksheet takes the count."""

    _help = NO_HELP

    def count_help(self, help: Help) -> None:
        self._help = self._help.plus(help)

    def take_help(self) -> Help:
        """Return the help since this was last called."""
        help, self._help = self._help, NO_HELP
        return help

    @property
    @abstractmethod
    def file(self) -> WorkFile[AnyWork]:
        """This writes and reads work on the problem on show."""

    @abstractmethod
    def work(self) -> AnyWork:
        """Return the work on show."""

    @abstractmethod
    def show(self, work: AnyWork) -> None:
        """Put this work on show, or raise an InputError that says which part of it cannot be done."""

    @property
    def has_check(self) -> bool:
        """A worksheet then says nothing of an answer until it has been checked, which is counted if it is wrong."""
        return any(offer.action.checks for offer in self.offered.values())

    @action()
    def open_file(self, data: Data) -> None:
        self.show(self.file.loads(data["value"]))

    def controls(self) -> list[Control]:
        return [
            Control(
                "download",
                "Keep your work",
                download(labels.DOWNLOAD, "work.json", self.file.dumps(self.work())),
            ),
            Control("open-file", "Keep your work", upload(labels.OPEN_FILE, WorkPage.open_file)),
        ]
