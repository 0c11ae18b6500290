"""Every velocity and temperature once more, with the plant as chosen and the pump where it really runs."""

from calc.machines.transformer_cooling.plant import CoolingPlant
from calc.machines.transformer_cooling.windings import (
    BALANCE,
    DIAGRAM,
    FASTEST_DUCT,
    PRACTICE,
    SLOWEST_DUCT,
    CooledWinding,
    duct_area,
    tightest_bound,
)
from calc.record import Record

_LIMIT = "Guaranteed rise; thermal diagram of IEC 60076-2"


def check_operating_point(plant: CoolingPlant, record: Record) -> None:
    transformer, running = plant.need.transformer, plant.circuit.circulation
    limits, bottom = transformer.limits, plant.bottom_oil
    record.begin("At the operating point")
    record.step("Oil flow", "Q", "", running.flow, "m³/h", "Of all pumps" if transformer.scheme.pumps else BALANCE)
    record.step("Top-oil rise", "θ_o", "", plant.top_oil, "K", "Heat given off equals the loss")
    record.step("Bottom-oil rise", "θ_b", "θ_o − P / (ρ c_p Q)", bottom, "K", BALANCE)
    record.at_most("Top-oil rise", plant.top_oil, limits.top_oil, "K", _LIMIT)
    for given, winding in zip(transformer.windings, running.windings, strict=True):
        name, mean, hot_spot = winding.name, winding.mean(bottom), winding.hot_spot(bottom)
        record.step(f"{name}: oil rise", "ΔT_i", "P_i / (ρ c_p Q_i)", winding.oil_rise, "K", BALANCE)
        record.step(f"{name}: mean winding rise", "θ_w", "θ_b + ΔT_i / 2 + g", mean, "K", DIAGRAM)
        record.step(f"{name}: hot-spot rise", "θ_h", "θ_b + ΔT_i + H g", hot_spot, "K", DIAGRAM)
        record.at_most(f"Winding {name}: mean rise", mean, limits.mean_winding, "K", _LIMIT)
        record.at_most(f"Winding {name}: hot-spot rise", hot_spot, limits.hot_spot, "K", _LIMIT)
        if transformer.scheme.directed and given.ducts:
            outlet = winding.outlet_oil(bottom)
            record.at_most(f"Winding {name}: rise of the oil leaving it", outlet, limits.top_oil, "K", _LIMIT)
            _check_velocity(winding, duct_area(given.ducts), record)
    tightest = tightest_bound(running, limits)
    if (excess := bottom - tightest.bottom) > 1e-6:
        record.warn(f"{tightest.what} is {excess:.2f} K over its limit. Add cooling, or leave its size to be chosen.")


def _check_velocity(winding: CooledWinding, area: float, record: Record) -> None:
    name, velocity = winding.name, winding.flow / area
    record.step(f"{name}: duct velocity", "v_i", "Q_i / (n w U)", velocity, "m/s", "Continuity")
    record.at_least(f"Winding {name}: duct velocity for cooling", velocity, SLOWEST_DUCT, "m/s", PRACTICE)
    record.at_most(f"Winding {name}: duct velocity against static charging", velocity, FASTEST_DUCT, "m/s", PRACTICE)
    if velocity > FASTEST_DUCT * (1 + 1e-9):
        record.warn(
            f"The pump drives {velocity:.3f} m/s through winding {name}, where {FASTEST_DUCT:.2f} m/s is the most "
            "that keeps the oil from charging the insulation. Offer a smaller pump, or throttle the pipework "
            "and raise pipework.loss_coefficient to match."
        )
