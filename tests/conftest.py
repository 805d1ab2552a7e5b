import random
from collections import defaultdict

import matplotlib
import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")

matplotlib.use("agg")


def pytest_addoption(parser):
    parser.addoption("--max-examples", type=int, help="try at most this many examples in each property test")


@pytest.hookimpl(tryfirst=True)  # Before -m selects by marks.
def pytest_collection_modifyitems(config, items):
    mark_sweeps_as_long(items)
    if most := config.getoption("max_examples"):
        limit_examples(items, most)


def mark_sweeps_as_long(items):
    """A sample of each sweep's cases is left unmarked, and it is the same in every run."""
    sweeps = defaultdict(list)
    for item in items:
        if sweep := item.get_closest_marker("sweep"):
            sweeps[item.path, item.originalname, sweep.kwargs["sample"]].append(item)
    for (_, _, sample), cases in sweeps.items():
        for case in sorted(cases, key=lambda case: random.Random(case.name).random())[sample:]:
            case.add_marker("long")


def limit_examples(items, most):
    tests = {getattr(item, "function", None) for item in items}
    for test in (test for test in tests if hasattr(test, "hypothesis")):
        # Neither a profile nor any public name overrides a test's own @settings.
        own = test._hypothesis_internal_use_settings
        test._hypothesis_internal_use_settings = settings(own, max_examples=min(own.max_examples, most))
