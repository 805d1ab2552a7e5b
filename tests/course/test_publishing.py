import json

import simplex_widgets as sw
from simplex_widgets.course.publishing import copy_public, files_in, replace_site


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def test_keys_marks_class_lists_and_work_are_never_published(tmp_path):
    lessons = tmp_path / "lessons"
    assignment = sw.Assignment({"q": lambda _: sw.Exercise(sw.examples.product_mix)}, ["ann"])
    assignment.write(lessons / "class", "text")
    assignment.mark(lessons, lessons / "week1.csv", progress=False)
    sw.PivotWidget(sw.examples.product_mix).save(lessons / "mine.txt")
    write(lessons, {"a.ipynb": "{}", "diet.txt": "max x; x <= 1", "notes.pdf": "", "ids.txt": "ann\nbo"})
    write(lessons, {"export.csv": "First name,Email address", "my-work/ann/q.json": ""})
    left_out = copy_public(lessons, tmp_path / "plain", tmp_path / "site", [])
    assert files_in(tmp_path / "plain") == ["a.ipynb", "diet.txt"]
    assert "--include" in left_out["notes.pdf"]
    copy_public(lessons, tmp_path / "all", tmp_path / "site", ["*"])
    assert files_in(tmp_path / "all") == ["a.ipynb", "diet.txt", "ids.txt", "notes.pdf"]


def test_a_rebuild_drops_what_was_removed_and_nothing_else(tmp_path):
    site, index = (
        tmp_path / "site",
        json.dumps({"content": [{"path": "old/key.html"}, {"path": "../../safe"}]}),
    )
    write(site, {"api/contents/all.json": index, "files/old/key.html": "", "CNAME": "", "../safe": ""})
    write(tmp_path / "first", {"files/a.ipynb": "", "files/b.ipynb": ""})
    write(tmp_path / "second", {"files/a.ipynb": ""})
    replace_site(tmp_path / "first", site)
    write(site, {"files/mine.pdf": ""})
    replace_site(tmp_path / "second", site)
    assert files_in(site) == [".simplex-widgets-site.json", "CNAME", "files/a.ipynb", "files/mine.pdf"]
    assert (tmp_path / "safe").exists()
