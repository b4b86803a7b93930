"""The registers and lamps in which a channel shows its state."""

from bridge.simulator.memory import Memory, Writer


class Display:
    """Holds until a setting changes."""

    def __init__(self, memory: Memory, prefix: str) -> None:
        def first_of(*names: str) -> Writer:
            return memory.writer(next((name for name in names if name in memory.points), ""))

        self._value = memory.writer(f"{prefix}ProcessValue")
        self._setpoint = memory.writer(f"{prefix}ActiveSetpoint")
        self._heating = memory.writer(f"{prefix}HeatingOutput")
        self._cooling = memory.writer(f"{prefix}CoolingOutput")
        self._heating_lamp = first_of(f"{prefix}OutputActive", "Output1Active")
        self._cooling_lamp = first_of(f"{prefix}CoolingOutputActive", "Output2Active")
        self._current = first_of(f"HeaterCurrent{prefix.strip('CH.') or 1}")
        if "ManualLamp" in memory.points:
            _light_lamps(memory, prefix)

    def show(
        self, value: float | None, setpoint: float, heating: float, cooling: float, current: float
    ) -> None:
        if value is not None:
            self._value(value)
        self._setpoint(setpoint)
        self._heating(heating)
        self._cooling(cooling)
        self._heating_lamp(heating > 0)
        self._cooling_lamp(cooling > 0)
        self._current(current)


def _light_lamps(memory: Memory, prefix: str) -> None:
    unit = memory.text_of(f"{prefix}TemperatureUnit")
    preset = memory.number(f"{prefix}PresetNumber")
    lamps = {
        "CelsiusLamp": unit == "°C",
        "FahrenheitLamp": unit == "°F",
        "ManualLamp": bool(memory.number(f"{prefix}Manual")),
        "AutoTuneLamp": bool(memory.number(f"{prefix}AutoTune")),
        **{f"Preset{number}Lamp": preset == number for number in (1, 2, 3)},
    }
    for name, lit in lamps.items():
        memory.writer(name)(lit)
