"""The new issue of a design: each drawing's number, letter and revision block, and the change note."""

import re
import string
from collections.abc import Sequence
from dataclasses import replace

from generators.calc.figures import Table
from generators.calc.records import Section
from generators.design import FIRST_REVISION, Design, Imprint, Reissue, Revision
from generators.language import Verbatim, dialect, phrase, translate
from generators.params.schema import Params
from generators.parts.part import Part
from generators.revision.differences import NEW_PART, KeyChange, PartChanges, key_changes, part_changes
from generators.revision.earlier import EarlierPackage

# I and O would be read as digits.
LETTERS = [letter for letter in string.ascii_uppercase if letter not in "IO"]
MOST_CAUSES = 2  # inputs named in a line of a revision block


def reissued(design: Design, imprint: Imprint, earlier: EarlierPackage, params: Params) -> tuple[Design, Imprint]:
    parts = part_changes(earlier, design)
    keys = list(key_changes(earlier, design, type(params)))
    imprint = _package_imprint(imprint, earlier, params, parts, keys)
    imprints = {part.id: _part_imprint(part, imprint, earlier, parts, keys) for part in design.parts if part.made}
    numbers = {part.id: earlier.parts[part.id].number for part in design.parts if part.id in earlier.parts}
    last_number = earlier.last_number
    # A number is never used again, and a new part comes after all that there have been.
    for part in sorted((part for part in design.parts if part.id not in numbers), key=lambda part: not part.made):
        last_number += 1
        numbers[part.id] = last_number
    design = replace(design, numbers=numbers)
    note = _change_note(design, imprints, earlier, parts, keys)
    reissue = Reissue(
        earlier=Verbatim(f"{earlier.imprint.name} {earlier.imprint.revision}"),
        imprints=imprints,
        remake=tuple(parts.remake),
        buy=parts.buy,
        spare=parts.spare,
        note=note,
        last_number=last_number,
    )
    sections = (*design.calculation.sections, Section("Change note", note))
    calculation = replace(design.calculation, sections=sections) if note else design.calculation
    return replace(design, calculation=calculation, reissue=reissue), imprint


def next_revision(revision: str) -> str:
    """A, B, … Z, AA. A revision that ends in a number counts on: 01 gives 02."""
    if found := re.fullmatch(r"(.*?)([0-9]{1,9})", revision):
        return f"{found[1]}{int(found[2]) + 1:0{len(found[2])}d}"
    found = re.fullmatch(r"(.*?)\b([A-Z]{1,2}|[a-z])", revision)
    if not found:
        return FIRST_REVISION
    letters = found[2].upper()
    later = [first + second for first in ("", *LETTERS) for second in LETTERS]
    following = next((each for each in later if (len(each), each) > (len(letters), letters)), "AAA")
    return found[1] + (following.lower() if found[2].islower() else following)


def _package_imprint(
    imprint: Imprint, earlier: EarlierPackage, params: Params, parts: PartChanges, keys: Sequence[KeyChange]
) -> Imprint:
    """The drawing numbers keep their start. A revision that the file states is taken, unless it is an old one."""
    before = earlier.imprint
    prefix = imprint.prefix or before.prefix or ("" if imprint.name == before.name else before.name)
    stated = params.drawing.revision
    is_old = stated in ("", FIRST_REVISION, before.revision, *(each.letter for each in before.changes))
    if is_old and not (parts.remake or parts.buy or parts.spare or keys):
        return replace(imprint, prefix=prefix, revision=before.revision, changes=before.changes)
    letter = next_revision(before.revision) if is_old else stated
    counts = phrase("Parts changed: {made} made, {bought} bought", made=len(parts.remake), bought=len(parts.buy))
    line = _line(letter, counts, keys, imprint)
    return replace(imprint, prefix=prefix, revision=letter, changes=(*before.changes, line))


def _part_imprint(
    part: Part, package: Imprint, earlier: EarlierPackage, parts: PartChanges, keys: Sequence[KeyChange]
) -> Imprint:
    change = parts.remake.get(part.id)
    if change == NEW_PART:
        return replace(package, revision=FIRST_REVISION, changes=(_line(FIRST_REVISION, change, keys, package),))
    before = earlier.parts[part.id].imprint
    if change is None:
        renumbered = package.drawing_number(0) != before.drawing_number(0)
        prefix = package.prefix if renumbered else before.prefix
        sheet = replace(before, language=package.language, projection=package.projection)
        return replace(sheet, prefix=prefix, released=package.released)
    letter = next_revision(before.revision)
    return replace(package, revision=letter, changes=(*before.changes, _line(letter, change, keys, package)))


def _line(letter: str, change: str, keys: Sequence[KeyChange], imprint: Imprint) -> Revision:
    """It is kept in the language of its day, so that later issues print it as it was."""
    causes = [f"{each.id} {each.after}" for each in keys if each.given]
    if causes:
        listed = ", ".join(causes[:MOST_CAUSES]) + (", …" if causes[MOST_CAUSES:] else "")
        change = phrase("{change}, for {causes}", change=change, causes=Verbatim(listed[:100]))
    return Revision(letter, imprint.date, Verbatim(translate(change, dialect(imprint.language, imprint.generator))))


def _change_note(
    design: Design, imprints: dict[str, Imprint], earlier: EarlierPackage, parts: PartChanges, keys: Sequence[KeyChange]
) -> tuple[Table, ...]:
    by_id = {part.id: part for part in design.parts}
    remake = []
    for id, change in parts.remake.items():
        part = by_id[id]
        number = Verbatim(imprints[id].drawing_number(design.number(part)))
        remake.append((number, Verbatim(imprints[id].revision), part.title, design.quantity(part), change))
    buy = [(by_id[id].title, by_id[id].designation, count) for id, count in parts.buy.items()]
    spare = []
    for id, count in parts.spare.items():
        before = earlier.parts[id]
        number = Verbatim(before.imprint.drawing_number(before.number))
        spare.append((before.title, number if before.made else before.designation, count))
    inputs, choices = (
        [(Verbatim(k.id), k.before, k.after) for k in keys if k.given is given] for given in (True, False)
    )
    tables = (
        Table("Inputs that changed", ("Parameter", "Before", "Now"), tuple(inputs)),
        Table("Choices and loads that followed", ("Parameter", "Before", "Now"), tuple(choices)),
        Table("To make", ("Drawing number", "Revision", "Name", "Pieces", "Change made"), tuple(remake)),
        Table("To buy", ("Name", "Designation", "Pieces"), tuple(buy)),
        Table("No longer used", ("Name", "Designation", "Pieces"), tuple(spare)),
    )
    return tuple(table for table in tables if table.rows)
