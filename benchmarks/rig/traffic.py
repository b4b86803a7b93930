"""What crossed a simulated bus, and the figures that follow from it alone."""

import statistics
from collections import defaultdict
from itertools import pairwise
from typing import NamedTuple

from bridge.protocols.messages import Request


class Exchange(NamedTuple):
    """Times are those of `time.monotonic`, which all processes share."""

    start: float
    wire_time: float  # both frames, the response wait and the silence; 0 if nobody answered
    request: Request | None
    reply: bytes


class Traffic(NamedTuple):
    exchanges: list[Exchange]
    broken_silences: int

    def share_of_limit(self) -> float:
        """The answered requests' wire time, over the time from the first request to the last."""
        *whole, last = self.exchanges
        return sum(each.wire_time for each in whole) / (last.start - whole[0].start)

    def idle_times(self) -> list[float]:
        """How long the line stood free after each answered request."""
        pairs = pairwise(self.exchanges)
        return [b.start - a.start - a.wire_time for a, b in pairs if a.wire_time]

    def requests(self) -> set[Request | None]:
        return {each.request for each in self.exchanges}

    def periods(self) -> dict[Request | None, list[float]]:
        """For each request, the times between its repeats."""
        starts = defaultdict(list)
        for each in self.exchanges:
            starts[each.request].append(each.start)
        return {request: [b - a for a, b in pairwise(at)] for request, at in starts.items()}

    def cycle_time(self) -> float:
        return statistics.median(each for periods in self.periods().values() for each in periods)
