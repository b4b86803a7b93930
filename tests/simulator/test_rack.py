"""A TMHC's modules at the addresses of the TMH manual's section 2.5."""

from tests.simulator.master import connect
from tests.support.clock import on_advanced_clock

MODULES = {
    "First": {"model": "TMH4", "unit": 1},
    "Third": {"model": "TMH2", "unit": 3},
    "Currents": {"model": "TMHCT", "unit": 65},
}


async def rack():
    master = await connect("TMHC", modules=MODULES)
    return master, master.simulation.controller


@on_advanced_clock
async def test_one_block_runs_across_modules_and_empty_slots():
    master, panel = await rack()
    panel("First").set("CH4.ProcessValue", 104)
    panel("Third").set("CH2.ProcessValue", 302)
    assert await master.read(310001, 64) == [25, 25, 25, 104, 0, 0, 0, 0, 25, 302] + [0] * 54


@on_advanced_clock
async def test_writes_reach_the_modules_own_points():
    master, panel = await rack()
    assert await master.write(401001 + 2 * 2000 + 500, 150) == "ok"
    assert await master.write(401001 + 3 * 500 + 120, 1) == "ok"
    assert await master.write(10, 1) == "ok"
    assert panel("Third").get("CH2.Setpoint") == 150
    assert panel("First").get("CH4.DecimalPoint") == 1
    assert panel("Third").get("CH2.Running") is False
    assert await master.write(401001, 1351) == 3


@on_advanced_clock
async def test_flags_follow_a_module_that_is_pulled_and_put_back():
    master, panel = await rack()
    assert await master.read(300001, 4) == [1, 0, 1, 0]
    assert await master.read(300065) == [1]
    assert await master.read(310001) == [25]
    panel("First").pull_out()
    assert await master.read(300001, 4) == [0, 0, 1, 0]
    assert await master.read(300081) == [2]
    assert await master.read(310001) == [0]
    assert await master.write(401001, 1) == 2
    panel("First").push_in()
    assert await master.read(300001) == [1]
    assert await master.read(310001) == [25]


@on_advanced_clock
async def test_can_refuse_empty_slots():
    master, _ = await rack()
    master.panel.refuse_empty_slots()
    assert await master.read(310001, 4) == [25] * 4
    assert await master.read(310001, 5) == await master.read(310501) == 2


@on_advanced_clock
async def test_a_swapped_module_names_its_new_model():
    master, panel = await rack()
    assert await master.read(300206) == [int.from_bytes(b"H4")]
    panel("First").swap_for("TMH2")
    assert await master.read(300206) == [int.from_bytes(b"H2")]


@on_advanced_clock
async def test_the_heads_lock_and_reserved_addresses_hold():
    master, _ = await rack()
    assert await master.read(400107) == 2
    await master.write(400105, 1)
    assert await master.write(401001, 1) == 4


@on_advanced_clock
async def test_a_ladderless_head_serves_no_module():
    master = await connect("TMHC-L", modules=MODULES)
    assert await master.read(310001) == 2
