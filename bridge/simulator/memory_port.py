"""A port that needs no socket, thread or real clock."""

import asyncio

from bridge.line.port import OnData, OnLost
from bridge.line.settings import LineSettings
from bridge.simulator.bus import Bus, Connection


class MemoryPort:
    def __init__(self, bus: Bus, line: LineSettings, on_data: OnData, on_lost: OnLost) -> None:
        self._bus = bus
        self._understood = bool(line.tcp_address) or _framing(line) == _framing(bus.line)
        self._connection = Connection(bus, on_data, lambda: on_lost("the port was unplugged"))

    def write(self, data: bytes) -> None:
        if self._understood and self._connection in self._bus.connections:
            self._connection.receive(data, asyncio.get_running_loop().time())

    async def close(self) -> None:
        self._connection.close()


def _framing(line: LineSettings) -> tuple[int, int, str]:
    return line.baudrate, line.data_bits, line.parity
