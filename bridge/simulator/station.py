"""What answers at one unit address: a controller, with the modules that it carries."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from bridge.maps.addresses import Address, Span
from bridge.maps.catalog import builtin_model, model_names
from bridge.maps.model import Model
from bridge.protocols.messages import Refusal, Words
from bridge.simulator.controller import Controller
from bridge.simulator.rules import RefusedError

_MAX_ROUTES = 1000

_Slots = Mapping[Address, tuple[int, int]]
"""By each address of a rack: the module's unit, and its own address."""


@dataclass(slots=True)
class _Piece:
    """A run of a request's addresses that one controller serves."""

    controller: Controller | None  # None is an empty slot
    span: Span  # as the controller itself numbers them


class Station:
    def __init__(self, head: Controller, modules: Sequence[Controller]) -> None:
        self.head = head
        self._modules = {module.unit: module for module in modules}
        self._routes: dict[Span, list[_Piece]] = {}
        self._flags_stale = True
        for controller in (head, *modules):
            controller.on_presence = self._presence_changed
        for model in self._models():
            _slots(model)  # now, so that the first reply is not late

    def read(self, span: Span) -> list[int]:
        head = self.head
        if not head.model.carrier:
            return head.read(span)
        if head.faults.busy:
            raise RefusedError(Refusal.BUSY)
        self.update_flags()
        words: list[int] = []
        for piece in self._route(span):
            if piece.controller:
                words += piece.controller.read(piece.span, strict=piece.controller is head)
            elif head.faults.refuses_empty_slots:
                raise RefusedError(Refusal.ADDRESS)
            else:
                words += [0] * piece.span.size
        return words

    def write(self, span: Span, words: Words) -> float:
        """Returns the seconds that it works before it answers."""
        head = self.head
        if not head.model.carrier:
            return head.write(span, words)
        if head.faults.busy:
            raise RefusedError(Refusal.BUSY)
        head.check_unlocked()
        for piece in self._route(span):
            if piece.controller is None:
                raise RefusedError(Refusal.ADDRESS)
            piece.controller.write(piece.span, words[: piece.span.size])
            words = words[piece.span.size :]
        return 0.0

    def loses_acknowledgement(self, span: Span) -> bool:
        pieces = self._route(span) if self.head.model.carrier else []
        writers = (self.head, *(piece.controller for piece in pieces))
        return any(writer and writer.faults.loses_acknowledgements for writer in writers)

    def update_flags(self) -> None:
        """Shows in the head's registers which modules are there."""
        if not self._flags_stale or not (carrier := self.head.model.carrier):
            return
        self._flags_stale = False
        flag = carrier.connected or "Module{n}Connected"
        for unit, module in self._modules.items():
            self.head.memory.put(flag.replace("{n}", str(unit)), module.powered)
        self.head.memory.put("ModuleCount", sum(m.powered for m in self._modules.values()))

    def _presence_changed(self) -> None:
        self._routes.clear()
        self._flags_stale = True

    def _route(self, span: Span) -> list[_Piece]:
        if span not in self._routes:
            if len(self._routes) >= _MAX_ROUTES:
                self._routes.clear()
            layouts = [(model, _slots(model)) for model in self._models()]
            pieces: list[_Piece] = []
            for offset in range(span.start, span.end):
                controller, own = self._locate(Address(span.table, offset), layouts)
                last = pieces[-1] if pieces else None
                if last and last.controller is controller and last.span.end == own:
                    last.span = last.span._replace(end=own + 1)
                else:
                    pieces.append(_Piece(controller, Span(span.table, own, own + 1)))
            self._routes[span] = pieces
        return self._routes[span]

    def _models(self) -> set[Model]:
        """Those whose slots the head serves, filled or not."""
        carrier = self.head.model.carrier
        if not carrier or not carrier.connected:
            return set()
        shipped = map(builtin_model, set(carrier.models) & set(model_names()))
        return {*shipped, *(module.model for module in self._modules.values())}

    def _locate(
        self, address: Address, layouts: Sequence[tuple[Model, _Slots]]
    ) -> tuple[Controller | None, int]:
        owner: Controller | None = self.head
        for model, slots in layouts:
            if place := slots.get(address):
                module = self._modules.get(place[0])
                if module and module.model is model and module.powered:
                    return module, place[1]
                owner = None
        return owner, address.offset


@lru_cache(maxsize=32)
def _slots(model: Model) -> _Slots:
    if model.rack is None:
        return {}
    first, last = model.rack.units
    return {
        Address(block.direct.table, start + index): (unit, block.direct.start + index)
        for block in model.rack.blocks
        for unit in range(first, last + 1)
        for start in [block.first_slot + (unit - first) * block.slot_stride]
        for index in range(block.direct.size)
    }
