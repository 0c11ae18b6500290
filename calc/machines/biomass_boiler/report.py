"""The rating, written into the record: steps, checks, plots and the data sheet."""

from calc.base.units import ZERO_CELSIUS, mm
from calc.components.boiler_body import standard
from calc.components.boiler_body.body import Body, body_description
from calc.components.boiler_body.layout import Layout
from calc.machines.biomass_boiler.combustion import Fire
from calc.machines.biomass_boiler.gas_path import (
    GREY_GAS_METHOD,
    GREY_GAS_TEMPERATURES,
    SOOT_ABSORPTION,
    GasPath,
    PassResult,
    Refractory,
    Space,
    ZoneResult,
    flame_space,
    gas_space,
)
from calc.machines.biomass_boiler.handling import Handling
from calc.machines.biomass_boiler.insulation import BASE_TEMPERATURE, CASING_FILM, DOOR_FILM, WOOL_CONDUCTIVITY
from calc.machines.biomass_boiler.rating import DEW_MARGIN, FAN_DRAUGHT, FLAME_LOAD, Conditions, Rating
from calc.machines.biomass_boiler.spec import BiomassBoilerDesign
from calc.record import Plot, Record, Series, Table

_RADIATION = "Grey gas in a grey enclosure (Hottel)"
_CONVECTION = "VDI Heat Atlas G1, laminar to turbulent"

_COLDEST_BURNOUT = ZERO_CELSIUS + 700  # Our own rule.


def _record_zone(record: Record, name: str, space: Space, zone: ZoneResult, emissivity: str) -> None:
    record.step(f"{name}: cooled wall", "A", "", space.cooled, "m²", "Geometry")
    record.step(f"{name}: beam length", "s", "3.6 V / A_enclosure", space.beam, "m", "Hottel")
    record.step(f"{name}: gas emissivity", "ε_g", emissivity, zone.emissivity, "", GREY_GAS_METHOD)
    record.step(f"{name}: wall surface", "t_w", "t_water + R Q / A", zone.wall, "°C", "Conduction to the water")
    record.step(f"{name}: heat", "Q", "A σ (T_g^4 - T_w^4) / (1 / ε_g + 1 / ε_w - 1)", zone.duty, "kW", _RADIATION)
    record.step(f"{name}: gas outlet", "t", "t(I_in - Q / B)", zone.outlet, "°C", "Heat balance")


def _record_pass(record: Record, name: str, each: PassResult) -> None:
    record.step(f"{name}: gas velocity", "w", "4 m / (ρ n π d^2)", each.velocity, "m/s", "At the mean temperature")
    record.step(f"{name}: Reynolds number", "Re", "ρ w d / μ", each.reynolds, "", "Properties mixed by Wilke's rule")
    record.step(f"{name}: convection", "α_c", "Nu λ / d", each.convection, "W/m²K", _CONVECTION)
    formula = "0.925 ε_g σ (T_g^4 - T_w^4) / (T_g - T_w)"
    record.step(f"{name}: gas radiation", "α_r", formula, each.radiation, "W/m²K", GREY_GAS_METHOD)
    record.step(f"{name}: overall coefficient", "k", "1 / (1 / (α_c + α_r) + R)", each.overall, "W/m²K", "With fouling")
    record.step(f"{name}: heat", "Q", "k A Δt_log", each.duty, "kW", "Water at its mean temperature")
    record.step(f"{name}: gas outlet", "t", "t(I_in - Q / B)", each.outlet, "°C", "Heat balance")


def record_heat_transfer(record: Record, layout: Layout, rating: Rating, lining: Refractory) -> None:
    path, grey_gases = rating.path, "Σ a_i (1 - exp(-k_i p s))"
    record.begin("Furnace")
    record.step("Fuel rate", "B", "Q / (η H_u)", path.fuel_rate, "kg/h", "Solved with the balance below")
    _record_zone(record, "Flame zone", flame_space(layout), path.flame_zone, "1 - (1 - ε_gas) exp(-k_soot s)")
    _record_zone(record, "Gas zone", gas_space(layout), path.gas_zone, grey_gases)
    record.warn_outside(GREY_GAS_METHOD, "T in K", path.gas_zone.outlet, *GREY_GAS_TEMPERATURES)
    record.at_most(
        "Heat released in the flame zone", rating.heat_input / layout.flame_volume, FLAME_LOAD, "kW/m³", "Design rule"
    )
    record.at_most(
        f"Lining of {lining.name}: surface", path.flame_zone.wall, lining.hottest, "°C", "Usual service limit"
    )
    if path.flame_zone.outlet < _COLDEST_BURNOUT:
        record.warn(
            f"The gas leaves the flame zone at {path.flame_zone.outlet - ZERO_CELSIUS:.0f} °C, too cold to burn out "
            "well. Use a drier fuel, less excess air or a shorter furnace."
        )
    record.begin("Tube passes")
    for number, each in enumerate(path.passes, 1):
        _record_pass(record, f"Pass {number}", each)


