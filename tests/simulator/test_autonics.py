"""Autonics controllers at the addresses that their manuals print."""

import struct

import pytest

from tests.simulator.master import connect, rtu
from tests.support.clock import on_advanced_clock


@pytest.mark.parametrize(
    ("model", "unit", "text"),
    [
        ("TMH2", 1, b"TMH2-"),
        ("TMH4", 1, b"TMH4-"),
        ("TMHA", 33, b"TMHA-"),
        ("TMHE", 49, b"TMHE-"),
        ("TMHCT", 65, b"TMHCT"),
        ("TMHC", 1, b"TMHC-22E"),
        ("TMHC-L", 1, b"TMHC-22L"),
        ("TM2", 1, b"TM2"),
        ("TM4", 1, b"TM4"),
        ("TK", 1, b"TK4"),
    ],
)
@on_advanced_clock
async def test_names_its_model_from_the_first_register_on(model, unit, text):
    master = await connect(model, unit)
    assert struct.pack(">10h", *await master.read(300105, 10)).startswith(text)


@on_advanced_clock
async def test_starts_with_factory_settings_and_its_lines():
    master = await connect(unit=7, baudrate=38400, format="8E1")
    assert await master.read(301001, 4) == [25] * 4
    assert await master.read(403163, 2) == [-200, 1350]
    assert await master.read(400401, 4) == [3, 1, 0, 20]
    assert await master.read(301027) == [7]


@pytest.mark.parametrize(
    ("pdu", "code"),
    [
        ("03 0004 0001", 2),  # reserved
        ("03 0003 0002", 2),  # partly reserved
        ("04 0072 0001", 2),
        ("03 FFFF 0002", 2),
        ("06 0004 0000", 2),
        ("03 0000 0000", 3),
        ("03 0000 007E", 3),
        ("05 0000 1234", 3),
        ("06 0000 0547", 3),  # 1351, above the setpoint's limit
        ("06 0001 03E9", 3),  # 100.1 %
        ("06 0032 0002", 3),  # neither run nor stop
        ("06 00A2 0546", 3),  # the low limit may not reach the high one
        ("06 007C 0002", 3),  # a control method that needs heating and cooling
        ("10 0000 0002 02 0000", 3),
        ("11", 1),
        ("08 0000 1234", 1),
    ],
)
@on_advanced_clock
async def test_refuses_with_the_manuals_exception(pdu, code):
    assert await (await connect()).ask(bytes.fromhex(pdu)) == code


@on_advanced_clock
async def test_ignores_broadcasts_other_units_and_damaged_frames():
    master = await connect()
    write = bytes.fromhex("06 0000 0064")
    for frame in (rtu(b"\0" + write), rtu(b"\2" + write), b"\1" + write + b"\0\0"):
        assert await master.send(frame) is None
    assert await master.read(400001) == [0]


@pytest.mark.parametrize(
    ("model", "coil", "register"),
    [
        ("TMH4", 3, 402051),
        ("TMH4", 6, 401101),
        ("TMH2", 2, 401051),
        ("TM4", 3, 401051),
        ("TM2", 3, 401101),
        ("TM2", 2, 400201),
        ("TK", 1, 400051),
        ("TK", 2, 400101),
    ],
)
@on_advanced_clock
async def test_a_coil_and_its_register_agree(model, coil, register):
    master = await connect(model)
    assert await master.write(coil, 1) == "ok"
    assert await master.read(register) == [1]
    assert await master.write(register, 0) == "ok"
    assert await master.read(coil) == [0]


@on_advanced_clock
async def test_discrete_inputs_repeat_the_status_bits():
    master = await connect()
    await master.write(401260, 10)  # CH2 alarm 1: 10 degrees above a setpoint of 0
    await master.write(402001, 100)
    assert await master.read(301025, 2) == [0b100, 0b10000]
    bits = await master.read(100001, 26)
    assert [index + 100001 for index, bit in enumerate(bits) if bit] == [100003, 100015]


@on_advanced_clock
async def test_the_setpoint_is_the_preset_in_use():
    master = await connect()
    await master.write(400201, 2)
    await master.write(400001, 50)
    await master.write(400054, 60, 70)
    await master.write(400052, 2)
    assert await master.read(400053, 3) == [50, 60, 70]
    assert await master.read(400001) == await master.read(301013) == [70]


@on_advanced_clock
async def test_a_lowered_limit_takes_the_setpoint_along():
    master = await connect()
    await master.write(400001, 300)
    await master.write(400164, 250)
    assert await master.read(400001) == await master.read(400053) == [250]


@on_advanced_clock
async def test_an_input_type_moves_the_decimal_point_and_resets_its_channel():
    master = await connect()
    await master.write(400001, 100)
    await master.write(401001, 100)
    await master.write(400151, 1)
    assert await master.read(301001, 8) == [250, 25, 25, 25, 1, 0, 0, 0]
    assert await master.read(400001) == [0]
    assert await master.read(400163, 2) == [-2000, 13500]
    assert await master.read(401001) == [100]


@on_advanced_clock
async def test_the_ends_of_a_scale_keep_what_is_written():
    master = await connect()
    await master.write(400156, 50)
    await master.write(400157, 5000)
    assert await master.read(400156, 2) == [50, 5000]


@on_advanced_clock
async def test_an_analog_input_follows_the_scales_decimal_point():
    master = await connect()
    await master.write(400155, 2)
    assert await master.read(301005) == [0]
    await master.write(400151, 32)
    assert await master.read(301005) == [2]


@on_advanced_clock
async def test_fahrenheit_converts_temperatures():
    master = await connect()
    await master.write(1, 1)
    await master.write(400001, 100)
    await master.write(400152, 1)
    assert await master.read(301009) == [1]
    assert await master.read(301001) == [77]
    assert await master.read(400001) == [212]
    assert await master.read(400163, 2) == [-328, 2462]


@on_advanced_clock
async def test_a_user_group_slot_reads_and_writes_its_parameter():
    master = await connect()
    assert await master.write(450001, 40001, 31001) == "ok"
    assert await master.write(450031, 20) == "ok"
    assert await master.read(400001) == [20]
    assert await master.read(450031, 3) == [20, 25, 0]
    assert await master.write(450031, 2000) == 3
    assert await master.write(450032, 1) == 2


@on_advanced_clock
async def test_only_the_panel_lifts_a_ban_on_writing():
    master = await connect()
    await master.write(400405, 1)
    assert await master.write(400001, 5) == await master.write(400405, 0) == 4
    master.panel.set("WritesDisabled", False)
    assert await master.write(400001, 5) == "ok"


@on_advanced_clock
async def test_a_factory_reset_clears_settings_and_itself():
    master = await connect()
    await master.write(400164, 500)
    assert await master.write(400406, 1) == "ok"
    assert await master.read(400164) == [1350]
    assert await master.read(400406) == [0]


@on_advanced_clock
async def test_a_stopped_loop_is_too_busy_to_tune():
    master = await connect()
    await master.write(1, 1)
    assert await master.write(5, 1) == 6


@on_advanced_clock
async def test_a_tk_has_no_password_and_lights_its_lamps():
    master = await connect("TK")
    assert await master.read(400268) == [0]
    await master.write(400004, 1)
    assert await master.read(301007) == [1 << 11 | 1]
