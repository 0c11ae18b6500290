"""Exit statuses, and what a fault of ours tells the user."""

import traceback
from enum import IntEnum

from generator.version import VERSION

_SYSTEM_LIBRARIES = ("libGL", "libX", "libEGL", "libOpenGL")


class Status(IntEnum):
    PASSED = 0
    FAULT = 1
    REFUSED = 2
    FAILED = 3
    INTERRUPTED = 130


def explanation_of(fault: Exception) -> str:
    if isinstance(fault, ImportError | OSError) and any(name in str(fault) for name in _SYSTEM_LIBRARIES):
        return (
            f"The CAD kernel cannot be loaded: {fault}.\n"
            "It needs libGL and libX11 even without a screen. Install them with\n"
            "  sudo apt-get install libgl1 libx11-6      (Debian, Ubuntu)\n"
            "  sudo dnf install mesa-libGL libX11        (Fedora, RHEL)\n"
            "`thermodraft calc` works without them."
        )
    details = "".join(traceback.format_exception(fault))
    return f"{details}\nThis is a fault of thermodraft {VERSION}. Please report it with the design file."
