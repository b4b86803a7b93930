"""The plant under its loop and its alarms."""

import asyncio

import pytest

from bridge.maps.codecs import NoValue
from bridge.simulator import Simulation
from tests.simulator.master import connect, site_of
from tests.support.clock import on_advanced_clock

CONTROL_MODELS = ["TMH2", "TMH4", "TM2", "TM4", "TK", "TTM-200"]


def oven(model="TMH4", warm=False, **settings):
    simulation = Simulation(site_of(model))
    if warm:
        simulation.warm_up()
    panel = simulation.controller("Oven")
    for name, value in settings.items():
        panel.set(f"CH1.{name}", value)
    return panel


async def after(seconds, panel, name):
    await asyncio.sleep(seconds)
    return panel.get(f"CH1.{name}")


def alarm_at(panel, *values, name="CH1.Alarm1", channel="CH1"):
    states = []
    for value in values:
        panel.set(f"{channel}.ProcessValue", value)
        states.append(int(panel.get(name)))
    return states


@pytest.mark.parametrize("model", CONTROL_MODELS)
@on_advanced_clock
async def test_warms_up_settles_and_cools_when_stopped(model):
    panel = oven(model, warm=True)
    assert 30 < await after(20, panel, "ProcessValue") < 100
    assert panel.get("CH1.HeatingOutput") == 100
    assert await after(400, panel, "ProcessValue") == pytest.approx(180, abs=0.2)
    panel.set("CH1.Running", False)
    assert panel.get("CH1.HeatingOutput") == 0
    assert await after(1500, panel, "ProcessValue") < 26


@pytest.mark.parametrize("model", CONTROL_MODELS)
@on_advanced_clock
async def test_factory_gains_follow_a_setpoint(model):
    assert await after(900, oven(model, Setpoint=200), "ProcessValue") == pytest.approx(200, abs=4)


@pytest.mark.parametrize("model", CONTROL_MODELS)
@on_advanced_clock
async def test_auto_tuning_ends_with_gains_that_hold_the_setpoint(model):
    panel = oven(model, Setpoint=150, AutoTune=True)
    before = panel.get("CH1.HeatingIntegralTime")
    assert await after(30, panel, "AutoTune") is True
    assert await after(600, panel, "AutoTune") is False
    assert panel.get("CH1.HeatingIntegralTime") != before
    assert panel.get("CH1.ProcessValue") == pytest.approx(150, abs=0.5)
    assert not panel.has_unsaved_settings


@on_advanced_clock
async def test_a_stop_ends_auto_tuning():
    assert oven(AutoTune=True, Running=False).get("CH1.AutoTune") is False


@on_advanced_clock
async def test_speed_runs_the_plant_faster():
    simulation = Simulation(site_of(), speed=50)
    simulation.warm_up()
    assert await after(8, simulation.controller("Oven"), "ProcessValue") == pytest.approx(
        180, abs=1
    )


@on_advanced_clock
async def test_a_manual_output_heats_and_draws_current():
    panel = oven(Manual=True, ManualHeatingOutput=50)
    assert await after(2000, panel, "ProcessValue") == 325
    assert (panel.get("HeaterCurrent1"), panel.get("HeaterCurrent2")) == (6, 0)


@on_advanced_clock
async def test_a_ramp_sets_out_from_the_measured_value():
    panel = oven(RampUpRateRaw=10, Setpoint=100)
    assert await after(180, panel, "ActiveSetpoint") == 55
    assert await after(600, panel, "ActiveSetpoint") == 100


@pytest.mark.parametrize("mode", [1, 2])
@on_advanced_clock
async def test_cools_below_the_room(mode):
    panel = oven(OperatingMode=mode, Setpoint=-20)
    assert await after(900, panel, "ProcessValue") == pytest.approx(-20, abs=4)
    assert panel.get("CH1.HeatingOutput") == 0 < panel.get("CH1.CoolingOutput")


@on_advanced_clock
async def test_on_off_control_only_switches():
    panel = oven(ControlMethod=1, Setpoint=60)
    assert {await after(1, panel, "HeatingOutput") for _ in range(200)} == {0, 100}


