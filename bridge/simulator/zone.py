"""One channel at work: its sensor, its loop, its alarms and the plant that they act on."""

import math
from collections import defaultdict

from bridge.maps.codecs import NoValue
from bridge.simulator.alarms import Alarm, alarm_names
from bridge.simulator.consequences import FAHRENHEIT
from bridge.simulator.control import LoopSettings, Regulator, RelayTest
from bridge.simulator.display import Display
from bridge.simulator.memory import Memory
from bridge.simulator.plant import Plant
from bridge.simulator.program import Program

_LONGEST_STEP = 1.25  # seconds; a poll each second then costs one step


class Zone:
    def __init__(self, memory: Memory, prefix: str, raised_by: defaultdict[str, set[str]]) -> None:
        """`prefix` is such as `CH1.`, or empty for a device without channels.

        `raised_by` holds the channels that raise each of the unit's alarms.
        """
        self.plant = Plant()
        self._memory = memory
        self._prefix = prefix
        self._raised_by = raised_by
        self.restart()

    def restart(self) -> None:
        """Forgets what a power cut would."""
        self.program = Program(self._memory, self._prefix)
        self._regulator = Regulator()
        self._relay: RelayTest | None = None
        self._alarms: dict[str, Alarm] = {}
        self._value: float | None = None
        self._setpoint = 0.0
        self._ramp_target: float | None = None
        self._heating = self._cooling = 0.0

    def load(self) -> None:
        """Takes up the settings as they stand now."""
        memory, prefix = self._memory, self._prefix
        self._loop = loop = LoopSettings(memory, prefix)
        measurement = memory.points[f"{prefix}ProcessValue"]
        self._degrees = (1.8, 32.0) if memory.unit(measurement) == FAHRENHEIT else (1.0, 0.0)
        self._forced = memory.get(measurement.name) if measurement.name in memory.held else None
        self._relay = (self._relay or RelayTest(loop.setpoint)) if loop.tuning else None
        self._display = Display(memory, prefix)
        self.program.show()
        self._load_alarms()
        self._value = self._measure()
        self._step(0.0)
        self._publish()

    def run(self, seconds: float) -> bool:
        """Returns whether auto-tuning has left new gains."""
        tuned = False
        steps = math.ceil(seconds / _LONGEST_STEP)
        for _ in range(steps):
            self._step(seconds / steps)
            if self._relay and (gains := self._relay.gains):
                values = gains._replace(band=gains.band / self._loop.band_unit)
                for name, value in zip(self._loop.gain_names, values, strict=True):
                    self._memory.put(name, value)
                self._end_tuning()
                tuned = True
        self._publish()
        return tuned

    def run_unpowered(self, seconds: float) -> None:
        steps = math.ceil(seconds / _LONGEST_STEP)
        for _ in range(steps):
            self.plant.step(seconds / steps, 0.0, 0.0)

    def _load_alarms(self) -> None:
        names = list(alarm_names(self._memory, self._prefix))
        for name in self._alarms.keys() - names:
            self._alarms.pop(name).retire()
        for name in names - self._alarms.keys():
            self._alarms[name] = Alarm(name, self._prefix, self._raised_by[name])
        for alarm in self._alarms.values():
            alarm.load(self._memory)

    def _step(self, seconds: float) -> None:
        loop = self._loop
        self.plant.step(seconds, self._heating, self._cooling)
        previous, value = self._value, self._measure()
        self._value = value
        if self._relay and (value is None or loop.manual or not loop.running):
            self._end_tuning()
        self._setpoint = setpoint = self._next_setpoint(seconds)
        if not loop.running:
            self._drive(loop.stop_output)
        elif loop.manual:
            self._heating, self._cooling = loop.manual_outputs
        elif value is None:
            self._drive(loop.sensor_error_output)
        else:
            sign = -1 if loop.cools_only else 1
            error = sign * (setpoint - value)
            change = 0.0 if previous is None else sign * (previous - value)
            if self._relay:
                self._drive(self._relay.output(error, seconds))
            else:
                self._drive(self._regulator.output(loop, error, change, seconds))
        broken = self.plant.heater_broken and self._heating > 0
        for alarm in self._alarms.values():
            alarm.step(seconds, value, setpoint, broken)

    def _measure(self) -> float | None:
        if self._forced is None:
            return self.plant.temperature * self._degrees[0] + self._degrees[1] + self._loop.bias
        return None if isinstance(self._forced, NoValue) else float(self._forced)

    def _next_setpoint(self, seconds: float) -> float:
        loop = self._loop
        if self._relay:
            return self._relay.setpoint
        if (programmed := self.program.setpoint(seconds)) is not None:
            return programmed
        if not (loop.ramp_up or loop.ramp_down) or not loop.running or self._value is None:
            self._ramp_target = None
            return loop.setpoint
        # Each ramp sets out from the measured value.
        now = self._setpoint if self._ramp_target == loop.setpoint else self._value
        self._ramp_target = loop.setpoint
        if now < loop.setpoint and loop.ramp_up:
            return min(now + loop.ramp_up * seconds, loop.setpoint)
        if now > loop.setpoint and loop.ramp_down:
            return max(now - loop.ramp_down * seconds, loop.setpoint)
        return loop.setpoint

    def _drive(self, output: float) -> None:
        if self._loop.cools_only:
            output = -output
        self._heating, self._cooling = (output, 0.0) if output > 0 else (0.0, -output)

    def _end_tuning(self) -> None:
        self._relay = None
        self._memory.put(f"{self._prefix}AutoTune", False)
        self._loop = LoopSettings(self._memory, self._prefix)
        self._display = Display(self._memory, self._prefix)

    def _publish(self) -> None:
        current = self.plant.current(self._heating)
        self._display.show(self._value, self._setpoint, self._heating, self._cooling, current)
