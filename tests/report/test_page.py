"""index.html in a real browser, from disk and with no network."""

import io
import math
from dataclasses import replace

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect, sync_playwright
from pypdf import PdfReader

from generators.api import size
from generators.calc.conditions import Conditions, Finding
from generators.calc.figures import Diagram, Label, Ring
from generators.calc.records import Check, Section
from generators.design import Imprint
from generators.drafting.lettering import CAPITAL_HEIGHT, width_of
from generators.package import write_package
from generators.parts.assembly import Member, Mesh, MeshKind, Setting
from generators.parts.chains import Chain, ChainLink
from generators.parts.fitting import AssemblyStep
from generators.parts.space import ORIGIN, Z
from tests.programs import program
from tests.report.firefox import firefox, wait_for
from tests.report.samples import design

NAME = "</script><b>$name & 转台"
MARKUP = "<img src=x onerror=alert(1)>"
DESK, PHONE = {"width": 1200, "height": 700}, {"width": 390, "height": 760}
LIT = "ff9d1e"
MORE_CHECKS = 60


def exhibited():
    """The sample design, with everything else that a page can show."""
    rig = design(allowed=80, text=MARKUP)
    pins = tuple(f"pin-5x20:{number}" for number in range(1, 7))
    order = (
        AssemblyStep(("bush:1",), into="spindle"),
        AssemblyStep(("shaft:1",), into="spindle", path=(Z * 100,), note="Oil the bore."),
        AssemblyStep(("housing:1",)),
        AssemblyStep(units=("spindle",), path=(Z * 200,)),
        AssemblyStep(pins, path=(Z * 60,)),
    )
    links = ChainLink("bush:1", 100, 130, (29.9, 30)), ChainLink("housing:1", 130, 100, (30, 30.1))
    assembly = replace(
        rig.assembly,
        order=order,
        chains=(Chain("shaft.life", Z, (-0.2, 0.0), links),),
        meshes=(Mesh(MeshKind.SPUR, 1, 0.1, 5, Member("shaft:1", 9, ORIGIN, Z), Member("bush:1", 9, ORIGIN, Z)),),
        settings=(Setting("Slow", {"bush:1": Z * 25}, rates={"shaft:1": 2.0}, engaged=("bush:1",)),),
    )
    more = tuple(Check(f"bolt_{number}.stress", 1, "<=", 9, "MPa") for number in range(MORE_CHECKS))
    calculation = replace(
        rig.calculation,
        sections=(*rig.calculation.sections, Section("Bolts", more)),
        warnings=("The belt is long.",),
        input_warnings=("gear.hub has no effect.",),
        conditions=Conditions(as_it_is=(Finding("Belt", "Slips."),), remedies=(Finding("Belt", "Fit a sixth."),)),
    )
    chart = Diagram("Speed chart", (Ring((0, 0), 20), Label("1440", (0, 30))))
    return replace(rig, assembly=assembly, calculation=calculation, diagrams={"chart": chart})


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("package")
    write_package(exhibited(), Imprint(NAME, "test", released=False), folder, {"solids", "drawings"})
    return folder


@pytest.fixture(scope="module")
def opened(folder):
    chromium = program("chromium", "chromium-browser", "google-chrome", "chrome")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--enable-unsafe-swiftshader"])
        page = browser.new_context(offline=True, viewport=DESK, reduced_motion="reduce").new_page()
        expect.set_options(timeout=30_000)
        trouble = []
        page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
        page.on("pageerror", lambda error: trouble.append(str(error)))
        page.on("request", lambda asked: asked.url.startswith(("file:", "blob:", "data:")) or trouble.append(asked.url))
        yield page, trouble
        browser.close()


def load(page, folder, address=""):
    page.goto((folder / "index.html").as_uri() + address)
    page.wait_for_selector("body[data-ready]")


@pytest.fixture
def page(opened, folder):
    """The page as it opens. It is loaded again only after a test that has left it, since that takes a second."""
    page, trouble = opened
    if not page.url.startswith((folder / "index.html").as_uri()):
        load(page, folder)
    page.set_viewport_size(DESK)
    page.evaluate("""() => {
        document.querySelector("form").reset();
        document.activeElement.blur();
        byId("show-all").click();
        showList("review");
        pick(null);
        showPicture("model");
        viewer.turns = 0;
        viewer.fit();
    }""")
    yield page
    assert trouble == []