@on_advanced_clock
async def test_an_open_sensor_shows_its_code_and_gives_the_fault_output():
    panel = oven(Setpoint=200, SensorErrorOutput=15, Alarm2Mode=8)
    panel.open_sensor("CH1")
    assert await after(5, panel, "ProcessValue") is NoValue.SENSOR_FAULT
    assert panel.get_raw("CH1.ProcessValue") == 31000
    assert (panel.get("CH1.HeatingOutput"), panel.get("CH1.Alarm2")) == (15, True)
    panel.set("CH1.InputType", 1)
    assert panel.get_raw("CH1.ProcessValue") == 31000
    panel.repair_sensor("CH1")
    assert (panel.get("CH1.SensorStatus"), panel.get("CH1.Alarm2")) == (0, False)


@on_advanced_clock
async def test_a_broken_heater_draws_nothing_and_raises_its_alarm():
    panel = oven(Alarm1Mode=9)
    panel.break_heater("CH1")
    panel.set("CH1.Setpoint", 200)
    assert await after(60, panel, "ProcessValue") == 25
    assert (panel.get("HeaterCurrent1"), panel.get("CH1.Alarm1")) == (0, True)


@pytest.mark.parametrize(
    ("mode", "values", "states"),
    [
        (1, (119, 120, 116, 115), [0, 1, 1, 0]),
        (2, (100, 91, 90, 94, 95), [0, 0, 1, 1, 0]),
        (3, (100, 120, 100, 90), [0, 1, 0, 1]),
        (4, (80, 100, 124, 125), [0, 1, 1, 0]),
        (5, (0, 20, 16, 15), [0, 1, 1, 0]),
        (6, (15, 10, 14, 15), [0, 1, 1, 0]),
        (0, (-100, 1000), [0, 0]),
    ],
)
@on_advanced_clock
async def test_alarm_modes_with_hysteresis(mode, values, states):
    panel = oven(Setpoint=100, Alarm1Mode=mode, Alarm1Low=10, Alarm1High=20, Alarm1Hysteresis=5)
    assert alarm_at(panel, *values) == states


@on_advanced_clock
async def test_a_latched_alarm_lasts_until_power_off():
    panel = oven(Alarm1High=50, Alarm1Option=1)
    assert alarm_at(panel, 0, 60, 0) == [0, 1, 1]
    panel.power_off()
    panel.power_on()
    assert alarm_at(panel, 0) == [0]


@on_advanced_clock
async def test_a_standby_alarm_ignores_the_first_heating_up():
    panel = oven(Setpoint=100, Alarm1Low=10, Alarm1Option=2, Alarm1Mode=2)
    assert alarm_at(panel, 25, 100, 25) == [0, 0, 1]


@on_advanced_clock
async def test_an_alarm_waits_for_its_delay():
    panel = oven(Alarm1OnDelay=10, Alarm1High=5)
    assert [await after(6, panel, "Alarm1") for _ in range(2)] == [False, True]


@on_advanced_clock
async def test_a_tm2s_alarm_watches_the_channels_that_it_is_aimed_at():
    panel = oven("TM2")
    panel.set("CH2.Alarm1High", 50)
    assert alarm_at(panel, 60, name="Alarm1", channel="CH2") == [0]
    panel.set("Alarm1Channel", 2)
    assert alarm_at(panel, 0, name="Alarm1", channel="CH1") == [1]
    panel.set("Alarm1Channel", 0)
    assert panel.get("Alarm1") is False


@on_advanced_clock
async def test_restless_points_differ_at_every_reading_but_a_fault_stays():
    master = await connect(options={"restless": ["ProcessValue", "HeatingOutput"]})
    master.panel.open_sensor("CH2")
    readings = [await master.read(301001, 17) for _ in range(4)]
    assert [reading[0] for reading in readings] == [25, 24, 25, 24]
    assert [reading[16] for reading in readings] == [0, 1, 0, 1]
    assert {reading[1] for reading in readings} == {31000}
