"""A request as bytes, and what its reply must look like."""

from dataclasses import dataclass
from typing import Protocol

from bridge.protocols.messages import Refusal, Words


class UnsendableError(ValueError):
    """The protocol has no way to spell this request."""

    def __init__(self, reason: str, refusal: Refusal) -> None:
        super().__init__(reason)
        self.refusal = refusal


@dataclass(frozen=True, slots=True)
class Reply:
    """A whole, checked frame that fits a query.

    An `error` without a `refusal` says that the request did not reach the unit intact.
    """

    frame: bytes
    shape: bytes
    words: Words = ()
    error: str = ""
    refusal: Refusal | None = None
    from_gateway: bool = False


class Query(Protocol):
    """One request on the wire.

    A shape is all that a reply tells about the request it belongs to: two requests to one unit
    that share a shape can be given each other's replies.
    """

    frame: bytes
    reply_size: int
    answer_shape: bytes
    error_shape: bytes

    def find(self, heard: bytes) -> tuple[int, Reply] | None:
        """The first whole reply among these bytes, and where it starts."""
