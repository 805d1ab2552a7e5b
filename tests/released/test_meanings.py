"""Each text that a release read rightly means the same now."""

import json
import runpy
from pathlib import Path

import pytest

import simplex_widgets as sw

HERE = Path(__file__).parent
MEANINGS = runpy.run_path(HERE / "meanings.py")


@pytest.mark.parametrize("call", MEANINGS["CALLS"])
@pytest.mark.parametrize("record", sorted(HERE.glob("*/meanings.jsonl")), ids=lambda path: path.parent.name)
def test_released_texts_keep_their_meaning(record, call):
    cases = [json.loads(line) for line in record.read_text(encoding="utf-8").split("\n") if line]
    cases = [case for case in cases if case["call"] == call]
    changed = []
    for case in cases:
        try:
            now = MEANINGS["meaning_of"](call, getattr(sw, call)(*case["arguments"], **case["options"]))
        except sw.InputError as error:
            now = {"refused": str(error)}
        if any(now.get(part) != value for part, value in case["meaning"].items()):
            changed.append(f"{case['arguments']} {case['options']}\n  was {case['meaning']}\n  now {now}")
    assert cases and not changed, f"{len(changed)} have changed:\n" + "\n".join(changed[:20])
