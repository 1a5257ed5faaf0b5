import tomllib
from pathlib import Path

import pytest

from generators.api import InputError, example, size
from generators.solids.part import build_part
from generators.solids.triangles import closed_body


def duty(kind, torque, speed, motor=1450, **more):
    at_output = {"torque": f"{torque} N*m", "speed": speed, "life": 20_000}
    return {"reducer": {"kind": kind}, "motor": {"speed": motor}, "duty": at_output} | more


def values(given):
    return {id: each.value for id, each in size("reducer", given).values.items()}


def failed(run):
    return [check.id for check in run.design.calculation.checks if not check.passed]


def conveyor(pull, speed, drum, motor, chain=1, **more):
    belt = {"pull": pull, "speed": speed, "drum_diameter": drum, "chain_ratio": chain}
    return {
        "reducer": {"kind": "helical"},
        "motor": {"speed": motor},
        "duty": {"life": 20_000},
        "conveyor": belt,
    } | more


def test_a_conveyor_behind_a_chain():
    """Kylin233333, Mechanical_DesignCourse_DesignSpecification, with its product of efficiencies recomputed."""
    losses = {"chain": 0.92, "bearings": 0.98, "mesh": 0.97, "coupling": 0.99, "drum": 0.96}
    found = values(conveyor(5600, 0.55, 360, 1440, chain=3, efficiency=losses, drive={"couplings": 2}))
    names = "conveyor.power", "conveyor.drum_speed", "drive.efficiency", "motor.power", "duty.speed"
    assert [found[name] for name in names] == pytest.approx([3.08, 29.178, 0.7512, 5.5, 87.54], rel=2e-4)
    assert found["motor.required_power"] == pytest.approx(4.1, rel=0.01)
    assert (found["first_stage.wanted_ratio"], found["second_stage.wanted_ratio"]) == pytest.approx(
        (4.8, 3.43), rel=2e-3
    )


def test_a_conveyor_with_a_belt_and_one_spur_stage():
    """cykahankxd, Automatic_Mechanica_Course_Designing."""
    losses = {"belt": 0.96, "bearings": 0.99, "mesh": 0.97, "coupling": 0.99, "drum": 0.96}
    found = values(conveyor(700, 1.4, 240, 1400, efficiency=losses, drive={"belt_ratio": 3}, gears={"helix_angle": 0}))
    names = "conveyor.power", "drive.efficiency", "motor.power", "drive.wanted_ratio", "input_shaft.speed"
    assert [found[name] for name in names] == pytest.approx([0.98, 0.8587, 1.5, 4.19, 467.29], rel=2e-3)
    assert (found["reducer.stages"], found["motor.required_power"]) == (1, pytest.approx(1.14, rel=0.01))


def test_a_conveyor_between_two_couplings():
    """A course design at doczj.com, number 5915348332."""
    losses = {"bearings": 0.98, "mesh": 0.97, "coupling": 0.99, "drum": 0.96}
    reducer = {"kind": "helical", "split": 4.119 / 3.272}
    found = values(conveyor(1690, 1.79, 480, 960, efficiency=losses, reducer=reducer))
    names = "conveyor.drum_speed", "drive.wanted_ratio", "first_stage.wanted_ratio", "second_stage.wanted_ratio"
    assert [found[name] for name in names] == pytest.approx([71.222, 13.479, 4.119, 3.272], rel=2e-3)
    assert found["conveyor.power"] / found["drive.efficiency"] == pytest.approx(3.704, rel=2e-3)


@pytest.mark.parametrize(
    ("torque", "ratio", "mass"),
    [(46, 5, 7.5), (256, 21, 14), (5125, 20.57, 117.1)],
)
def test_a_helical_reducer_weighs_less_than_two_and_a_half_of_motovarios(torque, ratio, mass):
    run = size("reducer", duty("helical", torque, 1140 / ratio, 1140))
    assert failed(run) == [] and run.values["reducer.mass"].value < 2.5 * mass


