"""From the parameter file to what the gear calculations take."""

from dataclasses import replace
from typing import Any

from generators.elements.gears.duty import Conditions, Factors, Mounting
from generators.elements.gears.pair import SLIGHT_UNDERCUT, STOCK_UNDERCUT, Cut
from generators.errors import refusal
from generators.machines.gear_pair.measured import Basis
from generators.machines.gear_pair.params import GearPairParams, Member
from generators.machines.pairs import usual_roughness
from generators.standards.gear_materials import GEAR_STEELS, KINDS, GearSteel
from generators.standards.gear_tables import RACKS, Rack


def cut_of(params: GearPairParams, basis: Basis) -> Cut:
    pair = params.pair
    thinnings = {"backlash": pair.backlash, "thickness_allowance": pair.thickness_allowance, "span": pair.span}
    if len(given := [name for name, value in thinnings.items() if value is not None]) > 1:
        raise refusal(f"pair.{given[1]}", f"it sets the tooth thickness, and so does pair.{given[0]}", "Give only one.")
    if pair.span and not pair.span_teeth:
        raise refusal("pair.span_teeth", "a span means nothing without the teeth that it takes in", "Give both.")
    undercut_limit = pair.undercut_limit
    if undercut_limit is None:
        undercut_limit = STOCK_UNDERCUT if pair.teeth and basis.module else SLIGHT_UNDERCUT
    return Cut(
        helix=pair.helix_angle if pair.hand == "right" else -pair.helix_angle,
        pressure_angle=basis.pressure_angle,
        internal=pair.internal,
        racks=(_rack(basis, params.pinion), _rack(basis, params.wheel)),
        grades=_grades(params),
        backlash=pair.backlash,
        allowances=pair.thickness_allowance,
        spans=pair.span,
        tip_alteration=pair.tip_alteration,
        tip_diameters=pair.tip_diameter,
        span_teeth=pair.span_teeth,
        ball_diameters=pair.ball_diameter,
        undercut_limit=undercut_limit,
        cutter_teeth=(params.pinion.cutter_teeth, params.wheel.cutter_teeth),
        ring_is_shaped=True,
    )


def conditions_of(params: GearPairParams) -> Conditions:
    pair, rating, mounting, first, second = params.pair, params.rating, params.mounting, params.pinion, params.wheel
    usual = [usual_roughness(grade) for grade in _grades(params)]
    if mounting.offset and not mounting.bearing_span:
        raise refusal("mounting.bearing_span", "an offset needs the span that it is measured in", "Give both.")
    return Conditions(
        steels=(steel_of(first), steel_of(second)),
        edition=rating.edition,
        contact_safety=rating.contact_safety,
        root_safety=rating.root_safety,
        viscosity=rating.viscosity,
        flank_roughness=(first.flank_roughness or usual[0], second.flank_roughness or usual[1]),
        root_roughness=(first.root_roughness, second.root_roughness),
        tip_relief=rating.tip_relief,
        optimum_profile=rating.optimum_profile,
        helix_modification=rating.helix_modification,
        pitting_permitted=rating.pitting_permitted,
        optimum_life=rating.optimum_life,
        mounting=Mounting(
            mounting.bearing_span,
            mounting.offset,
            mounting.shaft_diameter,
            mounting.constant,
            mounting.misalignment,
            mounting.compensating,
        ),
        factors=Factors(
            mesh_load=params.duty.mesh_load_factor if params.duty else 1.0,
            dynamic=pair.dynamic_factor,
            face_contact=pair.face_load_factor,
            face_root=pair.root_face_load_factor,
            transverse_contact=pair.transverse_load_factor,
            transverse_root=pair.root_transverse_load_factor,
            flank_modification=pair.flank_modification_factor,
            mean_stress=(
                first.mean_stress_factor or pair.mean_stress_factor,
                second.mean_stress_factor or pair.mean_stress_factor,
            ),
            blank=rating.blank_factor,
        ),
        rims=(first.rim_thickness, second.rim_thickness),
        meshes=(first.meshes, second.meshes),
        pitch_deviations=(first.single_pitch_deviation, second.single_pitch_deviation),
        form_deviations=(first.profile_form_deviation, second.profile_form_deviation),
        helix_deviations=(first.helix_slope_deviation, second.helix_slope_deviation),
    )


def _grades(params: GearPairParams) -> tuple[int, int]:
    grade = params.pair.grade
    return (grade, grade) if isinstance(grade, int) else grade


def _given(**values: Any) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}


def _rack(basis: Basis, member: Member) -> Rack:
    rack = replace(
        RACKS[basis.rack],
        **_given(addendum=member.rack_addendum, dedendum=member.rack_dedendum, undercut=member.rack_undercut),
    )
    return replace(rack, root_radius=member.rack_root_radius or rack.fitted_to(basis.pressure_angle).root_radius)


def steel_of(member: Member) -> GearSteel:
    changes = _given(
        kind=KINDS[member.kind] if member.kind else None,
        contact_limit=member.contact_limit,
        root_limit=member.root_limit,
        hardness=member.hardness,
        yield_strength=member.yield_strength,
        elastic_modulus=member.elastic_modulus,
        poisson=member.poisson_ratio,
        density=member.density,
    )
    if member.contact_limit and member.root_limit:
        changes |= {"source": "given", "verified": True}
    return replace(GEAR_STEELS[member.material], **changes)
