"""Working that was once misjudged."""

import json
from pathlib import Path

import pytest

import simplex_widgets as sw

CASES = json.loads((Path(__file__).parents[2] / "data" / "claims.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    "case", [each for each in CASES if each["call"] == "check_working"], ids=lambda case: case["id"]
)
def test_it_is_judged_rightly(case):
    r = sw.check_working(case["problem"], case["working"])
    widget = sw.WorkingWidget(case["problem"], case["working"])
    if "says" in case:
        assert case["says"] in repr(r) and case["says"] in widget.explanation
    else:
        assert r.is_right == widget.check().is_right == case["is_right"]
