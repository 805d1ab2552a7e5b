"""What every widget of a sheet shares: the browser's storage, and the one file to download."""

from markupsafe import Markup

from simplex_widgets.homework import ids
from simplex_widgets.widgets.kit.actions import Data, action
from simplex_widgets.widgets.kit.controls import download
from simplex_widgets.widgets.kit.wire import Keeping
from simplex_widgets.words.phrases import Explanation

from . import words
from .state import Sheet


@action(only_looks=True)
def found(sheet: Sheet, data: Data) -> None:
    """static/keeping.js sends this when a widget appears, and whenever the browser holds something newer."""
    sheet.meet_browser(data["student"], data["copies"], data["is_blocked"])


def keeping(sheet: Sheet) -> Keeping:
    return {
        "owner": sheet.token,
        "student": sheet.student,
        "is_id_typed": not sheet.is_id_fixed,
        "copies": [kept.for_browser() for kept in sheet.kept.values() if sheet.student],
    }


def warning(sheet: Sheet) -> Explanation | None:
    faults = (kept.disk_fault for kept in sheet.kept.values())
    fault = next(filter(None, faults), None)
    if any(kept.has_newer_in_browser for kept in sheet.kept.values()):
        return words.newer_in_browser(is_on_disk=not fault)
    return words.not_kept(fault, sheet.is_browser_blocked)


def download_link(sheet: Sheet, label: str, style: str = "") -> Markup | None:
    if not sheet.student:
        return None
    title = ids.file_name(f"{sheet.student} {' '.join(sheet.questions)}"[: ids.MOST_LETTERS]).replace(
        " ", "-"
    )
    return download(label, f"{title}.json", sheet.file(), style)
