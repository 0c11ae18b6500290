import io

import pytest
from pypdf import PdfReader

from calc.inputs.spec import Design, Project
from calc.record import Calculation, Check, Plot, Record, Series, Table
from generator.report.document import report_data, report_pdf
from generator.report.figures import check_line, figure_of, significant
from generator.report.formula import parse_formula
from generator.report.plot import ticks

MARKUP = '#panic("x") $a$ *b* <c> & @d'


def shown(node):
    match node["kind"]:
        case "row":
            return " ".join(map(shown, node["items"]))
        case "fraction":
            return f"<{shown(node['above'])} over {shown(node['below'])}>"
        case "group":
            return node["open"] + shown(node["body"]) + node["close"]
        case "root":
            return f"√<{shown(node['body'])}>"
        case "scripts":
            marks = {"below": "_", "above": "^"}
            return shown(node["base"]) + "".join(
                f"{marks[side]}<{shown(node[side])}>" for side in marks if side in node
            )
    return node["text"]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("P D_e / (2 f z + P) + c", "<P D_<e> over 2 f z + P> + c"),
        ("0.38 Re^0.6 (A/A_0)^(-0.15)", "0.38 Re^<0.6> (A / A_<0>)^<− 0.15>"),
        ("D sqrt(P / f)", "D √<<P over f>>"),
        ("(a - b) / ln(a / b)", "<a − b over ln (<a over b>)>"),
        ("θ_b,max - x^-2", "θ_<b,max> − x^<− 2>"),
        ("a / b c", "a / b c"),
        ("a / b / c", "a / b / c"),
        ("|a - b| / c", "| a − b | / c"),
        ("q at x / L", "q at x / L"),
        ("Σ Q_i / Q", "Σ Q_<i> / Q"),
        ("(a ^", "(a ^"),
    ],
)
def test_typesetting_keeps_the_meaning(formula, expected):
    assert shown(parse_formula(formula)) == expected


def test_figures():
    assert [significant(value) for value in (138.27, 12345.6, 0.5, 2.5e-6, 0)] == [
        "138.3",
        "12346",
        "0.5",
        "2.5·10⁻⁶",
        "0",
    ]
    figure = figure_of("liquid_dp_kpa", 12.345)
    assert (figure.label, figure.unit) == ("Liquid pressure drop", "kPa")


def test_a_check_that_only_just_fails_does_not_look_passed():
    line = check_line(Check("Duty", 149.996, 150, "kW", "min", ""))
    assert (line.value, line.limit, line.percent) == ("149.996", "≥ 150", "101 %")


def test_ticks_are_round_and_enclose_the_values():
    assert ticks([3, 97]) == [0, 20, 40, 60, 80, 100]
    assert ticks([3, 97], logarithmic=True) == [2, 5, 10, 20, 50, 100]
    assert ticks([0, 0])[0] < 0 < ticks([0, 0])[-1]


def test_the_report_states_a_failure_and_prints_markup_as_text():
    record = Record(warnings=[MARKUP], tables=[Table(MARKUP, ("a", "b"), (("1",),))])
    record.step(MARKUP, "α_i", MARKUP, 150e3, "kW", MARKUP)
    record.at_least("Duty", 138e3, 150e3, "kW", "Given")
    record.plots.append(Plot("Curve", MARKUP, "y", (Series(MARKUP, (0, 1, 2), (1, float("nan"), 3)),), log_x=True))
    design = Design(family="header", project=Project(title=f"Hladnjak č Ж {MARKUP}"))
    pdf = report_pdf(report_data(design, Calculation(design, None, {"duty_kw": 138.0}, record), "2026-03-14"))
    pages = [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]
    assert "Hladnjak č Ж" in pages[0]
    assert "Duty: 138 kW, required ≥ 150 kW" in pages[0]
    assert MARKUP in pages[1]
    assert all("NOT FOR MANUFACTURE" in page.upper() for page in pages)
