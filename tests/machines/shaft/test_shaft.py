import math
import random
import tomllib
from importlib import resources

import pytest

from generators.api import size
from generators.errors import InputError
from generators.solids.clash import assembly_faults

EXAMPLE = (resources.files("generators.machines.shaft") / "example.toml").read_text("utf-8")


def example(**changes):
    """With keys changed, as in `step_1={"length": 10}`."""
    given = tomllib.loads(EXAMPLE)
    for name, keys in changes.items():
        section, _, number = name.partition("_")
        (given[section][int(number) - 1] if number else given.setdefault(section, {})).update(keys)
    return given


def values(given):
    return {id: row.value for id, row in size("shaft", given).values.items()}


def failed(given):
    return {check.id for check in size("shaft", given).checks if not check.passed}


def ntn_example_4(**bearing):
    """A spur gear 70 and 100 mm from its bearings: NTN, CAT. No. 2203/E, p. A-44."""
    return {
        "duty": {"power": 150, "speed": 2000, "life": 1000},
        "step": [{"diameter": d, "length": length} for d, length in ((50, 20), (60, 150), (50, 20), (48, 80))],
        "bearing": [{"step": 1, **bearing}, {"step": 3, **bearing}],
        "gear": [{"step": 2, "role": "input", "diameter": 150, "joint": "none", "offset": 30, "width": 60}],
        "coupling": [{"step": 4, "role": "output"}],
    }


def test_gear_force_and_reactions_match_ntn_example_4():
    found = values(ntn_example_4(number="6210"))
    names = "gear_1.tangential_force", "gear_1.radial_force", "bearing_1.reaction", "bearing_2.reaction"
    assert [found[name] for name in names] == pytest.approx([9550, 3480, 5980, 4180], rel=3e-3)


def test_taper_rollers_are_tried_where_ball_bearings_do_not_last():
    given = ntn_example_4()
    given["duty"]["life"] = 10_000
    found = values(given)
    assert (found["bearing_1.number"], found["bearing_1.holds"], found["bearing_2.holds"]) == ("32010", "left", "right")
    assert found["bearing_1.life"] > 10_000


def test_bearings_back_to_back_support_the_shaft_further_apart_than_face_to_face():
    def span(way):
        given = ntn_example_4(number="32010")
        given["bearing"][0]["holds"] = way
        return values(given)["bearing_2.load_centre"] - values(given)["bearing_1.load_centre"]

    assert (span("left"), span("right")) == pytest.approx((190 - 2 * 17.5, 150 + 2 * 17.5))


def test_a_driving_right_hand_gear_is_pushed_along_its_rotation():
    driving = example(gear_1={"role": "output"}, coupling_1={"role": "input"})
    thrust = 2 * 7.5e6 / (290 * math.pi / 30) / 210 * math.tan(math.radians(12))
    assert values(driving)["gear_1.axial_force"] == pytest.approx(thrust)
    assert values(example())["gear_1.axial_force"] == pytest.approx(-thrust)


def test_a_straight_bevel_gear_is_pushed_away_from_its_apex():
    found = values(example(gear_1={"helix_angle": 0, "cone_angle": 30}))
    separating = found["gear_1.tangential_force"] * math.tan(math.radians(20))
    assert (found["gear_1.axial_force"], found["gear_1.radial_force"]) == pytest.approx(
        (-separating / 2, separating * 0.75**0.5)
    )


def test_a_worms_thrust_is_the_force_of_a_screw_with_friction():
    worm = {"role": "output", "helix_angle": 80, "friction_angle": 2, "diameter": 60}
    found = values(example(gear_1=worm, coupling_1={"role": "input"}))
    assert found["gear_1.axial_force"] == pytest.approx(found["gear_1.tangential_force"] / math.tan(math.radians(12)))


