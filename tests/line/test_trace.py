import asyncio
import dataclasses

from tests.line.rig import RTU, Rig, read
from tests.support.clock import on_advanced_clock
from tests.support.faulty_line import Fault, Unit


@on_advanced_clock
async def test_a_trace_shows_each_frame_on_one_line():
    lines = []
    unit = Unit(1, {("holding", 0): 2721, ("holding", 1): 0})
    async with Rig(RTU, [unit], trace=lines.append) as rig:
        rig.bus.script(Fault.SPLIT)
        await rig.exchange(read(0))
    assert lines == ["Line1 > 01 03 00 00 00 02 C4 0B", "Line1 < 01 03 04 0A A1 00 00 A8 09"]


@on_advanced_clock
async def test_a_secret_stays_out_of_the_trace_even_when_it_comes_late():
    lines = []
    secret = dataclasses.replace(read(267, count=1), secret=True)
    async with Rig(RTU, [Unit(1, {("holding", 267): 0x1234}), Unit(2)], trace=lines.append) as rig:
        assert await rig.exchange(secret) == (0x1234,)
        rig.bus.script(Fault.LATE)
        await rig.failure(secret)
        for _ in range(40):
            await rig.exchange(read(0, unit=2))
            await asyncio.sleep(0.01)
    assert rig.line.counters(2).bad_frames == 1
    assert not any("12 34" in line for line in lines)
    assert lines[-1].startswith("Line1 < 02 03 04")
