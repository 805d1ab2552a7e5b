"""The cells of an Excel workbook's first sheet. It needs openpyxl, which is optional."""

import datetime
import io
import warnings
import zipfile
from itertools import islice

from simplex_widgets.core.errors import InputError
from simplex_widgets.core.numbers import exact

from .problem_table import as_delimited

MOST_UNPACKED = 50_000_000
MOST_ROWS = 20_000


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04") and b"xl/workbook" in data


def workbook_text(data: bytes) -> str:
    """A line for each row of the sheet, so that an error's line is the row's number."""
    try:
        import openpyxl
    except ImportError:
        raise InputError(
            "Reading an Excel file needs openpyxl. Install it with 'pip install openpyxl', or save the sheet as CSV."
        ) from None
    try:
        if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist()) > MOST_UNPACKED:
            raise InputError(
                f"The workbook unpacks to more than {MOST_UNPACKED:,} bytes, which is the limit."
            )
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            sheets = [
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=values).worksheets[0]
                for values in (True, False)
            ]
            for sheet in sheets:
                sheet.reset_dimensions()
            rows = [list(islice(sheet.iter_rows(values_only=True), MOST_ROWS + 1)) for sheet in sheets]
            if len(rows[0]) > MOST_ROWS:
                raise InputError(
                    f"The sheet has more than {MOST_ROWS:,} rows, blank ones included, which is the limit."
                )
    except InputError:
        raise
    # openpyxl passes on whatever its ZIP and XML readers raise.
    except Exception as error:
        raise InputError(f"The workbook is damaged, and cannot be opened: {error}") from None
    return as_delimited(
        [
            [_text(*cell, number) for cell in zip(values, formulas, strict=False)]
            for number, (values, formulas) in enumerate(zip(*rows, strict=True), 1)
        ]
    )


def _text(value: object, formula: object, row: int) -> str:
    if value is None and isinstance(formula, str) and len(formula) > 1:
        raise InputError(
            f"Line {row}: the formula {formula[:40]} has no stored value. Open the file in a spreadsheet and save it.",
            row,
        )
    if isinstance(value, float):
        return str(exact(value, f"A number in row {row}"))
    if isinstance(value, datetime.date):
        return value.isoformat()[:10]
    return "" if value is None else str(value)
