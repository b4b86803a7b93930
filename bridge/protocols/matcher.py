"""Picks the replies to one query out of whatever a line delivers."""

from bridge.protocols.query import Query, Reply

BUFFER_LIMIT = 2048  # the longest echo and reply, in Modbus ASCII, are about 510 bytes each


class Matcher:
    def __init__(self, query: Query, *, may_echo: bool) -> None:
        """With `may_echo`, the first copy of the request is its echo and no reply."""
        self._query = query
        self._echo_due = may_echo
        self._heard = b""
        self._skipped = b""
        self.echoed = False
        self.lead_in = 0  # bytes that came before the first reply, the echo aside
        self.replies: list[Reply] = []  # the first one, and the first that differs from it

    @property
    def junk(self) -> bytes:
        """The latest bytes that were neither the echo nor one of `replies`."""
        return self._skipped + self._heard

    def feed(self, data: bytes) -> bool:
        """True if these bytes completed a new reply."""
        self._heard = (self._heard + data)[-BUFFER_LIMIT:]
        if self._echo_due and not self._take_echo() and mirrors(self._query):
            return False
        known = len(self.replies)
        while self._heard and len(self.replies) < 2 and (found := self._query.find(self._heard)):
            start, reply = found
            if not self.replies:
                self.lead_in = len(self._skipped) + start
            if reply in self.replies:
                self._advance(start + len(reply.frame), 0)
            else:
                self._advance(start, len(reply.frame))
                self.replies.append(reply)
        return len(self.replies) > known

    def _take_echo(self) -> bool:
        start = self._heard.find(self._query.frame)
        if start >= 0:
            self._advance(start, len(self._query.frame))
            self._echo_due, self.echoed = False, True
        return self.echoed

    def _advance(self, skipped: int, used: int) -> None:
        self._skipped = (self._skipped + self._heard[:skipped])[-BUFFER_LIMIT:]
        self._heard = self._heard[skipped + used :]


def mirrors(query: Query) -> bool:
    """Whether the request would pass for its own reply, as with Modbus functions 05 and 06."""
    return query.find(query.frame) is not None
