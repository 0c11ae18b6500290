"""Offers the standard exchangers to the search: shells, then their tube sizes, then passes and baffles."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, partial
from itertools import product
from operator import attrgetter

from calc.base.candidates import Group, Offer
from calc.base.errors import DesignError
from calc.base.estimate import Estimate, Size
from calc.base.sizing import Outcome, search
from calc.base.units import ZERO_CELSIUS, mm
from calc.components.exchanger.bundle import ENTRANCE_LIMIT
from calc.components.exchanger.estimate import estimate_exchanger
from calc.components.exchanger.mechanical import Exchanger, design_exchanger
from calc.components.exchanger.spec import Geometry
from calc.components.exchanger.tubesheet import MetalTemperatures
from calc.fluids.fluid import LIGHTEST_LIQUID
from calc.fluids.stream import State, Stream
from calc.machines.shell_and_tube.candidates import (
    LENGTHS,
    TYPICAL_CUT,
    Arrangement,
    Baffling,
    TubeSize,
    arrange,
    pass_counts,
    shell_sizes,
    tube_sizes,
)
from calc.machines.shell_and_tube.outlook import Outlook, TubeSide
from calc.machines.shell_and_tube.performance import HEAD_NOZZLE_LIMIT, Operation
from calc.machines.shell_and_tube.process import Process
from calc.machines.shell_and_tube.rating import operation_of
from calc.machines.shell_and_tube.trial import (
    Basis,
    BiasedEstimateError,
    Choice,
    Lengths,
    Like,
    nearest_change_of_phase,
)
from calc.standards.pipes import pipe

_TOLERANCE = 0.002  # Estimates are this close once the first rating has corrected them.
_LIGHTEST_ENDS = 1000  # kg for each m² of the bore squared; no heads, flanges and tubesheets weigh less.
_AT_THE_EDGE = 0.9  # of the way from a stream's inlet to its change of phase


def own_size(exchanger: Exchanger) -> Size:
    return estimate_exchanger(exchanger).size


def size_exchanger(process: Process, size_of: Callable[[Exchanger], Size] = own_size) -> Outcome[Choice]:
    """Where only a thickness that the file gives stands in the way, the exchanger's checks are left to say so."""
    _refuse_cross(process)
    given = process.given
    basis = Basis(process, *_first_operation(process), size_of, strength_counts=not given.is_fixed)
    outcome = _search(basis)
    if not outcome.best.passes and basis.strength_counts and given.limits_strength:
        return _search(replace(basis, strength_counts=False))
    if given.is_fixed and len({demand.kind for demand in outcome.best.missed}) > 1:
        # The duty is missed anyway, so the limits are kept and the exchanger does what it can.
        return _search(replace(basis, process=replace(process, target=None)))
    return outcome


def refusal(process: Process, outcome: Outcome[Choice]) -> DesignError:
    given, hardware = process.given, outcome.best.machine.hardware
    phase, could_be_longer = nearest_change_of_phase(process), hardware.baffles.length < LENGTHS[-1]
    too_small_only = all(demand.kind == "size" for demand in outcome.best.missed)
    if phase and phase.utilisation > _AT_THE_EDGE and too_small_only and could_be_longer and not given.tube_length:
        cause = f"With its overdesign, every exchanger that meets the duty takes {phase.name} too far."
        return DesignError(cause, key=phase.key, remedy=f"{phase.remedy} A lower overdesign helps too.")
    scope = "With this bore no exchanger" if given.shell_bore else "No standard exchanger up to DN 1200"
    nearest = f"of bore {mm(hardware.bundle.bore):g} mm and length {mm(hardware.baffles.length):g} mm"
    error = outcome.refusal(f"{scope} with tubes up to {mm(given.tube_length or LENGTHS[-1]):g} mm does this", nearest)
    if not (process.correction_factor(2) or given.tube_passes):
        error.cause += " The temperature cross allows only one tube pass."
    typed: Geometry = attrgetter(process.service.key)(process.design)
    if named := [f"{process.service.key}.{key}" for key, value in typed if value]:
        error.remedy += f" Or leave out {', '.join(named[:4])}{' and the rest' * (len(named) > 4)}."
    return error


def _refuse_cross(process: Process) -> None:
    if process.target and not process.correction_factor(process.given.tube_passes or 1):
        shell, tube = (
            each.temperature - ZERO_CELSIUS for each in (process.target.shell_outlet, process.target.tube_outlet)
        )
        raise DesignError(
            f"The outlets at {shell:.4g} and {tube:.4g} °C are a temperature cross "
            "that one shell with several tube passes cannot reach.",
            key=f"{process.service.key}.tube_passes",
            remedy="Use one pass, which is counterflow, or split the duty between shells in series.",
        )


