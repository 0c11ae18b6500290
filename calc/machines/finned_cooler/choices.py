"""What the catalogues offer, narrowed to what the design file gives."""

from collections.abc import Iterator, Sequence

from calc.base.errors import DesignError
from calc.components.cooler_keys import SectionType
from calc.components.fans import fan_catalogue
from calc.components.fin_section import FinSection, require_length, section_types
from calc.components.header import wetted_steel
from calc.components.plenum import FanGrid, fitting_grids
from calc.machines.finned_cooler.block import Block
from calc.machines.finned_cooler.casing import casing_height
from calc.machines.finned_cooler.manifolds import Manifolds, lay_out_manifolds
from calc.machines.finned_cooler.rating import choose_tube
from calc.machines.finned_cooler.spec import FinnedCoolerDesign
from calc.machines.finned_cooler.streams import Service
from calc.standards.catalogue import named
from calc.strength.en13445.parts import Chamber

_LEAST_CASING_ENDS = 0.025  # by which the plenum is longer than the fins


def pass_counts(deep: int) -> tuple[int, int]:
    return deep, 2 * deep


class Choices:
    def __init__(self, design: FinnedCoolerDesign, chamber: Chamber) -> None:
        given, steel = design.geometry, wetted_steel(design.material)
        self.design = design
        self._manifolds: dict[tuple[str, int, int, int, int], Manifolds] = {}
        self.fans = fan_catalogue(design.catalogue.fans)
        if given.fan:
            self.fans = (named(self.fans, given.fan, "geometry.fan"),)
        self.tubes = {kind: choose_tube(kind, steel, chamber, given.tube_wall) for kind in self._kinds()}

    def _kinds(self) -> list[SectionType]:
        given, kinds = self.design.geometry, section_types(self.design.catalogue.sections)
        fitting, refusals = [], []
        for kind in [named(kinds, given.section, "geometry.section")] if given.section else kinds:
            try:
                self._require_made(kind)
                fitting.append(kind)
            except DesignError as refusal:
                refusals.append(refusal)
        if not fitting:
            raise refusals[-1]
        return fitting

    def _require_made(self, kind: SectionType) -> None:
        given = self.design.geometry
        if given.finned_length:
            require_length(kind, given.finned_length)
        for key, most in (("sections_high", kind.most_high), ("sections_deep", kind.most_deep)):
            if (getattr(given, key) or 1) > most:
                raise DesignError(
                    f"A block of section {kind.name} is at most {kind.most_high} high and {kind.most_deep} deep.",
                    key=f"geometry.{key}",
                    remedy=f"Give at most {most}, and more geometry.units if need be.",
                )
        offered = sorted({passes for deep in self.stackings(kind)[1] for passes in pass_counts(deep)})
        if given.passes and given.passes not in offered:
            raise DesignError(
                f"The block cannot have {given.passes} passes: a pass is a column of sections or a row of tubes.",
                key="geometry.passes",
                remedy=f"Choose one of {', '.join(map(str, offered))}.",
            )

    def stackings(self, kind: SectionType) -> tuple[Sequence[int], Sequence[int]]:
        """Sections high, and sections deep."""
        given = self.design.geometry
        return (
            [given.sections_high] if given.sections_high else range(1, kind.most_high + 1),
            [given.sections_deep] if given.sections_deep else range(1, kind.most_deep + 1),
        )

    def given_block(self) -> Block | None:
        """With height, depth and length all given there is nothing to size: the block is rated as it is."""
        given = self.design.geometry
        if not (given.sections_high and given.sections_deep and given.finned_length):
            return None
        kind, tube = list(self.tubes.items())[-1]
        section = FinSection(kind, tube, given.finned_length, given.fin_pitch or min(kind.fin_pitches))
        passes = given.passes or given.sections_deep
        return Block(section, given.sections_high, given.sections_deep, passes, given.units or 1)

    def grids(self, block: Block) -> Iterator[FanGrid]:
        length = block.section.length + _LEAST_CASING_ENDS
        return fitting_grids(length, casing_height(block), self.fans, self.design.geometry.fan_count)

    def fans_fit(self, block: Block) -> bool:
        return any(self.grids(block))

    def manifolds(self, block: Block, service: Service) -> Manifolds:
        """They do not depend on the block's length or fins, and a search asks for them many times."""
        key = (block.section.kind.name, block.high, block.deep, block.passes, block.units)
        if key not in self._manifolds:
            volume_flow = service.liquid.inlet_volume_flow / block.units
            self._manifolds[key] = lay_out_manifolds(self.design, block, volume_flow, service.chamber)
        return self._manifolds[key]
