"""What survives a power cut in a controller that stores only when asked."""

from collections.abc import Iterator
from contextlib import contextmanager

from bridge.maps.model import Point
from bridge.simulator.memory import Memory

_GAINS = ("ProportionalBand", "IntegralTime", "DerivativeTime")


class Eeprom:
    """A model without a store command keeps every write, and then this holds nothing."""

    def __init__(self, memory: Memory) -> None:
        self._memory = memory
        points = memory.points.values() if memory.blueprint.model.store else ()
        shown = {point.registers for point in points if not point.write_role}
        self._kept = {
            point: memory.words(point)
            for point in points
            if point.registers not in shown and not point.command and point.short_name != "AutoTune"
        }

    @property
    def is_behind(self) -> bool:
        return any(self._memory.words(point) != words for point, words in self._kept.items())

    def save(self) -> None:
        self._kept = {point: self._memory.words(point) for point in self._kept}

    def save_gains(self, channel: str) -> None:
        for point in self._kept:
            if (point.channel or "") == channel and point.name.endswith(_GAINS):
                self._kept[point] = self._memory.words(point)

    @contextmanager
    def saving(self, keyed: Point) -> Iterator[None]:
        """Saves a point that is keyed in, and whatever changes with it."""
        before = {point: self._memory.words(point) for point in self._kept}
        yield
        for point, words in before.items():
            if point.registers == keyed.registers or self._memory.words(point) != words:
                self._kept[point] = self._memory.words(point)

    def recall(self) -> None:
        for point, words in self._kept.items():
            self._memory.write(point.registers, words)
