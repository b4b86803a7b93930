"""Clients that ask for a great deal."""

import asyncio
from collections import defaultdict

from asyncua import Client, ua

from benchmarks.rig import clients

_BROWSED, _READ = 500, 1000  # nodes in a request
_AT_ONCE = 16  # requests
_ITEMS = 60_000
_SLOW_SAMPLING = 600.0


async def crawl(client: Client) -> str:
    """Browses every node, and then reads every value, from several racks at a time."""
    found = await _browse_all(client)
    by_rack = defaultdict(list)
    for node, node_class in found.items():
        if node_class == ua.NodeClass.Variable:
            name = str(node.Identifier) if node.NamespaceIndex == 2 else ""
            by_rack[name.partition(".")[0].partition("M")[0]].append(node)
    turn = asyncio.Semaphore(_AT_ONCE)
    good = sum(await asyncio.gather(*(_read(client, each, turn) for each in by_rack.values())))
    return f"{len(found):,} nodes; {good:,} of {sum(map(len, by_rack.values())):,} values Good"


async def monitor(client: Client, names: list[str]) -> str:
    """Monitors 60,000 of these points, each of which has to be read once."""
    subscriber = clients.Subscriber(names[:_ITEMS])
    await subscriber.subscribe(client, _SLOW_SAMPLING)
    await asyncio.sleep(3)
    return f"{len(subscriber.received):,} items"


async def _browse_all(client: Client) -> dict[ua.NodeId, ua.NodeClass]:
    found = {ua.NodeId(ua.ObjectIds.RootFolder): ua.NodeClass.Object}
    waiting = list(found)

    async def work(after: float = 0.0) -> None:
        await asyncio.sleep(after)
        while batch := waiting[-_BROWSED:]:
            del waiting[-_BROWSED:]
            for reference in await _browse(client, batch):
                if reference.NodeId not in found:
                    found[reference.NodeId] = reference.NodeClass
                    waiting.append(reference.NodeId)

    await asyncio.gather(work(), work(after=1.0))  # the first has found enough for two by then
    return found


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


async def _read(client: Client, nodes: list[ua.NodeId], turn: asyncio.Semaphore) -> int:
    nodes.sort(key=lambda node: str(node.Identifier))
    good = 0
    for first in range(0, len(nodes), _READ):
        async with turn:
            part = nodes[first : first + _READ]
            values = await client.uaclient.read_attributes(part, ua.AttributeIds.Value)
        good += sum(value.StatusCode.is_good() for value in values)
    return good
