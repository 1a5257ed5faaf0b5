"""The shaft with one set of bearings, and the search for the smallest set that lasts."""

import contextlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from generators.calc.sheet import Sheet
from generators.elements.bearings.loads import BearingLoad
from generators.elements.bearings.rating import BearingDuty, try_bearing
from generators.elements.shafts.beam import Beam, Bending
from generators.errors import InputError
from generators.machines.shaft.bushes import is_bush
from generators.machines.shaft.catalogue import candidates
from generators.machines.shaft.joints import Keyed, Splined
from generators.machines.shaft.loads import Loading
from generators.machines.shaft.params import SizedParams
from generators.machines.shaft.places import Place, refuse_overlaps
from generators.machines.shaft.supports import refuse_crossed_supports, refuse_unheld_thrust, seat_bearings
from generators.machines.shaft.turning import Fittings, shaft_line
from generators.standards.bearings import Bearing, BearingKind
from generators.subassemblies.shaft_line.line import ShaftLine


@dataclass(frozen=True)
class Carried:
    """What is on the shaft whatever its bearings are."""

    hubs: Sequence[Place]
    joints: Sequence[Keyed | Splined]
    loading: Loading


@dataclass(frozen=True)
class Arrangement:
    """There is a bending for each sense of rotation, and `loads` holds each bearing's load in each of them."""

    fittings: Fittings
    line: ShaftLine
    beam: Beam
    bendings: Sequence[Bending]
    loads: Mapping[str, Sequence[BearingLoad]]


def bearing_duty(params: SizedParams) -> BearingDuty:
    duty, limits = params.duty, params.limits
    peak = max(duty.peak_factor, duty.service_factor)
    return BearingDuty(
        duty.life, duty.service_factor, peak, limits.static_safety, duty.lubricant == "oil", limits.reliability
    )


def arrange(params: SizedParams, carried: Carried, chosen: Sequence[Bearing], sheet: Sheet) -> Arrangement:
    fittings = Fittings(seat_bearings(params, chosen), carried.hubs, carried.joints)
    refuse_overlaps(fittings.places, params.step)
    line = shaft_line(params, fittings, sheet)
    refuse_crossed_supports(line)
    beam = Beam(line.beam, [load.z for load in carried.loading.cases[0]], params.shaft.shear)
    bendings = [beam.bend(loads) for loads in carried.loading.cases]
    refuse_unheld_thrust(line, bendings)
    return Arrangement(fittings, line, beam, bendings, line.bearing_loads(bendings, params.duty.speed))


def choose_bearings(params: SizedParams, carried: Carried) -> tuple[Bearing, ...]:
    """The first set that passes, or else the nearest."""
    tried: dict[tuple[Bearing, ...], float] = {}
    both_open = len(params.bearing) == 2 and not any(it.kind or it.number or it.outside for it in params.bearing)
    for kind in (BearingKind.DEEP_GROOVE, BearingKind.TAPER_ROLLER)[: 1 + both_open]:
        # What is wrong with the first set is the user's to mend. A later one that does not fit is passed over.
        with contextlib.suppress(*[InputError] if tried else []):
            for chosen, utilisation in _growing(params, carried, kind):
                if utilisation <= 1:
                    return chosen
                tried[chosen] = utilisation
    return min(tried, key=tried.__getitem__)


def _growing(params: SizedParams, carried: Carried, kind: BearingKind) -> Iterator[tuple[tuple[Bearing, ...], float]]:
    """From the smallest bearings on, taking the next size for each that fails. Its width moves the load, and so on."""
    stocks, duty = [candidates(name, params, kind) for name in params.bearings], bearing_duty(params)
    arrangement = arrange(params, carried, [stock[0] for stock in stocks], Sheet())
    while True:
        chosen = tuple(stock[0] for stock in stocks)
        used = [
            0.0 if is_bush(bearing) else try_bearing(bearing, arrangement.loads[name], duty).utilisation
            for name, bearing in zip(params.bearings, chosen, strict=True)
        ]
        yield chosen, max(used)
        grown = [stock[1:] if share > 1 and stock[1:] else stock for stock, share in zip(stocks, used, strict=True)]
        if grown == stocks:
            return
        try:
            stocks, arrangement = grown, arrange(params, carried, [stock[0] for stock in grown], Sheet())
        except InputError:
            return
