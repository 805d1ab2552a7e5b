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


@pytest.hookimpl(tryfirst=True)  # Before -m selects by marks.
def pytest_collection_modifyitems(items):
    """Mark as long all the cases of a sweep but a sample, which is the same in every run."""
    sweeps = defaultdict(list)
    for item in items:
        if sweep := item.get_closest_marker("sweep"):
            sweeps[item.path, item.originalname, sweep.kwargs["sample"]].append(item)
    for (_, _, sample), cases in sweeps.items():
        for case in sorted(cases, key=lambda case: random.Random(case.name).random())[sample:]:
            case.add_marker("long")
