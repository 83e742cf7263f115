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
    """How much concentric load a column can carry, with the limits on its bars.

    column: The cross-section, with its materials, bars and ties.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    options: Choices of method that hold for the whole request. All have defaults.

    loads: Factored axial loads to check, without moments. Left out, only the strengths are given.

    service_load: Force. An unfactored axial load, for the elastic stresses in `service`. Compression is positive."""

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
    """The P-M diagram for one direction of moment.

    column: The cross-section, with its materials, bars and ties.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    options: Choices of method that hold for the whole request. All have defaults.

    angle: The direction of the moment, atan2(My, Mx), so that 0 bends about x and 90 about y. In degrees from +y toward +x.

    points: How many points the curve has. The control points are among them.

    both_sides: Also give the curve at angle + 180, as `opposite`.

    strength: `design` (the default), or ACI 318's `probable`, with 1.25 fy and phi = 1. Never check a load against the probable curve."""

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
    """Whether a section carries loads that each bend it about one axis.

    column: The cross-section, with its materials, bars and ties.

    loads: The factored loads to check. Each bends about x or about y, not both.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    options: Choices of method that hold for the whole request. All have defaults.

    methods: Hand methods to show beside the exact answer: `whitney`, for Whitney's formulas."""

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
    """Whether a section carries loads that bend it about both axes.

    column: The cross-section, with its materials, bars and ties.

    loads: The factored loads to check, with any second-order moments already in them.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    options: Choices of method that hold for the whole request. All have defaults.

    methods: Hand methods to show beside the exact answer: Bresler's `reciprocal_load` and `load_contour`.

    alpha: The exponent of the `load_contour` method, or `computed` to fit it to the section. Default: 1.15."""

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
    """What ties or spiral a column needs: their size, spacing and arrangement.

    column: The cross-section, with its materials, bars and ties.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    frame: The column's moment frame, which sets its seismic rules: `ordinary` by default, `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system, in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold the forces at the design drift (18.14.3.2).

    options: Choices of method that hold for the whole request. All have defaults.

    minimum_shear: Add the limits that make the ties the code's least shear steel, whatever the loads.

    loads: Factored loads, for shear and confinement: P, Vx and Vy, and under CSA A23.3 the end moments too. Left out, shear is not checked.

    lu: Length. The clear height, for the confined length, and for CSA's least moment with a shear."""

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
    """One verdict on slenderness, strength, shear and detailing.

    column: The cross-section, with its materials, bars and ties.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    frame: The column's moment frame, which sets its seismic rules: `ordinary` by default, `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system, in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold the forces at the design drift (18.14.3.2).

    options: Choices of method that hold for the whole request. All have defaults.

    slenderness: The member's lengths, end restraint and sway. Left out, no moment is magnified, and the verdict cannot be `pass`.

    loads: Factored first-order loads, one for each combination. Give these or `service_loads`.

    service_loads: Unfactored loads by type, which are combined by the code. In place of `loads`.

    capacity_design: ACI 318: check the shear Ve that hinges induce, and the strong column. It may be {}, which a gravity column takes by default.

    clear_height: Length. Between hinges, where it is less than lu: the shear Ve acts over it. Default: lu.

    unsettled: What is open in the building or the file that the column came from. It stays open here."""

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
    """The lightest bars and ties that pass, or the section's size for a steel ratio.

    column: The column, with its bars, its ties or a dimension left open to be chosen.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    frame: The column's moment frame, which sets its seismic rules: `ordinary` by default, `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system, in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold the forces at the design drift (18.14.3.2).

    options: Choices of method that hold for the whole request. All have defaults.

    slenderness: The member's lengths, end restraint and sway. Left out, no moment is magnified, and the verdict cannot be `pass`.

    loads: Factored first-order loads, one for each combination. Give these or `service_loads`.

    service_loads: Unfactored loads by type, which are combined by the code. In place of `loads`.

    capacity_design: ACI 318: check the shear Ve that hinges induce, and the strong column. It may be {}, which a gravity column takes by default.

    clear_height: Length. Between hinges, where it is less than lu: the shear Ve acts over it. Default: lu.

    unsettled: What is open in the building or the file that the column came from. It stays open here.

    candidates: Limits on the bars that may be chosen, and on the ratio.

    rho: The steel ratio Ast / Ag to size the section for, where a dimension is left out."""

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
    """The class and length of a lap, with the rules on congestion, offsets and end bearing.

    column: The cross-section, with its materials, bars and ties.

    loads: Factored loads, which set the bars' stress and so the kind of lap. Both ends are tried.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    frame: The column's moment frame, which sets its seismic rules: `ordinary` by default, `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system, in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold the forces at the design drift (18.14.3.2).

    options: Choices of method that hold for the whole request. All have defaults.

    type: `lap`, or `end_bearing` for bars that are always compressed and bear end to end. Default: `lap`.

    share_spliced: The part of all the bars that is lapped at one level.

    staggered: Whether the laps are staggered by at least the development length.

    arrangement: Where a lapping bar stands: `radial`, a diameter nearer the centroid, or `side_by_side`. Default: `radial`.

    coating: `uncoated` bars, or `epoxy` ones, which need longer laps in tension. Default: `uncoated`.

    other_size: Of the bars that are lapped to. Default: the column's own.

    offset_bend: A crank in the bars at the splice, to have its slope and its ties checked."""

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
    """A joint's shear, depth and ties, the strong column, and a floor weaker than its column.

    column: The cross-section, with its materials, bars and ties.

    beams: By the face of `column` that each frames into.

    loads: The columns' factored axial loads.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    frame: The column's moment frame, which sets its seismic rules: `ordinary` by default, `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system, in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold the forces at the design drift (18.14.3.2).

    options: Choices of method that hold for the whole request. All have defaults.

    column_above: The column on top of the joint, in the same axes, or `none` at a roof. Default: the same as `column`, which is the one below.

    floor: The floor at the joint, where its concrete differs from the column's, or it has a slab.

    height: Length. Between the mid-heights of the columns below and above. Give this or `V_column`.

    V_column: Force. In place of height: the column's shear as the beams yield. It may not be null.

    tie_spacing: Length. Of the column's ties within the joint. Default: their own spacing."""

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
    """Check many members, from JSON or from an analysis export.

    forces: A table of the columns' forces, from ETABS or SAP2000 or with plain headings, as a workbook or as text. Leave it out if `export` holds the forces.

    export: An ETABS .e2k or a SAP2000 .s2k file, or either program's workbook. It gives the sections, the members and the structure.

    design: ETABS's design tables. They set its required steel beside ours, and give the beams theirs.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    column_types: Each kind of column once, under a name of your choice that members refer to.

    members: The building's columns, one for each storey. With a force table and a `default_type`, they may be left out.

    options: Choices of method that hold for every member. All have defaults.

    scope: `strength` checks axial load, bending and slenderness. `member` adds shear, detailing and joints. Default: `strength`.

    skip: Members that are not concrete columns. They are not checked, and do not count against the verdict.

    storeys: The storeys' names from the top down. Only a schedule uses them.

    detail: `governing` gives each member's worst load. `all` adds every load's result, which is long. Default: `governing`.

    loads_of: A member's id. It alone is checked, and `member_loads` gives its loads.

    default_type: The key of `column_types` for members that name none, or that only the table lists.

    slenderness: The lengths, end restraint and sway of the members that give none.

    frame: The column's moment frame, which sets its seismic rules: `ordinary` by default, `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system, in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold the forces at the design drift (18.14.3.2).

    capacity_design: The joints that limit the shear Ve of hinges. That check is always on unless the frame is ordinary.

    resists_earthquake: Whether an ordinary frame is a part of the seismic system. It is anyway with `capacity_design`, or with loads marked as earthquake.

    sustained: The sustained share of P, for loads that give none. Default: 1.

    rotation: Degrees by which the section is turned on the local axes of an ETABS or SAP2000 table. At 0, the default, +y lies along local 2 and +x along 3. At 90, +x lies along 2, +y along -3.

    cases: The force table's cases to check, unfactored by colcheck, in place of all its combinations. `*` is any text.

    case_types: The type of each unfactored case in the force table, to have them combined by the code: D dead, L live, Lr roof live, S snow, R rain, W wind or E earthquake. `*` in a name is any text.

    seismic_cases: Those of the force table's combinations that hold earthquake. Default: all.

    skip_cases: Cases that you know of and do not design for. With `cases` too, a combination in neither list is checked.

    expected_cases: The combinations that the model has. The verdict is open if the force table lacks one.

    envelope_cases: The cases whose results have no sign, such as a response spectrum. Each force acts in both senses.

    self_weight: By case or combination, its factor on the members' own weight. With it, the forces are held against the model.

    unsettled: What an import left open. Each stays open until removed.

    structure: What stands round the columns, and how it was analysed. It gives lengths, restraint, sway and joints.

    etabs_design: The steel that ETABS requires. A `design` part gives it.

    table_units: The units of a force table that shows none.

    export_units: The analysis model's own units. A table that shows none is read in them only if the members' weight proves them.

    table_columns: The headings that another program's force table gives its columns.

    sheet: The name of the worksheet to read, in a workbook with several force tables.

    decimal_mark: `point` or `comma`, for a force table whose numbers do not show which it uses."""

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
    """Choose the cages of a building, with the least steel that passes every member.

    forces: A table of the columns' forces, from ETABS or SAP2000 or with plain headings, as a workbook or as text. Leave it out if `export` holds the forces.

    export: An ETABS .e2k or a SAP2000 .s2k file, or either program's workbook. It gives the sections, the members and the structure.

    design: ETABS's design tables. They set its required steel beside ours, and give the beams theirs.

    previous: An earlier JSON answer. Its cages are kept, with their names, where they pass.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    column_types: Each kind of column once, under a name of your choice that members refer to.

    members: The building's columns, one for each storey. With a force table and a `default_type`, they may be left out.

    options: Choices of method that hold for every member. All have defaults.

    scope: Not used: a schedule is made at `member`, even if this says `strength`.

    skip: Members that are not concrete columns. They are not checked, and do not count against the verdict.

    storeys: The storeys' names from the top down. Only a schedule uses them.

    detail: `governing` gives each member's worst load. `all` adds every load's result, which is long. Default: `governing`.

    default_type: The key of `column_types` for members that name none, or that only the table lists.

    slenderness: The lengths, end restraint and sway of the members that give none.

    frame: The column's moment frame, which sets its seismic rules: `ordinary` by default, `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system, in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold the forces at the design drift (18.14.3.2).

    capacity_design: The joints that limit the shear Ve of hinges. That check is always on unless the frame is ordinary.

    resists_earthquake: Whether an ordinary frame is a part of the seismic system. It is anyway with `capacity_design`, or with loads marked as earthquake.

    sustained: The sustained share of P, for loads that give none. Default: 1.

    rotation: Degrees by which the section is turned on the local axes of an ETABS or SAP2000 table. At 0, the default, +y lies along local 2 and +x along 3. At 90, +x lies along 2, +y along -3.

    cases: The force table's cases to check, unfactored by colcheck, in place of all its combinations. `*` is any text.

    case_types: The type of each unfactored case in the force table, to have them combined by the code: D dead, L live, Lr roof live, S snow, R rain, W wind or E earthquake. `*` in a name is any text.

    seismic_cases: Those of the force table's combinations that hold earthquake. Default: all.

    skip_cases: Cases that you know of and do not design for. With `cases` too, a combination in neither list is checked.

    expected_cases: The combinations that the model has. The verdict is open if the force table lacks one.

    envelope_cases: The cases whose results have no sign, such as a response spectrum. Each force acts in both senses.

    self_weight: By case or combination, its factor on the members' own weight. With it, the forces are held against the model.

    unsettled: What an import left open. Each stays open until removed.

    structure: What stands round the columns, and how it was analysed. It gives lengths, restraint, sway and joints.

    etabs_design: The steel that ETABS requires. A `design` part gives it.

    table_units: The units of a force table that shows none.

    export_units: The analysis model's own units. A table that shows none is read in them only if the members' weight proves them.

    table_columns: The headings that another program's force table gives its columns.

    sheet: The name of the worksheet to read, in a workbook with several force tables.

    decimal_mark: `point` or `comma`, for a force table whose numbers do not show which it uses.

    candidates: Limits on the bars and ties that may be chosen, and the office's rules.

    by: `line` designs each stack of columns with its splices, and is the default for a model with a structure. `type` chooses a few cages for each type.

    marks_per_type: The most cages for one type. Default: 3 by type, and no limit by line."""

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
    """Give a building's geometry as it was read, with the lengths that were found, to draw it.

    forces: A table of the columns' forces, from ETABS or SAP2000 or with plain headings, as a workbook or as text. Leave it out if `export` holds the forces.

    export: An ETABS .e2k or a SAP2000 .s2k file, or either program's workbook. It gives the sections, the members and the structure.

    design: ETABS's design tables. They set its required steel beside ours, and give the beams theirs.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    column_types: Each kind of column once, under a name of your choice that members refer to.

    members: The building's columns, one for each storey. With a force table and a `default_type`, they may be left out.

    options: Choices of method that hold for every member. All have defaults.

    scope: `strength` checks axial load, bending and slenderness. `member` adds shear, detailing and joints. Default: `strength`.

    skip: Members that are not concrete columns. They are not checked, and do not count against the verdict.

    storeys: The storeys' names from the top down. Only a schedule uses them.

    detail: `governing` gives each member's worst load. `all` adds every load's result, which is long. Default: `governing`.

    loads_of: A member's id. It alone is checked, and `member_loads` gives its loads.

    default_type: The key of `column_types` for members that name none, or that only the table lists.

    slenderness: The lengths, end restraint and sway of the members that give none.

    frame: The column's moment frame, which sets its seismic rules: `ordinary` by default, `intermediate` (ACI 318 18.4) or `special` (18.7). `gravity`: outside the seismic system, in categories D to F (18.14.3.3). `gravity_elastic`: the same, where the seismic loads hold the forces at the design drift (18.14.3.2).

    capacity_design: The joints that limit the shear Ve of hinges. That check is always on unless the frame is ordinary.

    resists_earthquake: Whether an ordinary frame is a part of the seismic system. It is anyway with `capacity_design`, or with loads marked as earthquake.

    sustained: The sustained share of P, for loads that give none. Default: 1.

    rotation: Degrees by which the section is turned on the local axes of an ETABS or SAP2000 table. At 0, the default, +y lies along local 2 and +x along 3. At 90, +x lies along 2, +y along -3.

    cases: The force table's cases to check, unfactored by colcheck, in place of all its combinations. `*` is any text.

    case_types: The type of each unfactored case in the force table, to have them combined by the code: D dead, L live, Lr roof live, S snow, R rain, W wind or E earthquake. `*` in a name is any text.

    seismic_cases: Those of the force table's combinations that hold earthquake. Default: all.

    skip_cases: Cases that you know of and do not design for. With `cases` too, a combination in neither list is checked.

    expected_cases: The combinations that the model has. The verdict is open if the force table lacks one.

    envelope_cases: The cases whose results have no sign, such as a response spectrum. Each force acts in both senses.

    self_weight: By case or combination, its factor on the members' own weight. With it, the forces are held against the model.

    unsettled: What an import left open. Each stays open until removed.

    structure: What stands round the columns, and how it was analysed. It gives lengths, restraint, sway and joints.

    etabs_design: The steel that ETABS requires. A `design` part gives it.

    table_units: The units of a force table that shows none.

    export_units: The analysis model's own units. A table that shows none is read in them only if the members' weight proves them.

    table_columns: The headings that another program's force table gives its columns.

    sheet: The name of the worksheet to read, in a workbook with several force tables.

    decimal_mark: `point` or `comma`, for a force table whose numbers do not show which it uses."""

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
    """One strain state, with the working bar by bar.

    column: The cross-section, with its materials, bars and ties.

    c: Length. The depth of the neutral axis below the most compressed fibre.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    options: Choices of method that hold for the whole request. All have defaults.

    neutral_axis_angle: The direction of the most compressed side. In degrees from +y toward +x."""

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
    """The Mx-My cut of the design surface at one axial load.

    column: The cross-section, with its materials, bars and ties.

    P: Force. The factored axial load at which the surface is cut. Compression is positive.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    options: Choices of method that hold for the whole request. All have defaults.

    points: How many points go round the contour."""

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
    """The whole surface, nominal and design, as a closed triangle mesh.

    column: The cross-section, with its materials, bars and ties.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    options: Choices of method that hold for the whole request. All have defaults.

    meridians: How many lines of the mesh run from pure compression to pure tension.

    points: How many vertices lie on each meridian, with both poles."""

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
    """Kn-Rn curves for 1% to 8% steel, and the ratio that a point needs.

    pattern: Where the bars stand: on the `two_faces` across the bending, on all `four_faces`, or in a `circular` section.

    gamma: The distance between the outer bars' centres, over the depth h.

    concrete: The concrete's strength, which the chart is drawn for.

    steel: The grade of the bars, which the chart is drawn for.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    code: The design code and its edition. A 318M edition is ACI's metric one. Default: ACI 318-19, or ACI 318M-19 when fc is metric.

    options: Choices of method, such as whether displaced concrete is deducted.

    count: The number of bars. Default: so many that the steel is a thin band.

    transverse: `tied` or `spiral`, which sets phi and the axial cap. Default: `tied`.

    Kn: A point to read: Pn / (fc Ag), with Pn = Pu / phi. Compression is positive. Default with Rn: 0.

    Rn: A point to read: Mn / (fc Ag h), with Mn = Mu / phi. Default with Kn: 0."""

