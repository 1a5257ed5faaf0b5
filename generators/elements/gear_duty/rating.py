"""The check calculation, the design calculation, and their tabular sheet."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from generators.calc.figures import Table
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure
from generators.calc.sheet import Sheet
from generators.elements.gear_duty import formulas, tables
from generators.elements.gear_duty.duty import (
    CONTACT_EXPONENT,
    Level,
    SpeedUse,
    Stepless,
    VariableDuty,
    power_factor,
    speed_factor,
)
from generators.elements.gear_duty.pair import Dynamics, RatedPair
from generators.language import Verbatim

MODULES = (1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0)
STEEL_ELASTICITY = 189.8
OVERHUNG_WIDTH_FACTOR = 1.2
REVERSED_BENDING = 0.7
COARSEST_SHARING_GRADE = 7  # coarser teeth do not share the load between two pairs
HELICAL_STIFFNESS, HERRINGBONE_STIFFNESS = 28.0, 22.5  # kgf/(cm µm)
LINEAR_SPEED_CONSTANT = 9.0  # m/s


@dataclass(frozen=True)
class GearRating:
    """`life` is None where the flank lies below its endurance limit."""

    life_factor: float
    form_factor: float
    contact_stress: float
    allowable_contact: float
    bending_stress: float
    allowable_bending: float
    life: float | None


@dataclass(frozen=True)
class Rating:
    pair: RatedPair
    duty: VariableDuty
    speed: float
    force: float
    dynamic_factor: float
    load_factor: float
    power_factor: float
    speed_factor: float
    overlap_credit: float
    gears: tuple[GearRating, ...]

    @property
    def utilisation(self) -> float:
        """The load over the load that the pair may carry, the dynamic factor kept as it is."""
        return max(
            max((gear.contact_stress / gear.allowable_contact) ** 2, gear.bending_stress / gear.allowable_bending)
            for gear in self.gears
        )


def rate(name: str, pair: RatedPair, duty: VariableDuty, sheet: Sheet) -> Rating:
    """Trace the stresses under ids that begin with `name`. `check` then judges them."""
    speed = sheet.derive(f"{name}.pitch_line_speed", formulas.pitch_line_speed, d=pair.diameter, n=duty.speed)
    force = sheet.derive(f"{name}.tangential_force", formulas.tangential_force, M=duty.torque, d=pair.diameter)
    dynamic = _dynamic_factor(name, pair, speed, force, sheet)
    width = OVERHUNG_WIDTH_FACTOR if duty.overhung else 1.0
    load = sheet.derive(
        f"{name}.load_factor", formulas.load_factor, k_d=dynamic, k_overload=duty.overload, k_width=width
    )

    if duty.spectrum:
        k_power = sheet.solved(f"{name}.power_factor", power_factor(duty.spectrum), "", formulas.DERIVED, "k_N")
    else:
        k_power = sheet.derive(f"{name}.power_factor", formulas.even_power_factor, CONTACT_EXPONENT)
    paths = [_with_impact(path, pair, duty, dynamic) for path in duty.paths]
    k_speed = sheet.solved(f"{name}.speed_factor", speed_factor(paths), "", formulas.DERIVED, "k_n")
    if duty.pairs > 1:
        sharing = k_speed, duty.pairs, CONTACT_EXPONENT
        k_speed = sheet.derive(f"{name}.shared_speed_factor", formulas.shared_speed_factor, *sharing)

    credit = sheet.derive(
        f"{name}.overlap_credit", formulas.overlap_credit, epsilon=pair.contact_ratio, share=_sharing(pair)
    )
    constant = sheet.derive(
        f"{name}.contact_constant", formulas.contact_constant, Z_E=STEEL_ELASTICITY, alpha=pair.pressure_angle
    )
    loading = load, force, pair.bearing_width
    peak = sheet.derive(f"{name}.contact_stress", formulas.contact_stress, constant, *loading, *pair.contact_geometry)
    common = Rating(pair, duty, speed, force, dynamic, load, k_power, k_speed, credit, ())
    members = enumerate((f"{name}_pinion", f"{name}_wheel"))
    return replace(common, gears=tuple(_rate_gear(each, index, common, peak, sheet) for index, each in members))


def check(name: str, rating: Rating, sheet: Sheet, cure: Cure) -> None:
    for member, gear in zip(("pinion", "wheel"), rating.gears, strict=True):
        sheet.check(
            f"{name}_{member}.contact", gear.contact_stress, "<=", gear.allowable_contact, "MPa", cure, CheckKind.WEAR
        )
        sheet.check(
            f"{name}_{member}.bending",
            gear.bending_stress,
            "<=",
            gear.allowable_bending,
            "MPa",
            cure,
            CheckKind.STRENGTH,
        )


def design(name: str, pair: RatedPair, duty: VariableDuty, sheet: Sheet, modules: Sequence[float] = MODULES) -> float:
    """The first of `modules` that carries the duty, or the last. The pair keeps its ratio of width to module."""
    for module in modules:
        scaled = replace(pair, module=module, face_width=pair.face_width * module / pair.module)
        if (rating := rate(name, scaled, duty, Sheet())).utilisation <= 1:
            break
    least_modules(name, rating, sheet)
    return module


def least_modules(name: str, rating: Rating, sheet: Sheet) -> tuple[float, float]:
    """The modules that contact and bending ask for, with the factors of `rating`."""
    pair, torque = rating.pair, rating.duty.torque
    diameter, ratio = pair.contact_geometry
    psi, teeth = pair.bearing_width / pair.module, pair.diameter / pair.module
    flank = max(rating.gears, key=lambda gear: gear.contact_stress / gear.allowable_contact)
    root = max(rating.gears, key=lambda gear: gear.bending_stress / gear.allowable_bending)
    contact = sheet.derive(
        f"{name}.module_for_contact",
        formulas.contact_module,
        M=torque,
        k_load=rating.load_factor,
        k_life=flank.life_factor,
        i=ratio,
        C=formulas.contact_constant(STEEL_ELASTICITY, pair.pressure_angle),
        psi=psi,
        z=math.sqrt(teeth * diameter / pair.module),
        sigma_HP=flank.allowable_contact,
    )
    bending = sheet.derive(
        f"{name}.module_for_bending",
        formulas.bending_module,
        M=torque,
        k_load=rating.load_factor,
        psi=psi,
        z=teeth * pair.mean_module / pair.module,
        y=root.form_factor,
        k_eps=rating.overlap_credit,
        sigma_FP=root.allowable_bending,
    )
    return contact, bending


def _sharing(pair: RatedPair) -> float:
    if pair.grade > COARSEST_SHARING_GRADE:
        return 0.0
    face_advance = pair.face_width * abs(math.sin(pair.helix)) / (math.pi * pair.module)
    return 0.9 if face_advance >= 0.8 else 0.8


def _dynamic_factor(name: str, pair: RatedPair, speed: float, force: float, sheet: Sheet) -> float:
    id = f"{name}.dynamic_factor"
    if pair.dynamics is Dynamics.ROOT:
        return sheet.derive(id, formulas.root_dynamic_factor, speed)
    if pair.dynamics is Dynamics.LINEAR:
        return sheet.derive(id, formulas.linear_dynamic_factor, v=speed, a=LINEAR_SPEED_CONSTANT)
    if pair.helix and pair.dynamics is Dynamics.STANDARD:
        listed = tables.helical_dynamic_factor(speed, pair.grade + pair.bevel, pair.hardened)
        if listed is not None:
            return sheet.look_up(id, listed, "", tables.SOURCE, "k_d", verified=False)

    error = pair.pitch_error
    if error is None:
        diameters = pair.diameter, pair.diameter * pair.ratio
        error = sheet.derive(f"{name}.pitch_error", formulas.pitch_error, pair.module, *diameters, pair.grade)
    if pair.helix:
        stiffness = HERRINGBONE_STIFFNESS if pair.herringbone else HELICAL_STIFFNESS
        impact = sheet.derive(
            f"{name}.impact_force", formulas.helical_impact, v=speed, d=pair.diameter, delta=error, c=stiffness
        )
    else:
        base_error = error * math.cos(pair.pressure_angle)
        impact = sheet.derive(
            f"{name}.impact_force", formulas.spur_impact, v=speed, A=pair.distance, i=pair.ratio, Delta=base_error
        )
    share = 0.0 if speed < 1 else 1.0 if pair.hardened else 0.5
    return sheet.derive(id, formulas.dynamic_factor, U=impact, b=pair.face_width, F=force, share=share)


def _with_impact(path: SpeedUse, pair: RatedPair, duty: VariableDuty, dynamic: float) -> SpeedUse:
    """Over a wide range of fast speeds the impact grows enough to count in each level's load."""
    slowest = formulas.pitch_line_speed(pair.diameter, duty.min_speed)
    if isinstance(path, Stepless) or slowest < 2 or max(level.speed for level in path) < 6:
        return path
    force = formulas.tangential_force(duty.torque, pair.diameter)
    factors = [_dynamic_factor("", pair, slowest * level.speed, force * level.load, Sheet()) for level in path]
    return tuple(Level(load * k / dynamic, speed, share) for (load, speed, share), k in zip(path, factors, strict=True))


