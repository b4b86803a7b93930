"""Alarm conditions and their acknowledgement."""

from bridge.alarms.alarms import Alarms
from bridge.alarms.condition import Cause, Condition, Kind, State
from bridge.alarms.responses import Response, ResponseKind, Verdict

__all__ = ["Alarms", "Cause", "Condition", "Kind", "Response", "ResponseKind", "State", "Verdict"]
