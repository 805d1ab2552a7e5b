"""Time the marking of wrong models with four whole variables, beside one `solve_integer` of each reference."""

import random
import statistics
import time

import simplex_widgets as sw


def spoilt(seed, size=4):
    """A reference, and the same with one number changed. Every other one has other names, in another order."""
    draw = random.Random(seed)
    scale = draw.choice([1, 1, 10, 100])
    lines = [[draw.randint(3, 19) for _ in range(size)] + [draw.randint(100, 200) * scale] for _ in range(4)]
    sense, relation = draw.choice([("max", "<="), ("max", "<="), ("min", ">=")])
    relations = [relation, relation, draw.choice([relation, relation, "="])]

    def problem(order, names):
        c, *A = ([line[j] for j in order] for line in lines)
        return sw.LP(c, A, [line[-1] for line in lines[1:]], sense, relations, names=names, integer=True)

    reference = problem(range(size), [f"x{j}" for j in range(size)])
    row = draw.randrange(4)
    lines[row][draw.randrange(size + bool(row))] += draw.choice([-45, -2, -1, 1, 2, 10])
    if seed % 2:
        return reference, problem(draw.sample(range(size), size), [f"u{j}" for j in range(size)])
    return reference, problem(range(size), reference.names)


def timed(work, *arguments):
    start = time.process_time()
    result = work(*arguments)
    return time.process_time() - start, result


if __name__ == "__main__":
    marking, solving, unjudged = [], [], 0
    for seed in range(200):
        reference, attempt = spoilt(seed)
        seconds, solution = timed(lambda lp: sw.solve_integer(lp, max_nodes=200, progress=False), reference)
        # A story has a plan. Against a reference with none, a model is for the teacher to judge.
        if solution.status != "infeasible":
            solving.append(seconds)
            seconds, mark = timed(sw.ModelExercise("A story.", reference).mark, attempt, None)
            marking.append(seconds)
            unjudged += mark.is_held
    print(f"Marking takes {sum(marking) / sum(solving):.1f}x as long as 200 nodes or fewer of solve_integer")
    median, slowest = statistics.median(marking), max(marking)
    print(f"{len(marking)} models: median {median:.3f} s, slowest {slowest:.2f} s, {unjudged} not compared")
