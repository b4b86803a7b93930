"""Alarms as Autonics controllers set them up."""

import re
from collections.abc import Iterator
from enum import IntEnum

from bridge.simulator.memory import Memory

_LATCHING = (1, 3, 5)  # codes of Alarm{n}Option
_STANDBY = (2, 3, 4, 5)


class Mode(IntEnum):
    DEVIATION_HIGH = 1
    DEVIATION_LOW = 2
    OUTSIDE_BAND = 3
    INSIDE_BAND = 4
    ABSOLUTE_HIGH = 5
    ABSOLUTE_LOW = 6
    SENSOR_BREAK = 8
    HEATER_BREAK = 9


class Alarm:
    """One channel's part in an alarm. `raised_by` is shared by all the channels that it watches."""

    def __init__(self, name: str, prefix: str, raised_by: set[str]) -> None:
        self._name = name
        self._prefix = prefix
        self._raised_by = raised_by
        self._setup: tuple[int, int] | None = None
        self._restart()

    def _restart(self) -> None:
        self._active = False
        self._tripped = False
        self._armed = False  # a standby alarm waits until the value has once been in order
        self._waited = 0.0

    def load(self, memory: Memory) -> None:
        def setting(name: str) -> float:
            # A unit's own alarms keep their thresholds with each channel.
            channels_own = self._prefix + self._name + name
            return memory.number(channels_own, memory.number(self._name + name))

        self._mode, option = int(setting("Mode")), int(setting("Option"))
        if self._setup != (self._mode, option):
            self._setup = (self._mode, option)
            self._restart()
        self._latches = option in _LATCHING
        self._armed |= option not in _STANDBY
        self._low, self._high = setting("Low"), setting("High")
        self._hysteresis = setting("Hysteresis")
        self._delays = (setting("OffDelay"), setting("OnDelay"))
        self._write = memory.writer(self._name)
        self._show(self._active)

    def retire(self) -> None:
        self._show(False)

    def _show(self, active: bool) -> None:
        (self._raised_by.add if active else self._raised_by.discard)(self._prefix)
        self._write(bool(self._raised_by))

    def step(self, seconds: float, value: float | None, setpoint: float, broken: bool) -> None:
        """`value` is None while the sensor has failed; `broken` tells of the heater."""
        if self._mode == Mode.SENSOR_BREAK:
            self._tripped = value is None
        elif self._mode == Mode.HEATER_BREAK:
            self._tripped = broken
        elif value is not None:
            excess = self._excess(value, setpoint)
            self._tripped = excess > -self._hysteresis if self._tripped else excess >= 0
        if not self._tripped:
            self._armed = True
        wanted = (self._tripped and self._armed) or (self._active and self._latches)
        if wanted == self._active:
            self._waited = 0.0
            return
        self._waited += seconds
        if self._waited >= self._delays[wanted]:
            self._active, self._waited = wanted, 0.0
            self._show(wanted)

    def _excess(self, value: float, setpoint: float) -> float:
        """How far the value is into the alarm's region."""
        above, below = value - setpoint - self._high, setpoint - value - self._low
        match self._mode:
            case Mode.DEVIATION_HIGH:
                return above
            case Mode.DEVIATION_LOW:
                return below
            case Mode.OUTSIDE_BAND:
                return max(above, below)
            case Mode.INSIDE_BAND:
                return -max(above, below)
            case Mode.ABSOLUTE_HIGH:
                return value - self._high
            case Mode.ABSOLUTE_LOW:
                return self._low - value
        return float("-inf")


def alarm_names(memory: Memory, prefix: str) -> Iterator[str]:
    """The alarms that watch a channel: its own, and the device's that are aimed at it."""
    channel = prefix.rstrip(".")
    for owner in dict.fromkeys((prefix, "")):
        number = 1
        while f"{(name := f'{owner}Alarm{number}')}Mode" in memory.points:
            watched = re.findall(r"CH\d+", memory.text_of(f"{name}Channel")) or ["CH1"]
            if owner == prefix or channel in watched:
                yield name
            number += 1
