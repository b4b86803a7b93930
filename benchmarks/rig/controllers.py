"""The simulator in a process of its own, with a tap on each bus."""

import asyncio
import gc
import multiprocessing
import signal
import tempfile
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from multiprocessing.connection import Connection as Pipe
from pathlib import Path
from typing import Any, TypeVar

from benchmarks.rig import sites
from benchmarks.rig.report import BenchmarkError
from benchmarks.rig.traffic import Exchange, Traffic
from bridge.simulator import Simulation
from bridge.simulator.bus import Bus, Connection
from bridge.simulator.exchange import Exchange as Carried
from bridge.site import load_site

T = TypeVar("T")

_PATIENCE = 90.0


class Controllers:
    def __init__(self, folder: Path, buses: sites.Buses, pipe: Pipe) -> None:
        self.folder = folder
        self.buses = buses  # with the ports that the simulator serves
        self._pipe = pipe
        self._turn = asyncio.Lock()

    async def call(self, function: Callable[..., T], *arguments: object) -> T:
        """Runs `function(simulation, *arguments)` in the simulator's process."""

        async def ask() -> T:
            async with self._turn:
                self._pipe.send((function, arguments))
                return await _receive(self._pipe)

        return await asyncio.shield(ask())  # or the next caller might get this one's answer

    async def traffic(self) -> dict[str, Traffic]:
        """Each bus's, since the last call."""
        return await self.call(TappedSimulation.take_traffic)

    async def record(self, seconds: float) -> dict[str, Traffic]:
        await self.traffic()
        await asyncio.sleep(seconds)
        return await self.traffic()


@asynccontextmanager
async def simulated(buses: sites.Buses, *, precise: bool = True) -> AsyncIterator[Controllers]:
    """Every zone heats, and its three changing values differ at each reading."""
    context = multiprocessing.get_context("spawn")
    with tempfile.TemporaryDirectory(prefix="thermobridge-bench-") as name:
        pipe, far_end = context.Pipe()
        site = sites.write_site(Path(name), buses)
        process = context.Process(target=_run, args=(site, precise, far_end), daemon=True)
        process.start()
        far_end.close()
        try:
            ports = await _receive(pipe)
            served = {bus: settings | {"port": ports[bus]} for bus, settings in buses.items()}
            yield Controllers(site.parent, served, pipe)
        finally:
            process.kill()
            process.join()


async def _receive(pipe: Pipe) -> Any:
    if not await asyncio.to_thread(pipe.poll, _PATIENCE):
        raise BenchmarkError("the simulator does not answer")
    return pipe.recv()


class TappedSimulation(Simulation):
    def __init__(self, site: Path, precise: bool) -> None:
        super().__init__(load_site(site), free_ports=True, restless=sites.CHANGING, precise=precise)
        self._logs = {bus.name: _tap(self.bus(bus.name)) for bus in self.site.buses}

    def take_traffic(self) -> dict[str, Traffic]:
        taken = {}
        for name, log in self._logs.items():
            taken[name] = Traffic(log.copy(), self.bus(name).statistics.broken_silences)
            log.clear()
            self.bus(name).reset_statistics()
        return taken


def _tap(bus: Bus) -> list[Exchange]:
    log: list[Exchange] = []
    carry = bus.carry

    def logged(exchange: Carried, began: float, arrived: float, to: Connection) -> None:
        carry(exchange, began, arrived, to)
        log.append(Exchange(began, bus.ideal_time(exchange), exchange.request, exchange.reply))

    bus.carry = logged  # type: ignore[method-assign]
    return log


def _run(site: Path, precise: bool, pipe: Pipe) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent ends it
    simulation = TappedSimulation(site, precise)
    simulation.warm_up()
    asyncio.run(_serve(simulation, pipe))


async def _serve(simulation: Simulation, pipe: Pipe) -> None:
    called = asyncio.Event()
    asyncio.get_running_loop().add_reader(pipe.fileno(), called.set)
    async with simulation:
        gc.disable()  # its own pauses would count against the bridge
        pipe.send({bus.name: bus.line.port for bus in simulation.site.buses})
        while await called.wait():
            called.clear()
            if pipe.poll():
                try:
                    function, arguments = pipe.recv()
                except EOFError:
                    return
                pipe.send(function(simulation, *arguments))
