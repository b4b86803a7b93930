"""A monitored item on a value or another attribute."""

from asyncua import ua

from bridge.roles import User
from bridge.ua.nodes import Node
from bridge.ua.server import wire
from bridge.ua.server.address_space import AddressSpace
from bridge.ua.server.attributes import check_encoding, read_attribute, variable_of
from bridge.ua.server.change_filter import ANY_CHANGE, change_filter
from bridge.ua.server.items import DISABLED, REPORTING, Batch, Item, Outbox
from bridge.ua.server.samples import Sample, narrowed, parse_range
from bridge.ua.server.sampling import Sampler

_SPAN_INTERVAL = 60.0  # a range changes only with the input type or the unit


class ValueItem(Item):
    __slots__ = (
        *("_constant", "_indexes", "_interval", "_is_repeat", "_last"),
        *("_sampler", "_space", "_timestamps", "_variable", "span"),
    )
    shortest_queue, longest_queue = 1, 1_000

    def __init__(
        self,
        outbox: Outbox,
        space: AddressSpace,
        sampler: Sampler,
        node: Node,
        asked: ua.ReadValueId,
        user: User,
    ) -> None:
        super().__init__(outbox)
        self._space, self._sampler = space, sampler
        self._variable = variable_of(node, asked.AttributeId)
        self._constant = None if self._variable else read_attribute(node, asked.AttributeId, user)
        check_encoding(space, node, asked)
        self._indexes = parse_range(asked.IndexRange)
        self._is_repeat, self.span = ANY_CHANGE
        self._interval = 0.0
        self._timestamps = 0
        self._last: Sample | None = None

    @property
    def interval(self) -> float:
        return self._interval

    def resend(self) -> None:
        if self.mode == REPORTING and not self._queue:
            self._report_present()

    def move_into(self, batch: Batch) -> bool:
        queue = self._queue
        for moved, sample in enumerate(queue):
            if not batch.add(batch.values, self.handle + sample.encode(self._timestamps)):
                del queue[:moved]
                return False
        queue.clear()
        return True

    def _apply(self, asked: ua.MonitoringParameters, timestamps: int) -> bytes:
        watched = self._interval, self.span
        self._is_repeat, self.span = change_filter(asked.Filter, self._variable, self._space)
        shortest = self._variable.minimum_interval if self._variable else 0.0
        self._interval = max(asked.SamplingInterval / 1000, shortest)
        self._timestamps = timestamps
        if self.mode != DISABLED:
            if watched != (self._interval, self.span):
                self._listen()
            self._offer(self._present())  # the old filter or watch may have held it back
        return wire.NULL_OBJECT

    def _start(self) -> None:
        self._listen()
        self._report_present()

    def _listen(self) -> None:
        """The new watch starts before the old one stops, so that polling has no gap."""
        if self._variable is None:
            self._stop = lambda: None
            return
        stop_old = self._stop
        self._stop = stop_value = self._sampler.listen(self._variable, self._interval, self._offer)
        if stop_old:
            stop_old()
        if self.span:
            stop_span = self._sampler.listen(self.span, _SPAN_INTERVAL, lambda _: None)

            def stop_both() -> None:
                stop_value()
                stop_span()

            self._stop = stop_both

    def _present(self) -> Sample:
        data = self._variable.read() if self._variable else self._constant
        assert data is not None
        return Sample(data)

    def _report_present(self) -> None:
        self._queue.clear()  # a source may have called back from within `watch`
        self._last = None
        self._offer(self._present())

    def _offer(self, sample: Sample) -> None:
        if self._indexes is not None:
            sample = Sample(narrowed(sample.data, self._indexes))
        last = self._last
        if last is None or last.status != sample.status or not self._is_repeat(last, sample):
            self._last = sample
            self._enqueue(sample)

    def _trim(self) -> None:
        queue = self._queue
        excess = len(queue) - self.queue_size
        if excess <= 0:
            return
        if self._discard_oldest:
            del queue[:excess]
        else:
            del queue[-1 - excess : -1]  # the newest value always stays
        if self.queue_size > 1:
            beside_the_gap = 0 if self._discard_oldest else -1
            queue[beside_the_gap] = queue[beside_the_gap].after_overflow()
