import csv
import json
import subprocess
import sys

import openpyxl
import pytest

from generator import build, load
from generator.package.manifest import Manifest
from generator.pipeline import date_of_issue
from generator.process.status import explanation_of

HEAVY = {"cadquery", "OCP", "CoolProp", "scipy", "numpy", "ezdxf", "typst"}


def modules_loaded_by(*arguments):
    command = [sys.executable, "-X", "importtime", "-m", "generator", *arguments]
    lines = subprocess.run(command, capture_output=True, text=True).stderr.splitlines()
    return {line.rpartition("|")[2].strip().split(".")[0] for line in lines}


def rows_of(package):
    with (package.folder / "parts.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def test_light_commands_load_nothing_heavy(examples):
    assert not modules_loaded_by("--help") & {*HEAVY, "pydantic", "yaml"}
    assert modules_loaded_by("build", examples / "oil-cooler.yaml", "--set", "dutty=1 kW") & {*HEAVY, "yaml"} == {
        "yaml"
    }
    assert not modules_loaded_by("calc", examples / "oil-cooler.yaml") & {"cadquery", "OCP"}


def test_calc_prints_json_and_nothing_else(examples):
    command = [sys.executable, "-m", "generator", "calc", examples / "oil-cooler-rating.yaml", "--json"]
    finished = subprocess.run(command, capture_output=True)
    results = json.loads(finished.stdout)
    assert (finished.returncode, finished.stderr, results["ok"]) == (3, b"", False)
    assert {"format", "family", "summary", "checks", "warnings", "not_checked", "steps"} <= set(results)
    assert {"name", "value", "limit", "unit", "ok", "source"} <= set(results["checks"][0])


@pytest.mark.parametrize("setting", ["liquid.outlet=30 °C", "duty=-5 kW", "liquid.fluid=lard", "dutty=1 kW"])
def test_an_impossible_duty_exits_2_and_writes_nothing(thermodraft, examples, tmp_path, setting):
    status, output, errors = thermodraft("build", examples / "oil-cooler.yaml", "--set", setting, "--jobs", 1)
    assert (status, output, list(tmp_path.iterdir())) == (2, "", [])
    assert "Traceback" not in errors
    assert errors.count(". ") >= 1


def test_an_error_of_the_calculation_gets_its_line(thermodraft, examples, tmp_path):
    text = (examples / "oil-cooler.yaml").read_text("utf-8").replace("transformer-oil", "lard")
    (tmp_path / "d.yaml").write_text(text, "utf-8")
    assert thermodraft("calc", "d.yaml")[2].startswith("d.yaml:6: liquid.fluid: ")


def test_a_failed_check_exits_3_and_stamps_every_sheet(thermodraft, examples, tmp_path):
    settings = ("--set=geometry.wall=1.5 mm", "--set=design_pressure=10 bar", "--r12", "--jobs=1")
    status, output, _ = thermodraft("build", examples / "header.yaml", *settings)
    assert (status, "FAIL" in output) == (3, True)
    assert {b"NOT FOR MANUFACTURE" in sheet.read_bytes() for sheet in tmp_path.glob("out/H168/drawings/*")} == {True}
    assert {b"AC1009" in cut.read_bytes() for cut in tmp_path.glob("out/H168/cut/*")} == {True}


def test_a_missing_system_library_is_explained():
    explanation = explanation_of(ImportError("libGL.so.1: cannot open shared object file"))
    assert "apt-get install libgl1" in explanation
    assert "Traceback" not in explanation


def test_the_date_comes_from_the_design_or_the_environment(examples, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    assert date_of_issue(load(examples / "header.yaml")) == "1970-01-02"
    assert date_of_issue(load(examples / "header.yaml", {"project.date": "2026-03-14"})) == "2026-03-14"


def test_the_parts_lists_name_real_files_and_add_up(header_package):
    rows, folder = rows_of(header_package), header_package.folder
    mass = json.loads((folder / "results.json").read_bytes())["summary"]["mass_kg"]
    named = [row[column] for row in rows for column in ("drawing", "cut") if row[column]]
    named += [f"model/parts/{row['number']}.step" for row in rows if row["kind"] == "made"]
    assert set(named) <= set(header_package.files)
    parts = [float(row["mass_kg"]) * int(row["quantity"]) for row in rows if row["kind"] != "assembly"]
    book = openpyxl.load_workbook(folder / "parts.xlsx")
    assert book.sheetnames == ["Indented", "Flat", "Cut list", "Totals"]
    flat, totals = ([cell.value or 0 for cell in column[1:]] for column in (book["Flat"]["I"], book["Totals"]["G"]))
    assert [sum(parts), sum(flat), sum(totals)] == pytest.approx([mass] * 3, rel=1e-3)
    assert ("Tube ⌀168.3 × 4.5", 4.5, 1450) in [row[1:4] for row in book["Cut list"].values]


def test_a_title_that_looks_like_a_formula_stays_text(header_package):
    title = header_package.calculation.design.project.title
    cell = openpyxl.load_workbook(header_package.folder / "parts.xlsx")["Flat"]["B2"]
    assert (cell.value, cell.data_type) == (title, "s")
    assert rows_of(header_package)[0]["name"] == f"'{title}"


def test_design_yaml_rebuilds_the_same_bytes_on_two_cores(header_package, tmp_path):
    again = build(load(header_package.folder / "design.yaml"), tmp_path / "again", jobs=2)
    first, second = (
        {
            name: sha
            for name, sha in Manifest.read(package.folder).files.items()
            if name.endswith((".dxf", ".step", ".csv"))
        }
        for package in (header_package, again)
    )
    assert first == second
    assert len(first) > 8


def test_diff_lists_only_the_parts_that_changed(thermodraft, header_package):
    design = header_package.folder / "design.yaml"
    assert thermodraft("diff", header_package.folder, design)[1] == "No differences.\n"
    output = thermodraft("diff", header_package.folder, design, "--set", "geometry.hole_pitch=90 mm")[1]
    assert "92 mm → 90 mm" in output
    pipe = next(row for row in rows_of(header_package) if "168.3" in row["stock"] and "1450" in row["stock"])
    listed = [line.split()[0] for line in output.splitlines() if line.startswith("  H168")]
    assert listed == ["H168", pipe["number"]]


def test_too_many_fins_are_refused_before_the_kernel_loads(examples, tmp_path):
    huge = {"units": 12, "sections_high": 5, "sections_deep": 6, "finned_length": "5600 mm", "fin_pitch": "7 mm"}
    overrides = [f"--set=geometry.{key}={value}" for key, value in huge.items()]
    arguments = ["build", examples / "oil-cooler.yaml", "-o", tmp_path / "package", "--jobs=1", *overrides]
    refusal = subprocess.run([sys.executable, "-m", "generator", *arguments], capture_output=True, text=True)
    assert refusal.returncode == 2 and f"{12 * 5 * 6 * 800} parts" in refusal.stderr
    assert "OCP" not in modules_loaded_by(*arguments)
