"""What warming does to backlash and to the preload of bearings.

The shafts and gears of a running drive are warmer than its housing, and bronze grows more than iron. Set cold, a mesh
must keep some backlash when warm, and a pair of bearings must neither bind nor come loose.
"""

import math
from dataclasses import KW_ONLY, dataclass

from generators.calc.formula import formula
from generators.calc.maths import Real, sin, tan
from generators.calc.records import CheckKind
from generators.calc.remedies import Cure
from generators.calc.sheet import Sheet
from generators.standards.bearings import Bearing
from generators.standards.materials import Family, Material

# Per kelvin, between 20 and 100 °C. Customary handbook figures.
STEEL_EXPANSION = 11.5e-6
EXPANSION = {
    Family.GREY_IRON: 10.5e-6,
    Family.NODULAR_IRON: 12.0e-6,
    Family.COPPER_ALLOY: 18.0e-6,
    Family.ALUMINIUM: 23.4e-6,
    Family.POLYMER: 100e-6,
}
LEAST_WARM_BACKLASH = 0.005  # mm, for the oil film
GROWTH = "free thermal growth"


@dataclass(frozen=True)
class Warmed:
    """A part of some material, `rise` kelvin warmer than when it was set."""

    material: Material
    rise: float

    @property
    def expansion(self) -> float:
        return EXPANSION.get(self.material.family, STEEL_EXPANSION)

    @property
    def strain(self) -> float:
        return self.expansion * self.rise


@dataclass(frozen=True, kw_only=True)
class WarmMesh:
    """An external mesh in its housing. The two working pitch radii add up to the centre distance."""

    driver: Warmed
    driven: Warmed
    housing: Warmed
    driver_radius: float
    driven_radius: float
    pressure_angle: float

    @property
    def backlash_loss(self) -> float:
        """The normal backlash that warming takes. It is negative where the housing outgrows the gears."""
        closing = mesh_closing(
            self.driver.strain, self.driver_radius, self.driven.strain, self.driven_radius, self.housing.strain
        )
        return float(backlash_loss(closing, self.pressure_angle))


@dataclass(frozen=True)
class WarmBearingPair:
    """Two opposed angular bearings, whose middles are `distance` apart. The inner rings are as warm as the shaft."""

    first: Bearing
    second: Bearing
    _: KW_ONLY
    distance: float
    back_to_back: bool
    shaft: Warmed
    housing: Warmed

    @property
    def apex_distance(self) -> float:
        """Between the points where the two raceways' cones meet the axis. Like growth about them changes nothing."""
        reaches = [cone_reach(_mean_diameter(each), contact_angle(each)) for each in (self.first, self.second)]
        return float(sum(reaches)) + (-self.distance if self.back_to_back else self.distance)

    @property
    def interference_gain(self) -> float:
        """The axial interference that warming adds, or the end float that it takes."""
        return float(axial_closing(self.shaft.strain, self.housing.strain, self.apex_distance))

    def preload(self, interference: float) -> float:
        """The axial force of an interference, with rigid seats. It is an upper bound, as real seats yield."""
        if interference <= 0:
            return 0.0
        low, high = 0.0, 100 * (self.first.static_rating + self.second.static_rating)
        for _ in range(50):
            force = (low + high) / 2
            low, high = (force, high) if self.interference(force) < interference else (low, force)
        return low

    def interference(self, preload: float) -> float:
        """The axial interference that gives a preload."""
        return axial_deflection(self.first, preload) + axial_deflection(self.second, preload)


@formula("", "epsilon", GROWTH)
def thermal_strain(alpha: Real, Delta_T: Real) -> Real:
    return alpha * Delta_T


@formula("mm", "Delta_a", GROWTH)
def mesh_closing(epsilon_1: Real, r_1: Real, epsilon_2: Real, r_2: Real, epsilon_h: Real) -> Real:
    """How much the two pitch circles outgrow the centre distance."""
    return epsilon_1 * r_1 + epsilon_2 * r_2 - epsilon_h * (r_1 + r_2)


@formula("mm", "Delta_j", "ISO/TR 10064-2")
def backlash_loss(Delta_a: Real, alpha_n: Real) -> Real:
    return 2 * Delta_a * sin(alpha_n)


@formula("mm", "j_warm")
def warm_backlash(j: Real, Delta_j: Real) -> Real:
    return j - Delta_j


