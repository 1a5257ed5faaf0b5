"""The geometry of a spur or helical pair, by ISO 21771."""

import math
from dataclasses import dataclass

from generators.calc.records import CheckKind
from generators.calc.remedies import change, increase
from generators.calc.sheet import Sheet
from generators.elements.gears import involute as f
from generators.elements.gears.contact import check_teeth, check_tip_land, transverse_contact
from generators.elements.gears.measuring import nominal_span
from generators.elements.gears.pair import (
    SLIGHT_UNDERCUT,
    USUAL_SUBJECTS,
    Both,
    Cut,
    CutGears,
    Gear,
    GearPair,
    PairSpec,
    Section,
    Subjects,
)
from generators.elements.gears.shaper import Shaper, Workpiece, shaper_for, usual_shaper
from generators.elements.gears.undercut import undercut_form_diameter
from generators.errors import refusal
from generators.language import Verbatim, phrase
from generators.standards.gear_tables import ANSI_RACKS, Rack

LEAST_TOTAL_CONTACT_RATIO = 1.1
LEAST_TRANSVERSE_CONTACT_RATIO = 0.1
# Published shifts are rounded, so a pair without backlash may seem to jam by this much, in modules.
ROUNDING = 1e-3
# Modules of the pinion's involute that lie unused above its fillet, for run-out and the centre distance's tolerance.
RING_TIP_MARGIN = 0.06
LEAST_ROOT_GAP = 0.05  # modules
GREATEST_TRIMMING = 0.005  # modules that a shaper cutter may take off the corners of the tips


@dataclass(frozen=True)
class _Setting:
    """How the two gears stand to each other. `shift_sum` is that which would leave no backlash."""

    centre_distance: float
    working_angle: float
    shifts: Both
    shift_sum: float
    tip_alteration: float


def gear_geometry(spec: PairSpec, sheet: Sheet, subjects: Subjects = USUAL_SUBJECTS) -> GearPair:
    """Trace and check the geometry. A pair that cannot exist raises `InputError`."""
    name, cut, m_n = subjects.pair, spec.cut, spec.module
    z_1, z_2 = spec.teeth
    if cut.internal and z_2 <= z_1:
        raise refusal(f"{name}.teeth", "an internal gear needs more teeth than its pinion", "Put the pinion first.")
    sheet.choose(f"{name}.module", m_n, "mm", "ISO 54", "m_n")
    sheet.choose(f"{name}.teeth", spec.teeth, "", "from the ratio", "z")
    sheet.choose(f"{name}.face_width", spec.face_width, "mm", "the least that carries the load", "b")
    ratio = sheet.derive(f"{name}.gear_ratio", f.gear_ratio, z_1=z_1, z_2=z_2)
    section, base_pitch = _section(spec, name, sheet)
    setting = _setting(spec, section, name, sheet)

    pinion = _gear(spec, section, setting, subjects, None, sheet)
    wheel = _gear(spec, section, setting, subjects, pinion, sheet)
    shifts = pinion.generating_shift, wheel.generating_shift
    backlash = sheet.derive(
        f"{name}.normal_backlash", f.normal_backlash, m_n, cut.pressure_angle, setting.shift_sum, *shifts
    )
    if backlash < -ROUNDING * m_n:
        raise refusal(
            f"{name}.centre_distance",
            f"the teeth jam by {-backlash:.3f} mm at {setting.centre_distance:g} mm",
            f"The shifts must add up to {setting.shift_sum:.4f}; or leave out the shifts or the centre distance.",
        )

    gears, a, alpha_wt = (pinion, wheel), setting.centre_distance, setting.working_angle
    check_teeth(gears, section, a, alpha_wt, name, sheet)
    path = transverse_contact(gears, section, a, alpha_wt, name, sheet)
    transverse = sheet.derive(f"{name}.transverse_contact_ratio", f.contact_ratio, g_alpha=path, p_bt=base_pitch)
    overlap = sheet.derive(f"{name}.overlap_ratio", f.overlap_ratio, b=spec.face_width, beta=section.helix, m_n=m_n)
    total = sheet.derive(
        f"{name}.total_contact_ratio", f.total_contact_ratio, epsilon_alpha=transverse, epsilon_beta=overlap
    )
    # Undercut flanks let go early, but the tips still drive. That is a rough pair, and not an impossible one.
    tips = [gear.sign * f.roll_length(gear.tip_diameter, gear.base_diameter) for gear in gears]
    by_tips = (sum(tips) - cut.sign * a * math.sin(alpha_wt)) / base_pitch
    if by_tips + overlap < 1 or transverse < LEAST_TRANSVERSE_CONTACT_RATIO:
        cause = "undercut takes their flanks away" if by_tips + overlap >= 1 > total else "they are too short"
        raise refusal(
            f"{name}.teeth",
            f"the contact ratio is {max(transverse, 0):.2f}, so teeth let go before the next ones meet: {cause}",
            "Use more teeth or a helix; shift an undercut gear outwards, and the others less.",
        )
    cure = increase(f"{name}.teeth"), change(f"{name}.profile_shift"), increase(f"{name}.helix_angle")
    sheet.check(f"{name}.contact_ratio", total, ">=", LEAST_TOTAL_CONTACT_RATIO, "", cure, CheckKind.GEOMETRY)
    return GearPair(spec, name, section, gears, ratio, a, alpha_wt, max(backlash, 0.0), transverse, overlap)


