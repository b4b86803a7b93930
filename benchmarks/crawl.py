"""A client that browses every node and reads every value, while others go on working."""

import asyncio
import multiprocessing
import time
from concurrent.futures import ProcessPoolExecutor

from asyncua import Client, ua

from benchmarks.rig import clients, sites
from benchmarks.rig.controllers import simulated
from benchmarks.rig.report import BenchmarkError, Report, at_most
from benchmarks.rig.server import bridge

_BATCH = 1000  # nodes in a request
_POLL = 1.0
_LONGEST_STALL = at_most(250)


async def crawl(report: Report) -> None:
    """One client browses every node and reads every value, beside polling and another client"""
    for count in (1, 10, 32):
        await _crawl(report, count)


async def _crawl(report: Report, count: int) -> None:
    racks = sites.racks(count)
    async with (
        simulated(racks | sites.line(9600, count=1), precise=False) as controllers,
        bridge(controllers) as server,
        clients.connected(server.url) as client,
    ):
        await asyncio.sleep(2)
        before = await controllers.record(2)
        start, waits = time.monotonic(), [0.0]
        # In a process of its own, or its decoding would hold up the other client.
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            crawling = pool.submit(_crawler, server.url, clients.identity())
            while not crawling.done():
                asked = time.monotonic()
                await client.nodes.server_state.read_value()
                waits.append(clients.milliseconds_since(asked))
                await asyncio.sleep(0.02)
        nodes, values = crawling.result()
        note = f"{nodes:,} nodes, {values:,} values"
        report.figure(f"{count} racks: the crawl", time.monotonic() - start, "s", note=note)
        report.figure("  memory after it", server.child.megabytes, "MB")
        during = await controllers.traffic()
    idle = max(during[sites.LINE].idle_times())
    periods = {bus: during[bus].periods() for bus in racks}
    late = max(max(periods[bus][poll]) for bus in racks for poll in before[bus].requests()) - _POLL
    report.figure("  longest wait of the other client", max(waits), "ms", _LONGEST_STALL)
    report.figure("  longest pause of a saturated line", idle * 1000, "ms", _LONGEST_STALL)
    report.figure("  most that a rack's poll came late", late * 1000, "ms", _LONGEST_STALL)


def _crawler(url: str, identity: clients.Identity) -> tuple[int, int]:
    """How many nodes it found, and how many values it read."""

    async def run() -> tuple[int, int]:
        async with asyncio.timeout(900), clients.connected(url, own=identity) as client:
            found = {ua.NodeId(ua.ObjectIds.RootFolder)}
            waiting, values = list(found), 0
            while batch := waiting[-_BATCH:]:
                del waiting[-_BATCH:]
                new = {r.NodeId: r for r in await _browse(client, batch) if r.NodeId not in found}
                found.update(new)
                waiting += new
                variables = [
                    node for node, r in new.items() if r.NodeClass == ua.NodeClass.Variable
                ]
                values += await _read(client, variables)
            return len(found), values

    clients.silence_warnings()
    return asyncio.run(run())


async def _browse(client: Client, nodes: list[ua.NodeId]) -> list[ua.ReferenceDescription]:
    asked = [
        ua.BrowseDescription(
            node,
            ua.BrowseDirection.Forward,
            ua.NodeId(ua.ObjectIds.HierarchicalReferences),
            IncludeSubtypes=True,
            ResultMask=ua.BrowseResultMask.All,
        )
        for node in nodes
    ]
    results = await client.uaclient.browse(ua.BrowseParameters(NodesToBrowse=asked))
    references = []
    while True:
        for result in results:
            result.StatusCode.check()
            references += result.References
        points = [result.ContinuationPoint for result in results if result.ContinuationPoint]
        if not points:
            return references
        results = await client.uaclient.browse_next(ua.BrowseNextParameters(False, points))


async def _read(client: Client, nodes: list[ua.NodeId]) -> int:
    for first in range(0, len(nodes), _BATCH):
        part = nodes[first : first + _BATCH]
        for value in await client.uaclient.read_attributes(part, ua.AttributeIds.Value):
            if value.StatusCode.value == ua.StatusCodes.BadWaitingForInitialData:
                raise BenchmarkError("a value that the crawl asked for was not fetched")
    return len(nodes)
