"""The new gears that the remedies call for, as parts."""

import math
from collections.abc import Iterator
from dataclasses import replace

from generators.calc.remedies import change
from generators.calc.sheet import Sheet
from generators.design import Design
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.pair import Cut, PairSpec, Subjects
from generators.errors import InputError
from generators.language import Verbatim, phrase
from generators.machines import bevel_pair, worm_pair
from generators.machines.bevel_pair.params import GREATEST_MODULE, MOST_TEETH, BevelPairParams
from generators.machines.measured import TO_MEASURE
from generators.machines.retrofit import params as p
from generators.machines.retrofit.members import regearing
from generators.machines.retrofit.members.gears import ROLES
from generators.machines.retrofit.remedies import Refit
from generators.machines.retrofit.seats import Seat, has_wall, seat, shaft_seat
from generators.machines.retrofit.tables import NEW_STEELS
from generators.machines.worm_pair.params import WormPairParams
from generators.parts.gearing.blanks import Hub, gear_blank
from generators.parts.gearing.cylindrical import gear_teeth, lone_teeth
from generators.parts.gearing.spindles import Journals, greatest_journal
from generators.parts.part import Part
from generators.parts.seats import spline
from generators.parts.teeth import BevelTeeth, InvoluteTeeth, Teeth
from generators.standards.gear_materials import GEAR_STEELS, GearSteel
from generators.standards.keys import SPLINES, SplineFit, SplineSize
from generators.standards.materials import material
from generators.standards.preferred import round_up
from generators.subassemblies.gear_shafts import toothed_shaft

COPY_HUB = "Take the hub's outside, shifter groove and any cluster from the old gear."
COPY_SHAFT = "Only the teeth are calculated. Take the journals and the ends from the old shaft."
CHECK_BORE = "The bore is assumed: measure the shaft before boring."
CHECK_SPAN = "Its mate stays: check the centre distance, and the old gear's span, before cutting."
RACK_AS_WHEEL = 500  # teeth
FINISH_FILLETS = "Finish the fillets before hardening, and do not grind them."


def replacements(remedies: dict[str, Refit], params: p.RetrofitParams, sheet: Sheet) -> tuple[Part, ...]:
    """`params` are those of the refitted drive. A gear whose blank cannot be drawn keeps its remedy, with a note."""
    sheet.section("Replacement gears")
    parts: list[Part] = []
    for name, remedy in remedies.items():
        try:
            parts += list(_parts(name, remedy, params, sheet))
        except InputError as error:
            why = Verbatim(error.faults[0].problem)
            sheet.warn(phrase("{name} gets no drawing: {why}. Check its bores.", name=Verbatim(name), why=why))
    if parts and not params.target.fit_remedies:
        sheet.note("The drawings are released only when target.fit_remedies is set and every check passes.")
    return tuple(parts)


def _parts(name: str, remedy: Refit, params: p.RetrofitParams, sheet: Sheet) -> Iterator[Part]:
    match remedy.old, remedy.new:
        case p.Gear() as old, p.Gear() as new:
            pair, indices = regearing.geometry(name, new), regearing.replaced(old, new)
            for index in indices:
                mate = _id(name, ROLES[1 - index]) if len(indices) == 2 else ""
                teeth = gear_teeth(pair, regearing.order(new)[index], 0.0, new.face_width, mate)
                on = _bore(name, new, index, params, sheet)
                part = _gear(_id(name, ROLES[index]), teeth, new.material[index], new.grade, on)
                yield part if mate else replace(part, notes=(*part.notes, CHECK_SPAN))
        case _, p.Bevel() as bevel if max(bevel.teeth) > MOST_TEETH or bevel.module > GREATEST_MODULE:
            text = "{name} gets no drawing: bevels are drawn up to {teeth} teeth and module {module:g}."
            sheet.warn(phrase(text, name=Verbatim(name), teeth=MOST_TEETH, module=GREATEST_MODULE))
        case _, p.Bevel() as bevel:
            yield from _bevels(name, bevel, params, sheet)
        case p.Worm() as before, p.Worm() as worm if remedy.changes.keys() != {"cooler"}:
            new_worm, wheel = _worms(name, worm, params, sheet)
            yield from (new_worm, wheel) if worm.hardened != before.hardened else (_renamed(wheel, wheel.id, "–"),)
        case _, p.Rack() as rack:
            sizes = rack.module, (rack.teeth, RACK_AS_WHEEL), rack.face_width
            spec = PairSpec(*sizes, Cut(grades=(8, 8), backlash=0.1 * rack.module), shifts=(rack.profile_shift, 0))
            teeth = lone_teeth(gear_geometry(spec, Sheet(), Subjects(name)), 0.0, rack.face_width)
            # With no bore given the pinion is one with its shaft, as most are.
            yield _gear(_id(name, "pinion"), teeth, rack.material, 8, Seat(rack.bore, True) if rack.bore else None)


def _id(name: str, role: str) -> str:
    return f"{name.replace('_', '-')}-{role}"


def _bore(name: str, pair: p.Toothed, index: int, params: p.RetrofitParams, sheet: Sheet) -> Seat | None:
    """None for a gear that is too small for its shaft's diameter, and so is cut on the shaft."""
    on = seat(pair, index, params)
    return _recorded(f"{name}_{ROLES[index]}", on, sheet) if on.known or has_wall(pair, index, params) else None


def _made(name: str, design: Design, sheet: Sheet) -> tuple[Part, ...]:
    """The parts of another generator. A check of their geometry that fails there fails here."""
    for check in design.calculation.checks:
        if not check.passed:
            cure = change(f"{name}.teeth", advice="Check the teeth and the shifts given for this pair.")
            sheet.check(f"{name}_{check.id}", check.actual, check.relation, check.limit, check.unit, cure, check.kind)
    return design.parts


