"""A line on scripted units, and requests that suit every protocol."""

import pytest

from bridge.line.errors import LineError
from bridge.line.line import Line
from bridge.line.settings import LineSettings
from bridge.protocols.messages import Item, ProtocolName, Read, Table, Write
from tests.support.faulty_line import FaultyLine, Unit, telltale, telltale_item

RTU, ASCII, TCP, TOHO = ProtocolName
every_protocol = pytest.mark.parametrize("protocol", list(ProtocolName))
serial_protocols = pytest.mark.parametrize("protocol", [RTU, ASCII, TOHO])


def read(address, unit=1, count=2, table=Table.HOLDING):
    return Read(unit, table, address, count, Item(f"{address:03d}"))


def write(address, value, unit=1):
    return Write(unit, Table.HOLDING, address, (value, 0), Item(f"{address:03d}"))


def write_one(address, value, unit=1):
    return Write(unit, Table.HOLDING, address, (value,))


class Rig:
    def __init__(self, protocol=RTU, units=None, *, bus=None, trace=None, **settings):
        self.settings = LineSettings(settings.pop("port", "COM9"), protocol, **settings)
        self.bus = FaultyLine(self.settings, units or [Unit(1), Unit(2)], **bus or {})
        self.line = Line("Line1", self.settings, open_port=self.bus.open_port, trace=trace)
        self.exchange = self.line.exchange
        for unit in self.bus.units:
            self.line.introduce(unit, [read(900, unit, 1), read(901, unit, 1, Table.INPUT)])

    async def __aenter__(self):
        await self.line.open()
        return self

    async def __aexit__(self, *error):
        await self.line.close()

    def truth(self, request):
        """What the unit holds, without asking it."""
        unit = self.bus.units[request.unit]
        count = request.count if isinstance(request, Read) else len(request.words)
        if self.settings.protocol is TOHO:
            name = request.item.identifier
            number = unit.values.get(name, telltale_item(unit.address, name))
            return number & 0xFFFF, number >> 16
        keys = [(request.table, request.address + step) for step in range(count)]
        return tuple(unit.values.get(key, telltale(unit.address, *key)) for key in keys)

    async def reads_true(self, request):
        return await self.exchange(request) == self.truth(request)

    async def failure(self, request, kind=LineError):
        with pytest.raises(kind) as caught:
            await self.exchange(request)
        return caught.value
