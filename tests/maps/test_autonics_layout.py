"""Where the manuals put registers, wired directly and behind a TMHC, and what polling costs."""

import pytest

from bridge.maps.addresses import parse_address
from bridge.maps.catalog import builtin_model
from bridge.protocols.messages import Table

TMH_CHANNEL = "1-4 52-56 102-132 151-169 201-206 251-303 351-359"
USER_GROUP = "50001-50060"


def numbers(text, channels=1):
    """'1-3 7' as the last five digits of references, repeated every 1000 for each channel."""
    ends = [[int(end) for end in part.split("-")] for part in text.split()]
    return {1000 * c + n for e in ends for n in range(e[0], e[-1] + 1) for c in range(channels)}


def addresses(spans):
    return {(span.table, address) for span in spans for address in range(span.start, span.end)}


def requests(wanted, readable, max_block):
    """The fewest reads that fetch `wanted` and touch only `readable`."""
    count, reach = 0, set()
    for table, address in sorted(wanted, key=lambda pair: (pair[0].value, pair[1])):
        if (table, address) not in reach:
            count, reach = count + 1, set()
            while (table, address) in readable and len(reach) < max_block:
                reach.add((table, address))
                address += 1
    return count


# Run/stop and auto-tune are left out where a coil serves them.
@pytest.mark.parametrize(
    ("model", "defined"),
    [
        ("TMH4", numbers(TMH_CHANNEL, 4) | numbers(f"401-410 {USER_GROUP}")),
        ("TMH2", numbers(f"{TMH_CHANNEL} 101", 2) | numbers(f"401-410 {USER_GROUP}")),
        ("TMHA", numbers("1-12 51-56", 4) | numbers(f"101-106 {USER_GROUP}")),
        ("TMHE", numbers(f"1-16 51-56 {USER_GROUP}")),
        ("TMHCT", numbers(f"1-8 {USER_GROUP}")),
        ("TMHC", numbers("101-106 201-206 401-416")),
        ("TMHC-L", numbers("301-311 401-458 50001-51920 52001-53920 54001-54064")),
        ("TM4", numbers("1-4 52-56 102-118 151-161 201-205", 4) | numbers("301-306")),
        ("TM2", numbers("1-4 102-106 202-218 301-313 401-405", 2) | numbers("501-576 601-606")),
        ("TK", numbers("1-4 52-63 102-118 151-172 201-213 215-233 251-267 301-330")),
    ],
)
def test_the_holding_registers_are_the_manuals(model, defined):
    model = builtin_model(model)
    served = addresses(point.registers for point in model.points.values())
    assert {address + 1 for table, address in served if table is Table.HOLDING} == defined


@pytest.mark.parametrize(
    ("model", "unit", "name", "reference"),
    [
        ("TMH4", 16, "CH4.Running", "000064"),
        ("TMH4", 2, "CH1.AutoTune", "000069"),
        ("TMH4", 16, "ProductNumberHigh", "300591"),
        ("TMH4", 16, "CH4.ProcessValue", "310064"),
        ("TMH4", 2, "CH1.DecimalPoint", "310069"),
        ("TMH4", 3, "CH1.TemperatureUnit", "310137"),
        ("TMH4", 16, "CH1.ActiveSetpoint", "310253"),
        ("TMH4", 1, "CH2.HeatingOutput", "310258"),
        ("TMH4", 16, "CH4.CoolingOutput", "310384"),
        ("TMH4", 1, "CH4.Alarm1", "310386"),
        ("TMH4", 16, "UnitAddress", "310432"),
        ("TMH4", 16, "HeaterCurrent4", "310496"),
        ("TMH4", 1, "CH2.Setpoint", "401501"),
        ("TMH4", 16, "CH1.Setpoint", "431001"),
        ("TMH4", 1, "CH1.PresetSetpoint3", "401036"),
        ("TMH4", 1, "CH1.OutputHighLimit", "401075"),  # misprinted as 400475
        ("TMH4", 1, "CH1.SetpointHighLimit", "401134"),
        ("TMH4", 1, "CH1.AlarmsOffWhenStopped", "401156"),
        ("TMH4", 1, "CH1.Alarm4CurrentInput", "401233"),
        ("TMH4", 1, "CH1.DigitalInput8Function", "401249"),
        ("TMH4", 1, "FactoryReset", "401276"),
        ("TMH4", 16, "UserParameter30Value", "450960"),
        ("TMH2", 1, "CH1.AutoTune", "401061"),
        ("TMH2", 2, "CH1.ProcessValue", "310005"),
        ("TMHA", 48, "CH4.AnalogOutput", "310756"),
        ("TMHA", 35, "UnitAddress", "310775"),
        ("TMHA", 33, "CH4.InputType", "433451"),
        ("TMHA", 34, "CH1.InputType", "433601"),
        ("TMHA", 33, "CH1.AnalogOutputHighRaw", "433036"),
        ("TMHA", 33, "FactoryReset", "433066"),
        ("TMHE", 64, "DigitalInput1", "310816"),
        ("TMHE", 55, "AlarmOutput1Logic", "442961"),
        ("TMHE", 49, "BaudRate", "442631"),
        ("TMHCT", 80, "HeaterCurrent8", "310978"),
        ("TMHCT", 80, "BaudRate", "444011"),
        ("TMHCT", 80, "UserParameter30Value", "453840"),
    ],
)
def test_a_point_behind_a_tmhc(model, unit, name, reference):
    model = builtin_model(model)
    assert model.rack.place(model.points[name].registers, unit)[:2] == parse_address(reference)


def test_no_two_slots_of_a_rack_share_an_address():
    tmhc = builtin_model("TMHC")
    taken = addresses(point.registers for point in tmhc.points.values())
    for model in map(builtin_model, ["TMH4", "TMHA", "TMHE", "TMHCT"]):
        for unit in range(model.rack.units[0], model.rack.units[1] + 1):
            slot = addresses(model.rack.place(p.registers, unit) for p in model.points.values())
            assert not slot & taken
            taken |= slot
    assert addresses(tmhc.also_readable) <= taken


def test_sixteen_tmh4_behind_a_tmhc_fit_in_seven_requests():
    tmhc, tmh4 = builtin_model("TMHC"), builtin_model("TMH4")
    live = [point.registers for point in tmh4.points.values() if point.live]
    wanted = addresses(tmh4.rack.place(span, unit) for span in live for unit in range(1, 17))
    wanted |= addresses(tmhc.points[f"Module{n}Connected"].registers for n in range(1, 17))
    assert requests(wanted, wanted | addresses(tmhc.also_readable), tmhc.max_block) <= 7


@pytest.mark.parametrize(
    ("model", "count"),
    [
        ("TMH4", 2),
        ("TMH2", 8),  # the manual gives it no address where channels 3 and 4 would be
        ("TMHA", 1),
        ("TMHE", 1),
        ("TMHCT", 1),
        ("TM4", 2),
        ("TM2", 3),
        ("TK", 2),
    ],
)
def test_live_values_wired_directly_take_few_requests(model, count):
    model = builtin_model(model)
    points = model.points.values()
    wanted = addresses(point.registers for point in points if point.live)
    assert not model.also_readable  # the rest is reserved
    assert requests(wanted, addresses(p.registers for p in points), model.max_block) == count
