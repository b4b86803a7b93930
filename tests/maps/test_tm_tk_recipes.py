"""What a recipe may do to a TM or a TK, and in which order."""

import pytest

from bridge.engine.recipes.order import in_stages
from bridge.maps.addresses import parse_address
from bridge.maps.catalog import builtin_model


@pytest.mark.parametrize(("model", "first", "count"), [("TM2", 400573, 4), ("TK", 400253, 2)])
def test_a_recipe_cannot_take_a_stop_switch_out_of_use(model, first, count):
    table, start = parse_address(first)
    saved = {p.registers[:2]: p.in_recipe for p in builtin_model(model).points.values()}
    assert [saved[table, start + offset] for offset in range(count)] == [False] * count


def test_a_tks_analog_scale_is_written_before_the_setpoint_limits_that_it_bounds():
    """TK manual 2.4.4: L-SV and H-SV lie within L-SC and H-SC."""
    order = ["ScaleDecimalPoint", "ScaleLow", "ScaleHigh", "SetpointLowLimit", "SetpointHighLimit"]
    values = {f"CH1.{name}": 0 for name in order}
    stages = in_stages(builtin_model("TK").points, values)
    assert [name for names in stages.values() for name in names] == list(values)
