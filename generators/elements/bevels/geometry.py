"""The cones, the tooth line and the blanks of a bevel pair without offset, by ISO 23509."""

import math
from dataclasses import dataclass

from generators.calc.records import CheckKind
from generators.calc.remedies import Remedy, Way
from generators.calc.sheet import Sheet
from generators.elements.bevels import formulas as f
from generators.elements.bevels.pair import Bevel, BevelPair, BevelSpec, Cones, System, Taper, ToothLine
from generators.elements.gears.involute import gear_ratio, transverse_angle
from generators.errors import refusal
from generators.standards.bevel_tables import CUTTER_DIAMETERS, PROPORTIONS

GREATEST_PITCH_ANGLE = math.pi / 2 + 1e-9  # a crown gear
GREATEST_LOCAL_SPIRAL = math.radians(60)
USUAL_FACE_TO_CONE_DISTANCE, GREATEST_FACE_TO_CONE_DISTANCE = 0.3, 0.5
USUAL_CUTTER_TO_CONE_DISTANCE = 2.0  # diameter over mean cone distance


@dataclass(frozen=True)
class _Depths:
    """At the outer end and at mid-face, with the angles that join them."""

    addendum: float
    dedendum: float
    mean_addendum: float
    mean_dedendum: float
    addendum_angle: float
    dedendum_angle: float


def bevel_geometry(spec: BevelSpec, sheet: Sheet) -> BevelPair:
    """Trace the geometry under the subjects of `spec`. A pair that cannot exist raises `InputError`."""
    pair, cones = spec.subjects.pair, _cones(spec, sheet)
    line = _tooth_line(spec, cones, sheet)
    # Teeth of uniform depth would be too deep at the toe if they were proportioned at the heel.
    curved = System.ISO if spec.taper is Taper.UNIFORM else System.GLEASON
    system = spec.system or (curved if line.cutter_radius else System.STANDARD)
    sheet.choose(f"{pair}.system", system.value, "", "usual for this kind of tooth")
    depths = _depths(spec, system, cones, line, sheet)

    usual = round(float(f.usual_backlash(spec.module)), 3)
    backlash = usual if spec.backlash is None else spec.backlash
    sheet.choose(f"{pair}.backlash", backlash, "mm", f.usual_backlash.source, "j_en")
    distances = cones.mean_distance, cones.outer_distance
    j_mn = sheet.derive(
        f"{pair}.mean_backlash", f.mean_backlash, backlash, *distances, spec.spiral_angle, line.outer_spiral
    )
    pinion, wheel = (_bevel(spec, cones, index, depths, j_mn, sheet) for index in (0, 1))
    return BevelPair(spec, system, cones, line, (pinion, wheel), backlash)


def _cones(spec: BevelSpec, sheet: Sheet) -> Cones:
    pair, m, (z_1, z_2) = spec.subjects.pair, spec.module, spec.teeth
    if z_1 > z_2:
        raise refusal(f"{pair}.teeth", "the pinion has more teeth than the wheel", "Put the smaller number first.")
    u = sheet.derive(f"{pair}.gear_ratio", gear_ratio, z_1=z_1, z_2=z_2)
    delta_1 = sheet.derive(f"{spec.subjects.pinion}.pitch_angle", f.pinion_pitch_angle, Sigma=spec.shaft_angle, u=u)
    delta_2 = sheet.derive(
        f"{spec.subjects.wheel}.pitch_angle", f.wheel_pitch_angle, Sigma=spec.shaft_angle, delta_1=delta_1
    )
    if delta_2 > GREATEST_PITCH_ANGLE:
        problem = f"a pitch angle of {math.degrees(delta_2):.1f}° makes the wheel an internal gear"
        most = math.floor(10 * math.degrees(math.acos(-1 / u))) / 10
        raise refusal(f"{pair}.shaft_angle", problem, f"Use at most {most:g}°, or a smaller ratio.")
    R_e = sheet.derive(f"{pair}.cone_distance", f.cone_distance, m_et=m, z_1=z_1, delta_1=delta_1)
    widest = sheet.derive(f"{pair}.greatest_face_width", f.greatest_face_width, R_e=R_e, m_et=m)
    usual = min(USUAL_FACE_TO_CONE_DISTANCE * R_e, widest)
    b = spec.face_width or (float(math.floor(usual)) if usual > 5 else math.floor(10 * usual) / 10)
    sheet.choose(f"{pair}.face_width", b, "mm", "0.3 of the cone distance, and at most ten modules", "b")
    if b > GREATEST_FACE_TO_CONE_DISTANCE * R_e:
        problem = f"{b:g} mm is over half the cone distance, so the teeth dwindle away at the toe"
        raise refusal(f"{pair}.face_width", problem, f"Use at most {widest:.1f} mm.")
    cure = Remedy(f"{pair}.face_width", Way.LOWER, f"{math.floor(10 * widest) / 10:g}")
    sheet.check(f"{pair}.face", b, "<=", widest, "mm", cure, CheckKind.GEOMETRY)
    R_m = sheet.derive(f"{pair}.mean_cone_distance", f.mean_cone_distance, R_e=R_e, b=b)
    R_i = sheet.derive(f"{pair}.inner_cone_distance", f.inner_cone_distance, R_e=R_e, b=b)
    crown = sheet.derive(f"{pair}.crown_teeth", f.crown_teeth, R_e=R_e, m_et=m)
    m_mt = sheet.derive(f"{pair}.mean_transverse_module", f.mean_transverse_module, m_et=m, R_m=R_m, R_e=R_e)
    m_mn = sheet.derive(f"{pair}.mean_normal_module", f.mean_normal_module, m_mt=m_mt, beta_m=spec.spiral_angle)
    sheet.derive(
        f"{pair}.transverse_pressure_angle", transverse_angle, alpha_n=spec.pressure_angle, beta=spec.spiral_angle
    )
    return Cones(u, (delta_1, delta_2), b, R_e, R_m, R_i, crown, m_mn)


