"""Tap drills. A thread is modelled at clearance, but a hole cut to that size could not be tapped."""

# ISO 2306, for coarse metric threads and for pipe threads to ISO 228. Not confirmed against the standard.
_TAP_DRILLS = {
    "M4": 3.3,
    "M5": 4.2,
    "M6": 5.0,
    "M8": 6.8,
    "M10": 8.5,
    "M12": 10.2,
    "M14": 12.0,
    "M16": 14.0,
    "M20": 17.5,
    "M24": 21.0,
    "M27": 24.0,
    "M30": 26.5,
    "G 1/8": 8.8,
    "G 1/4": 11.8,
    "G 3/8": 15.25,
    "G 1/2": 19.0,
    "G 3/4": 24.5,
    "G 1": 30.75,
}


def tap_drill(thread: str) -> float:
    if thread not in _TAP_DRILLS:
        raise ValueError(f"No tap drill is known for {thread!r}; there are {', '.join(_TAP_DRILLS)}")
    return _TAP_DRILLS[thread]


class MaybeTapped:
    diameter: float  # as modelled
    thread: str

    @property
    def drilled(self) -> float:
        """The diameter that the workshop makes."""
        return tap_drill(self.thread) if self.thread else self.diameter
