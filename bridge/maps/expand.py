"""Writes a map's sections out as points: one for each channel and each repeat."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from bridge.documents.document import Document, KeyPath
from bridge.documents.hints import suggest
from bridge.errors import Problem
from bridge.maps.addresses import LAST_ADDRESS, Span
from bridge.maps.choose_codec import choose_codec, register_count
from bridge.maps.codecs import FaultStatus, Number
from bridge.maps.layouts import IntegerLayout
from bridge.maps.model import ConditionalRange, Limit, Point
from bridge.maps.schema import MapFile, PartFile, PointKeys
from bridge.protocols.messages import Form, Item, Table
from bridge.roles import Role

MAX_POINTS = 20_000

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,63}")
_BLIND_CODEC = Number(IntegerLayout(2, low_word_first=True), range=(0, 99999))

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class _Copy:
    """One channel's and one repeat's copy of a point as the file states it."""

    template: str
    keys: PointKeys
    channel: int | None  # counted from 0, as `repeat` is
    repeat: int
    document: Document
    path: KeyPath

    @property
    def name(self) -> str:
        return self.prefix + self.fill(self.template)

    @property
    def prefix(self) -> str:
        return "" if self.channel is None else f"CH{self.channel + 1}."

    def fill(self, text: str) -> str:
        return text.replace("{n}", str(self.keys.first + self.repeat))

    def pick(self, options: Sequence[T], key: str) -> T:
        if len(options) not in (1, self.keys.repeat):
            raise ValueError(f"give one `{key}`, or one for each repeat")
        return options[self.repeat if len(options) > 1 else 0]


class Expansion:
    def __init__(self, head: MapFile, files: Sequence[tuple[Document, PartFile]]) -> None:
        self.points: dict[str, Point] = {}
        self.problems: list[Problem] = []
        self._head = head
        self._copies: dict[str, _Copy] = {}
        self._reported: set[tuple[str, KeyPath]] = set()
        for copy in self._all_copies(files):
            if len(self._copies) == MAX_POINTS:
                self._report(copy, f"a map may have at most {MAX_POINTS:,} points")
                return
            if self._copies.setdefault(copy.name, copy) is not copy:
                self._report(copy, f"{copy.name} is defined twice. Put {{n}} in a repeated name")
        for copy in list(self._copies.values()):
            try:
                self._add(copy)
            except ValueError as error:
                self._report(copy, str(error))

    def report(self, name: str, message: str) -> None:
        self._report(self._copies[name], message)

    def _report(self, copy: _Copy, message: str) -> None:
        # Once for each line of the file, however many copies it makes.
        if (where := (copy.document.file, copy.path)) not in self._reported:
            self._reported.add(where)
            self.problems.append(copy.document.problem(copy.path, message))

    def _all_copies(self, files: Sequence[tuple[Document, PartFile]]) -> Iterator[_Copy]:
        for document, part in files:
            for index, section in enumerate(part.sections):
                channels: Sequence[int | None] = [None]
                if section.per == "channel":
                    channels = range(self._head.channels)
                if not channels:
                    message = "say at the top of the map how many `channels` there are"
                    self.problems.append(document.problem(("sections", index, "per"), message))
                shared = _overlay(self._head.defaults, section)
                stated = {name: _overlay(shared, own) for name, own in section.points.items()}
                for channel in channels:
                    for name, keys in stated.items():
                        path = ("sections", index, "points", name)
                        for repeat in range(keys.repeat or 1):
                            yield _Copy(name, keys, channel, repeat, document, path)

    def _add(self, copy: _Copy) -> None:
        keys = copy.keys
        for name in filter(None, (copy.fill(copy.template), copy.fill(keys.group or ""))):
            if not _NAME.fullmatch(name):
                raise ValueError(f"{name!r} is not a name. Use letters, digits and underscores")
        if keys.blind and not keys.at and not keys.status_of:
            self.points[copy.name] = self._blind_setting(copy, copy.name, self._describe(copy))
            return
        self.points[copy.name] = self._point(copy)
        if keys.blind and not keys.status_of:
            name = f"{copy.name}Blind"
            text = f"Blind setting (front panel visibility) of {copy.fill(copy.template)}"
            self.points[name] = self._blind_setting(copy, name, text)
            self._copies[name] = copy

    def _point(self, copy: _Copy) -> Point:
        keys = copy.keys
        if keys.status_of:
            return self._sensor_status(copy, self._resolve(copy, keys.status_of))
        registers, shift = self._place(copy)
        role = None if keys.access == "read" else Role[keys.access.upper()]

        def other(name: str | None) -> str | None:
            return name and self._resolve(copy, name)

        bounds = (keys.at_least, keys.above, keys.at_most, keys.below)
        shown = [self._resolve(copy, name) for name in keys.display_range or ()]
        return Point(
            name=copy.name,
            description=self._describe(copy),
            registers=registers,
            codec=choose_codec(keys, registers.table, shift),
            group=keys.group and copy.fill(keys.group),
            write_role=role,
            readable=not keys.write_only,
            item=_item(copy),
            unit=keys.unit,
            unit_from=other(keys.unit_from),
            decimals_from=other(keys.decimals_from),
            limits=tuple(
                Limit(self._resolve(copy, name), upper=index >= 2, strict=index % 2 == 1)
                for index, name in enumerate(bounds)
                if name
            ),
            conditional_ranges=tuple(
                ConditionalRange(self._resolve(copy, rule.point), rule.codes, rule.range)
                for rule in keys.range_when
            ),
            display_range=(shown[0], shown[1]) if shown else None,
            limited_as=other(keys.limited_as),
            requires=other(keys.requires),
            shares=other(keys.shares),
            gives_decimals=keys.gives_decimals,
            live=keys.live or keys.alarm,
            history=keys.history,
            alarm=keys.alarm,
            command=keys.command or keys.write_only,
            hazardous=keys.hazardous,
            rescales=keys.rescales,
            in_recipe=bool(role and keys.recipe)
            and not (keys.command or keys.write_only or keys.hazardous),
            default=_default(keys),
        )

    def _sensor_status(self, copy: _Copy, measured: str) -> Point:
        source = self.points.get(measured)
        if source is None or not isinstance(source.codec, Number):
            raise ValueError("status_of must name a whole-number register that stands above it")
        status = Point(copy.name, self._describe(copy), source.registers, FaultStatus(source.codec))
        return replace(
            status, group=copy.keys.group, item=source.item, status_of=measured, live=source.live
        )

    def _blind_setting(self, copy: _Copy, name: str, description: str) -> Point:
        if (item := _item(copy)) is None:
            raise ValueError("a blind setting needs its `toho` identifier")
        # The table has no addresses on the wire; these only keep its items apart.
        start = 2 * len(self.points)
        registers = Span(Table.BLIND, start, start + 2)
        item = Item(item.identifier)
        return Point(name, description, registers, _BLIND_CODEC, "Blind", Role.ENGINEER, item=item)

    def _place(self, copy: _Copy) -> tuple[Span, int]:
        """The registers, and how far along them this copy's bit or digit has moved."""
        keys = copy.keys
        if not keys.at:
            raise ValueError("give its address: `at: 400001`")
        table, start = copy.pick(keys.at, "at")
        count = register_count(keys, table)
        is_flag = keys.bit is not None or keys.digit is not None
        shift = 0
        if len(keys.at) == 1 and is_flag and keys.step is None:
            shift = copy.repeat
        elif len(keys.at) == 1:
            start += copy.repeat * (count if keys.step is None else keys.step)
        if copy.channel and keys.stride is None and not keys.bit_stride:
            raise ValueError("give `stride`: the addresses from one channel to the next")
        start += (copy.channel or 0) * (keys.stride or 0)
        if start + count > LAST_ADDRESS + 1:
            raise ValueError(f"{copy.name} would lie past the end of its table")
        return Span(table, start, start + count), shift + (copy.channel or 0) * keys.bit_stride

    def _resolve(self, copy: _Copy, name: str) -> str:
        """A point of the same channel, or else of the device."""
        name = copy.fill(name)
        for candidate in (copy.prefix + name, name):
            if candidate in self._copies:
                return candidate
        known = {other.removeprefix(copy.prefix) for other in self._copies}
        raise ValueError(f"there is no point {name}. {suggest(name, sorted(known))}")

    def _describe(self, copy: _Copy) -> str:
        return copy.fill(copy.keys.description or copy.template)


def _overlay(shared: PointKeys, own: PointKeys) -> PointKeys:
    given = own.model_fields_set & PointKeys.model_fields.keys()
    return shared.model_copy(update={key: getattr(own, key) for key in given})


def _item(copy: _Copy) -> Item | None:
    keys = copy.keys
    if not keys.toho:
        return None
    identifier = copy.fill(copy.pick(keys.toho, "toho")).rjust(3)
    if len(identifier) > 3 or not (identifier.isascii() and identifier.isprintable()):
        raise ValueError(f"{identifier!r} is not a TOHO identifier: it has up to three characters")
    form = Form.TEXT if keys.type == "text" else Form.HEX if keys.toho_hex else Form.NUMBER
    return Item(identifier, form)


def _default(keys: PointKeys) -> int | str | None:
    if keys.default is None or keys.type == "text":
        return keys.default
    if not re.fullmatch(r"-?\d{1,10}", keys.default):
        raise ValueError("default is the register's whole number, before any scale")
    return int(keys.default)