def record_insulation(record: Record, rating: Rating) -> None:
    record.begin("Insulation")
    for surface in rating.surfaces:
        formula = "A (t_in - t_0) / (δ / λ + 1 / α)"
        record.step(f"{surface.name}: loss", "Q", formula, surface.loss, "W", "Plane wall")
        record.at_most(f"{surface.name}: rise above the room", surface.rise, surface.allowed_rise, "K", standard.SOURCE)


def record_balance(record: Record, rating: Rating) -> None:
    heat_input, method = rating.heat_input, "Heat balance on the net heating value"
    record.begin("Heat balance")
    record.step("Heat input", "Q_B", "B H_u", heat_input, "kW", method)
    record.step("Stack loss", "q_A", "I(t_stack) / H_u", rating.stack_loss / heat_input, "%", method)
    record.step("Unburnt loss", "q_U", "q_C + q_CO", rating.unburnt_loss / heat_input, "%", method)
    record.step("Casing loss", "q_S", "Σ Q_loss / Q_B", rating.casing_loss / heat_input, "%", method)
    record.step("Heat output", "Q", "Σ Q_zone + Σ Q_pass - Σ Q_loss", rating.output, "kW", method)
    record.step("Efficiency", "η", "Q / Q_B", rating.efficiency, "%", method)
    record.at_most("Heat balance: what does not close", rating.imbalance, 0.001, "%", "Conservation of energy")
    path = rating.path
    shares = {
        "Heat input": heat_input,
        "Taken in the flame zone": path.flame_zone.duty,
        "Taken in the gas zone": path.gas_zone.duty,
        **{f"Taken in pass {number}": each.duty for number, each in enumerate(path.passes, 1)},
        "Lost to the stack": rating.stack_loss,
        "Lost unburnt": rating.unburnt_loss,
        "Of the heat taken, lost by casing and doors": rating.casing_loss,
        "Of the heat taken, output to the water": rating.output,
    }
    rows = tuple((name, f"{heat / 1000:.2f}", f"{100 * heat / heat_input:.2f}") for name, heat in shares.items())
    record.data_sheets.append(Table("Heat balance", ("Item", "kW", "% of input"), rows))


def check_duty(record: Record, design: BiomassBoilerDesign, rating: Rating, overdesign: float) -> int:
    """Returns the class that the efficiency supports."""
    record.at_least("Heat output", rating.output, design.output, "kW", "Given")
    limit = standard.least_efficiency(design.boiler_class, design.output)
    record.at_least(f"Efficiency for class {design.boiler_class}", rating.efficiency, limit, "%", standard.SOURCE)
    method = "Fouled tube surface that just meets the class"
    record.step("Overdesign", "o", "A / A_needed - 1", overdesign, "%", method)
    if design.overdesign:
        record.at_least("Overdesign", overdesign, design.overdesign, "%", method)
    met = (each for each in standard.CLASSES if rating.efficiency >= standard.least_efficiency(each, design.output))
    return min(max(met, default=0), design.boiler_class)


def check_draught(record: Record, rating: Rating, draught: float, *, fan: bool) -> None:
    record.begin("Gas-side loss")
    for name, loss in rating.draught_losses.items():
        in_tubes = name.startswith("Pass")
        formula, method = ("(f L / d + 1.5) ρ w^2 / 2", "Colebrook") if in_tubes else ("Σ ζ ρ w^2 / 2", "Local losses")
        record.step(name, "Δp", formula, loss, "Pa", method)
    record.step("Gas-side loss", "Δp_g", "Σ Δp", rating.draught_loss, "Pa", "The body's own buoyancy is not counted")
    if fan:
        record.at_most("Gas-side loss with a flue fan", rating.draught_loss, FAN_DRAUGHT, "Pa", "Design rule")
    else:
        record.at_most("Gas-side loss against the draught", rating.draught_loss, draught, "Pa", "draught_limit")
    if rating.draught_loss > draught:
        fitted = ", so a flue fan is fitted. The instructions for the boiler must say so."
        record.warn(
            f"The body loses {rating.draught_loss:.0f} Pa and the chimney is taken to give {draught:.0f} Pa"
            + (fitted if fan else ": it needs a flue fan.")
        )


def record_condensation(record: Record, conditions: Conditions, stack: float) -> None:
    gas, water = conditions.fire.gas, conditions.service.water
    dew_point = gas.dew_point
    record.at_least("Stack above the dew point", stack - dew_point, DEW_MARGIN, "K", "Design rule")
    if water.return_temperature < dew_point:
        record.warn(
            f"The return is colder than the dew point of the gas, {dew_point - ZERO_CELSIUS:.0f} °C, so the rear wall "
            "will sweat and corrode. Fit a valve that keeps the return above it."
        )
    if stack < gas.room + standard.CHIMNEY_ADVICE_RISE:
        record.warn(
            f"The stack is less than {standard.CHIMNEY_ADVICE_RISE:g} K above the room. EN 303-5 then has the maker "
            "advise on the chimney: it must be insulated and stand condensate."
        )


