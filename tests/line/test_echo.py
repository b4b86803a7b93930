import logging

import pytest

from bridge.line.errors import NoReplyError
from bridge.protocols.messages import Table, Write
from tests.line.rig import ASCII, RTU, Rig, read, serial_protocols, write, write_one
from tests.support.clock import on_advanced_clock
from tests.support.faulty_line import Fault, Unit


@serial_protocols
@on_advanced_clock
async def test_an_echoing_adapter_works_without_complaint(protocol, caplog):
    async with Rig(protocol, echo=True) as rig:
        await rig.exchange(write(5, 42))
        assert await rig.exchange(read(5)) == (42, 0)
        assert (rig.line.counters(1).bad_frames, caplog.messages) == (0, [])


@pytest.mark.parametrize("protocol", [RTU, ASCII])
@pytest.mark.parametrize("setting", [True, False])
@pytest.mark.parametrize("read_first", [True, False])
@pytest.mark.parametrize("asked", [write_one(5, 42), Write(1, Table.COIL, 5, (1,))])
@on_advanced_clock
async def test_an_echo_is_never_an_acknowledgement(protocol, setting, read_first, asked):
    async with Rig(protocol, echo=setting, bus={"echo": True}) as rig:
        if read_first:
            await rig.exchange(read(5))
            assert await rig.exchange(asked) == ()
        rig.bus.units[1].dead = True
        await rig.failure(asked, NoReplyError)


@serial_protocols
@pytest.mark.parametrize(("setting", "advice"), [(False, "echo: true"), (True, "echo: false")])
@on_advanced_clock
async def test_a_wrong_setting_is_logged_at_its_start_and_end(protocol, setting, advice, caplog):
    caplog.set_level(logging.INFO, "bridge.line")
    async with Rig(protocol, echo=setting, bus={"echo": not setting}) as rig:
        for rig.bus.echo in (not setting, setting):
            for address in range(10):
                assert await rig.reads_true(read(address))
    start, end = caplog.messages
    assert advice in start
    assert "fits" in end


@on_advanced_clock
async def test_one_lost_echo_does_not_make_the_next_an_acknowledgement():
    async with Rig(RTU, bus={"echo": True}) as rig:
        for rig.bus.echo in (True, False):
            await rig.exchange(read(5))
        rig.bus.echo = True
        rig.bus.script(Fault.UNHEARD)
        await rig.failure(write_one(5, 42), NoReplyError)


@on_advanced_clock
async def test_a_replugged_adapter_may_echo_where_the_old_one_did_not():
    async with Rig(RTU, [Unit(1)]) as rig:
        await rig.exchange(write_one(5, 41))
        rig.bus.unplug()
        rig.bus.plugged = rig.bus.echo = rig.bus.units[1].dead = True
        await rig.line.open()
        assert not (await rig.failure(write_one(5, 42), NoReplyError)).sent