def pixels_of(page, colour):
    picture = Image.open(io.BytesIO(page.locator("#model").screenshot())).convert("RGB")
    return (abs(np.asarray(picture, int) - tuple(bytes.fromhex(colour))).max(axis=2) < 3).sum()


def pieces(page, where="true", what="piece.name"):
    return page.evaluate(f"viewer.shown.filter((piece) => {where}).map((piece) => {what})")


def lit(page):
    return pieces(page, f"piece.skin.material.color.getHexString() === '{LIT}'")


def test_verdict_and_worst_check_come_first_and_the_name_stays_text(page):
    assert page.inner_text("#verdict") == "Not released: 1 of 62 checks failed; warnings: 1"
    assert "Raise shaft.diameter." in page.inner_text("#checks tr")
    assert page.inner_text("h1 span") == NAME


def test_conditions_and_warnings_stand_first_and_then_the_rating_and_the_chart(page):
    assert page.locator("#conditions h2").all_inner_texts() == [
        "The drive as it is",
        "Remedies",
        "What is left",
        "Warnings",
    ]
    assert page.locator("#conditions li").all_inner_texts()[1::2] == ["Belt: Fit a sixth.", "The belt is long."]
    assert "gear.hub has no effect." in page.inner_text("#conditions")
    assert page.inner_text("#results tr").split() == ["Duty:", "torque", "500", "N·m"]
    assert page.locator("#chart").bounding_box()["y"] < page.locator("#checks").bounding_box()["y"]
    page.click("#chart button")
    assert page.is_visible("#drawing") and page.inner_text("#picked-title") == "Speed chart"


def test_chinese_text_brings_its_own_font(page):
    assert page.evaluate("""async () => (await document.fonts.load('1em "Noto Sans SC"', "转台")).length""") == 1


def test_check_leads_to_its_formula_and_each_number_to_its_source_and_back(page):
    page.click("text=Shaft: torsion")
    expect(page.locator("#working h2")).to_have_text("Shaft: torsion")
    step = page.locator("#working .entry").nth(1)
    assert "Torsion of a round bar" in step.inner_text() and "94.314" in step.inner_text()
    assert step.locator(".wide mfrac").text_content() == "16·Tπ·d3"
    step.get_by_role("link", name="Shaft: torque").click()
    expect(page.locator("#working h2")).to_have_text("Shaft: torque")
    assert "solved: equilibrium" in page.inner_text("#working")
    page.go_back()
    expect(page.locator("#working h2")).to_have_text("Shaft: torsion")
    assert "table: Handbook († not verified)" in page.inner_text("#working")
    page.go_back()
    expect(page.locator("#model")).to_be_visible()
    assert page.is_checked("[value=model]")


def test_section_shows_its_tables_and_figures_and_users_text_stays_text(page):
    page.check("[value=working]")
    page.get_by_role("link", name="4 Shaft").click()
    expect(page.locator("#working svg")).to_have_count(2)
    assert page.text_content("#working").count(MARKUP) == 4
    assert page.locator("#working img").count() == 0
    page.fill("#find-value", "helix")
    assert page.locator("#working .entry a").all_inner_texts() == ["Gear: helix angle"]


def test_step_and_dxf_links_save_their_files_from_disk(page, folder):
    page.click("tr[data-id=shaft]")
    for path in "parts/shaft.step", "drawings/shaft.dxf":
        with page.expect_download() as saving:
            page.click(f"#picked-files >> text={path}")
        assert saving.value.suggested_filename == path.partition("/")[2]
        assert saving.value.path().read_bytes() == (folder / path).read_bytes()
    assert page.url == (folder / "index.html").as_uri()


def test_step_link_saves_its_file_in_firefox(folder, tmp_path):
    with firefox(tmp_path / "profile", tmp_path) as browser:
        browser.call("Navigate", url=(folder / "index.html").as_uri())
        wait_for(lambda: browser.evaluate("document.body.dataset.ready"))
        browser.click("header a[href='assembly.step']")
        saved, written = tmp_path / "assembly.step", (folder / "assembly.step").read_bytes()
        wait_for(lambda: saved.is_file() and saved.read_bytes() == written)
        assert browser.evaluate("location.href").endswith("index.html")


def test_view_switch_agrees_with_the_view_after_back(page, folder):
    page.check("[value=drawing]")
    page.goto((folder / "results.json").as_uri())
    page.go_back()
    page.wait_for_selector("body[data-ready]")
    assert page.is_visible("#" + page.get_attribute("[name=view]:checked", "value"))


