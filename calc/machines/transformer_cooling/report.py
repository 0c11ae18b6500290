"""The data sheet, the description and the plots of a cooling plant, and what its calculation leaves out."""

from calc.base.units import from_si, mm, to_si
from calc.machines.transformer_cooling.circuit import Pumping, pump_pressure
from calc.machines.transformer_cooling.rating import CoolingPlant, RadiatorBanks
from calc.machines.transformer_cooling.spec import TransformerCoolingDesign
from calc.record import Plot, Record, Series, Table

Row = tuple[str, ...]


def present(design: TransformerCoolingDesign, plant: CoolingPlant, record: Record) -> None:
    record.data_sheets[:0] = [_plant_sheet(plant), _winding_sheet(plant)]
    record.plots.insert(0, _height_plot(plant))
    if pumping := plant.circuit.pumping:
        record.plots.insert(1, _pump_plot(pumping))
    record.description.insert(0, _describe_duty(plant))
    if isinstance(banks := plant.equipment, RadiatorBanks):
        record.data_sheets += [_stage_sheet(banks)] if banks.stages else []
        record.description.append(_describe_banks(banks))
    if plant.need.branches:
        record.description.append(
            "One balancing set of four sleeves goes into the oil duct to each winding. The sets are delivered on a "
            "carrier at the foot of the pump stand and are fitted by the transformer's maker."
        )
    _state_limits(design, plant, record)


def _plant_sheet(plant: CoolingPlant) -> Table:
    transformer, pumping = plant.need.transformer, plant.circuit.pumping
    limits = transformer.limits
    rows: list[Row] = [
        ("Cooling", transformer.scheme.name),
        ("Oil", transformer.oil_name),
        ("Total loss", f"{from_si(transformer.total_loss, 'kW'):.1f} kW"),
        ("Design oil flow", f"{from_si(plant.need.circulation.flow, 'm³/h'):.2f} m³/h"),
        ("Top-oil rise", f"{plant.top_oil:.1f} K (limit {limits.top_oil:.4g} K)"),
        ("Bottom-oil rise", f"{plant.bottom_oil:.1f} K"),
        ("Highest mean winding rise", f"{plant.mean_winding:.1f} K (limit {limits.mean_winding:.4g} K)"),
        ("Highest hot-spot rise", f"{plant.hot_spot:.1f} K (limit {limits.hot_spot:.4g} K)"),
        ("Overdesign", f"{100 * plant.overdesign:.0f} %"),
        *(_bank_rows(plant.equipment) if isinstance(plant.equipment, RadiatorBanks) else ()),
    ]
    if pumping:
        rows += [
            ("Pumps", f"{pumping.count} × {pumping.pump.name if pumping.pump else 'to be ordered for the duty'}"),
            ("Duty of each pump", str(pumping.duty)),
            ("Operating point of each pump", str(pumping.operating)),
        ]
    chamber = plant.chamber
    rows += [
        (
            "Design pressure and temperature",
            f"{chamber.pressure / 1e5:.3g} bar, {from_si(chamber.temperature, '°C'):.0f} °C",
        ),
        ("Test pressure", f"{plant.test_pressure / 1e5:.2f} bar"),
    ]
    return Table("Cooling plant", ("Item", "Value"), tuple(rows))


def _bank_rows(banks: RadiatorBanks) -> list[Row]:
    bank = banks.bank
    plates = " and ".join(f"{group.count} plates of {mm(group.length):g} mm" for group in bank.radiator.groups)
    rows: list[Row] = [
        ("Radiators", f"{bank.radiator_count}, each with {plates}"),
        ("Banks", f"{bank.count}, with collectors DN {bank.collector.dn} and connections DN {bank.connection.dn}"),
        ("Cooling surface", f"{banks.area:.1f} m²"),
        ("Oil in the banks", f"{from_si(bank.oil_volume, 'l'):.0f} l"),
    ]
    if bank.fans:
        count, fan = bank.fan_count, bank.fans.fan
        rows.append(("Fans", f"{count} × {fan.name}, motors of {from_si(fan.motor_power, 'kW'):g} kW"))
    return rows


def _winding_sheet(plant: CoolingPlant) -> Table:
    holes = {branch.name: f"4 × ⌀{mm(branch.hole_diameter):g}" for branch in plant.need.branches}
    bottom = plant.bottom_oil
    rows = tuple(
        (
            winding.name,
            f"{from_si(winding.flow, 'm³/h'):.2f}",
            *(f"{rise:.1f}" for rise in (winding.oil_rise, winding.gradient, winding.mean(bottom))),
            f"{winding.hot_spot(bottom):.1f}",
            holes.get(winding.name, "none"),
        )
        for winding in plant.circuit.circulation.windings
    )
    header = ("Winding", "Oil, m³/h", "Oil rise, K", "Gradient, K", "Mean, K", "Hot spot, K", "Balancing holes")
    return Table("Windings at the operating point", header, rows)


