"""Help for a name that was mistyped."""

import difflib
from collections.abc import Iterable

_MOST_LISTED = 14


def suggest(name: str, known: Iterable[str]) -> str:
    """A sentence that names the nearest match, or else what there is to choose from."""
    by_folded = {option.casefold(): option for option in known}
    if close := difflib.get_close_matches(name[:100].casefold(), by_folded, n=1):
        return f"Did you mean {by_folded[close[0]]}?"
    options = list(by_folded.values())
    more = ", ..." if len(options) > _MOST_LISTED else ""
    return f"Use one of: {', '.join(options[:_MOST_LISTED])}{more}" if options else "Remove it"
