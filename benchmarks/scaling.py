"""What ten times the tubes or fins costs: `python -m benchmarks.scaling [--plain]`."""

import argparse
import csv
import json
import sys
import tempfile
from pathlib import Path

from benchmarks.measuring import EXAMPLES, THERMODRAFT, Usage, print_header, print_row, usage_of

_TUBE_SHEETS = ((895, 672), (2330, 2100))  # diameter and tube limit in mm
_COOLERS = ((2, 3, 1000), (5, 6, 2000))  # sections high and deep, and finned length in mm


def _print(name: str, usage: Usage) -> None:
    print_row(name, f"{usage.wall:.1f}", f"{usage.cpu:.1f}", f"{usage.memory:.0f}")


def _build(example: str, folder: str, **geometry: object) -> Usage:
    settings = [f"--set=geometry.{key.replace('__', '.')}={value}" for key, value in geometry.items()]
    return usage_of((*THERMODRAFT, "build", EXAMPLES / f"{example}.yaml", "-o", folder, *settings))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plain", action="store_true", help="also time plain CadQuery on the smaller tubesheet")
    plain = parser.parse_args().plain
    print_header("Job", "Seconds", "CPU seconds", "Peak MB")
    with tempfile.TemporaryDirectory() as scratch:
        folder = f"{scratch}/package"
        for diameter, limit in _TUBE_SHEETS:
            sizes = {"diameter": f"{diameter} mm", "tube_limit": f"{limit} mm", "bolts__circle": f"{diameter - 55} mm"}
            usage = _build("tube-sheet", folder, **sizes)
            tubes = json.loads(Path(folder, "results.json").read_bytes())["summary"]["tube_count"]
            _print(f"Tubesheet, {tubes} tubes: whole package", usage)
        if plain:
            script = Path(__file__).with_name("plain_cadquery.py")
            usage = usage_of((sys.executable, script, *map(str, _TUBE_SHEETS[0]), scratch))
            _print("The smaller one in plain CadQuery: STEP and two views", usage)
        for high, deep, length in _COOLERS:
            usage = _build(
                "oil-cooler-rating", folder, sections_high=high, sections_deep=deep, finned_length=f"{length} mm"
            )
            with Path(folder, "parts.csv").open(encoding="utf-8") as parts:
                fins = max(int(row["quantity"]) for row in csv.DictReader(parts))
            _print(f"Cooler, {fins} fins: whole package", usage)


if __name__ == "__main__":
    main()
