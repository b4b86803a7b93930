import logging

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def logging_as_it_was():
    """A command that runs inside a test sets levels and handlers for the whole process."""
    handlers = set(logging.root.handlers)
    yield
    for handler in set(logging.root.handlers) - handlers:
        if type(handler).__module__.startswith("bridge."):
            logging.root.removeHandler(handler)
    for name in list(logging.root.manager.loggerDict):
        if name.partition(".")[0] == "bridge":
            logging.getLogger(name).setLevel(logging.NOTSET)
