"""A channel's control law: PID, on/off and the relay test of auto-tuning."""

import math
from typing import NamedTuple

from bridge.simulator.memory import Memory

_RAMP_SECONDS = (1.0, 60.0, 3600.0)  # by the code of RampTimeUnit
_COOLING, _HEATING_AND_COOLING = 1, 2  # codes of OperatingMode
_DERIVATIVE_FILTER = 2.0  # seconds


class LoopSettings:
    """A channel's settings as they stand, in its own unit. Outputs are in percent."""

    def __init__(self, memory: Memory, prefix: str) -> None:
        def number(name: str, otherwise: float = 0.0) -> float:
            return memory.number(prefix + name, otherwise)

        def choice(name: str) -> int:
            """A code with no text has no known meaning, and counts as the first."""
            return int(number(name)) if memory.text_of(prefix + name) else 0

        self.controls = prefix + "Setpoint" in memory.points
        self.running = self.controls and bool(number("Running", True))
        self.manual = bool(number("Manual"))
        self.tuning = bool(number("AutoTune"))
        self.setpoint = number("Setpoint")
        self.bias = number("InputBias")
        per = _RAMP_SECONDS[choice("RampTimeUnit") % len(_RAMP_SECONDS)]
        self.ramp_up = number("RampUpRate", number("RampUpRateRaw")) / per
        self.ramp_down = number("RampDownRate", number("RampDownRateRaw")) / per

        mode = choice("OperatingMode")
        self.cools_only = mode == _COOLING
        self.both = mode == _HEATING_AND_COOLING
        self.on_off = choice("ControlMethod") > self.both
        side = "Cooling" if self.cools_only else "Heating"
        self.gain_names = tuple(
            f"{prefix}{side}{name}"
            for name in ("ProportionalBand", "IntegralTime", "DerivativeTime")
        )
        band = memory.points.get(self.gain_names[0])
        span = number("SetpointHighLimit", 1000) - number("SetpointLowLimit")
        self.band_unit = max(span, 1) / 100 if band and band.unit == "%" else 1.0
        self.band = max(memory.number(self.gain_names[0], 10) * self.band_unit, 0.1)
        self.integral_time = memory.number(self.gain_names[1], 0 if band else 40)
        self.derivative_time = memory.number(self.gain_names[2])
        self.manual_reset = 0.0 if self.both else number("ManualReset", 50)
        self.hysteresis = number(f"{side}Hysteresis", 2)
        floor = -100.0 if self.both else 0.0
        self.lowest = max(number("OutputLowLimit") or floor, floor)
        self.highest = min(number("OutputHighLimit", 100), 100)
        self.manual_outputs = (
            number("ManualHeatingOutput", number("HeatingOutput")),
            number("ManualCoolingOutput", number("CoolingOutput")),
        )
        self.stop_output = number("StopOutput")
        self.sensor_error_output = number("SensorErrorOutput")


class Regulator:
    """`error` is positive when more output is needed."""

    def __init__(self) -> None:
        self._integral = 0.0
        self._slope = 0.0
        self._output = 0.0

    def output(self, loop: LoopSettings, error: float, change: float, seconds: float) -> float:
        """`change` is how far the measurement has moved the error since the last step."""
        if loop.on_off:
            if error >= loop.hysteresis:
                self._output = 100.0
            elif loop.both and error <= -loop.hysteresis:
                self._output = -100.0
            elif error * self._output <= 0:
                self._output = 0.0
            return self._output
        gain = 100 / loop.band
        self._slope += (change - self._slope * seconds) / (_DERIVATIVE_FILTER + seconds)
        output = gain * (error + loop.derivative_time * self._slope)
        if not loop.integral_time:
            output += loop.manual_reset
        else:
            output += self._integral
            winding_up = output > loop.highest if error > 0 else output < loop.lowest
            if not winding_up:
                self._integral += gain * error * seconds / loop.integral_time
        return min(max(output, loop.lowest), loop.highest)


class Gains(NamedTuple):
    band: float
    integral_time: float
    derivative_time: float


class RelayTest:
    """Switches the output fully on and off around the setpoint, and times the third swing."""

    _SWITCHES = 7
    _HYSTERESIS = 1.0

    def __init__(self, setpoint: float) -> None:
        self.setpoint = setpoint
        self.gains: Gains | None = None
        self._on: bool | None = None
        self._switches = 0
        self._period = 0.0
        self._errors = (0.0, 0.0)

    def output(self, error: float, seconds: float) -> float:
        on = error > (-self._HYSTERESIS if self._on else self._HYSTERESIS)
        if self._switches >= self._SWITCHES - 2:
            self._period += seconds
            self._errors = (min(self._errors[0], error), max(self._errors[1], error))
        self._switches += self._on is not None and on != self._on
        self._on = on
        if self._switches >= self._SWITCHES:
            # Tyreus and Luyben's rule, from the band at which the loop would just oscillate.
            ultimate_band = math.pi * (self._errors[1] - self._errors[0]) / 4
            self.gains = Gains(3 * ultimate_band, 2.2 * self._period, self._period / 6.3)
        return 100.0 if on else 0.0
