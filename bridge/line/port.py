"""What a line needs of a port."""

from collections.abc import Awaitable, Callable
from typing import Protocol

from bridge.line.settings import LineSettings


class Port(Protocol):
    def write(self, data: bytes) -> None: ...

    async def close(self) -> None: ...


OnData = Callable[[bytes], None]
OnLost = Callable[[str], None]  # takes the reason, in plain words
PortOpener = Callable[[LineSettings, OnData, OnLost], Awaitable[Port]]
"""Raises PortDownError when the port cannot be opened."""
