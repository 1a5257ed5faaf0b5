"""The calculation of a single pair, in the order of its sheet."""

import math
from dataclasses import dataclass, replace

from generators.calc.remedies import Remedy, Way, change, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.gear_duty.rating import least_modules, tabular_sheet
from generators.elements.gears.duty import Conditions, Duty
from generators.elements.gears.estimate import first_estimate
from generators.elements.gears.geometry import gear_geometry
from generators.elements.gears.measuring import measure_gear
from generators.elements.gears.pair import Cut, GearPair, PairSpec
from generators.elements.gears.rating import rate_gear_pair
from generators.elements.gears.search import Brief, Judge, search_gear_pair, with_sound_teeth
from generators.errors import InputError, refusal
from generators.language import Verbatim, phrase
from generators.machines.gear_pair.hubs import Carried, choose_hub
from generators.machines.gear_pair.idle import name_idle_geometry_keys, name_idle_rating_keys
from generators.machines.gear_pair.journals import journals_beside, size_drive_end
from generators.machines.gear_pair.measured import Basis, basis_of
from generators.machines.gear_pair.params import GearPairParams
from generators.machines.gear_pair.reading import conditions_of, cut_of
from generators.machines.gear_pair.ring import choose_ring
from generators.machines.gear_pair.variable import rate_variable, variable_duty
from generators.machines.pairs import pinion_duty, refuse_other_ratio
from generators.parts.gearing.blanks import RIM_IN_MODULES, Hub, Ring
from generators.parts.gearing.spindles import Journals, greatest_journal
from generators.standards.gear_materials import GEAR_STEELS, GearSteel
from generators.standards.inches import is_inch_pitch
from generators.standards.materials import material

LARGEST_ON_SHAFT = 600.0  # mm of root diameter
STRONGEST_STEEL = "18CrNiMo7-6 carburized"
WIDER_FACES = 1.15, 1.3, 1.5, 2.0
FINEST_MODULE = 0.5
FINE_TORQUE = 2000.0  # N*mm, under which a design may use modules below 1


Seat = Hub | Journals | Ring  # a bore, its own shaft, or the ring of an internal gear


@dataclass(frozen=True)
class SizedPair:
    pair: GearPair
    steels: tuple[GearSteel, GearSteel]
    duty: Duty | None
    seats: tuple[Seat, Seat]


def size(params: GearPairParams, sheet: Sheet) -> SizedPair:
    if params.variable_duty and not params.duty:
        raise refusal("duty", "a variable duty needs the highest lasting torque and its speed", "Add a [duty].")
    duty = pinion_duty(params.duty, sheet) if params.duty else None
    basis = basis_of(params, sheet)
    cut = cut_of(params, basis)
    spec = _spec(params, basis, cut, duty, sheet)
    sheet.section("Geometry")
    sheet.choose(
        "pair.pressure_angle", round(math.degrees(cut.pressure_angle), 9), "deg", "usual, or measured", "alpha_n"
    )
    sheet.choose("pair.rack", basis.rack, "", "usual, or measured")
    sheet.choose("pair.undercut_limit", cut.undercut_limit, "", "slight in a design, and that of stock gears otherwise")
    pair = gear_geometry(spec, sheet)
    sheet.section("Measuring sizes")
    for index in 0, 1:
        measure_gear(pair, index, sheet)

    sheet.section("Hubs and shaft ends")
    seats = _seats(params, pair, duty, sheet)
    name_idle_geometry_keys(params, sheet)
    if duty and params.variable_duty:
        sheet.section("Strength under variable duty")
        variable = variable_duty(params, params.variable_duty, duty)
        rating = rate_variable(pair, params, variable, sheet, _cure(params, spec, duty))
        least_modules("pair", rating, sheet)
        sheet.show(tabular_sheet("ENIMS sheet", {"": rating}))
    elif duty:
        conditions = replace(_with_rims(conditions_of(params), pair, seats), cure=_cure(params, spec, duty))
        rate_gear_pair(pair, duty, conditions, sheet, titled=True)
        name_idle_rating_keys(params, lambda trial, scratch: _judge(trial, duty)(pair, scratch), sheet)
    return SizedPair(pair, (GEAR_STEELS[params.pinion.material], GEAR_STEELS[params.wheel.material]), duty, seats)


def _spec(params: GearPairParams, basis: Basis, cut: Cut, duty: Duty | None, sheet: Sheet) -> PairSpec:
    pair = params.pair
    if pair.teeth and pair.ratio:
        refuse_other_ratio(pair.teeth, pair.ratio, pair.ratio_tolerance)
    if basis.module and pair.teeth and pair.face_width:
        given = PairSpec(basis.module, pair.teeth, pair.face_width, cut, pair.centre_distance, basis.shifts)
        spec = with_sound_teeth(given)
        if spec.shifts and spec != given and not pair.centre_distance:
            text = "Without shift these teeth do not mesh soundly, so pair.profile_shift is {first:g} and {second:g}."
            sheet.warn(phrase(text, first=spec.shifts[0], second=spec.shifts[1]))
        return spec
    if duty is None or not (pair.ratio or pair.teeth):
        missing = "teeth" if not pair.teeth else "module" if not basis.module else "face_width"
        cure = "Give module, teeth and face_width to check a pair, or a ratio and a [duty] to design one."
        raise refusal(f"pair.{missing}", "is missing", cure)
    for name in "tip_diameter", "span", "span_teeth", "ball_diameter":
        if getattr(pair, name) and not (basis.module and pair.teeth):
            raise refusal(f"pair.{name}", "belongs to teeth that are not chosen yet", "Give module and teeth too.")

    ratio = pair.teeth[1] / pair.teeth[0] if pair.teeth else pair.ratio or 1.0
    brief = Brief(
        ratio,
        cut,
        pair.teeth,
        basis.module,
        pair.face_width,
        basis.shifts,
        pair.centre_distance,
        bore=params.pinion.bore or 0.0,
        ratio_tolerance=pair.ratio_tolerance,
        width_factor=pair.width_factor,
        least_module=FINEST_MODULE if duty.torque < FINE_TORQUE else 1.0,
    )
    spec = search_gear_pair(brief, _judge(params, duty))
    if not params.variable_duty and not (cut.internal and ratio <= 1):
        sheet.section("First estimate")
        sheet.note("For comparison only: the pair below is the smallest that passes ISO 6336 in full.")
        first_estimate(ratio, duty, cut, conditions_of(params), pair.width_factor, sheet)
    return spec