def import_file(
    file: _Path,
    *,
    length_unit: str | None = None,
    model: _Object | None = None,
) -> results.Imported:
    """Turn another program's file into a request.

    file: An ETABS, SAP2000, spColumn or DXF file, which is known by its content.

    length_unit: The unit of a DXF drawing, such as mm. Default: the drawing's own.

    model: Fields to lay over the file's request."""

def load_table(
    *,
    text: str,
    units: str | _Object | None = None,
    title: str | None = None,
    columns: Iterable[str] | None = None,
    decimal_mark: str | None = None,
) -> results.LoadTable:
    """Read one column's loads from cells copied out of a spreadsheet.

    text: A load on each line, with tabs or semicolons between its cells.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    columns: The fields of a table that has no headings. Default: name, P, Mx, My.

    decimal_mark: `point` or `comma`, for a table whose numbers do not show which it uses."""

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
    """Buckling of a steel, aluminum, iron or timber column, by one formula.

    length: Length. Between the points that brace the column.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    method: The formula. `aisc_360` gives today's design strength of steel. Critical loads: `euler` (elastic), `johnson` (inelastic), `secant` (eccentric load), `torsional` (twisting), `aluminum` (by `alloy`), and the aircraft formulas `anc_steel_tube`, `anc_aluminum` and `anc_spruce`. Superseded allowable loads: `aisc_parabolic`, `chicago`, `area_railway` and `american_bridge` for steel, and `nyc_cast_iron`. Default: `euler`.

    k: The effective length factor. Default: 1.

    ends: In place of `k`: `pinned-pinned` (k = 1), `fixed-pinned` (0.7), `fixed-fixed` (0.5) or `fixed-free` (2).

    area: Area. Of the gross cross-section. Give it with `r` or `I`, or give a `section`.

    r: Length. The least radius of gyration.

    I: Inertia. The least second moment of area, in place of `r`.

    section: A shape to work `area`, `r`, `c` and `Ip` out from.

    E: Stress. Modulus of elasticity. Default for `aisc_360`: 29,000 ksi.

    Fy: Stress. The material's yield stress. It also bounds the range of the elastic formulas.

    material: For `euler`, in place of `E`, to give an allowable load: `cast_iron` (factor of safety 8), or `wrought_iron`, `low_carbon_steel` or `medium_carbon_steel` (5).

    alloy: For `aluminum`: the old designation, which sets the column yield stress.

    e: Length. For secant: the load's eccentricity.

    c: Length. For secant: from the centroid to the extreme fibre. Default: the section's.

    eccentricity_ratio: For secant: e c / r^2, in place of e and c.

    G: Stress. For torsional: the shear modulus.

    J: Inertia. For torsional: the torsional constant.

    Ip: Inertia. For torsional: Ix + Iy. Default: the section's.

    Cw: Warping. For torsional: the warping constant. Default: 0.

    P: Force. A compressive load to compare with the answer's `load`, for `ratio` and `ok`. It may not be null."""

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
    """Elastic stress and the kern of any section, with or without tension.

    section: The outline that is stressed. Its `shape` says which fields it takes.

    P: Force. The axial load on the section. Compression is positive.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    ex: Length. The eccentricity of P from the centroid, toward +x. Default: 0. It may not be null.

    ey: Length. The eccentricity of P from the centroid, toward +y. Default: 0. It may not be null.

    tension: Whether the section can take tension. Give false for a footing or for masonry."""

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
    """Size or check a base plate under a wide-flange column.

    d: Length. The overall depth of the wide-flange column.

    bf: Length. The width of the column's flanges.

    P: Force. Compression: factored for LRFD, service for ASD.

    fc: Stress. The specified cylinder strength: f'c, or fck in Eurocode 2. It may be a class, as C30/37.

    Fy: Stress. The yield stress of the plate.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    method: `lrfd` or `asd` of AISC 360-22, or the superseded `lrfd_1999` or `asd_1989`. Default: `lrfd`.

    B: Length. The plate's side along the flanges. Left out, it is found.

    N: Length. The plate's side along the web. Left out, it is found.

    A2: Area. The part of the support that is concentric with the plate and similar to it. Default: the plate's own.

    thickness: Length. Of a plate to check. Left out, only the least thickness is given."""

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
    """Axial strength of an encased shape, or of a filled tube or pipe.

    section: The outside of the whole column: of the encasement, or of the tube.

    core: The structural steel. Its `type` says which fields it takes.

    concrete: The encasement or the fill, with its strength.

    length: Length. Between the points that brace the column, about both axes.

    units: The units of bare numbers and of the results: `US` (in, ksi, kip, kip-ft), `SI` (mm, MPa, kN, kN-m), or a unit for each dimension. Left out, every quantity needs its own unit, and the results follow the system of the main strength, such as `fc`.

    title: A heading of your own. It is echoed, and shown on drawings and reports.

    method: `aisc_360` (AISC 360-22 I2), or the superseded `lrfd_1999`. Default: `aisc_360`.

    bars: Longitudinal bars in the concrete. Default: none.

    steel: The grade of the bars. It is needed with `bars`.

    transverse: The ties round an encased shape. Left out, they are not checked.

    k: The effective length factor. Default: 1.

    P: Force. A factored compressive load to check. It may not be null.

    bearing_area: Area. Of a connection that bears on the concrete. It gives `direct_bearing`."""
