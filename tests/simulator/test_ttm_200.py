"""The TTM-200 on its three protocols. Whole frames are the manual's, with misprints corrected."""

import asyncio

import pytest

from bridge.maps.codecs import SensorStatus
from tests.simulator.master import connect, toho
from tests.support.clock import on_advanced_clock

ACK, NAK = "\x06", "\x15"
STORE = bytes.fromhex("01 10 20 0E 00 02 04 00 00 00 00 EB E2")


async def toho_master(unit=1, **line):
    return await connect("TTM-200", unit, protocol="toho", **line)


async def say(master, text):
    reply = await master.send(toho("01" + text))
    assert reply == toho(reply[1:-2].decode())
    return reply[3:-2].decode()


@pytest.mark.parametrize(
    ("request_", "reply"),
    [
        ("01 03 00 00 00 02 C4 0B", "01 03 04 0A A1 00 00 A8 09"),
        ("01 10 01 00 00 02 04 00 00 00 00 FE 3F", "01 10 01 00 00 02 40 34"),
        (STORE.hex(), "01 10 20 0E 00 02 2B CB"),
        ("01 03 00 00 00 01 84 0A", "01 83 03 01 31"),
    ],
)
@on_advanced_clock
async def test_rtu_frames(request_, reply):
    master = await connect("TTM-200")
    master.panel.set_raw("CH1.ProcessValue", 2721)
    assert await master.send(bytes.fromhex(request_)) == bytes.fromhex(reply)


@pytest.mark.parametrize(
    ("request_", "reply"),
    [
        (b":010300000002FA\r\n", b":01030400000000F8\r\n"),
        (b"noise:0110010000020400000000E8\r\n", b":011001000002EC\r\n"),
        (b":0110200E00020400000000BB\r\n", b":0110200E0002BF\r\n"),
        (b":010300000001FB\r\n", b":01830379\r\n"),
        (b":010300000002FB\r\n", None),
    ],
)
@on_advanced_clock
async def test_ascii_frames(request_, reply):
    master = await connect("TTM-200", protocol="modbus-ascii")
    master.panel.set("CH1.ProcessValue", 0)
    assert await master.send(request_) == reply


@on_advanced_clock
async def test_toho_frames():
    master = await toho_master(27)
    master.panel.set("CH1.ProcessValue", 77.7)
    reply = await master.send(bytes.fromhex("02 32 37 52 50 56 31 03 61"))
    assert reply == bytes.fromhex("02 32 37 06 50 56 31 30 30 37 37 37 03 02")
    master = await toho_master(3)
    reply = await master.send(bytes.fromhex("02 30 33 57 45 31 31 30 30 30 31 31 03 20"))
    assert reply == bytes.fromhex("02 30 33 06 03 04")
    assert master.panel.get("Event1Function1") == 11


@pytest.mark.parametrize(
    ("pdu", "code"),
    [
        ("04 0000 0002", 1),
        ("06 0402 0001", 1),
        ("01 0000 0001", 1),
        ("03 010E 0002", 2),
        ("03 0001 0002", 2),
        ("03 200E 0002", 2),
        ("10 0000 0002 04 0000 0000", 2),
        ("03 0400 0004", 3),
        ("10 0408 0002 04 0006 0000", 3),
    ],
)
@on_advanced_clock
async def test_modbus_exceptions(pdu, code):
    assert await (await connect("TTM-200")).ask(bytes.fromhex(pdu)) == code


@pytest.mark.parametrize(
    ("text", "digit"),
    [
        ("WSV112001", 1),
        ("RXYZ", 2),
        ("WPV100001", 2),
        ("WMV100100", 2),
        ("LCSV", 2),
        ("WSV10A001", 3),
        ("WSV1001", 4),
        ("XSV1", 4),
        ("RSV100001", 4),
    ],
)
@on_advanced_clock
async def test_naks(text, digit):
    assert await say(await toho_master(), text) == f"{NAK}{digit}"


@on_advanced_clock
async def test_a_wrong_bcc_is_nak_5_and_a_new_stx_starts_afresh():
    master = await toho_master()
    assert await master.send(toho("01RPV1")[:-1] + b"\0") == toho(f"01{NAK}5")
    assert await master.send(b"\x0201W" + toho("01R DP")) == toho(f"01{ACK} DP00001")
    assert await master.send(toho("02RPV1")) is None


