"""Choose and check what lies round the table's axis: spindle, platter, wheel joints and clamp."""

import functools

from generators.calc.remedies import decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.clamps import ClampDuty
from generators.elements.flanges import Flange, rate_flange
from generators.elements.keys import allowable_pressure, rate_key
from generators.elements.worms.pair import WormPair
from generators.errors import InputError, refusal
from generators.language import Verbatim
from generators.machines.rotary_table.kinds import ClampKind, Kinds, SupportKind
from generators.machines.rotary_table.layout.centre import Centre
from generators.machines.rotary_table.layout.clamp import Clamp, DrumClamp, plan_drum_clamp
from generators.machines.rotary_table.layout.core import Core, plan_core
from generators.machines.rotary_table.layout.discs import DiscClamp, DiscRoom, plan_discs
from generators.machines.rotary_table.layout.opening import plan_opening
from generators.machines.rotary_table.layout.platter import plan_platter
from generators.machines.rotary_table.layout.support import RingSupport, Support, TaperPair
from generators.machines.rotary_table.layout.wheel import flange_diameter, plan_hub, plan_rim
from generators.machines.rotary_table.params import RotaryTableParams
from generators.machines.rotary_table.practice import HUB_IRON, METAL, RUNNING_GAP, even
from generators.machines.rotary_table.sizing.catalogue import lower_bearings, ring_bearings, upper_bearing
from generators.machines.rotary_table.sizing.loads import Loads
from generators.standards.materials import ALUMINIUM, GREY_IRON_250, SCREW_12_9, Material, material
from generators.standards.worm_tables import RIMS

SPINDLE_SHARE = 0.18, 0.28  # of the platter's diameter: the least and the usual bore of the lower bearing
WIDEST_RING = 0.9  # of the platter, unless the bore needs more
RING_SHARE = 0.5  # of the platter's diameter: the least outside of a ring bearing
LARGEST_ALUMINIUM = 250.0  # the platter of a table that is machined from aluminium, unless its material is given
STALL_FACTOR = 2.0  # a stalled table takes about twice its drive torque before the amplifier limits it


def choose_centre(params: RotaryTableParams, kinds: Kinds, loads: Loads, pair: WormPair, least_rating: float) -> Centre:
    """`least_rating` is the dynamic rating that the lower bearing or the ring must reach."""
    if kinds.support is SupportKind.RING:
        supports, usual = _rings(params, least_rating), 0
    else:
        supports, usual = _taper_pairs(params, least_rating)
    possible: list[Centre] = []
    faults: list[InputError] = []
    for index, support in enumerate(supports):
        if possible and index >= usual:
            break
        try:
            centre = _round(params, kinds, loads, pair, support)
        except InputError as error:
            faults.append(error)
            continue
        if not centre.hub.drop:
            return centre
        possible.append(centre)
    if not possible:
        raise faults[0]
    return min(possible, key=lambda each: (each.hub.drum, -each.support.bore))


def offered_bores(params: RotaryTableParams, kinds: Kinds) -> set[float]:
    """The greatest bore of each spindle that the file allows."""
    if kinds.support is SupportKind.RING:
        return {RingSupport(bearing, 0.0).greatest_bore for bearing in ring_bearings(params.bearings)}
    return {TaperPair(lower, lower, 0.0).greatest_bore for lower in lower_bearings(params.bearings)}


def housing_material(params: RotaryTableParams, kinds: Kinds) -> Material:
    """A taper pair would lose its preload in warm aluminium."""
    if params.housing.material:
        return material(params.housing.material)
    light = params.housing.make == "machined" and params.table.diameter <= LARGEST_ALUMINIUM
    return ALUMINIUM if light and kinds.support is SupportKind.RING else GREY_IRON_250


