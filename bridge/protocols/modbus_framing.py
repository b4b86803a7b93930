"""The three envelopes of a Modbus PDU. pymodbus makes the frames and their checksums."""

import binascii
import struct
from abc import ABC, abstractmethod

from pymodbus.framer import FramerAscii, FramerBase, FramerRTU, FramerSocket
from pymodbus.pdu import DecodePDU

_DECODER = DecodePDU(is_server=False)  # a framer wants one, though only decoding would use it


class Framing(ABC):
    _framer: FramerBase

    def __init__(self, unit: int, transaction: int) -> None:
        self._unit = unit
        self._transaction = transaction

    def wrap(self, pdu: bytes) -> bytes:
        return self._framer.encode(pdu, self._unit, self._transaction)

    def unwrap(self, frame: bytes) -> bytes | None:
        """The PDU, if the frame is exactly what wrapping it gives."""
        try:
            pdu = self._inside(frame)
        except binascii.Error:
            return None
        return pdu if self.wrap(pdu) == frame else None

    @abstractmethod
    def size(self, pdu_size: int) -> int: ...

    @abstractmethod
    def opening(self, pdu_start: bytes, pdu_size: int) -> bytes:
        """The first bytes of every frame whose PDU starts this way."""

    @abstractmethod
    def _inside(self, frame: bytes) -> bytes: ...


class RtuFraming(Framing):
    _framer = FramerRTU(_DECODER)

    def size(self, pdu_size: int) -> int:
        return pdu_size + 3

    def opening(self, pdu_start: bytes, pdu_size: int) -> bytes:
        return bytes([self._unit]) + pdu_start

    def _inside(self, frame: bytes) -> bytes:
        return frame[1:-2]


class AsciiFraming(Framing):
    _framer = FramerAscii(_DECODER)

    def size(self, pdu_size: int) -> int:
        return 2 * pdu_size + 7

    def opening(self, pdu_start: bytes, pdu_size: int) -> bytes:
        return b":%02X" % self._unit + binascii.hexlify(pdu_start).upper()

    def _inside(self, frame: bytes) -> bytes:
        return binascii.unhexlify(frame[3:-4])


class TcpFraming(Framing):
    _framer = FramerSocket(_DECODER)

    def size(self, pdu_size: int) -> int:
        return pdu_size + 7

    def opening(self, pdu_start: bytes, pdu_size: int) -> bytes:
        return struct.pack(">HHHB", self._transaction, 0, pdu_size + 1, self._unit) + pdu_start

    def _inside(self, frame: bytes) -> bytes:
        return frame[7:]
