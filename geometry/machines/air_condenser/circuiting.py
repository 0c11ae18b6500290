"""The circuiting diagram: which tube ends a return bend joins."""

from itertools import pairwise

from calc.components.coil import Coil, Position
from geometry.assembly.diagram import Caption, Diagram, Node, Run, Spot, Stroke, Symbol
from geometry.shapes.note import Note, verbatim

_COLUMN, _ROW = 12.0, 11.0
_WIDEST = 28  # columns in one band of the diagram
_BETWEEN_BANDS = 24.0


def circuiting_diagram(coil: Coil) -> Diagram:
    """Seen from the header end, where the first tube of a row is on the right. A wide coil is shown in bands."""
    columns = coil.per_row // coil.circuits
    bands = -(-coil.per_row // max(_WIDEST // columns * columns, columns))
    band_width = -(-coil.circuits // bands) * columns

    def spot(position: Position) -> Spot:
        band, column = divmod(position.column, band_width)
        return -(column + position.row % 2 / 2) * _COLUMN, -position.row * _ROW - band * (
            coil.rows * _ROW + _BETWEEN_BANDS
        )

    nodes, runs = [], []
    for index in range(coil.circuits):
        first, *middle, last = circuit = coil.circuit(index)
        nodes.append(Node(Symbol.INLET_TUBE, spot(first), str(index + 1)))
        nodes += [Node(Symbol.TUBE, spot(position)) for position in middle]
        nodes.append(Node(Symbol.OUTLET_TUBE, spot(last), str(index + 1), tag_side="below"))
        for step, (start, end) in enumerate(pairwise(circuit)):
            runs.append(Run((spot(start), spot(end)), Stroke.MAIN if step % 2 else Stroke.CONCEALED, arrow=False))
    rows = [
        Caption(verbatim(chr(ord("A") + row)), (_COLUMN / 2, spot(Position(row, band * band_width))[1]), "right")
        for band in range(-(-coil.per_row // band_width))
        for row in range(coil.rows)
    ]
    air = Run(((2 * _COLUMN, -coil.rows * _ROW), (2 * _COLUMN, _ROW)), Stroke.SECONDARY)
    return Diagram(
        title="Circuiting diagram, seen from the header end",
        nodes=tuple(nodes),
        runs=(*runs, air),
        captions=tuple(rows),
        stroke_names=(
            (Stroke.MAIN, "Return bend at the header end"),
            (Stroke.CONCEALED, "Return bend at the far end"),
            (Stroke.SECONDARY, "Air"),
        ),
        notes=(
            Note(
                "{circuits} equal circuits of {tubes} tubes, numbered from the front side wall. Row A is on top.",
                {"circuits": coil.circuits, "tubes": coil.tubes_per_circuit},
            ),
            "Blow through every circuit before the headers are fitted.",
        ),
    )