def test_own_weight_bends_an_axle_as_the_closed_form_says():
    steps = [{"diameter": 30, "length": 1013}]
    bearings = [{"step": 1, "offset": offset, "number": "6006"} for offset in (0, 1000)]
    found = values({"shaft": {"weight": True}, "duty": {"speed": 10}, "step": steps, "bearing": bearings})
    sag = 5 * 7.85e-6 * 9.81 * 1000**4 * 16 / (384 * 206_000 * 30**2)
    assert found["shaft.deflection_between_supports"] == pytest.approx(sag, rel=5e-3)


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"duty": {"power": 40}}, "shaft.fatigue_safety"),
        ({"duty": {"power": 15}}, "coupling_1_key.flank_pressure"),
        ({"duty": {"life": 500_000}, "bearing_1": {"number": "6008"}}, "bearing_1.life"),
        ({"step_2": {"diameter": 43}}, "bearing_1.shoulder"),
        ({"step_6": {"diameter": 42}}, "bearing_2.obstacle_on_its_way"),
        ({"limits": {"twist": 0.01}}, "shaft.twist"),
        (
            {"duty": {"power": 200}, "gear_1": {"helix_angle": -40}, "bearing_1": {"number": "6008"}},
            "bearing_1.thrust_on_circlip",
        ),
    ],
)
def test_a_weak_point_fails_its_check(changes, check):
    assert check in failed(example(**changes))


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"step_1": {"length": 12}}, "step_1.length"),
        ({"step_1": {"diameter": 42}}, "step_1.diameter"),
        ({"step_3": {"bore": 20}}, "step_3.bore"),
        ({"step_6": {"bore": 26}}, "step_6.bore"),
        ({"step_4": {"fillet": 3}}, "step_4.fillet"),
        ({"step_5": {"fit": "H7"}}, "step_5.fit"),
        ({"bearing_1": {"number": "6207"}}, "bearing_1.number"),
        ({"bearing_1": {"kind": "taper-roller"}}, "bearing_1.kind"),
        ({"bearing_1": {"holds": "none"}, "bearing_2": {"holds": "none"}}, "bearing_1.holds"),
        ({"bearing_2": {"step": 9}}, "bearing_2.step"),
        ({"gear_1": {"step": 4}}, "gear_1.offset"),
        ({"gear_1": {"share": 0.5}}, "gear_1.share"),
        ({"coupling_1": {"role": "input"}}, "duty.torque"),
        ({"coupling_1": {"joint": "spline"}}, "step_6.diameter"),
        ({"coupling_1": {"key_length": 70}}, "coupling_1.key_length"),
    ],
)
def test_what_cannot_be_made_is_refused_by_its_key(changes, key):
    with pytest.raises(InputError) as refused:
        size("shaft", example(**changes))
    assert refused.value.faults[0].key == key


def random_shaft(rng):
    """Rising to a collar and falling again, with things on whichever steps they land on."""
    scale = rng.choice([1, 1, 2, 4])
    sizes = sorted(rng.choices([10, 17, 20, 25, 28, 30, 32, 35, 36, 40, 42, 45, 48, 50], k=rng.randint(3, 7)))
    sizes = [scale * each for each in sizes[::2] + sizes[1::2][::-1]]
    bore = rng.choice([0, 0, sizes[0] / 3])
    steps = [{"diameter": d, "length": rng.choice([6, 30, 45, 70, 150]) * scale, "bore": bore} for d in sizes]
    numbers = rng.sample(range(1, len(steps) + 1), len(steps)) * 2
    retainers, kind = ["none", "none", "circlip", "nut"], rng.choice([{}, {}, {"kind": "angular-contact"}])
    hub = {"retainer": rng.choice(retainers), "joint": rng.choice(["key", "key", "two keys", "spline", "none"])}
    for number in numbers[:2]:
        steps[number - 1]["diameter"] = 5 * round(steps[number - 1]["diameter"] / 5)
    return {
        "duty": {"torque": 30 * scale**3, "speed": 500, "cycle": rng.choice(["steady", "reversing"])},
        "step": steps,
        "bearing": [{"step": number, "retainer": rng.choice(retainers), **kind} for number in numbers[:2]],
        "gear": [{"step": numbers[2], "role": "input", "diameter": 120 * scale, "helix_angle": 15, **hub}],
        "pulley": [{"step": numbers[3], "role": "output", "diameter": 150 * scale}],
    }


