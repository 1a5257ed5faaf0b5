"""What the bought parts share."""

import math
import re

from generators.parts.built import Prism, Vertex
from generators.parts.outline import Blend
from generators.parts.space import Axis
from generators.parts.turned import Corner, Turned


def part_id(*words: str | float) -> str:
    """An id that is safe as a file name: ("screw", "M8", 12.5) gives screw-M8-12_5."""
    text = "-".join(word if isinstance(word, str) else f"{word:g}" for word in words)
    return re.sub(r"[./]", "_", text).replace(" ", "")


def ring(bore: float, outside: float, start: float, end: float, blend: Blend = None) -> Turned:
    """A ring with like corners, or a plain cylinder where `bore` is 0."""
    inner = blend if bore else None
    return Turned(
        (
            Corner(outside, start, blend),
            Corner(outside, end, blend),
            Corner(bore, end, inner),
            Corner(bore, start, inner),
        )
    )


def hexagon_socket(across_flats: float, start: float, depth: float) -> Prism:
    radius = across_flats / math.sqrt(3)
    corners = (Vertex(radius * math.cos(k * math.pi / 3), radius * math.sin(k * math.pi / 3)) for k in range(6))
    return Prism("Socket", axis=Axis.Z, vertices=tuple(corners), start=start, end=start + depth, cut=True)


def disc_volume(diameter: float, length: float) -> float:
    return math.pi / 4 * diameter**2 * length
