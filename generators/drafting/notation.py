"""How sizes, fits, angles, scales and holes are written on a drawing."""

import math

from generators.language import Verbatim, phrase
from generators.parts.gearing import rows
from generators.parts.holes import Hole
from generators.parts.outline import Chamfer, Fillet, Relief
from generators.parts.surfaces import Surface
from generators.standards.fits import deviations


def number(value: float, places: int = 3) -> str:
    return rows.number(round(value, places), places)


def degrees(angle: float, seconds: bool = False) -> str:
    """In degrees and minutes, as the tables of gear data write their angles."""
    step = 1 if seconds else 60
    whole, rest = divmod(round(abs(math.degrees(angle)) * 3600 / step) * step, 3600)
    text = f"{whole}°" + (f"{rest // 60:02d}'" if rest else "") + (f'{rest % 60:02d}"' if rest % 60 else "")
    return f"-{text}" if angle < 0 else text


def free_size(value: float) -> str:
    """A size under the general tolerance. It has hundredths only where these are meant, and never thousandths."""
    return number(value, 2 if abs(value - round(value, 2)) < 2e-4 else 1)


def blend_text(blend: Chamfer | Fillet | Relief) -> Verbatim:
    match blend:
        case Chamfer():
            return Verbatim(f"{free_size(blend.size)}×45°")
        case Fillet():
            return Verbatim(f"R{free_size(blend.radius)}")
        case Relief():
            return Verbatim(f"DIN 509-E{number(blend.radius)}×{number(blend.depth)}")


def scale_text(scale: float) -> str:
    return f"{number(scale)}:1" if scale >= 1 else f"1:{number(1 / scale)}"


def limits_text(upper: float, lower: float) -> str:
    """`±0.02` or `+0.018/0`, both deviations to the same number of places."""
    if upper == -lower:
        return "±" + number(upper, 4)
    places = max(len(number(each, 4).partition(".")[2]) for each in (upper, lower))
    return "/".join(f"{each:+.{places}f}" if round(each, 4) else "0" for each in (upper, lower))


def fit_text(size: float, fit: str) -> str:
    """What follows a size that has an ISO 286 class: ` k6 (+0.018/+0.002)`. A pair such as H7/k6 stands alone."""
    if not fit or "/" in fit:
        return f" {fit}".rstrip()
    upper, lower = deviations(size, fit)
    if upper == -lower:
        return f" {fit} ({limits_text(upper, lower)})"
    places = 3 if all(round(each, 3) == round(each, 4) for each in (upper, lower)) else 4
    return f" {fit} ({'/'.join(f'{each:+.{places}f}' if each else '0' for each in (upper, lower))})"


def size_text(size: float, surface: Surface, prefix: str = "") -> Verbatim:
    """The text of a dimension, with `<>` for its figure: a thread, or the size with its fit or limits."""
    if surface.thread:
        return Verbatim(surface.thread.designation + (f"-{surface.fit}" if surface.fit else ""))
    if surface.limits and not surface.fit:
        upper, lower = surface.limits
        limits = limits_text(upper, lower)
        return Verbatim(f"{prefix}<> {limits}" if upper == -lower else f"{prefix}<> ({limits})")
    return Verbatim(f"{prefix}<>{fit_text(size, surface.fit)}")


def diameter_note(size: float, surface: Surface) -> Verbatim:
    """A diameter that stands on a leader."""
    figure = number(size) if surface.fit or surface.limits else free_size(size)
    return Verbatim(size_text(size, surface, "Ø").replace("<>", figure))


def places_of(surface: Surface) -> int:
    """A size under the general tolerance needs no thousandths."""
    return 3 if surface.fit or surface.limits or surface.boxed else 2


def hole_note(hole: Hole, count: int) -> list[str]:
    """The lines of a call-out such as `6× M8 ↧16`."""
    times = f"{count}× " if count > 1 else ""
    drill = f"Ø{number(hole.diameter)}" + ("" if hole.thread else fit_text(hole.diameter, hole.fit))

    def reaching(size: str, depth: float, through: bool) -> str:
        return phrase("{size} through", size=Verbatim(size)) if through else Verbatim(f"{size} ↧{free_size(depth)}")

    if hole.thread:
        tapped = hole.thread_depth or hole.depth
        tapped_through = hole.through and tapped >= hole.depth
        thread = times + hole.thread.designation + (f"-{hole.fit}" if hole.fit else "")
        lines = [reaching(thread, tapped, tapped_through)]
        if not tapped_through:
            lines.append(reaching(drill, hole.depth, hole.through))
    else:
        lines = [reaching(times + drill, hole.depth, hole.through)]
    if hole.flat and not hole.through:
        lines.append("flat bottom")
    if hole.counterbore:
        lines.append(Verbatim(f"⌴ Ø{number(hole.counterbore[0])} ↧{free_size(hole.counterbore[1])}"))
    if hole.roughness:
        lines.append(Verbatim(f"Ra {number(hole.roughness)}"))
    return [*lines, hole.note] if hole.note else lines
