"""A port over its life: opened, lost, opened again, with each outage logged once."""

import logging
from collections.abc import Callable

from bridge.line.errors import PortDownError
from bridge.line.port import OnData, Port, PortOpener
from bridge.line.settings import LineSettings

log = logging.getLogger(__name__)


class Connection:
    def __init__(
        self,
        name: str,
        settings: LineSettings,
        open_port: PortOpener,
        on_data: OnData,
        on_lost: Callable[[], None],
    ) -> None:
        self._name = name
        self._settings = settings
        self._open_port = open_port
        self._on_data = on_data
        self._on_lost = on_lost
        self._port: Port | None = None
        self._reported = False
        self._heard = False
        self._lost = False
        self._hangs_up = False
        self.is_open = False
        self.fault: str | None = None

    async def open(self) -> None:
        await self.close()
        self._heard = self._lost = False
        try:
            self._port = await self._open_port(self._settings, self._receive, self._lose)
        except PortDownError as error:
            self._report(str(error))
            raise
        if self._lost:  # before this task had its turn again
            raise self.down(sent=False)
        self.is_open, self.fault = True, None
        # A peer that accepts and hangs up at once is one outage, which ends when it speaks.
        if not self._hangs_up:
            self._report_end()

    async def renew(self) -> None:
        """Swaps the open port for a fresh one. Only a failure is news."""
        try:
            await self.open()
        except PortDownError:
            self._on_lost()
            raise

    async def close(self) -> None:
        port, self._port, self.is_open = self._port, None, False
        if port is not None:
            await port.close()

    def write(self, frame: bytes) -> None:
        if self._port is None or not self.is_open:
            raise self.down(sent=False)
        self._port.write(frame)

    def down(self, *, sent: bool) -> PortDownError:
        return PortDownError(self.fault or f"{self._settings.port} is not open", sent=sent)

    def _receive(self, data: bytes) -> None:
        if not self._heard:
            self._heard = True
            self._report_end()
        self._on_data(data)

    def _lose(self, reason: str) -> None:
        was_open, self.is_open = self.is_open, False
        self._lost = True
        self._hangs_up = not self._heard and self._settings.tcp_address is not None
        self._report(reason)
        if was_open:
            self._on_lost()

    def _report(self, reason: str) -> None:
        self.fault = reason
        if not self._reported:
            self._reported = True
            log.warning("%s is down: %s", self._name, reason)

    def _report_end(self) -> None:
        if self._reported:
            self._reported = False
            log.info("%s is up again on %s", self._name, self._settings.port)
