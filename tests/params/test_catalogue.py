"""The user's own bearings, motors and materials."""

import re
import tomllib
from dataclasses import dataclass
from pathlib import Path

import pytest

from generators.api import InputError, size
from generators.params.reading import load, read_with_catalogue
from generators.params.schema import POWER, SPEED, Params, Section, key, motor_model
from generators.standards.bearings import BearingKind, bearing, bearings
from generators.standards.catalogue import WithOwnMaterials, own_motor, using
from generators.standards.materials import MaterialChoices, material
from generators.standards.own_bearings import own_bearing

# One table, as Excel saves it: CSV in English, German and Chinese Windows, CSV UTF-8, and Unicode Text.
ENGLISH = (
    "Our stock,,,,,,,\r\n,,,,,,,\r\n"
    "Number,Kind,Bore,Outside,Width,Dynamic rating,Static Rating [kN],Y\r\n"
    '32018 X/Q,Tapered roller,90,140,32,"208,000",270.5,1.4\r\n,,,,,,,\r\n'
    'LM67048,taper-roller,31.75,59.131,15.875,"38,500",41,1.46\r\n'
)
GERMAN = (
    "Lagerbestand Köln;;;;;;;\r\n"
    "KURZZEICHEN;Bauart;d;D;B;C (N);C0 in kN;Y\r\n"
    "32018 X/Q;Kegelrollenlager;90;140;32;208.000;270,5;1,4\r\n;;;;;;;\r\n\r\n"
    "lm67048;Kegelrollenlager;31,75;59,131;15,875;38.500;41;1,46\r\n"
)
CHINESE = (
    "轴承库存表,,,,,,,\r\n"
    "型号,类型,内径（mm）,外径（mm）,宽度（mm）,额定动载荷（kN）,额定静载荷（kN）,Y\r\n"
    "32018 X/Q,圆锥滚子轴承,90,140,32,208,270.5,1.4\r\n"
    "LM67048,圆锥滚子轴承,31.75,59.131,15.875,38.5,41,1.46\r\n"
)
SAVED = {
    "english": ENGLISH.encode("cp1252"),
    "utf-8": ENGLISH.encode("utf-8-sig"),
    "german": GERMAN.encode("cp1252"),
    "german with sep": f"sep=;\r\n{GERMAN}".encode("utf-8-sig"),
    "german unicode text": GERMAN.replace(";", "\t").encode("utf-16"),
    "chinese": CHINESE.encode("gbk"),
    "chinese utf-8": CHINESE.encode("utf-8-sig"),
    "mac": ENGLISH.replace("\r\n", "\r").encode(),
}
HEADER = "number,kind,bore,outside,width,dynamic_rating,static_rating\n"
TABLE = {"table": {"diameter": 320}, "duty": {"torque": 400, "speed": 16, "life": 10_000}}


class Motor(Section):
    model: str | None = motor_model()
    power: float = key("Rated power", POWER, 0.1, 75)
    speed: float = key("Speed", SPEED, 100, 4000)


class Driven(Params):
    motor: Motor | None = None
    steel: str = key("Steel", default="C45", choices=MaterialChoices(lambda each: each.is_steel))


def read(tmp_path, content, table="bearings", rest=""):
    (tmp_path / "own.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    (tmp_path / "p.toml").write_text(f'{rest}\n[catalogue]\n{table} = "own.csv"')
    return read_with_catalogue(Driven, load(tmp_path / "p.toml"), {})


@pytest.mark.parametrize("way", SAVED)
def test_a_table_gives_the_same_bearings_however_excel_saved_it(way, tmp_path):
    catalogue = read(tmp_path, SAVED[way]).catalogue
    rows = catalogue.parts.bearings.values()
    assert [(b.number, b.kind, b.bore, b.outside, b.width, b.dynamic_rating, b.static_rating, b.y) for b in rows] == [
        ("32018X/Q", BearingKind.TAPER_ROLLER, 90, 140, 32, 208_000, 270_500, 1.4),
        ("LM67048", BearingKind.TAPER_ROLLER, 31.75, 59.131, 15.875, 38_500, 41_000, 1.46),
    ]
    assert catalogue.warnings == ()


@pytest.mark.parametrize("number", ["30205", "32018", "32212"])
def test_a_taper_bearings_y_alone_gives_the_other_factors_of_the_makers_table(number):
    printed = bearing(number)
    known = {name: getattr(printed, name) for name in ("bore", "outside", "width", "y")}
    own, _ = own_bearing("X", printed.kind, known | {"dynamic_rating": 1e5, "static_rating": 1e5})
    assert (own.e, own.y0) == pytest.approx((printed.e, printed.y0), abs=0.01)
    assert own.load_centre == pytest.approx(printed.load_centre, abs=1.5)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (f"Title\n{HEADER}\nA1,deep-groove,20,4x7,14,13000,6600", "own.csv, row 4, column D (outside): '4x7'"),
        (f"{HEADER}A1,roller skate,20,47,14,13000,6600", "row 2, column B (kind): 'roller skate' is not one of"),
        (f"{HEADER}A1,deep-groove,47,20,14,13000,6600", "row 2, column D (outside): 20 mm is no more than the bore"),
        (f"{HEADER}A1,deep-groove,20,47,14,,6600", "row 2, column F (dynamic_rating): is missing"),
        (f"{HEADER}A1,deep-groove,100,180,34,136,93000", "136 N is too little for this bearing. If it is in kN"),
        (f"{HEADER}A1,deep-groove,20,47,14,5,13000,6600", "row 2, column H: has no title"),
        (f"{HEADER},deep-groove,20,47,14,13000,6600", "row 2, column A (number): is empty"),
        (f"{HEADER}..\\x,deep-groove,20,47,14,13000,6600", "column A (number): may hold only"),
        ("number,C\n6204,13000\n6204,14000", "row 3, column A (number): 6204 stands already in row 2"),
        ("number,C [rpm]\n6204,13000", "row 1, column B (C [rpm]): a speed where a force is needed"),
        ("number,d,bore\n6204,20,20", "column C (bore): gives bore, as column B does"),
        ("number\tC\n6204\t13,000", "13 or 13000?"),
        ("apples,pears\n1,2", "has no row of column titles"),
        (b"PK\x03\x04\x14\x00\x06\x00", "choose Save As and CSV"),
        ("number\n" + "".join(f"A{n}\n" for n in range(2001)), "has 2001 rows. The most is 2000"),
        ("x" * 1_100_000, "is larger than 1 MB"),
    ],
    ids=lambda each: str(each)[-25:],
)
def test_a_fault_names_its_file_row_and_column(content, words, tmp_path):
    with pytest.raises(InputError) as refused:
        read(tmp_path, content)
    assert str(refused.value).startswith("catalogue.bearings: own.csv") and words in str(refused.value)


