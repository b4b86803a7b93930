import asyncio
import gzip
import itertools
import time

from bridge.web.pacing import SharedBody


async def test_a_body_is_built_only_when_asked_and_once_for_all_viewers():
    builds = itertools.count(1)
    shared = SharedBody(lambda: ["build ", str(next(builds))], lifetime=3600)
    bodies = [*await asyncio.gather(*(shared.get() for _ in range(100))), await shared.get()]
    assert {(b.plain, gzip.decompress(b.gzipped)) for b in bodies} == {(b"build 1", b"build 1")}


async def test_an_expired_body_is_built_again_but_not_for_those_who_waited_for_it():
    builds = itertools.count(1)

    def parts():
        time.sleep(0.02)  # longer than it lives, and than a tick of a coarse clock
        yield str(next(builds))

    shared = SharedBody(parts, lifetime=0)
    assert {body.plain for body in await asyncio.gather(shared.get(), shared.get())} == {b"1"}
    assert (await shared.get()).plain == b"2"


async def test_other_work_runs_while_a_large_body_is_built():
    order = []

    def parts():
        for _ in range(3):
            asyncio.get_running_loop().call_soon(order.append, "other")
            time.sleep(0.002)
            order.append("part")
            yield ""

    await SharedBody(parts, lifetime=1).get()
    assert order == ["part", "other"] * 3
