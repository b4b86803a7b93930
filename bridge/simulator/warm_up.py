"""A plant that has just been switched on."""

import re
from contextlib import suppress

from bridge.simulator.consequences import change_setting
from bridge.simulator.controller import Controller
from bridge.simulator.plant import HEATER_CURRENT

_SETPOINTS = (180.0, 200.0, 220.0, 160.0, 240.0)
_BAND = 30.0  # °C
_TENTHS = 1


def warm_up(controller: Controller, first_zone: int) -> None:
    """Gives each loop tenths of a degree, gains that suit the plant, and a setpoint."""
    controller.advance()
    memory = controller.memory
    for number, (channel, zone) in enumerate(controller.process.zones.items(), first_zone):
        prefix = f"{channel}.".lstrip(".")
        setpoint = _SETPOINTS[number % len(_SETPOINTS)]
        _show_tenths(controller, prefix)
        if f"{prefix}Setpoint" not in memory.points:
            zone.plant.surroundings = setpoint / 3
            continue
        low = memory.number(f"{prefix}SetpointLowLimit")
        high = memory.number(f"{prefix}SetpointHighLimit", setpoint)
        band = memory.points.get(f"{prefix}HeatingProportionalBand")
        in_percent = band and band.unit == "%" and high > low
        settings = {
            "HeatingProportionalBand": 100 * _BAND / (high - low) if in_percent else _BAND,
            "HeatingIntegralTime": 40,
            "HeatingDerivativeTime": 3,
            "Setpoint": max(min(setpoint, high), low),
            "PresetSetpoint0": max(min(setpoint, high), low),
            "Running": True,
        }
        for name, value in settings.items():
            memory.put(prefix + name, value)
    if not controller.process.zones:
        for name in memory.points:
            if re.fullmatch(r"HeaterCurrent\d+", name):
                memory.put(name, HEATER_CURRENT / 2)
    controller.eeprom.save()
    controller.process.settings_changed()


def _show_tenths(controller: Controller, prefix: str) -> None:
    memory = controller.memory
    shown = memory.points.get(f"{prefix}DecimalPoint")
    # Where the input type sets the decimal point, type 1 is a K thermocouple in tenths.
    point = shown if shown is None or shown.write_role else memory.points.get(f"{prefix}InputType")
    if point:
        with suppress(TypeError, ValueError):  # a user's map may have no such code
            change_setting(memory, point, point.codec.encode(_TENTHS))
