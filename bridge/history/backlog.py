"""What waits to be stored. It is bounded, and knows for which time it is complete."""

import asyncio
import json
import logging
import time
from dataclasses import dataclass, replace
from typing import NamedTuple

from bridge.history.store import END_OF_TIME, Event, Period, SampleFields

log = logging.getLogger(__name__)

MAX_SAMPLES = 100_000
MAX_EVENT_BYTES = 16 * 2**20
BATCH_SAMPLES, BATCH_EVENTS = 10_000, 1000
CLOCK_JUMP = 2.0
_EVENT_OVERHEAD = 1000


class WaitingEvent(NamedTuple):
    event: Event
    size: int
    stored: asyncio.Future[bool] | None


class _Moment(NamedTuple):
    wall: float
    steady: float

    @classmethod
    def now(cls) -> "_Moment":
        return cls(time.time(), asyncio.get_running_loop().time())


@dataclass(frozen=True)
class Batch:
    samples: list[SampleFields]
    events: list[WaitingEvent]
    covered: Period | None  # only in the batch that empties the backlog
    since: _Moment
    until: _Moment


class Backlog:
    def __init__(self) -> None:
        self.samples: list[SampleFields] = []
        self.events: list[WaitingEvent] = []
        self.overflowed = False
        self._event_bytes = 0
        self._since = _Moment.now()

    def add_event(self, event: Event, stored: asyncio.Future[bool] | None) -> bool:
        try:
            text = json.dumps(event.fields, default=str)
            size = len(text) + len(f"{event.kind}{event.source}".encode()) + _EVENT_OVERHEAD
            if not abs(event.time) < END_OF_TIME:
                raise ValueError(f"its time is {event.time}")
        except (ValueError, TypeError, RecursionError) as error:
            # Refused here, or it would spoil every batch that it is in.
            log.error("An event of kind %a cannot be stored: %s", event.kind, error)
            return False
        if self._event_bytes + size > MAX_EVENT_BYTES:
            self.overflowed = True
            return False
        self._event_bytes += size
        self.events.append(WaitingEvent(replace(event, fields=json.loads(text)), size, stored))
        return True

    def shed(self) -> None:
        """Gives up on the past, which becomes a gap. Each point's latest sample still holds."""
        latest = {sample[0]: sample for sample in self.samples}
        self.samples = list(latest.values())[-MAX_SAMPLES // 2 :]
        self._since = _Moment.now()
        self.overflowed = True

    def uncovered(self) -> Period:
        """The time that the next batch will cover. It starts anew if the clock has jumped."""
        return self._period(_Moment.now())

    def take(self) -> Batch:
        samples, self.samples = self.samples[:BATCH_SAMPLES], self.samples[BATCH_SAMPLES:]
        events, self.events = self.events[:BATCH_EVENTS], self.events[BATCH_EVENTS:]
        self._event_bytes -= sum(each.size for each in events)
        since, covered = self._since, None
        if not self.samples:
            now = _Moment.now()
            covered, self._since = self._period(now), now
        return Batch(samples, events, covered, since, self._since)

    def put_back(self, batch: Batch) -> None:
        self.samples[:0] = batch.samples
        self.events[:0] = batch.events
        self._event_bytes += sum(each.size for each in batch.events)
        if self._since is batch.until:  # nothing was shed meanwhile
            self._since = batch.since

    def _period(self, now: _Moment) -> Period:
        elapsed = now.wall - self._since.wall
        jumped = elapsed < 0 or abs(elapsed - (now.steady - self._since.steady)) > CLOCK_JUMP
        return Period(now.wall if jumped else self._since.wall, now.wall)
