"""A user's file: its data, and mistakes reported with file, line and key."""

import typing
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from bridge.documents.encoding import decode
from bridge.documents.hints import suggest
from bridge.documents.tree import parse
from bridge.errors import InputError, Problem

MAX_BYTES = 1_000_000

KeyPath = Sequence[str | int]
SchemaT = TypeVar("SchemaT", bound=BaseModel)


class Document:
    def __init__(self, text: str, file: str) -> None:
        if len(text) > MAX_BYTES:
            raise _too_large(file)
        self.file = file
        self._root, self._problems = parse(text, file)

    @classmethod
    def read(cls, path: Path) -> "Document":
        try:
            with path.open("rb") as stream:
                data = stream.read(MAX_BYTES + 1)
        except OSError as error:
            raise InputError(Problem(f"cannot be read: {error.strerror}", str(path))) from None
        if len(data) > MAX_BYTES:
            raise _too_large(str(path))
        return cls(decode(data, str(path)), str(path))

    def problem(self, keys: KeyPath, message: str) -> Problem:
        """A mistake at that key, or at the nearest key above it that the file has."""
        node = self._root
        for key in keys:
            if isinstance(node.value, dict) and key in node.value:
                node = node.value[str(key)]
            elif isinstance(node.value, list) and isinstance(key, int) and key < len(node.value):
                node = node.value[key]
        return Problem(message, self.file, node.line, ".".join(map(str, keys)))

    def validate(self, schema: type[SchemaT]) -> SchemaT:
        """Raises InputError with every mistake."""
        problems = list(self._problems)
        try:
            result = schema.model_validate(self._root.plain())
        except ValidationError as invalid:
            problems += [self.problem(e["loc"], _explain(e, schema)) for e in invalid.errors()]
        if problems:
            raise InputError(*sorted(problems, key=lambda problem: problem.line or 0))
        return result


def _too_large(file: str) -> InputError:
    return InputError(Problem(f"larger than the limit of {MAX_BYTES:,} bytes", file))


def _explain(error: Any, schema: type[BaseModel]) -> str:
    match error["type"]:
        case "extra_forbidden":
            *parents, key = error["loc"]
            return f"unknown key. {suggest(str(key), _keys_at(schema, parents))}"
        case "missing":
            return "is required. Add it"
        case "value_error":
            return str(error["ctx"]["error"])
        case "model_type" | "dict_type":
            return "expected `key: value` lines here"
    return f"{error['msg']}, not {error['input']!r:.60}"


def _keys_at(schema: type[BaseModel], keys: KeyPath) -> list[str]:
    for key in keys:
        if field := schema.model_fields.get(str(key)):
            schema = _schema_within(field.annotation) or schema
    return list(schema.model_fields)


def _schema_within(annotation: Any) -> type[BaseModel] | None:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_schema_within, typing.get_args(annotation))), None)
