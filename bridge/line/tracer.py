"""The frames on a line as text, for people who look for a fault."""

from collections.abc import Callable

from bridge.line.trust import LATEST_REPLY
from bridge.protocols.matcher import BUFFER_LIMIT


class Tracer:
    def __init__(self, name: str, show: Callable[[str], None]) -> None:
        self._name = name
        self._show = show
        self._heard = b""
        self._secret = False
        self._secret_until = float("-inf")
        self._may_hold_secret = False

    def sent(self, frame: bytes, deadline: float, *, secret: bool) -> None:
        self.flush(explained=False)
        self._secret = secret
        if secret:
            self._secret_until = deadline + LATEST_REPLY
        self._print(">", frame, hidden=secret)

    def heard(self, data: bytes, now: float) -> None:
        self._heard = (self._heard + data)[-BUFFER_LIMIT:]
        self._may_hold_secret |= now < self._secret_until

    def flush(self, *, explained: bool) -> None:
        """Bytes that the last request does not explain may be a late reply with a secret."""
        if self._heard:
            hidden = self._secret or (self._may_hold_secret and not explained)
            self._print("<", self._heard, hidden=hidden)
        self._heard, self._may_hold_secret = b"", False

    def _print(self, direction: str, data: bytes, *, hidden: bool) -> None:
        text = f"({len(data)} bytes withheld)" if hidden else data.hex(" ").upper()
        self._show(f"{self._name} {direction} {text}")
