"""Building blocks for the schemas of site, map and recipe files."""

import re
from typing import Annotated

from pydantic import BaseModel, BeforeValidator, ConfigDict

_SECONDS = {"ms": 0.001, "s": 1.0, "min": 60.0, "h": 3600.0, "d": 86400.0}


class Schema(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


def _seconds(value: object) -> float:
    if value == "0":
        return 0.0
    match = re.fullmatch(r"(\d+\.?\d*) *([a-z]+)", str(value).strip().lower())
    if not match or match[2] not in _SECONDS:
        raise ValueError(f"{value!r} is not a duration. Write it like 500ms, 1s, 5min or 30d")
    return float(match[1]) * _SECONDS[match[2]]


Duration = Annotated[float, BeforeValidator(_seconds)]
