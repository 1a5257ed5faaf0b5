"""The smallest machine that passes every check, or else the nearest."""

import functools
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from generators.calc.records import Check, CheckKind
from generators.calc.search import Trial, grow, search
from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import pick_bearing
from generators.elements.worms.geometry import worm_geometry
from generators.errors import InputError, refusal
from generators.machines.rotary_table.kinds import ClampKind, Kinds, SupportKind, allowed_kinds, stands
from generators.machines.rotary_table.layout.centre import Centre
from generators.machines.rotary_table.layout.input_case import HelicalDrive
from generators.machines.rotary_table.layout.plan import lay_out
from generators.machines.rotary_table.layout.support import RingSupport
from generators.machines.rotary_table.layout.worm import neck_diameter
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import USUAL_GRADE
from generators.machines.rotary_table.sizing.accuracy import Accuracy, choose_accuracy
from generators.machines.rotary_table.sizing.catalogue import locating_bearings
from generators.machines.rotary_table.sizing.centre import choose_centre, offered_bores, rate_clamp
from generators.machines.rotary_table.sizing.duty import running_bearings, with_rest
from generators.machines.rotary_table.sizing.heat import cold_backlash, rate_heat
from generators.machines.rotary_table.sizing.input_stage import choose_input
from generators.machines.rotary_table.sizing.loads import Loads
from generators.machines.rotary_table.sizing.rating import Machine, rate_machine, rate_size, train_of
from generators.machines.rotary_table.sizing.worm import WormBrief, WormStage, worm_stages
from generators.standards.bearings import Bearing

MOST_WORMS = 60  # that are laid out
MOST_RATED = 8  # of those, that are rated in full
MOST_DOUBTFUL = 2  # that are rated although their layout already fails
PREFERENCE = 1.1  # a later machine is larger, so it must be this much nearer to passing
CLEARLY_HOT = 1.04
DRUM_OVERHANG = 1.12  # by which a clamp's drum may exceed its wheel before a larger wheel is the smaller machine
# The dynamic rating that cures a check grows with this power of its utilisation.
LIFE_POWER = 0.3
STRENGTH_POWER = 0.6


@dataclass(frozen=True)
class Ratings:
    """The least dynamic rating of each bearing, raised whenever a check that it governs has failed."""

    spindle: float = 0.0
    locating: float = 0.0
    floating: float = 0.0
    pinion: float = 0.0


# The bearing whose size cures a failed check, by the check's subject.
CURED_BY = {
    "spindle": (
        "upper_bearing",
        "lower_bearing",
        "spindle",
        "wheel_key",
        "ring_bearing_thrust_rows",
        "ring_bearing_radial_row",
        "platter_screws",
        "outer_ring_screws",
    ),
    "locating": ("inner_locating_bearing", "outer_locating_bearing", "worm_bearings"),
    "floating": ("floating_bearing", "gear_key", "worm_shaft", "helical_gear"),
    "pinion": ("pinion_inner_bearing", "pinion_outer_bearing", "pinion_shaft", "coupling_key"),
}


@dataclass(frozen=True)
class _Candidate:
    params: RotaryTableParams
    loads: Loads
    kinds: Kinds
    brief: WormBrief
    stage: WormStage


class _Search:
    """For one combination of kinds. A ring bearing that was too weak under one wheel is not tried under the next."""

    def __init__(self, params: RotaryTableParams, loads: Loads, kinds: Kinds) -> None:
        self.params = params
        self.loads = loads
        self.kinds = kinds
        self.least = Ratings()

    def best(self) -> Trial[Machine]:
        return search(_candidates(self), self._attempt, PREFERENCE)

    def stages(self) -> Iterator[_Candidate]:
        params, loads, kinds = self.params, self.loads, self.kinds
        holds = loads.cutting_torque if kinds.clamp is ClampKind.NONE else 0.0
        compact = stands(params) or bool(params.table.max_height)
        brief = WormBrief(params, loads.duty, kinds.input, holds, compact)
        for stage in itertools.islice(worm_stages(brief), MOST_WORMS):
            yield _Candidate(params, loads, kinds, brief, stage)

    def _attempt(self, candidate: _Candidate) -> Trial[Machine]:
        def build(least: Ratings, sheet: Sheet) -> Machine:
            machine = _finished(candidate, _laid_out(candidate, least))
            rate_machine(self.params, self.loads, machine, sheet)
            return machine

        trial = grow(self.least, build, _raised)
        if self.kinds.support is SupportKind.RING:
            self.least = Ratings(spindle=_raised(self.least, trial.layout, trial.failed).spindle)
        return trial


