"""A value in its wire form, encoded once however many clients get it."""

import copy
import re
from dataclasses import replace

from asyncua import ua

from bridge.ua.server import wire
from bridge.ua.server.wire import Fault

_BAD = 0x8000_0000
_OVERFLOW = 0x0480  # the info type DataValue, and its overflow bit
_WITH_SOURCE = (ua.TimestampsToReturn.Source, ua.TimestampsToReturn.Both)
_WITH_SERVER = (ua.TimestampsToReturn.Server, ua.TimestampsToReturn.Both)
_RANGE = re.compile(r"([0-9]{1,10})(?::([0-9]{1,10}))?(,[0-9:,]+)?")


class Sample:
    __slots__ = (
        *("_encoded", "_server", "_timestamps"),
        *("data", "source", "status", "value", "variant"),
    )

    def __init__(self, data: ua.DataValue) -> None:
        self.data = data
        self.status: int = data.StatusCode.value if data.StatusCode else 0
        self.value: object = None
        self.variant = b""  # comparing these bytes is quick, and makes NaN equal to NaN
        if data.Value is not None and not self.status & _BAD:
            encoded = wire.variant(data.Value)
            if encoded is None:
                self.status = ua.StatusCodes.BadEncodingError
            else:
                self.value, self.variant = data.Value.Value, encoded
        self.source = wire.timestamp(data.SourceTimestamp) if data.SourceTimestamp else b""
        self._server = wire.timestamp(data.ServerTimestamp) if data.ServerTimestamp else wire.now()
        self._timestamps = -1
        self._encoded = b""

    def encode(self, timestamps: int) -> bytes:
        """As a DataValue."""
        if timestamps != self._timestamps:
            source = self.source if timestamps in _WITH_SOURCE else b""
            server = self._server if timestamps in _WITH_SERVER else b""
            mask = 2 | bool(self.variant) | bool(source) << 2 | bool(server) << 3
            status = wire.uint32(self.status)
            self._encoded = b"%c%b%b%b%b" % (mask, self.variant, status, source, server)
            self._timestamps = timestamps
        return self._encoded

    def after_overflow(self) -> "Sample":
        marked = copy.copy(self)
        marked.status |= _OVERFLOW
        marked._timestamps = -1
        return marked


def bad_value(status: int) -> ua.DataValue:
    return ua.DataValue(StatusCode=wire.build(ua.StatusCode, value=status))


def check_timestamps(timestamps: int) -> None:
    if not ua.TimestampsToReturn.Source <= timestamps <= ua.TimestampsToReturn.Neither:
        raise Fault(ua.StatusCodes.BadTimestampsToReturnInvalid)


def parse_range(text: str | None) -> range | None:
    """A NumericRange (Part 4, 7.27). Raises Fault. No value here has a second dimension."""
    if not text:
        return None
    match = _RANGE.fullmatch(text)
    if not match or (match[2] and int(match[2]) <= int(match[1])):
        raise Fault(ua.StatusCodes.BadIndexRangeInvalid)
    return range(0) if match[3] else range(int(match[1]), int(match[2] or match[1]) + 1)


def part_of(whole: ua.Variant, indexes: range) -> ua.Variant | None:
    if not isinstance(whole.Value, list | tuple | str | bytes):
        return None
    part = whole.Value[indexes.start : indexes.stop]
    return ua.Variant(part, whole.VariantType) if part else None


def narrowed(data: ua.DataValue, indexes: range | None) -> ua.DataValue:
    if indexes is None or (data.StatusCode and data.StatusCode.is_bad()):
        return data
    part = part_of(data.Value, indexes) if data.Value else None
    return replace(data, Value=part) if part else bad_value(ua.StatusCodes.BadIndexRangeNoData)
