"""Calls that are never early, and on request hardly late."""

import asyncio
from collections.abc import Callable

_TIMER_OVERSHOOT = 0.002  # seconds; asyncio rounds its waits up to a millisecond
_ONE_TURN = 0.0001  # of the event loop, at most


def call_at(when: float, callback: Callable[[], None], *, precise: bool) -> None:
    """`precise` spends the last stretch polling the event loop, so it needs a real clock."""
    first = when - _TIMER_OVERSHOOT if precise else when
    asyncio.get_running_loop().call_at(first, _check, when, callback, precise)


def _check(when: float, callback: Callable[[], None], precise: bool) -> None:
    """Not a closure, which would refer to itself and leave a cycle for each reply."""
    loop = asyncio.get_running_loop()
    while precise and 0 < when - loop.time() < _ONE_TURN:
        pass
    if loop.time() >= when:
        callback()
    elif precise:
        loop.call_soon(_check, when, callback, precise)
    else:
        loop.call_at(when, _check, when, callback, precise)