def choose_machine(params: RotaryTableParams, loads: Loads) -> Machine:
    try:
        return search(allowed_kinds(params), lambda kinds: _Search(params, loads, kinds).best(), PREFERENCE).layout
    except InputError as error:
        raise _bore_refusal(params, loads, error) or error from None


def _candidates(state: _Search) -> Iterator[_Candidate]:
    """First the worms whose layout alone raises no doubt, smallest first; then the least doubtful."""
    doubtful: list[tuple[float, _Candidate]] = []
    refused: list[_Candidate] = []
    last_heat: tuple[float, WormStage] | None = None
    sound = 0
    for candidate in state.stages():
        if last_heat and (heat := last_heat[0] * _heat_flux(candidate.stage) / _heat_flux(last_heat[1])) > CLEARLY_HOT:
            doubtful.append((heat, candidate))
            continue
        try:
            if (clamp := _clamp_doubt(candidate, state.least)) > 1:
                doubtful.append((clamp, candidate))
                continue
            heat, others = _doubts(candidate, state.least)
        except InputError:
            refused.append(candidate)
            continue
        last_heat = heat, candidate.stage
        if max(heat, others) > 1:
            doubtful.append((max(heat, others), candidate))
            continue
        yield candidate
        sound += 1
        if sound == MOST_RATED:
            break
    doubtful.sort(key=lambda each: round(each[0], 2))
    yield from (candidate for _, candidate in doubtful[:MOST_DOUBTFUL])
    yield from refused[:1]


def _heat_flux(stage: WormStage) -> float:
    """In proportion to the loss over the housing's surface, which spares laying out a worm that must run hot."""
    size = stage.pair.wheel.outside_diameter + stage.pair.spec.diameter
    return (1 / stage.rating.efficiency.forward - 0.9) / size**1.5


def _clamp_doubt(candidate: _Candidate, least: Ratings) -> float:
    """The utilisation of the clamp, or of the room that its drum may take. It needs no input stage."""
    centre, trial = _centre(candidate, least.spindle), Sheet()
    rate_clamp(candidate.params, candidate.kinds, candidate.loads, centre, trial)
    overhang = centre.hub.drum / (DRUM_OVERHANG * centre.pair.wheel.outside_diameter)
    return float(max(trial.utilisation, overhang**0.25))


def _doubts(candidate: _Candidate, least: Ratings) -> tuple[float, float]:
    """What the layout alone shows, as utilisations: of the heat, and of the size."""
    params, loads = candidate.params, candidate.loads
    machine = _laid_out(candidate, least)
    heat = Sheet()
    rate_heat(params, machine.plan, loads.duty, train_of(machine, Sheet()), heat)
    others = Sheet()
    rate_size(params, machine.plan, others)
    return heat.utilisation, others.utilisation