def _rate_gear(name: str, index: int, rating: Rating, peak: float, sheet: Sheet) -> GearRating:
    pair, duty, steel = rating.pair, rating.duty, rating.pair.steels[index]
    min_speed = duty.min_speed / pair.ratio**index
    service = sheet.derive(f"{name}.service_factor", formulas.service_factor, T=duty.life, n_min=min_speed)
    factors = rating.power_factor, rating.speed_factor
    life_factor = sheet.derive(
        f"{name}.life_factor", formulas.life_factor, *factors, service, steel.greatest_life_factor
    )
    contact = sheet.derive(
        f"{name}.equivalent_contact_stress", formulas.equivalent_contact_stress, sigma_H=peak, k_life=life_factor
    )
    flank_limit = steel.contact / duty.contact_safety
    sheet.look_up(f"{name}.allowable_contact_stress", flank_limit, "MPa", tables.SOURCE, "sigma_HP", verified=False)

    virtual = formulas.virtual_teeth(pair.teeth[index], pair.helix, pair.cone_angles[index])
    form = tables.form_factor(virtual, pair.shifts[index])
    sheet.look_up(f"{name}.form_factor", form, "", tables.SOURCE, "y", verified=False)
    tooth = pair.bearing_width, pair.mean_module, form, rating.overlap_credit
    bending = sheet.derive(f"{name}.bending_stress", formulas.bending_stress, rating.load_factor, rating.force, *tooth)
    allowable = steel.bending * steel.size_factor(pair.module) * (REVERSED_BENDING if duty.reversed_bending else 1)
    allowable /= duty.root_safety
    sheet.look_up(f"{name}.allowable_bending_stress", allowable, "MPa", tables.SOURCE, "sigma_FP", verified=False)

    allowed = (flank_limit / peak) ** 2
    life = None
    if allowed < 0.4:
        life = 0.0
    elif allowed < steel.greatest_life_factor:
        part_time = duty.pairs > 1 or any(_time_in_mesh(path) < 0.999 for path in duty.paths)
        margin = 1.3 if part_time else 1.1
        life = sheet.derive(f"{name}.flank_life", formulas.service_life, peak, flank_limit, *factors, min_speed, margin)
    return GearRating(life_factor, form, contact, flank_limit, bending, allowable, life)


