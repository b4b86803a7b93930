"""The aggregates of one interval (Part 13, 5.4.3). Times are whole microseconds.

Average, Minimum and Maximum look at the samples inside the interval alone. The other three also
take in the value that held when it began, which suits values that are recorded on change.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable
from enum import Enum, auto
from functools import partial
from typing import NamedTuple

from asyncua import ua

from bridge.ua.nodes import node_id

_S = ua.StatusCodes
_HAS_BITS = 0x400  # the info type DataValue, without which the others mean nothing
RAW, CALCULATED, INTERPOLATED, PARTIAL, MULTIPLE_VALUES = 0, 0x1, 0x2, 0x4, 0x10
_DIGITS = 9  # more than any controller has, so that the mean of 23.4 and 23.4 is 23.4


class Grade(Enum):
    GOOD = auto()
    UNCERTAIN = auto()
    BAD = auto()
    GAP = auto()  # nothing was recorded from here on


class Entry(NamedTuple):
    time: int
    value: float  # means nothing unless it is good or uncertain
    grade: Grade


class Rules(NamedTuple):
    """An AggregateConfiguration, with the server's defaults."""

    uncertain_is_bad: bool = True
    percent_bad: int = 100
    percent_good: int = 100

    def usable(self, grade: Grade) -> bool:
        return grade is Grade.GOOD or (grade is Grade.UNCERTAIN and not self.uncertain_is_bad)

    def status(self, good: int, whole: int) -> int:
        if 100 * good >= self.percent_good * whole:
            return _S.Good
        is_bad = 100 * (whole - good) >= self.percent_bad * whole
        return _S.Bad if is_bad else _S.UncertainDataSubNormal


class Interval(NamedTuple):
    early: int
    late: int
    stamp: int  # its start as the client sees it: `late` in a backward read
    now: int  # where the data ends
    short: bool = False  # than the processing interval


class Outcome(NamedTuple):
    value: float | None
    status: int


NO_DATA = Outcome(None, _S.BadNoData)


def _outcome(value: float, status: int, bits: int) -> Outcome:
    if status == _S.Bad:
        return Outcome(None, status)
    return Outcome(value, status | _HAS_BITS | bits if bits else status)


class Aggregate(ABC):
    """Takes the interval's entries in the order of time. `held` is the last one before them."""

    keeps_type = False  # or else its result is a Double

    def __init__(self, interval: Interval, held: Entry | None, rules: Rules) -> None:
        self._interval, self._held, self._rules = interval, held, rules
        self._first_time: int | None = None

    def add(self, entry: Entry) -> None:
        if self._first_time is None:
            self._first_time = entry.time
        self._add(entry)

    @abstractmethod
    def _add(self, entry: Entry) -> None: ...

    @abstractmethod
    def result(self) -> Outcome: ...

    @property
    def _held_counts(self) -> bool:
        """False if an entry at the very start replaces what held before."""
        return self._first_time != self._interval.early

    @property
    def _opens_in_gap(self) -> bool:
        return self._held is not None and self._held.grade is Grade.GAP and self._held_counts

    @property
    def _partial(self) -> int:
        interval, before_data = self._interval, self._held is None and self._held_counts
        return PARTIAL if interval.short or before_data or interval.late > interval.now else 0


class _Average(Aggregate):
    _sum = 0.0
    _good = _count = 0

    def _add(self, entry: Entry) -> None:
        self._count += 1
        if self._rules.usable(entry.grade):
            self._good += 1
            self._sum += entry.value

    def result(self) -> Outcome:
        if not self._good:
            return NO_DATA
        status = self._rules.status(self._good, self._count + self._opens_in_gap)
        return _outcome(round(self._sum / self._good, _DIGITS), status, CALCULATED)


