"""The lists beside the model, as HTML. Every text is escaped here."""

from collections import Counter
from collections.abc import Mapping, Sequence
from html import escape
from urllib.parse import quote

from generators.calc.conditions import Finding
from generators.calc.records import Calculation
from generators.design import Design
from generators.language import Verbatim, phrase, translate
from generators.parts.fitting import AssemblyStep
from generators.report.charts import diagram_svg
from generators.report.headlines import main_results
from generators.report.page.models import range_text
from generators.report.parts_list import Item
from generators.report.provenance import FIRST_SECTION
from generators.report.wording import (
    by_utilisation,
    check_texts,
    headline_text,
    quantity_text,
    title_of,
    utilisation_text,
)


def downloads(paths: Sequence[str]) -> str:
    """What a browser shows and does not save opens beside the page."""
    return "".join(f'<a href="{quote(path)}" target="_blank">{escape(path)}</a>' for path in paths)


def conditions(calculation: Calculation, drawing_faults: Sequence[str], language: str) -> str:
    """What the verdict depends on, and every warning."""
    blocks = []
    for heading, findings in calculation.conditions.stages if calculation.conditions else ():
        lines = "".join(f"<li>{_finding(each, language)}" for each in findings)
        blocks.append(f"<h2>{escape(translate(heading, language))}</h2><ul>{lines}</ul>")
    if warnings := [*(translate(each, language) for each in calculation.all_warnings), *drawing_faults]:
        lines = "".join(f"<li>{escape(warning)}" for warning in warnings)
        blocks.append(f"<h2>{escape(translate('Warnings', language))}</h2><ul>{lines}</ul>")
    return "".join(blocks)


def revision(design: Design, items: Sequence[Item], language: str) -> str:
    """For a revised design, the parts to make again, and a link to its change note."""
    if not design.reissue:
        return ""
    # The change note is the last section.
    number = FIRST_SECTION + len(design.calculation.sections) - 1
    lines = "".join(f"<li>{escape(item.title)}" for item in items if item.id in design.reissue.remake)
    link = f'<a href="#section={number}">{escape(translate("Change note", language))}</a>'
    heading = translate("Parts to make anew" if lines else "No part is made anew", language)
    return f"<h2>{escape(heading)}</h2><ul>{lines}</ul>{link}"


def results(design: Design, items: Sequence[Item], language: str) -> str:
    shown = main_results(design)
    rows = [(_link("value", each.id, language), headline_text(each, language)) for each in shown]
    if items and not any(each.unit == "kg" for each in shown):
        mass = sum(item.mass * item.quantity for item in items)
        rows.append((escape(translate("Mass", language)), quantity_text(mass, "kg", language, 3)))
    return "".join(f"<tr><td>{name}<td class=number>{escape(value)}" for name, value in rows)


def chart(design: Design, language: str) -> str:
    """The first diagram, which says most about a machine: a gearbox's speed chart."""
    for name, diagram in design.diagrams.items():
        title = escape(translate(diagram.title, language))
        picture = diagram_svg(diagram, language)
        button = f'<button data-id="{escape(name)}" aria-label="{title}">{picture}</button>'
        return f'<details open id="chart"><summary>{title}</summary>{button}</details>'
    return ""


def checks(calculation: Calculation, language: str) -> str:
    rows = []
    for check in by_utilisation(calculation.checks):
        cure = "" if check.passed else f"<p>{escape(translate(check.cure, language))}</p>"
        rows.append(
            f'<tr class="{"passed" if check.passed else "failed"}"><td>{_link("check", check.id, language)}'
            f"<small>{escape(' '.join(check_texts(check, language)))}</small>{cure}"
            f'<td class=gauge><div><i style="width:{min(check.utilisation, 1):.0%}"></i></div>'
            f"<td class=number>{escape(utilisation_text(check))}"
        )
    return "".join(rows)


def parts(items: Sequence[Item], diagrams: Mapping[str, str], language: str) -> str:
    rows = []
    for item in items:
        label = escape(translate(phrase("Show {part}", part=Verbatim(item.title)), language))
        switch = f'<input type="checkbox" checked tabindex="-1" aria-label="{label}" title="{label}">'
        cells = _cells(str(item.number), item.title, item.designation or item.material)
        rows.append(f'<tr data-id="{escape(item.id)}">{cells}<td class=number>{item.quantity}×<td class=shown>{switch}')
    rows += [f'<tr data-id="{escape(name)}">{_cells("", title, "")}<td><td>' for name, title in diagrams.items()]
    return "".join(rows)


def steps(design: Design, language: str) -> str:
    if not design.assembly:
        return ""
    titles = {each.name: translate(each.part.title, language) for each in design.assembly.instances}
    # A unit is called after the part that it starts with.
    units: dict[str, str] = {}
    rows = []
    for number, step in enumerate(design.assembly.order):
        if step.into and step.into not in units:
            first = [titles[name] for name in step.instances] + [units[unit] for unit in step.units]
            units[step.into] = first[0] if first else ""
        title = _step_title(step, titles, units, language)
        rows.append(f'<tr data-step="{number}">{_cells(str(number + 1), title, translate(step.note, language))}')
    return "".join(rows)


def chains(design: Design, language: str) -> str:
    rows = []
    for number, chain in enumerate(design.assembly.chains if design.assembly else ()):
        detail = phrase("{links} links, {gap} mm", links=len(chain.links), gap=range_text(*chain.required))
        cells = _cells(str(number + 1), title_of(chain.id, language), translate(detail, language))
        rows.append(f'<tr data-chain="{number}">{cells}')
    return "".join(rows)


def _step_title(step: AssemblyStep, titles: Mapping[str, str], units: Mapping[str, str], language: str) -> str:
    counts = Counter(titles[name] for name in step.instances)
    names = [f"{count} × {title}" if count > 1 else title for title, count in counts.items()]
    names += [translate(phrase("{part}, as a unit", part=Verbatim(units[unit])), language) for unit in step.units]
    title = ", ".join(names) or translate("Adjustment", language)
    if step.into:
        return translate(phrase("{step} (on the bench)", step=Verbatim(title)), language)
    return title


def _finding(finding: Finding, language: str) -> str:
    text = escape(translate(finding.text, language))
    if not finding.subject:
        return text
    return f"<strong>{escape(translate(finding.subject, language))}</strong>{escape(translate(': ', language))}{text}"


def _link(kind: str, id: str, language: str) -> str:
    return f'<a href="#{kind}={quote(id)}">{escape(title_of(id, language))}</a>'


def _cells(number: str, title: str, detail: str) -> str:
    return f"<td class=number>{number}<td><span>{escape(title)}</span><small>{escape(detail)}</small>"
