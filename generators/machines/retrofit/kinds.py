"""For each kind of element: its rating, its remedy, and the advice where no remedy passes."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from generators.calc.records import CheckKind
from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase
from generators.machines.retrofit.drive import Drive
from generators.machines.retrofit.members import bearings, belts, clutches, gears, regearing, shafts, slides, worms
from generators.machines.retrofit.members.limits import Limits


@dataclass(frozen=True)
class Kind:
    """`rate` takes the element's name in the drive, the subject of its values, the element, the drive and a sheet.

    `fails` is what too much power does to it, and `load_key` the key that eases it.
    """

    title: str
    rate: Callable[[str, str, Any, Drive, Sheet], Limits]
    remedy: Callable[[Any, Drive, Callable[[Any], bool]], Any]
    advice: str
    fails: CheckKind = CheckKind.STRENGTH
    load_key: str = "target.power"


_KINDS = {
    "belt": Kind("Belt", belts.rate, belts.remedy, "Design a new drive with gen belt-drive.", CheckKind.SLIP),
    "coupling": Kind("Coupling", clutches.rate_coupling, clutches.remedy_coupling, "Fit a larger coupling."),
    "clutch": Kind("Clutch", clutches.rate_clutch, clutches.remedy_clutch, "Fit a larger clutch.", CheckKind.SLIP),
    "gear": Kind("Gear pair", gears.rate, regearing.remedy, "Make room for wider gears."),
    "bevel": Kind("Bevel pair", gears.rate, regearing.remedy, "Design a larger pair with gen bevel-pair."),
    "worm": Kind("Worm pair", worms.rate, worms.remedy, "Design a larger pair with gen worm-pair."),
    "shaft": Kind("Shaft", shafts.rate_shaft, shafts.remedy_shaft, "Check it closely, or thicken it, with gen shaft."),
    "spline": Kind("Spline", shafts.rate_spline, shafts.remedy_spline, "Use a larger spline.", CheckKind.WEAR),
    "bearing": Kind("Bearing", bearings.rate, bearings.remedy, "Add a bearing, or change the journal.", CheckKind.LIFE),
    "guideway": Kind(
        "Guideway",
        slides.rate_guideway,
        slides.remedy_guideway,
        "Relieve the ways with oil pressure.",
        CheckKind.WEAR,
        "{name}.cutting_force",
    ),
    "rack": Kind("Rack pinion", slides.rate_feed, slides.remedy_rack, "Fit a coarser rack.", load_key="feed.force"),
    "screw": Kind("Feed screw", slides.rate_feed, slides.remedy_screw, "Support the screw.", load_key="feed.force"),
}


def kind_of(name: str) -> Kind:
    return _KINDS[name.partition("_")[0]]


def title(name: str, member: Any) -> str:
    """Such as "Gear pair 3, 20/50"."""
    kind, number = kind_of(name).title, name.partition("_")[2]
    if not number:
        return kind
    teeth = getattr(member, "teeth", None)
    mark = "/".join(map(str, teeth)) if isinstance(teeth, tuple) else getattr(member, "number", None)
    if mark:
        return phrase("{kind} {number}, {mark}", kind=kind, number=int(number), mark=Verbatim(mark))
    return phrase("{kind} {number}", kind=kind, number=int(number))


def limits_of(name: str, member: Any, drive: Drive) -> Limits:
    """The limits of an element, worked out on a sheet that is thrown away."""
    return kind_of(name).rate(name, name, member, drive, Sheet())
