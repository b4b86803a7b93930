"""Headless Chromium, driven over its DevTools protocol. It can reach loopback only."""

import asyncio
import contextlib
import itertools
import json
import os
import signal
import subprocess
import time

import aiohttp

from tests.support.tools import require_program

# Resolves to loopback, but the browser treats its pages like any other machine's plain http.
OTHER_HOST = "plant.test"
PATIENCE = 30

FLAGS = (
    "--headless",
    "--no-sandbox",  # it will not start as root otherwise
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--no-first-run",
    "--no-proxy-server",
    "--no-pings",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-default-apps",
    "--disable-extensions",
    "--disable-sync",
    "--disable-breakpad",
    "--disable-features=MediaRouter,DialMediaRouteProvider,OptimizationHints,DnsOverHttps",
    f"--host-resolver-rules=MAP {OTHER_HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--remote-debugging-port=0",
)


@contextlib.contextmanager
def chromium(profile):
    """Gives the address of its DevTools."""
    command = [require_program("chromium"), *FLAGS, f"--user-data-dir={profile}", "about:blank"]
    port_file = profile / "DevToolsActivePort"
    log_file = profile / "chromium.log"
    with log_file.open("w") as log:
        process = subprocess.Popen(command, stdout=log, stderr=log, start_new_session=True)
    try:
        deadline = time.monotonic() + PATIENCE
        while not (port_file.exists() and "\n" in port_file.read_text()):
            assert process.poll() is None and time.monotonic() < deadline, log_file.read_text()
            time.sleep(0.05)
        yield f"http://127.0.0.1:{port_file.read_text().split()[0]}"
    finally:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()


@contextlib.asynccontextmanager
async def open_page(devtools, url, *, width=1280, height=900):
    async with aiohttp.ClientSession() as http:
        async with http.put(f"{devtools}/json/new") as response:
            target = await response.json()
        async with http.ws_connect(target["webSocketDebuggerUrl"], max_msg_size=0) as socket:
            page = Page(socket)
            for domain in ("Runtime", "Log", "Network"):
                await page.send(f"{domain}.enable")
            await page.send("Emulation.setFocusEmulationEnabled", enabled=True)
            await page.resize(width, height)
            await page.send("Page.navigate", url=url)
            try:
                await page.until_text("#link", "Live")
                yield page
            finally:
                await http.get(f"{devtools}/json/close/{target['id']}")


class Page:
    def __init__(self, socket):
        self.errors = []  # exceptions, and what the browser refused or failed to load
        self.requests = []
        self._socket = socket
        self._ids = itertools.count(1)

    async def send(self, method, **params):
        number = next(self._ids)
        await self._socket.send_json({"id": number, "method": method, "params": params})
        while (message := await self._socket.receive_json(timeout=PATIENCE)).get("id") != number:
            self._note(message["method"], message["params"])
        if "error" in message:
            raise RuntimeError(message["error"])
        return message["result"]

    async def evaluate(self, script):
        reply = await self.send(
            "Runtime.evaluate", expression=script, returnByValue=True, awaitPromise=True
        )
        assert "exceptionDetails" not in reply, reply["exceptionDetails"]
        return reply["result"].get("value")

    async def each(self, selector, expression):
        """The expression's value for each element `e` that is not hidden."""
        found = f"[...document.querySelectorAll({json.dumps(selector)})]"
        return await self.evaluate(
            f"{found}.filter(e => e.checkVisibility()).map(e => {expression})"
        )

    async def texts(self, selector):
        return await self.each(selector, "e.textContent")

    async def until(self, probe, expected):
        deadline = time.monotonic() + PATIENCE
        found = None
        while time.monotonic() < deadline:
            with contextlib.suppress(RuntimeError):  # the page is loading
                if (found := await probe()) == expected:
                    return
            await asyncio.sleep(0.1)
        raise AssertionError(f"expected {expected!r}, found {found!r}; errors: {self.errors}")

    async def until_text(self, selector, *expected):
        await self.until(lambda: self.texts(selector), list(expected))

    async def click(self, selector):
        """With the mouse, since only a user's gesture may use the clipboard."""
        centre = "(e.scrollIntoView({block: 'center'}), e.getBoundingClientRect().toJSON())"
        box = await self.evaluate(
            f"(e => {centre})(document.querySelector({json.dumps(selector)}))"
        )
        at = {"x": box["x"] + box["width"] / 2, "y": box["y"] + box["height"] / 2}
        for kind in ("mousePressed", "mouseReleased"):
            await self.send(
                "Input.dispatchMouseEvent", type=kind, button="left", clickCount=1, **at
            )

    async def filter_by(self, text):
        await self.evaluate("(e => (e.focus(), e.select()))(document.querySelector('#filter'))")
        await self.send("Input.insertText", text=text)

    async def paste_into_filter(self):
        await self.click("#filter")
        control_v = {"modifiers": 2, "key": "v", "code": "KeyV", "windowsVirtualKeyCode": 86}
        for kind in ("rawKeyDown", "keyUp"):
            await self.send("Input.dispatchKeyEvent", type=kind, **control_v)

    async def resize(self, width, height):
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False}
        await self.send("Emulation.setDeviceMetricsOverride", **size)

    async def prefer(self, scheme):
        features = [{"name": "prefers-color-scheme", "value": scheme}]
        await self.send("Emulation.setEmulatedMedia", features=features)

    def _note(self, method, params):
        if method == "Runtime.exceptionThrown":
            self.errors.append(params["exceptionDetails"])
        elif method == "Runtime.consoleAPICalled":
            self.errors.append(params["args"])
        elif method == "Log.entryAdded" and params["entry"]["level"] == "error":
            self.errors.append(params["entry"]["text"])
        elif method == "Network.requestWillBeSent":
            self.requests.append(params["request"]["url"])
