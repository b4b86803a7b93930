"""Applies a recipe whole, or puts back what was there."""

from collections.abc import Callable, Mapping

from bridge.engine import validation
from bridge.engine.device import Device
from bridge.engine.jobs import Turn
from bridge.engine.outcomes import OperationError, Outcome, Result
from bridge.engine.recipes.order import Stage, at_risk, in_stages
from bridge.engine.recipes.prediction import Prediction
from bridge.engine.recipes.reading import Progress, read_values
from bridge.engine.recipes.report import Entry, Fate, RecipeReport
from bridge.engine.register_tag import RegisterTag
from bridge.engine.writing import Change, Writer
from bridge.maps.codecs import Value
from bridge.roles import User

OnWrite = Callable[[RegisterTag, Value, Result], None]


def check_permissions(user: User, device: Device, values: Mapping[str, Value]) -> RecipeReport:
    """A report that is still good if the controller is worth asking."""
    report = RecipeReport(device.name, points={name: Entry(v) for name, v in values.items()})
    for name, value in values.items():
        tag = device.tag(name)
        try:
            validation.check_request(user, tag, value)
            if tag.point.command or tag.point.hazardous:
                reason = "a recipe holds no commands or hazardous points, which cannot be undone"
                raise OperationError(Outcome.NOT_WRITABLE, reason)
        except OperationError as error:
            _refuse(report, name, error)
    return report


def _refuse(report: RecipeReport, name: str, error: OperationError) -> None:
    report.points[name].fate, report.points[name].reason = Fate.REFUSED, str(error)
    if report.applied:
        report.outcome, report.message = error.outcome, f"Nothing was written. {name}: {error}"


