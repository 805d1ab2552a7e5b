"""Record what a release promises: `python tools/freeze_release.py COMMIT` writes tests/released/COMMIT.

The record is made by that commit's own code, and is never edited afterwards.
"""

import inspect
import io
import json
import os
import re
import runpy
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

import pytest
from anywidget import AnyWidget

ROOT = Path(__file__).resolve().parent.parent
STUDENTS = ["ann", "Bo.Li@uni.edu", "20260042", "zoë"]
# Each of these tests holds what it reads against a known answer, so its texts are ones that the release reads rightly.
READING_TESTS = [
    "tests/formats/test_text.py",
    "tests/formats/test_nothing_dropped.py",
    "tests/formats/test_typed_tableau.py",
    "tests/topics/working/test_checking.py",
    "tests/topics/modelling/test_models.py",
    "--deselect=tests/topics/working/test_checking.py::test_working_on_from_ones_own_rounded_numbers",
]


def write_json(path, value):
    path.write_text(json.dumps(value, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")


def pages(source):
    return {
        p.name: p.read_text(encoding="utf-8") for p in [source / "README.md", *source.glob("docs/**/*.md")]
    }


def manual_examples(source):
    blocks = {
        name: re.findall(r"```python\n(.*?)```", text, re.DOTALL) for name, text in pages(source).items()
    }
    return {name: blocks[name] for name in sorted(blocks) if blocks[name]}


def manual_commands(source):
    """Each page's commands, with how many of its examples come before each."""
    commands = {}
    for name, text in sorted(pages(source).items()):
        for found in re.finditer(r"```console\n\$ simplex-widgets (.*)\n", text):
            commands.setdefault(name, []).append([text.count("```python\n", 0, found.start()), found[1]])
    return commands


def notebook_code(source):
    code = {}
    for path in sorted(source.glob("notebooks/*.ipynb")):
        cells = json.loads(path.read_bytes())["cells"]
        code[path.name] = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "code"]
    return code


def arguments(function):
    """Each argument's name and kind, and its default if it has one."""
    return [
        [p.name, p.kind.name] + ([] if p.default is p.empty else [repr(p.default)])
        for p in inspect.signature(function).parameters.values()
    ]


def documented_names(source, sw):
    """The public names, and each member of a sample value that the manual mentions as code."""
    code = re.findall(r"```.*?```|`[^`]+`", "\n".join(pages(source).values()), re.DOTALL)
    mentioned = set(re.findall(r"[A-Za-z]\w*", " ".join(code)))
    samples = runpy.run_path(ROOT / "tests/released/samples.py")["samples"]()
    members = {}
    for title, value in samples.items():
        inherited = dir(AnyWidget) if isinstance(value, AnyWidget) else [*dir(tuple), "LP", "InputError"]
        own = sorted(mentioned & set(dir(value)) - set(inherited))
        found = {name: getattr(value, name) for name in own}
        members[title] = {name: arguments(m) if inspect.isroutine(m) else None for name, m in found.items()}
    # Users get these from the package, and never construct them.
    given = ("examples", "InputError", "Tableau", "Verdict")
    names = {name: None if name in given else arguments(getattr(sw, name)) for name in sw.__all__}
    return {"names": names, "members": members}


def hand_ins(source, sw, folder):
    """The last student stops one pivot short on every question."""
    sets = runpy.run_path(source / "notebooks/worksheets.py")
    homework = sets["PIVOTING"] | sets["STARTING"] | sets["DUALITY"]
    scores = {}
    for student in STUDENTS:
        sheet = sw.Worksheet(homework, student)
        for name in homework:
            s = sw.solve(sheet[name].start, sheet[name].rule, sheet[name].method)
            answer = (s.moves[:-1] if student == STUDENTS[-1] else s.moves, s.status, s.x, s.objective)
            sheet.answer(name, *answer)
            scores[f"{student}/{name}"] = round(sheet[name].score(*answer), 3)
        sheet.hand_in(folder)
    return scores


def sheets(source, sw, target):
    """Each worksheet as one student leaves it: the file of Hand in, and the work kept on disk and in the browser."""
    driving = runpy.run_path(source / "tests/driving.py")
    sets = runpy.run_path(source / "notebooks/worksheets.py")
    record = {}
    for title in (name for name in sets if name.startswith("WORKSHEET_")):
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            sheet, browser = sw.Worksheet(sets[title], "Zoë"), {}
            for name in sets[title]:
                widget = driving["shown"](sheet.question(name))
                begin_answer(sw, sheet[name], widget, driving["send"])
                browser |= {
                    copy["key"]: copy["text"] for copy in driving["view"](widget)["keeping"]["copies"]
                }
            record[title] = {
                "file": driving["downloaded"](sheet._widget(None)),
                "disk": {p.as_posix(): p.read_text(encoding="utf-8") for p in Path().rglob("*/*/*")},
                "browser": browser,
                "scores": {name: round(sheet._sheet.mark(name).score, 3) for name in sets[title]},
            }
            os.chdir(target)
    return record


def begin_answer(sw, exercise, widget, send):
    if isinstance(exercise, sw.ModelExercise):
        send(widget, "typed", value=str(exercise.lp.replace(sense="max")))
    elif isinstance(exercise, sw.IntegerExercise):
        what, name = sw.solve_integer(exercise.lp, exercise.method).moves[0]
        send(widget, "move", what=what, name=name)
    else:
        widget.click(*sw.solve(exercise.start, exercise.rule, exercise.method).moves[0])


def kept_working(source, sw):
    """The widget's download, which is also what a browser keeps, for working with one slip in tableau 2."""
    driving, by_hand = (runpy.run_path(source / "tests" / name) for name in ("driving.py", "by_hand.py"))
    workings = {
        "tableaux": [by_hand["FIRST"], by_hand["SECOND"].replace("0 30", "0 37"), "x = 0, y = 6"],
        "dictionaries": [by_hand["DICTIONARIES"][0], by_hand["DICTIONARIES"][1].replace("30", "37")],
    }
    record = {}
    for title, working in workings.items():
        widget = driving["shown"](sw.WorkingWidget())
        widget.edit(by_hand["PROBLEM"])
        widget.paste(working)
        (copy,) = driving["view"](widget)["keeping"]["copies"]
        record[title] = {"key": copy["key"], "text": copy["text"]}
    return record


def meanings(source, sw):
    """The meaning of every text that the release's reading tests give it, and of those in texts.txt."""
    describing, lines = runpy.run_path(ROOT / "tests/released/meanings.py"), {}

    def recorded(call, function):
        def recording(*arguments, **options):
            result = function(*arguments, **options)
            if call == "check_working" and isinstance(arguments[0], sw.LP):
                arguments = (str(arguments[0]), *arguments[1:])
            if not any(isinstance(argument, sw.LP | sw.Layout) for argument in arguments):
                meaning = describing["meaning_of"](call, result)
                case = {"call": call, "arguments": arguments, "options": options, "meaning": meaning}
                lines[json.dumps(case, ensure_ascii=False)] = None
            return result

        return recording

    with pytest.MonkeyPatch.context() as patch:
        for call in describing["CALLS"]:
            patch.setattr(sw, call, recorded(call, getattr(sw, call)))
        patch.chdir(source)
        assert pytest.main(["-q", *READING_TESTS]) == 0
        for text in (ROOT / "tests/released/texts.txt").read_text(encoding="utf-8").split("\n====\n"):
            sw.parse(text)
    return "".join(f"{line}\n" for line in lines)


def record(source, target):
    import simplex_widgets as sw

    assert Path(sw.__file__).is_relative_to(source)
    write_json(target / "manual.json", manual_examples(source))
    write_json(target / "commands.json", manual_commands(source))
    write_json(target / "notebooks.json", notebook_code(source))
    write_json(target / "names.json", documented_names(source, sw))
    write_json(target / "scores.json", hand_ins(source, sw, target / "hand-in"))
    write_json(target / "sheets.json", sheets(source, sw, target))
    write_json(target / "working.json", kept_working(source, sw))
    (target / "meanings.jsonl").write_text(meanings(source, sw), encoding="utf-8")
    for module in source.glob("notebooks/*.py"):
        shutil.copy(module, target / f"{module.name}.txt")


def freeze(commit):
    target = ROOT / "tests/released" / commit
    target.mkdir()
    archive = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
    with tempfile.TemporaryDirectory() as source, tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(source, filter="data")
        environment = os.environ | {"PYTHONPATH": source}
        subprocess.run([sys.executable, __file__, source, target], env=environment, check=True)


if __name__ == "__main__":
    if len(sys.argv) == 2:
        freeze(sys.argv[1])
    else:
        record(*map(Path, sys.argv[1:]))
