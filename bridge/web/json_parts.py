"""JSON in small parts, so that writing a large document can be paused."""

import json
from collections.abc import Iterable, Iterator, Mapping

_encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, separators=(",", ":")).encode


def json_parts(head: Mapping[str, object], **lists: Iterable[object]) -> Iterator[str]:
    """One object: the keys of `head`, which has at least one, then each list item by item."""
    yield _encode(head).removesuffix("}")
    for key, items in lists.items():
        yield f",{_encode(key)}:["
        for index, item in enumerate(items):
            yield f"{',' if index else ''}{_encode(item)}"
        yield "]"
    yield "}"
