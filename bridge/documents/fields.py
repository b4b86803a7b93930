"""Building blocks for the schemas of site, map and recipe files."""

import re
from decimal import Decimal
from typing import Annotated, Any

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    WithJsonSchema,
    model_validator,
)

from bridge.documents.hints import quoted

_UNITS = {
    "0.001": "ms msec millisecond milliseconds",
    "1": "s sec secs second seconds",
    "60": "m min mins minute minutes",
    "3600": "h hr hrs hour hours",
    "86400": "d day days",
    "604800": "w week weeks",
}
_SECONDS = {unit: Decimal(size) for size, units in _UNITS.items() for unit in units.split()}


class Schema(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _allow_empty_sections(cls, data: Any) -> Any:
        """A section whose lines are all commented out is an empty one."""
        if not isinstance(data, dict):
            return {} if data is None else data
        return {k: v for k, v in data.items() if v is not None or not cls._empty_by_default(k)}

    @classmethod
    def _empty_by_default(cls, key: str) -> bool:
        field = cls.model_fields.get(key)
        return field is not None and (field.default == () or field.default_factory is dict)


def known_format(kind: str, current: int) -> AfterValidator:
    """For a file's `format` key."""

    def check(version: int) -> int:
        if version != current:
            raise ValueError(
                f"this is {kind} format {version}, and this release reads format {current}. "
                "Upgrade Thermobridge"
            )
        return version

    return AfterValidator(check)


def seconds(value: object) -> float:
    text = str(value).strip()
    if re.fullmatch(r"0+(\.0*)?", text):
        return 0.0
    match = re.fullmatch(r"(\d{1,12}(?:\.\d{0,12})?|\.\d{1,12})\s*([A-Za-z]*)", text)
    if match and not match[2]:
        raise ValueError(f"{text} has no unit. Write it like {text}ms, {text}s or {text}d")
    # A capital M alone could as well mean months.
    if not match or match[2] == "M" or match[2].lower() not in _SECONDS:
        raise ValueError(f"{quoted(value)} is not a duration. Write it like 500ms, 1s, 5min or 30d")
    return float(Decimal(match[1]) * _SECONDS[match[2].lower()])


Duration = Annotated[
    float,
    BeforeValidator(seconds),
    WithJsonSchema({"anyOf": [{"type": "string"}, {"const": 0}], "examples": ["500ms", "1s"]}),
]
