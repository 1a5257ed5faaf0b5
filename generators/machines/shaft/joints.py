"""The keys and splines under the hubs."""

from dataclasses import dataclass

from generators.calc.records import CheckKind
from generators.calc.remedies import Cure, change, decrease, increase
from generators.calc.sheet import Sheet
from generators.elements.keys import SLIDING_PRESSURE, allowable_pressure, key_length, rate_key, rate_spline
from generators.errors import refusal
from generators.language import Verbatim, phrase
from generators.machines.shaft.params import Gear, Hub, Pulley, SizedParams
from generators.machines.shaft.places import Place
from generators.parts.bought.keys import Key
from generators.standards.inches import is_inch_size
from generators.standards.keys import KEYS, SPLINES, SplineSize, key_for, key_size
from generators.standards.materials import material

KEY_MARGIN = 2.0  # of hub beyond each end of its key
RIM_OVER_BORE = 1.15  # the least pitch diameter of a wheel that is bored for its shaft
PITCH_OVER_TIP = 0.7  # the same for teeth that are cut into their step


@dataclass(frozen=True)
class Keyed:
    at: Place
    key: Key
    count: int

    @property
    def start(self) -> float:
        """In the middle of the hub, on a whole millimetre where there is room."""
        centred = self.at.middle - self.key.length / 2
        return float(round(centred)) if self.at.width - self.key.length >= 2 else centred


@dataclass(frozen=True)
class Splined:
    """The splines run the whole length of the step."""

    at: Place
    size: SplineSize
    sliding: bool


def check_rim(at: Place, hub: Gear | Pulley, params: SizedParams, sheet: Sheet) -> None:
    """A wheel is larger than its shaft, with metal left over its keyway."""
    seat = params.step[at.index].diameter
    cut_on_shaft = isinstance(hub, Gear) and hub.joint == "none"
    least = PITCH_OVER_TIP * seat if cut_on_shaft else RIM_OVER_BORE * seat
    if "key" in hub.joint and seat >= KEYS[0].over:
        least += 2 * key_size(seat).hub_depth
    cure = increase(f"{at.name}.diameter"), decrease(f"step_{hub.step}.diameter")
    sheet.check(f"{at.name}.rim_round_its_shaft", hub.diameter, ">=", least, "mm", cure, CheckKind.GEOMETRY)


def join_hub(at: Place, hub: Hub, torque: float, params: SizedParams, sheet: Sheet) -> Keyed | Splined | None:
    if hub.joint == "none":
        if torque:
            sheet.note(phrase("No key or spline is rated on step {step}, nor the grip of a press fit.", step=hub.step))
        return None
    diameter, torque = params.step[at.index].diameter, torque * params.duty.service_factor
    usual = allowable_pressure(material(hub.material), params.duty.shock)
    allowed = hub.pressure or (SLIDING_PRESSURE if hub.joint == "sliding spline" else usual)
    thicker = increase(f"step_{hub.step}.diameter")
    if "spline" in hub.joint:
        size = _spline(at.name, hub, diameter)
        sheet.choose(f"{at.name}.spline_minor", size.minor, "mm", "the deepest ISO 14 spline of this step", "d")
        cure: Cure = increase(f"{at.name}.width"), increase(f"step_{hub.step}.length"), thicker
        rate_spline(f"{at.name}_spline", size, at.width, torque, allowed, sheet, cure)
        return Splined(at, size, hub.joint == "sliding spline")
    if diameter < KEYS[0].over:
        raise refusal(f"{at.name}.joint", f"no key fits a shaft under {KEYS[0].over:g} mm", 'Use "none".')
    count = 2 if hub.joint == "two keys" else 1
    section = key_for(diameter, inch=is_inch_size(diameter))
    length = hub.key_length or key_length(diameter, torque, allowed, at.width - 2 * KEY_MARGIN, count, section)
    key = Key(diameter, length, section)
    if not key.size.width < length <= at.width - 1:
        problem = f"a key {key.size.width:g} mm wide and {length:g} mm long does not suit a hub of {at.width:g} mm"
        rule = "The key must be longer than it is wide, and shorter than the hub."
        raise refusal(f"{at.name}.{'key_length' if hub.key_length else 'width'}", problem, rule)
    sheet.choose(f"{at.name}.key_length", length, "mm", "the shortest stock key that bears", "L")
    cure = change(f"{at.name}.joint", to=Verbatim('"two keys"')), thicker, increase(f"{at.name}.key_length")
    rate_key(f"{at.name}_key", diameter, length, torque, allowed, sheet, cure, count, section)
    return Keyed(at, key, count)


def _spline(name: str, hub: Hub, diameter: float) -> SplineSize:
    sizes = sorted((size for size in SPLINES if size.major == diameter), key=lambda size: size.minor)
    if not sizes:
        nearest = sorted(sorted({size.major for size in SPLINES}, key=lambda major: abs(major - diameter))[:2])
        cure = f"The nearest are {nearest[0]:g} and {nearest[1]:g} mm."
        raise refusal(f"step_{hub.step}.diameter", f"no ISO 14 spline has a major diameter of {diameter:g} mm", cure)
    for size in sizes:
        if hub.spline_minor in (None, size.minor):
            return size
    cure = f"Use {' or '.join(f'{size.minor:g}' for size in sizes)} mm."
    raise refusal(f"{name}.spline_minor", f"no ISO 14 spline of {diameter:g} mm has this minor diameter", cure)
