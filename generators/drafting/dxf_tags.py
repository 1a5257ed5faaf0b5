"""The plainest DXF entities as ready-made tags. A sheet has thousands, and ezdxf's objects take five times as long."""

from collections.abc import Sequence
from typing import Any

from ezdxf.entities import DXFEntity
from ezdxf.layouts import BaseLayout

from generators.parts.outline import Point


class Tags(DXFEntity):
    """Stands among the entities of a layout or block, and writes out whatever is added to it."""

    def __init__(self, space: BaseLayout) -> None:
        super().__init__()
        self.space = space
        self._handles, self._owner = space.entitydb.handles, space.block_record_handle
        self._written: list[str] = []
        space.entity_space.add(self)

    def export_dxf(self, tagwriter: Any) -> None:
        tagwriter.write_str("".join(self._written))

    def line(self, layer: str, start: Point, end: Point) -> None:
        self._add("LINE", layer, f"AcDbLine\n{_point(start)}{_point(end, 1)}")

    def polyline(self, layer: str, points: Sequence[Point], closed: bool) -> None:
        corners = "".join([f" 10\n{x:.10g}\n 20\n{y:.10g}\n" for x, y in points])
        self._add("LWPOLYLINE", layer, f"AcDbPolyline\n 90\n{len(points)}\n 70\n{closed:d}\n{corners}")

    def triangle(self, layer: str, points: Sequence[Point]) -> None:
        self._add("SOLID", layer, "AcDbTrace\n" + "".join(map(_point, (*points, points[-1]), range(4))))

    def arc(self, layer: str, centre: Point, radius: float, degrees: tuple[float, float] | None) -> None:
        """With no `degrees` it is a circle."""
        circle = f"AcDbCircle\n{_point(centre)} 40\n{radius:.10g}\n"
        if degrees is None:
            self._add("CIRCLE", layer, circle)
        else:
            self._add("ARC", layer, f"{circle}100\nAcDbArc\n 50\n{degrees[0]:.10g}\n 51\n{degrees[1]:.10g}\n")

    def text(
        self, layer: str, line: str, at: Point, height: float, degrees: float, align: int, style: tuple[str, float]
    ) -> None:
        """`align` is 0, 1 or 2 for left, centre or right. `style` is a name and a width factor."""
        # A line break would end the tag, and a caret starts a control character unless a space follows it.
        line = " ".join(line.splitlines()).replace("^", "^ ")
        lettering = f" 50\n{degrees:.10g}\n 41\n{style[1]}\n  7\n{style[0]}\n 72\n{align}\n"
        place = f"{_point(at)} 40\n{height:.10g}\n"
        self._add("TEXT", layer, f"AcDbText\n{place}  1\n{line}\n{lettering}{_point(at, 1)}100\nAcDbText\n")

    def insert(self, layer: str, block: str, at: Point, size: float, degrees: float) -> None:
        turn = f" 41\n{size:.10g}\n 42\n{size:.10g}\n 50\n{degrees:.10g}\n"
        self._add("INSERT", layer, f"AcDbBlockReference\n  2\n{block}\n{_point(at)}{turn}")

    def _add(self, kind: str, layer: str, body: str) -> None:
        head = f"  0\n{kind}\n  5\n{self._handles.next()}\n330\n{self._owner}\n"
        self._written.append(f"{head}100\nAcDbEntity\n  8\n{layer}\n100\n{body}")


def _point(point: Point, index: int = 0) -> str:
    return f" 1{index}\n{point[0]:.10g}\n 2{index}\n{point[1]:.10g}\n 3{index}\n0\n"
