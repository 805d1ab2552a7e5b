"""The lessons that ship with the package."""

from pathlib import Path

from simplex_widgets.core.errors import InputError

PACKAGE = Path(__file__).parent.parent


def shipped_folder() -> Path:
    """A wheel holds them inside the package, and a checkout beside it."""
    return PACKAGE / "lessons" if (PACKAGE / "lessons").is_dir() else PACKAGE.parent / "notebooks"


def shipped() -> list[Path]:
    return sorted(path for path in shipped_folder().iterdir() if path.is_file())


def copy_lessons(folder: Path) -> tuple[list[str], list[str]]:
    """The names copied, and the names left alone because they were there already."""
    copied, kept = list[str](), list[str]()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for source in shipped():
            try:
                with (folder / source.name).open("xb") as target:
                    target.write(source.read_bytes())
                copied.append(source.name)
            except FileExistsError:
                kept.append(source.name)
    except OSError as error:
        raise InputError(f"Cannot write to {folder}: {error.strerror}.") from None
    return copied, kept