@on_advanced_clock
async def test_six_digits_without_bcc():
    master = await toho_master(bcc=False, digits=6)
    assert await master.send(b"\x0201WSV1-0099\x03") == b"\x0201\x06\x03"
    assert await master.send(b"\x0201RSV1\x03") == b"\x0201\x06SV1-00099\x03"


@on_advanced_clock
async def test_spells_faults_texts_and_hexadecimal_codes():
    master = await toho_master()
    master.panel.open_sensor("CH1")
    assert await say(master, "RPV1") == f"{ACK}PV1HHHHH"
    master.panel.fail_sensor("CH1", SensorStatus.Underrange)
    assert await say(master, "RPV1") == f"{ACK}PV1LLLLL"
    assert await say(master, "RCOM") == f"{ACK}COM B8N2"
    for item in ("PR1 INP1", " FU0004A", "PR2  MV1"):
        assert await say(master, f"W{item}") == ACK
        assert await say(master, f"R{item[:3]}") == ACK + item


@on_advanced_clock
async def test_a_blind_setting_is_apart_from_the_value():
    master = await toho_master()
    assert await say(master, "BSV100001") == ACK
    assert await say(master, "LSV1") == f"{ACK}SV100001"
    assert await say(master, "RSV1") == f"{ACK}SV100000"


@on_advanced_clock
async def test_an_option_that_is_not_fitted_is_nak_2():
    master = await toho_master()
    master.panel.mark_not_fitted("HeaterCurrent1")
    assert await say(master, "RCM1") == f"{NAK}2"
    assert await say(master, "RCM2") == f"{ACK}CM200000"


@on_advanced_clock
async def test_a_power_cut_keeps_only_what_was_stored_or_keyed_in():
    master = await toho_master()
    await say(master, "WSV101000")
    assert master.panel.has_unsaved_settings
    assert await master.send(bytes.fromhex("02 30 31 57 53 54 52 03 02"), timeout=5) is None
    assert await master.reply(1) == bytes.fromhex("02 30 31 06 03 06")
    assert not master.panel.has_unsaved_settings
    await say(master, "WSV102000")
    master.panel.set("CH1.HeatingIntegralTime", 77)
    master.panel.power_off()
    master.panel.power_on()
    assert await master.send(toho("01RSV1"), timeout=4) is None
    assert await say(master, "RSV1") == f"{ACK}SV101000"
    assert await say(master, "R I1") == f"{ACK} I100077"


@on_advanced_clock
async def test_a_request_can_lift_the_ban_on_writing():
    master = await toho_master()
    await say(master, "WMOD00000")
    assert await say(master, "WSV100010") == await say(master, "WSTR") == f"{NAK}2"
    assert await say(master, "WMOD00001") == await say(master, "WSV100010") == ACK


@on_advanced_clock
async def test_the_control_mode_decides_who_sets_the_output():
    master = await toho_master()
    await say(master, "W MD00001")
    assert await say(master, "WMV100425") == ACK
    await asyncio.sleep(10)
    assert await say(master, "RMV1") == f"{ACK}MV100425"
    await say(master, "W MD00002")
    assert await say(master, "RMV1") == f"{ACK}MV100000"


@on_advanced_clock
async def test_a_decimal_point_keeps_the_temperatures():
    master = await toho_master()
    await say(master, "WSV101230")
    await say(master, "W DP00000")
    assert await say(master, "RSV1") == f"{ACK}SV100123"
    assert await say(master, "RSLH") == f"{ACK}SLH01200"


@on_advanced_clock
async def test_a_program_runs_its_steps_and_reads_as_its_state():
    master = await toho_master()
    for item in ("SPN00002", "SS100500", "ST100001", "SS200800", "ST200001", "PRM00001"):
        assert await say(master, f"W{item}") == ACK
    assert await say(master, "RPRM") == f"{ACK}PRM00002"
    assert master.panel.get("CH1.ActiveSetpoint") == 50
    await asyncio.sleep(70)
    await say(master, "WPRM00002")
    await asyncio.sleep(200)
    assert await say(master, "RPRM") == f"{ACK}PRM00003"
    assert master.panel.get("CH1.ActiveSetpoint") == 80
    await say(master, "WPRM00003")
    await asyncio.sleep(60)
    assert await say(master, "RPRM") == f"{ACK}PRM00004"
