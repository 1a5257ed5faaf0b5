"""The one way to put a machine together."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from generators.calc.remedies import Cure, remedies_of
from generators.calc.sheet import Sheet
from generators.parts.assembly import Assembly, Instance, Mesh, Spin
from generators.parts.built import Built
from generators.parts.moving import Movable, moved
from generators.parts.part import Feature, Part
from generators.parts.space import ORIGIN, Frame, Vector, Z
from generators.standards.materials import Material
from generators.standards.widths import Deviations
from generators.subassemblies.chains.links import Adjustment, Link, Stack
from generators.subassemblies.chains.report import report_chains
from generators.subassemblies.chains.solving import close_chains
from generators.subassemblies.components import Component, Unit, Workpiece
from generators.subassemblies.order import Fitting, fittings, order_of_assembly

HERE = Frame()


@dataclass
class _Machine:
    """What a builder and all those nested in it have collected."""

    components: list[Component] = field(default_factory=list)
    blanks: dict[str, Part] = field(default_factory=dict)
    features: dict[str, list[Feature]] = field(default_factory=lambda: defaultdict(list))
    counts: Counter[str] = field(default_factory=Counter)
    meshes: list[Mesh] = field(default_factory=list)
    stacks: list[Stack] = field(default_factory=list)
    fittings: list[Fitting] = field(default_factory=list)


@dataclass(frozen=True)
class AssemblyBuilder:
    """Collects parts, tolerance chains and the order of assembly.

    Everything is given in the builder's own coordinates, which lie at `frame` in the machine. Only spins and meshes
    are in the machine's. `at` gives a builder for a subassembly, which adds to the same machine.
    """

    frame: Frame = HERE
    prefix: str = ""
    _machine: _Machine = field(default_factory=_Machine)

    def at(self, frame: Frame, prefix: str = "") -> "AssemblyBuilder":
        """A builder whose coordinates lie at `frame`. The ids of its made parts, chains and units get the `prefix`."""
        return replace(self, frame=self.frame.carry(frame), prefix="-".join(filter(None, (self.prefix, prefix))))

    def place(
        self, part: Part, frame: Frame = HERE, spin: Spin | None = None, way_out: Vector | None = None
    ) -> Component:
        """Put a part in its place. `way_out` is the direction in which it is drawn from its seat."""
        name, blank, features = self._register(part)
        component = Component(name, blank, self.frame.carry(frame), features, spin)
        component.way_out = way_out and self.frame.direction(way_out)
        self._machine.components.append(component)
        return component

    def place_each(
        self, part: Part, frames: Iterable[Frame], spin: Spin | None = None, way_out: Vector | None = None
    ) -> list[Component]:
        return [self.place(part, frame, spin, way_out) for frame in frames]

    def workpiece(
        self,
        id: str,
        title: str,
        material: Material,
        origin: Vector = ORIGIN,
        *,
        treatment: str = "",
        notes: tuple[str, ...] = (),
        spin: Spin | None = None,
    ) -> Workpiece:
        """Start a casting or milled part. `origin` is where its datums meet."""
        name, blank, features = self._register(Part(id, title, material, Built(()), treatment=treatment, notes=notes))
        workpiece = Workpiece(name, blank, self.frame, features, spin, origin=origin)
        self._machine.components.append(workpiece)
        return workpiece

    def machine(self, component: Component, *features: Movable) -> None:
        """Drill, bore or mill any component of the machine, with features that are given here."""
        own = component.frame.inverse().carry(self.frame)
        component.add(*(moved(feature, own) for feature in features))

    def mesh(self, *meshes: Mesh) -> None:
        self._machine.meshes += meshes

    def link(
        self,
        component: Component,
        start: float,
        end: float,
        deviations: Deviations | None = None,
        *,
        adjustment: Adjustment = Adjustment.NONE,
        axis: Vector = Z,
        cone: bool = False,
    ) -> Link:
        """The length of a component between two of its faces, at these positions along `axis`.

        A bought part needs its `deviations`. Those of a made part are left to the chain, unless they are given.
        """
        if deviations is None and not component.blank.made:
            raise ValueError(f"{component.name} is bought, so its link needs deviations")
        ends = self.frame.point(axis * start), self.frame.point(axis * end)
        return Link(component, *ends, deviations, adjustment, cone)

    def chain(
        self, id: str, required: tuple[float, float], links: Sequence[Link], *, axis: Vector = Z, cure: Cure = ()
    ) -> None:
        """Require the gap that `links` leave. It is the sum of their ends less their starts, along `axis`."""
        if self.prefix:
            id = f"{self.prefix.replace('-', '_')}_{id}"
        self._machine.stacks.append(Stack(id, self.frame.direction(axis), required, tuple(links), remedies_of(cure)))

    def unit(self, name: str, *things: Component | Unit, way_out: Vector | None = None, note: str = "") -> Unit:
        """Start a unit on the bench with the first of `things`, and fit the rest to it. It leaves as the first does."""
        unit = Unit("-".join(filter(None, (self.prefix, name))), things[0].way_out)
        self.fit(things[0], into=unit, note="" if things[1:] else note)
        self.fit(*things[1:], into=unit, way_out=way_out, note=note)
        return unit

    def fit(
        self,
        *things: Component | Unit,
        into: Unit | None = None,
        way_out: Vector | None = None,
        via: Sequence[Vector] = (),
        note: str = "",
    ) -> None:
        """Fit these next, one after the other, to a unit or else to the machine.

        Read from the seat outwards, each path runs through the offsets `via` and then along `way_out`, or along the
        component's own way out.
        """
        offsets = tuple(map(self.frame.direction, via))
        way = way_out and self.frame.direction(way_out)
        self._machine.fittings += fittings(things, into, offsets, way, note)

    def adjust(self, note: str, into: Unit | None = None) -> None:
        """Tell the fitter what to set or measure next."""
        self._machine.fittings.append(Fitting(into=into, note=note))

    @property
    def components(self) -> tuple[Component, ...]:
        return tuple(self._machine.components)

    def finish(self, sheet: Sheet) -> Assembly:
        """Close the chains, put their limits on the parts and their checks on the sheet, and trace the paths."""
        machine = self._machine
        firsts = {each.blank.id: each for each in reversed(machine.components)}
        closed = close_chains(machine.stacks, {id: each.part() for id, each in firsts.items()}, machine.counts)
        report_chains(closed, sheet)
        instances = tuple(
            Instance(each.name, closed.parts[each.blank.id], each.part_frame, each.spin) for each in machine.components
        )
        order = order_of_assembly(machine.fittings, instances)
        return Assembly(instances, tuple(machine.meshes), chains=closed.chains, order=order)

    def _register(self, part: Part) -> tuple[str, Part, list[Feature]]:
        machine = self._machine
        if self.prefix and part.made:
            part = replace(part, id=f"{self.prefix}-{part.id}")
        if machine.blanks.setdefault(part.id, part) != part:
            raise ValueError(f"two different parts are called {part.id}")
        machine.counts[part.id] += 1
        return f"{part.id}:{machine.counts[part.id]}", machine.blanks[part.id], machine.features[part.id]