def test_random_shafts_are_refused_or_go_together_without_a_clash():
    rng, built = random.Random(4), 0
    while built < 8:
        try:
            run = size("shaft", random_shaft(rng))
        except InputError:
            continue
        assert assembly_faults(run.design.assembly) == []
        built += 1


def without_sizes(given, *names):
    return given | {"step": [{key: it for key, it in step.items() if key not in names} for step in given["step"]]}


@pytest.mark.parametrize("names", [("diameter",), ("diameter", "length")])
@pytest.mark.parametrize("power", [0.3, 7.5, 14])
def test_open_steps_give_a_passing_shaft_that_its_resolved_file_reproduces(power, names):
    run = size("shaft", without_sizes(example(duty={"power": power}), *names))
    assert run.ok
    diameters = [run.values[f"step_{number}.diameter"].value for number in range(1, 7)]
    highest = diameters.index(max(diameters))
    assert diameters[: highest + 1] == sorted(set(diameters[: highest + 1]))
    assert diameters[highest:] == sorted(set(diameters[highest:]), reverse=True)
    again = size("shaft", tomllib.loads(run.resolved))
    assert (again.checks, again.design.parts) == (run.checks, run.design.parts)


def test_open_steps_are_no_thicker_than_a_designers_and_keep_a_given_end():
    given = without_sizes(example(), "diameter")
    assert values(given)["step_4.diameter"] <= example()["step"][3]["diameter"] + 5
    given["step"][5]["diameter"] = 48
    assert not failed(given) and values(given)["step_4.diameter"] == 60


def test_a_pulley_smaller_than_its_shaft_fails():
    given = example()
    given["pulley"] = [given.pop("coupling")[0] | {"diameter": 30, "pull": 100}]
    assert "pulley_1.rim_round_its_shaft" in failed(given)


def shigley_countershaft(**bearing):
    """The case study of Shigley's Mechanical Engineering Design, on its inch seats."""
    sizes = (1, 1.25), (1.4, 0.5), (1.625, 1.75), (2, 4), (1.625, 2.25), (1.4, 0.5), (1, 1.25)
    return {
        "duty": {"torque": "3240 lbf*in", "speed": 388.9, "life": 12000, "cycle": "steady"},
        "step": [{"diameter": f"{diameter} in", "length": f"{length} in"} for diameter, length in sizes],
        "bearing": [{"step": 1, **bearing}, {"step": 7, **bearing}],
        "gear": [
            {"step": 3, "width": "1.5 in", "role": "input", "diameter": "12 in"},
            {"step": 5, "width": "2 in", "role": "output", "diameter": "2.6656 in"},
        ],
    }


OWN_BEARING = {"outside": "2.5 in", "width": "0.75 in", "dynamic_rating": "5660 lbf", "static_rating": "3500 lbf"}


@pytest.mark.parametrize("bearing", [{}, {"kind": "plain"}, OWN_BEARING])
def test_inch_seats_take_bushes_or_own_bearings_and_give_shigleys_forces(bearing):
    found = values(shigley_countershaft(**bearing))
    names = "gear_1.tangential_force", "gear_2.tangential_force", "gear_2.radial_force"
    assert [found[name] for name in names] == pytest.approx([2402, 10814, 3937], rel=1e-3)


def test_a_bush_is_rated_by_its_pressure_and_an_own_bearing_by_its_own_rating():
    plain = values(shigley_countershaft(kind="plain", width=25))
    assert plain["bearing_2.mean_pressure"] == pytest.approx(plain["bearing_2.reaction"] / (25.4 * 25))
    own = values(shigley_countershaft(**OWN_BEARING))
    life = (5660 * 4.448222 / own["bearing_2.reaction"]) ** 3 * 1e6 / (60 * 388.9)
    assert own["bearing_2.life"] == pytest.approx(life, rel=1e-4)
