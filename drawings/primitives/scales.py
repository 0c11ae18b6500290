"""The scales of ISO 5455, with 1:2.5 and 1:25, as paper over real size."""

from drawings.primitives.language import Language

SCALES = (10, 5, 2, 1, 1 / 2, 1 / 2.5, 1 / 5, 1 / 10, 1 / 20, 1 / 25, 1 / 50, 1 / 100)


def scale_text(scale: float, language: Language) -> str:
    return f"{language.figure(scale)}:1" if scale > 1 else f"1:{language.figure(1 / scale)}"


def scale_to_fit(size: float, room: float) -> float:
    """The largest at which `size` takes no more than `room` on paper."""
    return next((scale for scale in SCALES if size * scale <= room), SCALES[-1])


def scaled_title(title: str, scale: float, language: Language) -> str:
    return f"{title} ({scale_text(scale, language)})"
