"""No Autonics register offers a way around a check."""

import pytest

from bridge.engine.recipes.order import in_stages
from bridge.maps.addresses import parse_address
from bridge.maps.catalog import builtin_model

CONTROLLERS = ["TMH2", "TMH4", "TM2", "TM4", "TK"]


def at(model, first, count=1):
    """The point on each of `count` registers from a reference on."""
    table, start = parse_address(first)
    by_address = {point.registers[:2]: point for point in builtin_model(model).points.values()}
    return [by_address[table, start + offset] for offset in range(count)]


@pytest.mark.parametrize(
    ("model", "reference"),
    [
        ("TMH2", 400406),
        ("TMH4", 400406),
        ("TMHA", 400106),
        ("TMHE", 400056),
        ("TMHCT", 400006),
        ("TMHC", 400106),
        ("TMHC", 400206),
        ("TM2", 400606),
        ("TM4", 400306),
        ("TK", 400261),
    ],
)
def test_a_factory_reset_is_a_hazardous_command(model, reference):
    [point] = at(model, reference)
    assert point.name.endswith("FactoryReset")
    assert (point.hazardous, point.command, point.in_recipe) == (True, True, False)


@pytest.mark.parametrize(
    ("model", "first", "count"),
    [
        ("TMH4", 400401, 5),
        ("TMHA", 400101, 5),
        ("TMHE", 400051, 5),
        ("TMHCT", 400001, 5),
        ("TMHC", 400101, 5),
        ("TMHC", 400201, 5),
        ("TMHC", 400401, 16),
        ("TMHC-L", 400301, 8),
        ("TM2", 400601, 5),
        ("TM4", 400301, 5),
        ("TK", 400219, 6),
    ],
)
def test_line_settings_are_hazardous(model, first, count):
    assert [point.name for point in at(model, first, count) if not point.hazardous] == []


@pytest.mark.parametrize(("model", "first"), [("TMH2", 401351), ("TMH4", 403351)])
def test_a_recipe_cannot_release_a_tmh_that_an_input_holds_stopped(model, first):
    assert not any(point.in_recipe for point in at(model, first, 9))


def test_a_recipe_writes_a_tmhs_scale_before_the_setpoint_limits_within_it():
    scale, limits = ([p.name for p in at("TMH4", first, 2)] for first in (400156, 400163))
    stages = in_stages(builtin_model("TMH4").points, dict.fromkeys(limits + scale, 0))
    assert [name for names in stages.values() for name in names] == scale + limits


def test_the_masks_of_a_plc_link_are_hazardous():
    masks = at("TMHC-L", 400401, 58)
    assert {(point.hazardous, point.in_recipe) for point in masks} == {(True, False)}


def test_stopping_or_tuning_a_whole_rack_is_always_sent():
    points = at("TMHC-L", 400310, 2)
    assert {(point.command, point.in_recipe) for point in points} == {(True, False)}
    assert points[0].codec.texts[1] == points[1].codec.texts[0] == "Stop all"


@pytest.mark.parametrize(
    ("model", "first", "channel"),
    [
        ("TMH4", 403053, "CH4"),
        ("TM4", 401053, "CH2"),
        ("TM2", 401103, "CH2"),
        ("TK", 400058, "CH1"),
    ],
)
def test_presets_have_the_limits_of_their_channels_setpoint(model, first, channel):
    setpoint = builtin_model(model).points[f"{channel}.Setpoint"]
    assert len(setpoint.limits) == 2
    for preset in at(model, first, 4):
        assert (preset.limited_as, preset.limits) == (setpoint.name, setpoint.limits)


def test_what_makes_a_tmh_choose_its_own_setpoint_is_hazardous():
    assert all(point.hazardous for point in (*at("TMH4", 400120), *at("TMH4", 400165, 4)))


@pytest.mark.parametrize(
    ("model", "first", "count"),
    [
        *((model, 450031, 30) for model in ("TMH2", "TMH4", "TMHA", "TMHE", "TMHCT")),
        ("TMHC-L", 452001, 1920),
        ("TK", 400301, 30),
    ],
)
def test_user_group_values_are_read_only(model, first, count):
    assert {point.write_role for point in at(model, first, count)} == {None}


def test_the_tk_password_is_no_point_and_guards_every_slot():
    with pytest.raises(KeyError):
        at("TK", 400268)
    guards = {point.withheld_unless_zero[:2] for point in at("TK", 400301, 30)}
    assert guards == {parse_address(400268)}


@pytest.mark.parametrize("model", CONTROLLERS)
def test_a_recipe_holds_nothing_that_starts_a_heater(model):
    saved = {point.short_name for point in builtin_model(model).points.values() if point.in_recipe}
    assert "Setpoint" in saved
    assert not saved & {"Running", "AutoTune", "Manual", "ManualHeatingOutput", "StopOutput"}
