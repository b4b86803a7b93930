"""An OPC UA server for Autonics and TOHO temperature controllers.

The names in `__all__` are the Python API. All else is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from bridge.errors import BridgeError, InputError
from bridge.version import VERSION as __version__

if TYPE_CHECKING:
    from bridge.app.server import Server
    from bridge.site import load_site
    from bridge.site.settings import Site

__all__ = ["BridgeError", "InputError", "Server", "Site", "__version__", "load_site"]

# Imported on first use, so that a command such as `points` does not wait for the OPC UA stack.
_HOMES = {"Server": "bridge.app.server", "Site": "bridge.site.settings", "load_site": "bridge.site"}


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module 'bridge' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)
