"""Write a file whole, or not at all."""

import os
import secrets
from contextlib import suppress
from pathlib import Path

from simplex_widgets.core.errors import InputError

FilePath = str | os.PathLike[str]


def write_atomically(path: FilePath, text: str, makes_folder: bool = False) -> None:
    target = Path(path)
    draft = target.with_name(f".{target.name}.{secrets.token_hex(4)}")
    try:
        if makes_folder:
            target.parent.mkdir(parents=True, exist_ok=True)
        draft.write_bytes(text.encode("utf-8", "replace"))
        draft.replace(target)
    except OSError as error:
        with suppress(OSError):
            draft.unlink()
        raise InputError(f"Cannot write {target.name}: {error.strerror}.") from None
