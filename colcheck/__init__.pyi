# Written by `make generated` from openapi.yaml. Do not edit.

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import Any, SupportsFloat, SupportsIndex, TypeAlias

import numpy as np

from colcheck import results
from colcheck._errors import InputError
from colcheck._record import Record
from colcheck._result import Result

_Flag: TypeAlias = bool | np.bool_
_Object: TypeAlias = Mapping[Any, Any] | Record
_Path: TypeAlias = str | PathLike[str]
_Quantity: TypeAlias = str | SupportsFloat | _Object

__version__: str

__all__ = [
    "InputError",
    "Result",
    "axial_capacity",
    "base_plate",
    "batch",
    "biaxial_check",
    "buckling",
    "column_check",
    "composite_column",
    "design",
    "design_chart",
    "eccentric_stress",
    "import_file",
    "interaction_curve",
    "interaction_surface",
    "joint_check",
    "layout",
    "load_contour",
    "load_table",
    "results",
    "schedule",
    "section_state",
    "splice",
    "tie_spacing",
    "uniaxial_check",
]

def axial_capacity(
    *,
    column: _Object,
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    options: _Object | None = None,
    loads: Iterable[object] | None = None,
    service_load: _Quantity | None = None,
) -> results.AxialCapacity:
    """Concentric strength, with the limits on the bars."""

def interaction_curve(
    *,
    column: _Object,
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    options: _Object | None = None,
    angle: SupportsFloat | None = None,
    points: SupportsIndex | None = None,
    both_sides: _Flag | None = None,
    strength: str | None = None,
) -> results.InteractionCurve:
    """The P-M diagram for one direction of moment."""

def uniaxial_check(
    *,
    column: _Object,
    loads: Iterable[object],
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    options: _Object | None = None,
    methods: Iterable[str] | None = None,
) -> results.SectionCheck:
    """Check loads that each bend about one axis."""

def biaxial_check(
    *,
    column: _Object,
    loads: Iterable[object],
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    options: _Object | None = None,
    methods: Iterable[str] | None = None,
    alpha: SupportsFloat | SupportsIndex | str | None = None,
) -> results.SectionCheck:
    """Check loads that bend about both axes, exactly."""

def section_state(
    *,
    column: _Object,
    c: _Quantity,
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    options: _Object | None = None,
    neutral_axis_angle: SupportsFloat | None = None,
) -> results.SectionState:
    """One strain state, with the working bar by bar."""

def load_contour(
    *,
    column: _Object,
    P: _Quantity,
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    options: _Object | None = None,
    points: SupportsIndex | None = None,
) -> results.Contour:
    """The Mx-My cut of the design surface at one axial load."""

def interaction_surface(
    *,
    column: _Object,
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    options: _Object | None = None,
    meridians: SupportsIndex | None = None,
    points: SupportsIndex | None = None,
) -> results.InteractionSurface:
    """The whole surface, nominal and design, as a closed triangle mesh."""

def tie_spacing(
    *,
    column: _Object,
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    frame: str | None = None,
    options: _Object | None = None,
    minimum_shear: _Flag | None = None,
    loads: Iterable[object] | None = None,
    lu: _Quantity | None = None,
) -> results.TieSpacing:
    """Size, spacing and arrangement of ties or a spiral."""

def column_check(
    *,
    column: _Object,
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    frame: str | None = None,
    options: _Object | None = None,
    slenderness: _Object | None = None,
    loads: Iterable[object] | None = None,
    service_loads: _Object | None = None,
    capacity_design: _Object | None = None,
    clear_height: _Quantity | None = None,
    unsettled: Iterable[object] | None = None,
) -> results.ColumnCheck:
    """One verdict on slenderness, strength, shear and detailing."""

def design(
    *,
    column: _Object,
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    frame: str | None = None,
    options: _Object | None = None,
    slenderness: _Object | None = None,
    loads: Iterable[object] | None = None,
    service_loads: _Object | None = None,
    capacity_design: _Object | None = None,
    clear_height: _Quantity | None = None,
    unsettled: Iterable[object] | None = None,
    candidates: _Object | None = None,
    rho: SupportsFloat | None = None,
) -> results.Design:
    """The lightest bars and ties that pass, or the section's size for a steel ratio."""

