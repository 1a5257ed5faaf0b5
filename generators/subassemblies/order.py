"""The order of assembly: what is fitted when, and the path by which it comes in."""

import functools
import itertools
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from generators.language import phrase
from generators.parts.assembly import Instance
from generators.parts.extent import Extent, extent_of
from generators.parts.fitting import AssemblyStep
from generators.parts.space import ORIGIN, Vector
from generators.subassemblies.components import Component, Unit

CLEAR_OF_MACHINE = 20.0  # by which a path ends outside what already stands


@dataclass(frozen=True)
class Fitting:
    """One step as it is asked for, in the machine's coordinates. With nothing to fit it is an adjustment."""

    components: tuple[Component, ...] = ()
    unit: Unit | None = None
    into: Unit | None = None
    via: tuple[Vector, ...] = ()
    way_out: Vector | None = None
    note: str = ""


def fittings(
    things: Sequence[Component | Unit], into: Unit | None, via: tuple[Vector, ...], way_out: Vector | None, note: str
) -> list[Fitting]:
    """One for each unit, and for each run of like parts that go in the same way. The note goes with the last."""

    def likeness(thing: Component | Unit) -> object:
        if isinstance(thing, Unit):
            return thing
        way = way_out or thing.way_out
        return thing.blank.id, way and tuple(round(each, 9) for each in way)

    runs = [list(run) for _, run in itertools.groupby(things, likeness)]
    found = []
    for run in runs:
        first = run[0]
        asked = note if run is runs[-1] else ""
        if isinstance(first, Unit):
            found.append(Fitting(unit=first, into=into, via=via, way_out=way_out or first.way_out, note=asked))
            continue
        components = tuple(each for each in run if isinstance(each, Component))
        told = phrase("{first} {then}", first=first.note, then=asked) if first.note and asked else first.note or asked
        found.append(Fitting(components, into=into, via=via, way_out=way_out or first.way_out, note=told))
    return found


def order_of_assembly(asked: Sequence[Fitting], instances: Sequence[Instance]) -> tuple[AssemblyStep, ...]:
    """Each path is carried on until it has left what stands at that time."""
    if not asked:
        return ()
    _fit_each_once(asked, instances)
    own = {id: extent_of(part) for id, part in {each.part.id: each.part for each in instances}.items()}
    extents = {each.name: own[each.part.id].placed(each.frame) for each in instances}
    built: dict[Unit | None, Extent | None] = defaultdict(lambda: None)
    steps = []
    for fitting in asked:
        moving = built.pop(fitting.unit) if fitting.unit else _extent(fitting.components, extents)
        standing = built[fitting.into]
        steps.append(
            AssemblyStep(
                instances=tuple(each.name for each in fitting.components),
                units=(fitting.unit.name,) if fitting.unit else (),
                into=fitting.into.name if fitting.into else "",
                path=_path(fitting, moving, standing) if moving and standing else (),
                note=fitting.note,
                tools=tuple(each.tool for each in fitting.components if each.tool),
            )
        )
        built[fitting.into] = standing.joined(moving) if standing and moving else standing or moving
    return tuple(steps)


def _fit_each_once(asked: Sequence[Fitting], instances: Sequence[Instance]) -> None:
    counts = Counter(component.name for fitting in asked for component in fitting.components)
    if wrong := {each.name: counts[each.name] for each in instances if counts[each.name] != 1}:
        raise ValueError(f"the order of assembly must fit each instance once, and has {wrong}")


def _extent(components: Sequence[Component], extents: Mapping[str, Extent]) -> Extent | None:
    return functools.reduce(Extent.joined, (extents[each.name] for each in components)) if components else None


def _path(fitting: Fitting, moving: Extent, standing: Extent) -> tuple[Vector, ...]:
    if fitting.way_out is None:
        raise ValueError(f"{fitting.unit or fitting.components[0].name} needs a way out")
    way = fitting.way_out.unit()
    last = fitting.via[-1] if fitting.via else ORIGIN
    distances = [
        ((standing.high[axis] - moving.low[axis] if share > 0 else standing.low[axis] - moving.high[axis]) - last[axis])
        / share
        for axis, share in enumerate(way)
        if abs(share) > 1e-6
    ]
    end = last + way * round(max(min(distances), 0) + CLEAR_OF_MACHINE)
    return tuple(Vector(*(round(each, 6) + 0.0 for each in point)) for point in (*fitting.via, end))
