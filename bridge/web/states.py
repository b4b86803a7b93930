"""One or two words for what a bus, a device or a channel is doing."""

from enum import StrEnum
from typing import NamedTuple

from bridge.engine import computed
from bridge.engine.bus import Bus
from bridge.engine.device import Device
from bridge.engine.readings import Quality
from bridge.engine.register_tag import RegisterTag
from bridge.maps.codecs import Number, SensorStatus
from bridge.web.values import figure
from bridge.web.views import ChannelView


class Tone(StrEnum):
    """The page's colours."""

    GOOD = "good"
    IDLE = "idle"
    NOTICE = "notice"
    WARNING = "warning"
    FAULT = "fault"


class State(NamedTuple):
    text: str
    tone: Tone


NOT_POLLED = State("Not polled", Tone.FAULT)  # its bus has no task

_WITHOUT_A_VALUE = {
    Quality.WAITING: State("Waiting", Tone.IDLE),
    Quality.LAST_KNOWN: State("No reply", Tone.WARNING),
    Quality.OFFLINE: State("Offline", Tone.FAULT),
    Quality.SENSOR_FAULT: State("Sensor fault", Tone.FAULT),
    Quality.NOT_SUPPORTED: State("Not supported", Tone.IDLE),
    Quality.WRONG_MODEL: State("Wrong model", Tone.FAULT),
    Quality.DEVICE_FAULT: State("Device fault", Tone.FAULT),
    Quality.WITHHELD: State("Withheld", Tone.IDLE),
}


def bus_state(bus: Bus) -> State:
    if not bus.working:
        return NOT_POLLED
    if not figure(bus, computed.CONNECTED):
        return State("Port down", Tone.FAULT)
    if all(unit.root.quality is Quality.OFFLINE for unit in bus.units):
        return State("Nothing answers", Tone.FAULT)
    if figure(bus, computed.OVERLOADED):
        return State("Overloaded", Tone.WARNING)
    return State("Connected", Tone.GOOD)


def device_state(device: Device) -> State:
    return State("Online", Tone.GOOD) if device.online else _WITHOUT_A_VALUE[device.quality]


def channel_state(channel: ChannelView) -> State:
    measured, running = channel.process_value, channel.running
    if measured.quality is Quality.SENSOR_FAULT and (fault := _sensor_fault(measured)):
        return State(f"Sensor {fault.name.lower()}", Tone.FAULT)
    for tag in filter(None, (measured, running)):
        if tag.quality is not Quality.GOOD:
            return _WITHOUT_A_VALUE[tag.quality]
    if running and not running.value:
        return State("Stopped", Tone.IDLE)
    for text, mode in (("Manual", channel.manual), ("Tuning", channel.tuning)):
        if mode and mode.value:
            return State(text, Tone.NOTICE)
    return State("Running" if running else "Measuring", Tone.GOOD)


def _sensor_fault(tag: RegisterTag) -> SensorStatus:
    """From the measurement's own registers, as a user's map need not poll a status point."""
    codec, words = tag.point.codec, tag.cell.words
    if isinstance(codec, Number) and words:
        return codec.status(codec.layout.unpack(words))
    return SensorStatus.OK
