"""The tables and notes of an assembly sheet, other than its parts list."""

from collections.abc import Iterator, Sequence

from drawings.assemblies.weld_symbols import size_text
from drawings.primitives.language import Language
from drawings.primitives.marks import Figure
from drawings.primitives.tables import notes, tables
from geometry.assembly.markup import DataTable, Weld
from geometry.assembly.tree import Assembly
from geometry.shapes.note import Note, Words, verbatim

_PROCESSES = {  # ISO 4063
    "111": "manual metal arc",
    "121": "submerged arc",
    "131": "MIG",
    "135": "MAG",
    "136": "MAG, flux-cored",
    "141": "TIG",
    "22": "resistance seam",
    "912": "flame brazing",
}


def schedules(assembly: Assembly, welds: Sequence[Weld], codes: Sequence[str], language: Language) -> list[Figure]:
    """`codes` are in the order of the parts list."""
    stated = [*assembly.tables, _connections(assembly), _welds(assembly, welds, codes, language), assembly.nameplate]
    figures = notes([language.say(note) for note in (*assembly.notes, *_weld_notes(welds))])
    for table in stated:
        if table and table.rows:
            rows = [[language.say(cell) for cell in row] for row in table.rows]
            figures += tables(language.say(table.title), [language.say(cell) for cell in table.header], rows)
    return figures


def _connections(assembly: Assembly) -> DataTable:
    rows = tuple(
        (verbatim(each.mark), each.service, *map(verbatim, (each.size, each.rating or "-", each.standard)))
        for each in sorted(assembly.connections, key=lambda each: (each.mark[:1], len(each.mark), each.mark))
    )
    return DataTable("Connections", rows, ("Mark", "Service", "Size", "Rating", "Standard"))


def _welds(assembly: Assembly, welds: Sequence[Weld], codes: Sequence[str], language: Language) -> DataTable:
    items = {code: index for index, child in enumerate(codes, 1) for code in _codes_within(assembly, child)}
    items |= {code: index for index, code in enumerate(codes, 1)}
    rows = tuple(
        (
            verbatim(f"W{number}"),
            verbatim(" + ".join(str(items.get(code, code)) for code in weld.between)),
            weld.seam.value,
            verbatim(size_text(weld, language) or "-"),
            verbatim(weld.process),
            weld.count,
            round(weld.length) or verbatim("-"),
        )
        for number, weld in enumerate(welds, 1)
    )
    return DataTable("Welds", rows, ("Weld", "Items", "Seam", "Size", "Process", "Qty", "Length each"))


def _codes_within(assembly: Assembly, code: str | None = None) -> Iterator[str]:
    for item in {child.item.code: child.item for child in assembly.children}.values():
        if code in (None, item.code):
            yield item.code
            if isinstance(item, Assembly):
                yield from _codes_within(item)


def _weld_notes(welds: Sequence[Weld]) -> Iterator[Words]:
    used = sorted({number for weld in welds for number in weld.process.split("/")} & _PROCESSES.keys())
    if used:
        names = {f"p{number}": Note(_PROCESSES[number]) for number in used}
        listed = Note(", ".join(f"{number} {{p{number}}}" for number in used), names)
        yield Note("Weld symbols to ISO 2553, system A. Processes to ISO 4063: {processes}.", {"processes": listed})
