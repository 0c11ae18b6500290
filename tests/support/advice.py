"""Follows the remedy of a failed check, or of a refusal, as a user would."""

import re

_CHANGE = re.compile(r"(?:Raise|Lower|Set) ([a-z_.\d]+) to (.+?)(?:, and leave out (.+?))?\.(?: |$)")


def changes_in(remedy):
    """As overrides for `load`."""
    changes = {}
    for key, value, freed in _CHANGE.findall(remedy):
        changes |= {key: value, **dict.fromkeys(freed.split(" and ") if freed else ())}
    assert changes, f"{remedy!r} names no value"
    return changes