def lone_gear(spec: PairSpec, sheet: Sheet, name: str) -> CutGears:
    """Trace and check the pinion of `spec` alone, with the shift that it gives and the rack's full tips."""
    section, _ = _section(spec, name, sheet)
    shifts = spec.shifts or (0.0, 0.0)
    distance = float(f.reference_centre_distance(spec.module, *spec.teeth, section.helix, 1))
    setting = _Setting(distance, section.transverse_angle, shifts, sum(shifts), tip_alteration=0.0)
    gear = _gear(spec, section, setting, Subjects(name, name), None, sheet)
    check_tip_land(gear, section, name, sheet)
    return CutGears(spec, name, section, (gear,))


def _section(spec: PairSpec, name: str, sheet: Sheet) -> tuple[Section, float]:
    m_n, alpha_n, beta = spec.module, spec.cut.pressure_angle, abs(spec.cut.helix)
    m_t = sheet.derive(f"{name}.transverse_module", f.transverse_module, m_n=m_n, beta=beta)
    alpha_t = sheet.derive(f"{name}.transverse_pressure_angle", f.transverse_angle, alpha_n=alpha_n, beta=beta)
    beta_b = sheet.derive(f"{name}.base_helix_angle", f.base_helix, beta=beta, alpha_t=alpha_t)
    sheet.derive(f"{name}.normal_pitch", f.pitch, m_n)
    sheet.derive(f"{name}.transverse_pitch", f.pitch, m_t)
    base_pitch = sheet.derive(f"{name}.transverse_base_pitch", f.base_pitch, m_t=m_t, alpha_t=alpha_t)
    return Section(m_n, alpha_n, beta, alpha_t, beta_b), base_pitch


