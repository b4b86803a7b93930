"""Readings that never repeat, so that a benchmark has a change at every poll."""

from collections.abc import Collection

from bridge.maps.addresses import Span
from bridge.simulator.memory import Memory


class Restless:
    def __init__(self, memory: Memory, short_names: Collection[str]) -> None:
        self._held = memory.held
        self._points = [
            (point.name, point.registers.table, point.registers.start)
            for point in (memory.points.values() if short_names else ())
            if point.short_name in short_names
        ]
        self._last: dict[str, int] = {}

    def unsettle(self, span: Span, words: list[int]) -> None:
        """Moves a word by one count wherever it would repeat the last reading."""
        table, start, end = span
        for name, own_table, offset in self._points:
            if start <= offset < end and own_table is table and name not in self._held:
                word = words[offset - start]
                if word == self._last.get(name):
                    word += -1 if word else 1
                words[offset - start] = self._last[name] = word
