"""The thing that a channel heats."""

from dataclasses import dataclass

ROOM = 25.0  # °C
HEATER_RISE = 600.0  # °C above the surroundings at which full power settles
COOLER_DROP = 150.0
TIME_CONSTANT = 240.0  # seconds
HEATER_LAG = 4.0  # seconds
HEATER_CURRENT = 12.0  # amperes at full power


@dataclass(slots=True)
class Plant:
    temperature: float = ROOM
    surroundings: float = ROOM
    heater_broken: bool = False
    _drive: float = 0.0  # the heater's and the cooler's effect so far, in °C

    def step(self, seconds: float, heating: float, cooling: float) -> None:
        """The outputs are in percent."""
        wanted = (0.0 if self.heater_broken else heating) * HEATER_RISE - cooling * COOLER_DROP
        self._drive += (wanted / 100 - self._drive) * seconds / (HEATER_LAG + seconds)
        settles_at = self.surroundings + self._drive
        self.temperature += (settles_at - self.temperature) * seconds / TIME_CONSTANT

    def current(self, heating: float) -> float:
        return 0.0 if self.heater_broken else HEATER_CURRENT * heating / 100
