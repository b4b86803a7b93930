import asyncio

import pytest

from bridge.maps.catalog import builtin_model, model_names
from bridge.maps.codecs import NoValue
from bridge.protocols.messages import ProtocolName
from tests.simulator.master import connect
from tests.support.clock import on_advanced_clock

OWN_MAP = """
model: Kiln
points:
  ProcessValue: {at: 300001, type: float32, unit: °C, live: true}
  Setpoint: {at: 400001, decimals: 1, unit: °C, range: [0, 190], access: operator}
  Running: {at: 400002, choices: {3: Idle, 4: Firing}, access: operator}
"""


@pytest.mark.parametrize("name", model_names())
@on_advanced_clock
async def test_every_point_can_be_read_and_every_setting_written_back(name):
    model = builtin_model(name)
    master = await connect(name, model.units[0])
    prefixes = {"coil": 1, "discrete": 100001, "input": 300001, "holding": 400001}
    for point in model.points_on(ProtocolName.MODBUS_RTU).values():
        reference = prefixes[point.registers.table] + point.registers.start
        if point.readable:
            words = await master.read(reference, point.registers.size)
            assert isinstance(words, list), point.name
            assert not isinstance(master.panel.get(point.name), NoValue), point.name
        if point.in_recipe:
            assert await master.write(reference, *words) == "ok", point.name


@on_advanced_clock
async def test_serves_a_users_own_map(tmp_path):
    (tmp_path / "kiln.yaml").write_text(OWN_MAP, encoding="utf-8")
    master = await connect("kiln.yaml", folder=tmp_path)
    master.simulation.warm_up()
    assert await master.read(400001, 2) == [1800, 3]
    assert await master.write(400001, 1901) == 3
    await asyncio.sleep(600)
    assert master.panel.get("ProcessValue") == pytest.approx(180, abs=1)


@on_advanced_clock
async def test_a_held_reading_survives_a_new_decimal_point_until_released():
    master = await connect()
    master.panel.set("CH1.ProcessValue", 123)
    master.panel.set("CH1.DecimalPoint", 1)
    assert await master.read(301001) == [1230]
    master.panel.release("CH1.ProcessValue")
    assert await master.read(301001) == [250]


@on_advanced_clock
async def test_the_plant_moves_on_from_a_set_temperature_unless_frozen():
    panel = (await connect()).panel
    panel.set_temperature("CH1", 80)
    panel.freeze()
    await asyncio.sleep(100)
    assert panel.get("CH1.ProcessValue") == 80
    panel.freeze(False)
    await asyncio.sleep(100)
    assert 55 < panel.get("CH1.ProcessValue") < 65


@on_advanced_clock
async def test_set_checks_and_set_raw_does_not():
    panel = (await connect()).panel
    with pytest.raises(ValueError, match="does not take 2000"):
        panel.set("CH1.Setpoint", 2000)
    with pytest.raises(KeyError, match=r"CH1\.Setpoint"):
        panel.get("CH1.Setpiont")
    panel.set_raw("CH1.Setpoint", 2000)
    panel.set_raw("CH1.DecimalPoint", 77)
    assert (panel.get_raw("CH1.Setpoint"), panel.get_raw("CH1.DecimalPoint")) == (2000, 77)


@pytest.mark.parametrize(
    ("switch", "answer", "held"),
    [
        ("lock_writes", 4, 0),
        ("be_busy", 6, 0),
        ("ignore_writes", "ok", 0),
        ("lose_acknowledgements", None, 5),
    ],
)
@on_advanced_clock
async def test_faults_of_writing(switch, answer, held):
    master = await connect()
    getattr(master.panel, switch)()
    assert await master.write(400001, 5) == answer
    assert master.panel.get("CH1.Setpoint") == held
    getattr(master.panel, switch)(False)
    assert await master.write(400001, 6) == "ok"


@on_advanced_clock
async def test_a_point_that_is_not_fitted_spoils_its_block_only():
    master = await connect()
    master.panel.mark_not_fitted("HeaterCurrent2")
    assert await master.read(301028, 4) == 2
    assert await master.read(301030, 2) == [0, 0]


@on_advanced_clock
async def test_without_power_it_is_silent_and_cools_but_keeps_its_settings():
    master = await connect()
    await master.write(400001, 200)
    await asyncio.sleep(300)
    master.panel.power_off()
    assert await master.read(400001) is None
    await asyncio.sleep(2000)
    master.panel.power_on()
    assert await master.read(301001) == [25]
    assert await master.read(400001) == [200]


@on_advanced_clock
async def test_a_swapped_unit_has_the_other_models_registers():
    master = await connect("TM2")
    assert await master.read(400306) == [1350]
    master.panel.swap_for("TM4")
    assert await master.read(400306) == [0]
    master.panel.set_model_text("XY")
    assert await master.read(300105, 2) == [0x5859, 0x2020]
