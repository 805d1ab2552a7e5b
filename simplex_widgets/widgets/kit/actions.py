"""What a learner can do. Each action says for itself how it is to be treated."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

# An event's data: the element's data-* attributes, the blanks beside it, and a menu's `value`.
Data = dict[str, Any]


@dataclass(frozen=True)
class Action:
    """`run` takes the state that it changes, and the event's data. The page knows it by that function's name."""

    run: Callable[[Any, Data], Any]
    # It is aimed at what was on show, and is dropped if that has gone.
    is_perishable: bool
    # It changes only the view, so a selection stays and playing goes on.
    only_looks: bool
    # It could give the answer away, so test mode ignores it.
    gives_away: bool
    # It tells the learner whether the answer is right, so a worksheet may now do so too.
    checks: bool

    @property
    def name(self) -> str:
        return self.run.__name__


def action(
    *, is_perishable: bool = False, only_looks: bool = False, gives_away: bool = False, checks: bool = False
) -> Callable[[Callable[[Any, Data], Any]], Action]:
    return lambda run: Action(run, is_perishable, only_looks, gives_away, checks)


class Offer(NamedTuple):
    """An action, with the state that it is to change."""

    action: Action
    target: object


def offers(holder: object, target: object = None) -> list[Offer]:
    """The actions that a module or an object's class defines. They change `target`, or else that object."""
    namespace = holder if inspect.ismodule(holder) else type(holder)
    found = inspect.getmembers(namespace, lambda member: isinstance(member, Action))
    return [Offer(each, target or holder) for _, each in found]
