"""The command, over real ports. The pymodbus server holds the manuals' addresses, not our maps'."""

import asyncio
import contextlib
import struct
import sys

import pytest
from pymodbus import FramerType
from pymodbus.server import ModbusTcpServer
from pymodbus.simulator import DataType, SimData, SimDevice

from bridge.cli import main
from bridge.simulator import Simulation
from bridge.site import site_from_text

PATIENT = ("--timeout", "20s")  # every unit that these tests ask does answer


def registers(address, values):
    return SimData(address, values=list(values), datatype=DataType.REGISTERS)


def spelled(reference, text):
    return registers(reference - 300001, struct.unpack(">10H", text.ljust(20).encode()))


def peer(unit, *inputs):
    bits = [SimData(0, values=[False] * 16, datatype=DataType.BITS)]
    return SimDevice(unit, simdata=(bits, list(bits), [registers(0, [0, 0])], list(inputs)))


def rack(unit):
    flags = registers(0, [slot in (1, 2) for slot in range(1, 81)])
    texts = {300105: "TMHC_22EE", 300205: "TMH4-N2RB", 300231: "TMH2-42RE"}
    return peer(unit, flags, *(spelled(*each) for each in texts.items()))


@contextlib.asynccontextmanager
async def serving(devices, framer=FramerType.SOCKET):
    server = ModbusTcpServer(devices, framer=framer, address=("127.0.0.1", 0))
    await server.serve_forever(background=True)
    try:
        yield f"tcp://127.0.0.1:{server.transport.sockets[0].getsockname()[1]}"
    finally:
        await server.shutdown()


def layout(devices):
    return [(device.model.name, device.unit, layout(device.modules)) for device in devices]


@pytest.fixture
def scan(capsys):
    async def run(*arguments):
        return await asyncio.to_thread(main, ["scan", *arguments]), *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("framer", "protocol"), [(FramerType.SOCKET, "modbus-tcp"), (FramerType.RTU, "Modbus-RTU")]
)
async def test_it_names_what_a_pymodbus_server_holds(scan, framer, protocol):
    devices = [peer(1, spelled(300105, "TK4 14RR")), rack(2), peer(3, spelled(300105, "XYZ"))]
    async with serving(devices, framer) as port:
        status, out, err = await scan(port, "--protocol", protocol, "--units", "1-3", *PATIENT)
    assert status == 0
    assert layout(site_from_text(out).buses[0].devices) == [
        ("TK", 1, []),
        ("TMHC", 2, [("TMH4", 1, []), ("TMH2", 2, [])]),
    ]
    assert 'it calls itself "XYZ"' in out
    assert "Unit 2: TMHC, modules: 2" in err


async def test_a_rack_that_ignores_the_unit_address_is_listed_once(scan):
    async with serving([rack(0)]) as port:
        status, out, _ = await scan(port, *PATIENT)
    assert status == 0
    assert [device.unit for device in site_from_text(out).buses[0].devices] == [1]


async def test_a_server_without_our_units_is_a_failure_with_advice(scan):
    async with serving([rack(9)]) as port:
        status, out, err = await scan(port, "--protocol", "modbus-tcp", "--units", "1,2", *PATIENT)
    assert (status, out) == (1, "")
    assert "Nothing answered" in err


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no ptys")
async def test_it_finds_the_simulator_on_a_pty(scan, tmp_path):
    port = tmp_path / "a #1: line"
    devices = "A: {model: TM4, unit: 1}, B: {model: TTM-200, unit: 2}"
    site = site_from_text(
        f"buses: {{L: {{port: '{port}', baudrate: 38400, devices: {{{devices}}}}}}}"
    )
    async with Simulation(site):
        status, out, _ = await scan(str(port), "--baudrate", "38400", "--units", "1,2", *PATIENT)
    assert status == 0
    (bus,) = site_from_text(out).buses
    assert (bus.line.port, bus.line.baudrate, bus.line.timeout) == (str(port), 38400, 20)
    assert layout(bus.devices) == [("TM4", 1, []), ("TTM-200", 2, [])]


@pytest.mark.parametrize("options", [(), ("--search",)])
async def test_a_missing_port_gets_one_message(scan, tmp_path, options):
    status, out, err = await scan(str(tmp_path / "tty"), *options)
    assert (status, out) == (1, "")
    (line,) = err.splitlines()
    assert "does not exist" in line


@pytest.mark.parametrize(
    "option",
    [
        ("--units", "0-5"),
        ("--units", "9-1"),
        ("--units", "all"),
        ("--format", "7E1"),
        ("--format", "9N1"),
        ("--protocol", "modbus-tcp"),
        ("--protocol", "rtu"),
        ("--timeout", "200"),
        ("--digits", "6"),
    ],
)
async def test_a_wrong_option_is_named_before_the_port_is_opened(scan, tmp_path, option):
    status, out, err = await scan(str(tmp_path / "tty"), *option)
    assert (status, out) == (2, "")
    assert err.startswith(f"{option[0]}: ")
