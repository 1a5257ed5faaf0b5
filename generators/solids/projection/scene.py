"""The picture that a camera takes of placed parts."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum, auto

import numpy as np
import shapely
from manifold3d import CrossSection, triangulate

from generators.parts.built import Built, Prism, bounds
from generators.parts.part import Part
from generators.parts.space import Frame
from generators.solids.projection.body import Indices, Mask, body_from, body_of, fillets_of, without_ribs
from generators.solids.projection.camera import FAR, Camera, Window
from generators.solids.projection.facets import Array, least, most
from generators.solids.projection.occlusion import BEHIND, Screen, between, flat_lengths, where_positive

KERF = 2e-5  # the cut runs just behind its plane, and so through no corner
PROBES = 24
NOT_EDGE_ON = 0.1  # the cosine between a face's normal and the sight
LOOSE_END, LOOSE_PIECES = 2.5, 6  # the longest stroke that is left out, and the most facets in it


class Cut(Enum):
    """What a cutting plane does to a part that it meets."""

    THROUGH = auto()
    AROUND = auto()  # the part is shown whole
    SLICE = auto()  # the cut face alone is shown
    LEFT_OUT = auto()


@dataclass(frozen=True)
class PlacedPart:
    """Where cut faces overlap, as the blanks of gears in mesh do, that of higher `rank` lies in front.

    A part that is shown whole is cut after all within the region `broken_out` of the picture.
    """

    part: Part
    frame: Frame = field(default_factory=Frame)
    cut: Cut = Cut.THROUGH
    rank: int = 0
    broken_out: shapely.Geometry | None = None


@dataclass(frozen=True, eq=False)
class Picture:
    """`lines` are the visible segments as the camera sees them, and `owners` count the piece of each.

    By piece, `faces` are the regions to hatch and `spots` are points on its visible surface.
    """

    camera: Camera
    lines: Array
    owners: Indices
    faces: Mapping[int, shapely.Geometry]
    spots: Mapping[int, Array]
    screen: Screen

    def visible(self, segments: Array) -> Array:
        """What can be seen of further segments, which are given in space."""
        return self._visible(segments)[0]

    def only(self, kept: Mask) -> "Picture":
        return replace(self, lines=self.lines[kept], owners=self.owners[kept])

    def cropped(self, window: Window) -> "Picture":
        own = self.camera.window
        shared = max(own[0], window[0]), max(own[1], window[1]), min(own[2], window[2]), min(own[3], window[3])
        camera = replace(self.camera, window=shared)
        lines, kept = _clipped(self.lines, camera, FAR)
        faces = {index: face & shapely.box(*window) for index, face in self.faces.items()}
        return Picture(camera, lines, self.owners[kept], faces, {}, self.screen)

    def sees(self, points: Array) -> Mask:
        return np.isin(np.arange(len(points)), self._visible(points[:, None].repeat(2, axis=1))[1])

    def _visible(self, segments: Array) -> tuple[Array, Indices]:
        seen, kept = _clipped(self.camera.seen(segments), self.camera, BEHIND if self.camera.cuts else FAR)
        seen, origins = self.screen.visible(seen)
        return seen, kept[origins]


@dataclass
class _Share:
    """What one piece brings to a picture."""

    lines: list[Array] = field(default_factory=list)
    triangles: list[Array] = field(default_factory=list)
    ceiling: float = FAR
    face: shapely.Geometry | None = None
    shadow: shapely.Geometry | None = None


def project(pieces: Sequence[PlacedPart], camera: Camera) -> Picture:
    shares = [_share(piece, camera) for piece in pieces]
    triangles = [np.concatenate([np.empty((0, 3, 3)), *share.triangles]) for share in shares]
    counts = [len(each) for each in triangles]
    screen = Screen(np.concatenate(triangles), np.repeat([share.ceiling for share in shares], counts))

    lines, owners = _joined([np.concatenate([np.empty((0, 2, 3)), *share.lines]) for share in shares])
    lines, origins = screen.visible(lines)
    if any(fillets_of(piece.part) for piece in pieces if isinstance(piece.part.body, Built)):
        kept = ~_loose_ends(lines, camera)
        lines, origins = lines[kept], origins[kept]

    probes, probed = _joined([_probes(each) for each in triangles])
    probes, inside = _clipped(probes, camera, np.array([share.ceiling for share in shares])[probed])
    probes, seen = screen.visible(probes)
    probed = probed[inside][seen]
    spots = {int(index): probes[probed == index, 0, :2] for index in np.unique(probed)}
    return Picture(camera, lines, owners[origins], _open_faces(shares, camera), spots, screen)


def _loose_ends(lines: Array, camera: Camera) -> Mask:
    """The short strokes that end on nothing, which fillets leave where they run out."""
    loose = np.zeros(len(lines), bool)
    strokes = shapely.linestrings(lines[:, :, :2])
    tree = shapely.STRtree(strokes)
    lengths = flat_lengths(lines)
    short = np.flatnonzero((lengths < LOOSE_END) & ((lines[:, :, 2].max(axis=1) < -1e-3) | (not camera.cuts)))
    ends = lines[short, :, :2].reshape(-1, 2)
    end, other = tree.query(shapely.points(ends), "dwithin", 0.01)
    own = short[end // 2]
    at_window = ((np.abs(ends - camera.window[:2]) < 1e-3) | (np.abs(ends - camera.window[2:]) < 1e-3)).any(axis=1)
    # A stroke that only lies over this one does not hold its end.
    middles = lines[:, :, :2].mean(axis=1)
    apart = np.linalg.norm(middles[own] - middles[other], axis=1) > 1e-3
    worn = np.zeros(len(lines))
    for _ in range(LOOSE_PIECES):
        held = np.bincount(end[apart & ~loose[other]], minlength=len(ends)).astype(bool) | at_window
        behind = np.zeros(len(lines))
        np.maximum.at(behind, own[apart], worn[other[apart]])
        fresh = short[~held.reshape(-1, 2).all(axis=1) & ~loose[short] & (behind[short] + lengths[short] < LOOSE_END)]
        if not len(fresh):
            break
        loose[fresh], worn[fresh] = True, behind[fresh] + lengths[fresh]
    return loose


def _share(piece: PlacedPart, camera: Camera) -> _Share:
    body, transform, share = body_of(piece.part), camera.transform(piece.frame), _Share()
    corners = body.corners @ transform[:, :3].T + transform[:, 3]
    low, high = corners.min(axis=0), corners.max(axis=0)
    if piece.cut is Cut.LEFT_OUT or (high[:2] < camera.window[:2]).any() or (low[:2] > camera.window[2:]).any():
        return share
    points = body.points @ transform[:, :3].T + transform[:, 3]
    if camera.cuts and points[:, 2].min() > -KERF:
        return share
    if camera.cuts and points[:, 2].max() > KERF:
        if piece.cut is Cut.AROUND:
            solid = body.solid.transform(transform)
            if piece.broken_out is not None:
                opening = CrossSection.even_odd(
                    [each.coords[:-1] for each in shapely.get_rings(shapely.get_parts(piece.broken_out))]
                )
                share.face = _region(solid.slice(-KERF) ^ opening)
                body, transform = (
                    body_from(solid := solid - opening.extrude(high[2] + 1).translate((0, 0, -KERF))),
                    np.eye(3, 4),
                )
                points = body.points
            share.shadow = _region(solid.trim_by_plane((0, 0, 1), 0).project())
        else:
            _add_cut_face(share, piece.part, transform, 3 * BEHIND * piece.rank, camera)
    if piece.cut is not Cut.SLICE:
        facing = body.normals @ transform[2, :3] > 1e-5
        one, other = facing[body.beside].T
        hidden = (body.unseen & ~facing)[body.beside].any(axis=1)
        lines = points[body.edges[((one != other) & ~hidden) | (one & body.creased)]]
        # Where neither face of a fillet is seen edge on, a line along it stands for the corner that it fills.
        open_corners = (body.corner_normals @ transform[2, :3] > NOT_EDGE_ON).all(axis=1)
        lines = np.concatenate((lines, body.corner_lines[open_corners] @ transform[:, :3].T + transform[:, 3]))
        whole = share.ceiling == FAR
        share.lines.append(_clipped(lines[flat_lengths(lines) > 1e-6], camera, FAR if whole else -KERF)[0])
        triangles = points[body.triangles[facing]]
        lows, highs = least(triangles), most(triangles)
        in_view = (highs[:, :2] >= camera.window[:2]).all(axis=1) & (lows[:, :2] <= camera.window[2:]).all(axis=1)
        share.triangles.append(triangles[in_view & (whole | (lows[:, 2] < -KERF))])
    return share


def _ribs_along(part: Part, transform: Array) -> tuple[Prism, ...]:
    """Those that the cutting plane splits along their length."""
    found = []
    for solid in part.body.solids if isinstance(part.body, Built) else ():
        if isinstance(solid, Prism) and solid.rib:
            low, high = corners = np.array(bounds(solid))
            heights = corners @ transform[2, :3] + transform[2, 3]
            if abs(transform[2, np.argmin(high - low)]) > 0.999 and heights.min() < 0 < heights.max():
                found.append(solid)
    return tuple(found)


def _add_cut_face(share: _Share, part: Part, transform: Array, height: float, camera: Camera) -> None:
    body = body_of(part)
    section = body.solid.transform(transform).slice(-KERF).simplify(1e-3)
    hatched = without_ribs(part, ribs) if (ribs := _ribs_along(part, transform)) else body.core
    core = section if hatched is None else hatched.transform(transform).slice(-KERF).simplify(1e-3)
    share.ceiling, share.face = height + KERF, _region(core)
    if not (rings := section.to_polygons()):
        return
    share.triangles.append(_raised(np.concatenate(rings)[triangulate(rings)], height))
    for ring in rings + ([] if core is section else core.to_polygons()):
        sides = _raised(np.stack((ring, np.roll(ring, -1, axis=0)), axis=1), height)
        share.lines.append(_clipped(sides, camera, FAR)[0])


def _open_faces(shares: Sequence[_Share], camera: Camera) -> dict[int, shapely.Geometry]:
    """The cut faces within the window, less what the uncut parts cover."""
    shadows = shapely.STRtree([share.shadow for share in shares])
    window, faces = shapely.box(*camera.window), {}
    for index, share in enumerate(shares):
        if share.face is not None:
            face = share.face if window.contains(share.face) else share.face & window
            face -= shapely.union_all(shadows.geometries[shadows.query(face, "intersects")])
            if face.area > 1e-2:
                faces[index] = face
    return faces


def _region(section: CrossSection) -> shapely.Geometry:
    islands = [sorted(map(shapely.Polygon, each.to_polygons()), key=lambda p: -p.area) for each in section.decompose()]
    polygons = [shapely.Polygon(shell.exterior, [hole.exterior for hole in holes]) for shell, *holes in islands]
    return shapely.make_valid(shapely.MultiPolygon(polygons), method="structure", keep_collapsed=False)


def _probes(triangles: Array) -> Array:
    """Points spread evenly by area, as segments of no length."""
    if not len(triangles):
        return np.empty((0, 2, 3))
    sides = triangles[:, 1:, :2] - triangles[:, :1, :2]
    areas = np.cumsum(np.abs(sides[:, 0, 0] * sides[:, 1, 1] - sides[:, 0, 1] * sides[:, 1, 0]))
    chosen = np.unique(np.searchsorted(areas, (np.arange(PROBES) + 0.5) / PROBES * areas[-1]))
    return triangles[chosen].mean(axis=1, keepdims=True).repeat(2, axis=1)


def _clipped(segments: Array, camera: Camera, ceiling: float | Array) -> tuple[Array, Indices]:
    x, y, height = segments.transpose(2, 0, 1)
    left, bottom, right, top = camera.window
    margins = x - left, right - x, y - bottom, top - y, np.reshape(ceiling, (-1, 1)) - height
    low, high = where_positive(np.stack(margins, axis=1))
    kept = np.flatnonzero(low < high)
    return between(segments[kept], low[kept], high[kept]), kept


def _joined(groups: Sequence[Array]) -> tuple[Array, Indices]:
    return np.concatenate(groups), np.repeat(np.arange(len(groups)), [len(group) for group in groups])


def _raised(flat: Array, height: float) -> Array:
    return np.concatenate((flat, np.full((*flat.shape[:-1], 1), height)), axis=-1)
