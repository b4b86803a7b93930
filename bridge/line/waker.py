"""Wakes the event loop on time.

On Linux asyncio waits in whole milliseconds, so a timer fires up to 1 ms late: 3% of an exchange
at 115200 baud. A kernel timer that becomes readable at the right moment ends that wait, and the
loop then finds its own timer due. Elsewhere this does nothing.
"""

import asyncio
import contextlib
import ctypes
import os
import sys
import time

_TimerSetting = ctypes.c_long * 4  # struct itimerspec: interval, then delay, in s and ns


class Waker:
    def __init__(self) -> None:
        self._loop = asyncio.get_running_loop()
        self._timer = -1
        if sys.platform == "linux":
            self._libc = ctypes.CDLL(None)  # os.timerfd_create needs Python 3.13
            flags = os.O_NONBLOCK | os.O_CLOEXEC
            self._timer = self._libc.timerfd_create(time.CLOCK_MONOTONIC, flags)
        if self._timer >= 0:
            self._loop.add_reader(self._timer, self._clear)

    def wake_in(self, seconds: float) -> None:
        if sys.platform == "linux" and self._timer >= 0:
            setting = _TimerSetting(0, 0, *divmod(int(seconds * 1e9) + 1, 10**9))
            self._libc.timerfd_settime(self._timer, 0, setting, None)

    def close(self) -> None:
        if self._timer >= 0:
            self._loop.remove_reader(self._timer)
            os.close(self._timer)
            self._timer = -1

    def _clear(self) -> None:
        with contextlib.suppress(BlockingIOError):  # set again since it fired
            os.read(self._timer, 8)
