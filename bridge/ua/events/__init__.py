"""Alarms and conditions (Part 9), and audit events (Part 5, 6.4)."""

from bridge.ua.events.source import EventSource, ua_event

__all__ = ["EventSource", "ua_event"]
