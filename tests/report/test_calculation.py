"""What the calculation sheet says, read from the PDF."""

import io
import math
import re
from dataclasses import replace

import pytest
from pypdf import PdfReader

from generators.calc.conditions import Conditions, Finding
from generators.calc.records import Check, Note, Section
from generators.design import Imprint
from generators.report.calculation import calculation_pdf
from generators.report.charts import ticks
from generators.report.wording import check_texts, column_texts, quantity_text, title_of, utilisation_text
from tests.report.samples import design


def pages(design, name="rig"):
    pdf = calculation_pdf(design, Imprint(name, "test", design.calculation.ok))
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def test_failing_design_is_not_released_on_any_page_and_gives_the_cure_first():
    texts = pages(design(allowed=80))
    assert len(texts) > 1
    assert all("NOT RELEASED" in text for text in texts)
    assert "Raise shaft.diameter." in texts[0]


def test_passing_design_shows_results_sources_and_what_is_unverified():
    text = " ".join(pages(design()))
    assert "NOT RELEASED" not in text
    for expected in ("All checks passed (2)", "82.8221 mm", "15°", "500 N·m", "ISO 21771", "120 MPa †", "Signature"):
        assert expected in text
    assert "Shaft: allowed stress 120 MPa Handbook" in text.rpartition("Table values to confirm")[2]


@pytest.mark.parametrize("words", ['#read("x") $a$ *b* \\ "c', "<b>&amp; ]] // @d", "回转工作台"])
def test_users_text_stays_text(words):
    text = "".join(pages(design(text=words), name=words)).replace(" ", "")
    # In the header, the title, the inputs, a diagram, a note, a table, a plot and a bar chart.
    assert text.count(words.replace(" ", "")) >= 8


def test_same_design_gives_the_same_pdf():
    assert len({calculation_pdf(design(), Imprint("rig", "test")) for _ in range(2)}) == 1


@pytest.mark.parametrize(
    ("value", "unit", "text"),
    [
        (math.pi / 9, "rad", "20°"),
        (1_250_000.0, "N*mm", "1250 N·m"),
        (123.4567, "mm", "123.457 mm"),
        (-0.0123456, "mm", "−0.01235 mm"),
        (30_000, "h", "30 000 h"),
        (2.5e9, "mm**4", "2.5·10⁹ mm⁴"),
        (189.8, "MPa**0.5", "189.8 √MPa"),
        (((24, 48), (30, 42)), "", "(24, 48), (30, 42)"),
        (True, "", "yes"),
    ],
)
def test_quantities_read_as_engineers_write_them(value, unit, text):
    assert " ".join(quantity_text(value, unit, "en").split()) == text


def test_narrow_failure_never_looks_like_a_pass():
    check = Check("a.b", 100.0004, "<=", 100.0, "")
    assert check_texts(check, "en") == ("100.0004", "≤", "100")
    assert utilisation_text(check).startswith("101")


def test_decimal_points_of_a_column_line_up():
    assert column_texts([30.0, 138.5, 400.75, "n.a."], "en") == ["30.00", "138.50", "400.75", "n.a."]


def test_id_is_the_title_of_its_row():
    assert title_of("shaft_2.least_safety", "en") == "Shaft 2: least safety"


@pytest.mark.parametrize(("low", "high"), [(0, 1), (-120, 0), (-0.003, 0.017), (5, 5), (0, 9e6)])
def test_axis_encloses_its_data_with_a_few_ticks(low, high):
    found = ticks(low, high, 4)
    assert found[0] <= low <= high <= found[-1]
    assert 2 <= len(found) <= 8


def test_first_page_gives_the_conditions_and_warnings_but_not_the_idle_keys():
    rig = design()
    conditions = Conditions(as_it_is=(Finding("Belt", "Slips."),), remedies=(Finding("Belt", "Fit a sixth."),))
    changes = {"conditions": conditions, "warnings": ("It is loud.",), "input_warnings": ("gear.hub is idle.",)}
    texts = pages(replace(rig, calculation=replace(rig.calculation, **changes)))
    lines = (
        "only after the remedies",
        "Belt: Slips.",
        "Belt: Fit a sixth.",
        "What is left",
        "It is loud.",
        "Duty: torque",
    )
    places = [texts[0].index(line) for line in lines]
    assert places == sorted(places)
    assert "gear.hub" not in "".join(texts)


def test_summaries_link_to_the_page_of_the_working():
    rig = design()
    gear, shaft = rig.calculation.sections
    filler = Section("Filler", tuple(Note("Nothing.") for _ in range(150)))
    rig = replace(rig, calculation=replace(rig.calculation, sections=(gear, filler, shaft)))
    reader = PdfReader(io.BytesIO(calculation_pdf(rig, Imprint("rig", "test"))))
    texts = pages(rig)
    working = next(index for index, text in enumerate(texts) if "Torsion of a round bar" in text)
    assert working > 2
    assert re.search(rf"Shaft: torsion .*? passed {working + 1}\b", texts[0])
    links = (each.get_object() for each in reader.pages[0]["/Annots"])
    targets = [
        reader.get_page_number(link["/Dest"][0].get_object()) for link in links if not isinstance(link["/Dest"], str)
    ]
    assert targets.count(working) >= 4  # the title and page of a check, and the name and number of a result
    assert reader.get_destination_page_number(reader.named_destinations["section-5"]) == working
