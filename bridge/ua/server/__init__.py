"""The OPC UA server. All use of asyncua's private names is in this package."""

from bridge.ua.server.limits import Limits
from bridge.ua.server.server import Counts, UaServer

__all__ = ["Counts", "Limits", "UaServer"]