def rate_clamp(params: RotaryTableParams, kinds: Kinds, loads: Loads, centre: Centre, sheet: Sheet) -> float:
    """Gives the holding torque."""
    clamp = centre.clamp
    sheet.section("Clamp")
    sheet.choose("clamp.kind", Verbatim(kinds.clamp.value), "", "the first that gives what is asked")
    if clamp is None:
        sheet.note("There is no clamp. The worm pair is rated for the cut, and the motor must stay switched on.")
        return sheet.solved("clamp.holding_torque", 0.0, "N*mm", "there is no clamp", "T_h")
    sheet.choose("clamp.pressure", clamp.pressure, "MPa", "the lowest usual pressure that holds", "p")
    if isinstance(clamp, DrumClamp):
        sheet.solved("drum.bore", clamp.bore, "mm", "layout", "d")
    holding = clamp.rate(_clamp_duty(params, loads), sheet)
    if isinstance(clamp, DrumClamp):
        _rate_screws("sleeve", clamp.screws, loads.cutting_torque, sheet)
    sheet.note("Interlock the drive with a pressure switch: the table must not turn until the clamp is released.")
    return holding


def rate_joints(loads: Loads, centre: Centre, sheet: Sheet) -> None:
    """All that passes the torque on, from the platter to the wheel and from the clamp to the housing."""
    platter, support = centre.platter, centre.support
    sheet.section("Platter, wheel and their joints")
    sheet.choose("table.slot_width", platter.slot.throat, "mm", "ISO 299")
    sheet.choose("table.slots", platter.slots, "", "customary")
    sheet.choose("spindle.bore", support.bore, "mm", "the largest that leaves a wall")
    if isinstance(support, TaperPair):
        _rate_screws("platter", platter.screws, loads.torque, sheet, loads.moment)
    else:
        bearing = support.bearing
        cure = increase("bearings.ring"), decrease("cutting.torque")
        lighter = increase("bearings.ring"), decrease("cutting.force"), decrease("cutting.height")
        rate_flange("platter_screws", platter.screws, loads.torque, sheet, loads.moment, cure, lighter)
        outer = Flange(bearing.outer_screw, bearing.outer_holes, bearing.outer_circle, SCREW_12_9)
        rate_flange("outer_ring_screws", outer, bearing.friction_torque, sheet, loads.moment, cure, lighter)
    _rate_screws("rim", centre.rim.screws, _wheel_torque(loads, centre.clamp is None), sheet)
    _rate_screws("ring", centre.opening.screws, loads.torque, sheet)
    if isinstance(support, TaperPair) and (keys := centre.hub.keys):
        length = sheet.choose("keys.wheel", keys.key.length, "mm", "the shortest that bears the torque", "L")
        longer = increase("keys.wheel"), increase("bearings.lower"), decrease("cutting.torque")
        rate_key(
            "wheel_key", support.hub_seat, length, loads.torque, allowable_pressure(HUB_IRON), sheet, longer, keys.count
        )


def _rate_screws(name: str, screws: Flange, torque: float, sheet: Sheet, moment: float = 0.0) -> None:
    key = f"screws.{name}"
    sheet.choose(key, screws.size, "mm", "the smallest that holds")
    cure = increase(key), decrease("cutting.torque"), decrease("duty.torque")
    lighter = increase(key), decrease("cutting.force"), decrease("cutting.height")
    rate_flange(f"{name}_screws", screws, torque, sheet, moment, cure, lighter)


def _taper_pairs(params: RotaryTableParams, least_rating: float) -> tuple[list[Support], int]:
    """The usual sizes from the largest down, and how many they are; then the others, from the nearest."""
    low, high = (share * params.table.diameter for share in SPINDLE_SHARE)
    pairs = []
    faults = []
    for lower in lower_bearings(params.bearings):
        try:
            pairs.append(TaperPair(upper_bearing(params.bearings, lower), lower, 0.0))
        except InputError as error:
            faults.append(error)
    if not pairs:
        raise faults[0]
    bore = params.spindle.bore
    wide = [pair for pair in pairs if pair.greatest_bore >= (bore or 0)]
    if not wide:
        raise _no_wall(bore, max(pair.greatest_bore for pair in pairs), "bearings.lower")
    strong = [pair for pair in wide if pair.lower.dynamic_rating >= least_rating] or wide[-1:]
    usual = [pair for pair in strong if low <= pair.lower.bore <= high]
    others = [pair for pair in strong if pair not in usual]
    usual.sort(key=lambda pair: (-pair.lower.bore, pair.lower.outside))
    others.sort(key=lambda pair: (abs(pair.lower.bore - low), pair.lower.outside))
    return [TaperPair(pair.upper, pair.lower, bore or pair.greatest_bore) for pair in (*usual, *others)], len(usual)


