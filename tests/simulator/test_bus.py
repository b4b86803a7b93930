"""Wire time, framing and the bus's records."""

import asyncio
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bridge.line.errors import PortDownError
from bridge.protocols.messages import Read, Table, Write
from tests.simulator.master import connect, rtu, toho
from tests.support.clock import on_advanced_clock

READ = rtu(bytes.fromhex("01 04 03E8 0004"))  # 8 bytes, and 13 in reply
TCP_READ = bytes.fromhex("BEEF 0000 0006 01 04 03E8 0001")
TCP_REPLY = bytes.fromhex("BEEF 0000 0005 01 04 02 0019")


async def time_of(master, frame):
    start = asyncio.get_running_loop().time()
    assert await master.send(frame)
    return asyncio.get_running_loop().time() - start


@pytest.mark.parametrize(
    ("line", "character", "silence"),
    [
        ({}, 11 / 9600, 3.5 * 11 / 9600),
        ({"baudrate": 115200, "format": "8N1"}, 10 / 115200, 0.00175),
    ],
)
@on_advanced_clock
async def test_a_reply_takes_both_frames_and_the_response_wait(line, character, silence):
    master = await connect(**line)
    assert await time_of(master, READ) == pytest.approx(21 * character + 0.02)
    assert master.bus.statistics.ideal_time == pytest.approx(21 * character + 0.02 + silence)
    master.panel.set("ResponseWait", 5)
    assert await time_of(master, READ) == pytest.approx(21 * character + 0.005)


@on_advanced_clock
async def test_counts_requests_that_break_the_silence():
    master = await connect()
    for pause in (0, 3.5 * 11 / 9600, 0.004, 0.1):
        await asyncio.sleep(pause)
        await master.send(READ)
    await asyncio.sleep(1)
    await master.send(rtu(bytes.fromhex("02 04 03E8 0004")))
    counts = master.bus.statistics
    assert (counts.requests, counts.answered, counts.broken_silences) == (5, 4, 1)
    master.bus.reset_statistics()
    assert master.bus.statistics.requests == 0


@on_advanced_clock
async def test_joins_the_bytes_of_a_frame_but_not_across_a_silence():
    master = await connect()
    assert await master.send(READ[:5]) is None
    for byte in READ:
        master.port.write(bytes([byte]))
        await asyncio.sleep(0.001)
    assert len(await master.reply()) == 13


@on_advanced_clock
async def test_modbus_tcp_answers_queued_requests_in_order():
    master = await connect(port="tcp://127.0.0.1:502", protocol="modbus-tcp")
    assert await master.send(TCP_READ + b"\0\1" + TCP_READ[2:]) == TCP_REPLY
    assert await master.reply() == b"\0\1" + TCP_REPLY[2:]


@on_advanced_clock
async def test_an_echoing_line_returns_the_request_first():
    master = await connect(echo=True)
    assert await master.send(READ) == READ
    assert len(await master.reply()) == 13


@on_advanced_clock
async def test_a_master_at_another_speed_hears_nothing():
    master = await connect()
    await master.open(replace(master.bus.line, baudrate=19200))
    assert await master.send(READ) is None


@on_advanced_clock
async def test_a_power_cut_loses_the_reply_in_flight():
    master = await connect()
    master.port.write(READ)
    master.panel.power_off()
    assert await master.reply() is None


@on_advanced_clock
async def test_logs_requests_only_when_asked():
    master = await connect()
    await master.read(400001)
    master.bus.logging = True
    await master.read(301001, 4)
    await master.write(400001, 9999)
    assert master.bus.reads == [Read(1, Table.INPUT, 1000, 4)]
    assert master.bus.writes == [Write(1, Table.HOLDING, 0, (9999,))]


@on_advanced_clock
async def test_an_unplugged_port_is_lost_and_opens_again_later():
    master = await connect()
    master.bus.unplug()
    assert master.lost
    with pytest.raises(PortDownError):
        await master.open()
    master.bus.plug_in()
    assert await master.send(READ) is None
    await master.open()
    assert await master.send(READ)


@pytest.mark.parametrize(
    ("protocol", "good"),
    [
        ("modbus-rtu", rtu(bytes.fromhex("01 03 0000 0002"))),
        ("modbus-ascii", b":010300000002FA\r\n"),
        ("toho", toho("01RPV1")),
    ],
)
@settings(max_examples=40)
@given(noise=st.lists(st.binary(max_size=700) | st.text(max_size=9).map(lambda t: toho("01" + t))))
@on_advanced_clock
async def test_answers_again_after_any_bytes(protocol, good, noise):
    master = await connect("TTM-200", protocol=protocol)
    for chunk in noise:
        master.port.write(chunk)
    await master.send(good)
    while await master.reply():
        pass
    assert await master.send(good)


@pytest.mark.parametrize("model", ["TMH4", "TMHC"])
@settings(max_examples=60)
@given(function=st.sampled_from([1, 2, 3, 4, 5, 6, 15, 16, 43]), data=st.binary(max_size=12))
@on_advanced_clock
async def test_answers_any_pdu_with_its_own_function(model, function, data):
    master = await connect(model, port="tcp://127.0.0.1:502", protocol="modbus-tcp")
    reply = await master.send(bytes([0, 1, 0, 0, 0, len(data) + 2, 1, function]) + data)
    assert reply[7] & 0x7F == function
