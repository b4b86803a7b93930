"""Errors that a user sees as a message, with no traceback."""

from dataclasses import dataclass


class BridgeError(Exception):
    """Something failed, and the message says why. The command line exits with 1."""


@dataclass(frozen=True, slots=True)
class Problem:
    """One mistake in a user's input. The message gives the cause and the remedy."""

    message: str
    file: str = ""
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        place = f"{self.file}:{self.line}" if self.line else self.file
        return ": ".join(part for part in (place, self.key, self.message) if part)


class InputError(BridgeError):
    """A file or an argument is wrong. The command line exits with 2."""

    def __init__(self, *problems: Problem | str) -> None:
        self.problems = [Problem(p) if isinstance(p, str) else p for p in problems]
        super().__init__("\n".join(map(str, self.problems)))
