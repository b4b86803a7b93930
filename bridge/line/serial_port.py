"""A serial port. All use of pyserial and pyserial-asyncio is here."""

import asyncio
import contextlib
import errno
import os
import sys

import serial
import serial.rs485
from serial_asyncio import SerialTransport

from bridge.line.errors import PortBusyError, PortDownError
from bridge.line.port import OnData, OnLost, Port
from bridge.line.settings import LineSettings

if sys.platform == "win32":
    _FAILURES: tuple[type[Exception], ...] = (OSError, ValueError)
else:
    import termios

    _FAILURES = (OSError, ValueError, NotImplementedError, termios.error)


class _Transport(SerialTransport):  # type: ignore[misc]
    """The original writes a loop turn late, logs a traceback on an unplug, and blocks to close."""

    def write(self, data: bytes) -> None:
        if sys.platform != "win32" and not self.is_closing() and not self.get_write_buffer_size():
            with contextlib.suppress(OSError):  # the original meets it again, and handles it
                data = data[os.write(self.serial.fileno(), data) :]
        if data:
            super().write(data)

    def _fatal_error(self, exc: Exception, message: str = "") -> None:
        self._abort(exc)

    def _call_connection_lost(self, exc: Exception | None) -> None:
        self._protocol.connection_lost(exc)


class SerialPort(asyncio.Protocol):
    def __init__(self, device: serial.Serial, on_data: OnData, on_lost: OnLost) -> None:
        self._device = device
        self._on_data = on_data
        self._on_lost = on_lost
        self._released: asyncio.Future[None] | None = None
        self._transport = _Transport(asyncio.get_running_loop(), self, device)

    def write(self, data: bytes) -> None:
        self._transport.write(data)

    async def close(self) -> None:
        await asyncio.shield(self._release())

    def data_received(self, data: bytes) -> None:
        self._on_data(data)

    def connection_lost(self, exc: Exception | None) -> None:
        if self._released is None:
            # At once: while we hold the old device, a replugged adapter gets another name.
            self._release()
            self._on_lost(f"{self._device.port} went away. Check the adapter and its USB cable")

    def _release(self) -> asyncio.Future[None]:
        if self._released is None:
            self._transport.abort()
            self._released = _close_in_thread(self._device)
        return self._released


async def open_serial(settings: LineSettings, on_data: OnData, on_lost: OnLost) -> Port:
    opening = asyncio.get_running_loop().run_in_executor(None, _open_device, settings)
    try:
        device = await asyncio.shield(opening)
    except asyncio.CancelledError:
        opening.add_done_callback(_close_unwanted)  # the thread goes on, and would keep the lock
        raise
    try:
        return SerialPort(device, on_data, on_lost)
    except _FAILURES as error:  # the transport applies the settings once more
        await _close_in_thread(device)
        raise _explain(error, settings) from error


def _open_device(settings: LineSettings) -> serial.Serial:
    try:
        device = serial.Serial(
            settings.port,
            baudrate=settings.baudrate,
            bytesize=settings.data_bits,
            parity=settings.parity,
            stopbits=settings.stop_bits,
            exclusive=True,
        )
    except _FAILURES as error:
        raise _explain(error, settings) from error
    if settings.rs485:
        try:
            device.rs485_mode = serial.rs485.RS485Settings()
        except _FAILURES as error:
            device.close()
            raise PortDownError(
                f"{settings.port} has no RS-485 mode. "
                "Set rs485: false; USB adapters switch direction by themselves",
                sent=False,
            ) from error
    if sys.platform == "linux":
        with contextlib.suppress(ValueError):  # without it, FTDI adapters hold bytes for 16 ms
            device.set_low_latency_mode(True)
    return device


def _close_in_thread(device: serial.Serial) -> asyncio.Future[None]:
    def close() -> None:
        with contextlib.suppress(*_FAILURES):
            device.close()

    return asyncio.get_running_loop().run_in_executor(None, close)


def _close_unwanted(opening: asyncio.Future[serial.Serial]) -> None:
    if not opening.cancelled() and opening.exception() is None:
        opening.result().close()


def _explain(error: Exception, settings: LineSettings) -> PortDownError:
    port, text = settings.port, str(error)
    code = error.args[0] if error.args and isinstance(error.args[0], int) else None
    # On Windows pyserial keeps only the error's text, and a port in use is "access denied".
    if code in (errno.EAGAIN, errno.EBUSY) or "PermissionError" in text:
        return PortBusyError(
            f"{port} is in use by another program. Stop that program, or choose another port",
            sent=False,
        )
    if code in (errno.ENOENT, errno.ENODEV, errno.ENXIO) or "FileNotFoundError" in text:
        reason = f"{port} does not exist. Plug in the adapter, or correct the port's name"
    elif code in (errno.EACCES, errno.EPERM):
        reason = f"no permission to open {port}. Add this user to the port's group, often dialout"
    elif code == errno.EISDIR or "Could not configure port" in text:
        reason = f"{port} is not a working serial port. Correct the port's name"
    elif code == errno.EINVAL or isinstance(error, ValueError):
        form = f"{settings.data_bits}{settings.parity}{settings.stop_bits}"
        reason = f"{port} does not take {settings.baudrate} {form}. Change baudrate or format"
    else:
        reason = f"{port} cannot be opened ({os.strerror(code) if code else text}). Replug it"
    return PortDownError(reason, sent=False)
