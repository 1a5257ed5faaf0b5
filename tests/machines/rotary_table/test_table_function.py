"""The table goes together, stays oiled and sealed, and holds when warm. A planted fault is found."""

import math
from dataclasses import replace

import pytest

from generators.api import size
from generators.machines.rotary_table.parts import clamp, wheel
from generators.parts.bought.fittings import expander_plug
from generators.parts.bought.screws import set_screw
from generators.solids.clash import assembly_faults
from generators.solids.function import fitting_faults, oil_faults
from generators.subassemblies.builder import AssemblyBuilder
from generators.subassemblies.chains.links import Adjustment
from tests.machines.rotary_table.tables import USUAL, failed, figure, makers_table, usual_table

SMALL = {"table": {"diameter": 160}, "duty": {"torque": 50, "speed": 20, "life": 5000}, "drive": {"input": "direct"}}
UNITS = "wheel", "clamp-ring"


def chains_of(run):
    return {chain.id: chain for chain in run.design.assembly.chains}


@pytest.mark.parametrize(
    "id",
    [
        "pinion_shaft.end_float",
        "worm_shaft.preload",
        "wheel.mid_plane",
        "clamp.gap_under_hub",
        "floating_bearing.play_in_bore",
        "platter.gap_over_housing",
        "spindle.preload",
    ],
)
def test_the_stack_closes_at_its_worst(id):
    chain = chains_of(usual_table())[id]
    least, greatest = chain.worst_case
    assert chain.required[0] - 1e-6 <= least and greatest <= chain.required[1] + 1e-6


@pytest.mark.parametrize("table", [usual_table, lambda: makers_table(170)])
def test_every_bearing_circlip_spacer_and_shim_is_in_a_chain(table):
    assembly = table().design.assembly
    linked = {link.instance for chain in assembly.chains for link in chain.links}
    stacked = [
        each.name
        for each in assembly.instances
        if any(word in each.part.id for word in ("circlip", "spacer", "shim"))
        or (each.part.id.startswith("bearing-") and not each.part.made)
    ]
    assert len(stacked) >= 10 and set(stacked) <= linked


def test_no_adjustment_upsets_another():
    chains = usual_table().design.assembly.chains
    fitted = {chain.id: link.instance for chain in chains for link in chain.links if link.fitted}
    for id in "spindle.preload", "wheel.mid_plane", "worm_shaft.preload":
        others = {instance for other, instance in fitted.items() if other != id}
        assert not others & {link.instance for link in chains_of(usual_table())[id].links}


def test_without_its_shims_the_pinion_shaft_can_bind(monkeypatch):
    link = AssemblyBuilder.link

    def without_shims(*args, adjustment=Adjustment.NONE, **more):
        return link(*args, adjustment=Adjustment.NONE if adjustment is Adjustment.SHIMS else adjustment, **more)

    monkeypatch.setattr(AssemblyBuilder, "link", without_shims)
    assert failed(size("rotary-table", USUAL)) == ["pinion_shaft.end_float"]


def test_set_screws_in_the_oil_risers_fail(monkeypatch):
    monkeypatch.setattr(clamp, "expander_plug", lambda bore: replace(expander_plug(bore), part=set_screw(6, 6)))
    assert failed(size("rotary-table", USUAL)) == ["clamp.sealed_pressure"]


def test_warming_takes_most_of_the_backlash_and_five_microns_bind():
    run = usual_table()
    growth = 18e-6 * 126.5 + 11.5e-6 * 31.5 - 10.5e-6 * 158
    loss = 2 * 0.34202 * growth * figure(run, "heat.temperature_rise")
    assert figure(run, "worm.warm_backlash") == pytest.approx(figure(run, "worm.backlash") - loss, abs=1e-5)
    tight = size("rotary-table", USUAL, {"worm.backlash": 0.005})
    assert failed(tight) == ["worm.warm_backlash"]


def test_1200_kg_at_200_mm_add_48_kilogram_square_metres():
    centred, off_centre = (
        size("rotary-table", USUAL, {"load.mass": 1200, "load.eccentricity": each, "table.diameter": 630})
        for each in (0, 200)
    )
    assert figure(off_centre, "load.inertia_about_axis") - figure(centred, "load.inertia_about_axis") == pytest.approx(
        48e6
    )
    assert figure(off_centre, "table.inertia") > figure(off_centre, "load.inertia_about_axis")


