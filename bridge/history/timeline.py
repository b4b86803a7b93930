"""What is stored, in the order of time and with its gaps marked.

A walk goes from `first` to `last`, both included, and so backward if `last` is the earlier one.
It gives short lists, and the event loop runs between them. All of it raises StoreError.
"""

import math
from collections.abc import AsyncIterator, Awaitable, Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import TypeVar

from bridge.history.reader import Reader
from bridge.history.store import (
    Event,
    Page,
    Period,
    Query,
    Sample,
    StoreError,
    to_microseconds,
    to_seconds,
)

T = TypeVar("T")

GAP = "gap"  # the quality of the sample that stands where recording stopped


class Timeline:
    """One point's samples."""

    def __init__(self, reader: Reader, point: str, running_at: float | None) -> None:
        """The period that holds `running_at` goes on, so no gap follows it."""
        self._reader, self._point = reader, point
        self._running_at = math.nan if running_at is None else shifted(running_at, 0)

    async def walk(self, first: float, last: float, batch: int) -> AsyncIterator[list[Sample]]:
        backward = last < first
        gaps = await self._gaps(min(first, last), max(first, last))
        if backward:
            gaps.reverse()
        fetch = partial(self._reader.samples, self._point)
        async for samples in _pages(fetch, first, last, batch):
            # A gap comes after the samples of its own instant.
            edge = samples[-1].time
            passed = [gap for gap in gaps if (gap.time >= edge if backward else gap.time < edge)]
            if passed:
                del gaps[: len(passed)]
                merged = passed + samples if backward else samples + passed
                samples = sorted(merged, key=lambda each: each.time, reverse=backward)
            yield samples
        if gaps:
            yield gaps

    async def at_or_before(self, time: float) -> Sample | None:
        """The one that held at that time."""
        return await self._first_of(time, -math.inf)

    async def at_or_after(self, time: float) -> Sample | None:
        return await self._first_of(time, math.inf)

    async def _first_of(self, first: float, last: float) -> Sample | None:
        async for samples in self.walk(first, last, batch=1):
            return samples[0]
        return None

    async def _gaps(self, start: float, end: float) -> list[Sample]:
        periods = _joined(_answered(await self._reader.periods(start, end)))
        stops = [
            p.end for p in periods if p.end <= end and not p.start <= self._running_at <= p.end
        ]
        if not stops:
            return []
        oldest = _answered(await self._reader.samples(self._point, Query(limit=1))).items
        began = oldest[0].time if oldest else math.inf
        return [Sample(self._point, stop, None, GAP) for stop in stops if stop >= began]


def walk_events(
    reader: Reader, source: str, first: float, last: float, batch: int
) -> AsyncIterator[list[Event]]:
    """Those of the source and of all below it."""
    return _pages(partial(reader.events, source), first, last, batch)


def shifted(time: float, microseconds: int) -> float:
    return to_seconds(to_microseconds(time) + microseconds)


async def _pages(
    fetch: Callable[[Query], Awaitable[Page[T] | None]], first: float, last: float, batch: int
) -> AsyncIterator[list[T]]:
    query = Query(min(first, last), max(first, last), batch, newest_first=last < first)
    while True:
        page = _answered(await fetch(query))
        if page.items:
            yield page.items
        if page.resume is None:
            return
        query = replace(query, resume=page.resume)


def _joined(periods: Iterable[Period]) -> list[Period]:
    """Periods overlap where the clock went back."""
    joined: list[Period] = []
    for period in periods:
        if joined and period.start <= joined[-1].end:
            joined[-1] = Period(joined[-1].start, max(joined[-1].end, period.end))
        else:
            joined.append(period)
    return joined


def _answered(answer: T | None) -> T:
    if answer is None:
        raise StoreError("The history store cannot be read.")
    return answer
