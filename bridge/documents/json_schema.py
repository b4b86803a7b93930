"""A schema as JSON Schema, for editors. It allows the shorthands that our reader allows."""

import re
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema


class _ForEditors(GenerateJsonSchema):
    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        # An editor's YAML takes 7E1 for a number and OFF for false. We read both as text.
        return super().str_schema(schema) | {"type": ["string", "number", "boolean"]}

    def dict_schema(self, schema: core_schema.DictSchema) -> JsonSchemaValue:
        result = super().dict_schema(schema) | {"type": ["object", "null"]}
        result.pop("propertyNames", None)
        return result

    def model_fields_schema(self, schema: core_schema.ModelFieldsSchema) -> JsonSchemaValue:
        return super().model_fields_schema(schema) | {"type": ["object", "null"]}

    def literal_schema(self, schema: core_schema.LiteralSchema) -> JsonSchemaValue:
        return _in_any_case(super().literal_schema(schema)["enum"])

    def enum_schema(self, schema: core_schema.EnumSchema) -> JsonSchemaValue:
        return _in_any_case(super().enum_schema(schema)["enum"])

    def function_before_schema(self, schema: Any) -> JsonSchemaValue:
        result = super().function_before_schema(schema)
        if "items" in result:  # one value may stand for a list of one
            return {"anyOf": [result, result["items"]]}
        return result

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        result = super().default_schema(schema)
        # Editors insert a default as it stands, and these are not how a file spells them.
        if isinstance(result.get("default"), float | dict | None):
            result.pop("default", None)
        return result

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def _in_any_case(choices: list[str]) -> JsonSchemaValue:
    """The list is for completion. JSON Schema's patterns have no flag to ignore case."""
    pattern = re.sub("[a-z]", lambda letter: f"[{letter[0]}{letter[0].upper()}]", "|".join(choices))
    return {"type": "string", "anyOf": [{"enum": choices}, {"pattern": f"^({pattern})$"}]}


def json_schema(schema: type[BaseModel], title: str) -> dict[str, Any]:
    content = schema.model_json_schema(schema_generator=_ForEditors)
    return {"$schema": _ForEditors.schema_dialect, **content, "title": title, "type": "object"}
