"""Each fault of a single reply."""

import asyncio

import pytest

from bridge.line.counters import Counters
from bridge.line.errors import NoReplyError, RefusedError
from bridge.protocols.messages import Form, Item, Refusal, Table, Write
from tests.line.rig import RTU, TCP, TOHO, Rig, every_protocol, read, write
from tests.support.clock import on_advanced_clock
from tests.support.faulty_line import Fault, Unit

HARMLESS = [Fault.SPLIT, Fault.STRAY_BEFORE, Fault.STRAY_AFTER, Fault.DOUBLED, Fault.DOUBLED_LATER]
FATAL = [
    Fault.LATE,
    Fault.MISSING,
    Fault.CUT,
    Fault.CORRUPTED,
    Fault.WRONG_LENGTH,
    Fault.OTHER_UNIT,
    Fault.WRONG_ECHO,
    Fault.GATEWAY,
]


@every_protocol
@pytest.mark.parametrize("fault", HARMLESS)
@on_advanced_clock
async def test_a_reply_that_is_all_there_is_not_lost(protocol, fault):
    async with Rig(protocol) as rig:
        for address in range(10):
            rig.bus.script(fault)
            assert await rig.reads_true(read(address))


@every_protocol
@pytest.mark.parametrize("fault", FATAL)
@pytest.mark.parametrize("asked", [read(5), write(5, 99)])
@on_advanced_clock
async def test_a_spoiled_reply_is_no_reply_and_nothing_is_resent(protocol, fault, asked):
    async with Rig(protocol) as rig:
        rig.bus.script(fault)
        assert (await rig.failure(asked, NoReplyError)).sent
        await asyncio.sleep(2)
        assert len(rig.bus.received) == 1
        assert await rig.reads_true(read(7))


@on_advanced_clock
async def test_another_transaction_id_is_no_reply():
    async with Rig(TCP, bus={"rate": 1, "faults": [Fault.WRONG_TRANSACTION]}) as rig:
        for _ in range(10):
            await rig.failure(read(5), NoReplyError)


@on_advanced_clock
async def test_transaction_ids_wrap_past_zero():
    async with Rig(TCP) as rig:
        rig.line._transaction = 0xFFFE
        for _ in range(2):
            await rig.exchange(read(5))
        assert [frame.frame[:2] for frame in rig.bus.received] == [b"\xff\xff", b"\x00\x01"]


@every_protocol
@on_advanced_clock
async def test_a_refusal_says_why_and_costs_no_probe(protocol):
    async with Rig(protocol, [Unit(1, refusals={("holding", 5): 2, "005": 2})]) as rig:
        for _ in range(2):
            error = await rig.failure(read(5), RefusedError)
            assert (error.refusal, error.sent) == (Refusal.ADDRESS, True)
        assert rig.line.counters(1) == Counters(requests=2, exceptions=2)


@on_advanced_clock
async def test_busy_is_left_to_the_caller():
    async with Rig(RTU) as rig:
        rig.bus.script(Fault.BUSY)
        assert (await rig.failure(write(5, 1), RefusedError)).refusal is Refusal.BUSY
        assert len(rig.bus.received) == 1


@on_advanced_clock
async def test_a_value_too_wide_for_the_digits_is_refused_unsent():
    async with Rig(TOHO) as rig:
        error = await rig.failure(Write(1, Table.HOLDING, 0, (0, 2), Item("SV1")), RefusedError)
        assert (error.refusal, error.sent, rig.bus.received) == (Refusal.VALUE, False, [])


@on_advanced_clock
async def test_toho_without_bcc_and_with_six_digits():
    async with Rig(TOHO, bcc=False, digits=6) as rig:
        await rig.exchange(Write(1, Table.HOLDING, 0, (0xD8F0, 0xFFFF), Item("005")))
        assert rig.bus.units[1].values == {"005": -10000}
        assert await rig.exchange(read(5)) == (0xD8F0, 0xFFFF)


@on_advanced_clock
async def test_a_store_may_take_its_time():
    async with Rig(TOHO, [Unit(1, store_time=6)]) as rig:
        store = Write(1, Table.HOLDING, 0, (), Item("STR", Form.NONE), takes=6)
        assert await rig.exchange(store) == ()


@on_advanced_clock
async def test_counters_count_real_frames_for_each_unit():
    async with Rig(RTU) as rig:
        rig.bus.script(Fault.CORRUPTED)
        assert "though bytes came" in str(await rig.failure(read(5)))
        await rig.exchange(read(5))
        await rig.exchange(read(5, unit=2))
        assert rig.line.counters(1) == Counters(requests=3, timeouts=1, bad_frames=1)
        assert rig.line.counters(2) == Counters(requests=1)