def test_phone_keeps_the_highlight_and_its_caption_in_sight(page):
    page.set_viewport_size(PHONE)
    page.click("#model canvas")
    expect(page.locator("#picked-title")).to_have_text("Housing")
    page.click("#tabs [data-list=parts]")
    page.click("tr[data-id=pin-5x20]")
    assert len(lit(page)) == 6
    for selector in "#model", "#picked-title", "tr.picked":
        expect(page.locator(selector)).to_be_in_viewport(ratio=1)
    sizes = page.evaluate("[scrollY, document.documentElement.scrollWidth, document.documentElement.scrollHeight]")
    assert sizes == [0, PHONE["width"], PHONE["height"]]
    assert page.locator("#model").bounding_box()["height"] > 200


def test_drawing_zooms_in_steps_pans_and_starts_whole_for_the_next_part(page):
    page.click("tr[data-id=shaft]")
    page.check("[value=drawing]")
    page.wait_for_function("drawing.image.complete && drawing.image.naturalWidth > 500")
    box = page.locator("#drawing img").bounding_box
    whole = box()
    page.press("#drawing", "+")
    page.press("#drawing", "+")
    zoomed = box()
    assert zoomed["width"] == pytest.approx(1.4**2 * whole["width"], rel=0.01)
    page.press("#drawing", "ArrowRight")
    assert box()["x"] == pytest.approx(zoomed["x"] - 60, abs=1)
    page.mouse.move(600, 300)
    page.mouse.down()
    page.mouse.move(690, 300)
    page.mouse.up()
    before = box()
    assert before["x"] == pytest.approx(zoomed["x"] + 30, abs=1)
    page.mouse.wheel(0, -100)
    page.wait_for_function("drawing.zoom > 2")
    assert (690 - box()["x"]) / box()["width"] == pytest.approx((690 - before["x"]) / before["width"], abs=0.002)
    page.click("tr[data-id=bush]")
    assert page.evaluate("drawing.zoom") == 1 and page.is_visible("#drawing")


def test_arrows_and_search_lead_through_the_parts(page):
    page.focus("#parts [type=search]")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("ArrowDown")
    assert page.locator("#parts tr").nth(1).get_attribute("class") == "picked"
    page.keyboard.press("Home")
    assert page.evaluate("document.activeElement.rowIndex") == 0
    page.fill("#parts [type=search]", "iso 8734")
    page.keyboard.press("Enter")
    assert page.locator("#parts tr:visible").count() == 1 and page.inner_text("#picked-title") == "Pin"
    page.fill("#parts [type=search]", "")


def test_keys_turn_the_model(page):
    bearing = "viewer.controls.getAzimuthalAngle()"
    before = page.evaluate(bearing)
    page.press("#model", "ArrowLeft")
    assert page.evaluate(bearing) == pytest.approx(before + 0.15)


def test_section_caps_the_picked_part_only_while_the_plane_cuts_it(page):
    page.click("tr[data-id=shaft]")
    page.select_option("#axis", "1")
    assert pixels_of(page, LIT) > 2000
    page.fill("#cut", "0.9")
    assert pixels_of(page, LIT) < 20


def test_neighbours_and_gears_in_mesh_differ_in_a_section(page):
    assert len(set(pieces(page, "!piece.name.startsWith('pin')", "piece.tint"))) == 3
    tints = page.evaluate("""() => {
        const box = new THREE.Box3(vector([0, 0, 0]), vector([9, 9, 9]));
        const crowd = Array.from({ length: 9 }, (_, i) => ({ name: String(i), homeBox: box }));
        tint(crowd, [["0", "8"]]);
        return crowd.map((piece) => piece.tint);
    }""")
    assert tints[0] != tints[8]


def test_click_goes_through_faded_and_hidden_parts(page):
    def click_on_shaft():
        """At a point that the housing covers."""
        across, down = page.evaluate("vector([0, 0, 85]).project(viewer.camera).toArray()")[:2]
        box = page.locator("#model").bounding_box()
        page.mouse.click(box["x"] + box["width"] * (1 + across) / 2, box["y"] + box["height"] * (1 - down) / 2)
        return page.get_attribute("tr.picked", "data-id")

    page.locator("#model").screenshot()
    assert click_on_shaft() == "housing"
    page.click("tr[data-id=shaft]")
    assert click_on_shaft() == "shaft"
    page.keyboard.press("Escape")
    page.uncheck("tr[data-id=housing] input")
    assert click_on_shaft() in ("shaft", "bush")
    page.keyboard.press("h")
    assert len(pieces(page)) == 7
    page.click("#show-all")
    assert len(pieces(page)) == 9


