"""A controller or a rack's module, as the user sees it."""

from __future__ import annotations

import logging
from collections.abc import Callable
from typing import TYPE_CHECKING

from bridge.engine import computed
from bridge.engine.cells import Cell, Context
from bridge.engine.readings import Quality
from bridge.engine.register_tag import RegisterTag
from bridge.engine.tag import ComputedTag
from bridge.maps.addresses import Span
from bridge.maps.codecs import Switch, Value
from bridge.maps.layouts import IntegerLayout
from bridge.maps.model import Point
from bridge.site.settings import DeviceSettings

if TYPE_CHECKING:
    from bridge.engine.unit import Unit

log = logging.getLogger(__name__)


class Device:
    def __init__(self, settings: DeviceSettings, unit: Unit, carrier: Device | None = None) -> None:
        self.name = settings.name
        self.settings = settings
        self.model = settings.model
        self.points = settings.points_on(unit.bus.line.protocol)
        self.unit = unit
        self.carrier = carrier
        self.quality = Quality.WAITING  # or GOOD, OFFLINE, WRONG_MODEL
        self.online = False
        self.problem = ""
        self.model_text = ""  # as the unit names itself
        self.unsaved = False
        self.last_write = 0  # the serial of that exchange
        self._logged = Quality.GOOD  # what the log last said of it
        self._lost_point: RegisterTag | None = None
        self._tags: dict[str, RegisterTag] = {}
        self._contexts: dict[str, Context] = {}
        self.connection_flag = self._connection_flag()
        self.computed = self._computed_tags()

    @property
    def down(self) -> bool:
        """Known to be unusable. Before first contact a device is neither down nor online."""
        return self.quality in (Quality.OFFLINE, Quality.WRONG_MODEL)

    @property
    def connected(self) -> bool:
        """For a module: whether its rack last reported it."""
        return bool(self.connection_flag and self.connection_flag.value)

    def tag(self, name: str) -> RegisterTag:
        """Made on first use. `name` is a key of `points`."""
        if (tag := self._tags.get(name)) is None:
            point = self.points[name]
            if point.rescales and point.readable:
                self.context(name)
            tag = self._tags[name] = RegisterTag(self, point, self._cell(point))
        return tag

    def live_tags(self) -> list[RegisterTag]:
        tags = [self.tag(name) for name, point in self.points.items() if point.live]
        return tags + self.slot_tags()

    def slot_tags(self) -> list[RegisterTag]:
        """For a module, its rack's point that says whether it is there."""
        flag = self.connection_flag
        return [self.carrier.tag(flag.point.name)] if self.carrier and flag else []

    def context(self, name: str) -> Context:
        if name not in self._contexts:
            point = self.points[name]
            self._contexts[name] = Context(point, self._cell(point), self._context_changed)
        return self._contexts[name]

    def zero_check(self, secret: Span) -> Context:
        """Is true while that register holds 0, and tells nothing else about it."""
        if (name := str(secret)) not in self._contexts:
            point = Point(name, "", secret, Switch(IntegerLayout(), true_when=(0,), false_when=()))
            self._contexts[name] = Context(point, self._cell(point), self._context_changed)
            self._contexts[name].cell.secret = True
        return self._contexts[name]

    def place(self, registers: Span) -> Span:
        """Where the unit has what lies at `registers` when this device is wired directly."""
        rack = self.model.rack
        return rack.place(registers, self.settings.unit) if self.carrier and rack else registers

    def set_state(self, quality: Quality, problem: str = "", *, quietly: bool = False) -> None:
        """`quietly` is for when another line of the log has the cause."""
        if (quality, problem) == (self.quality, self.problem):
            return
        was_down, changed = self.down, quality is not self.quality
        self.quality, self.problem, self.online = quality, problem, quality is Quality.GOOD
        if changed:
            self._lost_point = None
            for context in self._contexts.values():
                context.cell.forget()
            for tag in list(self._tags.values()):
                tag.reset()
            self.unit.devices_changed()
        # A dead unit may give a new reason at each probe; the log needs only the first.
        if self.down and not quietly and self._logged is not quality:
            self._logged = quality
            log.warning("%s is down: %s", self.name, problem)
        elif self.online and (was_down or self._logged is not quality):
            self._logged = quality
            log.info("%s is back online", self.name)
        self.publish_computed()

    def miss_all(self, last_resort: Quality, cause: Exception) -> None:
        for tag in list(self._tags.values()):
            tag.miss(last_resort, cause)

    def point_lost(self, tag: RegisterTag, cause: Exception) -> None:
        """It keeps failing while the unit answers. One live point speaks for all in the log."""
        if tag.point.live and self._lost_point is None:
            self._lost_point = tag
            log.warning("%s and the points read with it are Bad: %s", tag.name, cause)

    def point_found(self, tag: RegisterTag) -> None:
        if tag is self._lost_point:
            self._lost_point = None
            log.info("%s can be read again", tag.name)

    def set_unsaved(self, unsaved: bool) -> None:
        self.unsaved = unsaved
        self.publish_computed()

    def publish_computed(self) -> None:
        for tag in self.computed.values():
            tag.publish()

    def _cell(self, point: Point) -> Cell:
        return self.unit.layout.cell(self.place(point.registers), point.item)

    def _connection_flag(self) -> Context | None:
        carries = self.carrier and self.carrier.model.carrier
        if not (self.carrier and carries and carries.connected):
            return None
        point = self.carrier.points[carries.connected.replace("{n}", str(self.settings.unit))]
        return Context(point, self.carrier._cell(point), lambda *_: self.unit.slot_changed(self))

    def _context_changed(self, context: Context, was_known: bool) -> None:
        serial = context.cell.moment.serial
        outdated = {context}
        tags = list(self._tags.values())
        settings: set[RegisterTag] = set()
        if context.point.rescales and was_known:
            # A new input type may have moved the decimal point, the unit or any setting, unseen.
            outdated |= {c for c in self._contexts.values() if _may_move(context.point, c.point)}
            settings = {t for t in tags if t.point.in_recipe and _may_move(context.point, t.point)}
        for other in outdated:
            if other.cell.moment.serial < serial and not other.point.rescales:
                other.cell.forget()
                for tag in other.cell.tags:
                    tag.rescale(serial)
        for tag in tags:
            may_have_moved = tag in settings and not tag.point.rescales
            if may_have_moved or not outdated.isdisjoint(tag.contexts):
                tag.rescale(serial)
        self.unit.has_gaps = True

    def _computed_tags(self) -> dict[str, ComputedTag]:
        sources: dict[computed.ComputedPoint, Callable[[], Value]] = {
            computed.ONLINE: lambda: self.online,
            computed.UNSAVED_CHANGES: lambda: self.unsaved,
            computed.PROBLEM: lambda: self.problem,
            computed.REQUESTS: lambda: self.unit.counters.requests,
            computed.TIMEOUTS: lambda: self.unit.counters.timeouts,
            computed.BAD_FRAMES: lambda: self.unit.counters.bad_frames,
            computed.EXCEPTIONS: lambda: self.unit.counters.exceptions,
        }
        points = computed.computed_points(self.model)
        return {point.name: ComputedTag(self.name, point, sources[point]) for point in points}


def _may_move(scale: Point, other: Point) -> bool:
    return scale.channel is None or other.channel in (None, scale.channel)
