"""The status page, the health check and the metrics."""

from bridge.web.server import StatusServer

__all__ = ["StatusServer"]
