import json
import random
import re
from pathlib import Path

import jsonschema
import pytest
import yaml

from generator import DesignError, calculate, load
from generator.design_files.key_reference import reference_pages
from generator.design_files.keys import all_keys
from generator.design_files.reading.loader import loads
from generator.design_files.schema import design_schema
from generator.design_files.writer import design_yaml
from generator.families.registry import family_names, find_family
from generator.report.inputs import inputs_of

ROOT = Path(__file__).parents[3]
FROZEN = sorted(Path(__file__).with_name("format_1").glob("*.yaml"))
US_UNITS = {
    "mm": ("in", 1 / 25.4, 0),
    "°C": ("°F", 1.8, 32),
    "kW": ("Btu/h", 3.6e6 / 1055.05585262, 0),
    "bar": ("psig", 1e5 / 6894.757293168361, 0),
    "bara": ("psia", 1e5 / 6894.757293168361, 0),
    "kg/s": ("lb/h", 3600 / 0.45359237, 0),
}
HEADER = """\
family: header
project: {title: Inlet, number: 007, revision: 1.10}
design_pressure: 2.5 bar
design_temperature: 85 °C
geometry:
  hole_diameter: 25 mm
  holes_per_row: 15
  hole_pitch: 92.5 mm
"""


def saved(tmp_path, content):
    (tmp_path / "design.yaml").write_bytes(content)
    return load(tmp_path / "design.yaml")


def mistakes(text, overrides=()):
    with pytest.raises(DesignError) as refused:
        loads(text, overrides)
    return str(refused.value).splitlines()


def test_scalars_stay_as_typed_and_quantities_become_si():
    design = loads(HEADER)
    assert (design.project.number, design.project.revision) == ("007", "1.10")
    assert (design.design_pressure, design.design_temperature, design.geometry.wall) == (2.5e5, 358.15, None)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "utf-32", "cp1252", "cp1250"])
def test_encodings_and_line_ends(tmp_path, encoding):
    assert saved(tmp_path, HEADER.replace("\n", "\r\n").encode(encoding)) == loads(HEADER)


@pytest.mark.parametrize(
    ("title", "page"),
    [
        ("Končar Đurđević", "cp1250"),
        ("Zračni grijač", "cp1250"),
        ("Ölkühler 50 m³/h", "cp1252"),
        ("Chaudière à bois", "cp1252"),
        ("Котао", "cp1251"),
    ],
)
def test_a_code_page_is_told_by_its_alphabet(tmp_path, title, page):
    assert saved(tmp_path, HEADER.replace("Inlet", title).encode(page)).project.title == title


def test_an_unclear_code_page_is_not_guessed(tmp_path):
    with pytest.raises(DesignError, match=r"(?s):2: .*Crème.*Crčme.*UTF-8"):
        saved(tmp_path, HEADER.replace("Inlet", "Crème").encode("cp1252"))


def test_letter_case_decimal_commas_and_anchors():
    typed = """
        Family: HEADER
        PROJECT: {Title: Inlet, Number: "007", revision: 1.10, language: EN}
        Design Pressure: 2,5bar
        design-temperature: 85C
        geometry: {<<: &holes {hole_diameter: 25 mm}, holes_per_row: 15, hole_pitch: 92,5 mm, wall: }
    """
    assert design_yaml(loads(typed)) == design_yaml(loads(HEADER))


def test_all_mistakes_come_at_once_with_line_key_and_remedy():
    typed = HEADER.replace("2.5 bar", "2.5").replace("hole_pitch", "hole_pich").replace("15", "900")
    assert mistakes(typed + "  Hole_Diameter: 30 mm\nmaterial: [a]\n", ["project.language=hrv"]) == [
        "--set: project.language: 'hrv' is not a choice here. Did you mean hr?",
        "design:3: design_pressure: '2.5' has no unit. Add one, as in 2.5 bar.",
        "design:7: geometry.holes_per_row: 900 is out of range. Give 1 to 200.",
        "design:8: geometry.hole_pich: Unknown key. Did you mean hole_pitch?",
        "design:9: geometry.Hole_Diameter: Given twice, first on line 6. Keep one of them.",
        "design:10: material: Found a list in [ ]. Give a single value.",
    ]