@formula("mm", "l_R")
def cone_reach(d_m: Real, alpha: Real) -> Real:
    return d_m / (2 * tan(alpha))


@formula("mm", "Delta_s", GROWTH)
def axial_closing(epsilon_s: Real, epsilon_h: Real, l_R: Real) -> Real:
    return (epsilon_s - epsilon_h) * l_R


def check_warm_backlash(
    sheet: Sheet, name: str, mesh: WarmMesh, cold: float, cure: Cure, least: float = LEAST_WARM_BACKLASH
) -> float:
    """Record and check `name`.warm_backlash, from the least normal backlash that is set `cold`."""
    strains = [
        _strain(sheet, f"{name}.{member}_strain", warmed)
        for member, warmed in (("driver", mesh.driver), ("driven", mesh.driven), ("housing", mesh.housing))
    ]
    closing = sheet.derive(
        f"{name}.thermal_closing",
        mesh_closing,
        epsilon_1=strains[0],
        r_1=mesh.driver_radius,
        epsilon_2=strains[1],
        r_2=mesh.driven_radius,
        epsilon_h=strains[2],
    )
    loss = sheet.derive(f"{name}.backlash_loss", backlash_loss, Delta_a=closing, alpha_n=mesh.pressure_angle)
    warm = sheet.derive(f"{name}.warm_backlash", warm_backlash, j=cold, Delta_j=loss)
    sheet.check(f"{name}.warm_backlash", warm, ">=", least, "mm", cure, CheckKind.HEAT)
    return warm


def check_warm_preload(
    sheet: Sheet, name: str, pair: WarmBearingPair, cold: tuple[float, float], greatest: float, cure: Cure
) -> tuple[float, float]:
    """Check that a pair never carries more preload than `greatest`, in N. Returns the most, cold and warm.

    `cold` is the least and greatest gap of the pair's chain: an end float, or if negative an interference. A pair
    that is preloaded when cold must also keep some preload when warm.
    """
    shaft = _strain(sheet, f"{name}.shaft_strain", pair.shaft)
    seat = _strain(sheet, f"{name}.seat_strain", pair.housing)
    apexes = sheet.solved(f"{name}.apex_distance", pair.apex_distance, "mm", "from the contact angles", "l_R")
    gain = sheet.derive(f"{name}.axial_closing", axial_closing, epsilon_s=shaft, epsilon_h=seat, l_R=apexes)
    method = "Palmgren's deflections, with rigid seats"
    when_cold = sheet.solved(f"{name}.cold_preload", pair.preload(-cold[0]), "N", method, "F_cold")
    when_warm = sheet.solved(f"{name}.warm_preload", pair.preload(gain - cold[0]), "N", method, "F_warm")
    sheet.check(f"{name}.greatest_preload", max(when_cold, when_warm), "<=", greatest, "N", cure, CheckKind.HEAT)
    if cold[1] < 0 and gain < 0:
        sheet.check(f"{name}.preload_lost", -gain, "<=", -cold[1], "mm", cure, CheckKind.HEAT)
    return when_cold, when_warm


def contact_angle(bearing: Bearing) -> float:
    """A taper bearing's follows from its factor e (ISO 281), and a ball bearing's from its load centre."""
    if bearing.kind.has_balls:
        return math.atan((2 * bearing.load_centre - bearing.width) / _mean_diameter(bearing))
    return math.atan(bearing.e / 1.5)


def axial_deflection(bearing: Bearing, force: float) -> float:
    """By Palmgren, for steel. The rolling elements are estimated from the envelope, as catalogues omit them."""
    sine = math.sin(contact_angle(bearing))
    element = (0.3 if bearing.kind.has_balls else 0.25) * (bearing.outside - bearing.bore)
    count = 1.3 * (bearing.outside + bearing.bore) / element
    load = force / (count * sine)
    if bearing.kind.has_balls:
        return float(4.36e-4 * load ** (2 / 3) / element ** (1 / 3) / sine)
    return float(7.68e-5 * load**0.9 / (0.85 * bearing.cup_width) ** 0.8 / sine)


def _mean_diameter(bearing: Bearing) -> float:
    return (bearing.bore + bearing.outside) / 2


def _strain(sheet: Sheet, id: str, warmed: Warmed) -> float:
    return sheet.derive(id, thermal_strain, alpha=warmed.expansion, Delta_T=warmed.rise)
