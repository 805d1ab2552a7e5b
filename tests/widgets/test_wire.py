import runpy
from pathlib import Path


def test_the_pages_types_are_those_of_python():
    tool = runpy.run_path(Path(__file__).parents[2] / "tools/write_wire_types.py")
    assert tool["TARGET"].read_text(encoding="utf-8") == tool["declarations"](), (
        "run tools/write_wire_types.py"
    )
