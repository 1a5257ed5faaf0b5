"""Gear materials, and how ISO 6336 treats each kind of them."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from generators.language import phrase
from generators.standards.catalogue import WithOwnMaterials
from generators.standards.documents import read_document

_TABLES = read_document("gear_materials")

Points = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class LifeCurve:
    """Life factors over load cycles, straight between its points on logarithmic scales."""

    points: Points

    @property
    def static(self) -> float:
        return self.points[0][1]

    def factor(self, cycles: float, level_beyond_knee: bool) -> float:
        factor = math.exp(np.interp(math.log(max(cycles, 1)), *np.log(self.points).T))
        return max(factor, 1.0) if level_beyond_knee else factor


@dataclass(frozen=True)
class Kind:
    """The data file explains each field."""

    hardened: bool
    work_hardens: bool
    pitting: Points
    some_pitting: Points
    root: Points
    running_in: tuple[float, float, float, float]
    by_strength: bool
    root_surface: tuple[float, float, float]
    root_size: tuple[float, float]
    flank_size: tuple[float, float]
    slip_layer: Points
    static_notch: tuple[float, ...]

    def pitting_curve(self, some_permitted: bool) -> LifeCurve:
        return LifeCurve(self.some_pitting if some_permitted else self.pitting)

    @property
    def root_curve(self) -> LifeCurve:
        return LifeCurve(self.root)


@dataclass(frozen=True)
class GearSteel:
    """A steel or iron as treated. `stock` names the material, and `hardness` is the flanks' HB."""

    stock: str
    kind: Kind
    treatment: str
    hardness: float
    contact_limit: float
    root_limit: float
    yield_strength: float
    elastic_modulus: float = 206_000.0
    poisson: float = 0.3
    density: float = 7.83e-6
    source: str = _TABLES["source"]
    verified: bool = False
    case_depth: tuple[float, float] | None = None
    thinnest_case: float = 0.0
    deepest_case: float = math.inf

    def treatment_for(self, module: float) -> str:
        """As a drawing states it, with the depth of a hard case in mm."""
        if not self.case_depth:
            return self.treatment
        depth = min(max(self.case_depth[0] * module, self.thinnest_case), self.deepest_case)
        least, most = (_rounded_depth(depth * share / self.case_depth[0]) for share in self.case_depth)
        return phrase(self.treatment, least=least, most=most)

    def running_in(self, speed: float, deviation: float) -> float:
        """How much of a helix deviation in µm wears away, at a pitch line speed in m/s."""
        share, *limits = self.kind.running_in
        worn = min(share * deviation, limits[(speed > 5) + (speed > 10)])
        return min(worn / self.contact_limit if self.kind.by_strength else worn, deviation)

    @property
    def slip_layer(self) -> float:
        return float(np.interp(self.yield_strength, *np.transpose(self.kind.slip_layer)))

    @property
    def static_notch_slope(self) -> float:
        factor, *reference = self.kind.static_notch
        if not reference:
            return factor
        support = factor * (reference[0] / self.yield_strength) ** 0.25
        return support / (1 + support)


def _rounded_depth(depth: float) -> float:
    """As a hardening shop would write it."""
    step = 0.01 if depth < 0.2 else 0.05 if depth < 1 else 0.1
    return round(round(depth / step) * step, 2)


def frozen(value: Any) -> Any:
    """Nested lists as tuples."""
    return tuple(map(frozen, value)) if isinstance(value, list) else value


KINDS = {name: Kind(**{key: frozen(each) for key, each in row.items()}) for name, row in _TABLES["kind"].items()}
GEAR_STEELS = WithOwnMaterials(
    {
        name: GearSteel(**row | {"kind": KINDS[row["kind"]], "case_depth": frozen(row.get("case_depth"))})
        for name, row in _TABLES["material"].items()
    }
)
