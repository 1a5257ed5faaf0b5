"""Who gets which lubricant, and how. A machine declares it by name, and `Lubrication.applied` checks it.

    lubrication = Lubrication()
    bath = lubrication.bath("oil", oil, inside=Vector(0, 0, 20), levels=[OilLevel(Z, 62, litres=1.4)])
    bath.dip("wheel:1", speed=30)
    bath.splash("bearing-6206", thrower="wheel:1", speed=400)
    lubrication.grease("bearing-32012:1", speed=30)
    assembly = lubrication.applied(assembly, sheet)

A name is that of an instance, or a part's id for all its instances. A mesh is served when either of its gears is.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from generators.calc.figures import Table
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure, advise
from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.parts.assembly import Assembly
from generators.parts.fitting import LubricationPoint
from generators.parts.oilways import ClosedSpace, Labyrinth, OilLevel, Source, Supply
from generators.parts.space import Vector
from generators.parts.wetting import is_bearing
from generators.subassemblies.lubrication.checks import Need, check_bath, check_grease
from generators.subassemblies.lubrication.lubricants import BEARING_GREASE, Grease, Oil
from generators.subassemblies.lubrication.table import bath_rows, grease_rows, hand_row
from generators.subassemblies.sealing import sealant_note

SLIDEWAY_OIL = "Slideway oil CGLP, ISO VG 68"


@dataclass
class Bath:
    """One closed space with its oil. `cure` is offered where a level does not suit what dips into it."""

    space: ClosedSpace
    oil: Oil
    cure: Cure
    needs: list[Need] = field(default_factory=list)

    def dip(
        self, *names: str, speed: float = 0.0, mean_speed: float | None = None, positions: Sequence[str] = ()
    ) -> None:
        """Parts that stand in the oil. `speed` is a gear's highest, in rpm.

        One that runs in short bursts heats the oil by its `mean_speed` over an hour's work.
        """
        self.needs.append(Need(names, Source.DIP, tuple(positions), speed=speed, mean_speed=mean_speed))

    def splash(self, *names: str, thrower: str, speed: float, positions: Sequence[str] = ()) -> None:
        """Parts that catch what `thrower` flings. `speed` is the thrower's lowest in steady running, in rpm."""
        self.needs.append(Need(names, Source.SPLASH, tuple(positions), speed=speed, thrower=thrower))

    def run_off(self, *names: str) -> None:
        """Gears under something on to which oil is fed, and off which it runs or is thrown."""
        self.needs.append(Need(names, Source.SPLASH))

    def feed(self, *names: str, route: Sequence[Vector], drain: Sequence[Vector] = (), flow: float = 0.0) -> None:
        """Parts to which oil is led, from a pump or a gutter. `flow` is in l/min, where a throttle sets it.

        `route` is the centre line of the pipes and drillings, and ends in the free space beside or above the parts.
        `drain` starts in the free space beside a bearing, and falls to the bath. A bearing that is open to the bath on
        the side away from its inlet needs none.
        """
        self.needs.append(Need(names, Source.FEED, route=tuple(route), drain=tuple(drain), flow=flow))


