"""Undoes what editors and the clipboard do to a text, before YAML sees it."""

import json
import re

from bridge.errors import InputError, Problem

_FORBIDDEN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffd-\uffff]")
_WIDE_SPACES = "\xa0\u2007\u202f"
_QUOTED_OR_GAP = re.compile(
    f'("[^"\n]*")|^[- {_WIDE_SPACES}]+|[:,][ {_WIDE_SPACES}]+', re.MULTILINE
)
_ESCAPE = re.compile(r"(\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2})|\\.", re.IGNORECASE)


def tidy(text: str, file: str) -> str:
    text = re.sub(r"\r{1,2}\n|\r", "\n", text)
    text = text.replace("\ufeff", "").rstrip("\x1a\0")
    if found := _FORBIDDEN.search(text):
        message = f"has the control character U+{ord(found[0]):04X}. Remove it"
        if found[0] == "\ufffd":
            message = "has a character (U+FFFD) that an earlier change of encoding lost. Retype it"
        raise InputError(Problem(message, file, text.count("\n", 0, found.start()) + 1))
    if text.lstrip().startswith("{"):
        # What JSON allows and YAML does not: tabs for indentation, and escaped surrogate pairs.
        text = _ESCAPE.sub(lambda m: json.loads(f'"{m[1].lower()}"') if m[1] else m[0], text)
        text = text.replace("\t", " ")
    # Text copied from a web page has no-break spaces, which YAML would make part of a key.
    return _QUOTED_OR_GAP.sub(lambda m: m[1] or re.sub(f"[{_WIDE_SPACES}]", " ", m[0]), text)
