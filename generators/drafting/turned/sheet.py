"""The sheet of a turned part."""

from generators.design import Design, Imprint
from generators.drafting.block import LEFT, RIGHT, projected_side
from generators.drafting.layout import Content, Layout, arrange, lay_out
from generators.drafting.marks import LARGE_LETTERING
from generators.drafting.page import Page, pages
from generators.drafting.part_sheet import part_heading, part_notes
from generators.drafting.turned.broken_view import LARGEST_BROKEN_SCALE, Shortening, shortening_of
from generators.drafting.turned.cross_views import cross_view, views_with_arrows
from generators.drafting.turned.details import detail_view, details_of, t_slot_view
from generators.drafting.turned.legibility import legible_scale
from generators.drafting.turned.main_view import main_view
from generators.drafting.turned.needs import needs_of
from generators.drafting.turned.plan import ViewPlan
from generators.drafting.turned.teeth import data_tables
from generators.drafting.turned.thread_form import thread_form
from generators.parts.part import Part
from generators.parts.teeth import WormThread

NOTES_WIDTH = 125.0
_BESIDE_A_SHAFT = 40.0  # the least paper that the annotations at its ends take


def turned_pages(design: Design, part: Part, imprint: Imprint) -> list[Page]:
    plan = ViewPlan(part)
    profile = plan.profile
    shortest, least = (shortening_of(plan, it).drawn(profile.end) - profile.start for it in (1, LARGEST_BROKEN_SCALE))
    layout = lay_out(
        lambda scale: turned_content(plan, scale, imprint),
        (min(shortest, least), 2 * profile.radius),
        legible_scale(plan, shortest),
        imprint,
        draw_large=lambda scale: turned_content(plan, scale, imprint, LARGE_LETTERING),
    )
    layout = _unbroken(plan, layout, imprint) or layout
    return pages([layout], part_heading(design, part, imprint), imprint, needs_of(plan))


def _unbroken(plan: ViewPlan, layout: Layout, imprint: Imprint) -> Layout | None:
    """The same sheet with the part drawn whole, where the break has saved no paper."""
    paper, scale = layout.paper, layout.scale or 1.0
    if not shortening_of(plan, scale).removed or plan.profile.length * scale + _BESIDE_A_SHAFT > paper.border.width:
        return None
    lettering = LARGE_LETTERING if paper.has_large_lettering else 1.0
    return arrange(turned_content(plan, scale, imprint, lettering, broken=False), paper, scale, imprint)


def turned_content(
    plan: ViewPlan, scale: float, imprint: Imprint, lettering: float = 1.0, broken: bool = True
) -> Content:
    language, details = imprint.language, details_of(plan, scale / lettering)
    shortening = shortening_of(plan, scale) if broken else Shortening()
    apart = views_with_arrows(plan, scale)
    main, notes, states = main_view(plan, details, scale / lettering, language, shortening, apart)
    loose = []
    for view in plan.cross_views:
        block, projected = cross_view(plan, view, scale, language, lettering)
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
    tables, low_tables = (list(data_tables(plan, language, halved)) for halved in (False, True))
    return Content([main, *loose], tables, notes=[listed], low_tables=low_tables).magnified(lettering)