@pytest.mark.parametrize(
    ("typed", "named"),
    [
        (HEADER.replace("  holes", "\tholes"), ":7: The line is indented with a tab"),
        (f"```yaml\n{HEADER}```", ":1: This line is a Markdown fence"),
        (HEADER.replace("header", "heder"), "Did you mean header"),
        (HEADER.replace("family: header", ""), "family: Missing"),
        (HEADER.replace("Inlet", "Inlet, left"), "holds a comma in quotes"),
        (HEADER.replace("007", "../x"), "cannot name a file"),
        (HEADER.replace("007", "NUL"), "cannot name a file"),
        (HEADER.replace("Inlet", "x" * 201), "Keep it to 200"),
        (HEADER.replace("  holes_per_row: 15\n", ""), ":5: geometry.holes_per_row: Missing"),
        (HEADER + "format: 2", "format"),
        (HEADER + "---\n" + HEADER, "second document"),
        ("", "not a design file"),
        ("a: " + "[" * 20 + "]" * 20, "nested more than 16"),
        ("a: " + "[" * 100_000, "nest"),
        ("family: transformer-cooling\nwindings: [" + "{}, " * 9000 + "]", "Stopped after 100 mistakes"),
        ("a: &a [*a]", "refers to no anchor"),
        ("a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9)), "20000 values"),
    ],
    ids=lambda value: value[-20:],
)
def test_refusals_name_their_cause(typed, named):
    assert named in "\n".join(mistakes(typed))


def test_an_oversized_file_is_refused(tmp_path):
    with pytest.raises(DesignError, match="256 KiB"):
        saved(tmp_path, b"#" * 300_000)


def test_overrides_reach_into_lists_and_remove_values():
    overrides = ["windings.2.loss=1 kW", "project.title=No. #1: a, b", "radiators.plates=", "limits={top_oil: 55 K}"]
    design = load(Path(__file__).with_name("format_1") / "transformer-cooling.yaml", overrides)
    assert [winding.loss for winding in design.windings] == [110e3, 1e3, 12e3]
    assert (design.project.title, design.limits.top_oil) == ("No. #1: a, b", 55)
    assert "plates" not in design.radiators.model_fields_set


def test_a_damaged_file_never_gives_a_traceback():
    draw, refused = random.Random(1), 0
    texts = [path.read_text("utf-8") for path in FROZEN]
    for _ in range(600):
        letters = list(draw.choice(texts))
        for _ in range(3):
            letters[draw.randrange(len(letters))] = draw.choice([*"{}[]:,-&*!?|>%@'\"\t\n\0 e9²", "", "~", ": {}\n"])
        try:
            loads("".join(letters))
        except DesignError as error:
            refused += bool(error.cause and error.remedy)
    assert refused > 400


@pytest.mark.parametrize("path", FROZEN, ids=lambda path: path.stem)
def test_format_1_is_accepted_for_ever(path):
    """These copies are never edited. Written back with all that was chosen, each gives the same machine."""
    first = calculate(load(path))
    again = calculate(loads(design_yaml(first.design)))
    assert again.summary == {
        key: value if isinstance(value, str) else pytest.approx(value) for key, value in first.summary.items()
    }
    assert design_yaml(again.design) == design_yaml(first.design)


@pytest.mark.parametrize("path", FROZEN, ids=lambda path: path.stem)
def test_us_units_give_the_same_machine(path):
    def in_us_units(match):
        unit, factor, offset = US_UNITS[match[2]]
        return f"{float(match[1]) * factor + offset:.15g} {unit}"

    text = path.read_text("utf-8")
    converted = re.sub(rf"(?<=: )([\d.]+) ({'|'.join(US_UNITS)})(?![\w/])", in_us_units, text)
    assert converted != text
    assert design_yaml(loads(converted)) == design_yaml(loads(text))


def test_inputs_tell_given_default_and_chosen_apart():
    design = loads(HEADER)
    origins = {entry.key: entry.origin for entry in inputs_of(design, calculate(design).design)}
    assert [origins[key] for key in ("design_pressure", "material", "geometry.wall")] == ["given", "default", "chosen"]


def test_the_schema_takes_every_frozen_design_and_template_and_finds_mistakes():
    schema = json.loads(json.dumps(design_schema()))
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    texts = [path.read_text("utf-8") for path in FROZEN] + [find_family(name).template for name in family_names()]
    assert [error.message for text in texts for error in validator.iter_errors(yaml.safe_load(text))] == []
    for wrong in (HEADER.replace("2.5 bar", "2.5"), HEADER + "colour: red", HEADER.replace("15", "900")):
        assert not validator.is_valid(yaml.safe_load(wrong))


@pytest.mark.parametrize("family", family_names())
def test_every_key_has_a_meaning_and_the_template_passes(family):
    assert [key.path for key in all_keys(find_family(family).model) if not key.meaning] == []
    assert calculate(loads(find_family(family).template)).ok


def test_the_key_reference_is_up_to_date():
    stale = [name for name, page in reference_pages().items() if (ROOT / "docs" / name).read_text("utf-8") != page]
    assert not stale, "Run `make reference`."
