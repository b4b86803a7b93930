import asyncio
import logging

import pytest

from bridge.line.errors import NoReplyError, PortBusyError, PortDownError
from tests.line.rig import RTU, TCP, Rig, every_protocol, read, write
from tests.support.clock import on_advanced_clock
from tests.support.faulty_line import Unit

SERVER = "tcp://server:502"


@on_advanced_clock
async def test_an_outage_is_logged_at_its_start_and_end(caplog):
    caplog.set_level(logging.INFO, "bridge.line")
    rig = Rig(RTU)
    rig.bus.held = True
    for _ in range(3):
        with pytest.raises(PortBusyError):
            await rig.line.open()
    assert "another program" in rig.line.fault
    assert not (await rig.failure(write(5, 1), PortDownError)).sent
    rig.bus.held = False
    async with rig:
        assert (rig.line.is_open, rig.line.fault) == (True, None)
        assert await rig.reads_true(read(5))
    assert [record.levelname for record in caplog.records] == ["WARNING", "INFO"]


@on_advanced_clock
async def test_a_peer_that_keeps_hanging_up_is_one_outage(caplog):
    caplog.set_level(logging.INFO, "bridge.line")
    async with Rig(TCP, port=SERVER) as rig:
        for _ in range(5):
            rig.bus.unplug()
            rig.bus.plugged = True
            await rig.line.open()
        assert len(caplog.records) == 1
        await rig.exchange(read(5))
        assert len(caplog.records) == 2


@pytest.mark.parametrize(("after", "sent"), [(0.001, False), (0.015, True)])
@on_advanced_clock
async def test_a_port_lost_in_an_exchange_says_whether_the_write_went_out(after, sent):
    loop, losses = asyncio.get_running_loop(), []
    async with Rig(RTU) as rig:
        rig.line.on_lost = lambda: losses.append(loop.time())
        loop.call_later(after, rig.bus.unplug)
        assert (await rig.failure(write(5, 1), PortDownError)).sent is sent
        assert losses == [loop.time()]
        rig.bus.plugged = True
        await rig.line.open()
        assert await rig.reads_true(read(5))
        assert len(rig.bus.writes) == sent


@on_advanced_clock
async def test_an_idle_port_that_goes_away_is_noticed():
    faults = []
    async with Rig(RTU) as rig:
        rig.line.on_lost = lambda: faults.append((rig.line.is_open, rig.line.fault))
        rig.bus.unplug()
    assert faults == [(False, "COM9 went away")]


@every_protocol
@on_advanced_clock
async def test_a_half_open_connection_is_replaced(protocol):
    async with Rig(protocol, port=SERVER) as rig:
        rig.bus.go_half_open()
        for turn in range(14):
            try:
                await rig.exchange(read(5, unit=1 + turn % 2))
            except NoReplyError:
                continue
        assert rig.bus.opened == 2
        assert await rig.reads_true(read(5))


@on_advanced_clock
async def test_a_half_open_connection_that_cannot_be_replaced_is_lost():
    losses = []
    async with Rig(TCP, [Unit(1)], port=SERVER) as rig:
        rig.line.on_lost = lambda: losses.append(rig.line.fault)
        rig.bus.go_half_open()
        rig.bus.plugged = False
        errors = [await rig.failure(read(5)) for _ in range(14)]
        assert (type(errors[-1]), len(losses), rig.line.is_open) == (PortDownError, 1, False)


@every_protocol
@on_advanced_clock
async def test_one_dead_unit_does_not_close_a_shared_connection(protocol):
    async with Rig(protocol, [Unit(1, dead=True), Unit(2)], port=SERVER) as rig:
        for _ in range(3):
            assert await rig.reads_true(read(5, unit=2))
            for _ in range(50):
                await rig.failure(read(5), NoReplyError)
        assert rig.bus.opened == 1
