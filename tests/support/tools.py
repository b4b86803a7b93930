"""Outside programs that some tests need."""

import os
import shutil

import pytest


def missing(reason):
    """Skips the test; in CI, which installs everything, fails it."""
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


def require_program(name):
    return shutil.which(name) or missing(f"{name} is not installed")
