"""Mark 300 students × 5 exercises, beside the time to solve those problems."""

import tempfile
import time
from pathlib import Path

import simplex_widgets as sw
from simplex_widgets.homework import saved

OPTIONS = [{}, {"variables": 3}, {"phase_one": True}, {"outcome": "unbounded"}, {"tie": True}]


def timed(work):
    start = time.process_time()
    return work(), time.process_time() - start


if __name__ == "__main__":
    makers = {f"q{k}": lambda id, o=o: sw.Exercise(sw.random_lp(id, **o)) for k, o in enumerate(OPTIONS)}
    assignment, generating = timed(lambda: sw.Assignment(makers, range(300)))
    problems = [exercise.lp.replace() for exercise in assignment.exercises.values()]
    solutions, solving = timed(lambda: [sw.solve(lp) for lp in problems])
    with tempfile.TemporaryDirectory() as folder:
        for k, (((student, title), exercise), s) in enumerate(
            zip(assignment.exercises.items(), solutions, strict=True)
        ):
            Path(folder, student).mkdir(exist_ok=True)
            work = saved.Work(s.moves[: -1 if k % 4 == 0 else None], s.status)
            saved.save(exercise.start, work, Path(folder, student, f"{title}.json"))
        _, marking = timed(lambda: assignment.mark(folder, Path(folder, "marks.csv"), progress=False))
    print(
        f"solving {solving:.2f} s; marking {marking / solving:.1f}x; generating {generating / solving:.1f}x"
    )
