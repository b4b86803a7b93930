import asyncio
import sys

import pytest
from aiohttp import web
from aiohttp.test_utils import RawTestServer

from tests.deploy.probes import ROOT, finished, free_ports
from tests.support.commands import started

HEALTH = (sys.executable, ROOT / "deploy/health.py")


@pytest.fixture
def site(tmp_path):
    """Writes a site whose one controller is dead. Its server admits nobody, as by default."""

    def write(endpoint, http=None):
        file = tmp_path / "site.yaml"
        file.write_text(
            f"server: {{endpoint: '{endpoint}', {f'http: {http}' if http else ''}}}\n"
            "buses: {Line1: {port: ./no-adapter, devices: {Oven: {model: TMH4, unit: 1}}}}\n"
        )
        return file

    return write


async def test_a_secured_server_without_a_status_page_is_healthy_until_it_stops(site):
    async with started("run", site("opc.tcp://127.0.0.1:0")) as bridge:
        endpoint = await bridge.endpoint()
        file = site(endpoint.replace("127.0.0.1", "0.0.0.0"))
        assert await finished(*HEALTH, file) == (0, "ok\n")
    assert "Closed a connection" not in bridge.output  # it would be logged twice a minute
    status, output = await finished(*HEALTH, file)
    assert status == 1
    assert output.startswith("No answer at opc.tcp://")


async def test_the_status_page_has_a_say(site):
    async def unwell(_):
        return web.Response(status=503, text="Bus Line1 is not being polled\n")

    (port,) = free_ports(1)
    async with started("run", site("opc.tcp://127.0.0.1:0", port)) as bridge:
        endpoint = await bridge.endpoint()
        assert await finished(*HEALTH, site(endpoint, port)) == (0, "ok\n")
        async with RawTestServer(unwell) as page:
            verdict = await finished(*HEALTH, site(endpoint, page.port))
        assert verdict == (1, "/healthz answered 503: Bus Line1 is not being polled\n")


async def test_an_open_port_is_not_enough(site):
    async def turn_away(reader, writer):
        await reader.read(1000)
        writer.close()

    async with await asyncio.start_server(turn_away, "127.0.0.1", 0) as other:
        endpoint = f"opc.tcp://127.0.0.1:{other.sockets[0].getsockname()[1]}"
        verdict = await finished(*HEALTH, site(endpoint))
    assert verdict == (1, f"{endpoint} did not accept an OPC UA connection\n")


async def test_a_missing_site_file_is_unhealthy_and_named(tmp_path):
    status, output = await finished(*HEALTH, tmp_path / "site.yaml")
    assert status == 1
    assert output.startswith(str(tmp_path / "site.yaml"))
