"""What the hardware does that its map has no need to say."""

from collections.abc import Iterator
from typing import NamedTuple

from bridge.maps.addresses import Address
from bridge.maps.codecs import Value
from bridge.maps.model import Model
from bridge.protocols.messages import ProtocolName, Table

TOHO_START_UP = 4.0  # seconds of silence after power-on

FACTORY_VALUES: dict[str, Value] = {
    "Running": True,
    "WritesDisabled": False,
    "SetpointLowLimit": -200,
    "SetpointHighLimit": 1350,
    "HeatingProportionalBand": 10,
    "CoolingProportionalBand": 10,
    "OutputHighLimit": 100,
    "ManualReset": 50,
    "ScaleHigh": 1000,
}
"""For a point whose map gives no default, and for which zero would not make a working loop."""


class Bit(NamedTuple):
    register: Address
    position: int


class _Rows(NamedTuple):
    """Where a control model repeats its run and auto-tune coils in holding registers."""

    run_register: int
    tune_register: int
    tune_coil: int | None
    coil_stride: int


_CHANNEL_STRIDE = 1000
_ROWS = {
    "TMH2": _Rows(50, 100, None, 1),
    "TMH4": _Rows(50, 100, 4, 1),
    "TM2": _Rows(100, 200, 1, 2),
    "TM4": _Rows(50, 100, 1, 2),
    "TK": _Rows(50, 100, 1, 2),
}

# The input registers whose bits the discrete inputs repeat, in order, with how many bits of each.
_LAMPS = {
    "TMH2": ((1024, 10), (1025, 8)),
    "TMH4": ((1024, 10), (1025, 16)),
    "TMHA": ((1016, 4),),
    "TMHE": ((1000, 16),),
    "TM2": ((1024, 10),),
    "TM4": ((1024, 4),),
    "TK": ((1006, 14),),
}


def is_toho(model: Model) -> bool:
    return ProtocolName.TOHO in model.protocols


def mirrored_bits(model: Model) -> Iterator[tuple[Address, Bit]]:
    """Each coil and discrete input that is another view of a register's bit."""
    if rows := _ROWS.get(model.name):
        for channel in range(len(model.channels)):
            for coil, register in ((0, rows.run_register), (rows.tune_coil, rows.tune_register)):
                if coil is not None:
                    source = Address(Table.HOLDING, register + channel * _CHANNEL_STRIDE)
                    yield Address(Table.COIL, coil + channel * rows.coil_stride), Bit(source, 0)
    lamps = [
        Bit(Address(Table.INPUT, register), position)
        for register, count in _LAMPS.get(model.name, ())
        for position in range(count)
    ]
    for offset, lamp in enumerate(lamps):
        yield Address(Table.DISCRETE, offset), lamp
