"""The Chinese catalogue is whole, and prints."""

import io
import re
import string
import tomllib
from collections import Counter

import pytest
from fontTools.ttLib import TTFont
from pylopdf_fonts_zh_cn import sans_path, serif_path
from pypdf import PdfReader

from generators.api import example, generator_names, size
from generators.language import Verbatim, catalogue, dialect, phrase, subject, translate
from generators.machines.retrofit.analogy import EXPONENTS
from generators.report.calculation import calculation_pdf
from generators.report.parts_list import bom_csv
from generators.report.wording import title_of
from tests.generator_cases import SLOW
from tests.untranslated import ROOT, choices, in_source, other_choices, printed_texts, source_texts, treatments

CURE = "Add the lines that `python -m tests.untranslated` prints to generators/language/zh/"
FILES = [tomllib.loads(file.read_text("utf-8")) for file in (ROOT / "generators" / "language" / "zh").iterdir()]
TABLES = [*FILES, *(each for file in FILES for each in file.get("senses", {}).values())]
ENTRIES = [(english, text) for table in TABLES for english, text in table.items() if isinstance(text, str)]


def chinese(generator):
    return size(generator, tomllib.loads(example(generator)), {"drawing.language": "zh"})


def test_every_text_in_the_source_and_the_material_tables_is_translated():
    assert [text for text in (*source_texts(), *treatments()) if text not in catalogue("zh")] == [], CURE


@pytest.mark.parametrize("generator", generator_names())
def test_every_text_that_an_example_prints_is_translated(generator):
    texts = [*printed_texts(chinese(generator)), *choices(generator)]
    assert "Design calculation" in texts
    assert [text for text in texts if text not in catalogue("zh")] == [], CURE


@pytest.mark.parametrize("generator", [name for name in generator_names() if name != "change-gears"])  # it has no words
def test_every_text_that_another_choice_prints_is_translated(generator):
    runs = [chinese(generator), *other_choices(generator, "zh", most_words=4 if generator in SLOW else 8)]
    texts = {text for run in runs for text in printed_texts(run)}
    assert "Design calculation" in texts
    assert texts - catalogue("zh").keys() == set(), CURE


def test_subjects_that_no_example_reaches_are_translated():
    numbered = "belt", "coupling", "clutch", "gear", "bevel", "worm", "shaft", "spline", "bearing", "guideway"
    remedies = *(f"new_{kind}_1" for kind in numbered), "new_rack", "new_screw"
    joints = (f"{hub}_1{joint}" for hub in ("gear", "pulley", "coupling") for joint in ("", "_key", "_spline"))
    names = *EXPONENTS, *remedies, *joints, "load_1", "pinion_screws", "wheel_screws", "tension_stress_mean"
    assert {subject(name).template for name in names} - catalogue("zh").keys() == set()


def test_new_text_is_found_in_the_source_and_a_refusal_is_not(tmp_path):
    (tmp_path / "new.py").write_text(
        'sheet.check(f"{name}.oil_level", 1, "<=", 2, "mm", "Add some oil.")\n'
        'note = phrase("every {hours} h", hours=3)\n'
        'raise refusal("a.b", "is too large")'
    )
    assert set(in_source(tmp_path / "new.py")) == {"oil level", "Add some oil.", "every {hours} h"}


def test_translations_keep_their_fields_and_the_keys_that_they_name():
    def fixed(text):
        fields = (field[1:] for field in string.Formatter().parse(text) if field[1])
        return Counter(fields), set(re.findall(r"[a-z_]{3,}\.[a-z_]{3,}", text))

    sentences = [(english, text) for english, text in ENTRIES if " " in english]
    assert [english for english, text in sentences if not text or fixed(english) != fixed(text)] == []


def test_no_text_is_in_two_files():
    assert [english for english, count in Counter(key for file in FILES for key in file).items() if count > 1] == []


@pytest.mark.parametrize("font", [sans_path(), serif_path()], ids=["drawings", "calculation"])
def test_the_fonts_have_every_character(font):
    used = {letter for english, text in ENTRIES for letter in text if letter not in english}
    assert len(used) > 500
    assert used - set(map(chr, TTFont(font, lazy=True).getBestCmap())) == set()


def test_a_word_takes_the_sense_of_its_machine():
    assert title_of("wheel.teeth", dialect("zh", "gear-pair")) == "大齿轮：齿数"
    assert title_of("wheel.teeth", dialect("zh", "worm-pair")) == "蜗轮：齿数"
    assert title_of("wheel.span", "zh") == "大齿轮：公法线长度"


def test_numbers_keep_their_place_and_users_text_is_left_alone():
    assert translate(subject("gear_12_key"), "zh") == "齿轮 12 的键"
    assert translate(phrase("Shaft {name}", name=Verbatim("Motor")), "zh") == "Motor 轴"


def test_chinese_table_has_gb_parts_and_a_chinese_sheet():
    run = chinese("rotary-table")
    bom = bom_csv(run.design, "zh").decode("utf-8-sig")
    assert all(text in bom for text in ("双导程蜗杆", "HT250", "GB/T 70.1", "GB/T 297"))
    first = PdfReader(io.BytesIO(calculation_pdf(run.design, run.imprint))).pages[0].extract_text()
    assert "设计计算书" in first and "全部校核合格" in first
