"""Node with node-opcua, which `make test` installs into tests/interop/node_modules."""

import os
from pathlib import Path

from tests.support.tools import missing, require_program

MODULES = Path(__file__).parents[1] / "interop/node_modules"


def require_node():
    program = require_program("node")
    if not (MODULES / "node-opcua").is_dir():
        missing("node-opcua is not installed: run `npm ci` in tests/interop")
    return program


def node_environment():
    """With it, a script anywhere can require("node-opcua")."""
    return os.environ | {"NODE_PATH": str(MODULES)}
