"""Write static/wire.d.ts from the Python types, so that both sides are checked against one contract."""

import types
import typing
from pathlib import Path

from simplex_widgets.widgets.kit import wire
from simplex_widgets.widgets.saved_page.record import Recording

TARGET = Path(wire.__file__).parent / "static" / "wire.d.ts"
PLAIN = {
    str: "string",
    int: "number",
    float: "number",
    bool: "boolean",
    type(None): "null",
    typing.Any: "unknown",
}


def spelt(kind, records):
    """The type in TypeScript. Any record that it names is added to `records`."""
    origin, parts = typing.get_origin(kind), typing.get_args(kind)
    if origin is typing.Literal:
        return " | ".join(f'"{part}"' for part in parts)
    if origin in (types.UnionType, typing.Union):
        return " | ".join(spelt(part, records) for part in parts)
    if origin is list:
        return f"Array<{spelt(parts[0], records)}>"
    if origin is dict:
        mapping = f"Record<{spelt(parts[0], records)}, {spelt(parts[1], records)}>"
        return mapping if parts[0] is str else f"Partial<{mapping}>"
    if typing.is_typeddict(kind):
        if kind not in records:
            records.append(kind)
        return kind.__name__
    return PLAIN[kind]


def declarations():
    records, blocks = [wire.WidgetView, wire.Message, Recording], []
    for record in records:
        fields = [
            f"  {name}{'?' if name in record.__optional_keys__ else ''}: {spelt(kind, records)};\n"
            for name, kind in typing.get_type_hints(record).items()
        ]
        blocks.append(f"interface {record.__name__} {{\n{''.join(fields)}}}\n")
    head = "// Written by tools/write_wire_types.py. Change the Python types, and run that.\n"
    return "\n".join([head, f"type Area = {spelt(wire.Area, [])};\n", *blocks])


if __name__ == "__main__":
    TARGET.write_text(declarations(), encoding="utf-8")
