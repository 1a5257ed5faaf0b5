"""Whether the declared sources can work: levels against dip depths, rim speeds, vents, and the life of grease."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass

from generators.calc.figures import Table
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure, advise
from generators.calc.sheet import Sheet
from generators.language import Verbatim
from generators.parts.assembly import Assembly, Instance
from generators.parts.bought.closure import Service, serves
from generators.parts.oilways import ClosedSpace, OilLevel, Route, Source, Supply
from generators.parts.part import SectionStyle
from generators.parts.wetting import BEARING_DIP, Band, bearing_envelope, has_balls, is_bearing, wetted_band
from generators.subassemblies.lubrication.lubricants import Oil, grease_life, oil_life

FASTEST_DIP = 12.0  # m/s; a faster rim flings its oil off before the mesh
SLOWEST_SPLASH = 1.5  # m/s; a slower rim only lifts the oil
CHURNING_SPEED = 5.0  # m/s; a faster gear may stand in the oil by a third of its radius, or its teeth's depth twice
BREATHER_HEIGHT = 10.0  # mm over the oil
GLASS_WINDOW = 3.0  # mm between the level and the middle of the sight glass
LABYRINTH_HEIGHT = 3.0  # mm over the oil
SHORTEST_GREASE_LIFE = 500.0  # h
GEAR_GREASE_LIFE = 500.0  # h; customary for teeth, which wipe their grease off


@dataclass(frozen=True)
class Need:
    """One declaration: some parts, their source, and what its checks need to know."""

    names: tuple[str, ...]
    source: Source
    positions: tuple[str, ...] = ()
    _: KW_ONLY
    speed: float = 0.0
    mean_speed: float | None = None
    thrower: str = ""
    route: Route = ()
    drain: Route = ()
    flow: float = 0.0
    temperature: float = 50.0
    nipple: bool = False

    def supplies(self, assembly: Assembly, space: str = "") -> list[Supply]:
        """A thrower dips, or it would have nothing to throw."""
        found = [
            Supply(each.name, self.source, space=space, positions=self.positions, route=self.route, drain=self.drain)
            for each in assembly.named(*self.names)
        ]
        throwers = assembly.named(self.thrower) if self.thrower else []
        return found + [Supply(each.name, Source.DIP, space=space, positions=self.positions) for each in throwers]


def least_level(instance: Instance, level: OilLevel) -> float:
    """The lowest level in which a part dips."""
    return wetted_band(instance).wetting_height(level.up, BEARING_DIP if is_bearing(instance.part) else 1.0)


def check_bath(
    sheet: Sheet, assembly: Assembly, space: ClosedSpace, oil: Oil, needs: Sequence[Need], cure: Cure
) -> float:
    """Returns the hours between oil changes."""
    known = {level.position for level in space.levels}
    if unknown := {position for need in needs for position in need.positions} - known:
        raise ValueError(f"the bath {space.name} has no level for {sorted(unknown)}")
    _check_dips(sheet, assembly, space, needs, cure)
    _check_speeds(sheet, assembly, space, needs, cure)
    _check_openings(sheet, assembly, space)
    rises = [
        (end - start).dot(level.up)
        for need in needs
        for start, end in itertools.pairwise(need.drain)
        for level in space.levels
    ]
    if rises:
        advice = advise("Let each oil drain fall all the way to the bath.")
        sheet.check(f"{space.name}.drain_rise", round(max(rises), 6), "<=", 0, "mm", advice, CheckKind.LUBRICATION)
    return sheet.derive(f"{space.name}.change_interval", oil_life, theta=oil.temperature)


def check_grease(sheet: Sheet, assembly: Assembly, name: str, needs: Sequence[Need]) -> list[float]:
    """Returns the hours that each fill lasts. The working of the shortest-lived bearing goes on the sheet."""
    intervals = []
    workings = []
    for need in needs:
        bearings = [_grease_inputs(each, need) for each in assembly.named(*need.names) if is_bearing(each.part)]
        intervals.append(min((float(grease_life(**each)) for each in bearings), default=GEAR_GREASE_LIFE))
        workings += bearings
    if workings:
        shortest = min(workings, key=lambda inputs: grease_life(**inputs))
        life = sheet.derive(f"{name}.grease_life", grease_life, **shortest)
        cure = advise("Lower the speed, or lubricate the bearing with oil.")
        sheet.check(f"{name}.grease_life", life, ">=", SHORTEST_GREASE_LIFE, "h", cure, CheckKind.LUBRICATION)
    return intervals


def _grease_inputs(bearing: Instance, need: Need) -> dict[str, float]:
    sliding_rollers = bearing.part.section_style in (SectionStyle.TAPER_BEARING, SectionStyle.THRUST_BEARING)
    factor = 10.0 if has_balls(bearing.part) else 1.0 if sliding_rollers else 5.0
    bore = 2 * bearing_envelope(bearing).inner_radius
    return {"K": factor, "n": max(need.speed, 1.0), "d": bore, "theta": need.temperature}


def _check_dips(sheet: Sheet, assembly: Assembly, space: ClosedSpace, needs: Sequence[Need], cure: Cure) -> None:
    rows: dict[tuple[str, str], tuple[float, float]] = {}
    for supply in (each for need in needs for each in need.supplies(assembly) if each.source is Source.DIP):
        (instance,) = assembly.named(supply.instance)
        for level in filter(supply.holds_in, space.levels):
            lowest = wetted_band(instance).lowest(level.up)
            rows[instance.name, level.position] = level.height - lowest, least_level(instance, level) - lowest
    if not rows:
        return
    cells = tuple(
        (Verbatim(name), position or Verbatim("–"), round(depth, 1), round(least, 1))
        for (name, position), (depth, least) in rows.items()
    )
    sheet.show(Table("Depths in the oil", ("Part", "Position", "Depth, mm", "Least, mm"), cells))
    depth, least = min(rows.values(), key=lambda row: row[0] - row[1])
    sheet.check(f"{space.name}.dip_depth", round(depth, 3), ">=", round(least, 3), "mm", cure, CheckKind.LUBRICATION)


def _check_speeds(sheet: Sheet, assembly: Assembly, space: ClosedSpace, needs: Sequence[Need], cure: Cure) -> None:
    dipping, throwing, churning = [], [], []
    for need in needs:
        if need.thrower:
            throwing += [_rim_speed(wetted_band(each), need.speed) for each in assembly.named(need.thrower)]
        if need.source is not Source.DIP or not need.speed:
            continue
        for band in (wetted_band(each) for each in assembly.named(*need.names) if not is_bearing(each.part)):
            dipping.append(_rim_speed(band, need.speed))
            if _rim_speed(band, need.mean_speed or need.speed) > CHURNING_SPEED:
                deepest = max(band.outer_radius / 3, 2 * (band.outer_radius - band.inner_radius))
                levels = (level for level in space.levels if not need.positions or level.position in need.positions)
                churning += [(level.height - band.wetting_height(level.up, 0), deepest) for level in levels]
    kind = CheckKind.LUBRICATION
    if dipping:
        sheet.check(f"{space.name}.dipping_speed", max(dipping), "<=", FASTEST_DIP, "m/s", cure, kind)
    if churning:
        depth, deepest = max(churning, key=lambda row: row[0] - row[1])
        sheet.check(f"{space.name}.churning_depth", depth, "<=", deepest, "mm", cure, kind)
    if throwing:
        sheet.check(f"{space.name}.splashing_speed", min(throwing), ">=", SLOWEST_SPLASH, "m/s", cure, kind)


def _check_openings(sheet: Sheet, assembly: Assembly, space: ClosedSpace) -> None:
    """In each position the bath breathes above its oil, shows its level, and stands clear of every labyrinth."""
    breathers = [each for each in assembly.instances if serves(each.part, Service.VENT)]
    glasses = [each for each in assembly.instances if serves(each.part, Service.LEVEL)]
    vents, windows, gaps = [], [], []
    for level in space.levels:
        ports = assembly.named(level.breather) if level.breather else breathers
        vents.append(max((-level.depth_of(each.frame.origin) for each in ports), default=0.0))
        windows += [min(abs(level.depth_of(each.frame.origin)) for each in glasses)] if glasses else []
        for labyrinth in space.labyrinths:
            tilt = math.sqrt(max(1 - labyrinth.axis.unit().dot(level.up) ** 2, 0.0))
            gaps.append(-level.depth_of(labyrinth.centre) - labyrinth.diameter / 2 * tilt)
    cure = advise("Put a breather above the oil in each working position.")
    sheet.check(f"{space.name}.breather_height", min(vents), ">=", BREATHER_HEIGHT, "mm", cure, CheckKind.SEALING)
    cure = advise("Put a sight glass at the oil level of each working position.")
    unseen = len(space.levels) - sum(window <= GLASS_WINDOW for window in windows)
    sheet.check(f"{space.name}.levels_without_glass", unseen, "<=", 0, "", cure, CheckKind.LUBRICATION)
    if gaps:
        cure = advise("Lower the oil, or put a lip seal in place of the labyrinth.")
        sheet.check(f"{space.name}.labyrinth_height", min(gaps), ">=", LABYRINTH_HEIGHT, "mm", cure, CheckKind.SEALING)


def _rim_speed(band: Band, speed: float) -> float:
    return math.tau * band.outer_radius * speed / 60_000
