"""Threaded weld-on sockets for vents, drains and instruments. The sizes are in millimetres, and not confirmed."""

from dataclasses import dataclass


@dataclass(frozen=True)
class SocketSize:
    thread: str
    thread_diameter: float
    diameter: float
    length: float


SOCKETS = {
    size.thread: size
    for size in (
        SocketSize("G 1/4", 13.2, 18.5, 25),
        SocketSize("G 3/8", 16.7, 22, 26),
        SocketSize("G 1/2", 21, 27, 34),
        SocketSize("G 3/4", 26.4, 32.5, 36),
        SocketSize("G 1", 33.2, 39.5, 43),
        SocketSize("G 1 1/2", 47.8, 54.5, 48),
        SocketSize("G 2", 59.6, 66.5, 56),
    )
}
