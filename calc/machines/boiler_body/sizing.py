"""Plates and stays of a body whose tubes are given."""

from functools import partial

from calc.base.candidates import Single, Trial
from calc.base.sizing import Outcome, search
from calc.components.boiler_body.body import body_estimate, connections_of
from calc.components.boiler_body.dimensions import BodyDimensions, Service, usual_furnace_width, with_each_plate
from calc.components.boiler_body.layout import Layout
from calc.components.boiler_body.stays import place_stays_and_fittings
from calc.machines.boiler_body.spec import BoilerBodyDesign


def _rated(design: BoilerBodyDesign, service: Service, body: BodyDimensions) -> Trial[BodyDimensions]:
    layout, connections = Layout(body), connections_of(service, body.connection_dn)
    estimate = body_estimate(service, layout, place_stays_and_fittings(layout)[0], connections)
    return Trial(body, design.score(estimate), list(design.max_size.demands(estimate.size)))


def _usual_tube_diameter(output: float) -> float:
    """Our own rule keeps the longer tubes of a larger boiler wide enough to brush."""
    return 0.038 if output <= 60e3 else 0.0483 if output <= 160e3 else 0.0603


def size_body(design: BoilerBodyDesign, service: Service) -> Outcome[BodyDimensions]:
    """Furnace and tubes keep their usual sizes, since no heat is calculated that could judge others."""
    given = design.geometry
    output = given.laid_out_for or design.output
    width, diameter = (
        given.furnace_width or usual_furnace_width(output),
        given.tube_diameter or _usual_tube_diameter(output),
    )
    offers = [
        Single(partial(_rated, design, service, body)) for body in with_each_plate(service, given, width, diameter)
    ]
    return search(offers, design, 0.0, key="geometry")