def _setting(spec: PairSpec, section: Section, name: str, sheet: Sheet) -> _Setting:
    (z_1, z_2), s, m_n = spec.teeth, spec.cut.sign, spec.module
    alpha_n, alpha_t = section.pressure_angle, section.transverse_angle
    a_d = sheet.derive(
        f"{name}.reference_centre_distance",
        f.reference_centre_distance,
        m_n=m_n,
        z_1=z_1,
        z_2=z_2,
        beta=section.helix,
        s=s,
    )
    if spec.centre_distance is None:
        shifts = sheet.choose(f"{name}.profile_shift", spec.shifts or (0.0, 0.0), "", "no shift", "x")
        involute = sheet.derive(f"{name}.working_involute", f.working_involute, alpha_t, alpha_n, *shifts, z_1, z_2, s)
        if involute <= 1e-6:
            raise refusal(
                f"{name}.profile_shift",
                f"shifts that add up to {sum(shifts):g} leave the teeth no working pressure angle",
                "Bring their sum nearer to zero.",
            )
        angle = f.inverse_involute(involute)
        alpha_wt = sheet.solved(f"{name}.working_pressure_angle", angle, "rad", "inverse involute", "alpha_wt")
        a = sheet.derive(f"{name}.centre_distance", f.centre_distance, a_d=a_d, alpha_t=alpha_t, alpha_wt=alpha_wt)
        total = sum(shifts)
    else:
        a = sheet.choose(f"{name}.centre_distance", spec.centre_distance, "mm", "rounded", "a")
        if a <= a_d * math.cos(alpha_t):
            raise refusal(
                f"{name}.centre_distance",
                f"at {a:g} mm the base circles leave no line of action",
                f"These teeth stand {a_d:.3f} mm apart without shift.",
            )
        alpha_wt = sheet.derive(f"{name}.working_pressure_angle", f.working_angle, a_d=a_d, a=a, alpha_t=alpha_t)
        total = sheet.derive(
            f"{name}.sum_of_shifts",
            f.shift_sum,
            z_1=z_1,
            z_2=z_2,
            s=s,
            alpha_wt=alpha_wt,
            alpha_t=alpha_t,
            alpha_n=alpha_n,
        )
        split = spec.shifts or _split(spec, section, total)
        shifts = sheet.choose(f"{name}.profile_shift", split, "", "DIN 3992, clear of undercut", "x")
    y = sheet.derive(f"{name}.centre_distance_modification", f.centre_distance_modification, a=a, a_d=a_d, m_n=m_n)
    if spec.cut.tip_alteration is None:
        k = sheet.derive(f"{name}.tip_alteration", f.tip_alteration, y, *shifts, s)
    else:
        k = sheet.choose(f"{name}.tip_alteration", spec.cut.tip_alteration, "", "", "k")
    return _Setting(a, alpha_wt, shifts, total, k)


def _least_shift(section: Section, rack: Rack, teeth: int) -> tuple[float, ...]:
    """The arguments of `least_shift`."""
    return rack.dedendum, rack.root_radius, section.pressure_angle, teeth, section.transverse_angle, section.helix


def _split(spec: PairSpec, section: Section, total: float) -> Both:
    """Balance root strength and sliding, then move shift to a gear that would be undercut."""
    least = [
        float(f.least_shift(*_least_shift(section, *each))) for each in zip(spec.cut.racks, spec.teeth, strict=True)
    ]
    if spec.cut.internal:
        # Shifting both outwards keeps the ring's tips off the pinion's fillet.
        pinion = max(least[0], 0.3, total / 2)
    else:
        virtual = [f.virtual_teeth(teeth, section.helix, section.base_helix) for teeth in spec.teeth]
        pinion = float(f.pinion_share(total, spec.teeth[1] / spec.teeth[0], *virtual))
        spare = total - sum(least)
        pinion = min(max(pinion, least[0]), total - least[1]) if spare >= 0 else least[0] + spare / 2
    pinion = round(pinion, 4)
    return pinion, total - pinion