def _recorded(subject: str, on: Seat, sheet: Sheet) -> Seat:
    if on.known:
        sheet.solved(f"{subject}.bore", on.bore, "mm", "its spline's minor diameter" if on.spline else "given")
    else:
        sheet.look_up(f"{subject}.bore", on.bore, "mm", TO_MEASURE, verified=False)
    return on


def _steel(name: str) -> GearSteel:
    """For a blank, which reads only the stock and the treatment."""
    new = NEW_STEELS[name]
    return replace(GEAR_STEELS["41Cr4 tempered"], stock=new.stock, treatment=new.treatment, case_depth=new.case_depth)


def _gear(id: str, teeth: InvoluteTeeth, steel: str, grade: int, on: Seat | None) -> Part:
    title = phrase("Gear, {teeth} teeth", teeth=teeth.teeth)
    notes: tuple[str, ...] = (FINISH_FILLETS,) if "carburised" in steel else ()
    if not on:
        journal = greatest_journal(teeth.root_diameter)
        journals = Journals(journal, round_up(teeth.width + 3 * journal + 8))
        part = toothed_shaft(id, title, teeth, _steel(steel), journals, grade)
        return replace(part, notes=(*part.notes, *notes, COPY_SHAFT))
    if not on.spline:
        part = gear_blank(id, title, teeth, _steel(steel), Hub(on.bore, 0.0, teeth.width), grade)
        return replace(part, notes=(*part.notes, *notes, COPY_HUB, *([] if on.known else [CHECK_BORE])))

    held, root = on.spline, teeth.root_diameter
    boss = min(round_up(1.5 * held.major), math.floor(root - teeth.module))
    length = max(teeth.width, held.length) if boss > held.major + 4 else teeth.width
    # The blank is first tried on the major diameter, which refuses a spline that would break through the roots.
    gear_blank(id, title, teeth, _steel(steel), Hub(held.major, 0.0, teeth.width, keyed=False, web=False), grade)
    part = gear_blank(id, title, teeth, _steel(steel), Hub(on.bore, 0.0, length, boss, keyed=False), grade)
    size, assumed = _spline_size(held)
    splines = spline(size, 0.0, length, SplineFit.HUB if steel == p.SOFT else SplineFit.HARDENED_HUB)
    notes += (COPY_HUB, *(["The splines' width is assumed: measure it on the shaft."] if assumed else []))
    return replace(part, features=(*part.features, splines), notes=part.notes + notes)


def _spline_size(held: p.Spline) -> tuple[SplineSize, bool]:
    """And whether its width is assumed."""
    sizes = held.count, held.minor, held.major
    standard = next((row.width for row in SPLINES if (row.count, row.minor, row.major) == sizes), None)
    width = held.width or standard or round(0.5 * held.minor * math.sin(math.pi / held.count), 1)
    return SplineSize("medium", *sizes, width), not (held.width or standard)


def _bevels(name: str, new: p.Bevel, params: p.RetrofitParams, sheet: Sheet) -> Iterator[Part]:
    order, members = regearing.order(new), {}
    for subject, index in zip(("pinion", "wheel"), order, strict=True):
        on = _bore(name, new, index, params, sheet)
        members[subject] = {"bore": on.bore if on else 0}
    pair = {
        "module": new.module,
        "teeth": sorted(new.teeth),
        "face_width": new.face_width,
        "spiral_angle": abs(math.degrees(new.helix_angle)),
        "hand": "right" if (new.helix_angle > 0) != bool(order[0]) else "left",
        "profile_shift": new.profile_shift[order[0]],
        "grade": new.grade,
    }
    design = bevel_pair.design(BevelPairParams.model_validate({"pair": pair, **members}), Sheet())
    for part, index in zip(_made(name, design, sheet), order, strict=True):
        steel, note = _steel(new.material[index]), "Take the mounting distance and the seats from the old gear."
        (module,) = (each.mean_normal_module for each in part.features if isinstance(each, BevelTeeth))
        part = replace(
            part, material=material(steel.stock), treatment=steel.treatment_for(module), notes=(*part.notes, note)
        )
        yield _renamed(part, _id(name, ROLES[index]), _id(name, ROLES[1 - index]))


def _worms(name: str, new: p.Worm, params: p.RetrofitParams, sheet: Sheet) -> tuple[Part, Part]:
    on = _recorded(f"{name}_wheel", shaft_seat(new.shafts[1], new.bore, params), sheet)
    keys = "module", "starts", "teeth", "diameter", "centre_distance", "hand", "form"
    tables = {
        "worm": {key: getattr(new, key) for key in keys},
        "wheel": {"material": new.material, "face_width": new.face_width, "bore": on.bore},
    }
    worm, wheel = _made(name, worm_pair.design(WormPairParams.model_validate(tables), Sheet()), sheet)
    ids = _id(name, "worm"), _id(name, "wheel")
    worm = replace(worm, notes=(*worm.notes, COPY_SHAFT))
    wheel = replace(wheel, notes=(*wheel.notes, COPY_HUB, *([] if on.known else [CHECK_BORE])))
    return _renamed(worm, *ids), _renamed(wheel, *ids[::-1])


def _renamed(part: Part, id: str, mate: str) -> Part:
    def with_mate(teeth: Teeth) -> Teeth:
        rows = (
            (title, symbol, Verbatim(mate) if title == "Mating part" else text) for title, symbol, text in teeth.data
        )
        return replace(teeth, data=tuple(rows))

    return replace(part, id=id, features=tuple(with_mate(e) if isinstance(e, Teeth) else e for e in part.features))
