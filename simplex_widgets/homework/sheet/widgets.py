"""A sheet's widgets. An action in one redraws them all, as each shows or carries the whole sheet's work."""

from simplex_widgets.widgets.kit.widget import PageWidget

from .kept_page import KeptPage
from .sheet_page import SheetPage
from .state import Sheet


class SheetWidget(PageWidget):
    """The top of a worksheet has the id, what is left to do, and Hand in."""


def sheet_widget(sheet: Sheet, name: str | None) -> PageWidget:
    if name is None:
        widget: PageWidget = SheetWidget(SheetPage(sheet))
    else:
        widget = sheet.exercises[name].widget_showing(KeptPage(sheet, name))
    widget.join(sheet.watchers)
    return widget
