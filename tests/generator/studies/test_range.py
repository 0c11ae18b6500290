import csv
import datetime
import json

import openpyxl
import pytest
from distributed import LocalCluster

from generator import DesignError
from generator.design_files.reading.table import read_table
from generator.families.registry import find_family
from generator.package.manifest import Manifest

WANTED = [{"project.number": "007", "geometry.wall": "4.5 mm"}, {"project.number": "008", "geometry.wall": "0.25 in"}]


def cells_of(path):
    rows = read_table(path, find_family("header").model)
    return [{override.key: override.value.replace(",", ".") for override in row.overrides} for row in rows]


@pytest.mark.parametrize(
    "content",
    [
        b"project.number,geometry.wall [mm]\n007,4.5\n008,0.25 in\n",
        b"sep=;\r\nRange, 2026\r\n;;\r\nProject.Number;Geometry.Wall (mm);Note\r\n007;4,5;x\r\n;;\r\n008;0,25 in;\r\n",
        "project.number\tgeometry.wall, mm\n007\t4.5\n008\t0.25 in".encode("utf-16"),
        b"project.number,geometry.wall,material\n-,[mm],\n007,4.5,-\n008,0.25 in,\nTotal,4.75,\n",
        b',project.number, geometry.wall mm,\n,007,"4,5",\n,008,0.25 in,\n',
    ],
)
def test_tables_as_spreadsheets_save_them(tmp_path, content):
    (tmp_path / "table.csv").write_bytes(content)
    assert cells_of(tmp_path / "table.csv") == WANTED


def test_a_workbook_is_read_as_it_is_shown(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Read me"])
    sheet = book.create_sheet()
    sheet.append(["project.number", "geometry.wall [mm]", "project.date"])
    sheet.append([7, 4.5, datetime.date(2026, 3, 4)])
    sheet.append([8, "=B2*2"])
    sheet["A2"].number_format = "000"
    book.save(tmp_path / "table.xlsx")
    assert cells_of(tmp_path / "table.xlsx")[0] == WANTED[0] | {"project.date": "2026-03-04"}
    assert "no stored result" in read_table(tmp_path / "table.xlsx", find_family("header").model)[1].mistake.cause


def test_unknown_headers_are_all_named(tmp_path):
    (tmp_path / "table.csv").write_text("project.number,wall [mm],design_presure\n1,2,3\n")
    with pytest.raises(DesignError, match=r"(?s)mean geometry\.wall\?.*mean design_pressure\?"):
        cells_of(tmp_path / "table.csv")


def test_bad_rows_do_not_stop_the_others(thermodraft, examples, tmp_path):
    rows = ["A,2.5,4.5", "B,-1,4.5", "C,10,1.5", "a,3,5", "D,2,5,4.5", ",3,"]
    (tmp_path / "t.csv").write_text("\n".join(["project.number,design_pressure [bar],geometry.wall [mm]", *rows]))
    status, _, errors = thermodraft("range", examples / "header.yaml", "t.csv", "--calc-only", "--jobs=1")
    with (tmp_path / "out/H168-range/comparison.csv").open(encoding="utf-8") as file:
        verdicts = {row["number"]: row["verdict"].split()[0] for row in csv.DictReader(file)}
    assert verdicts == {"A": "passes", "B": "refused", "C": "fails", "a": "refused", "D": "refused", "H168-6": "passes"}
    assert status == 2
    assert "t.csv:3: design_pressure" in errors
    assert "<circle" in (tmp_path / "out/H168-range/index.html").read_text("utf-8")


def test_rows_built_on_dask_arrive_whole_and_are_not_built_again(thermodraft, examples, tmp_path):
    (tmp_path / "t.csv").write_text("geometry.thickness [mm]\n40\n")
    arguments = ("range", examples / "tube-sheet.yaml", "t.csv", "-o", "range")
    cluster = LocalCluster(n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0")
    with cluster:
        assert thermodraft(*arguments, "--scheduler", cluster.scheduler_address)[0] == 0
    folder = tmp_path / "range" / "TS895-1"
    assert Manifest.read(folder).is_whole(folder)
    assert json.loads((folder / "results.json").read_bytes())["summary"]["tube_count"] == 379
    assert "TS895-1: passes (up to date)" in thermodraft(*arguments)[1]
    (folder / "report.pdf").unlink()
    assert "up to date" not in thermodraft(*arguments)[1]
    assert (folder / "report.pdf").exists()
