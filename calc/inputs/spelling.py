"""Names as people spell them."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

_MOST_LISTED = 16


def fold(name: str) -> str:
    """Letter case and the choice of space, hyphen or underscore carry no meaning."""
    return re.sub(r"[\s_-]+", "_", name.strip().casefold())


def suggest(typed: str, known: Iterable[str]) -> str:
    """The remedy for a name that is not known."""
    by_fold = {fold(name): name for name in known}
    if close := get_close_matches(fold(typed)[:100], by_fold, n=1, cutoff=0.7):
        return f"Did you mean {by_fold[close[0]]}?"
    names = list(by_fold.values())
    more = f" and {len(names) - _MOST_LISTED} more" if len(names) > _MOST_LISTED else ""
    return f"Use one of: {', '.join(names[:_MOST_LISTED])}{more}."
