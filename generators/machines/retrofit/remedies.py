"""The cheapest change that lets each weak element carry the target."""

import functools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from generators.calc.figures import Table
from generators.calc.sheet import Sheet
from generators.language import Verbatim, phrase, subject
from generators.machines.retrofit.drive import Drive, target_drive
from generators.machines.retrofit.kinds import kind_of, limits_of, title
from generators.machines.retrofit.members.gears import ROLES
from generators.machines.retrofit.params import Belt, Toothed
from generators.params.schema import Section

ROUNDS = 3  # a coarser module moves its ratio a little, and so the load on what follows


@dataclass(frozen=True)
class Refit:
    """An element before and after its remedy. `new` is None where nothing that fits the old place passes."""

    name: str
    old: Section
    new: Section | None

    @property
    def changes(self) -> dict[str, Any]:
        """The keys to give in the element's table. One that is None is to be taken out."""
        # Read past the attributes, so that comparing a key does not count as using it.
        before = vars(self.old)
        return {key: value for key, value in vars(self.new or self.old).items() if value != before[key]}

    @property
    def lines(self) -> str:
        return Verbatim("; ".join(f"{key} = {_written(value)}" for key, value in self.changes.items()))

    @property
    def in_words(self) -> str:
        """Such as "Fit 6 belts in place of 5."."""
        sentences = [each for key, value in self.changes.items() for each in self._sentences(key, value)]
        return functools.reduce(lambda first, then: phrase("{first} {then}", first=first, then=then), sentences)

    def _sentences(self, key: str, new: Any) -> Iterator[str]:
        old = vars(self.old)[key]
        if new is None:
            return
        if isinstance(self.old, Belt) and key == "count":
            yield phrase("Fit {new} belts in place of {old}, on pulleys with a groove for each.", new=new, old=old)
        elif isinstance(self.old, Toothed) and key == "material":
            for role, before, after in zip(ROLES, old, new, strict=True):
                if before != after:
                    yield phrase("Make the {role} gear of {new} in place of {old}.", role=role, new=after, old=before)
        elif key == "number":
            yield phrase("Fit a bearing {number}.", number=Verbatim(new))
        elif key == "cooler":
            yield phrase("Fit an oil cooler that takes away {watts:g} W.", watts=new)
        else:
            before, after = (each if isinstance(each, str) else Verbatim(_written(each)) for each in (old, new))
            yield phrase("Change its {key} from {old} to {new}.", key=subject(key), old=before, new=after)


def find_remedies(drive: Drive) -> tuple[dict[str, Refit], Drive]:
    """The remedy of each element that falls short, and the drive with them all fitted."""
    remedies, old = dict[str, Refit](), drive.params.members
    for _ in range(ROUNDS):
        params = drive.params
        for name, member in params.members.items():
            if not limits_of(name, member, drive).allow(drive) and (name not in remedies or remedies[name].new):
                remedies[name] = remedy = _remedy(name, old[name], drive)
                params = params.with_member(name, remedy.new or remedy.old)
        if params is drive.params:
            break
        drive = target_drive(params, drive.speed, drive.today)
    return remedies, drive


def show_remedies(remedies: dict[str, Refit], sheet: Sheet) -> None:
    rows: list[tuple[str, ...]] = []
    for name, remedy in remedies.items():
        if remedy.new:
            before = "; ".join(_written(vars(remedy.old)[key]) for key in remedy.changes)
            rows.append((title(name, remedy.old), Verbatim(before), remedy.lines))
        else:
            rows.append((title(name, remedy.old), "Nothing that fits its place passes", kind_of(name).advice))
    sheet.show(Table("The cheapest remedy that passes", ("Element", "Today", "Remedy"), tuple(rows)))
    sheet.note("Costs are compared by rules of thumb. Check that wider gears, hubs and bearings have room.")


def _remedy(name: str, old: Section, drive: Drive) -> Refit:
    return Refit(name, old, kind_of(name).remedy(old, drive, lambda new: limits_of(name, new, drive).allow(drive)))


def _written(value: Any) -> str:
    """As in a parameter file. No key that a remedy changes is converted on reading."""
    if isinstance(value, tuple):
        return f"[{', '.join(map(_written, value))}]"
    if isinstance(value, bool):
        return str(value).lower()
    return '"auto"' if value is None else f'"{value}"' if isinstance(value, str) else f"{value:g}"
