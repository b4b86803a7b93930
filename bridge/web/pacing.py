"""Keeps viewers from loading the event loop, which the buses share."""

import asyncio
import gzip
import math
import time
from collections.abc import Callable, Iterable
from typing import NamedTuple

_SLICE = 0.001  # seconds of work between two turns of the event loop


class Body(NamedTuple):
    plain: bytes
    gzipped: bytes


class SharedBody:
    """A response that is built only when asked for, in slices, and once for all who ask."""

    def __init__(self, parts: Callable[[], Iterable[str]], lifetime: float) -> None:
        self._parts = parts
        self._lifetime = lifetime
        self._lock = asyncio.Lock()
        self._body = Body(b"", b"")
        self._expires = -math.inf

    async def get(self) -> Body:
        clock = asyncio.get_running_loop().time
        asked = clock()
        async with self._lock:
            if asked >= self._expires:
                started = clock()
                plain = await _joined(self._parts())
                self._body = Body(plain, await asyncio.to_thread(gzip.compress, plain, 3))
                self._expires = max(started + self._lifetime, clock())
            return self._body


async def _joined(parts: Iterable[str]) -> bytes:
    done = []
    pause_at = time.perf_counter() + _SLICE
    for part in parts:
        # A path in an error message may hold a lone surrogate.
        done.append(part.encode(errors="replace"))
        if time.perf_counter() >= pause_at:
            await asyncio.sleep(0)
            pause_at = time.perf_counter() + _SLICE
    return b"".join(done)