def _gear(
    spec: PairSpec, section: Section, setting: _Setting, subjects: Subjects, pinion: Gear | None, sheet: Sheet
) -> Gear:
    """The pinion, or the wheel that meshes with `pinion`."""
    cut, m_n, alpha_n, alpha_t = spec.cut, spec.module, section.pressure_angle, section.transverse_angle
    index, name, s = (1, subjects.wheel, cut.sign) if pinion else (0, subjects.pinion, 1)
    z, x, rack = spec.teeth[index], setting.shifts[index], cut.racks[index]
    _refuse_impossible_rack(rack, alpha_n, name)
    if rack in ANSI_RACKS:
        proportions = rack.addendum, rack.dedendum, rack.root_radius
        sheet.look_up(f"{name}.basic_rack", proportions, "", Verbatim("ANSI B6.1"), verified=False)

    d = sheet.derive(f"{name}.reference_diameter", f.reference_diameter, m_n=m_n, z=z, beta=section.helix)
    d_b = sheet.derive(f"{name}.base_diameter", f.base_diameter, d=d, alpha_t=alpha_t)
    if subjects.pinion != subjects.pair:  # a lone gear has no working circle
        sheet.derive(f"{name}.working_diameter", f.working_diameter, d_b=d_b, alpha_wt=setting.working_angle)
    tip = d, m_n, rack.addendum, x, setting.tip_alteration, s
    free_tip = pinion and cut.internal and cut.tip_alteration is None
    clear = _clear_ring_tip(pinion, d_b, m_n, setting) if pinion and free_tip else 0.0
    if cut.tip_diameters:
        d_a = sheet.choose(f"{name}.tip_diameter", cut.tip_diameters[index], "mm", "", "d_a")
    elif clear > f.tip_diameter(*tip):
        d_a = sheet.solved(f"{name}.tip_diameter", clear, "mm", "shortened to clear the pinion's fillet", "d_a")
    else:
        d_a = sheet.derive(f"{name}.tip_diameter", f.tip_diameter, *tip)
    d_f = sheet.derive(f"{name}.root_diameter", f.root_diameter, d=d, m_n=m_n, h_fP=rack.dedendum, x=x, s=s)
    sheet.derive(f"{name}.addendum", f.addendum, d_a=d_a, d=d)
    sheet.derive(f"{name}.tooth_depth", f.tooth_depth, d_a=d_a, d_f=d_f)
    z_n = sheet.derive(f"{name}.virtual_teeth", f.virtual_teeth, z=z, beta=section.helix, beta_b=section.base_helix)

    allowance = _allowance(spec, section, setting, index, name, sheet)
    x_E = sheet.derive(f"{name}.generating_shift", f.generating_shift, x=x, E_sns=allowance, m_n=m_n, alpha_n=alpha_n)
    d_fE = sheet.derive(
        f"{name}.generated_root_diameter", f.root_diameter, d=d, m_n=m_n, h_fP=rack.dedendum, x=x_E, s=s
    )
    if d_fE < m_n / 2 or d_a <= d_b or s * (d_a - d_fE) < m_n:
        problem = "its root reaches its axis" if d_fE < m_n / 2 else "its tip circle leaves no involute flank"
        cure = "Use more teeth, or less shift and tip shortening."
        raise refusal(f"{subjects.pair}.profile_shift", f"the {name} cannot be cut: {problem}", cure)

    if s < 0 and _root_gap(section, z, x_E, d_b, d_fE) < LEAST_ROOT_GAP * m_n:
        problem = f"the flanks of the {name} meet above its root"
        raise refusal(f"{subjects.pair}.pressure_angle", problem, "Lower it, or use more teeth or a shallower rack.")

    undercut = False
    work = Workpiece(m_n, z, s, x_E, alpha_n, section.helix, d_a, d_fE)
    if shaper := _shaper(work, cut, index, name, sheet):
        d_Ff = sheet.solved(f"{name}.root_form_diameter", shaper.form_diameter, "mm", "left by the shaper", "d_Ff")
    elif s < 0:
        d_Ff = sheet.derive(
            f"{name}.root_form_diameter",
            f.internal_form_diameter,
            d_f=d_fE,
            m_n=m_n,
            rho_fP=rack.root_radius,
            alpha_n=alpha_n,
        )
    else:
        x_min = sheet.derive(f"{name}.least_shift", f.least_shift, *_least_shift(section, rack, z))
        if undercut := x_E < x_min:
            end = undercut_form_diameter(section, rack, z, x_E)
            d_Ff = sheet.solved(f"{name}.root_form_diameter", end, "mm", "where the undercut meets the flank", "d_Ff")
            sheet.note(phrase("The root is undercut. A generating shift of {shift:.3f} avoids it.", shift=x_min))
        if SLIGHT_UNDERCUT < x_min - x <= cut.undercut_limit:
            text = (
                "The {teeth} teeth are undercut. They are modelled and rated so, and a shift of {shift:.2f} avoids it."
            )
            sheet.warn(phrase(text, teeth=z, shift=x_min))
        if not undercut:
            d_Ff = sheet.derive(
                f"{name}.root_form_diameter", f.form_diameter, d_b=d_b, m_n=m_n, x_E=x_E, x_Emin=x_min, alpha_t=alpha_t
            )
        outwards = increase(f"{subjects.pair}.profile_shift"), increase(f"{subjects.pair}.teeth")
        sheet.check(f"{name}.undercut", max(x_min - x, 0), "<=", cut.undercut_limit, "", outwards, CheckKind.GEOMETRY)
    return Gear(name, z, s, rack, x, x_E, d, d_b, d_a, d_fE, d_Ff, z_n, undercut, shaper)


