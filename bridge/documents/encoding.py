"""Bytes to text, for the encodings that a file can prove."""

import codecs

from bridge.errors import InputError, Problem

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Without a mark, the zero bytes of the first characters tell: those are ASCII in our formats.
_ZEROS = {
    (False, True, True, True): "utf-32-le",
    (True, True, True, False): "utf-32-be",
    (False, True, False, True): "utf-16-le",
    (True, False, True, False): "utf-16-be",
}


def decode(data: bytes, file: str) -> str:
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    zeros = tuple(byte == 0 for byte in data[:4])
    encoding = marked or next((name for z, name in _ZEROS.items() if z == zeros), "utf-8")
    try:
        return data.decode(encoding).removeprefix("\ufeff")
    except UnicodeDecodeError as error:
        line = data[: error.start].decode(encoding, "replace").count("\n") + 1
        cause = f"this {encoding.upper()} text is damaged or cut short"
        if encoding == "utf-8":
            cause = "this is not UTF-8 but a legacy code page, such as CP949 or Windows-1252"
        raise InputError(Problem(f"{cause}. Save the file as UTF-8", file, line)) from None
