"""Standard sizes, friction, tolerances and rim materials of cylindrical worm pairs."""

import math
from dataclasses import dataclass

import numpy as np

from generators.standards.catalogue import WithOwnMaterials
from generators.standards.documents import read_document
from generators.standards.gear_materials import Points, frozen
from generators.standards.gear_tables import band, rounded_microns

_TABLES = read_document("worms")

FRICTION_SOURCE = "Pu Lianggui, Machine Design, table 11-18"
# Neither the standard nor a transcription of it could be compared with these formulas.
TOLERANCE_SOURCE, TOLERANCES_VERIFIED = "GB/T 10089-2018", False
MID_PLANE_SHARE = 0.8


@dataclass(frozen=True)
class WormSize:
    module: float
    diameter: float
    preferred: bool


@dataclass(frozen=True)
class WormTolerances:
    """In µm. `pitch` is a single one, to each side. `total_pitch` is round a wheel, or a worm's over its contact."""

    pitch: float
    total_pitch: float
    profile: float
    run_out: float


@dataclass(frozen=True)
class Rim:
    """The material of a wheel's teeth. The data file explains each field."""

    stock: str
    treatment: str
    friction: tuple[str, str]
    root: tuple[float, float]
    contact: tuple[float, float] | None = None
    seizure: Points = ()
    source: str = _TABLES["rims"]["source"]
    verified: bool = False

    def friction_coefficient(self, speed: float, hard_worm: bool) -> float:
        """At a sliding speed in m/s. At 0 it is that of starting."""
        column = _TABLES["friction"][self.friction[hard_worm]]
        return float(np.interp(speed, _TABLES["friction"]["speeds"][: len(column)], column))

    def greatest_sliding_speed(self, hard_worm: bool) -> float:
        if self.seizure:
            return self.seizure[-1][0]
        return _TABLES["friction"]["speeds"][len(_TABLES["friction"][self.friction[hard_worm]]) - 1]

    def seizure_stress(self, speed: float) -> float:
        return float(np.interp(speed, *np.transpose(self.seizure)))


WORM_SIZES = tuple(
    WormSize(float(module), float(diameter), diameter in preferred)
    for module, preferred, second in _TABLES["sizes"]["diameters"]
    for diameter in sorted(preferred + second)
)
CENTRE_DISTANCES = tuple(
    sorted(map(float, _TABLES["sizes"]["centre_distances"] + _TABLES["sizes"]["second_centre_distances"]))
)
RIMS = WithOwnMaterials(
    {name: Rim(**{key: frozen(each) for key, each in row.items()}) for name, row in _TABLES["rims"]["material"].items()}
)


def thread_thickness_tolerance(module: float, grade: int) -> float:
    table = _TABLES["thickness_tolerances"]
    return table["grades"][min(max(grade, 3), 9) - 3][band(table["modules_up_to"], module)] / 1000


def thread_tolerances(grade: int, module: float, diameter: float, starts: int) -> WormTolerances:
    """Those of a worm, from its axial module and reference diameter."""
    lead = 4 + 0.5 * starts + 5 * starts ** (1 / 3) * math.log10(max(module, 1)) ** 2
    return _tolerances(grade, module, diameter, max(lead, _single_pitch(module, diameter)))


def wheel_tolerances(grade: int, module: float, diameter: float) -> WormTolerances:
    """Those of a worm wheel, from the axial module and the wheel's reference diameter."""
    return _tolerances(grade, module, diameter, 7.25 * diameter ** (1 / 5) * module ** (1 / 7))


def axis_tolerances(grade: int, centre_distance: float) -> tuple[float, float]:
    """In mm to each side: of the centre distance, and of the wheel's mid-plane from the worm's axis."""
    table = _TABLES["axes"]
    microns = table["microns"][band(table["grades_up_to"], grade)][band(table["distances_up_to"], centre_distance)]
    return microns / 1000, round(MID_PLANE_SHARE * microns) / 1000


def _single_pitch(module: float, diameter: float) -> float:
    return 4 + 0.315 * (module + 0.25 * math.sqrt(diameter))


def _tolerances(grade: int, module: float, diameter: float, total_pitch: float) -> WormTolerances:
    """The formulas give grade 5, and each grade is 1.4 times the one before."""
    slope = 2.5 + 0.25 * (module + 3 * math.sqrt(module))
    form = 1.5 + 0.25 * (module + 9 * math.sqrt(module))
    run_out = 1.68 + 2.18 * math.sqrt(module) + (2.3 + 1.2 * math.log10(module)) * diameter**0.25
    fifth = _single_pitch(module, diameter), total_pitch, math.hypot(slope, form), run_out
    return WormTolerances(*(rounded_microns(each * 1.4 ** (grade - 5)) for each in fifth))


def length_rule(starts: int, shift: float) -> tuple[float, float]:
    """The constant and the slope over the wheel's teeth of the threaded length, in modules."""
    table = _TABLES["threaded_length"]
    constant, slope = table["one_or_two_starts" if starts <= 2 else "more_starts"][
        band(table["shifts_up_to"], round(shift, 6))
    ]
    return constant, slope
