"""Line and point plots as small SVG files. A plotting library would take longer to load than a sheet takes to draw."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from xml.sax.saxutils import escape

from calc.record import Plot, Series
from generator.report.figures import significant

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 640, 66, 622, 12, 272
_COLOURS = ("#1f5a96", "#c8501e", "#2a8a57", "#7a4fa3", "#a8820a", "#1b8f9c", "#b03a68", "#555555")
_LEGEND_TOP, _LEGEND_LINE, _LETTER_WIDTH = _BOTTOM + 60, 18, 6.6


@dataclass(frozen=True)
class _Axis:
    ticks: list[float]
    logarithmic: bool
    start: float
    end: float

    def at(self, value: float) -> float:
        scale = math.log if self.logarithmic else float
        low, high = scale(self.ticks[0]), scale(self.ticks[-1])
        return round(self.start + (self.end - self.start) * (scale(value) - low) / (high - low), 1)


def plot_svg(plot: Plot) -> str:
    curves = [_drawable(series, plot) for series in plot.series]
    across = _Axis(ticks([x for curve in curves for x, _ in curve], plot.log_x), plot.log_x, _LEFT, _RIGHT)
    up = _Axis(ticks([y for curve in curves for _, y in curve], plot.log_y), plot.log_y, _BOTTOM, _TOP)
    marks = [*_frame(plot, across, up)]
    x, y = _LEFT, _LEGEND_TOP
    for index, (series, curve) in enumerate(zip(plot.series, curves, strict=True)):
        colour = _COLOURS[index % len(_COLOURS)]
        marks.append(_curve(series, [(across.at(a), up.at(b)) for a, b in curve], colour))
        width = 46 + round(_LETTER_WIDTH * len(series.label))
        if x > _LEFT and x + width > _WIDTH:
            x, y = _LEFT, y + _LEGEND_LINE
        sample = [(x + 12.0, y - 4.0)] if series.style == "points" else [(x, y - 4.0), (x + 24.0, y - 4.0)]
        marks += [_curve(series, sample, colour), _text(x + 30, y, series.label, "start")]
        x += width
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {y + 10}" font-size="13" '
        f'font-family="Libertinus Serif, Georgia, serif">{"".join(marks)}</svg>'
    )


def ticks(values: list[float], logarithmic: bool = False) -> list[float]:
    """Round values that enclose all of `values`."""
    low, high = min(values, default=1.0), max(values, default=1.0)
    if high - low <= 1e-9 * abs(high):
        low, high = low - (abs(low) / 10 or 1), high + (abs(high) / 10 or 1)
    if logarithmic:
        decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
        rounds = [step * 10.0**decade for decade in decades for step in ((1, 2, 5) if len(decades) < 6 else (1,))]
        first = max((value for value in rounds if value <= low), default=rounds[0])
        last = min((value for value in rounds if value >= high), default=rounds[-1])
        return [value for value in rounds if first <= value <= last]
    decade = 10.0 ** math.floor(math.log10((high - low) / 7))
    step = next(decade * factor for factor in (1, 2, 5, 10, 20) if decade * factor >= (high - low) / 7)
    return [index * step for index in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def _drawable(series: Series, plot: Plot) -> list[tuple[float, float]]:
    return [
        (x, y)
        for x, y in zip(series.x, series.y, strict=True)
        if math.isfinite(x + y) and (x > 0 or not plot.log_x) and (y > 0 or not plot.log_y)
    ]


def _frame(plot: Plot, across: _Axis, up: _Axis) -> Iterator[str]:
    for tick in across.ticks:
        yield f'<path d="M{across.at(tick)} {_TOP}V{_BOTTOM}" stroke="#ddd"/>'
        yield _text(across.at(tick), _BOTTOM + 17, significant(tick, 6), "middle")
    for tick in up.ticks:
        yield f'<path d="M{_LEFT} {up.at(tick)}H{_RIGHT}" stroke="#ddd"/>'
        yield _text(_LEFT - 6, up.at(tick) + 4, significant(tick, 6), "end")
    yield f'<path d="M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}V{_TOP}Z" fill="none" stroke="#444"/>'
    yield _text((_LEFT + _RIGHT) / 2, _BOTTOM + 37, plot.x_label, "middle")
    yield f'<g transform="rotate(-90)">{_text(-(_TOP + _BOTTOM) / 2, 14, plot.y_label, "middle")}</g>'


def _curve(series: Series, points: list[tuple[float, float]], colour: str) -> str:
    if series.style == "points":
        radius = 4.5 if len(series.x) < 30 else 2.5
        return "".join(f'<circle cx="{x}" cy="{y}" r="{radius}" fill="{colour}"/>' for x, y in points)
    dashes = ' stroke-dasharray="6 4"' if series.style == "dashed" else ""
    path = " ".join(f"{x},{y}" for x, y in points)
    return f'<polyline points="{path}" fill="none" stroke="{colour}" stroke-width="1.8"{dashes}/>'


def _text(x: float, y: float, text: str, anchor: str) -> str:
    return f'<text x="{x}" y="{y}" text-anchor="{anchor}">{escape(text)}</text>'
