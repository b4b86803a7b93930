"""Takes records on the event loop, and stores them in batches on a thread of its own."""

import asyncio
import logging
import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Self

from bridge.history import retention
from bridge.history.backlog import MAX_SAMPLES, Backlog
from bridge.history.store import Event, Quality, Store, StoreError, Value

log = logging.getLogger(__name__)

PATIENCE = 2.0  # how long a caller waits for the disk
STALL = 15.0  # one step that takes this long is a fault, though nobody waits for it
CALM_ROUNDS = 3  # without a failure, before a fault ends: a nearly full disk comes and goes
LONGEST_PRUNING_PAUSE = 3600.0


class Writer:
    """Use it with `async with`, which also closes the store. No method raises for a store's fault.

    `keep` is in seconds; with 0, only audit events are stored and nothing is pruned. Otherwise
    audit events are pruned like all other records.
    `on_fault` gets the reason when a fault starts, and None when it ends.
    `on_gap` hears that a new period has begun, after lost samples or a jump of the clock.
    """

    def __init__(
        self,
        store: Store,
        keep: float,
        on_fault: Callable[[str | None], None] = lambda reason: None,
        *,
        interval: float = 1.0,
        on_gap: Callable[[], None] = lambda: None,
    ) -> None:
        self.fault: str | None = None
        self.covered_until: float | None = None  # where the running period ends in the store
        self._on_gap = on_gap
        self._store, self._keep, self._on_fault, self._interval = store, keep, on_fault, interval
        self._backlog = Backlog()
        self._thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="history")
        self._loop = asyncio.get_running_loop()
        self._wake = asyncio.Event()
        self._flushes: set[asyncio.Future[bool]] = set()
        self._closing = self._has_lost = False
        self._calm_rounds = 0
        self._last_write = self._next_pruning = -math.inf
        self._horizon: float | None = None

    async def __aenter__(self) -> Self:
        self._task = asyncio.create_task(self._run(), name="history writer")
        await self.flush()
        return self

    async def __aexit__(self, *_: object) -> None:
        self._closing = True
        self._wake.set()
        await asyncio.shield(self._task)

    def add(self, point: str, time: float, value: Value, quality: Quality) -> None:
        if self._keep:
            samples = self._backlog.samples
            samples.append((point, time, value, quality))
            if len(samples) > MAX_SAMPLES:
                self._backlog.shed()

    def add_event(self, event: Event) -> None:
        if self._keep:
            self._backlog.add_event(event, None)

    async def audit(self, event: Event) -> bool:
        """True once the event is on disk. After False it is still stored if the fault passes."""
        stored = self._loop.create_future()
        if self._backlog.add_event(event, stored) and await self._hurry(stored):
            return True
        self._report("an audit event could not be stored in time")
        return False

    async def flush(self) -> bool:
        """True once all that was added is on disk, where queries see it."""
        done = self._loop.create_future()
        self._flushes.add(done)
        try:
            return await self._hurry(done)
        finally:
            self._flushes.discard(done)

    async def _hurry(self, done: asyncio.Future[bool]) -> bool:
        if self._task.done():
            return False
        self._wake.set()
        try:
            async with asyncio.timeout(PATIENCE):
                return await done
        except TimeoutError:
            return False

    async def _run(self) -> None:
        next_round = self._loop.time()
        while not self._closing:
            with suppress(TimeoutError):
                async with asyncio.timeout_at(next_round):
                    await self._wake.wait()
            # With nothing to store, every second round still says that the server runs.
            heartbeat = self._loop.time() - self._last_write > 1.5 * self._interval
            waiting = self._backlog.samples or self._backlog.events
            if waiting or heartbeat or self.fault or self._wake.is_set():
                await self._write()
            if self._loop.time() >= next_round and not self._closing:
                next_round = self._loop.time() + self._interval
                await self._tidy()
                self._end_round()
        await self._write()
        if self._backlog.samples or self._backlog.events:
            unstored = len(self._backlog.samples), len(self._backlog.events)
            log.error("Stopped with %d samples and %d events not stored", *unstored)
        await self._attempt(self._store.close)
        self._thread.shutdown(wait=False)

    async def _write(self) -> None:
        self._wake.clear()
        self._last_write = self._loop.time()
        flushes = list(self._flushes)
        stored = None
        while stored is None:
            stored = await self._write_batch()
        for done in flushes:
            _answer(done, stored)

    async def _write_batch(self) -> bool | None:
        """Whether the backlog was stored, or None if more batches must follow."""
        batch = self._backlog.take()
        is_last = batch.covered is not None and not self._backlog.events
        events = [each.event for each in batch.events]
        covered = batch.covered if self._keep else None
        if await self._attempt(lambda: self._store.append(batch.samples, events, covered)):
            for each in batch.events:
                _answer(each.stored, True)
            if covered:
                if self.covered_until not in (None, covered.start):
                    self._loop.call_soon(self._on_gap)
                self.covered_until = covered.end
            return True if is_last else None
        self._backlog.put_back(batch)
        for each in self._backlog.events:
            _answer(each.stored, False)
        return False

    async def _tidy(self) -> None:
        """Also during a fault: pruning may be what makes room."""
        due = self._keep and self._loop.time() >= self._next_pruning
        current = self._backlog.uncovered()
        pause = min(self._keep / 20, LONGEST_PRUNING_PAUSE)

        def step() -> None:
            if due and self._horizon is None:
                periods = [*self._store.periods(-math.inf, current.end), current]
                self._horizon = retention.horizon(periods, current.end, self._keep)
            if not self._store.tidy(self._horizon):
                self._horizon = None

        if await self._attempt(step) and due and self._horizon is None:
            self._next_pruning = self._loop.time() + pause

    async def _attempt(self, work: Callable[[], None]) -> bool:
        stalled = f"the history store has not answered for {STALL:g} s"
        watchdog = self._loop.call_later(STALL, self._report, stalled)
        try:
            await self._loop.run_in_executor(self._thread, work)
        except StoreError as error:
            self._report(str(error))
        except Exception as error:  # a bug here must not stop the plant either
            if not self.fault:
                log.exception("The history store failed")
            self._report(f"the history store failed: {error!r}")
        else:
            return True
        finally:
            watchdog.cancel()
        return False

    def _end_round(self) -> None:
        if self._backlog.overflowed:
            self._backlog.overflowed, self._has_lost = False, True
            self._report("records came faster than they could be stored, and some were lost")
        self._calm_rounds += 1
        if self.fault and self._calm_rounds > CALM_ROUNDS:
            gap = "; records that did not fit in memory are lost" if self._has_lost else ""
            log.warning("History is being recorded again%s", gap)
            self._has_lost = False
            self._announce(None)

    def _report(self, reason: str) -> None:
        self._calm_rounds = 0
        if not self.fault:
            log.error("History is not being recorded: %s", reason)
            self._announce(reason)

    def _announce(self, fault: str | None) -> None:
        self.fault = fault
        self._loop.call_soon(self._on_fault, fault)  # its errors are then not ours


def _answer(future: asyncio.Future[bool] | None, stored: bool) -> None:
    if future and not future.done():
        future.set_result(stored)
