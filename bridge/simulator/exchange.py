"""What a protocol's server side hands to the bus."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Protocol

from bridge.protocols.messages import Request
from bridge.simulator.station import Station

Stations = Mapping[int, Station]  # by unit address

MAX_FRAME = 600  # bytes; the longest Modbus ASCII frame has 513


@dataclass(frozen=True, slots=True)
class Exchange:
    frame: bytes
    request: Request | None = None  # None if the frame asks for nothing that a map could name
    station: Station | None = None
    reply: bytes = b""  # empty when nobody answers
    works: float = 0.0  # seconds before the reply, on top of the response wait


class Server(Protocol):
    """The server side of one connection."""

    buffer: bytearray

    def exchanges(self) -> Iterator[Exchange]:
        """Takes each whole request out of the buffer, and carries it out."""
        ...
