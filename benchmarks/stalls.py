"""What a client that asks for a great deal does to memory, to polling and to another client."""

import asyncio
import gc
import multiprocessing
import time
from collections.abc import Awaitable, Callable
from functools import partial

from asyncua import Client

from benchmarks.rig import clients, crawler, sites
from benchmarks.rig.controllers import simulated
from benchmarks.rig.report import Report, at_most
from benchmarks.rig.server import bridge
from benchmarks.rig.traffic import Traffic
from bridge.maps.catalog import builtin_model

Work = Callable[[Client], Awaitable[str]]

_POLL = 1.0
_LONGEST_STALL = at_most(250)


async def crawl(report: Report) -> None:
    """One client browses every node of 10 racks, and reads every value"""
    await _beside(report, 10, crawler.crawl)


async def crawls(report: Report) -> None:
    """The same with 1 rack and with 32"""
    for count in (1, 32):
        await _beside(report, count, crawler.crawl)


async def items(report: Report) -> None:
    """One client monitors 60,000 points of 10 racks"""
    modules = {name.partition(".")[0]: None for name in sites.values(sites.racks(10))}
    settings = [name for name, point in builtin_model("TMH4").points.items() if point.in_recipe]
    names = [f"{module}.{name}" for module in modules for name in settings]
    await _beside(report, 10, partial(crawler.monitor, names=names))


async def _beside(report: Report, count: int, work: Work) -> None:
    racks = sites.racks(count)
    async with (
        simulated(racks | sites.line(115200, count=1), precise=False) as controllers,
        bridge(controllers) as server,
        clients.connected(server.url) as client,
    ):
        await asyncio.sleep(3)
        before = await controllers.record(2)
        start, waits = time.monotonic(), [0.0]
        # In a process of its own, or its decoding would hold up the other client.
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            working = pool.apply_async(_do, (work, server.url, clients.identity()))
            while not working.ready():
                asked = time.monotonic()
                await client.nodes.server_state.read_value()
                waits.append(clients.milliseconds_since(asked))
                await asyncio.sleep(0.02)
        label = f"{count} racks, the time that it took"
        report.figure(label, time.monotonic() - start, "s", note=working.get())
        report.figure("  memory afterwards", server.child.megabytes, "MB")
        during = await controllers.traffic()
    idle = max(during[sites.LINE].idle_times())
    stalls, delays = zip(*(_hold_ups(before[bus], during[bus]) for bus in racks), strict=True)
    report.figure("  longest wait of the other client", max(waits), "ms", _LONGEST_STALL)
    report.figure("  longest pause of a saturated line", idle * 1000, "ms", _LONGEST_STALL)
    report.figure("  longest stall of a rack's polling", max(stalls) * 1000, "ms", _LONGEST_STALL)
    report.figure("  most that a round of it ended late", max(delays) * 1000, "ms")


def _hold_ups(before: Traffic, during: Traffic) -> tuple[float, float]:
    """The longest that a due request for live points waited, and the most that one came late.

    The client's reads take turns with these, so their waits add up over a round.
    """
    live, rests = before.requests(), before.idle_times()
    opener = before.exchanges[rests.index(max(rests)) + 1].request
    polls = Traffic([each for each in during.exchanges if each.request in live], 0)
    gaps = zip(polls.idle_times(), polls.exchanges[1:], strict=True)
    within = max(gap for gap, following in gaps if following.request != opener)
    delays = {request: max(each) - _POLL for request, each in polls.periods().items()}
    return max(within, delays[opener]), max(delays.values())


def _do(work: Work, url: str, identity: clients.Identity) -> str:
    async def run() -> str:
        async with clients.connected(url, own=identity) as client:
            return await work(client)

    clients.silence_warnings()
    gc.disable()  # it keeps all that it finds, and would spend most of its time collecting
    return asyncio.run(run())
