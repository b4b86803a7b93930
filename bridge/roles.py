"""Who may do what."""

from dataclasses import dataclass
from enum import IntEnum


class Role(IntEnum):
    """Each role may do all that the ones below it may."""

    VIEWER = 1
    OPERATOR = 2
    ENGINEER = 3

    @property
    def label(self) -> str:
        """The name in files and on the command line."""
        return self.name.lower()


@dataclass(frozen=True, slots=True)
class User:
    name: str
    role: Role