def design_chart(
    *,
    pattern: str,
    gamma: SupportsFloat,
    concrete: _Object,
    steel: _Object,
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    options: _Object | None = None,
    count: SupportsIndex | None = None,
    transverse: str | None = None,
    Kn: SupportsFloat | None = None,
    Rn: SupportsFloat | None = None,
) -> results.DesignChart:
    """Kn-Rn curves for 1% to 8% steel, and the ratio that a point needs."""

def splice(
    *,
    column: _Object,
    loads: Iterable[object],
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    frame: str | None = None,
    options: _Object | None = None,
    type: str | None = None,
    share_spliced: SupportsFloat | None = None,
    staggered: _Flag | None = None,
    arrangement: str | None = None,
    coating: str | None = None,
    other_size: str | _Object | None = None,
    offset_bend: _Object | None = None,
) -> results.Splice:
    """The class and length of a lap, with the rules on congestion, offsets and end bearing."""

def joint_check(
    *,
    column: _Object,
    beams: _Object,
    loads: Iterable[object],
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    frame: str | None = None,
    options: _Object | None = None,
    column_above: str | _Object | None = None,
    floor: _Object | None = None,
    height: _Quantity | None = None,
    V_column: _Quantity | None = None,
    tie_spacing: _Quantity | None = None,
) -> results.JointCheck:
    """A joint's shear, depth and ties, the strong column, and a floor weaker than its column."""

def batch(
    *,
    forces: _Path | None = None,
    export: _Path | None = None,
    design: _Path | None = None,
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    column_types: _Object | None = None,
    members: Iterable[object] | None = None,
    options: _Object | None = None,
    scope: str | None = None,
    skip: Iterable[object] | None = None,
    storeys: Iterable[str] | None = None,
    detail: str | None = None,
    loads_of: str | None = None,
    default_type: str | None = None,
    slenderness: _Object | None = None,
    frame: str | None = None,
    capacity_design: _Object | None = None,
    resists_earthquake: _Flag | None = None,
    sustained: SupportsFloat | None = None,
    rotation: SupportsIndex | None = None,
    cases: Iterable[str] | None = None,
    case_types: _Object | None = None,
    seismic_cases: Iterable[str] | None = None,
    skip_cases: Iterable[str] | None = None,
    expected_cases: Iterable[object] | None = None,
    envelope_cases: Iterable[str] | None = None,
    self_weight: _Object | None = None,
    unsettled: Iterable[object] | None = None,
    structure: _Object | None = None,
    etabs_design: _Object | None = None,
    table_units: _Object | None = None,
    export_units: _Object | None = None,
    table_columns: _Object | None = None,
    sheet: str | None = None,
    decimal_mark: str | None = None,
) -> results.Batch:
    """Check many members, from JSON or from an analysis export."""

def schedule(
    *,
    forces: _Path | None = None,
    export: _Path | None = None,
    design: _Path | None = None,
    previous: _Path | _Object | None = None,
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    column_types: _Object | None = None,
    members: Iterable[object] | None = None,
    options: _Object | None = None,
    scope: str | None = None,
    skip: Iterable[object] | None = None,
    storeys: Iterable[str] | None = None,
    detail: str | None = None,
    default_type: str | None = None,
    slenderness: _Object | None = None,
    frame: str | None = None,
    capacity_design: _Object | None = None,
    resists_earthquake: _Flag | None = None,
    sustained: SupportsFloat | None = None,
    rotation: SupportsIndex | None = None,
    cases: Iterable[str] | None = None,
    case_types: _Object | None = None,
    seismic_cases: Iterable[str] | None = None,
    skip_cases: Iterable[str] | None = None,
    expected_cases: Iterable[object] | None = None,
    envelope_cases: Iterable[str] | None = None,
    self_weight: _Object | None = None,
    unsettled: Iterable[object] | None = None,
    structure: _Object | None = None,
    etabs_design: _Object | None = None,
    table_units: _Object | None = None,
    export_units: _Object | None = None,
    table_columns: _Object | None = None,
    sheet: str | None = None,
    decimal_mark: str | None = None,
    candidates: _Object | None = None,
    by: str | None = None,
    marks_per_type: SupportsIndex | None = None,
) -> results.Schedule:
    """Choose the cages of a building, with the least steel that passes every member."""

