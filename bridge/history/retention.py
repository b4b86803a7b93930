"""How far back history reaches."""

from collections.abc import Iterable

from bridge.history.store import Period

_DAY = 86400.0


def horizon(periods: Iterable[Period], now: float, keep: float) -> float:
    """The time before which records may go.

    A clock that jumps ahead looks just like a long stop. So that it cannot wipe the history,
    a gap counts toward `keep` as a day at most, and as a tenth of `keep` at most.
    """
    longest_gap = min(_DAY, keep / 10)
    reached, left = now, keep
    for period in sorted(periods, key=lambda each: each.end, reverse=True):
        if period.start >= reached:
            continue
        end = min(period.end, reached)
        gap = min(reached - end, longest_gap)
        if gap >= left:
            break
        left -= gap
        if end - period.start >= left:
            return end - left
        reached, left = period.start, left - (end - period.start)
    return reached - left
