import asyncio
import select
import sys

import pytest

from bridge.line.errors import NoReplyError
from bridge.line.settings import LineSettings
from bridge.line.timing import wire_time
from bridge.line.waker import Waker
from tests.line.rig import ASCII, RTU, TCP, TOHO, Rig, read
from tests.support.clock import on_advanced_clock


@pytest.mark.parametrize(
    ("protocol", "characters"), [(RTU, 8 + 9), (ASCII, 17 + 19), (TOHO, 9 + 14), (TCP, 0)]
)
def test_wire_time_is_that_of_both_frames(protocol, characters):
    seconds = wire_time(LineSettings("COM9", protocol), read(0))
    assert seconds == pytest.approx(characters * 11 / 9600)


@pytest.mark.parametrize(
    ("protocol", "settings", "silence"),
    [
        (RTU, {}, 3.5 * 11 / 9600),
        (RTU, {"baudrate": 115200}, 0.00175),
        (TOHO, {"baudrate": 38400}, 0.002),
        (RTU, {"pause": 0.05}, 0.05),
        (TCP, {}, 0),
    ],
)
@on_advanced_clock
async def test_the_silence_is_kept_and_no_more(protocol, settings, silence):
    async with Rig(protocol, **settings) as rig:
        for address in range(3):
            await rig.exchange(read(address))
        assert all(silence <= gap < silence + 1e-6 for gap in rig.bus.gaps[1:])


@on_advanced_clock
async def test_a_stray_byte_starts_the_silence_anew():
    async with Rig(RTU) as rig:
        await rig.exchange(read(0))
        asyncio.get_running_loop().call_later(0.003, rig.bus.deliver, b"\x00")
        await rig.exchange(read(1))
        assert rig.bus.gaps[1] == pytest.approx(rig.settings.silence, abs=1e-6)


@on_advanced_clock
async def test_a_line_that_never_falls_silent_fails_the_request_unsent():
    async with Rig(RTU) as rig:
        for tick in range(2000):
            asyncio.get_running_loop().call_later(tick / 1000, rig.bus.deliver, b"\x55")
        error = await rig.failure(read(0), NoReplyError)
        assert "never falls silent" in str(error)
        assert (error.sent, rig.bus.received) == (False, [])


@on_advanced_clock
async def test_the_timeout_comes_on_top_of_the_wire_time():
    async with Rig(RTU, baudrate=1200, timeout=0.03) as rig:
        assert await rig.reads_true(read(0, count=125))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux needs waking")
async def test_the_waker_makes_its_timer_readable():
    waker = Waker()
    assert not select.select([waker._timer], [], [], 0)[0]
    waker.wake_in(0.0002)
    assert select.select([waker._timer], [], [], 30)[0]
    waker.close()