def _tooth_line(spec: BevelSpec, cones: Cones, sheet: Sheet) -> ToothLine:
    if not spec.spiral_angle and spec.cutter_diameter is None:
        return ToothLine()
    pair, wanted = spec.subjects.pair, USUAL_CUTTER_TO_CONE_DISTANCE * cones.mean_distance
    diameter = spec.cutter_diameter or min(CUTTER_DIAMETERS, key=lambda each: abs(math.log(each / wanted)))
    r_c = sheet.choose(f"{pair}.cutter_diameter", diameter, "mm", "nearest to twice the mean cone distance", "d_c") / 2
    S = sheet.derive(
        f"{pair}.radial_setting", f.radial_setting, R_m=cones.mean_distance, r_c=r_c, beta_m=spec.spiral_angle
    )
    ends = cones.inner_distance, cones.outer_distance
    steepest = max(abs(R**2 + r_c**2 - S**2) / (2 * R * r_c) for R in ends)
    if steepest > math.sin(GREATEST_LOCAL_SPIRAL) or r_c < cones.face_width:
        problem = f"a cutter of {diameter:g} mm curls the teeth too much to cross a face of {cones.face_width:g} mm"
        raise refusal(f"{pair}.cutter_diameter", problem, f"Use one near {wanted:.0f} mm, or a smaller spiral angle.")
    q = sheet.derive(f"{pair}.cradle_angle", f.cradle_angle, R=cones.mean_distance, r_c=r_c, S=S)
    inner = sheet.derive(f"{pair}.inner_spiral_angle", f.spiral_angle, R=ends[0], r_c=r_c, S=S)
    return ToothLine(
        r_c, S, q, inner, sheet.derive(f"{pair}.outer_spiral_angle", f.spiral_angle, R=ends[1], r_c=r_c, S=S)
    )


def _depths(spec: BevelSpec, system: System, cones: Cones, line: ToothLine, sheet: Sheet) -> list[_Depths]:
    pair, kind = spec.subjects.pair, "_spiral" if spec.spiral_angle else "_straight"
    table = PROPORTIONS[system.value + (kind if system is System.GLEASON else "")]
    at_mean = system is System.ISO
    m, R = (cones.mean_module, cones.mean_distance) if at_mean else (spec.module, cones.outer_distance)
    given, other, away = ("mean_", "", cones.face_width / 2) if at_mean else ("", "mean_", -cones.face_width / 2)

    sheet.look_up(
        f"{pair}.usual_addendum_and_clearance",
        (table.addendum, table.clearance),
        "",
        table.source,
        verified=table.verified,
    )
    k_hap = sheet.choose(f"{pair}.addendum", spec.addendum or table.addendum, "", table.source, "k_hap")
    k_c = sheet.choose(f"{pair}.clearance", spec.clearance or table.clearance, "", table.source, "k_c")
    sheet.derive(f"{pair}.tip_clearance", f.clearance, m=m, k_c=k_c)
    shift = spec.shift
    if shift is None and table.shift:
        factor = sheet.look_up(f"{pair}.shift_factor", table.shift, "", table.source, "c_x", table.verified)
        shift = sheet.derive(f"{pair}.balanced_shift", f.balanced_shift, factor, cones.ratio, *cones.pitch_angles)
    elif shift is None:
        shift = _shift_against_undercut(spec, cones, k_hap)
    reason = "balances the two gears" if table.shift else "the least that avoids undercut"
    shifts = sheet.choose(f"{pair}.profile_shift", shift, "", reason, "x"), -shift
    if abs(shift) >= k_hap:
        raise refusal(f"{pair}.profile_shift", "it leaves one gear no addendum", f"Keep it within ±{k_hap:g}.")
    h_a, h_f = [], []
    for name, x in zip(spec.names, shifts, strict=True):
        h_a.append(sheet.derive(f"{name}.{given}addendum", f.addendum, m=m, k_hap=k_hap, x=x))
        h_f.append(sheet.derive(f"{name}.{given}dedendum", f.dedendum, m=m, k_hap=k_hap, k_c=k_c, x=x))

    theta_f = _dedendum_angles(spec, cones, line, h_a, h_f, R, sheet)
    found = []
    for index, name in enumerate(spec.names):
        id = f"{name}.addendum_angle"
        if spec.parallel_clearance or spec.taper is not Taper.STANDARD:
            theta_a = sheet.derive(id, f.parallel_addendum_angle, theta_f[1 - index])
        else:
            theta_a = sheet.derive(id, f.angle_to_apex, h=h_a[index], R=R)
        here = h_a[index], h_f[index]
        there = (
            sheet.derive(f"{name}.{other}addendum", f.depth_further_out, h=here[0], L=away, theta=theta_a),
            sheet.derive(f"{name}.{other}dedendum", f.depth_further_out, h=here[1], L=away, theta=theta_f[index]),
        )
        outer, mean = (there, here) if at_mean else (here, there)
        found.append(_Depths(*outer, *mean, theta_a, theta_f[index]))
    return found


