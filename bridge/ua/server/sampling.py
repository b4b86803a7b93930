"""One watch for each variable and interval, shared by all the items that monitor it."""

import asyncio
import logging
from collections.abc import Callable
from functools import partial

from asyncua import ua

from bridge.ua.nodes import Variable
from bridge.ua.server.samples import Sample

log = logging.getLogger(__name__)

Listener = Callable[[Sample], None]


class _Feed:
    __slots__ = ("_due", "_held", "_interval", "_loop", "_timer", "listeners", "stop_watch")

    stop_watch: Callable[[], None]

    def __init__(self, interval: float) -> None:
        self.listeners: dict[object, Listener] = {}
        self._interval, self._loop = interval, asyncio.get_running_loop()
        self._due = 0.0
        self._held: ua.DataValue | None = None
        self._timer: asyncio.TimerHandle | None = None

    def changed(self, data: ua.DataValue) -> None:
        """Passes on one value an interval. One that comes early waits, and the latest wins."""
        if self._timer is None:
            now = self._loop.time()
            # Polls jitter, so half an interval early is on time. The mean rate still holds.
            if now >= self._due - self._interval / 2:
                self._deliver(data, now)
                return
            self._timer = self._loop.call_at(self._due, self._release)
        self._held = data

    def close(self) -> None:
        try:
            self.stop_watch()
        except Exception:
            log.exception("A watch could not be stopped")
        if self._timer:
            self._timer.cancel()

    def _release(self) -> None:
        data, self._held, self._timer = self._held, None, None
        assert data is not None
        self._deliver(data, self._due)

    def _deliver(self, data: ua.DataValue, now: float) -> None:
        self._due = max(self._due, now) + self._interval
        sample = Sample(data)
        for listener in self.listeners.values():
            listener(sample)


class Sampler:
    def __init__(self) -> None:
        self._feeds: dict[tuple[ua.NodeId, float], _Feed] = {}

    def listen(self, variable: Variable, interval: float, listener: Listener) -> Callable[[], None]:
        """Gives the call that ends it, to be made once."""
        key = (variable.node_id, interval)
        feed = self._feeds.get(key)
        if feed is None:
            feed = _Feed(interval)
            feed.stop_watch = variable.watch(interval, feed.changed)
            self._feeds[key] = feed
        ticket = object()
        feed.listeners[ticket] = listener
        return partial(self._leave, key, ticket)

    def _leave(self, key: tuple[ua.NodeId, float], ticket: object) -> None:
        listeners = self._feeds[key].listeners
        del listeners[ticket]
        if not listeners:
            self._feeds.pop(key).close()
