"""Everything in a controller that changes with time. It catches up when someone looks."""

import asyncio
import time
from collections import defaultdict

from bridge.simulator.memory import Memory
from bridge.simulator.zone import Zone

_SAMPLING = 0.05  # seconds


def now() -> float:
    try:
        return asyncio.get_running_loop().time()
    except RuntimeError:
        return time.monotonic()


class Process:
    def __init__(self, memory: Memory, speed: float) -> None:
        prefixes = ("", *(f"{channel}." for channel in memory.blueprint.model.channels))
        self._raised_by: defaultdict[str, set[str]] = defaultdict(set)
        self.zones = {
            prefix.rstrip("."): Zone(memory, prefix, self._raised_by)
            for prefix in prefixes
            if f"{prefix}ProcessValue" in memory.points
        }
        self.frozen = False
        self._speed = speed
        self._time: float | None = None
        self._stale = set(self.zones)

    def settings_changed(self, channel: str | None = None) -> None:
        self._stale.update([channel] if channel in self.zones else self.zones)

    def restart(self) -> None:
        self._raised_by.clear()
        for zone in self.zones.values():
            zone.restart()
        self.settings_changed()

    def advance(self, powered: bool) -> list[str]:
        """Returns the channels whose auto-tuning has just ended."""
        moment = now()
        if self._time is None or moment < self._time or self.frozen:
            self._time = moment
        if self.frozen:
            return []
        while self._stale and powered:
            self.zones[self._stale.pop()].load()
        seconds = (moment - self._time) * self._speed
        if seconds < _SAMPLING:
            return []
        self._time = moment
        if powered:
            return [channel for channel, zone in self.zones.items() if zone.run(seconds)]
        for zone in self.zones.values():
            zone.run_unpowered(seconds)
        return []
