"""The time domain of a read of raw values or events, and its pages (Part 11, 6.5.2 and 6.5.3)."""

import math
import time
from collections.abc import AsyncGenerator
from contextlib import aclosing
from typing import NamedTuple, Protocol, Self, TypeVar

from asyncua import ua

from bridge.history.timeline import shifted
from bridge.ua.history.values import seconds
from bridge.ua.nodes import HistoryRequest


class Timed(Protocol):
    @property
    def time(self) -> float: ...


T = TypeVar("T", bound=Timed)


class Domain(NamedTuple):
    """What is left to read. It is also the `resume` of a page."""

    first: float  # included
    end: float  # excluded, unless the client asked for one instant; infinite if it gave none
    backward: bool
    instant: bool
    wanted: float  # the most that all remaining pages may hold
    served: int = 0  # by earlier pages, of the records at `first`

    @classmethod
    def of(cls, request: HistoryRequest) -> Self:
        if isinstance(request.resume, cls):
            return request.resume
        start, end = seconds(request.details.StartTime), seconds(request.details.EndTime)
        count = request.details.NumValuesPerNode or math.inf
        if start is not None and end is not None:
            return cls(start, end, end < start, start == end, math.inf)
        if start is not None:
            return cls(start, math.inf, False, False, count)
        # The standard wants a time, but asyncua's client asks for the latest values with none.
        return cls(time.time() if end is None else end, -math.inf, True, False, count)

    @property
    def step(self) -> int:
        return -1 if self.backward else 1

    @property
    def last(self) -> float:
        """The last time that is included."""
        return self.end if self.instant else shifted(self.end, -self.step)


async def take_page(
    records: AsyncGenerator[T, None], domain: Domain, limit: int
) -> tuple[list[T], Domain | None]:
    """`records` starts at `domain.first`, or with a bound before that."""
    page: list[T] = []
    to_skip = domain.served
    async with aclosing(records):
        async for record in records:
            if to_skip and record.time == domain.first:
                to_skip -= 1
            elif len(page) == limit:
                return page, _after(page, domain)
            else:
                page.append(record)
                if len(page) == domain.wanted:
                    break
    return page, None


def page_status(page: list[T], request: HistoryRequest) -> int:
    found = page or request.resume is not None
    return ua.StatusCodes.Good if found else ua.StatusCodes.GoodNoData


def _after(page: list[T], domain: Domain) -> Domain:
    reached = (min if domain.backward else max)(page[-1].time, domain.first)
    served = sum(record.time == reached for record in page)
    if reached == domain.first:
        served += domain.served
    return domain._replace(first=reached, served=served, wanted=domain.wanted - len(page))