@pytest.mark.parametrize(
    "given",
    [
        duty("helical", 12_000, 65),
        duty("bevel-helical", 60, 100),
        duty("bevel-helical", 9000, 60),
        duty("worm", 30, 50),
        duty("worm", 3000, 70),
    ],
    ids=lambda given: f"{given['reducer']['kind']} {given['duty']['torque']}",
)
def test_each_kind_passes_at_both_ends_of_its_range_and_its_resolved_file_repeats_it(given):
    run = size("reducer", given)
    assert failed(run) == []
    assert size("reducer", tomllib.loads(run.resolved)).design.parts == run.design.parts


def test_the_middle_shaft_bears_the_forces_of_both_meshes():
    """By statics."""
    found = values(tomllib.loads(example("reducer")))
    diameters = [2 * found[f"{stage}.centre_distance"] for stage in ("first_stage", "second_stage")]
    (z1, z2), (z3, z4) = found["first_stage.teeth"], found["second_stage.teeth"]
    first = 2 * found["input_shaft.torque"] / (diameters[0] * z1 / (z1 + z2))
    second = 2 * found["middle_shaft.torque"] / (diameters[1] * z3 / (z3 + z4))
    reactions = [found[f"middle_shaft_bearing_{number}.reaction"] for number in (1, 2)]
    # Both tangential forces lift the shaft, or both press it down.
    assert first + second <= sum(reactions) <= 1.15 * (first + second)


def test_the_thrusts_on_the_middle_shaft_oppose_each_other():
    parts = {part.id: part for part in size("reducer", tomllib.loads(example("reducer"))).design.parts}
    wheel, pinion = (
        next(it for it in parts[id].features if hasattr(it, "helix")) for id in ("first-wheel", "middle-shaft")
    )
    assert wheel.helix * pinion.helix > 0


def test_a_large_worm_wheel_is_a_rim_on_a_hub_and_its_chain_runs_through_both():
    run = size("reducer", duty("worm", 600, 70))
    (chain,) = (each for each in run.design.assembly.chains if each.id == "wheel.mid_plane")
    assert [link.instance for link in chain.links][-2:] == ["wheel-hub:1", "wheel:1"]
    assert "wheel-hub" not in {part.id for part in size("reducer", duty("worm", 30, 70)).design.parts}


def test_a_hot_reducer_gets_a_cooler_and_fails_without():
    given = duty("helical", 2500, 300, first_stage={"centre_distance": 200})
    run = size("reducer", given)
    assert run.ok and run.values["cooling.cooler"].value > 0
    assert failed(size("reducer", given | {"cooling": {"cooler": 0}}))[0] == "heat.rise"


def test_an_open_wall_grows_until_the_castings_have_no_lump(monkeypatch):
    monkeypatch.setattr("generators.subassemblies.housing.body.SELF_FEEDING", 0.0)
    given = duty("helical", 40, 300)
    assert "housing_base.thickest_section" in failed(size("reducer", given | {"housing": {"wall": 6}}))
    wall = size("reducer", given).values["housing.wall"]
    assert wall.value > 6 and wall.source == "thickened to feed the heaviest section"


def test_pinned_sizes_that_are_too_small_fail():
    run = size("reducer", duty("helical", 900, 60, output_shaft={"bearing": "6008"}))
    assert "output_shaft_bearing_1.life" in failed(run)


@pytest.mark.parametrize(
    ("given", "key"),
    [
        (duty("helical", 100, 5), "duty.speed"),
        (duty("worm", 100, 50, input_shaft={"bearing": "6205"}), "input_shaft.bearing"),
        (duty("helical", 100, 50, output_shaft={"hub_length": 14}), "output_shaft.hub_length"),
        (conveyor(1000, 1, 300, 1450) | {"duty": {"life": 1000, "speed": 50}}, "duty.speed"),
    ],
)
def test_what_cannot_be_built_is_refused_by_its_key(given, key):
    with pytest.raises(InputError, match=key):
        size("reducer", given)


def test_a_casting_whose_fillets_leave_a_sliver_still_has_a_closed_surface():
    parts = size("reducer", Path(__file__).parents[3] / "designs" / "reducer-bevel-helical.toml").design.parts
    assert not closed_body(build_part(next(part for part in parts if part.id == "housing-base"))).is_empty()
