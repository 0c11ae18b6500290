"""The drains of the shell and the heads, which are plugged unless condensate leaves through them."""

import math

from calc.base.units import mm
from calc.components.exchanger.spec import Drain
from calc.standards.sockets import SOCKETS

THREADS: tuple[Drain, ...] = ("G 1/2", "G 3/4", "G 1", "G 1 1/2", "G 2")
# These are our own rules.
_CONDENSATE_VELOCITY = 0.5  # m/s, so that the drain runs by gravity
_CONDENSATE_DENSITY = 1000.0
_FREE_BORE = 0.85  # of the thread's diameter
_WIDEST_SOCKET = 0.25  # of the room that it stands in


def drain_capacity(drain: Drain) -> float:
    """Condensate in kg/s."""
    bore = 0.0 if drain == "plugged" else _FREE_BORE * SOCKETS[drain].thread_diameter / 1000
    return _CONDENSATE_DENSITY * _CONDENSATE_VELOCITY * math.pi / 4 * bore**2


def drain_for(condensate: float) -> Drain:
    return (
        next((each for each in THREADS if drain_capacity(each) >= condensate), THREADS[-1]) if condensate else "plugged"
    )


def drain_thread(drain: Drain, room: float) -> Drain:
    """The socket that is fitted: that of `drain`, or the largest that a cylinder of this bore takes."""
    wanted = THREADS[: 1 if drain == "plugged" else THREADS.index(drain) + 1]
    return next((each for each in reversed(wanted) if SOCKETS[each].diameter <= _WIDEST_SOCKET * mm(room)), THREADS[0])
