"""Real ptys and sockets, with mbpoll as a master that we did not write."""

import asyncio
import re
import socket
import sys

import pytest

from bridge.errors import BridgeError, InputError
from bridge.simulator import Simulation
from tests.simulator.master import rtu, site_of
from tests.support.tools import require_program

posix = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no ptys")
TCP = ("-m", "tcp")
ANY_PORT = "tcp://127.0.0.1:502"


async def mbpoll(*arguments, timeout=5):
    process = await asyncio.create_subprocess_exec(
        require_program("mbpoll"),
        *map(str, ("-1", "-o", timeout, *arguments)),
        stdout=asyncio.subprocess.PIPE,
        stderr=asyncio.subprocess.PIPE,
    )
    output, errors = await process.communicate()
    return errors.decode() or [int(n) for n in re.findall(rb"\]:\s+(-?\d+)", output)]


def address_of(simulation):
    return simulation.site.buses[0].line.tcp_address


@posix
async def test_mbpoll_reads_and_writes_over_a_pty(tmp_path):
    link = tmp_path / "line"
    line = ("-m", "rtu", "-b", 9600, "-P", "none", "-s", 2)
    async with Simulation(site_of(port=str(link))) as simulation:
        panel = simulation.controller("Oven")
        assert await mbpoll(*line, "-t", 3, "-r", 1001, "-c", 5, link) == [25, 25, 25, 25, 0]
        await mbpoll(*line, "-r", 1001, link, 180)
        await mbpoll(*line, "-r", 104, link, 11, 12)
        await mbpoll(*line, "-t", 0, "-r", 3, link, 1)
        assert panel.get("CH2.Setpoint") == 180
        assert panel.get("CH1.CoolingIntegralTime") == 12
        assert await mbpoll(*line, "-t", 0, "-c", 4, link) == [0, 0, 1, 0]
        assert "Illegal data address" in await mbpoll(*line, "-r", 5, link)
        assert "Illegal data value" in await mbpoll(*line, link, 1351)
        assert "timed out" in await mbpoll(*line, "-b", 19200, link, timeout=0.2)
    assert list(tmp_path.iterdir()) == []


async def test_mbpoll_reads_and_writes_a_rack_over_tcp():
    modules = {"Barrel": {"model": "TMH4", "unit": 2}}
    site = site_of("TMHC", modules=modules, port=ANY_PORT, protocol="modbus-tcp")
    async with Simulation(site, free_ports=True) as simulation:
        host, port = address_of(simulation)
        assert await mbpoll(*TCP, "-p", port, "-t", 3, "-r", 10004, "-c", 2, host) == [0, 25]
        await mbpoll(*TCP, "-p", port, "-r", 3501, host, 210)
        assert simulation.controller("Barrel").get("CH2.Setpoint") == 210


async def test_mbpoll_finds_a_ttm_200s_low_word_first():
    site = site_of("TTM-200", port=ANY_PORT, protocol="modbus-tcp")
    async with Simulation(site, free_ports=True) as simulation:
        host, port = address_of(simulation)
        assert await mbpoll(*TCP, "-p", port, "-t", "4:int", "-r", 1031, host) == [-2000]


@pytest.mark.parametrize("precise", [False, True])
async def test_serves_rtu_over_tcp_and_hangs_up_at_the_end(precise):
    site = site_of(port="tcp://plant.invalid:502", protocol="modbus-rtu")
    simulation = Simulation(site, listen="127.0.0.1", free_ports=True, precise=precise)
    async with simulation:
        reader, writer = await asyncio.open_connection("127.0.0.1", address_of(simulation)[1])
        writer.write(rtu(bytes.fromhex("01 04 03E8 0001")))
        assert await reader.readexactly(7) == rtu(bytes.fromhex("01 04 02 0019"))
    assert await reader.read() == b""
    writer.close()
    assert simulation.bus("Line").statistics.lateness >= 0


async def test_a_tcp_port_in_use_is_named():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        address = f"127.0.0.1:{taken.getsockname()[1]}"
        with pytest.raises(BridgeError, match=f"cannot listen on {address}"):
            await Simulation(site_of(port=f"tcp://{address}")).__aenter__()


async def test_a_com_port_cannot_be_served():
    with pytest.raises(InputError, match="cannot serve COM1"):
        await Simulation(site_of()).__aenter__()


@posix
@pytest.mark.parametrize("kind", ["file", "folder", "link", "dangling link", "retargeted link"])
async def test_replaces_nothing_that_it_did_not_make(tmp_path, kind):
    path = tmp_path / "line"
    if kind == "file":
        path.write_text("precious")
    elif kind == "folder":
        path.mkdir()
    else:
        path.symlink_to(tmp_path if kind == "link" else tmp_path / "adapter")
    if kind == "retargeted link":
        (tmp_path / ".line.simulator").write_text("thermobridge simulator 1 /dev/pts/999")
    before = path.lstat()
    with pytest.raises(InputError, match="replaces nothing"):
        await Simulation(site_of(port=str(path))).__aenter__()
    assert (path.lstat().st_ino, path.lstat().st_ctime_ns) == (before.st_ino, before.st_ctime_ns)
    assert list(tmp_path.iterdir()) == [path]


@posix
async def test_leaves_a_running_simulators_port_alone(tmp_path):
    link = tmp_path / "line"
    async with Simulation(site_of(port=str(link))):
        with pytest.raises(BridgeError, match="another simulator"):
            await Simulation(site_of(port=str(link))).__aenter__()
        assert link.is_char_device()


@posix
async def test_a_missing_folder_is_named(tmp_path):
    with pytest.raises(BridgeError, match=r"cannot make the port .*No such file"):
        await Simulation(site_of(port=str(tmp_path / "none" / "line"))).__aenter__()
