"""What every way of deploying is asked, and the container's site file moved to loopback."""

import asyncio
import contextlib
import re
import socket
from pathlib import Path

from asyncua import Client

ROOT = Path(__file__).parents[2]


def free_ports(count):
    with contextlib.ExitStack() as stack:
        held = [stack.enter_context(socket.create_server(("127.0.0.1", 0))) for _ in range(count)]
        return [each.getsockname()[1] for each in held]


def on_loopback(site_text):
    """The same site, with a free port of this computer for each of the containers' addresses."""
    address = re.compile(r"\b(?:0\.0\.0\.0|plant):\d+")
    ports = iter(free_ports(len(address.findall(site_text))))
    moved = address.sub(lambda _: f"127.0.0.1:{next(ports)}", site_text)
    assert set(re.findall(r"tcp://([^:]+)", moved)) == {"127.0.0.1"}
    return moved


async def good_temperature(endpoint, device="Oven"):
    """Waits until an anonymous client reads one."""
    async with asyncio.timeout(60), Client(endpoint, timeout=30, watchdog_intervall=30) as client:
        node = client.get_node(f"ns=2;s={device}.CH1.ProcessValue")
        while not (reading := await node.read_data_value(False)).StatusCode.is_good():
            await asyncio.sleep(0.1)
        return reading.Value.Value


async def finished(*command, stdin="", **options):
    """Runs a command to its end, and gives its exit status and all that it printed."""
    process = await asyncio.create_subprocess_exec(
        *map(str, command),
        stdin=asyncio.subprocess.PIPE,
        stdout=asyncio.subprocess.PIPE,
        stderr=asyncio.subprocess.STDOUT,
        **options,
    )
    output, _ = await process.communicate(stdin.encode())
    return process.returncode, output.decode()


async def output_of(*command, **options):
    status, output = await finished(*command, **options)
    assert status == 0, output
    return output
