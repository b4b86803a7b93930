"""What monitored items of values and of events share (Part 4, 5.13.1)."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import Any, ClassVar

from asyncua import ua

from bridge.ua.server import wire

DISABLED, SAMPLING, REPORTING = map(int, ua.MonitoringMode)

Outbox = dict["Item", None]  # the items that have something to report, in the order of their turns


class Batch:
    """The notifications of one message."""

    def __init__(self, count_left: int, room: int) -> None:
        self.count_left, self.room = count_left, room
        self.values: list[bytes] = []
        self.events: list[bytes] = []

    def fill(self, outbox: Outbox) -> None:
        emptied = []
        for item in outbox:
            if not item.move_into(self):
                break
            emptied.append(item)
        if len(emptied) == len(outbox):
            outbox.clear()
            return
        for item in emptied:
            del outbox[item]

    def add(self, notifications: list[bytes], notification: bytes) -> bool:
        """False if it does not fit. The first always does, or it would block its queue."""
        self.room -= len(notification)
        if not self.count_left or (self.room < 0 and (self.values or self.events)):
            return False
        self.count_left -= 1
        notifications.append(notification)
        return True

    def notifications(self) -> list[bytes]:
        data = []
        if self.values:
            body = wire.array(self.values) + wire.EMPTY_ARRAY
            data.append(wire.extension_object("DataChangeNotification", body))
        if self.events:
            data.append(wire.extension_object("EventNotificationList", wire.array(self.events)))
        return data


class Item(ABC):
    """It is made disabled. `configure` comes before any other mode."""

    __slots__ = (
        *("_discard_oldest", "_outbox", "_queue", "_stop"),
        *("deleted", "handle", "links", "mode", "queue_size"),
    )
    shortest_queue: ClassVar[int]
    longest_queue: ClassVar[int]

    def __init__(self, outbox: Outbox) -> None:
        self._outbox = outbox
        self._queue: list[Any] = []
        self._stop: Callable[[], None] | None = None
        self._discard_oldest = True
        self.handle = b""  # the client's, encoded
        self.mode = DISABLED
        self.deleted = False
        self.queue_size = self.shortest_queue
        self.links: set[Item] | None = None  # the items that this one triggers

    def configure(self, asked: ua.MonitoringParameters, timestamps: int, queue_size: int) -> bytes:
        """Gives the filter's result. If it raises Fault, nothing has changed."""
        result = self._apply(asked, timestamps)
        self.handle = wire.uint32(asked.ClientHandle)
        self._discard_oldest = bool(asked.DiscardOldest)
        self.queue_size = queue_size
        self._trim()
        return result

    def set_mode(self, mode: int) -> None:
        self.mode = mode
        if mode == DISABLED:
            stop, self._stop = self._stop, None
            self._queue.clear()
            if stop:
                stop()
        elif self._stop is None:
            self._start()
        if mode == REPORTING and self._queue:
            self._outbox[self] = None
        else:
            self._outbox.pop(self, None)

    @property
    def interval(self) -> float:
        return 0.0

    def resend(self) -> None:
        """Reports the present value again, if it has one."""
        return

    @abstractmethod
    def move_into(self, batch: Batch) -> bool:
        """True if the queue is empty now."""

    @abstractmethod
    def _apply(self, asked: ua.MonitoringParameters, timestamps: int) -> bytes:
        """Takes the filter and the sampling interval."""

    @abstractmethod
    def _start(self) -> None:
        """Begins to listen, and sets `_stop`."""

    @abstractmethod
    def _trim(self) -> None:
        """Brings the queue within its size, and marks the loss."""

    def _enqueue(self, entry: object) -> None:
        self._queue.append(entry)
        if len(self._queue) > self.queue_size:
            self._trim()
        if self.mode == REPORTING:
            self._outbox[self] = None
        if self.links:
            for linked in self.links:
                if linked._queue:
                    self._outbox[linked] = None
