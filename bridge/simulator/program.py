"""A TTM-200's setpoint program: each step holds its setpoint for its time."""

from enum import IntEnum

from bridge.simulator.memory import Memory

_SECONDS_PER_COUNT = 60.0  # a guess: the manual does not give the unit of a step's time


class _Command(IntEnum):
    STOP = 0
    START = 1
    PAUSE = 2
    RESUME = 3
    NEXT_STEP = 4


class _State(IntEnum):
    NOT_STARTED = 0
    RUNNING = 2
    PAUSED = 3
    ENDED = 4


class Program:
    def __init__(self, memory: Memory, prefix: str) -> None:
        self._memory = memory
        self._prefix = prefix
        self._state = _State.NOT_STARTED
        self._step = 0
        self._elapsed = 0.0

    def command(self, code: int) -> None:
        under_way = self._state in (_State.RUNNING, _State.PAUSED)
        if code == _Command.STOP:
            self._state, self._step = _State.NOT_STARTED, 0
        elif code == _Command.START and not under_way:
            self._state, self._step, self._elapsed = _State.RUNNING, 1, 0.0
        elif code in (_Command.PAUSE, _Command.RESUME) and under_way:
            self._state = _State.PAUSED if code == _Command.PAUSE else _State.RUNNING
        elif code == _Command.NEXT_STEP and under_way:
            self._next_step()
        self.show()

    def setpoint(self, seconds: float) -> float | None:
        """Moves on by `seconds`. None while no program is under way."""
        if self._state is _State.RUNNING:
            self._elapsed += seconds
            if self._elapsed >= self._number(f"Step{self._step}Time") * _SECONDS_PER_COUNT:
                self._next_step()
                self.show()
        if self._state in (_State.NOT_STARTED, _State.ENDED):
            return None
        return self._number(f"Step{self._step}Setpoint")

    def show(self) -> None:
        self._memory.writer(f"{self._prefix}ProgramState")(int(self._state))
        self._memory.writer(f"{self._prefix}CurrentStep")(self._step)

    def _next_step(self) -> None:
        self._elapsed = 0.0
        if self._step < self._number("StepCount"):
            self._step += 1
        else:
            self._state = _State.ENDED

    def _number(self, name: str) -> float:
        return self._memory.number(self._prefix + name)
