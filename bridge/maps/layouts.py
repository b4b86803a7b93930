"""How a number lies in registers."""

import struct
from dataclasses import dataclass

from bridge.protocols.messages import Words


@dataclass(frozen=True, slots=True)
class IntegerLayout:
    count: int = 1
    signed: bool = True
    low_word_first: bool = False

    @property
    def bounds(self) -> tuple[int, int]:
        span = 1 << 16 * self.count
        return (-span // 2, span // 2 - 1) if self.signed else (0, span - 1)

    def unpack(self, words: Words) -> int:
        if self.count == 1:
            raw = words[0]
            return raw - 0x10000 if self.signed and raw & 0x8000 else raw
        high, low = words[::-1] if self.low_word_first else words
        raw = high << 16 | low
        return raw - 0x100000000 if self.signed and high & 0x8000 else raw

    def pack(self, raw: int) -> Words:
        if self.count == 1:
            return (raw & 0xFFFF,)
        words = (raw >> 16 & 0xFFFF, raw & 0xFFFF)
        return words[::-1] if self.low_word_first else words


@dataclass(frozen=True, slots=True)
class FloatLayout:
    low_word_first: bool = False

    def unpack(self, words: Words) -> float:
        """The shortest decimal that is this single-precision number: 23.4, not 23.399999618."""
        data = struct.pack(">2H", *(words[::-1] if self.low_word_first else words))
        exact: float = struct.unpack(">f", data)[0]
        for digits in (6, 7, 8):
            short = float(f"{exact:.{digits}g}")
            if abs(short) <= FLOAT_MAX and struct.pack(">f", short) == data:
                return short
        return exact

    def pack(self, value: float) -> Words:
        words = struct.unpack(">2H", struct.pack(">f", value))
        return words[::-1] if self.low_word_first else words


FLOAT_MAX = 3.4028234663852886e38
