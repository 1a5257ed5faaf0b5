"""A short digest of a part, by which a later run knows whether the part has changed."""

import functools
import hashlib
import re
from dataclasses import fields
from typing import NamedTuple

from generators.parts.part import Part

# Arithmetic leaves noise in the last digits, and a shop sees none of it.
LONG_NUMBER = re.compile(r"-?[0-9]\.?[0-9]*e-[0-9]+|-?[0-9]+\.[0-9]{7,}|-0\.0\b")
SHAPE = ("body", "features")


class Fingerprint(NamedTuple):
    """`shape` covers the sizes, fits and finishes. `wording` covers the rest of what its drawing says."""

    shape: str
    wording: str

    def __str__(self) -> str:
        return f"{self.shape}-{self.wording}"


@functools.lru_cache(maxsize=1024)
def fingerprint(part: Part) -> Fingerprint:
    material = (part.material.name, part.material.density, part.material.colour)
    rest = [getattr(part, field.name) for field in fields(part) if field.name not in (*SHAPE, "material")]
    return Fingerprint(_digest([getattr(part, name) for name in SHAPE]), _digest([material, *rest]))


def _digest(content: object) -> str:
    text = re.sub(r"np\.\w+\(([^()]*)\)", r"\1", repr(content))
    text = LONG_NUMBER.sub(lambda found: repr(round(float(found[0]), 6) + 0.0), text)
    return hashlib.sha256(re.sub(r"\.0\b", "", text).encode()).hexdigest()[:8]
