"""What holds for every generator, present and future."""

import itertools
import os
import tomllib
from pathlib import Path

import pytest

from generators.api import InputError, example, generator_names, size
from generators.machines import load_generator
from generators.params.cures import NO_REMEDY, field_of, keys_named
from generators.params.reference import reference
from generators.params.syntax import parse
from generators.report.calculation import typst_source
from generators.report.wording import by_utilisation
from tests.generator_cases import DESIGNS, SLOW, failing_designs, follows_and_works, generator_of, silent_keys, sources
from tests.random_params import wander

ROOT = Path(__file__).parents[2]
DRAWS = int(os.environ.get("DRIVESMITH_DRAWS", "10"))
LEAST_SHARE_OF_DESIGNS = 0.3


def assert_each_check_has_remedies_with_this_generators_keys(generator, run):
    model = load_generator(generator).params
    assert [check.id for check in run.checks if NO_REMEDY in check.remedies or not check.cure] == []
    named = {key for check in run.checks for remedy in check.remedies for key in keys_named(remedy)}
    assert [key for key in named if field_of(model, key) is None] == []


def assert_resolved_file_gives_the_same_design(generator, run):
    again = size(generator, parse(run.resolved.encode()))
    assert again.design.calculation.input_warnings == run.design.calculation.input_warnings == ()
    assert again.checks == run.checks
    assert again.design.parts == run.design.parts
    assert tomllib.loads(again.resolved) == tomllib.loads(run.resolved)


@pytest.mark.parametrize("file", DESIGNS, ids=lambda file: file.stem)
def test_each_design_passes_and_its_resolved_file_reproduces_it(file):
    generator = generator_of(file)
    run = size(generator, file)
    assert [check.id for check in run.checks if not check.passed] == []
    assert_each_check_has_remedies_with_this_generators_keys(generator, run)
    assert_resolved_file_gives_the_same_design(generator, run)


@pytest.mark.parametrize("generator", generator_names())
def test_the_file_of_gen_init_passes_as_it_is(generator, tmp_path):
    (tmp_path / "first.toml").write_text(example(generator), "utf-8")
    # Windows PowerShell decodes what `gen init > file` prints in the console's code page.
    assert repr(tomllib.loads(example(generator))).isascii()
    run = size(generator, tmp_path / "first.toml")
    assert run.ok and set(run.design.headlines) <= run.results()["values"].keys()
    assert_resolved_file_gives_the_same_design(generator, run)


@pytest.mark.parametrize("generator", generator_names())
def test_any_parameters_within_the_limits_give_a_design_or_a_refusal(generator):
    outcomes = [outcome for _, outcome in itertools.islice(wander(generator, seed=0), DRAWS)]
    assert sum(not isinstance(outcome, InputError) for outcome in outcomes) >= LEAST_SHARE_OF_DESIGNS * DRAWS
    for outcome in outcomes:
        if isinstance(outcome, InputError):
            assert outcome.faults and all(fault.key and fault.problem for fault in outcome.faults)
        else:
            assert outcome.results()["ok"] == outcome.ok
            assert_each_check_has_remedies_with_this_generators_keys(generator, outcome)
            assert "#let sheet" in typst_source(outcome.design, outcome.imprint)


@pytest.mark.parametrize("generator", generator_names())
def test_every_key_has_an_effect_or_brings_a_warning(generator):
    """On the file of gen init. benchmarks/keys_and_remedies.py goes through every key of every example."""
    every = 6 if generator in SLOW else 1
    assert list(silent_keys(generator, sources(generator)[0], untraced_only=True, every=every)) == []


@pytest.mark.parametrize("generator", generator_names())
def test_the_first_remedy_of_a_failed_check_works(generator):
    for case, run in itertools.islice(failing_designs(generator, seed=0, tries=5), 2):
        check = by_utilisation(run.checks)[0]
        assert follows_and_works(generator, case, run, check) is not False, (case["settings"], check.id, check.cure)


@pytest.mark.parametrize("generator", generator_names())
def test_the_parameter_reference_is_current(generator):
    machine, page = load_generator(generator), ROOT / "docs" / "keys" / f"{generator}.md"
    stale = page.read_text("utf-8") != reference(generator, machine.summary, machine.params)
    assert not stale, f"Run: gen schema {generator} --markdown > docs/keys/{generator}.md"
