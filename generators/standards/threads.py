"""Screw threads."""

import math
from dataclasses import dataclass

from generators.language import Verbatim
from generators.standards import tables

_METRIC_DEPTH = 0.6134  # pitches, ISO 68-1


@dataclass(frozen=True)
class Thread:
    """An external thread is modelled at `major`, a tapped hole at `drill`."""

    designation: str
    major: float
    pitch: float
    drill: float

    @property
    def root(self) -> float:
        """The diameter at the roots of the external thread."""
        if self.designation.startswith("Tr"):
            return trapezoidal_core(self.major, self.pitch)
        return self.major - 2 * _METRIC_DEPTH * self.pitch

    @property
    def depth(self) -> float:
        """Of the external thread, from crest to root."""
        return (self.major - self.root) / 2

    @property
    def stress_area(self) -> float:
        """Of a metric thread, by ISO 898-1."""
        return math.pi / 4 * (self.major - 0.938194 * self.pitch) ** 2


def coarse(size: float) -> Thread:
    return _listed(f"M{size:g}")


def fine(size: float, pitch: float) -> Thread:
    return Thread(Verbatim(f"M{size:g}×{pitch:g}"), size, pitch, size - pitch)


def trapezoidal(size: float, pitch: float) -> Thread:
    return Thread(Verbatim(f"Tr{size:g}×{pitch:g}"), size, pitch, size - pitch)


def trapezoidal_core(diameter: float, pitch: float) -> float:
    """The minor diameter of a screw of ISO 2904, whose crest clearance grows with the pitch."""
    clearance = 0.15 if pitch <= 1.5 else 0.25 if pitch <= 5 else 0.5 if pitch <= 12 else 1.0
    return diameter - pitch - 2 * clearance


def pipe(size: str) -> Thread:
    """A parallel pipe thread, "G1/8" to "G1"."""
    return _listed(size)


def _listed(designation: str) -> Thread:
    return tables.first(tables.rows("threads", Thread), lambda row: row.designation == designation, designation)
