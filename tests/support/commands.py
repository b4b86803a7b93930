"""The `thermobridge` command as a process of its own.

async with started("demo", "--port", "0", "--http-port", "0") as demo:
    async with Client(await demo.endpoint()) as client: ...
"""

import asyncio
import contextlib
import re
import sys

from tests.support.ua_server import eventually

THERMOBRIDGE = (sys.executable, "-m", "bridge")


class Command:
    def __init__(self, process):
        self.process = process
        self.output = ""  # stdout and stderr together
        self._reader = asyncio.create_task(self._read())

    async def printed(self, pattern):
        """Waits for it, and gives the match."""
        await eventually(lambda: re.search(pattern, self.output) or self._reader.done(), 90)
        match = re.search(pattern, self.output)
        assert match, f"it ended without printing {pattern}:\n{self.output}"
        return match[0]

    async def endpoint(self):
        return await self.printed(r"opc\.tcp://[\w.]+:[1-9]\d*(?=\s)")

    async def status_url(self):
        return await self.printed(r"http://[\w.]+:\d+(?=[/\s])")

    async def stop(self):
        """Sends SIGTERM, and gives the exit status."""
        if self.process.returncode is None:
            self.process.terminate()
        async with asyncio.timeout(60):
            await self._reader
            return await self.process.wait()

    async def _read(self):
        async for line in self.process.stdout:
            self.output += line.decode()


@contextlib.asynccontextmanager
async def started(*arguments, program=THERMOBRIDGE, **options):
    """`options` go to the subprocess: `cwd`, `env`."""
    process = await asyncio.create_subprocess_exec(
        *program,
        *map(str, arguments),
        stdout=asyncio.subprocess.PIPE,
        stderr=asyncio.subprocess.STDOUT,
        **options,
    )
    command = Command(process)
    try:
        yield command
    finally:
        try:
            await command.stop()
        finally:
            if process.returncode is None:
                process.kill()
