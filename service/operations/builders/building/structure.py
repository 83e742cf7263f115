"""A building's beams, slabs, walls and supports from a validated request."""

from collections.abc import Iterable
from math import nan
from operator import itemgetter

from schemas.fields import Json, quoted
from schemas.rows import MOST_FAULTS
from service.codes.protocol import DesignCode
from service.model.building.structure import (
    Beam,
    BeamSteel,
    BeamType,
    Grid,
    Level,
    Line,
    PlanPoint,
    Position,
    Slab,
    StoreyDrift,
    Structure,
    Support,
    Wall,
)
from service.model.column import Concrete
from service.model.findings import Fault, refuse_any
from service.operations.builders.column import steel_grade

_XYZ = itemgetter("x", "y", "z")


def _in_plan(points: Iterable[Json]) -> list[PlanPoint]:
    return [(point["x"], point["y"]) for point in points]


def _ends(given: Json, first: str = "start", second: str = "end") -> Line:
    return Line(Position(**given[first]), Position(**given[second]))


def _concrete(given: Json) -> Concrete | None:
    return Concrete(**given["concrete"]) if "concrete" in given else None


def _beam_type(name: str, given: Json, code: DesignCode) -> BeamType:
    return BeamType(
        name=name,
        b=given["b"],
        h=given["h"],
        concrete=_concrete(given),
        steel=steel_grade(given["steel"], code) if "steel" in given else None,
        d=given.get("d", nan),
        bars=BeamSteel(given.get("top_steel", nan), given.get("bottom_steel", nan)),
    )


def _beam(given: Json, kind: BeamType) -> Beam:
    pinned, bars = given.get("pinned"), kind.bars
    return Beam(
        given["id"],
        kind,
        Position(*_XYZ(given["start"])),
        Position(*_XYZ(given["end"])),
        ("start" in pinned, "end" in pinned) if pinned else (False, False),
        (
            bars._replace(**given["start_steel"]) if "start_steel" in given else bars,
            bars._replace(**given["end_steel"]) if "end_steel" in given else bars,
        ),
    )


def _beams(given: Json, code: DesignCode) -> list[Beam]:
    types = {name: _beam_type(name, t, code) for name, t in given.get("beam_types", {}).items()}
    beams = given.get("beams", ())
    unknown = [
        Fault(f"/structure/beams/{at}/type", f"There is no beam type {quoted(beam['type'])}.")
        for at, beam in enumerate(beams)
        if beam["type"] not in types
    ]
    refuse_any(unknown[:MOST_FAULTS])
    return [_beam(beam, types[beam["type"]]) for beam in beams]


def _slab(given: Json) -> Slab:
    holes = [_in_plan(hole) for hole in given.get("holes", ())]
    outline, continues = _in_plan(given["outline"]), given.get("continues", False)
    return Slab(outline, given["z"], given["thickness"], holes, _concrete(given), continues)


def build_structure(data: Json, code: DesignCode) -> Structure:
    given = data.get("structure", {})
    levels = (Level(**level) for level in given.get("levels", ()))
    placed = (each for each in data.get("skip", ()) if "bottom" in each)
    return Structure(
        second_order=given.get("second_order"),
        levels=sorted(levels, key=lambda level: -level.z),
        grids=[Grid(g["name"], *_in_plan((g["start"], g["end"]))) for g in given.get("grids", ())],
        beams=_beams(given, code),
        slabs=list(map(_slab, given.get("slabs", ()))),
        walls=[Wall(*_ends(w), w["height"], w["thickness"]) for w in given.get("walls", ())],
        braces=list(map(_ends, given.get("braces", ()))),
        supports=[Support(Position(**s["at"]), s["kind"]) for s in given.get("supports", ())],
        other_columns=[_ends(each, "bottom", "top") for each in placed],
        beam_steel=BeamSteel(**given["beam_steel"]) if "beam_steel" in given else None,
        slab_steel=given.get("slab_steel"),
        puddled=given.get("puddled", False),
        storey_drifts=[StoreyDrift(**each) for each in given.get("storey_drifts", ())],
        sustained_lateral=given.get("sustained_lateral", 0.0),
    )
