"""Spaces that hold pressure or keep coolant out, and the seals and plugs that close them.

The checks here compare each named closure with its duty. `--verify` then finds in the solids what really closes the
space, so that an opening which was forgotten here is found there.
"""

import functools
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from generators.calc.figures import Table
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure, advise, remedies_of
from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.parts.assembly import Assembly, Instance
from generators.parts.bought.closure import Closure, Service, rated_pressure, serves
from generators.parts.oilways import ClosedSpace, Labyrinth
from generators.parts.part import Part, SectionStyle
from generators.parts.space import Vector
from generators.parts.wetting import is_bearing
from generators.standards import tables
from generators.standards.seals import RATINGS


def hold_pressure(
    assembly: Assembly,
    sheet: Sheet,
    name: str,
    *,
    pressure: float,
    inside: Sequence[Vector],
    closures: Sequence[str],
    cure: Cure = (),
    liquid: bool = True,
) -> Assembly:
    """The assembly with a space under `pressure`, whose `closures` are checked against it.

    `inside` are points of the space that must all be joined: its inlet first, then each cylinder. `closures` names
    every seal and plug that the pressure reaches, and the inlet's own plug or connector. A `liquid` needs a bleed screw
    among them.
    """
    parts = list({each.part.id: each.part for each in assembly.named(*closures)}.values())
    rows = tuple((part.title, part.designation or Verbatim(part.id), rated_pressure(part)) for part in parts)
    sheet.show(Table("Seals and plugs under pressure", ("Part", "Designation", "Rated for, MPa"), rows))
    weakest = min(parts, key=rated_pressure)
    rating = sheet.look_up(
        f"{name}.closure_rating", rated_pressure(weakest), "MPa", "makers' limits", "p_max", tables.verified(RATINGS)
    )
    advice = advise(
        phrase("Replace {part} by a seal or plug that is rated for the pressure.", part=Verbatim(weakest.id))
    )
    sheet.check(
        f"{name}.sealed_pressure", pressure, "<=", rating, "MPa", (*remedies_of(cure), advice), CheckKind.SEALING
    )
    if liquid:
        bled = any(serves(each.part, Service.BLEED) for each in assembly.named(*closures))
        advice = advise("Put a bleed screw at the highest point of the hydraulic space.")
        sheet.check(f"{name}.missing_bleed_screws", int(not bled), "<=", 0, "", advice, CheckKind.SEALING)
    return replace(assembly, spaces=(*assembly.spaces, ClosedSpace(name, tuple(inside), pressure=pressure)))


def keep_dry(
    assembly: Assembly, name: str, *, inside: Vector, sealant: Sequence[str] = (), labyrinths: Sequence[Labyrinth] = ()
) -> Assembly:
    """The assembly with a space that coolant must not reach, such as that of a coupling or an encoder."""
    sealed = tuple(each.name for each in assembly.named(*sealant))
    space = ClosedSpace(name, (inside,), labyrinths=tuple(labyrinths), sealant=sealed)
    return replace(assembly, spaces=(*assembly.spaces, space), notes=assembly.notes + sealant_note(assembly, sealed))


def check_seal_speeds(
    assembly: Assembly, sheet: Sheet, speeds: Mapping[str, float], cure: Cure = (), name: str = "seals"
) -> None:
    """Check the rubbing speed of every lip seal. `speeds` gives each one's shaft speed in rpm, by name."""
    rpm = {each.name: speed for named, speed in speeds.items() for each in assembly.named(named)}
    rubbing = []
    for instance in assembly.instances:
        if isinstance(seal := instance.part, Closure) and seal.rated_speed:
            if instance.name not in rpm:
                raise ValueError(f"the speed of {instance.name} is not given")
            rubbing.append((math.pi * seal.rubbing_diameter * rpm[instance.name] / 60_000, seal.rated_speed))
    if rubbing:
        speed, limit = max(rubbing, key=lambda row: row[0] / row[1])
        remedies = (*remedies_of(cure), advise("Lower the speed, or put a labyrinth in place of the seal."))
        sheet.check(f"{name}.rubbing_speed", speed, "<=", limit, "m/s", remedies, CheckKind.SEALING)


def sealant_note(assembly: Assembly, names: Sequence[str]) -> tuple[str, ...]:
    """The fitter's note on the joints that are sealed with compound, if there are any."""
    if not names:
        return ()
    instances = assembly.named(*names)
    return (phrase("Seal with oil-proof compound: {parts}.", parts=part_names(instances)),)


def part_names(instances: Sequence[Instance]) -> str:
    """The parts in words, each once."""
    names = dict.fromkeys(_part_name(each.part) for each in instances)
    return functools.reduce(lambda first, then: phrase("{first}; {then}", first=first, then=then), names)


def _part_name(part: Part) -> str:
    """Bearings and screws share their titles, so their designations tell them apart."""
    if is_bearing(part):
        return phrase("Bearing {number}", number=Verbatim(part.designation.rpartition(" - ")[2]))
    if part.section_style is SectionStyle.UNCUT and not part.made:
        _, _, after_standard = part.designation.partition(" - ")
        size = Verbatim(after_standard.partition(" - ")[0]) if after_standard else part.designation
        return phrase("{title} ({designation})", title=part.title, designation=size)
    return part.title