def _judge(params: GearPairParams, duty: Duty) -> Judge:
    variable = variable_duty(params, params.variable_duty, duty) if params.variable_duty else None
    conditions = None if variable else conditions_of(params)

    def judge(pair: GearPair, sheet: Sheet) -> None:
        seats = _seats(params, pair, duty, sheet)
        if variable:
            rate_variable(pair, params, variable, sheet, ())
        elif conditions:
            rate_gear_pair(pair, duty, _with_rims(conditions, pair, seats), sheet)

    return judge


def _cure(params: GearPairParams, spec: PairSpec, duty: Duty) -> tuple[Remedy, ...]:
    """The remedies for weak teeth. A wider face is offered only where one holds, for it bears ever less evenly."""
    pair = params.pair
    remedies = []
    if pair.centre_distance and not (pair.module and pair.teeth):
        remedies.append(increase("pair.centre_distance"))
    elif not (pair.centre_distance or pair.tip_diameter or pair.span):
        remedies.append(increase("pair.module"))

    def holds(trial: GearPairParams, width: float) -> bool:
        scratch = Sheet()
        try:
            _judge(trial, duty)(gear_geometry(replace(spec, face_width=width), scratch), scratch)
        except InputError:
            return False
        return scratch.ok

    widths = (math.ceil(factor * spec.face_width) for factor in WIDER_FACES)
    if width := next((each for each in widths if holds(params, each)), None):
        remedies.append(Remedy("pair.face_width", Way.RAISE, str(width)))
    for name in "pinion", "wheel":
        stronger = getattr(params, name).model_copy(update={"material": STRONGEST_STEEL})
        if holds(params.model_copy(update={name: stronger}), spec.face_width):
            remedies.append(change(f"{name}.material", to=Verbatim(f'"{STRONGEST_STEEL}"')))
    lighter = decrease("duty.torque" if params.duty and params.duty.torque else "duty.power")
    return *remedies, lighter


def _seats(params: GearPairParams, pair: GearPair, duty: Duty | None, sheet: Sheet) -> tuple[Seat, Seat]:
    members = params.pinion, params.wheel
    widths = [member.width or pair.face_width for member in members]
    seats: list[Seat] = []
    for gear, member, width, ratio in zip(pair.gears, members, widths, (1, pair.ratio), strict=True):
        if width < pair.face_width:
            problem = f"{width:g} mm is less than the {pair.face_width:g} mm over which the teeth meet"
            raise refusal(f"{gear.name}.width", problem, "Widen it, or narrow pair.face_width.")
        steel, module = GEAR_STEELS[member.material], pair.section.module
        torque = duty.torque * duty.application_factor * ratio if duty else None
        if gear.sign < 0:
            if member.bore:
                raise refusal("wheel.bore", "an internal gear is a ring, and its teeth are its bore", "Leave it out.")
            # Each planet adds its torque to the ring's.
            seats.append(choose_ring(params.wheel, gear, module, torque and torque * member.meshes, sheet))
            continue
        teeth = Carried(
            gear.name, material(steel.stock), gear.root_diameter, module, width, torque, is_inch_pitch(module)
        )
        seat: Seat | None = choose_hub(member, teeth, gear.root_diameter <= LARGEST_ON_SHAFT, sheet)
        if seat is None:
            seat = journals_beside(member, teeth, sheet, max(widths))
            if torque:
                cure = [increase("pair.module"), increase("pair.teeth"), change(f"{gear.name}.material")]
                if seat.diameter < greatest_journal(gear.root_diameter):
                    cure.insert(0, increase(f"{gear.name}.journal_diameter"))
                seat = size_drive_end(gear.name, member, seat, torque, steel, sheet, cure, member.yield_strength)
        seats.append(seat)
    return seats[0], seats[1]


def _with_rims(conditions: Conditions, pair: GearPair, seats: tuple[Seat, Seat]) -> Conditions:
    """A bore or holes close under the roots weaken them."""
    rims = list(conditions.rims)
    for index, (gear, seat) in enumerate(zip(pair.gears, seats, strict=True)):
        if isinstance(seat, Hub) and rims[index] is None:
            rims[index] = max(seat.wall_under(gear.root_diameter), pair.section.module / 10)
        elif (
            isinstance(seat, Ring)
            and rims[index] is None
            and seat.rim_under(gear.root_diameter) < RIM_IN_MODULES * pair.section.module
        ):
            rims[index] = seat.rim_under(gear.root_diameter)
    return replace(conditions, rims=(rims[0], rims[1]))