def _rings(params: RotaryTableParams, least_rating: float) -> list[Support]:
    rings = [RingSupport(bearing, 0.0) for bearing in ring_bearings(params.bearings)]
    bore = params.spindle.bore
    wide = [ring for ring in rings if ring.greatest_bore >= (bore or 0)]
    if not wide:
        raise _no_wall(bore, max(ring.greatest_bore for ring in rings), "bearings.ring")
    usual = [ring for ring in wide if ring.bearing.outside >= RING_SHARE * params.table.diameter] or wide[-1:]
    covered = [ring for ring in usual if ring.bearing.outside <= WIDEST_RING * params.table.diameter] or usual[:1]
    strong = [ring for ring in covered if ring.bearing.axial_rating >= least_rating] or covered[-1:]
    return [RingSupport(strong[0].bearing, bore or strong[0].greatest_bore)]


def _no_wall(bore: float | None, widest: float, key: str) -> InputError:
    problem = f"{bore:g} mm leaves no wall in the spindle of any bearing that {key} allows"
    return refusal("spindle.bore", problem, f"Use at most {widest:g} mm, or a larger bearing.")


def _wheel_torque(loads: Loads, holds_the_cut: bool) -> float:
    return max(STALL_FACTOR * loads.duty.torque, loads.cutting_torque * holds_the_cut)


def _clamp_duty(params: RotaryTableParams, loads: Loads) -> ClampDuty:
    return ClampDuty(loads.cutting_torque, params.clamp.safety, params.clamp.friction)


@functools.lru_cache(maxsize=32)
def _round(params: RotaryTableParams, kinds: Kinds, loads: Loads, pair: WormPair, support: Support) -> Centre:
    platter = plan_platter(params, support, loads)
    torque = _wheel_torque(loads, kinds.clamp is ClampKind.NONE)
    rim = plan_rim(pair, torque, params.screws.rim, compact=kinds.support is SupportKind.RING)
    if rim.bore < support.least_rim_bore:
        raise _small_wheel(pair, f"a spindle of {support.least_rim_bore:g} mm")
    core = plan_core(support, kinds.clamp, params.table.encoder)
    clamp = _clamp(params, kinds.clamp, loads, pair, support, core)
    if isinstance(clamp, DiscClamp) and clamp.hub_outside + 2 * METAL > flange_diameter(pair):
        raise _small_wheel(pair, f"discs of {clamp.outside:g} mm")
    hub = plan_hub(params, pair, rim, clamp, support, loads.torque)
    turning = max(pair.wheel.outside_diameter, hub.drum)
    opening = plan_opening(params, turning, housing_material(params, kinds), support, core, clamp, loads.torque)
    return Centre(
        pair=pair,
        support=support,
        platter=platter,
        core=core,
        clamp=clamp,
        rim=rim,
        hub=hub,
        opening=opening,
        bronze=RIMS[params.worm.rim_material],
        spindle_steel=material(params.spindle.material),
        encoder=params.table.encoder,
    )


def _small_wheel(pair: WormPair, wanted: str) -> InputError:
    problem = f"a wheel of {pair.wheel.reference_diameter:g} mm has no room for {wanted}"
    return refusal("worm.teeth", problem, "Raise worm.teeth or worm.module, or use a smaller spindle.bore.")


def _clamp(
    params: RotaryTableParams, kind: ClampKind, loads: Loads, pair: WormPair, support: Support, core: Core
) -> Clamp | None:
    if kind is ClampKind.NONE:
        return None
    duty = _clamp_duty(params, loads)
    if kind is not ClampKind.DISC:
        return plan_drum_clamp(params, kind, duty, core, flange_diameter(pair))
    inner_wall = even(core.opening + 2 * max(METAL + 1, 0.03 * core.opening))
    if isinstance(support, TaperPair):
        inner_wall = max(inner_wall, even(1.2 * support.lower.outside))
        least_bore = inner_wall + 2 * RUNNING_GAP
    else:
        least_bore = max(support.screw_zone + 2, core.opening - 2 * METAL)
    return plan_discs(
        params, duty, DiscRoom(inner_wall, least_bore, flange_diameter(pair), pair.wheel.outside_diameter)
    )
