"""The files of a package as separate tasks, which any process that holds the model can do."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import Any

from calc.inputs.spec import Design
from calc.record import Calculation
from drawings.drawing_set import sheets_of
from drawings.output.cut_file import cut_bytes
from drawings.output.dxf import dxf_bytes
from drawings.output.svg import Print
from drawings.primitives.issue import Issue
from generator.design_files.writer import design_yaml
from generator.package.modelling import Model, with_mass_and_size
from generator.package.parts_list import PartRow, part_rows, parts_csv
from generator.package.parts_workbook import parts_worksheets
from generator.package.spreadsheets import csv_bytes, xlsx_bytes
from generator.report.document import report_data, report_pdf
from generator.report.results import results_json
from geometry.assembly.bill import Entry, bill_of_materials
from geometry.assembly.tree import Assembly
from geometry.export.glb import glb_bytes
from geometry.export.step import step_bytes
from geometry.mesh.part_mesh import adopt_mesh, mesh_of
from geometry.parts.part import Part
from geometry.shapes.triangles import Mesh

_LONG_SHEETS = 6


@dataclass(frozen=True)
class Output:
    files: dict[str, bytes]
    prints: list[Print] = field(default_factory=list)


@dataclass(frozen=True)
class Task:
    stage: str
    subject: str
    do: Callable[[], Output]


@dataclass(frozen=True)
class Workshop:
    design: Design  # as given
    model: Model
    date: str
    r12: bool

    @cached_property
    def issue(self) -> Issue:
        return Issue(self.design.project, self.date, released=self.model.calculation.ok)

    @cached_property
    def calculation(self) -> Calculation[Any, Any]:
        return with_mass_and_size(self.model)

    @cached_property
    def rows(self) -> list[PartRow]:
        return part_rows(self.model.root, self.design.project.number)

    @cached_property
    def report(self) -> dict[str, Any]:
        return report_data(self.design, self.calculation, self.date)

    @cached_property
    def tasks(self) -> list[Task]:
        """The first two share meshes and solids. The longest follow, and the last ones need no mesh."""

        def drawing(stage: str, entries: Iterable[Entry]) -> list[Task]:
            return [Task(stage, self.issue.number(entry.item), partial(self._drawing, entry)) for entry in entries]

        assemblies = [entry for entry in self.model.bill if entry.kind == "assembly"]
        assemblies.sort(key=lambda entry: -len(bill_of_materials(entry.item)))
        return [
            Task("meshes and GLB", "", self._preview),
            Task("STEP", "", self._solids),
            *drawing("assembly sheets", assemblies[:_LONG_SHEETS]),
            Task("report", "", self._report),
            *drawing("assembly sheets", assemblies[_LONG_SHEETS:]),
            *drawing("part sheets and cut files", (entry for entry in self.model.bill if entry.kind == "made")),
            Task("parts lists", "", self._lists),
        ]

    def meshes(self) -> dict[str, Mesh]:
        """By code. They are all made in the first task."""
        return {entry.item.code: mesh_of(entry.item) for entry in self.model.bill if isinstance(entry.item, Part)}

    def adopt(self, meshes: dict[str, Mesh]) -> None:
        for entry in self.model.bill:
            if isinstance(entry.item, Part):
                adopt_mesh(entry.item, meshes[entry.item.code])

    def _drawing(self, entry: Entry) -> Output:
        item, number = entry.item, self.issue.number(entry.item)
        sheets = sheets_of(item, entry.quantity, self.issue)
        files = {f"drawings/{sheet.file_name}": dxf_bytes(sheet) for sheet in sheets}
        if not isinstance(item, Assembly) and item.blank:
            files[f"cut/{number}.dxf"] = cut_bytes(item.blank, number, r12=self.r12)
        return Output(files, list(map(Print.of, sheets)))

    def _preview(self) -> Output:
        return Output({"model/assembly.glb": glb_bytes(self.model.root, self.design.project.number)})

    def _solids(self) -> Output:
        made = [entry.item for entry in self.model.bill if entry.kind == "made"]
        items = {f"parts/{self.issue.number(item)}": item for item in made} | {"assembly": self.model.root}
        return Output(
            {
                f"model/{name}.step": step_bytes(item, self.design.project.number, self.date)
                for name, item in items.items()
            }
        )

    def _report(self) -> Output:
        record = self.calculation.record
        tables = [table for table in (*record.data_sheets, *record.tables) if table.file_name]
        return Output(
            {
                **{table.file_name: csv_bytes(table.header, table.rows) for table in tables},
                "report.pdf": report_pdf(self.report),
                "results.json": results_json(self.calculation).encode(),
                "design.yaml": design_yaml(self.calculation.design).encode(),
            }
        )

    def _lists(self) -> Output:
        workbook = xlsx_bytes(parts_worksheets(self.model.root, self.rows), self.date)
        return Output({"parts.csv": parts_csv(self.rows), "parts.xlsx": workbook})
