"""What cannot be met is refused with the winding or the shortfall named."""

import pytest

from calc.base.errors import DesignError
from tests.support.transformers import calculated, example_keys

ONE_BANK = {"fan_factor": 2, "count": 22}
NARROW = {"ducts": {"count": 1, "width": "5 mm", "circumference": "3 m"}}
READINGS = {"top_oil": "66 °C", "bottom_oil": "60 °C", "windings": [{"name": "MV", "temperature": "80 °C"}]}
STEADY = {"air": "20 °C", "top_oil": "66 °C", "bottom_oil": "60 °C"}


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        # 43.73 m³/h through 0.015 m²
        ({"windings": {"HV": NARROW}}, "windings.2.ducts", ["Winding HV", "0.81 m/s", "62 %"]),
        # 7 + 1.3 × 17.62 = 29.9 K, and the margin of 1.09 K
        ({"limits": {"hot_spot": "28 K"}}, "limits.hot_spot", ["winding HV", "29.9 K", "3.0 K short"]),
        (
            {"pumps": example_keys()["pumps"][:1], "radiators": ONE_BANK},
            "pumps",
            ["A", "7.49 kPa", "2.31 kPa too little"],
        ),
        (
            {"pumps": [{"name": "S", "curve": [["0 m3/h", "50 kPa"], ["60 m3/h", "30 kPa"]]}], "radiators": ONE_BANK},
            "pumps",
            ["S", "26.7 m³/h too little"],
        ),
        # At 44.54 K, 240 of them give off 256 kW of the 320.
        (
            {"radiators": {"plates": 4, "length": "0.8 m", "fan_factor": 1.2}},
            "radiators",
            ["winding HV", "26 % beyond"],
        ),
        ({"radiators": {"plates": 14}}, "radiators.fan_factor", ["maker"]),
        ({"cooling": "ONAN", "radiators": {"height_ratio": 0.3}}, "radiators.height_factors", ["maker"]),
        (
            {"radiators": {"fan_factor": 2, "plates": 14, "plate_factors": [[4, 1.1], [10, 1.03]]}},
            "radiators.plate_factors",
            ["not extrapolated"],
        ),
        (
            {"radiators": {"fan_factor": 2, "shortened": {"plates": 13, "length": "1 m"}}},
            "radiators.shortened.plates",
            ["13 of 14"],
        ),
        (
            {"radiators": {"fan_factor": 2, "shortened": {"plates": 3, "length": "1.8 m"}}},
            "radiators.shortened.length",
            ["1700 mm"],
        ),
        ({"radiators": ONE_BANK | {"fan": "AX1250-8", "fans_per_row": 9}}, "radiators.fans_per_row", ["3 fans"]),
        ({"radiators": {"fan_factor": 2, "count": 2}}, "radiators.count", ["22 are needed"]),
        ({"design_pressure": "4 bar"}, "design_pressure", ["2.9 bar"]),
        ({"windings": {"Tap": {"pressure_drop": None}}}, "windings.3.pressure_drop", ["Tap"]),
        ({"windings": {"Tap": {"name": "LV"}}}, "windings.3.name", ["Two windings"]),
        ({"coolers": {}}, "coolers", ["Both"]),
        ({"cooling": "ONAF", "radiators": None, "coolers": {}}, "coolers", ["ONAF"]),
        ({"pump": "C"}, "pump", ["no pump"]),
        ({"radiators": ONE_BANK | {"collector_dn": 100}}, "radiators.collector_dn", ["150"]),
        ({"oil": "air"}, "oil", ["not a liquid"]),
        (
            {"heat_run": {"total_loss": STEADY, "rated_current": READINGS}},
            "heat_run.rated_current.windings.1.name",
            ["MV"],
        ),
        (
            {"load_profile": {"steps": [{"until": "2 h", "load": 1}, {"until": "1 h", "load": 1}]}},
            "load_profile.steps.2.until",
            ["Step 2"],
        ),
    ],
)
def test_refusal(changes, key, words):
    with pytest.raises(DesignError) as refusal:
        calculated(**changes)
    assert refusal.value.key == key
    assert [word for word in words if word not in str(refusal.value)] == []


def test_a_pump_that_drives_the_oil_too_fast_fails_for_the_winding():
    ducts = {"ducts": {"count": 2, "width": "5 mm", "circumference": "2.5 m"}}  # 0.486 m/s at the design flow
    result = calculated({"HV": ducts})
    failed = [check.name for check in result.record.checks if not check.ok]
    assert failed == ["Winding HV: duct velocity against static charging"]
    assert any("winding HV" in warning and "smaller pump" in warning for warning in result.record.warnings)