def temperature_plot(fire: Fire, layout: Layout, path: GasPath, water: float) -> Plot:
    stages: tuple[ZoneResult | PassResult, ...] = (path.flame_zone, path.gas_zone, *path.passes)
    lengths = (layout.baffle_end, layout.furnace_length, *(layout.tube_length for _ in path.passes))
    x = tuple(sum(lengths[:count]) / 1000 for count in range(len(stages) + 1))
    gas = tuple(temperature - ZERO_CELSIUS for temperature in (fire.flame, *(stage.outlet for stage in stages)))

    def level(label: str, temperature: float) -> Series:
        return Series(label, (x[0], x[-1]), (temperature - ZERO_CELSIUS,) * 2, "dashed")

    series = (
        Series("Gas", x, gas),
        Series("End of a zone or pass", x[1:], gas[1:], "points"),
        level("Water", water),
        level("Dew point", fire.gas.dew_point),
    )
    return Plot("Gas temperature from flame to stack", "Path of the gas, m", "Temperature, °C", series)


def record_limits_of_method(record: Record, boiler_class: int, output: float) -> None:
    limits = standard.emission_limits(boiler_class, output)
    record.not_checked += [
        f"Emissions, which need a type test. Class {boiler_class} allows {limits.monoxide:g} mg/m³ of CO, "
        f"{limits.organic_carbon:g} of gaseous organic carbon and {limits.dust:g} of dust, in dry gas at 10 % O2. "
        "The class stated here is that of the calculated efficiency alone.",
        "Part load, start-up, the fuel bed, slagging and the split between primary and secondary air.",
        "Burn-back protection, controls and electrical safety.",
        "The temperature of handles, of the smoke hood and of the floor: stand the boiler on a non-combustible base.",
        "Temperature and life of the uncooled steel: grate, air boxes, ash trough, dividers and door lands.",
        "Creep of the baffle slabs over their span: have the supplier of the refractory confirm it.",
        "The chimney (EN 13384-1), and the strength of the hopper and its stand.",
    ]
    record.assumptions += [
        f"Soot in the flame zone absorbs {SOOT_ABSORPTION:g} per metre. Convection in the furnace and the cooled walls "
        "of the turning chambers are given no credit. Below 600 K the grey-gas weights are held at that temperature.",
        f"Stone wool conducts {WOOL_CONDUCTIVITY:g} W/mK and door board 0.05 W/mK plus 0.0001 for each °C of its mean "
        f"temperature. The casing gives off {CASING_FILM:g} W/m²K and the doors {DOOR_FILM:g} W/m²K. The dry base is "
        f"at {BASE_TEMPERATURE - ZERO_CELSIUS:g} °C inside.",
        "Fans, motors, igniter and rotary valve are modelled by their duty and a typical size: fit the mountings to "
        "the items bought.",
    ]


def data_sheet(conditions: Conditions, rating: Rating, handling: Handling, boiler_class: int) -> Table:
    path, water, fire, fan = rating.path, conditions.service.water, conditions.fire, handling.flue_fan
    fuel = f"{fire.fuel.kind}, {100 * fire.composition.water:.3g} % moisture, {fire.heating_value / 1e6:.2f} MJ/kg"
    temperatures = (temperature - ZERO_CELSIUS for temperature in (water.flow_temperature, water.return_temperature))
    rows = (
        ("Heat output", f"{rating.output / 1000:.1f} kW"),
        ("Efficiency", f"{100 * rating.efficiency:.1f} %"),
        ("EN 303-5 class by efficiency", str(boiler_class or "none")),
        ("Water, flow and return", " / ".join(f"{temperature:.4g}" for temperature in temperatures) + " °C"),
        ("Fuel", fuel),
        ("Fuel rate", f"{path.fuel_rate * 3600:.2f} kg/h"),
        (
            "Flue gas",
            f"{path.fuel_rate * fire.gas.products.mass * 3600:.1f} kg/h at {path.stack - ZERO_CELSIUS:.0f} °C",
        ),
        ("Gas-side loss", f"{rating.draught_loss:.1f} Pa"),
        ("Flue fan", f"{fan.flow * 3600:.0f} m³/h at {fan.pressure:.0f} Pa" if fan else "none"),
        ("Hopper", f"{handling.hopper.volume * 1000:.0f} l"),
        ("Motors installed", f"{handling.installed_power:.0f} W"),
    )
    return Table("Boiler", ("Item", "Value"), rows)


def description(body: Body, wool: float) -> list[str]:
    return [
        "Fuel falls from the hopper through a rotary valve, and a screw pushes it onto a fixed grate. Primary air "
        "rises through the grate and secondary air enters behind it, each from its fan. The flame burns out between "
        "fireclay linings and under a fireclay baffle. The gas turns over the baffle, rises into the front chamber and "
        "runs through the tube passes to the smoke hood. Ash falls off the grate into a trough, whose screw carries it "
        "to a drawer behind the rear ash door.",
        body_description(body),
        f"The front door opens the furnace and the front ends of the tubes; the rear door opens their other ends. "
        f"{mm(wool):g} mm of stone wool lies under the sheet casing.",
    ]