def _raised(least: Ratings, machine: Machine, failed: Sequence[Check]) -> Ratings:
    plan = machine.plan
    support, drive = plan.centre.support, plan.case.drive
    fitted = {
        "spindle": support.bearing.axial_rating if isinstance(support, RingSupport) else support.lower.dynamic_rating,
        "locating": plan.cup.bearing.dynamic_rating,
        "floating": drive.needle.dynamic_rating,
        "pinion": drive.bearing.dynamic_rating if isinstance(drive, HelicalDrive) else 0.0,
    }
    for place, subjects in CURED_BY.items():
        own = [check for check in failed if check.subject in subjects and check.kind is not CheckKind.SPEED]
        shortfalls = [
            check.utilisation ** (LIFE_POWER if check.kind is CheckKind.LIFE else STRENGTH_POWER) for check in own
        ]
        # A bearing that did not reach the last rating is pinned, or the largest.
        if shortfalls and fitted[place] >= getattr(least, place):
            least = replace(least, **{place: fitted[place] * max(*shortfalls, 1.01)})
    return least


@functools.lru_cache(maxsize=2)
def _centre(candidate: _Candidate, least_rating: float) -> Centre:
    return choose_centre(candidate.params, candidate.kinds, candidate.loads, candidate.stage.pair, least_rating)


@functools.lru_cache(maxsize=2)
def _laid_out(candidate: _Candidate, least: Ratings) -> Machine:
    loads, brief = candidate.loads, candidate.brief
    centre = _centre(candidate, least.spindle)
    input = choose_input(brief, loads, centre, least.floating, least.pinion)
    plan = lay_out(centre, _locating(candidate, least.locating), input.drive)
    return Machine(candidate.kinds, brief, plan, input.inertias, Accuracy(USUAL_GRADE, False, 0.0))


def _finished(candidate: _Candidate, machine: Machine) -> Machine:
    """With the backlash that its heat needs, and the grade that its accuracy needs."""
    params, plan = candidate.params, machine.plan
    train = train_of(machine, Sheet())
    accuracy = choose_accuracy(params, plan, train.ratio)
    backlash = cold_backlash(params, plan.centre, rate_heat(params, plan, candidate.loads.duty, train, Sheet()))
    spec = plan.centre.pair.spec
    pair = worm_geometry(replace(spec, cut=replace(spec.cut, backlash=backlash, grade=accuracy.grade)), Sheet())
    return replace(machine, plan=replace(plan, centre=replace(plan.centre, pair=pair)), accuracy=accuracy)


def _locating(candidate: _Candidate, least: float) -> Bearing:
    """Each of the pair takes the worm's thrust for half the time."""
    duty, stage = candidate.loads.duty, candidate.stage
    offered = locating_bearings(candidate.params.bearings, neck_diameter(stage.pair))
    forces = stage.rating.forces
    loads = []
    for phase in duty.phases:
        share = phase.torque / max(duty.torque, candidate.brief.holds)
        for thrust in forces.wheel_tangential, 0:
            loads.append(
                BearingLoad(share * forces.radial, share * thrust, phase.speed * stage.pair.ratio, phase.share / 2)
            )
    strong = [each for each in offered if each.dynamic_rating >= least]
    strongest = max(offered, key=lambda each: each.dynamic_rating)
    return pick_bearing(strong or [strongest], with_rest(duty, loads), running_bearings(duty))


def _bore_refusal(params: RotaryTableParams, loads: Loads, error: InputError) -> InputError | None:
    """If the spindle's bore is what cannot be built, the refusal that names the largest that can."""
    given = params.spindle.bore
    if not given or error.faults[0].key not in ("table.diameter", "worm.teeth", "spindle.bore"):
        return None
    candidates = {kinds: list(_Search(params, loads, kinds).stages()) for kinds in allowed_kinds(params)}
    offered = [(bore, kinds) for kinds in candidates for bore in offered_bores(params, kinds) if bore < given]
    for bore, kinds in sorted(offered, key=lambda each: -each[0]):
        smaller = params.model_copy(update={"spindle": params.spindle.model_copy(update={"bore": bore})})
        for candidate in candidates[kinds]:
            try:
                choose_centre(smaller, kinds, loads, candidate.stage.pair, 0.0)
            except InputError:
                continue
            problem = f"{given:g} mm leaves no wall in the spindle that this platter and wheel can take"
            return refusal("spindle.bore", problem, f"Use at most {bore:g} mm, or raise table.diameter.")
    return None
