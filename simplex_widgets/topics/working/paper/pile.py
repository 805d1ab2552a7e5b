"""The paper on show and the earlier ones under it, which the store keeps in the browser."""

import hashlib
import json

from simplex_widgets.widgets.kit.kept import KeptWork
from simplex_widgets.widgets.kit.wire import Keeping

from .file import Papers, Record, WorkingFile, is_blank, paper_in, record_of
from .state import Paper

MOST_SET_ASIDE = 10


class Pile:
    """A paper that another replaces is `set_aside`, and can be brought back."""

    def __init__(self, paper: Paper, name: str) -> None:
        self.paper, self.set_aside = paper, list[Record]()
        given = hashlib.sha256(json.dumps([name, paper.problem, paper.pasted]).encode()).hexdigest()[:16]
        self.store = KeptWork(WorkingFile(), Papers(record_of(paper)), f"simplex-widgets-working:{given}")
        self.is_browser_blocked = False

    @property
    def can_be_kept(self) -> bool:
        return not (self.is_browser_blocked or self.store.has_newer_in_browser)

    def keep(self) -> None:
        self.store.change(Papers(record_of(self.paper), self.set_aside))

    def replace(self, paper: Paper) -> None:
        self.put_aside(record_of(self.paper))
        self.paper = paper

    def put_aside(self, record: Record) -> None:
        if not is_blank(record):
            self.set_aside = [*(other for other in self.set_aside if other != record), record][
                -MOST_SET_ASIDE:
            ]

    def bring_back(self) -> None:
        """The paper on show goes to the bottom of the pile."""
        if self.set_aside:
            *others, last = self.set_aside
            self.set_aside = others if self.paper.is_blank else [record_of(self.paper), *others]
            self.paper = paper_in(last)

    def meet(self, stored: str) -> None:
        """Take in a copy from the browser. If both have changed, that one is set aside."""
        store, before = self.store, self.store.work
        store.meet_browsers(stored)
        if store.work != before:
            self.paper, self.set_aside = paper_in(store.work.shown), store.work.set_aside
        while store.rivals:
            rival = store.rivals[0].work
            for record in (*rival.set_aside, rival.shown):
                self.put_aside(record)
            store.choose(takes_rival=False)
            self.keep()

    def keeping(self) -> Keeping:
        copies = [self.store.for_browser()]
        return {"owner": self.store.writer, "student": "", "is_id_typed": False, "copies": copies}