def _time_in_mesh(path: SpeedUse) -> float:
    return 1.0 if isinstance(path, Stepless) else sum(level.share for level in path)


def tabular_sheet(title: str, ratings: Mapping[str, Rating]) -> Table:
    """The method's form: a row for each quantity in the order of use, and a column for each gear."""
    columns = [_column(rating, index) for rating in ratings.values() for index in (0, 1)]
    heads = (Verbatim(f"{label} z{teeth}".strip()) for label, each in ratings.items() for teeth in each.pair.teeth)
    rows = tuple(
        (quantity, Verbatim(symbol), Verbatim(unit), *(column[row][3] for column in columns))
        for row, (quantity, symbol, unit, _) in enumerate(columns[0])
    )
    return Table(title, ("Quantity", "Symbol", "Unit", *heads), rows)


def _column(rating: Rating, index: int) -> list[tuple[str, str, str, str | float]]:
    pair, duty, gear = rating.pair, rating.duty, rating.gears[index]
    slower = pair.ratio**index
    power = duty.torque * duty.speed * math.tau / 60e6
    return [
        ("Module", "m", "mm", pair.module),
        ("Face width", "b", "mm", pair.face_width),
        ("Accuracy grade", "Q", "", pair.grade),
        ("Hardness", "", "", Verbatim(pair.steels[index].hardness)),
        ("Highest lasting torque", "M", "N·m", duty.torque * slower / 1000),
        ("Calculation speed", "n", "rpm", duty.speed / slower),
        ("Lowest speed", "n_min", "rpm", duty.min_speed / slower),
        ("Running time", "T", "h", duty.life),
        ("Pitch-line speed", "v", "m/s", rating.speed),
        ("Tangential force", "F", "N", rating.force),
        ("Dynamic factor", "k_d", "", rating.dynamic_factor),
        ("Load factor", "k_load", "", rating.load_factor),
        ("Power factor", "k_N", "", rating.power_factor),
        ("Speed factor", "k_n", "", rating.speed_factor),
        ("Life factor", "k_life", "", gear.life_factor),
        ("Form factor", "y", "", gear.form_factor),
        ("Overlap credit", "k_eps", "", rating.overlap_credit),
        ("Equivalent contact stress", "σ_He", "MPa", gear.contact_stress),
        ("Allowable contact stress", "σ_HP", "MPa", gear.allowable_contact),
        ("Bending stress", "σ_F", "MPa", gear.bending_stress),
        ("Allowable bending stress", "σ_FP", "MPa", gear.allowable_bending),
        ("Permitted power", "N", "kW", power / rating.utilisation),
        ("Flank life", "", "h", "unlimited" if gear.life is None else gear.life),
    ]
