"""Samples of one point in their order of arrival, which need not be the order of time."""

import operator
from array import array
from dataclasses import dataclass, field
from itertools import accumulate, count

from bridge.history.sqlite.database import BadRecordError, pack, unpack
from bridge.history.store import Position, Quality, Value

Row = tuple[int, int, Value, Quality]  # it starts with a Position's fields, and sorts like one


@dataclass(slots=True)
class Chunk:
    arrival: int  # how many samples of the point came before
    times: "array[int]" = field(default_factory=lambda: array("q"))
    values: list[Value] = field(default_factory=list)
    qualities: list[Quality] = field(default_factory=list)

    @classmethod
    def unpacked(cls, point: str, packed: bytes) -> "Chunk":
        owner, arrival, steps, values, qualities = unpack(packed)
        if owner != point:  # a damaged index must not pass off another point's values
            raise BadRecordError
        return cls(arrival, array("q", accumulate(steps)), values, qualities)

    def columns(self, point: str) -> tuple[int, int, bytes]:
        """As in the table: earliest, latest, samples."""
        steps = list(map(operator.sub, self.times, [0, *self.times]))
        packed = pack(point, self.arrival, steps, self.values, self.qualities)
        return min(self.times), max(self.times), packed

    def without_first(self, dropped: int) -> "Chunk":
        rest = slice(dropped, None)
        return Chunk(
            self.arrival + dropped, self.times[rest], self.values[rest], self.qualities[rest]
        )

    def between(self, low: Position, high: Position) -> list[Row]:
        rows = zip(self.times, count(self.arrival), self.values, self.qualities, strict=False)
        return [row for row in rows if low < row[:2] < high]