def layout(
    *,
    forces: _Path | None = None,
    export: _Path | None = None,
    design: _Path | None = None,
    units: str | _Object | None = None,
    title: str | None = None,
    code: str | None = None,
    column_types: _Object | None = None,
    members: Iterable[object] | None = None,
    options: _Object | None = None,
    scope: str | None = None,
    skip: Iterable[object] | None = None,
    storeys: Iterable[str] | None = None,
    detail: str | None = None,
    loads_of: str | None = None,
    default_type: str | None = None,
    slenderness: _Object | None = None,
    frame: str | None = None,
    capacity_design: _Object | None = None,
    resists_earthquake: _Flag | None = None,
    sustained: SupportsFloat | None = None,
    rotation: SupportsIndex | None = None,
    cases: Iterable[str] | None = None,
    case_types: _Object | None = None,
    seismic_cases: Iterable[str] | None = None,
    skip_cases: Iterable[str] | None = None,
    expected_cases: Iterable[object] | None = None,
    envelope_cases: Iterable[str] | None = None,
    self_weight: _Object | None = None,
    unsettled: Iterable[object] | None = None,
    structure: _Object | None = None,
    etabs_design: _Object | None = None,
    table_units: _Object | None = None,
    export_units: _Object | None = None,
    table_columns: _Object | None = None,
    sheet: str | None = None,
    decimal_mark: str | None = None,
) -> results.Layout:
    """Give a building's geometry as it was read, with the lengths that were found, to draw it."""

def buckling(
    *,
    length: _Quantity,
    units: str | _Object | None = None,
    title: str | None = None,
    method: str | None = None,
    k: SupportsFloat | None = None,
    ends: str | None = None,
    area: _Quantity | None = None,
    r: _Quantity | None = None,
    I: _Quantity | None = None,
    section: _Object | None = None,
    E: _Quantity | None = None,
    Fy: _Quantity | None = None,
    material: str | None = None,
    alloy: str | None = None,
    e: _Quantity | None = None,
    c: _Quantity | None = None,
    eccentricity_ratio: SupportsFloat | None = None,
    G: _Quantity | None = None,
    J: _Quantity | None = None,
    Ip: _Quantity | None = None,
    Cw: _Quantity | None = None,
    P: _Quantity | None = None,
) -> results.Buckling:
    """Buckling of a steel, aluminum, iron or timber column, by one formula."""

def eccentric_stress(
    *,
    section: _Object,
    P: _Quantity,
    units: str | _Object | None = None,
    title: str | None = None,
    ex: _Quantity | None = None,
    ey: _Quantity | None = None,
    tension: _Flag | None = None,
) -> results.EccentricStress:
    """Elastic stress and the kern of any section, with or without tension."""

def base_plate(
    *,
    d: _Quantity,
    bf: _Quantity,
    P: _Quantity,
    fc: _Quantity,
    Fy: _Quantity,
    units: str | _Object | None = None,
    title: str | None = None,
    method: str | None = None,
    B: _Quantity | None = None,
    N: _Quantity | None = None,
    A2: _Quantity | None = None,
    thickness: _Quantity | None = None,
) -> results.BasePlate:
    """Size or check a base plate under a wide-flange column."""

def composite_column(
    *,
    section: _Object,
    core: _Object,
    concrete: _Object,
    length: _Quantity,
    units: str | _Object | None = None,
    title: str | None = None,
    method: str | None = None,
    bars: _Object | None = None,
    steel: _Object | None = None,
    transverse: _Object | None = None,
    k: SupportsFloat | None = None,
    P: _Quantity | None = None,
    bearing_area: _Quantity | None = None,
) -> results.CompositeColumn:
    """Axial strength of an encased shape, or of a filled tube or pipe."""

def load_table(
    *,
    text: str,
    units: str | _Object | None = None,
    title: str | None = None,
    columns: Iterable[str] | None = None,
    decimal_mark: str | None = None,
) -> results.LoadTable:
    """Read one column's loads from cells copied out of a spreadsheet."""

def import_file(
    file: _Path,
    *,
    length_unit: str | None = None,
    model: _Object | None = None,
) -> results.Imported:
    """Turn another program's file into a request."""