@dataclass
class Lubrication:
    baths: list[Bath] = field(default_factory=list)
    greased: list[tuple[Need, Grease]] = field(default_factory=list)
    by_hand: list[tuple[Need, str, str]] = field(default_factory=list)
    required: list[str] = field(default_factory=list)

    def bath(
        self,
        name: str,
        oil: Oil,
        *,
        inside: Vector,
        levels: Sequence[OilLevel],
        labyrinths: Sequence[Labyrinth] = (),
        sealant: Sequence[str] = (),
        cure: Cure = (),
    ) -> Bath:
        """`name` is the subject of its checks. `inside` is a point in its free space, and `levels` has one level for
        each working position. `sealant` names the covers and screws that are sealed with compound.
        """
        space = ClosedSpace(name, (inside,), levels=tuple(levels), labyrinths=tuple(labyrinths), sealant=tuple(sealant))
        self.baths.append(Bath(space, oil, cure or advise("Change the oil level, or feed oil to the part.")))
        return self.baths[-1]

    def grease(
        self,
        *names: str,
        speed: float,
        grease: Grease = BEARING_GREASE,
        temperature: float = 50.0,
        route: Sequence[Vector] = (),
        nipple: bool = False,
    ) -> None:
        """Parts that are packed with grease. `route` is the centre line of the passage from a nipple, if any.

        A bearing with a groove of its own may have a `nipple` and no route.
        """
        nipple = nipple or bool(route)
        need = Need(names, Source.GREASE, speed=speed, route=tuple(route), temperature=temperature, nipple=nipple)
        self.greased.append((need, grease))

    def oil_by_hand(self, *names: str, lubricant: str = SLIDEWAY_OIL, interval: str = "Every shift") -> None:
        """Slides, bushes and open gears."""
        self.by_hand.append((Need(names, Source.HAND), lubricant, interval))

    def require(self, *names: str) -> None:
        """Parts that must have a source although they are neither bearing nor gear: wet clutches and bushes."""
        self.required += names

    def applied(self, assembly: Assembly, sheet: Sheet, name: str = "lubrication") -> Assembly:
        """The assembly with its lubrication table. The checks and the same table go on the sheet."""
        sheet.section("Lubrication")
        rows: list[LubricationPoint] = []
        supplies: list[Supply] = []
        spaces = []
        for bath in self.baths:
            interval = check_bath(sheet, assembly, bath.space, bath.oil, bath.needs, bath.cure)
            rows += bath_rows(assembly, bath.space, bath.oil, bath.needs, interval)
            supplies += [each for need in bath.needs for each in need.supplies(assembly, bath.space.name)]
            sealed = tuple(each.name for each in assembly.named(*bath.space.sealant))
            spaces.append(replace(bath.space, sealant=sealed))
        intervals = check_grease(sheet, assembly, name, [need for need, _ in self.greased])
        for (need, grease), interval in zip(self.greased, intervals, strict=True):
            rows += grease_rows(assembly, need, grease, interval)
            supplies += need.supplies(assembly)
        for need, lubricant, how_often in self.by_hand:
            rows.append(hand_row(assembly, need, lubricant, how_often))
            supplies += need.supplies(assembly)
        finished = replace(
            assembly,
            notes=assembly.notes + tuple(note for space in spaces for note in sealant_note(assembly, space.sealant)),
            lubrication=assembly.lubrication + tuple(dict.fromkeys(rows)),
            spaces=assembly.spaces + tuple(spaces),
            supplies=assembly.supplies + tuple(supplies),
        )
        dry = self._without_source(finished)
        cure = advise(phrase("Give these a source of oil or grease: {parts}.", parts=Verbatim(", ".join(dry) or "–")))
        sheet.check(f"{name}.parts_without_source", len(dry), "<=", 0, "", cure, CheckKind.LUBRICATION)
        cells = tuple((row.place, row.source, row.lubricant, row.amount, row.interval) for row in finished.lubrication)
        sheet.show(Table("Lubrication", ("Place", "Source", "Lubricant", "Amount", "Interval"), cells))
        return finished

    def _without_source(self, assembly: Assembly) -> list[str]:
        """The bearings, meshes and required parts that go dry in some working position."""
        wanting = [(each.name,) for each in assembly.instances if is_bearing(each.part)]
        wanting += [(each.name,) for each in assembly.named(*self.required)]
        groups: list[tuple[str, ...]] = [*wanting]
        groups += [(mesh.driver.instance, mesh.driven.instance) for mesh in assembly.meshes]
        positions = {level.position for space in assembly.spaces for level in space.levels} or {""}
        served = {(each.instance, position) for each in assembly.supplies for position in each.positions or positions}
        return [
            " / ".join(group)
            for group in groups
            if not all(any((name, position) in served for name in group) for position in positions)
        ]
