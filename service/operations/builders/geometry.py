"""Outlines and bars from validated input, refusing what cannot be built."""

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import shapely

from schemas.fields import Json
from schemas.reading import Limits
from schemas.values.units import Unit
from service.core.arrays import Floats, Mask
from service.core.outline import Circle, Outline, Polygon, Rectangle
from service.model import layouts
from service.model.building.bars import BarPattern, Layout, SpacedBars
from service.model.cage import BarSize, Cage
from service.model.findings import Fault, RefusalError, refuse_any

TOUCHING = 1e-4  # mm; bars may touch each other, and the face
WIDEST = 2e5  # mm


def _points(vertices: list[Json]) -> Floats:
    return np.array([(vertex["x"], vertex["y"]) for vertex in vertices])


def _ring(vertices: list[Json], pointer: str) -> Floats:
    points = _points(vertices)
    apart: Mask = np.hypot(*(points - np.roll(points, -1, axis=0)).T) > TOUCHING
    points = points[apart]
    if len(points) < 3:
        raise RefusalError.at(pointer, "Give at least three different corners.")
    if np.ptp(points, axis=0).max() > WIDEST:
        raise RefusalError.at(pointer, "The shape is over 200 m wide. Check its unit.")
    if not shapely.is_valid(shapely.Polygon(points)):
        detail = "The outline crosses or touches itself. List the corners in order round it."
        raise RefusalError.at(pointer, detail)
    return points


def build_outline(section: Json, pointer: str) -> Outline:
    if section["shape"] == "rectangle":
        return Rectangle(section["b"], section["h"])
    if section["shape"] == "circle":
        return Circle(section["diameter"], section.get("inner_diameter", 0.0))

    boundary = _ring(section["outline"], f"{pointer}/outline")
    listed = enumerate(section.get("holes", []))
    holes = [_ring(hole, f"{pointer}/holes/{index}") for index, hole in listed]
    solid = shapely.Polygon(boundary)
    refuse_any(
        [
            Fault(f"{pointer}/holes/{index}", "The hole must lie wholly inside the outline.")
            for index, hole in enumerate(holes)
            if not solid.contains_properly(shapely.Polygon(hole))
        ]
    )
    shape = shapely.Polygon(boundary, holes)
    if not shape.is_valid:
        reason = re.sub(r"\[.*", "", shapely.is_valid_reason(shape)).lower()
        raise RefusalError.at(
            f"{pointer}/holes", f"The holes overlap ({reason}). Draw them as one."
        )
    if shape.area < shape.length * 0.5:
        raise RefusalError.at(
            f"{pointer}/outline", "The shape is under 1 mm thick. Check its unit."
        )
    return Polygon(boundary, holes)


def explicit_cage(bars: list[Json], outline: Outline) -> Cage:
    diameter, area = np.array([bar["size"][1:] for bar in bars]).T
    return layouts.listed((_points(bars) - outline.centroid).T, diameter, area)


def build_layout(bars: Json) -> Layout:
    return Layout(
        circular=bars["layout"] == "circular",
        cover=bars.get("cover") or bars["cover_to_center"],
        cover_is_clear="cover" in bars,
        bundle=bars["bundle"],
        start_angle=bars.get("start_angle", 0.0),
    )


def build_pattern(bars: Json, outline: Outline, limits: Limits) -> BarPattern | SpacedBars:
    if "spacing" in bars:
        if isinstance(outline, Polygon):  # before any are placed, for there may be millions
            perimeter = np.hypot(*(outline.ends - outline.starts).T).sum()
            limits.enforce("max_bars", int(perimeter / bars["spacing"]))
        return SpacedBars(build_layout(bars), BarSize(*bars["size"]), bars["spacing"])
    nx, ny = (bars["count"], 0) if "count" in bars else (bars["nx"], bars["ny"])
    corner = BarSize(*bars["corner_size"]) if "corner_size" in bars else None
    return BarPattern(build_layout(bars), BarSize(*bars["size"]), nx, ny, corner)


def refuse_misplaced_bars(
    cage: Cage, cover: Floats, listed: bool, pointer: str, units: Mapping[str, Unit]
) -> None:
    """Refuse bars that overlap or have a negative clear `cover`, pointing at each listed one."""
    gaps = (replace(cage, shared_places=()) if cage.shared_places else cage).nearest_gaps
    slack = layouts.contact_slack(cage.diameter) if listed else TOUCHING
    faults = []
    for wrong, amount, complaint in (
        (cover < -TOUCHING, cover, "outside the concrete, or in a hole,"),
        (gaps < -slack, gaps, "overlapping another bar"),
    ):
        for index in wrong.nonzero()[0].tolist()[: None if listed else 1]:
            by = f"{-amount[index] / units['length'].factor:.4g} {units['length'].name}"
            mend = "Move it." if listed else "Change the cover, or use fewer or smaller bars."
            where = f"{pointer}/bars/{index}" if listed else pointer
            faults.append(Fault(where, f"Bar {index} is {complaint} by {by}. {mend}"))
    refuse_any(faults)
