"""Triangles, placements, steps, chains and settings as the page's scripts read them."""

import base64
import zlib
from typing import Any

import numpy as np
from numpy.typing import NDArray

from generators.design import Design
from generators.language import Verbatim, phrase, translate
from generators.parts.assembly import Instance
from generators.parts.space import Frame, Vector
from generators.report.wording import number_text

LEVELS = 0xFFFF


def packed(content: bytes, level: int = 3) -> str:
    return base64.b64encode(zlib.compress(content, level)).decode()


def packed_mesh(points: NDArray[np.float64], corners: NDArray[np.intp]) -> str:
    """Two counts, the box, each corner as its step from the one before, and the points in 16 bits of the box."""
    low, size = points.min(axis=0), np.maximum(np.ptp(points, axis=0), 1e-9)
    blocks = (
        np.array([len(points), corners.size], "<u4"),
        np.array([low, size / LEVELS], "<f4"),
        np.diff(corners.ravel(), prepend=0).astype("<i4"),
        np.rint((points - low) / size * LEVELS).astype("<u2"),
    )
    return packed(b"".join(block.tobytes() for block in blocks))


def placements(design: Design) -> list[dict[str, Any]]:
    """A part of no assembly is `alone`: it is shown only while it is picked, unless there is nothing else."""
    placed = design.assembly.instances if design.assembly else ()
    loose = (Instance(part.id, part, Frame()) for part in design.loose_parts)
    return [*map(_placement, placed), *(_placement(each) | {"alone": True} for each in loose)]


def meshed_pairs(design: Design) -> list[tuple[str, str]]:
    return [(mesh.driver.instance, mesh.driven.instance) for mesh in design.assembly.meshes] if design.assembly else []


def steps(design: Design) -> list[dict[str, Any]]:
    return [
        {"instances": step.instances, "units": step.units, "into": step.into, "path": list(map(_rounded, step.path))}
        for step in (design.assembly.order if design.assembly else ())
    ]


def chains(design: Design, language: str) -> list[dict[str, Any]]:
    """Each with its instances, and its links in words."""
    if not design.assembly:
        return []
    titles = {each.name: translate(each.part.title, language) for each in design.assembly.instances}
    return [
        {
            "id": chain.id,
            "instances": [link.instance for link in chain.links],
            "links": [
                f"{titles[link.instance]} {translate(range_text(*link.limits), language)}" for link in chain.links
            ],
        }
        for chain in design.assembly.chains
    ]


def settings(design: Design, language: str) -> list[dict[str, Any]]:
    return [
        {
            "label": translate(setting.label, language),
            "shifts": {name: _rounded(shift) for name, shift in setting.shifts.items()},
            "turns": {
                name: {"origin": _rounded(origin), "axis": _rounded(axis.unit()), "angle": angle}
                for name, (origin, axis, angle) in setting.turns.items()
            },
            "rates": dict(setting.rates),
            "engaged": setting.engaged,
        }
        for setting in (design.assembly.settings if design.assembly else ())
    ]


def range_text(least: float, greatest: float) -> str:
    return phrase(
        "{least} to {greatest}", least=Verbatim(number_text(least, 6)), greatest=Verbatim(number_text(greatest, 6))
    )


def _placement(instance: Instance) -> dict[str, Any]:
    frame, spin = instance.frame, instance.spin
    return {
        "name": instance.name,
        "part": instance.part.id,
        "axes": [_rounded(each) for each in (frame.x, frame.y, frame.z)],
        "origin": _rounded(frame.origin),
        "spin": spin and {"origin": _rounded(spin.origin), "axis": _rounded(spin.axis.unit()), "rate": spin.rate},
    }


def _rounded(vector: Vector) -> list[float]:
    return [round(float(each), 6) + 0.0 for each in vector]
