import asyncio
import contextlib
import json
from itertools import groupby

from bridge.web.trends import Trends
from bridge.web.views import view_of
from tests.support.clock import on_advanced_clock
from tests.web.plants import OVEN, cancel_bus_task, line, running


@contextlib.asynccontextmanager
async def trending():
    async with running(line(OVEN, poll="1s")) as rig:
        trends = Trends(rig.plant, view_of(rig.plant.devices["Oven"]).channels)
        rig.oven = rig.sim.controller("Oven")
        rig.values = lambda n: json.loads("".join(trends.parts()))["channels"][n]["values"]
        task = asyncio.create_task(trends.run())
        yield rig
        assert task.cancel()


def runs(values):
    return [value for value, _ in groupby(values)]


@on_advanced_clock
async def test_a_value_that_is_not_good_leaves_a_gap_in_its_own_channel():
    async with trending() as rig:
        await asyncio.sleep(20)
        rig.oven.open_sensor("CH2")
        await asyncio.sleep(20)
        rig.oven.repair_sensor("CH2")
        await asyncio.sleep(20)
        assert (runs(rig.values(0)), runs(rig.values(1))) == ([25], [25, None, 25])
        await cancel_bus_task(rig)
        await asyncio.sleep(20)
        assert runs(rig.values(0)) == [25, None]


@on_advanced_clock
async def test_celsius_and_fahrenheit_never_share_a_trend():
    async with trending() as rig:
        await asyncio.sleep(20)
        rig.oven.set("CH1.SensorUnit", 1)
        await asyncio.sleep(20)
        assert runs(rig.values(0)) == [None, 77]


@on_advanced_clock
async def test_it_keeps_ten_minutes():
    async with trending() as rig:
        await asyncio.sleep(700)
        assert rig.values(0) == [25] * 120
