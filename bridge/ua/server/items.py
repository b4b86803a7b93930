"""What monitored items of values and of events share (Part 4, 5.13.1)."""

from abc import ABC, abstractmethod
from itertools import islice
from typing import Any, ClassVar

from asyncua import ua

from bridge.ua.server import wire

DISABLED, SAMPLING, REPORTING = map(int, ua.MonitoringMode)

Outbox = dict["Item", None]  # the items that have something to report, in the order of their turns


def take_notifications(outbox: Outbox, count: int, room: int) -> list[bytes]:
    """The NotificationData of one message: as many notifications as fit, and at least one."""
    values: list[bytes] = []
    events: list[bytes] = []
    _take(outbox, count, room, values, events)
    data = []
    if values:
        body = wire.array(values) + wire.EMPTY_ARRAY
        data.append(wire.extension_object("DataChangeNotification", body))
    if events:
        data.append(wire.extension_object("EventNotificationList", wire.array(events)))
    return data


def _take(outbox: Outbox, count: int, room: int, values: list[bytes], events: list[bytes]) -> None:
    for turn, item in enumerate(outbox):
        queue = item.queue
        notifications = events if item.of_events else values
        for taken, entry in enumerate(queue):
            notification = item.encode(entry)
            room -= len(notification)
            if not count or (room < 0 and (values or events)):
                del queue[:taken]
                for emptied in list(islice(outbox, turn)):
                    del outbox[emptied]
                return
            notifications.append(notification)
            count -= 1
        queue.clear()
    outbox.clear()


class Item(ABC):
    """It is made disabled. `configure` comes before any other mode."""

    __slots__ = (
        *("_discard_oldest", "_outbox"),
        *("deleted", "handle", "links", "mode", "queue", "queue_size"),
    )
    of_events: ClassVar[bool]
    shortest_queue: ClassVar[int]
    longest_queue: ClassVar[int]

    def __init__(self, outbox: Outbox) -> None:
        self._outbox = outbox
        self.queue: list[Any] = []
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
        before, self.mode = self.mode, mode
        if mode == DISABLED:
            self.queue.clear()
            if before != DISABLED:
                self._stop()
        elif before == DISABLED:
            self._start()
        if mode == REPORTING and self.queue:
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
    def encode(self, entry: Any) -> bytes:
        """The notification for an entry of the queue."""

    @abstractmethod
    def _apply(self, asked: ua.MonitoringParameters, timestamps: int) -> bytes:
        """Takes the filter and the sampling interval."""

    @abstractmethod
    def _start(self) -> None:
        """Begins to listen."""

    @abstractmethod
    def _stop(self) -> None: ...

    @abstractmethod
    def _trim(self) -> None:
        """Brings the queue within its size, and marks the loss."""

    def _enqueue(self, entry: object) -> None:
        queue = self.queue
        queue.append(entry)
        if len(queue) > self.queue_size:
            self._trim()
        if self.mode == REPORTING:
            self._outbox[self] = None
        if self.links:
            for linked in self.links:
                if linked.queue:
                    self._outbox[linked] = None
