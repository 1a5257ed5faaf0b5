"""The notes of a built part's sheet."""

from collections.abc import Iterable, Sequence

from generators.drafting.block import Block
from generators.drafting.built.drilling import Drilling
from generators.drafting.built.lengths import SlantDistance
from generators.drafting.built.survey import Survey
from generators.drafting.notation import number
from generators.drafting.part_sheet import part_notes
from generators.language import Verbatim, phrase
from generators.parts.built import Built
from generators.parts.holes import BoltCircle
from generators.standards.castings import SMALLER_FILLETS, TOLERANCE_GRADE


def sheet_notes(survey: Survey, size: Sequence[float], language: str, width: float) -> Block:
    found, part = survey.found, survey.found.part
    assert isinstance(part.body, Built)
    more = list(survey.remarks.values())
    fillet = part.body.fillet_radius
    if found.cast:
        cast = "Cast faces ISO 8062-3 DCTG {grade}, draft at most 2°, fillets not dimensioned R{least:g} to R{most:g}."
        more += [
            "Sizes are those of the finished part: add machining allowance ISO 8062-3 RMAG G, shrinkage and draft.",
            phrase(
                cast,
                grade=TOLERANCE_GRADE,
                least=min(SMALLER_FILLETS),
                most=max(survey.largest_fillet, *SMALLER_FILLETS),
            ),
            phrase("Bores, holes and slots with no symbol Ra {roughness:g}.", roughness=part.roughness),
        ]
    if radii := [each for each in found.edge_radii if each > fillet]:
        more.append(phrase("Edges that are drawn rounded: {radii}.", radii=_listed(radii, "R")))
    if survey.has_usual_walls:
        more.append(phrase("Walls not dimensioned are {wall:g} thick.", wall=part.body.wall))
    if thicknesses := found.rib_thicknesses:
        more.append(phrase("Ribs {thickness} thick, placed by their centre lines.", thickness=_listed(thicknesses)))
    if survey.running:
        overall = Verbatim(" × ".join(number(each, 1) for each in size))
        more.append(phrase("Overall size {size}. Running dimensions start at the small circle.", size=overall))
    if any(isinstance(each, SlantDistance) for each in survey.demands):
        more.append("Where a centre distance has limits, it outranks the coordinates of its bores.")
    placed = [each for each in survey.demands if isinstance(each, Drilling) and each.tolerances]
    if any(isinstance(each.holes.pattern, BoltCircle) for each in placed):
        more.append("Pitch circles and their angles are theoretically exact.")
    if any(each.tabled for each in placed):
        more.append("Where a hole table gives a position tolerance, the coordinates are theoretically exact.")
    return part_notes(part, language, width, more, survey.remarks, cast=found.cast)


def _listed(values: Iterable[float], prefix: str = "") -> Verbatim:
    return Verbatim(", ".join(prefix + number(each) for each in sorted(set(values))))