def test_a_column_that_is_not_known_is_named_in_a_warning(tmp_path):
    (warning,) = read(tmp_path, "number,C,dinamic\n6204,13000,1").catalogue.warnings
    assert "own.csv" in warning and warning.endswith("dinamic")


def test_a_row_with_our_number_replaces_ours_for_its_run_only(tmp_path):
    ours = bearing("6204")
    with using(read(tmp_path, "number,C\n6204,9999").catalogue.parts):
        (own,) = bearings("62", bore=20)
    assert (own.dynamic_rating, own.static_rating, own.own) == (9999, ours.static_rating, True)
    assert bearings("62", bore=20) == (ours,)


def test_a_motor_fills_the_keys_that_are_left_out(tmp_path):
    motors = "Modell;Leistung [W];Drehzahl;Welle\nY100L-4;2.200;1.430;28"
    reading = read(tmp_path, motors, "motors", '[motor]\nmodel = "y100l-4"\nspeed = 1400')
    assert dict(reading.params.motor) == {"model": "Y100L-4", "power": 2.2, "speed": 1400}
    assert reading.from_motor == ("motor.power",)
    with using(reading.catalogue.parts):
        assert own_motor("Y100L-4").shaft == 28
    with pytest.raises(InputError, match=r"^motor\.model: 'X' is none of your motors[^\n]*$"):
        read_with_catalogue(Driven, load({"motor": {"model": "X"}}), {})


def test_a_material_is_like_ours_in_all_that_it_does_not_give(tmp_path):
    @dataclass(frozen=True)
    class Flank:
        stock: str
        contact_limit: float
        root_limit: float

    rows = "name,like,Rm,Re,contact_limit\nEN24T,42CrMo4 tempered,850,680,700\nDelrin,PA 66,70,65,"
    reading = read(tmp_path, rows, "materials", 'steel = "en24t"')
    flanks = WithOwnMaterials({"42CrMo4 tempered": Flank("42CrMo4", 765, 314)})
    with using(reading.catalogue.parts):
        steel = material(reading.params.steel)
        assert dict(flanks)["EN24T"] == Flank("EN24T", 700, 314) and "Delrin" not in flanks
    assert (steel.yield_strength, steel.density, steel.own) == (680, 7.85e-6, True)
    with pytest.raises(InputError, match="'Delrin' is not one of"):
        read(tmp_path, rows, "materials", 'steel = "Delrin"')


def test_the_resolved_file_carries_the_rows_used_and_stands_alone(tmp_path):
    (tmp_path / "own.csv").write_bytes(SAVED["german"])
    own = {"catalogue.bearings": str(tmp_path / "own.csv"), "bearings.lower": "32018 x/q"}
    run = size("rotary-table", TABLE, own)
    resolved = tomllib.loads(run.resolved)
    assert resolved["catalogue"].keys() == {"bearing"}
    assert "32018X/Q" in [row["number"] for row in resolved["catalogue"]["bearing"]]
    assert run.design.calculation.sections[-1].title == "Own parts"
    assert 208_000 in [value.value for value in run.values.values() if value.symbol == "C"]
    assert size("rotary-table", resolved).checks == run.checks


def test_the_manuals_files_give_a_table_on_the_users_bearing_and_motor(tmp_path):
    page = (Path(__file__).parents[2] / "docs" / "own-parts.md").read_text("utf-8")
    (tmp_path / "stock").mkdir()
    for name, text in zip(
        ("bearings", "motors", "materials"), re.findall(r"```csv\n(.*?)```", page, re.S), strict=True
    ):
        (tmp_path / "stock" / f"{name}.csv").write_text(text, "utf-8")
    (tmp_path / "table.toml").write_text(re.findall(r"```toml\n(.*?)```", page, re.S)[0], "utf-8")
    run = size("rotary-table", tmp_path / "table.toml", TABLE)
    assert run.ok and run.values["motor.torque"].value == 12 and run.design.calculation.input_warnings == ()
    assert "32018X/Q" in [part.designation for part in run.design.parts]
    assert size("rotary-table", tomllib.loads(run.resolved)).design.parts == run.design.parts