def test_a_sleeve_length_given_with_pistons_is_named_as_idle():
    run = size("rotary-table", USUAL, {"clamp.sleeve_length": 40})
    assert any("clamp.sleeve_length" in warning for warning in run.warnings)


def test_one_motor_turn_moves_the_platter_by_one_over_the_ratio():
    (platter,) = usual_table().design.assembly.named("platter")
    assert abs(platter.spin.rate) == pytest.approx(1 / figure(usual_table(), "drive.ratio"))


def test_a_heavier_cut_gets_a_stronger_clamp():
    run = size("rotary-table", USUAL, {"cutting.torque": 1200})
    assert run.ok and figure(run, "clamp.holding_torque") >= 1.5 * 1200e3


def test_a_drum_with_no_vents_keeps_the_oil_from_the_lower_bearing(monkeypatch):
    monkeypatch.setattr(wheel, "_vents", lambda plan: [])
    (fault,) = oil_faults(size("rotary-table", SMALL).design.assembly)
    assert "trapped air" in fault


def test_key_holes_with_no_caps_let_coolant_in_to_the_coupling():
    assembly = size("rotary-table", SMALL).design.assembly
    uncapped = tuple(each for each in assembly.instances if not each.part.id.startswith("blanking-cap"))
    faults = oil_faults(replace(assembly, instances=uncapped))
    assert faults and all(fault.startswith("input: open to the outside") for fault in faults)


def test_a_wheel_that_is_to_go_in_after_the_ring_that_closes_the_housing_is_blocked():
    assembly = size("rotary-table", SMALL).design.assembly
    order = list(assembly.order)
    wheel_in, ring_in = (next(at for at, step in enumerate(order) if step.units == (unit,)) for unit in UNITS)
    order[wheel_in], order[ring_in] = order[ring_in], order[wheel_in]
    faults = fitting_faults(replace(assembly, order=tuple(order)))
    assert any("clamp-ring:1 is in the way of wheel-hub:1" in fault for fault in faults)


def test_the_worm_must_not_fling_its_oil_off_at_top_speed():
    run = usual_table()
    (check,) = (each for each in run.checks if each.id == "oil.dipping_speed")
    tips = figure(run, "worm.tip_diameter"), figure(run, "helical_gear.tip_diameter")
    worm_speed = 36 * figure(run, "worm.teeth") / figure(run, "worm.starts")
    assert check.actual == pytest.approx(math.pi * max(tips) * worm_speed / 60_000, rel=0.01)


@pytest.mark.parametrize("table", [usual_table, lambda: makers_table(630)])
def test_no_counterbore_runs_into_the_chamfer_of_its_flange(table):
    flanges = [part for part in table().design.parts if part.id in ("clamp-ring", "bottom-cover")]
    assert flanges
    for part in flanges:
        holes = next(each for each in part.features if each.name.endswith("screws") and each.hole.counterbore)
        on_face = [edge.start[0] for edge in part.body.edges() if edge.start[1] == holes.pattern.level]
        assert max(on_face) >= (holes.pattern.diameter + holes.hole.counterbore[0]) / 2 + 1


@pytest.mark.parametrize(
    "choices",
    [
        # The platter's spigot has a high shoulder, and the housing bulges beside the motor's flange.
        {"table.diameter": 400, "duty.torque": 300, "duty.speed": 10, "clamp.kind": "none"},
        # The block is wider than the platter, where the eye bolts stand.
        {"table.diameter": 200, "duty.torque": 163, "duty.speed": 33, "bearings.arrangement": "ring"}
        | {"drive.input": "helical", "duty.life": 10_000},
    ],
)
def test_a_table_that_is_machined_from_solid_goes_together(choices):
    assembly = size("rotary-table", SMALL | {"housing": {"make": "machined"}}, choices).design.assembly
    assert assembly_faults(assembly) == []
    assert fitting_faults(assembly) == []
