"""Which of a unit's replies can be believed, where replies do not name their request.

A unit answers in the order that it was asked, if at all. So a reply settles the oldest unanswered
request that it fits, and every request before that one.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from bridge.protocols.query import Query, Reply

LATEST_REPLY = 30.0  # seconds past its deadline; TCP gives up on a stalled connection sooner
_MOST_REPEATS = 6  # unanswered copies of a probe to reckon with, so that a dead unit runs no debt
_WARY_FOR = 600.0  # seconds after a unit was last heard to double a reply
_REMEMBERED_REPLIES = 1024
_JITTER = 0.005

MOST_PROBES = 3 * _MOST_REPEATS
"""More than it takes to settle everything, with a unit that answers."""


@dataclass(frozen=True, slots=True)
class _Owed:
    shapes: tuple[bytes, ...]
    expires: float


class Trust:
    def __init__(self, probes: Sequence[Query]) -> None:
        self.probes = list(probes)  # the least recently used comes first
        self._owed: list[_Owed] = []
        self._last_frame = b""
        self._last_took = 0.0
        self._usual: dict[bytes, int] = {}
        self._wary_until = float("-inf")
        self._behind = False

    def could_confuse(self, query: Query, now: float) -> bool:
        if not self._owed:
            return False
        self._owed = [owed for owed in self._owed if owed.expires > now]
        return self.owes(query.answer_shape) or self.owes(query.error_shape)

    def owes(self, shape: bytes) -> bool:
        return self._first(shape) < len(self._owed)

    def next_probe(self) -> Query:
        """The probe whose reply would settle the most."""
        probe = max(
            self.probes, key=lambda p: (self._first(p.answer_shape), self._first(p.error_shape))
        )
        self.probes.remove(probe)
        self.probes.append(probe)
        return probe

    def asked(self, query: Query, deadline: float) -> None:
        shapes = (query.answer_shape, query.error_shape)
        latest = self._owed[-_MOST_REPEATS:]
        if len(latest) == _MOST_REPEATS and all(owed.shapes == shapes for owed in latest):
            del self._owed[-_MOST_REPEATS]
        self._owed.append(_Owed(shapes, deadline + LATEST_REPLY))

    def timed_out(self) -> None:
        self._behind = True

    def answered(self, query: Query, reply: Reply, junk: bytes, took: float, now: float) -> bool:
        """False if the reply may belong to an earlier request."""
        del self._owed[: self._first(reply.shape) + 1]
        self._last_frame, self._last_took = reply.frame, took
        self.overhear(junk, now)
        if self._owed:
            return False
        self._behind = False
        if len(self._usual) >= _REMEMBERED_REPLIES:
            self._usual.clear()
        self._usual[query.frame] = hash(reply.frame)
        if now < self._wary_until:
            self._owed.append(_Owed((reply.shape,), now + LATEST_REPLY))
        return True

    def doubt(self, query: Query, reply: Reply) -> float:
        """Seconds from the request during which a truer reply may follow this one.

        A reply that repeats the last one may be its double. If it is also what this request
        usually gets, only coming early speaks against it, and steady polling loses no time.
        """
        if reply.frame != self._last_frame:
            return 0.0
        if self._usual.get(query.frame) == hash(reply.frame):
            return self._last_took * 0.8
        return self._last_took * 1.5 + _JITTER

    def overhear(self, junk: bytes, now: float) -> None:
        """A unit that is caught doubling gets a probe between requests of one shape."""
        # After a timeout, the same bytes again are more likely a late reply with steady values.
        if self._last_frame and self._last_frame in junk and not self._behind:
            self._wary_until = now + _WARY_FOR

    def _first(self, shape: bytes) -> int:
        for place, owed in enumerate(self._owed):
            if shape in owed.shapes:
                return place
        return len(self._owed)
