"""Makes text from users and peers safe for a log or a terminal."""

_PLAIN_SPACES = "\xa0\u3000"


def printable(text: str) -> str:
    """One line, with control characters spelled out so that a terminal does not obey them."""
    return "".join(c if c.isprintable() or c in _PLAIN_SPACES else ascii(c)[1:-1] for c in text)


def excerpt(text: str, limit: int = 120) -> str:
    """The same, cut short: a peer chooses how long its text is."""
    return printable(text[:limit]) + "..." * (len(text) > limit)
