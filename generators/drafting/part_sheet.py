"""What the sheets of all parts have in common: the title block's facts, the notes, and the general finish."""

from collections.abc import Iterable, Sequence

import numpy as np

from generators.design import Design, Imprint
from generators.drafting.block import Block, block_of
from generators.drafting.frame import Heading
from generators.drafting.ledger import Statement
from generators.drafting.lettering import plain
from generators.drafting.marks import HEADING_HEIGHT, Mark, moved
from generators.drafting.note_check import datums_named, note_flaws
from generators.drafting.symbols import roughness_symbol
from generators.drafting.tables import notes
from generators.language import Verbatim, phrase, translate
from generators.parts.mass import estimate_mass
from generators.parts.part import Part
from generators.parts.turned import Turned
from generators.solids.projection.body import body_of
from generators.standards.materials import Family

GENERAL_TOLERANCE = "ISO 2768-mK"
BROKEN_EDGE = 0.2, 0.5
_THICKEST_SHEET = 4.0
_THINNEST_WITH_BROKEN_EDGES = 2.0


def part_heading(design: Design, part: Part, imprint: Imprint) -> Heading:
    names = (
        (part.material.gb, part.material.name) if imprint.language == "zh" else (part.material.name, part.material.gb)
    )
    material = f"{names[0]} ({names[1]})" if all(names) and names[0] != names[1] else names[0] or names[1]
    return Heading(
        part.id,
        part.title,
        item=design.number(part),
        material=material,
        mass=estimate_mass(part),
        quantity=design.quantity(part),
        general_tolerance=GENERAL_TOLERANCE,
    )


def part_notes(
    part: Part,
    language: str,
    width: float,
    more: Sequence[str] = (),
    states: Iterable[Statement] = (),
    cast: bool = False,
) -> Block:
    """The numbered notes, with the finish of unmarked faces beside their heading. On a casting these stay as cast."""
    english = [each for each in (part.treatment, *part.notes, *more, _edge_note(part)) if each]
    items = [_sentence(each, language) for each in english]
    states = [*states, *datums_named(english), *note_flaws(english, part.material)]
    listed = notes(list(dict.fromkeys(items)), language, width, states=states)
    if is_cut_from_sheet(part):
        return listed
    general = roughness_symbol(None, machined=False) if cast else roughness_symbol(part.roughness)
    x = general.box.right + 2
    finish: list[Mark] = [
        *general.marks,
        plain("(", (x, 1.5), HEADING_HEIGHT),
        plain(")", (x + 9.5, 1.5), HEADING_HEIGHT),
    ]
    finish += moved(roughness_symbol(None).marks, x + 4.5, 0)
    shifted = moved(finish, max(listed.box.right, 70) - x - 11, -HEADING_HEIGHT + 0.5)
    return block_of([*listed.marks, *shifted], listed.statements)


def is_cut_from_sheet(part: Part) -> bool:
    """A gasket or washer of rubber, fibre or plastic. It has no machined faces, and so no roughness."""
    return part.material.family is Family.POLYMER and _thickness(part) <= _THICKEST_SHEET


def _edge_note(part: Part) -> str:
    if is_cut_from_sheet(part):
        return "Cut cleanly, without tears or creases."
    if _thickness(part) < _THINNEST_WITH_BROKEN_EDGES:
        return "" if any("burr" in note for note in part.notes) else "Flat and free of burrs."
    return phrase("Break sharp edges {least:g} to {most:g}.", least=BROKEN_EDGE[0], most=BROKEN_EDGE[1])


def _thickness(part: Part) -> float:
    if isinstance(part.body, Turned):
        return part.body.span[1] - part.body.span[0]
    return float(np.ptp(body_of(part).corners, axis=0).min())


def _sentence(text: str, language: str) -> Verbatim:
    text = translate(text, language).rstrip()
    return Verbatim(text if text.endswith(tuple(".!?。！？")) else text + ("." if language == "en" else "。"))
