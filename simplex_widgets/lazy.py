"""Load a module's names on first use, from the imports that it writes for editors and type checkers."""

import ast
import sys
from collections.abc import Callable
from importlib import import_module


def on_first_use(module_name: str) -> tuple[Callable[[str], object], list[str]]:
    """Return a `__getattr__` for that module, and the names that it imports under `if TYPE_CHECKING:`."""
    module = sys.modules[module_name]
    source = module.__loader__.get_source(module_name)  # type: ignore[union-attr]
    (block,) = (node for node in ast.parse(source).body if isinstance(node, ast.If))
    homes = {
        alias.name: "." * line.level + (line.module or "")
        for line in block.body
        if isinstance(line, ast.ImportFrom)
        for alias in line.names
    }

    def load(name: str) -> object:
        if name not in homes:
            raise AttributeError(f"module {module_name!r} has no attribute {name!r}")
        if homes[name] == ".":
            return import_module(f".{name}", __package__)
        value = getattr(import_module(homes[name], __package__), name)
        setattr(module, name, value)
        return value

    return load, sorted(homes)
