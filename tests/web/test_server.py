import asyncio
import logging
import socket
from urllib.parse import urlsplit

import pytest

from bridge.errors import BridgeError
from bridge.web import listener
from tests.web.plants import (
    OVEN,
    OVEN_AND_PRESS,
    cancel_bus_task,
    eventually,
    line,
    running,
    serving,
    status_server,
)

PATHS = ("/", "/page.js", "/status.json", "/trends.json", "/healthz", "/metrics")


async def health(rig):
    async with rig.http.get("/healthz") as response:
        return response.status, await response.text()


async def test_a_dead_controller_and_a_missing_port_leave_it_healthy():
    async with serving(line(OVEN_AND_PRESS)) as rig:
        rig.sim.controller("Press").power_off()
        await eventually(lambda: rig.plant.devices["Press"].down)
        assert await health(rig) == (200, "ok\n")
        rig.sim.bus("Line1").unplug()
        await eventually(lambda: rig.plant.devices["Oven"].down)
        assert await health(rig) == (200, "ok\n")


async def test_health_names_what_is_wrong_with_the_server_itself():
    async with serving(line(OVEN)) as rig:
        rig.problems = ["OPC UA is not listening"]
        assert await health(rig) == (503, "OPC UA is not listening\n")
        rig.problems = []
        assert await health(rig) == (200, "ok\n")
        await cancel_bus_task(rig)
        assert await health(rig) == (503, "Bus Line1 is not being polled\n")


async def test_only_get_and_head_are_served():
    async with serving(line(OVEN)) as rig:
        for path in PATHS:
            for method in ("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"):
                async with rig.http.request(method, path) as response:
                    assert response.status == (200 if method in ("GET", "HEAD") else 405)
        assert not rig.sim.bus("Line1").writes


async def test_every_answer_has_the_policy_and_is_not_cached():
    async with serving(line(OVEN)) as rig:
        for path in (*PATHS, "/nothing"):
            async with rig.http.get(path) as response:
                policy = response.headers["Content-Security-Policy"]
                assert policy.startswith("default-src 'none'; script-src 'self';")
                assert "unsafe" not in policy
                assert response.headers["Cache-Control"] == "no-store"
                assert response.headers["X-Content-Type-Options"] == "nosniff"


async def test_on_loopback_it_answers_only_to_its_own_names():
    ours = ("localhost:8080", "LOCALHOST.", "127.0.0.1", "[::1]:80", "bridge.test:8080")
    others = ("other.test", "localhost.other.test", "127.0.0.1.other.test", "[oops", "")
    async with serving(line(OVEN) | {"server": {"hostnames": ["Bridge.test"]}}) as rig:
        for host in (*ours, *others):
            async with rig.http.get("/status.json", headers={"Host": host}) as response:
                assert response.status == (200 if host in ours else 403), host
                assert ("server.hostnames" in await response.text()) == (host in others)


async def test_a_client_gets_gzip_only_if_it_asks():
    async with serving(line(OVEN)) as rig:
        for accepted, encoding in (("gzip, br", "gzip"), ("identity", None)):
            async with rig.http.get("/status.json", headers={"Accept-Encoding": accepted}) as reply:
                assert reply.headers.get("Content-Encoding") == encoding
                assert (await reply.json())["devices"][0]["name"] == "Oven"


async def test_a_port_in_use_is_reported_with_a_remedy_and_leaves_no_task():
    async with running(line(OVEN)) as rig:
        with socket.create_server(("127.0.0.1", 0)) as taken:
            tasks = asyncio.all_tasks()
            server = status_server(rig, taken.getsockname())
            message = rf"127.0.0.1:{taken.getsockname()[1]}: the port is in use.*server\.http"
            with pytest.raises(BridgeError, match=message):
                await server.start()
            await server.stop()
            assert asyncio.all_tasks() == tasks


async def test_stopping_ends_open_connections_and_all_its_tasks():
    async with running(line(OVEN)) as rig:
        tasks = asyncio.all_tasks()
        server = status_server(rig)
        await server.start()
        reader, writer = await asyncio.open_connection("127.0.0.1", urlsplit(server.url).port)
        writer.write(b"GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n")
        await reader.readuntil(b"\r\n\r\nok\n")
        await server.stop()
        assert await reader.read() == b""
        writer.close()
        await eventually(lambda: asyncio.all_tasks() == tasks)


async def test_idle_connections_make_room_for_a_health_check(monkeypatch):
    monkeypatch.setattr(listener, "MOST_CONNECTIONS", 5)
    async with serving(line(OVEN)) as rig:
        port, idle = urlsplit(rig.server.url).port, []
        for _ in range(8):
            idle.append(await asyncio.open_connection("127.0.0.1", port))
            idle[-1][1].write(b"GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n")
            await idle[-1][0].readuntil(b"\r\n\r\nok\n")
        assert await health(rig) == (200, "ok\n")
        await eventually(lambda: [r.at_eof() for r, _ in idle] == [True] * 4 + [False] * 4)
        for _, writer in idle:
            writer.close()


async def test_an_opc_ua_client_at_the_wrong_port_is_refused_without_a_traceback(caplog):
    caplog.set_level(logging.INFO)
    async with serving(line(OVEN)) as rig:
        caplog.clear()
        for request in (
            b"HELF\x38\0\0\0" + bytes(48) + b"\r\n\r\n",
            b"GET / HTTP/1.1\r\n\1\r\n\r\n",
        ):
            reader, writer = await asyncio.open_connection(
                "127.0.0.1", urlsplit(rig.server.url).port
            )
            writer.write(request)
            assert b" 400 " in await reader.readline()
            writer.close()
        assert not caplog.records
