"""Flat belts and V-belts, by their allowable useful stress."""

import itertools

from generators.calc.sheet import Sheet
from generators.elements.belt_pull import belt_pull, flat_belt_stress, power_of_force, rim_speed
from generators.elements.belts import MOST_BELTS, RIM_GAP, belt_length
from generators.language import Verbatim, phrase
from generators.machines.retrofit import formulas as f
from generators.machines.retrofit import tables as t
from generators.machines.retrofit.drive import Drive, Duty
from generators.machines.retrofit.members.limits import Limits, Passes, changed, on_worst, referred, speed_limit
from generators.machines.retrofit.params import Belt
from generators.standards.handbook import FLAT_BELTS, belt_speed_factor, cite, wrap_factor
from generators.standards.preferred import round_up

SERVICE_FACTORS = {"automatic": 1.1, "planer": 1.4}
MOST_FLEXING = 40.0  # a second
PULLEY_SCALES = 1.0, 1.12, 1.25, 1.4, 1.6, 0.9, 0.8, 0.71
WIDER = 1.0, 1.25, 1.6, 2.0


def rate(name: str, id: str, belt: Belt, drive: Drive, sheet: Sheet) -> Limits:
    small, section = min(belt.pulleys), t.VEE_SECTIONS.get(belt.section)
    if section:
        area, least = cite(sheet, f"{id}.section_area", section.area, "mm**2", "A"), section.pulleys[0]
        stress = cite(sheet, f"{id}.allowable_stress", section.allowable_stress(small), "MPa", "sigma_P")
    else:
        assert belt.width and belt.thickness
        flat = FLAT_BELTS[belt.section]
        area = sheet.derive(f"{id}.section_area", f.way_area, b=belt.width, L=belt.thickness)
        stress = sheet.derive(f"{id}.allowable_stress", flat_belt_stress, a=flat.a, w=flat.w, t=belt.thickness, D=small)
        least = flat.least_ratio * belt.thickness
    if small < least:
        text = "{belt}: a pulley under {least:g} mm shortens the belt's life, and lowers its rating."
        sheet.warn(phrase(text, belt=Verbatim(name), least=least))
    wrap = sheet.derive(f"{id}.wrap_angle", f.wrap_angle, *belt.pulleys, belt.centre_distance)
    for_wrap = cite(sheet, f"{id}.wrap_factor", wrap_factor(wrap), "", "K_alpha")
    service = cite(sheet, f"{id}.service_factor", SERVICE_FACTORS.get(drive.params.machine.kind, 1.0), "", "K")

    def power(duty: Duty, sheet: Sheet) -> float:
        speed = sheet.derive(f"{id}.speed", rim_speed, d=belt.pulleys[0], n=duty.speed)
        factor = 1.0 if belt.self_tensioning else belt_speed_factor(speed, bool(section))
        cite(sheet, f"{id}.speed_factor", factor, "", "K_v")
        pull = sheet.derive(
            f"{id}.pull", belt_pull, sigma=stress, A=area, K_alpha=for_wrap, K_v=factor, z=belt.count, K=service
        )
        return referred(id, sheet.derive(f"{id}.rated_power", power_of_force, F=pull, v=speed), duty, sheet)

    limit = on_worst(drive.duties(belt.shafts[0], name), power, sheet)
    top = sheet.derive(f"{id}.top_speed", rim_speed, d=belt.pulleys[0], n=drive.fastest(belt.shafts[0], name))
    length = sheet.derive(f"{id}.length", belt_length, belt.centre_distance, *belt.pulleys)
    flexing = sheet.derive(f"{id}.flexing_rate", f.flexing_rate, i=2, v=top, L=length)
    own = t.BELT_SPEEDS["vee" if section else belt.joint]
    allowed = min(own, t.PULLEY_SPEEDS[belt.pulley_material], top * MOST_FLEXING / flexing)
    return Limits(limit, speed_limit(id, top, allowed, drive, sheet))


def remedy(belt: Belt, drive: Drive, passes: Passes[Belt]) -> Belt | None:
    """More or other belts, and then other pulleys of the same ratio. The cost goes by the pulleys' rims."""
    options = []
    for scale in PULLEY_SCALES:
        pulleys = belt.pulleys if scale == 1 else tuple(float(round(scale * each)) for each in belt.pulleys)
        if scale > 1 and sum(pulleys) / 2 + RIM_GAP > belt.centre_distance:
            continue
        sized = changed(belt, pulleys=pulleys)
        if belt.section in t.VEE_SECTIONS:
            names = [name for name, each in t.VEE_SECTIONS.items() if each.pulleys[0] <= min(pulleys)]
            kinds = itertools.product(dict.fromkeys([belt.section, *names]), range(1, max(MOST_BELTS, belt.count) + 1))
            options += [changed(sized, section=name, count=count) for name, count in kinds]
        else:
            assert belt.width
            widths = [belt.width, *(round_up(share * belt.width, 5) for share in WIDER[1:])]
            flats = itertools.product(
                dict.fromkeys([belt.section, "rubber", "leather"]), widths, (belt.joint, "endless")
            )
            for name, width, joint in flats:
                options += [
                    changed(sized, section=name, width=width, joint=joint, pulley_material=each)
                    for each in (belt.pulley_material, "steel")
                ]
    return next(filter(passes, sorted(options, key=lambda option: _cost(belt, option))), None)


def _cost(old: Belt, new: Belt) -> float:
    def breadth(belt: Belt) -> float:
        section = t.VEE_SECTIONS.get(belt.section)
        return belt.count * (section.area**0.5 if section else belt.width or 0)

    # Smaller pulleys earn nothing: they shorten the belts' life, and are only for a belt that runs too fast.
    larger = max(new.pulleys[0] / old.pulleys[0], 1)
    regrooved = new.section != old.section and old.section in t.VEE_SECTIONS
    kept = all(getattr(new, key) == getattr(old, key) for key in ("pulleys", "count", "width", "pulley_material"))
    rims = 0.0 if kept and not regrooved else 1 + breadth(new) / breadth(old) * larger**2
    others = sum(getattr(new, key) != getattr(old, key) for key in ("section", "joint", "pulleys", "pulley_material"))
    return rims + 0.3 * others
