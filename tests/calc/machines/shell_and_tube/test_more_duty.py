"""More duty never gives less surface, although a larger flow can do with less."""

from random import Random

import pytest
import yaml

from benchmarks.envelopes.shell_and_tube import draw
from calc.base.errors import DesignError
from generator import calculate, load
from generator.design_files.reading.loader import loads

EXAMPLE = "examples/shell-and-tube.yaml"


def sized(design):
    return calculate(loads(yaml.dump({"family": "shell-and-tube", **design}))).summary


def figure(typed):
    return float(typed.split()[0])


# Each of these once gave less surface for more duty: 0 and 6 in a wider shell, 14 with other baffles.
@pytest.mark.parametrize("seed", [0, 6, 14])
def test_a_further_outlet_never_gives_less_surface(seed):
    design = draw(Random(seed))
    first = sized(design)
    for name in ("shell", "tube"):
        side = design[f"{name}_side"]
        if "flow" not in side:
            side["flow"] = f"{first[f'{name}_flow_kg_s']} kg/s"
            del side["outlet"]
    side = next(side for side in (design["shell_side"], design["tube_side"]) if "outlet" in side)
    inlet, change, unit = figure(side["inlet"]), figure(side["outlet"]) - figure(side["inlet"]), side["outlet"][-2:]
    areas = [first["area_m2"]]
    for step in (1, 2, 3):
        side["outlet"] = f"{inlet + change * 1.04**step} {unit}"
        areas.append(sized(design)["area_m2"])
    assert areas == sorted(areas)
    assert areas[0] < areas[-1]


def test_more_of_both_turbulent_flows_never_gives_less_surface():
    flows = [4 * 1.15**step for step in range(8)]
    areas = [calculate(load(EXAMPLE, {"shell_side.flow": f"{flow} kg/s"})).summary["area_m2"] for flow in flows]
    assert areas == sorted(areas)


def test_just_above_laminar_flow_the_same_exchanger_warms_more_water_further():
    """There the film grows faster than the flow, which is why the least surface alone would fall."""
    given = {"shell_bore": "260.4 mm", "tube_length": "2 m", "tube_passes": "1", "tube_count": "100"}
    rating = {"shell_side.outlet": "null", "tube_side.outlet": "null", "geometry.baffle_spacing": "150 mm"}
    rating |= {f"geometry.{key}": value for key, value in given.items()}
    slow, fast = (calculate(load(EXAMPLE, rating | {"tube_side.flow": f"{flow} kg/s"})) for flow in (1.9, 2.2))
    assert all(2300 < each.machine.rating.performance.passes[0].reynolds < 4000 for each in (slow, fast))
    assert fast.summary["tube_outlet_c"] > slow.summary["tube_outlet_c"]


def test_tubes_are_left_out_where_a_full_bundle_would_run_laminar():
    design = draw(Random(13))
    chosen = sized(design)
    full = sized(design | {"geometry": {"shell_bore": "159.3 mm", "tube_passes": 4, "tube_count": 38}})
    assert chosen["tube_count"] < full["tube_count"]
    assert chosen["area_m2"] < 0.9 * full["area_m2"]


def test_a_duty_beyond_the_largest_shell_is_refused_for_its_surface():
    sides = {"shell_side.flow": "2.4 kg/s", "shell_side.inlet": "112 °C", "shell_side.outlet": "75 °C"}
    sides |= {"shell_side.fluid": "water", "tube_side.fluid": "transformer-oil", "geometry.tube_passes": "2"}
    sides |= {"tube_side.inlet": "59 °C", "tube_side.outlet": "77.7 °C", "tube_side.max_pressure_drop": "30 kPa"}
    with pytest.raises(DesignError, match="the surface is too small"):
        calculate(load(EXAMPLE, sides))
