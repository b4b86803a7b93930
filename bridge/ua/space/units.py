"""Units as OPC UA names them: by their codes in UNECE Recommendation 20 (Part 8, 5.6.3)."""

from functools import cache
from typing import Any

from asyncua import ua

_UNECE_URI = "http://www.opcfoundation.org/UA/units/un/cefact"
_NO_CODE = -1
_NO_UNIT = "None"  # as a choice of a unit register

_UNECE = {
    "°C": ("CEL", "degree Celsius"),
    "°F": ("FAH", "degree Fahrenheit"),
    "K": ("KEL", "kelvin"),
    "%": ("P1", "percent"),
    "ppm": ("59", "part per million"),
    "ms": ("C26", "millisecond"),
    "s": ("SEC", "second"),
    "min": ("MIN", "minute"),
    "h": ("HUR", "hour"),
    "Hz": ("HTZ", "hertz"),
    "r/min": ("RPM", "revolutions per minute"),
    "mA": ("4K", "milliampere"),
    "A": ("AMP", "ampere"),
    "mV": ("2Z", "millivolt"),
    "V": ("VLT", "volt"),
    "W": ("WTT", "watt"),
    "kW": ("KWT", "kilowatt"),
    "kWh": ("KWH", "kilowatt hour"),
    "Pa": ("PAL", "pascal"),
    "kPa": ("KPA", "kilopascal"),
    "MPa": ("MPA", "megapascal"),
    "mbar": ("MBR", "millibar"),
    "bar": ("BAR", "bar"),
    "mm": ("MMT", "millimetre"),
    "m": ("MTR", "metre"),
    "g": ("GRM", "gram"),
    "kg": ("KGM", "kilogram"),
    "m³/h": ("MQH", "cubic metre per hour"),
}
_SPELLINGS = {"℃": "°C", "℉": "°F", "degC": "°C", "degF": "°F", "rpm": "r/min", "m3/h": "m³/h"}


@cache
def engineering_units(symbol: str | None) -> ua.Variant:
    """A unit that has no code here keeps its text."""
    symbol = "" if symbol in (None, _NO_UNIT) else str(symbol)
    code, name = _UNECE.get(_SPELLINGS.get(symbol, symbol), ("", symbol))
    unit_id: Any = int.from_bytes(code.encode()) if code else _NO_CODE
    uri: Any = _UNECE_URI if code else None
    unit = ua.EUInformation(uri, unit_id, ua.LocalizedText(symbol), ua.LocalizedText(name))
    return ua.Variant(unit, ua.VariantType.ExtensionObject)
