"""Makes the README's pictures from the table of `make run`. `make pictures` runs it, with pdftoppm (poppler)."""

import subprocess
import tempfile
from pathlib import Path

from PIL import Image, ImageOps

from generators.api import size
from generators.drafting.drawings import draw_assembly, draw_part
from generators.drafting.files import Drawn, bind
from generators.parts.space import Vector
from generators.solids.picture import picture

HERE = Path(__file__).parent
WIDTH = 1400


def save(image: Image.Image, name: str, colours: int, width: int = WIDTH) -> None:
    image = image.convert("RGB")
    image = image.crop(ImageOps.invert(image).getbbox())
    image.thumbnail((width, width), Image.Resampling.LANCZOS)
    ImageOps.expand(image, 10, "white").quantize(colours).save(HERE / "pictures" / f"{name}.png", optimize=True)


def rendered(sheet: Drawn) -> Image.Image:
    with tempfile.TemporaryDirectory() as folder:
        (pdf := Path(folder) / "sheet.pdf").write_bytes(bind([sheet], sheet.title))
        command = ["pdftoppm", "-gray", "-scale-to", str(2 * WIDTH), "-singlefile", pdf, pdf.with_suffix("")]
        subprocess.run(command, check=True, capture_output=True)
        with Image.open(pdf.with_suffix(".pgm")) as page:
            return page.copy()


if __name__ == "__main__":
    (HERE / "pictures").mkdir(exist_ok=True)
    run = size("rotary-table", HERE.parent / "designs" / "rotary-table-320-big-bore.toml")
    assert run.design.assembly
    worm = next(part for part in run.design.parts if part.id == "worm")
    cut = picture(run.design.assembly, Vector(-1, -0.55, -0.5), through=Vector(), normal=Vector(-1))
    save(cut, "table", 128, 900)
    save(rendered(draw_assembly(run.design, run.imprint)[0]), "assembly-sheet", 8)
    save(rendered(draw_part(run.design, worm, run.imprint)[0]), "part-sheet", 8)
