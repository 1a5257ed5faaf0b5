"""index.html: one page that reviews a design offline. Its verdict and lists need no script."""

import json
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from importlib import resources
from string import Template

from generators.design import Design, Imprint
from generators.language import dialect, phrase, translate
from generators.report.page import lists
from generators.report.page.font import font_face
from generators.report.page.models import chains, meshed_pairs, packed, placements, settings, steps
from generators.report.page.working import working
from generators.report.parts_list import Item, parts_list
from generators.report.wording import is_qualified, number_text, verdict_text

SCRIPTS = "viewer.js", "drawing.js", "working.js", "page.js"
# From disk, a browser shows these as text instead of saving them, and no script may read them. So the page has copies.
CARRIED = ".step", ".dxf"
FAST = 1  # the level of compression for those copies
WORDS = {
    "checks_tab": "Checks",
    "parts_tab": "Parts",
    "results_tab": "Main results",
    "order_tab": "Order of assembly",
    "chains_tab": "Tolerance chains",
    "results_short": "Results",
    "order_short": "Order",
    "chains_short": "Chains",
    "model": "Model",
    "drawing": "Drawing",
    "calculation": "Calculation",
    "section": "Section plane",
    "off": "off",
    "flip": "Other side",
    "explode": "Explode",
    "run": "Turn the drive",
    "setting": "Setting",
    "only": "Only the picked part",
    "show_all": "Show all",
    "reset": "Reset view",
    "sheet": "Sheet",
    "zoom_in": "Zoom in",
    "zoom_out": "Zoom out",
    "fit": "Whole sheet",
    "drawing_keys": "Drag or use the arrows to pan. Zoom with the wheel, + or −. The key 0 shows the whole sheet.",
    "model_keys": "Drag or use the arrows to turn. Zoom with the wheel, + or −. The key H hides the picked part.",
    "find_part": "Find a part",
    "find_check": "Find a check",
    "find_value": "Find a value",
    "play": "Play",
    "previous": "Previous step",
    "next": "Next step",
    "no_webgl": "This browser cannot show 3D. The checks, parts and drawings still work.",
}
# Those that the scripts write.
SCRIPT_WORDS = {
    "contents": "Contents",
    "working": "Working",
    "leadsTo": "What it leads to",
    "limit": "Limit",
    "like": "the same number as",
    "wholeSection": "The whole section",
    "onTheSheet": "On the calculation sheet",
    "ifItFails": "If it fails:",
    "further": "Follow the links for the steps before these.",
    "nothingFound": "Nothing was found.",
    "play": "Play",
    "pause": "Pause",
}


@dataclass(frozen=True)
class Exhibit:
    """What the package holds of a part, a diagram or the assembly: paths, sheets as SVG, and a packed mesh."""

    files: tuple[str, ...]
    sheets: tuple[str, ...]
    mesh: str


def review_page(
    design: Design,
    imprint: Imprint,
    exhibits: Mapping[str, Exhibit],
    downloads: Sequence[str],
    warnings: Sequence[str],
    read: Callable[[str], bytes] | None = None,
) -> str:
    """`exhibits` go by part id or diagram name, and the first is that of the whole design.

    `warnings` are the faults of the drawings. `read` gives the content of a file of the package.
    """
    language = dialect(imprint.language, imprint.generator)
    calculation = design.calculation
    items = parts_list(design, imprint.language)
    diagrams = {name: translate(each.title, language) for name, each in design.diagrams.items() if name in exhibits}
    fields = {key: escape(translate(text, language)) for key, text in WORDS.items()}
    fields.update(
        language=escape(imprint.language),
        name=escape(imprint.name),
        title=escape(translate(design.title, language)),
        state="failed" if not imprint.released else "qualified" if is_qualified(calculation) else "passed",
        verdict=escape(translate(verdict_text(calculation), language)),
        downloads=lists.downloads(downloads),
        conditions=lists.conditions(calculation, warnings, language) + lists.revision(design, items, language),
        results=lists.results(design, items, language),
        chart=lists.chart(design, language),
        checks=lists.checks(calculation, language),
        parts=lists.parts(items, diagrams, language),
        steps=lists.steps(design, language),
        chains=lists.chains(design, language),
    )
    calculated = json.dumps(working(calculation, language), separators=(",", ":"), ensure_ascii=False)
    data = {
        "words": {key: translate(text, language) for key, text in SCRIPT_WORDS.items()},
        "hasSheet": "calculation.pdf" in downloads,
        "whole": next(iter(exhibits)),
        "exhibits": _exhibits(design, exhibits, items, diagrams, language),
        "placements": [each for each in placements(design) if exhibits[each["part"]].mesh],
        "meshes": meshed_pairs(design),
        "steps": steps(design),
        "chains": chains(design, language),
        "settings": settings(design, language),
        "working": packed(calculated.encode()),
    }
    # No text can then close the script element.
    fields["data"] = json.dumps(data, separators=(",", ":"), ensure_ascii=False).replace("<", "\\u003c")
    sheets = [svg for exhibit in exhibits.values() for svg in exhibit.sheets]
    # Formulas and figures may fall back on the system's fonts, unless the page is in Chinese.
    lettered = "".join(sheets) + (imprint.name if imprint.language == "en" else "".join(fields.values()) + calculated)
    paths = [path for exhibit in exhibits.values() for path in exhibit.files if path.endswith(CARRIED)]
    return Template(_asset("page.html")).substitute(
        fields,
        font=font_face(lettered),
        style=_asset("page.css"),
        library=_asset("three/three.min.js"),
        scripts="".join(map(_asset, SCRIPTS)),
        copies="\n".join(_copy(path, read(path)) for path in paths) if read else "",
    )


def _asset(path: str) -> str:
    return resources.files(__name__).joinpath(path).read_text("utf-8")


def _copy(path: str, content: bytes) -> str:
    return f'<script type="text/plain" data-path="{escape(path)}">{packed(content, FAST)}</script>'


def _exhibits(
    design: Design, exhibits: Mapping[str, Exhibit], items: Sequence[Item], titles: Mapping[str, str], language: str
) -> dict[str, object]:
    captions = {name: [title] for name, title in titles.items()}
    for item in items:
        mass = translate(phrase("{mass} kg each", mass=number_text(item.mass, 3)), language)
        captions[item.id] = [item.title, *filter(None, (item.designation, item.material, item.treatment)), mass]
    colours = {part.id: part.material.colour for part in design.parts}
    return {
        name: {
            "caption": captions.get(name, [translate(design.title, language)]),
            "files": exhibit.files,
            "sheets": [packed(svg.encode()) for svg in exhibit.sheets],
            "mesh": exhibit.mesh,
            "colour": colours.get(name),
        }
        for name, exhibit in exhibits.items()
    }