class _Record:
    """The lowest entry so far, or with a sign of -1 the highest."""

    def __init__(self, sign: int) -> None:
        self.sign = sign
        self.entries: list[Entry] = []  # the first and the last that reach it

    def offer(self, entry: Entry) -> None:
        if not self.entries or self.beaten_by(entry):
            self.entries = [entry]
        elif entry.value == self.entries[0].value:
            self.entries[1:] = [entry]

    def beaten_by(self, entry: Entry) -> bool:
        return self.sign * entry.value < self.sign * self.entries[0].value

    def is_at(self, time: int) -> bool:
        return any(entry.time == time for entry in self.entries)

    @property
    def multiple(self) -> int:
        return MULTIPLE_VALUES if len(self.entries) > 1 else 0


class _Extreme(Aggregate):
    keeps_type = True
    _saw_bad = False

    def __init__(self, sign: int, interval: Interval, held: Entry | None, rules: Rules) -> None:
        super().__init__(interval, held, rules)
        self._good, self._uncertain = _Record(sign), _Record(sign)

    def _add(self, entry: Entry) -> None:
        if entry.grade is Grade.GOOD:
            self._good.offer(entry)
        elif self._rules.usable(entry.grade):
            self._uncertain.offer(entry)
        else:
            self._saw_bad = True

    def result(self) -> Outcome:
        good = self._good
        if not good.entries:
            return NO_DATA
        beaten = any(map(good.beaten_by, self._uncertain.entries))
        doubtful = self._saw_bad or self._opens_in_gap or beaten
        origin = RAW if good.is_at(self._interval.stamp) and not doubtful else CALCULATED
        status = _S.UncertainDataSubNormal if doubtful else _S.Good
        return _outcome(good.entries[0].value, status, origin | self._partial | good.multiple)


class _Stepped(Aggregate):
    """Each value holds until the next. The status goes by time, not by count."""

    def __init__(self, interval: Interval, held: Entry | None, rules: Rules) -> None:
        super().__init__(interval, held, rules)
        self._current, self._since = held, interval.early
        self._area, self._good_time = 0.0, 0

    def _add(self, entry: Entry) -> None:
        self._hold_until(entry.time)
        self._current = entry

    def _hold_until(self, time: int) -> None:
        if time > self._since:
            if self._current and self._rules.usable(self._current.grade):
                self._area += self._current.value * (time - self._since)
                self._good_time += time - self._since
            self._since = time

    def _finish(self) -> int:
        """Gives the status."""
        interval = self._interval
        self._hold_until(min(interval.late, interval.now))
        return self._rules.status(self._good_time, interval.late - interval.early)


class _TimeAverage(_Stepped):
    def result(self) -> Outcome:
        status = self._finish()
        if not self._good_time:
            return NO_DATA
        mean = round(self._area / self._good_time, _DIGITS)
        return _outcome(mean, status, CALCULATED | self._partial)


class _SteppedExtreme(_Stepped):
    keeps_type = True

    def __init__(self, sign: int, interval: Interval, held: Entry | None, rules: Rules) -> None:
        super().__init__(interval, held, rules)
        self._record = _Record(sign)

    def _add(self, entry: Entry) -> None:
        super()._add(entry)
        if self._rules.usable(entry.grade):
            self._record.offer(entry)

    def result(self) -> Outcome:
        status, record, held = self._finish(), self._record, self._held
        if not self._good_time:
            return NO_DATA
        if held and self._held_counts and self._rules.usable(held.grade):
            record.offer(held)
        if record.is_at(self._interval.stamp):
            origin = RAW
        else:
            origin = INTERPOLATED if held in record.entries else CALCULATED
        return _outcome(record.entries[0].value, status, origin | self._partial | record.multiple)


AGGREGATES: dict[ua.NodeId, Callable[[Interval, Entry | None, Rules], Aggregate]] = {
    node_id(ua.ObjectIds.AggregateFunction_Average): _Average,
    node_id(ua.ObjectIds.AggregateFunction_Minimum): partial(_Extreme, 1),
    node_id(ua.ObjectIds.AggregateFunction_Maximum): partial(_Extreme, -1),
    node_id(ua.ObjectIds.AggregateFunction_TimeAverage2): _TimeAverage,
    node_id(ua.ObjectIds.AggregateFunction_Minimum2): partial(_SteppedExtreme, 1),
    node_id(ua.ObjectIds.AggregateFunction_Maximum2): partial(_SteppedExtreme, -1),
}
