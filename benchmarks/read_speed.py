"""Time the readers against a release, on the texts of that release's record: `python benchmarks/read_speed.py`."""

import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "16f0620"
ROUNDS = 5


def seconds_here():
    import simplex_widgets as sw

    record = (ROOT / "tests/released" / RELEASE / "meanings.jsonl").read_text(encoding="utf-8")
    cases, seconds = [json.loads(line) for line in record.split("\n") if line], {}
    for call in ("parse", "parse_tableau"):
        for case in (case for case in cases if case["call"] == call):
            start = time.process_time()
            getattr(sw, call)(*case["arguments"], **case["options"])
            seconds.setdefault(call, []).append(time.process_time() - start)
    return seconds


def seconds_in(source):
    environment = os.environ | {"PYTHONPATH": str(source)}
    return json.loads(subprocess.check_output([sys.executable, __file__, "--here"], env=environment))


def compare():
    archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
    with tempfile.TemporaryDirectory() as release, tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(release, filter="data")
        rounds = [(seconds_in(ROOT), seconds_in(release)) for _ in range(ROUNDS)]
    for call in rounds[0][0]:
        # Each text counts with its best time, as a shared machine is slow by turns.
        now, then = (sum(map(min, *(each[side][call] for each in rounds))) for side in (0, 1))
        print(f"{call}: {now:.2f} s, {now / then:.2f}x the release")


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps(seconds_here()))
    else:
        compare()
