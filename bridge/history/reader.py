"""Queries for the event loop. They run on a thread of their own, beside the writer's."""

import asyncio
import logging
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from bridge.history.store import (
    Event,
    Page,
    Period,
    Query,
    Sample,
    Store,
    StoreError,
    to_microseconds,
    to_seconds,
)

log = logging.getLogger(__name__)

_Answer = TypeVar("_Answer")


class Reader:
    """Each query gives None if the store cannot answer, which is not the same as no records.

    It sees what the writer has stored: `Writer.flush` first brings that up to now.
    """

    def __init__(self, store: Store) -> None:
        self._store = store
        self._thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="history-query")

    async def samples(self, point: str, query: Query) -> Page[Sample] | None:
        return await self._ask(lambda: self._store.samples(point, query))

    async def before(self, point: str, time: float) -> list[Sample] | None:
        """The last sample strictly before this time, if there is one."""
        end = to_seconds(to_microseconds(time) - 1)
        page = await self.samples(point, Query(end=end, limit=1, newest_first=True))
        return page.items if page else None

    async def after(self, point: str, time: float) -> list[Sample] | None:
        """The first sample strictly after this time, if there is one."""
        start = to_seconds(to_microseconds(time) + 1)
        page = await self.samples(point, Query(start=start, limit=1))
        return page.items if page else None

    async def events(self, source: str, query: Query) -> Page[Event] | None:
        return await self._ask(lambda: self._store.events(source, query))

    async def periods(self, start: float, end: float) -> list[Period] | None:
        """When every change was recorded. The running period ends at the writer's last batch."""
        return await self._ask(lambda: self._store.periods(start, end))

    async def _ask(self, query: Callable[[], _Answer]) -> _Answer | None:
        try:
            return await asyncio.get_running_loop().run_in_executor(self._thread, query)
        except StoreError as error:
            log.debug("A history query failed: %s", error)  # the writer reports lasting faults
            return None