class Application:
    """One attempt at one recipe. It fills in the report as it goes."""

    def __init__(
        self, turn: Turn, report: RecipeReport, on_write: OnWrite, progress: Progress
    ) -> None:
        self._turn = turn
        self._device = turn.device
        self._report = report
        self._values = {n: e.asked for n, e in report.points.items() if e.asked is not None}
        self._on_write = on_write
        self._progress = progress
        self._writer = Writer(turn)
        self._before: dict[str, Value] = {}
        self._touched: set[str] = set()

    async def run(self) -> None:
        report = self._report
        try:
            await self._check()
            if report.applied:
                await self._write()
                await self._verify()
                written = len(report.named(Fate.WRITTEN))
                report.message = f"Applied: {written} written, {len(self._values) - written} kept"
        except OperationError as error:
            report.outcome = error.outcome
            ending = await self._undo() if self._touched else "Nothing was written"
            report.message = f"{ending}. {error}"

    async def _check(self) -> None:
        device, values = self._device, self._values
        names = [*values]
        for name, value in values.items():
            names += validation.deciding_points(device.tag(name), value)
        self._before = await self._read(names)
        prediction = Prediction(device, values, self._held_before)
        for name, entry in self._report.points.items():
            entry.old = entry.now = self._before.get(name)
            try:
                prediction.check(name)
            except OperationError as error:
                _refuse(self._report, name, error)
        if self._report.applied:
            further = at_risk(device.points, prediction.changing) - self._before.keys()
            self._before |= await self._read(sorted(further))

    async def _write(self) -> None:
        done = 0
        for names in in_stages(self._device.points, self._values).values():
            held = await self._read(names) if self._touched else self._before
            changes = self._differing(names, self._values, held)
            for name in names:
                self._report.points[name].fate = Fate.UNCHANGED
            for tag, _ in changes:
                self._report.points[tag.point.name].fate = Fate.NOT_WRITTEN
            done += len(names) - len(changes)
            while changes:
                self._progress("Writing", done, len(self._values))
                tag, value = change = await _take_next(self._writer, changes)
                self._note(tag, value, await self._writer.write(change, changes))
                done += 1
        self._progress("Writing", done, len(self._values))

    def _note(self, tag: RegisterTag, value: Value, result: Result) -> None:
        name, entry = tag.point.name, self._report.points[tag.point.name]
        if result.sent or not result.good:
            self._on_write(tag, value, result)
        if result.sent:
            self._touched.add(name)
            entry.now = result.new
        if not result.good:
            entry.fate, entry.reason = Fate.FAILED, result.reason
            raise OperationError(result.outcome, f"{name}: {result.reason}")
        entry.fate, entry.now = Fate.WRITTEN if result.sent else Fate.UNCHANGED, result.new

    async def _verify(self) -> None:
        """A later write may have moved an earlier one's value."""
        held = await self._read(list(self._values), "Verifying") if self._touched else self._before
        for tag, value in self._differing(list(self._values), self._values, held):
            name, entry = tag.point.name, self._report.points[tag.point.name]
            entry.fate = Fate.FAILED
            entry.reason = f"another write changed it from {value} to {held.get(name)}"
            raise OperationError(Outcome.DEVICE_FAULT, f"{name}: {entry.reason}")
        for name, entry in self._report.points.items():
            entry.now = held.get(name)

    async def _undo(self) -> str:
        """Returns a sentence on how it went."""
        self._writer = Writer(self._turn, undoing=True)
        points = self._device.points
        names = (self._touched | at_risk(points, self._touched)) & self._before.keys()
        old = {name: self._before[name] for name in names}
        held: dict[str, Value] = {}
        reasons: dict[str, str] = {}
        try:
            for stage, staged in in_stages(points, old).items():
                # Old values in a new scale would be wrong, and a heater must not start on a mix.
                if reasons and (stage >= Stage.START or any(points[n].rescales for n in reasons)):
                    break
                reasons |= await self._put_back(staged, old)
            held = await self._read(sorted(names), "Undoing")
        except OperationError as error:
            reasons = dict.fromkeys(names, str(error))
        return self._report_undoing(names, held, reasons)

    async def _put_back(self, names: list[str], old: Mapping[str, Value]) -> dict[str, str]:
        failures = {}
        changes = self._differing(names, old, await self._read(names, "Undoing"))
        while changes:
            tag, value = change = await _take_next(self._writer, changes)
            result = await self._writer.write(change, changes)
            self._on_write(tag, value, result)
            if not result.good:
                failures[tag.point.name] = result.reason
        return failures

    def _report_undoing(
        self, names: set[str], held: Mapping[str, Value], reasons: Mapping[str, str]
    ) -> str:
        report = self._report
        for name in sorted(names | self._touched):
            if name in held and held[name] == self._before[name]:
                if entry := report.points.get(name):
                    entry.now = held[name]
                    entry.fate = Fate.UNDONE if entry.fate is Fate.WRITTEN else entry.fate
                continue
            entry = report.points.setdefault(name, Entry(None, old=self._before.get(name)))
            why = reasons.get(name, "it was not put back")
            entry.fate, entry.now = Fate.UNDO_FAILED, held.get(name)
            entry.reason = f"{entry.reason}; undoing: {why}" if entry.reason else why
        if left := len(report.named(Fate.UNDO_FAILED)):
            return f"UNDOING FAILED: {left} of the controller's settings may not be as they were"
        return "Not applied, and all writes were undone"

    async def _read(self, names: list[str], activity: str = "Reading") -> dict[str, Value]:
        if not names:
            return {}
        return await read_values(self._turn, self._writer, names, self._progress, activity)

    def _held_before(self, name: str) -> Value:
        return self._before[name] if name in self._before else self._writer.state(name)

    def _differing(
        self, names: list[str], wanted: Mapping[str, Value], held: Mapping[str, Value]
    ) -> list[Change]:
        changes = [(self._device.tag(name), wanted[name]) for name in names]
        return [(t, v) for t, v in changes if as_stored(t, v) != held.get(t.point.name)]


def as_stored(tag: RegisterTag, value: Value) -> Value:
    """Rounded to the controller's present resolution, if it fits at all."""
    if isinstance(value, bool):
        return value
    try:
        return validation.encode(tag, value, tag.decimals or 0, ())[1]
    except OperationError:
        return value


async def _take_next(writer: Writer, changes: list[Change]) -> Change:
    """The first that the controller can take now: a low limit may have to wait for the high one."""
    for index, change in enumerate(changes):
        await writer.prepare([change], changes[index + 1 :])
        try:
            writer.check(change)
        except OperationError:
            continue
        return changes.pop(index)
    return changes.pop(0)