def _root_gap(section: Section, teeth: int, shift: float, base_diameter: float, root_diameter: float) -> float:
    """Between the involutes of an internal gear, on its root circle."""
    angles = section.pressure_angle, section.transverse_angle, 0.0
    return float(math.pi * root_diameter / teeth - f.tip_land(root_diameter, base_diameter, teeth, shift, *angles, -1))


def _shaper(work: Workpiece, cut: Cut, index: int, name: str, sheet: Sheet) -> Shaper | None:
    """The cutter of a gear that is shaped."""
    teeth, key = cut.cutter_teeth[index], f"{name}.cutter_teeth"
    if teeth is None and not (work.sign < 0 and cut.ring_is_shaped):
        return None
    rounding = cut.racks[index].root_radius * work.module
    usual = usual_shaper(work, rounding)
    shaper = usual if teeth is None else shaper_for(work, teeth, rounding)
    if teeth is not None and shaper is None:
        problem = f"a cutter of {teeth} teeth would be pointed, or would undercut or not enter this gear"
        raise refusal(key, problem, f"Use {usual.teeth}." if usual else "Leave it out.")
    if shaper is None:
        sheet.warn("No shaper cutter fits the internal gear. Cut its teeth by wire, from the contour.")
        return None
    sheet.choose(key, shaper.teeth, "", "the nearest to 30 that leaves the tips whole", "z_0")
    sheet.solved(f"{name}.cutter_tip_radius", shaper.rounding, "mm", "the rack's, or what fits the cutter", "rho_a0")
    cure = change(key, to=str(usual.teeth)) if usual else change(key)
    sheet.check(
        f"{name}.trimming", shaper.trimming, "<=", GREATEST_TRIMMING * work.module, "mm", cure, CheckKind.GEOMETRY
    )
    return shaper


def _refuse_impossible_rack(rack: Rack, alpha: float, name: str) -> None:
    greatest = rack.full_radius(alpha)
    if greatest <= 0:
        raise refusal(f"{name}.rack_dedendum", "the flanks of the cutter meet before its tip", "Make it shallower.")
    # ISO 53 D rounds its full radius to two places, and so do others.
    if rack.root_radius > greatest + 0.01:
        problem = f"a radius of {rack.root_radius:g} modules does not fit on the tip of the cutter"
        raise refusal(f"{name}.rack_root_radius", problem, f"At this pressure angle use at most {greatest:.3f}.")


def _clear_ring_tip(pinion: Gear, base_diameter: float, module: float, setting: _Setting) -> float:
    """The least tip diameter of an internal gear whose tips stay on the pinion's involute."""
    roll = f.roll_length(pinion.form_diameter + 2 * RING_TIP_MARGIN * module, pinion.base_diameter)
    roll += setting.centre_distance * math.sin(setting.working_angle)
    return math.ceil(100 * math.hypot(base_diameter, 2 * roll)) / 100


def _allowance(spec: PairSpec, section: Section, setting: _Setting, index: int, name: str, sheet: Sheet) -> float:
    cut, id = spec.cut, f"{name}.thickness_allowance"
    if cut.spans:
        s = cut.sign if index else 1
        nominal = nominal_span(cut, index, section, spec.teeth[index], setting.shifts[index])
        return sheet.derive(
            id, f.allowance_from_span, W_cut=cut.spans[index], W_k=nominal, alpha_n=section.pressure_angle, s=s
        )
    if cut.allowances:
        return sheet.choose(id, cut.allowances[index], "mm", "", "E_sns")
    wanted = f.recommended_backlash(setting.centre_distance, spec.module) if cut.backlash is None else cut.backlash
    return sheet.derive(id, f.thickness_allowance, j_bn=wanted, alpha_n=section.pressure_angle)
