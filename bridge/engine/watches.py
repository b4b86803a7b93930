"""Which of a unit's points clients monitor, and how often."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from bridge.engine.register_tag import RegisterTag


class Watches:
    def __init__(self, wake: Callable[[], None]) -> None:
        self._intervals: dict[RegisterTag, list[float]] = {}
        self._wake = wake
        self.changed = False

    def __len__(self) -> int:
        return len(self._intervals)

    def add(self, tag: RegisterTag, interval: float) -> None:
        self._intervals.setdefault(tag, []).append(interval)
        self.changed = True
        self._wake()

    def remove(self, tag: RegisterTag, interval: float) -> None:
        self._intervals[tag].remove(interval)
        if not self._intervals[tag]:
            del self._intervals[tag]
        self.changed = True
        self._wake()

    def by_interval(self, live_interval: float) -> dict[float, list[RegisterTag]]:
        """Leaves out what the live poll reads often enough."""
        self.changed = False
        groups: dict[float, list[RegisterTag]] = {}
        for tag, intervals in self._intervals.items():
            interval = min(intervals)
            if tag.point.readable and not (tag.point.live and interval >= live_interval):
                groups.setdefault(_rounded(interval), []).append(tag)
        return groups


def _rounded(interval: float) -> float:
    """Down to two digits, so that near intervals share their requests."""
    if interval < 0.001:
        return 0.0
    step = 10.0 ** (math.floor(math.log10(interval)) - 1)
    return round(math.floor(interval / step + 1e-9) * step, 6)
