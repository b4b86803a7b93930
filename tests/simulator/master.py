"""A bare master for the in-memory port. Addresses are as the manuals print them."""

import asyncio
import json
import struct
from pathlib import Path

from pymodbus.framer import FramerRTU

from bridge.simulator import Simulation
from bridge.site import site_from_text

READ_FUNCTIONS = {0: 1, 1: 2, 3: 4, 4: 3}


def site_of(model="TMH4", unit=1, modules=None, folder=Path(), **line):
    device = {"model": model, "unit": unit} | ({"modules": modules} if modules else {})
    bus = {"port": "COM1", **line, "devices": {"Oven": device}}
    return site_from_text(json.dumps({"buses": {"Line": bus}}), folder=folder)


def rtu(message):
    return message + FramerRTU.compute_CRC(message).to_bytes(2, "big")


def toho(text):
    frame = b"\x02" + text.encode() + b"\x03"
    check = 0
    for byte in frame:
        check ^= byte
    return frame + bytes([check])


class Master:
    """A refused request gives its exception code, and an unanswered one None."""

    def __init__(self, simulation):
        self.simulation = simulation
        self.panel = simulation.controller("Oven")
        self.bus = simulation.bus("Line")
        self.unit = simulation.site.buses[0].devices[0].unit
        self.lost = []
        self._replies = asyncio.Queue()

    async def open(self, line=None):
        line = line or self.simulation.site.buses[0].line
        self.port = await self.simulation.open_port(
            line, self._replies.put_nowait, self.lost.append
        )
        return self

    async def reply(self, timeout=7):
        try:
            return await asyncio.wait_for(self._replies.get(), timeout)
        except TimeoutError:
            return None

    async def send(self, frame, timeout=7):
        self.port.write(frame)
        return await self.reply(timeout)

    async def ask(self, pdu):
        reply = await self.send(rtu(bytes([self.unit]) + pdu))
        if reply is None:
            return None
        assert reply == rtu(reply[:-2])
        return reply[2] if reply[1] & 0x80 else reply[1:-2]

    async def read(self, reference, count=1):
        function = READ_FUNCTIONS[reference // 100000]
        reply = await self.ask(struct.pack(">BHH", function, reference % 100000 - 1, count))
        if not isinstance(reply, bytes):
            return reply
        if function <= 2:
            return [reply[2 + index // 8] >> index % 8 & 1 for index in range(count)]
        return list(struct.unpack(f">{count}h", reply[2:]))

    async def write(self, reference, *values):
        address, words = reference % 100000 - 1, [value & 0xFFFF for value in values]
        if reference < 100000:
            pdu = struct.pack(">BHH", 5, address, 0xFF00 * words[0])
        elif len(words) == 1:
            pdu = struct.pack(">BHH", 6, address, words[0])
        else:
            count = len(words)
            pdu = struct.pack(f">BHHB{count}H", 16, address, count, 2 * count, *words)
        reply = await self.ask(pdu)
        return "ok" if reply == pdu[:5] else reply


async def connect(model="TMH4", unit=1, options=None, **site):
    return await Master(Simulation(site_of(model, unit, **site), **options or {})).open()
