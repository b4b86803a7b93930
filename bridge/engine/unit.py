"""What answers at one address on a bus: a controller, or a rack with all its modules."""

import asyncio
import logging
import math
import time
from collections.abc import Callable

from bridge.engine.cells import NEVER, Cell, Moment
from bridge.engine.device import Device
from bridge.engine.identity import find_mismatch, names_itself
from bridge.engine.layout import Layout
from bridge.engine.readings import Quality
from bridge.engine.register_tag import FAILURES_UNTIL_OFFLINE
from bridge.engine.watches import Watches
from bridge.line.errors import NoReplyError, RefusedError
from bridge.line.line import Line
from bridge.protocols.messages import Refusal, Request, Words
from bridge.site.settings import BusSettings, DeviceSettings

log = logging.getLogger(__name__)

# The last one lets a unit be back within 10 s, and costs the others under 4% of the line.
PROBE_INTERVALS = (2.0, 4.0, 9.25)
_TRUSTED_SILENCE = 10.0  # seconds; a longer one leaves time to swap the controller
_LONGEST_REST = 1.0
_EMPTY_SLOT_INTERVAL = 8.0  # seconds; a module that is put back does not wait for a slower poll


class Unit:
    def __init__(
        self, bus: BusSettings, settings: DeviceSettings, line: Line, wake: Callable[[], None]
    ) -> None:
        self.bus = bus
        self.address = settings.unit
        self.layout = Layout(bus, settings)
        self.counters = line.counters(self.address)
        self.serial = 0
        self.last_reply = NEVER
        self.last_declined = 0  # the last exchange that it answered as busy or locked
        self.version = 0  # counts the times that a device came or went
        self.has_gaps = False  # some polled values were withdrawn, and should not wait their turn
        self.rests_until = -math.inf  # polls leave it alone until then
        self.probe_at = math.inf  # while a device is down
        self.watches = Watches(wake)
        self._line = line
        self._failures = 0
        self._probes_failed = 0
        self._unchecked: dict[Device, int] = {}  # and how often the check has failed
        self._reported: set[Cell] = set()
        self._watched_slots: set[Device] = set()
        self.root = Device(settings, self)
        self.modules = [Device(module, self, self.root) for module in settings.served_modules]
        self.devices = [self.root, *self.modules]
        self._probes = self.layout.probes()
        line.introduce(self.address, self._probes)

    @staticmethod
    def clock() -> float:
        return asyncio.get_running_loop().time()

    async def exchange(self, request: Request) -> Words:
        """Raises LineError. Any answer, a refusal too, shows that the unit is alive."""
        try:
            words = await self._line.exchange(request)
        except NoReplyError as error:
            self.serial += 1
            self._no_reply(str(error))
            raise
        except RefusedError as error:
            self.serial += 1
            if error.sent:
                self._heard()
            if error.refusal in (Refusal.BUSY, Refusal.LOCKED):
                self.last_declined = self.serial
            raise
        self.serial += 1
        self._heard()
        return words

    async def probe(self) -> None:
        """Raises LineError unless the unit answers."""
        if self._probes:
            try:
                await self.exchange(self._probes[0])
            except RefusedError:
                return

    def device_to_check(self) -> Device | None:
        """A device whose model must be confirmed before anything is read or written."""
        root = self.root
        silent = self.clock() - self.last_reply.clock > _TRUSTED_SILENCE
        if not root.online or (silent and self._probes) or root in self._unchecked:
            return root
        return next(iter(self._unchecked), None)

    def doubt_unseen_modules(self) -> None:
        """A module that had time to be swapped has its slot and model read before all else."""
        oldest = self.clock() - _TRUSTED_SILENCE
        for module in self.modules:
            flag = module.connection_flag
            if flag and module.online and flag.cell.moment.clock < oldest:
                flag.cell.forget()

    async def check_what_is_down(self) -> None:
        """Raises PortDownError. Modules only join the queue for the unit's next read."""
        self._plan_probe()
        if self.root.down:
            await self.check(self.root)
        elif modules := [module for module in self.modules if module.down and module.connected]:
            self._unchecked |= dict.fromkeys(modules, 0)
            await self.check(modules[0])
        else:
            self._probes_failed, self.probe_at = 0, math.inf

    async def check(self, device: Device) -> bool:
        """Whether it answers, and as the right model. Raises PortDownError."""
        try:
            mismatch = await find_mismatch(device)
        except (NoReplyError, RefusedError) as error:
            self._check_failed(device, error)
            return False
        self._unchecked.pop(device, None)
        if mismatch:
            self._take_down(device, Quality.WRONG_MODEL, f"wrong model: {mismatch}")
            return False
        if device is self.root and not device.online:
            self._probes_failed, self.probe_at = 0, math.inf
            for module in self.modules:
                module.set_state(Quality.WAITING)
        device.set_state(Quality.GOOD)
        return True

    def port_lost(self, reason: str) -> None:
        self._take_down(self.root, Quality.OFFLINE, reason, quietly=True)

    def port_opened(self) -> None:
        if self.root.down:
            self._probes_failed, self.probe_at = 0, -math.inf

    def devices_changed(self) -> None:
        self.version += 1
        self.has_gaps = True

    def slot_changed(self, module: Device) -> None:
        """Its connection flag was read for the first time, or has changed."""
        self._watch_slot_while_empty(module)
        if module.connection_flag and module.connected:
            self._unchecked[module] = 0
            module.connection_flag.release()  # what was read ahead of the check is read again
            if module.down:
                self.layout.refusals.forget()
        else:
            self._unchecked.pop(module, None)
            reason = f"{self.root.name} reports no module at unit {module.settings.unit}"
            module.set_state(Quality.OFFLINE, reason)

    def cell_refused(self, cell: Cell, error: RefusedError) -> None:
        for module in self.modules:
            if module.connection_flag in cell.contexts:
                self.slot_changed(module)
        if cell.tags and cell not in self._reported:
            self._reported.add(cell)
            log.info("%s is not supported: %s", cell.tags[0].name, error)

    def _watch_slot_while_empty(self, module: Device) -> None:
        needs_watch = not module.connected and self.bus.poll > _EMPTY_SLOT_INTERVAL
        if needs_watch == (module in self._watched_slots):
            return
        self._watched_slots ^= {module}
        change = self.watches.add if needs_watch else self.watches.remove
        for tag in module.slot_tags():
            change(tag, _EMPTY_SLOT_INTERVAL)

    def _heard(self) -> None:
        self._failures = 0
        self.last_reply = Moment(self.serial, self.clock(), time.time())

    def _no_reply(self, reason: str) -> None:
        self._failures += 1
        if names_itself(self.root):
            self._unchecked[self.root] = 0
        if self._failures >= FAILURES_UNTIL_OFFLINE:
            self._take_down(self.root, Quality.OFFLINE, reason)
        elif self._failures > 1:
            self.rests_until = self.clock() + min(self.bus.poll, _LONGEST_REST)

    def _check_failed(self, device: Device, error: NoReplyError | RefusedError) -> None:
        root, refused = self.root, isinstance(error, RefusedError)
        reason = f"its model cannot be read: {error}"
        if device is not root:
            self._unchecked[device] = self._unchecked.get(device, 0) + 1
            # One module that cannot be asked must not hold up the rack.
            if not root.online:
                del self._unchecked[device]
            elif refused or device.down or self._unchecked[device] >= FAILURES_UNTIL_OFFLINE:
                del self._unchecked[device]
                self._take_down(device, Quality.OFFLINE, reason)
        elif root.online:
            if refused:
                self.rests_until = self.clock() + min(self.bus.poll, _LONGEST_REST)
            for each in self.devices:
                each.miss_all(Quality.DEVICE_FAULT if refused else Quality.OFFLINE, error)
        elif refused:
            self._take_down(root, Quality.OFFLINE, reason)

    def _take_down(
        self, device: Device, quality: Quality, reason: str, *, quietly: bool = False
    ) -> None:
        if device is self.root and device.quality is not quality:
            self._unchecked.clear()
            self.layout.forget()
        device.set_state(quality, reason, quietly=quietly)
        if device is self.root:
            for module in self.modules:
                module.set_state(quality, f"{device.name} is down: {reason}", quietly=True)
        if self.probe_at == math.inf:
            self._plan_probe()

    def _plan_probe(self) -> None:
        interval = PROBE_INTERVALS[min(self._probes_failed, len(PROBE_INTERVALS) - 1)]
        self._probes_failed += 1
        self.probe_at = self.clock() + interval
