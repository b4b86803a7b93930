import asyncio
import json

import pytest

from bridge.maps.codecs import SensorStatus
from bridge.web.snapshot import Snapshot
from bridge.web.views import view_of
from tests.support.clock import on_advanced_clock
from tests.web.plants import (
    ENDPOINT,
    OVEN,
    OVEN_AND_PRESS,
    cancel_bus_task,
    eventually,
    line,
    running,
)

DRYER = {"Dryer": {"model": "maps/dryer.yaml", "unit": 5, "labels": {"AirFlow": "Fan"}}}


def look(rig):
    views = [view_of(device) for device in rig.plant.devices.values()]
    return json.loads("".join(Snapshot(rig.plant, views, rig.alarms, list, dict, ENDPOINT).parts()))


async def settled(rig):
    await asyncio.sleep(15)
    return look(rig)


def states(device):
    return [channel["state"]["text"] for channel in device["channels"]]


@pytest.mark.parametrize(
    ("model", "channels", "state", "point"),
    [
        ("TMH2", 2, "Running", "HeaterCurrent1"),
        ("TMH4", 4, "Running", "HeaterCurrent4"),
        ("TM2", 2, "Running", "Alarm1"),
        ("TM4", 4, "Running", None),
        ("TK", 1, "Running", "DigitalInput1"),
        ("TTM-200", 1, "Running", "HeaterCurrent1"),
        ("TMHA", 4, "Measuring", "CH1.AnalogOutput"),
        ("TMHE", 0, None, "AlarmOutput8"),
        ("TMHCT", 0, None, "HeaterCurrent8"),
    ],
)
@on_advanced_clock
async def test_every_model_shows_its_channels_and_other_live_points(model, channels, state, point):
    unit = {"TMHA": 33, "TMHE": 49, "TMHCT": 65}.get(model, 1)
    async with running(line({"Unit": {"model": model, "unit": unit}})) as rig:
        (device,) = look(rig)["devices"]
        assert states(device) == [state] * channels
        assert {float(c["value"]["text"]) for c in device["channels"]} <= {25}
        labels = [each["label"] for each in device["points"]]
        assert point in labels if point else not labels
        assert not [label for label in labels if "DecimalPoint" in label or "Unit" in label]


@on_advanced_clock
async def test_a_value_follows_its_own_channels_decimal_point_and_unit():
    async with running(line(OVEN)) as rig:
        oven = rig.sim.controller("Oven")
        oven.set("CH1.InputType", 1)
        oven.set("CH1.Setpoint", 180)
        oven.set("CH2.SensorUnit", 1)
        oven.freeze()
        first, second, *_ = (await settled(rig))["devices"][0]["channels"]
        assert (first["setpoint"]["text"], first["setpoint"]["unit"]) == ("180.0", "°C")
        assert (second["value"]["text"], second["value"]["unit"]) == ("77", "°F")


@on_advanced_clock
async def test_states_tell_stopped_tuning_and_each_sensor_fault_apart():
    async with running(line(OVEN)) as rig:
        oven = rig.sim.controller("Oven")
        oven.set("CH1.Running", False)
        oven.set("CH2.AutoTune", True)
        oven.open_sensor("CH3")
        oven.fail_sensor("CH4", SensorStatus.Underrange)
        await asyncio.sleep(2)
        (device,) = look(rig)["devices"]
        assert states(device) == ["Stopped", "Tuning", "Sensor open", "Sensor underrange"]
        assert device["channels"][2]["value"]["text"] == ""


@on_advanced_clock
async def test_a_users_map_shows_its_live_points_under_their_labels():
    async with running(line(DRYER)) as rig:
        rig.sim.controller("Dryer").set("AirFlow", 12.3)
        rig.sim.controller("Dryer").set("DoorOpen", True)
        (dryer,) = (await settled(rig))["devices"]
        assert [(p["label"], p["text"], p["unit"]) for p in dryer["points"]] == [
            ("Fan", "12.3", "m³/h"),
            ("DoorOpen", "On", ""),
            ("FilterClogged", "Off", ""),
        ]
        assert "setpoint" not in dryer["channels"][0]  # it is not live in that map


@on_advanced_clock
async def test_a_value_whose_poll_failed_is_marked_and_then_gone():
    async with running(line(OVEN)) as rig:
        rig.sim.controller("Oven").power_off()
        await eventually(lambda: rig.plant.find("Oven.CH1.ProcessValue").quality != "good")
        channel = look(rig)["devices"][0]["channels"][0]
        assert channel["state"]["text"] == "No reply"
        assert (channel["value"]["quality"], channel["value"]["number"]) == ("last-known", None)
        channel = (await settled(rig))["devices"][0]["channels"][0]
        assert (channel["state"]["text"], channel["value"]["text"]) == ("Offline", "")


@on_advanced_clock
async def test_it_says_whether_a_device_the_whole_line_or_the_port_is_at_fault():
    async with running(line(OVEN_AND_PRESS, poll="2s")) as rig:
        rig.sim.controller("Press").power_off()
        status = await settled(rig)
        assert status["buses"][0]["state"]["text"] == "Connected"
        assert "unit 2 did not reply. Check its power" in status["devices"][1]["state"]["reason"]

        rig.sim.controller("Oven").power_off()
        assert "no device answers" in (await settled(rig))["buses"][0]["state"]["reason"]

        rig.sim.bus("Line1").unplug()
        state = (await settled(rig))["buses"][0]["state"]
        assert (state["text"], state["reason"]) == ("Port down", "/simulated/line1 does not exist")


@on_advanced_clock
async def test_a_swapped_controller_is_named():
    async with running(line({"Oven": {"model": "TM2", "unit": 1}})) as rig:
        rig.sim.controller("Oven").power_off()
        await asyncio.sleep(5)
        rig.sim.controller("Oven").swap_for("TM4")
        rig.sim.controller("Oven").power_on()
        (device,) = (await settled(rig))["devices"]
        assert states(device) == ["Wrong model"] * 2
        assert "TM4" in device["state"]["reason"]


@on_advanced_clock
async def test_an_overloaded_line_says_so():
    async with running(line(OVEN, baudrate=9600, poll="50ms")) as rig:
        assert (await settled(rig))["buses"][0]["state"]["text"] == "Overloaded"


@on_advanced_clock
async def test_an_alarm_is_listed_while_active_and_doubted_while_its_device_is_silent():
    async with running(line(OVEN)) as rig:
        oven = rig.sim.controller("Oven")

        async def listed():
            alarms = (await settled(rig))["alarms"]
            return [each["confirmed"] for each in alarms if "Top zone" in each["message"]]

        oven.set("CH1.Alarm1", True)
        assert await listed() == [True]
        oven.power_off()
        assert await listed() == [False]
        oven.power_on()
        oven.set("CH1.Alarm1", False)
        assert await listed() == []


@on_advanced_clock
async def test_nothing_is_running_on_a_bus_whose_task_has_died():
    async with running(line(OVEN)) as rig:
        await cancel_bus_task(rig)
        (device,) = look(rig)["devices"]
        assert states(device) == ["Not polled"] * 4
        assert not device["online"]


@on_advanced_clock
async def test_a_mode_that_is_not_polled_comes_with_its_age():
    async with running(line(OVEN, poll="1s")) as rig:
        assert look(rig)["devices"][0]["channels"][0]["modeAge"] is None
        await rig.plant.refresh([rig.plant.find("Oven.CH1.Manual")], 0)
        assert (await settled(rig))["devices"][0]["channels"][0]["modeAge"] == 15