def _stage_sheet(banks: RadiatorBanks) -> Table:
    rows = tuple(
        (stage.stopped, stage.scheme.name, f"{100 * stage.load:.0f}", f"{stage.loss / 1000:.1f}", stage.limited_by)
        for stage in banks.stages
    )
    return Table("With fans or pumps off", ("Stopped", "Cooling", "Load, %", "Loss, kW", "Limited by"), rows)


def _height_plot(plant: CoolingPlant) -> Plot:
    bottom, windings, heights = plant.bottom_oil, plant.circuit.circulation.windings, (0.0, 100.0)
    conductors = (Series(w.name, (bottom + w.gradient, w.outlet_oil(bottom) + w.gradient), heights) for w in windings)
    hot_spots = tuple(winding.hot_spot(bottom) for winding in windings)
    series = (
        Series("Oil, bottom to top", (bottom, plant.top_oil), heights, "dashed"),
        *conductors,
        Series("Hot spots", hot_spots, (100.0,) * len(hot_spots), "points"),
    )
    return Plot("Temperature over height", "Rise above the air, K", "Height of the winding, %", series)


def _pump_plot(pumping: Pumping) -> Plot:
    def series(flows: list[float], pressures: list[float]) -> tuple[tuple[float, ...], tuple[float, ...]]:
        return tuple(from_si(flow, "m³/h") for flow in flows), tuple(from_si(p, "kPa") for p in pressures)

    duty, point = pumping.duty, pumping.operating
    flows = [1.15 * point.flow * step / 20 for step in range(21)]
    lines = [Series("System", *series(flows, [duty.system_pressure(flow) for flow in flows]), "dashed")]
    if pump := pumping.pump:
        first, last = pump.curve[0][0], pump.curve[-1][0]
        flows = [first + (last - first) * step / 20 for step in range(21)]
        lines.append(Series(f"Pump {pump.name}", *series(flows, [pump_pressure(pump, flow) for flow in flows])))
        lines.append(Series("Operating point", *series([point.flow], [point.pressure]), "points"))
    lines.append(Series("Duty", *series([duty.flow], [duty.pressure]), "points"))
    return Plot("Pump and system curves", "Oil flow of one pump, m³/h", "Pressure rise, kPa", tuple(lines))


def _describe_duty(plant: CoolingPlant) -> str:
    transformer = plant.need.transformer
    scheme = transformer.scheme
    if scheme.directed:
        oil = "is pumped through the windings"
    else:
        oil = (
            "is pumped through the tank and rises through the windings by itself" if scheme.pumps else "flows by itself"
        )
    return (
        f"The plant gives off the {from_si(transformer.total_loss, 'kW'):.0f} kW that an oil-filled transformer loses "
        f"at rated load. The oil {oil}, and the air {'is moved by fans' if scheme.fans else 'rises by itself'} "
        f"({scheme.name})."
    )


def _describe_banks(banks: RadiatorBanks) -> str:
    bank = banks.bank
    where = f"{bank.count} identical banks, each with its own pipes to the tank" if bank.count > 1 else "one bank"
    return (
        f"{bank.radiator_count} panel radiators stand on {where}. Each radiator plate is two pressed sheets, seam "
        "welded together and welded over slots in a top and a bottom header. The radiators stand in two rows on "
        "the rails of a welded frame, and join a top and a bottom collector through lugged butterfly valves, so that "
        "one can be drained and lifted out while the rest stay in service. Hot oil enters the top collector and "
        "leaves from the bottom one."
    )


def _state_limits(design: TransformerCoolingDesign, plant: CoolingPlant, record: Record) -> None:
    scheme = plant.need.transformer.scheme
    record.assumptions += [
        "The default rises are those of IEC 60076-2 for kraft paper in mineral oil, with air of at most 40 °C, 30 °C "
        "in the hottest month and 20 °C over the year, up to 1000 m. They are not confirmed against the standard.",
        "The hot-spot factor and the coefficients between winding and oil are typical values. A winding that is "
        "cooled unevenly can run many kelvin hotter; only a heat run proves the rises.",
        "The tank's own surface is given no credit.",
        "Valves and pumps are drawn as envelopes of typical size and mass. Check them against those you order.",
    ]
    if not scheme.directed:
        record.not_checked.append(
            f"Whether natural flow keeps the oil rise through the windings to {plant.need.transformer.oil_rise:g} K."
        )
    if scheme.pumps:
        record.not_checked.append("The pumps' suction head and motor, and starting with cold oil.")
    record.not_checked += [
        "Hot spots in the core, the clamps and the tank wall.",
        "Noise, altitude above 1000 m, sunshine, and hot air that returns to the inlet.",
    ]
    if design.ambient + plant.hot_spot > to_si(118, "°C"):
        record.warn(
            f"At rated load and this ambient the hot spot is {from_si(design.ambient + plant.hot_spot, '°C'):.0f} °C. "
            "The default limits allow 118 °C on the hottest day; lower them for a hot site."
        )
