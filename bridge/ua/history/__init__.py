"""Historical access (Part 11) and aggregates (Part 13)."""

from bridge.ua.history.source import HistorySource

__all__ = ["HistorySource"]
