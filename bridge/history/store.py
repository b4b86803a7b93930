"""What a history store keeps and answers. Times are Unix seconds, kept to microseconds."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, Protocol, TypeVar

from bridge.errors import BridgeError

Value = float | int | bool | str | None
Quality = str | int
Item = TypeVar("Item")

END_OF_TIME = 2.0**38  # after the year 9999, and small enough for 64 bits of microseconds


class StoreError(BridgeError):
    """The store cannot do it now. The message gives the cause and the remedy."""


class Sample(NamedTuple):
    point: str
    time: float
    value: Value
    quality: Quality


SampleFields = tuple[str, float, Value, Quality]  # a Sample, at a fifth of the cost


@dataclass(frozen=True, slots=True)
class Event:
    id: bytes
    time: float
    kind: str
    source: str  # dotted, such as "Oven.CH1"
    fields: Mapping[str, Any] = field(default_factory=dict)  # what JSON can hold


class Period(NamedTuple):
    """A time during which every change was recorded. What lies between two is a gap."""

    start: float
    end: float


class Position(NamedTuple):
    """A record's place in the order of time. Records of one instant keep their order of arrival."""

    microseconds: int
    arrival: int


@dataclass(frozen=True, slots=True)
class Query:
    """Both ends are included, and `start` is the earlier one in either direction."""

    start: float = -math.inf
    end: float = math.inf
    limit: int = 1000
    newest_first: bool = False
    resume: Position | None = None  # from the previous page

    def __post_init__(self) -> None:
        if self.limit < 1 or math.isnan(self.start) or math.isnan(self.end):
            raise ValueError(f"a query needs a limit of at least 1, and times: {self}")

    def window(self) -> tuple[Position, Position]:
        """The records wanted lie strictly between these two."""
        low = Position(to_microseconds(self.start), -1)
        high = Position(to_microseconds(self.end) + 1, -1)
        if self.resume is None:
            return low, high
        return (low, min(high, self.resume)) if self.newest_first else (max(low, self.resume), high)


@dataclass(frozen=True, slots=True)
class Page(Generic[Item]):
    items: list[Item]
    resume: Position | None = None  # None on the last page


class Store(Protocol):
    """Every method blocks, and raises StoreError.

    One thread calls `append`, `tidy` and `close`. Another may query at the same time.
    """

    def append(
        self, samples: Sequence[SampleFields], events: Sequence[Event], covered: Period | None
    ) -> None:
        """Stores all of it durably, or none. Opens the store first if need be.

        `covered` extends the period that ends where it starts, or else begins a new one.
        """

    def tidy(self, horizon: float | None) -> bool:
        """Does a short step of upkeep, and of pruning if there is a horizon.

        Each point keeps its last sample before the horizon. Returns whether pruning has more to do.
        """

    def samples(self, point: str, query: Query) -> Page[Sample]: ...

    def events(self, source: str, query: Query) -> Page[Event]:
        """Those of the source and of all below it: "Oven" has "Oven.CH1", and "" has all."""

    def periods(self, start: float, end: float) -> list[Period]:
        """Those that touch this time, by their start. They overlap where the clock went back."""

    def close(self) -> None: ...


def to_microseconds(time: float) -> int:
    return round(min(max(time, -END_OF_TIME), END_OF_TIME) * 1e6)


def to_seconds(microseconds: int) -> float:
    return microseconds / 1e6
