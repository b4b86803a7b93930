"""A display that wants the process values and nothing else."""

import asyncio

from benchmarks.rig import clients, sites
from benchmarks.rig.controllers import simulated
from benchmarks.rig.report import Report, at_least
from benchmarks.rig.server import bridge

_POLL = 60
_CHARACTER = 11 / 9600
# A TMH4's four values and four decimal points are adjacent: a request of 8 bytes, a reply of
# 5 + 16, the silence and the response wait.
_BEST_RATE = 4 / ((8 + 21 + 3.5) * _CHARACTER + 0.020)


async def display(report: Report) -> None:
    """Only the 32 process values monitored, at 9600 baud with `poll: 60s`"""
    async with (
        simulated(sites.line(9600, poll=f"{_POLL}s")) as controllers,
        bridge(controllers) as server,
        clients.connected(server.url) as client,
    ):
        subscriber = clients.Subscriber(sites.values(controllers.buses, ("ProcessValue",)))
        await subscriber.subscribe(client, sampling=0, publishing=0.1)
        await subscriber.has_every_value()
        await asyncio.sleep(1)
        before = subscriber.count
        await asyncio.sleep(_POLL)  # so that it holds one poll of all live points
        rate = (subscriber.count - before) / _POLL
    report.figure("values at the client", rate, "/s", note=f"over {_POLL} s")
    report.figure("share of the best rate", rate / _BEST_RATE, target=at_least(0.9))