def test_drive_turns_at_its_rate_and_a_setting_shifts_and_lights_its_gears(page):
    def x_axes():
        page.evaluate("viewer.turns = 1 / 8; viewer.place()")
        return dict(pieces(page, what="[piece.part, piece.body.matrix.elements.slice(0, 2)]"))

    assert x_axes()["shaft"] == pytest.approx([math.sqrt(0.5)] * 2)
    assert x_axes()["housing"] == pytest.approx([1, 0])
    page.select_option("#setting", label="Slow")
    assert x_axes()["shaft"] == pytest.approx([0, 1], abs=1e-9)
    assert lit(page) == ["bush:1"]
    assert pieces(page, "piece.part === 'bush'", "piece.body.matrix.elements[14]") == [125]


def test_order_shows_what_stands_at_each_step_and_plays_to_its_end(page):
    page.click("#tabs [data-list=order]")
    page.click("#next")
    page.click("#next")
    assert (pieces(page), lit(page)) == (["bush:1", "shaft:1"], ["shaft:1"])
    assert page.inner_text("#picked-facts") == "Oil the bore."
    page.click("tr[data-step='3']")
    assert (len(pieces(page)), lit(page)) == (3, ["bush:1", "shaft:1"])
    assert page.evaluate("viewer.place(0.5), viewer.shown.map((piece) => piece.body.matrix.elements[14])") == [
        0,
        150,
        125,
    ]
    page.click("#play")
    expect(page.locator("#picked-title")).to_contain_text("6 × Pin")
    expect(page.locator("#play")).to_have_text("Play")


def test_chain_lights_its_parts_and_leads_to_its_check(page):
    page.click("#tabs [data-list=chains]")
    page.click("tr[data-chain='0']")
    assert lit(page) == ["housing:1", "bush:1"]
    assert "Housing 30 to 30.1" in page.inner_text("#picked-facts")
    page.click("#picked-files a")
    expect(page.locator("#working h2")).to_have_text("Shaft: life")


def test_print_has_every_check_part_and_step(page):
    printed = PdfReader(io.BytesIO(page.pdf())).pages
    text = " ".join(" ".join(each.extract_text() for each in printed).split())
    assert all(f"Bolt {number}: stress" in text for number in range(MORE_CHECKS))
    assert "ISO 8734" in text and "Oil the bore." in text


def test_drawings_text_has_the_width_that_the_sheet_allowed(page, tmp_path):
    write_package(replace(design(), assembly=None), Imprint("rig", "test"), tmp_path, {"drawings"})
    load(page, tmp_path)
    words = "Ø40 k6 ±0.05 Remove incomplete threads"
    measured = page.evaluate(
        """async (words) => {
            const pen = new OffscreenCanvas(1, 1).getContext("2d");
            if (!(await document.fonts.load('100px "Noto Sans SC"')).length) return 0;
            Object.assign(pen, { font: '100px "Noto Sans SC"', fontKerning: "none" });
            return pen.measureText(words).width;
        }""",
        words,
    )
    assert measured == pytest.approx(width_of(words, 100 * CAPITAL_HEIGHT), rel=0.005)


def test_result_without_solids_opens_on_its_own_table(page, tmp_path):
    run = size("change-gears", {"train": {"ratio": 0.5, "gears": [20, 25, 30, 40, 50, 60, 80, 100]}})
    write_package(run.design, run.imprint, tmp_path, {"drawings"})
    load(page, tmp_path)
    assert page.is_hidden("#model") and page.locator("#working table tr").count() > 3


def test_loose_parts_open_at_the_top_on_a_phone(page, tmp_path):
    rig = exhibited()
    write_package(replace(rig, assembly=None, loose_parts=rig.parts[1:2]), Imprint("rig", "test"), tmp_path, {"solids"})
    page.set_viewport_size(PHONE)
    load(page, tmp_path)
    assert page.evaluate("scrollY + byId('review').scrollTop") == 0
    for selector in "#verdict", "#conditions h2 >> nth=0", "#model":
        expect(page.locator(selector)).to_be_in_viewport(ratio=1)
