"""Goes through line settings and unit addresses until controllers answer."""

from collections.abc import AsyncIterator, Awaitable, Callable, Sequence
from contextlib import asynccontextmanager
from typing import Protocol, TypeVar

from bridge.line.errors import PortDownError
from bridge.line.line import Line
from bridge.line.opener import open_real_port
from bridge.line.port import PortOpener
from bridge.line.settings import LineSettings
from bridge.maps.model import Model
from bridge.protocols.messages import ProtocolName
from bridge.scan.identify import Examiner, Found
from bridge.scan.settings import describe

_FIRST_UNITS = 3  # most lines have one of these, so every setting tries them before the rest
_NO_UNIT = 250  # reserved by Modbus: whatever answers here ignores the unit address

T = TypeVar("T")


class Progress(Protocol):
    def asking(self, line: LineSettings, unit: int, done: int, total: int) -> None: ...

    def found(self, found: Found) -> None: ...

    def note(self, message: str) -> None: ...


class Scanner:
    """`settings` and `units` hold what was found so far, also after an error or Ctrl-C."""

    def __init__(
        self, models: Sequence[Model], progress: Progress, open_port: PortOpener = open_real_port
    ) -> None:
        self._models = models
        self._progress = progress
        self._open_port = open_port
        self._has_opened = False
        self.settings: LineSettings | None = None
        self.units: list[Found] = []

    async def scan(self, candidates: Sequence[LineSettings], units: Sequence[int]) -> None:
        """Lists the units at the first settings that get an answer. Raises PortDownError."""
        self.settings = await self._choose(candidates, units) if candidates[1:] else candidates[0]
        if self.settings is not None:
            async with self._opened(self.settings) as line:
                await self._survey(line, units)

    async def _choose(
        self, candidates: Sequence[LineSettings], units: Sequence[int]
    ) -> LineSettings | None:
        usable = list(candidates)
        for batch in (units[:_FIRST_UNITS], units[_FIRST_UNITS:]):
            for settings in list(usable) if batch else ():
                try:
                    async with self._opened(settings) as line:
                        examiner = Examiner(line, self._models)
                        for done, unit in enumerate(batch):
                            self._progress.asking(settings, unit, done, len(batch))
                            if await examiner.answers(unit):
                                return settings
                except PortDownError as error:
                    # An adapter may lack a format, and a server may hang up on another protocol.
                    usable.remove(settings)
                    if not usable or not self._has_opened:
                        raise
                    self._progress.note(f"Not {describe(settings)}: {error}")
        return None

    async def _survey(self, line: Line, units: Sequence[int]) -> None:
        examiner = Examiner(line, self._models)

        async def examine(unit: int) -> Found | None:
            return await examiner.identify(unit) if await examiner.answers(unit) else None

        everywhere = None
        if line.settings.protocol is ProtocolName.MODBUS_TCP:
            everywhere = await _reconnecting(line, examine, _NO_UNIT)
        for done, unit in enumerate(units):
            self._progress.asking(line.settings, unit, done, len(units))
            found = await _reconnecting(line, examine, unit)
            if found is None and line.counters(unit).bad_frames:
                note = "garbled or late bytes came. Two units may share this address"
                found = Found(unit, note=note)
            if found is None:
                continue
            is_repeat = everywhere and (found.model, found.text) == (
                everywhere.model,
                everywhere.text,
            )
            if is_repeat and not (found.model or found.text):
                continue  # a gateway's refusal
            self.units.append(found)
            self._progress.found(found)
            if is_repeat:
                self._progress.note("It answers at any unit address, so the scan ends here")
                return

    @asynccontextmanager
    async def _opened(self, settings: LineSettings) -> AsyncIterator[Line]:
        line = Line(settings.port, settings, open_port=self._open_port)
        try:
            await line.open()
            self._has_opened = True
            yield line
        finally:
            await line.close()


async def _reconnecting(line: Line, ask: Callable[[int], Awaitable[T]], unit: int) -> T | None:
    """Some TCP servers hang up on a unit that they lack. A port that is gone fails to open."""
    for _ in range(2):
        await line.open()
        try:
            return await ask(unit)
        except PortDownError:
            continue
    return None
