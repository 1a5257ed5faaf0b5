"""The sheet of a turned part."""

from generators.design import Design, Imprint
from generators.drafting.block import LEFT, RIGHT, projected_side
from generators.drafting.layout import SCALES, Content, lay_out
from generators.drafting.marks import LARGE_LETTERING
from generators.drafting.page import Page, pages
from generators.drafting.part_sheet import part_heading, part_notes
from generators.drafting.turned.broken_view import shortening_of
from generators.drafting.turned.cross_views import cross_view, views_with_arrows
from generators.drafting.turned.details import detail_view, details_of, t_slot_view
from generators.drafting.turned.main_view import main_view
from generators.drafting.turned.needs import needs_of
from generators.drafting.turned.plan import ViewPlan
from generators.drafting.turned.teeth import data_tables, module_of, teeth_of
from generators.drafting.turned.thread_form import thread_form
from generators.parts.part import Part
from generators.parts.teeth import WormThread

NOTES_WIDTH = 125.0


def turned_pages(design: Design, part: Part, imprint: Imprint) -> list[Page]:
    plan = ViewPlan(part)
    profile = plan.profile
    shortest = shortening_of(plan, 1.0).drawn(profile.end) - profile.start
    layout = lay_out(
        lambda scale: turned_content(plan, scale, imprint),
        (shortest, 2 * profile.radius),
        _legible_scale(plan, shortest),
        imprint,
        draw_large=lambda scale: turned_content(plan, scale, imprint, LARGE_LETTERING),
    )
    return pages([layout], part_heading(design, part, imprint), imprint, needs_of(plan))


def turned_content(plan: ViewPlan, scale: float, imprint: Imprint, lettering: float = 1.0) -> Content:
    language, details = imprint.language, details_of(plan, scale / lettering)
    apart = views_with_arrows(plan, scale)
    main, notes, states = main_view(plan, details, scale / lettering, language, shortening_of(plan, scale), apart)
    circles: set[float] = set()
    loose = []
    for view in plan.cross_views:
        block, projected = cross_view(plan, view, scale, language, circles, lettering)
        if projected:
            main = main.beside(block, projected_side(LEFT if view.end < 0 else RIGHT, imprint.projection))
        else:
            loose.append(block)
    loose += [t_slot_view(plan, slots, scale, language, lettering) for slots in plan.slot_letters]
    loose += [detail_view(plan, detail, scale, language, lettering) for detail in details]
    for worm in (each for each in plan.part.features if isinstance(each, WormThread)):
        tip_radius = plan.profile.radii_at(worm.start + worm.length / 2)[1]
        loose.append(thread_form(worm, tip_radius, scale, language, lettering))
    listed = part_notes(plan.part, language, NOTES_WIDTH, notes, states)
    return Content([main, *loose], list(data_tables(plan, language)), notes=[listed]).magnified(lettering)


def _legible_scale(plan: ViewPlan, shortest: float) -> float:
    """The more a part has to show, the larger it must be on the paper. `shortest` is its length when broken."""
    profile = plan.profile
    count = len(profile.sides) + len(profile.grooves) + 2 * len(plan.part.features)
    if plan.is_shaft:
        seats = [
            side.span[1] - side.span[0] for side in profile.cylinders if side.surface.fit and not side.surface.thread
        ]
        longest = max(scale for scale in SCALES if scale <= 1 and scale * shortest < 680)
        seats_legible = min(longest, 20 / min(seats)) if seats else 0
        return max(min(260, 30 + 5 * count) / shortest, 14 / (2 * profile.radius), seats_legible)
    # Tip, pitch and root lines must stand apart, as far as a wheel of this size allows.
    largest = max((scale for scale in SCALES if scale <= 1 and scale * profile.radius < 130), default=0)
    return max(
        min(160, 25 + 4.5 * count) / (2 * profile.radius),
        min(1.0, min(45, 2.4 * (count - 6)) / profile.length),
        *(min(largest, 1.8 / module_of(teeth)) for teeth in teeth_of(plan.part)),
    )
