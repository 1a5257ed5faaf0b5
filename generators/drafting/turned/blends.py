"""The chamfers and radii of the main view."""

from collections import Counter
from collections.abc import Sequence

from generators.drafting.canvas import Canvas
from generators.drafting.leaders import Anchor
from generators.drafting.ledger import Size
from generators.drafting.notation import blend_text
from generators.drafting.part_sheet import BROKEN_EDGE
from generators.drafting.turned.finishes import both_halves
from generators.drafting.turned.profile import BlendedCorner
from generators.language import phrase
from generators.parts.outline import Chamfer, Fillet


def put_blends(canvas: Canvas, blends: Sequence[BlendedCorner]) -> tuple[list[str], list[Size]]:
    """Call out chamfers and radii. The commonest of each kind is left to a note: gives these and what they state."""
    notes = []
    # The general note on broken edges covers these.
    states = [Size(each.name) for each in blends if _is_broken_edge(each)]
    blends = [each for each in blends if not _is_broken_edge(each)]
    for kind in (Chamfer, Fillet):
        own = [each for each in blends if isinstance(each.blend, kind)]
        for blend, count in Counter(each.blend for each in own).most_common(1):
            if count > 1:
                size = blend_text(blend)
                notes.append(
                    phrase("Unmarked chamfers {size}.", size=size)
                    if kind is Chamfer
                    else phrase("Unmarked radii {size}.", size=size)
                )
                states += [Size(each.name) for each in own if each.blend == blend]
                own = [each for each in own if each.blend != blend]
        for each in own:
            canvas.note(both_halves([Anchor(each.point, each.normal)]), [blend_text(each.blend)], [Size(each.name)])
    return list(notes), states


def _is_broken_edge(corner: BlendedCorner) -> bool:
    return isinstance(corner.blend, Chamfer) and corner.blend.size <= BROKEN_EDGE[1] and corner.convex