def _first_operation(process: Process) -> tuple[Operation, MetalTemperatures]:
    """The streams are at their wanted outlets, and the wall lies nearer to the one that should have the better film."""
    shell, tube, target = process.shell, process.tube, process.target
    outlets = (target.shell_outlet, target.tube_outlet) if target else (shell.inlet, tube.inlet)

    def mean_and_film(stream: Stream, outlet: State) -> tuple[float, float]:
        """The film is in proportion to Colburn's, at 1 m/s for a liquid and at 15 m/s for a gas."""
        mean = stream.inlet.toward(outlet, 0.5)
        bulk = stream.properties(mean)
        mass_flux = bulk.density * (1 if bulk.density > LIGHTEST_LIQUID else 15)
        return mean.temperature, bulk.conductivity * (mass_flux / bulk.viscosity) ** 0.7 * bulk.prandtl ** (1 / 3)

    (outer, outer_film), (inner, inner_film) = map(mean_and_film, (shell, tube), outlets)
    wall = (outer * outer_film + inner * inner_film) / (outer_film + inner_film)
    return operation_of(shell, tube, outlets, (wall, wall), process.service.metals.tubes), MetalTemperatures(
        outer, wall
    )


def _search(basis: Basis) -> Outcome[Choice]:
    """A wet wall, or a liquid that changes much in viscosity, can put all estimates out alike."""
    offers, design, key = _Offers(basis), basis.process.design, basis.process.service.key
    try:
        return search(offers.shells(), design, _TOLERANCE, key=key)
    except BiasedEstimateError:
        return search(offers.shells(), design, _TOLERANCE, key=key)


class _Offers:
    def __init__(self, basis: Basis) -> None:
        self.basis, self.process, self.passes = basis, basis.process, pass_counts(basis.process)
        self.arrange = cache(partial(arrange, self.process))
        self.like = cache(
            lambda size: Like.of(self._typical_exchanger(size, tube_sizes(self.process, size)), self.process.design)
        )
        self.outlook = cache(
            lambda size, tubes: Outlook(basis, self.arrange(size, tubes, self.passes[0]), self.like(size))
        )

    def shells(self) -> Iterator[Offer[Choice]]:
        process = self.process
        for size in shell_sizes(process.given):
            if process.given.is_fixed:
                for tubes, passes in product(tube_sizes(process, size), self.passes):
                    yield Group(partial(self._every_baffling, size, tubes, passes))
            else:
                ends = Estimate({process.service.metals.heads.grade: _LIGHTEST_ENDS * size**2})
                yield Group(partial(self._tube_sizes, size), process.design.score(ends), self._nozzle_utilisation(size))

    def _nozzle_utilisation(self, size: float) -> float:
        service, operation = self.process.service_in(size, 1), self.basis.operation
        shell, tube = (pipe(side.inlet_dn, service.key).flow_area ** 2 for side in (service.shell, service.tube))
        in_shell = max(operation.shell_inlet_momentum, operation.shell_outlet_momentum) / shell / ENTRANCE_LIMIT
        return max(in_shell, operation.tube_momentum / tube / HEAD_NOZZLE_LIMIT)

    def _tube_sizes(self, size: float) -> Iterator[Offer[Choice]]:
        like = self.like(size)
        shortest = self.process.given.tube_length or like.exchanger.hardware.casing.shell.shortest_length()
        for tubes in tube_sizes(self.process, size):
            yield Group(partial(self._passes, size, tubes, like), like.least_score(shortest))

    def _typical_exchanger(self, size: float, every: list[TubeSize]) -> Exchanger:
        """It has the largest tubes that can be laid out, since they take the least time."""
        first = self.arrange(size, every[-1], self.passes[0])
        try:
            length = max(first.typical_length, first.casing.shell.shortest_length(True))
            hardware = first.hardware(first.bafflings[len(first.bafflings) // 2], length, first.bundle(TYPICAL_CUT))
            return design_exchanger(first.service, hardware, self.process.given, self.basis.metal, 0.0)
        except DesignError:
            if len(every) == 1:
                raise
            return self._typical_exchanger(size, every[:-1])

    def _passes(self, size: float, tubes: TubeSize, like: Like) -> Iterator[Offer[Choice]]:
        outlook = self.outlook(size, tubes)

        def bafflings(side: TubeSide) -> Iterator[Offer[Choice]]:
            arranged = partial(self.arrange, size, tubes, side.passes, side.fill)
            for baffling, shell in outlook.shell_sides.items():
                yield Group(partial(self._lengths, arranged, baffling, like), *outlook.hope(side, shell))

        for side in outlook.tube_sides:
            yield Group(partial(bafflings, side), *outlook.hope(side, outlook.any_baffling))

    def _every_baffling(self, size: float, tubes: TubeSize, passes: int) -> Iterator[Offer[Choice]]:
        arranged = partial(self.arrange, size, tubes, passes)
        for baffling in arranged().bafflings:
            yield Group(partial(self._lengths, arranged, baffling, None))

    def _lengths(self, arranged: Callable[[], Arrangement], baffling: Baffling, like: Like | None) -> Iterator[Lengths]:
        if arranged().is_even(baffling.cut):
            yield Lengths(self.basis, arranged(), baffling, like)
