"""Pydantic's findings in a user's words."""

import re
import typing
from collections.abc import Sequence
from typing import Any

from pydantic import BaseModel

from bridge.documents.hints import quoted, suggest

_EXPECTED = {
    "int": "a whole number",
    "float": "a number, with a dot for decimals",
    "finite": "a finite number",
    "bool": "true or false",
    "string": "text",
    "tuple": "a list in [brackets]",
    "list": "a list in [brackets]",
    "dict": "`key: value` lines, with a space after each colon",
    "model": "`key: value` lines, with a space after each colon",
}


def explain(error: Any, schema: type[BaseModel]) -> str:
    kind, given, context = error["type"], error["input"], error.get("ctx", {})
    match kind:
        case "extra_forbidden":
            return _unknown_key(error["loc"], schema)
        case "missing":
            is_item = isinstance(error["loc"][-1], int)
            return "the list is too short. Add this value" if is_item else "is required. Add it"
        case "value_error":
            return str(error["ctx"]["error"])
        case "literal_error" | "enum":
            choices = re.findall(r"[^', ]+", context["expected"].replace(" or ", ", "))
            return f"{quoted(given)} is not a choice here. {suggest(str(given), choices)}"
        case "too_long":
            return f"takes at most {context['max_length']} entries, not {len(given)}"
        case "too_short":
            return f"needs at least {context['min_length']} valid entry"
    expected = _EXPECTED.get(kind.partition("_")[0])
    if expected and kind.endswith(("_type", "_parsing", "_number", "_size")):
        return f"expected {expected}, not {quoted(given)}"
    return f"{re.sub('^(Input|String) should', 'must', error['msg'])}, not {quoted(given)}"


def _unknown_key(keys: Sequence[str | int], schema: type[BaseModel]) -> str:
    *parents, key = map(str, keys)
    chain = [schema]
    annotation: Any = schema
    for parent in parents:
        if _is_schema(annotation):
            field = annotation.model_fields.get(parent)
            annotation = _outermost(field and field.annotation)
        else:
            annotation = _outermost(typing.get_args(annotation))
        if _is_schema(annotation):
            chain.append(annotation)
    inner = (_schema_within(field.annotation) for field in chain[-1].model_fields.values())
    if any(other and key in other.model_fields for other in (*chain[:-1], *inner)):
        return "this key belongs at another level. Check its indentation"
    return f"unknown key. {suggest(key, chain[-1].model_fields)}"


def _is_schema(annotation: Any) -> bool:
    return typing.get_origin(annotation) is None and hasattr(annotation, "model_fields")


def _outermost(annotation: Any) -> Any:
    """The schema, or the collection of schemas, inside unions and annotations."""
    if _is_schema(annotation) or typing.get_origin(annotation) in (dict, tuple, list):
        return annotation
    parts = annotation if isinstance(annotation, tuple) else typing.get_args(annotation)
    return next(filter(None, map(_outermost, parts)), None)


def _schema_within(annotation: Any) -> Any:
    if _is_schema(annotation):
        return annotation
    return next(filter(None, map(_schema_within, typing.get_args(annotation))), None)