def _shift_against_undercut(spec: BevelSpec, cones: Cones, addendum: float) -> float:
    """As much as the pinion needs, and no more than leaves the wheel as well off."""
    sine = math.sin(transverse_angle(spec.pressure_angle, spec.spiral_angle))
    sizes = zip(spec.teeth, cones.pitch_angles, strict=True)
    pinion, wheel = (addendum - teeth / math.cos(angle) * sine**2 / 2 for teeth, angle in sizes)
    return math.ceil(100 * max(min(pinion, (pinion - wheel) / 2) - 1e-9, 0)) / 100


def _dedendum_angles(
    spec: BevelSpec, cones: Cones, line: ToothLine, h_a: list[float], h_f: list[float], R: float, sheet: Sheet
) -> list[float]:
    pair, ids = spec.subjects.pair, [f"{name}.dedendum_angle" for name in spec.names]
    if spec.taper is Taper.STANDARD:
        return [sheet.derive(id, f.angle_to_apex, h=depth, R=R) for id, depth in zip(ids, h_f, strict=True)]
    if line.cutter_radius is None:
        raise refusal(
            f"{pair}.taper", "straight teeth have the standard taper", "Leave it out, or give a spiral angle."
        )
    if spec.taper is Taper.UNIFORM:
        return [sheet.choose(id, 0.0, "rad", "uniform depth", "theta_f") for id in ids]
    sizes = spec.module, cones.outer_distance, cones.mean_distance, spec.pressure_angle, spec.spiral_angle
    total = sheet.derive(f"{pair}.sum_of_dedendum_angles", f.duplex_angle_sum, *sizes, line.cutter_radius)
    if total < 0:
        problem = "with this cutter a duplex taper would be deeper at the toe"
        raise refusal(f"{pair}.cutter_diameter", problem, f"Use a larger cutter, or another {pair}.taper.")
    return [
        sheet.derive(id, f.duplex_dedendum_angle, Sigma_theta_f=total, h_a=h_a[i], h_aM=h_a[1 - i])
        for i, id in enumerate(ids)
    ]


def _bevel(spec: BevelSpec, cones: Cones, index: int, depths: list[_Depths], backlash: float, sheet: Sheet) -> Bevel:
    name, z, delta, own, b = (
        spec.names[index],
        spec.teeth[index],
        cones.pitch_angles[index],
        depths[index],
        cones.face_width,
    )
    d_e = sheet.derive(f"{name}.reference_diameter", f.reference_diameter, m_et=spec.module, z=z)
    d_m = sheet.derive(f"{name}.mean_diameter", f.mean_diameter, R_m=cones.mean_distance, delta=delta)
    sheet.derive(f"{name}.tooth_depth", f.whole_depth, h_a=own.addendum, h_f=own.dedendum)
    face = sheet.derive(f"{name}.face_angle", f.face_angle, delta=delta, theta_a=own.addendum_angle)
    root = sheet.derive(f"{name}.root_angle", f.root_angle, delta=delta, theta_f=own.dedendum_angle)
    d_ae = sheet.derive(f"{name}.tip_diameter", f.tip_diameter, d_e=d_e, h_ae=own.addendum, delta=delta)
    sheet.derive(f"{name}.apex_to_crown", f.apex_to_crown, R_e=cones.outer_distance, h_ae=own.addendum, delta=delta)
    sheet.derive(f"{name}.axial_face_width", f.axial_face_width, b=b, delta_a=face, theta_a=own.addendum_angle)
    sheet.derive(
        f"{name}.inner_tip_diameter", f.inner_tip_diameter, d_ae=d_ae, b=b, delta_a=face, theta_a=own.addendum_angle
    )
    addenda = own.mean_addendum, depths[1 - index].mean_addendum
    x_sm = -spec.thickness_shift if index else spec.thickness_shift
    sizes = cones.mean_module, x_sm, *addenda, spec.pressure_angle, backlash
    s_mn = sheet.derive(f"{name}.mean_thickness", f.mean_thickness, *sizes)
    heights = own.addendum, own.dedendum, own.mean_addendum, own.mean_dedendum
    return Bevel(name, z, delta, d_e, d_m, *heights, face, root, d_ae, s_mn)
