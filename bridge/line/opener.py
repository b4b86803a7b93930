"""Opens the real port that a line's settings name."""

from bridge.line.port import OnData, OnLost, Port
from bridge.line.serial_port import open_serial
from bridge.line.settings import LineSettings
from bridge.line.tcp_port import open_tcp


async def open_real_port(settings: LineSettings, on_data: OnData, on_lost: OnLost) -> Port:
    if address := settings.tcp_address:
        return await open_tcp(*address, on_data, on_lost)
    return await open_serial(settings, on_data, on_lost)
