# Written by `make generated` from openapi.yaml. Do not edit.

from typing import Any, Literal

from colcheck._record import Record
from colcheck._result import Result

class Alternative(Record):
    column: DesignedColumn
    Ast: float
    rho: float
    ratio: float

class Approximations(Record):
    reciprocal_load: ReciprocalLoad | None
    load_contour: LoadContour | None
    whitney: Whitney | None

class Assumptions(Record):
    frame: Literal["ordinary", "intermediate", "special", "gravity", "gravity_elastic"]
    exposure: Literal["interior", "weather", "cast_against_ground"]
    Ec: float
    fyt: float
    stiffness: Literal["gross", "with_bars"] | None
    radius: Literal["exact", "approximate"] | None
    minimum_moment_Cm: Literal["one", "end_moments"] | None
    creep: float | None
    gravity_sway: Literal["none", "as_named", "whole_moment"] | None

class AxialCapacity(Result):
    warnings: list[Notice]
    code: str
    ok: bool | None
    ratio: float | None
    Ag: float
    Ast: float
    rho: float
    Po: float
    Pn_max: float
    phi: float
    phiPn_max: float
    phiPnt: float
    centroid: Point
    plastic_centroid: Point
    checks: list[Check]
    governing: int | None
    results: list[AxialLoadResult] | None
    Ast_required: float | None
    service: ServiceStresses | None
    units: Units
    title: str | None
    version: str

class AxialLoadResult(Record):
    name: str | None
    P: float
    ratio: float
    ok: bool

class AxisCapacity(Record):
    Mpr: float
    P: float
    M_top: float
    M_bottom: float
    lu: float | None
    Ve: float | None
    Vc: float | None
    Vs: float | None
    phiVn: float | None
    ratio: float | None
    strong_column: StrongColumn

class AxisGeometry(Record):
    lu: float
    clear_height: float
    psi_top: float | None
    psi_bottom: float | None
    k: float
    delta_s: float | None
    pieces: list[str]

class AxisSlenderness(Record):
    lu: float
    r: float
    klu_r: float
    limit: float | None
    slender: bool
    sway: bool
    k: float
    k_nonsway: float | None
    EI: float | None
    Pc: float | None
    Cm: float | None
    delta: float | None
    delta_s: float | None
    M_top: float | None
    M_bottom: float | None
    M_min: float
    Mc: float | None
    second_order_ratio: float | None
    angle: float | None
    e_plastic: float | None
    M_checked: float | None
    lu_r: float | None
    lu_r_limit: float | None
    l0: float | None
    creep: float | None
    n: float | None
    omega: float | None
    rm: float | None
    e_i: float | None
    M01: float | None
    M02: float | None
    M0e: float | None
    effective_depth: float | None
    Kr: float | None
    Kphi: float | None
    curvature_factor: float | None
    e2: float | None
    M2: float | None
    storey_governs: bool | None

class BarCorners(Record):
    x: float
    y: float
    z: float

class BarLevels(Record):
    z: float
    spacing: float
    count: int

class BarPlaces(Record):
    x: float
    y: float
    z: float
    angle: float

class BarState(Record):
    x: float
    y: float
    area: float
    depth: float
    strain: float | None
    stress: float
    force: float
    Mx: float
    My: float

class BasePlate(Result):
    warnings: list[Notice]
    ok: bool
    ratio: float
    method: str
    B: float
    N: float
    A1_required: float
    bearing_capacity: float
    pressure: float
    m: float
    n: float
    n_prime: float
    X: float | None
    lambda_: float
    thickness: float
    checks: list[Check]
    not_checked: list[Omission]
    units: Units
    title: str | None
    version: str

class Batch(Result):
    warnings: list[Notice]
    code: str
    verdict: Literal["pass", "fail", "incomplete"]
    open: list[OpenItem]
    not_checked: list[Omission]
    ok: bool
    ratio: float | None
    scope: Literal["strength", "member"]
    summary: Summary
    table: TableRead | None
    members: list[MemberResult]
    skipped: list[Skipped] | None
    member_loads: LoadsOfMember | None
    units: Units
    title: str | None
    version: str

class BatchLoadResult(Record):
    name: str | None
    P: float
    Mx: float
    My: float
    ratio: float
    ok: bool
    governs: Literal["axial_cap", "compression_controlled", "transition", "tension_controlled", "instability"] | None
    capacity: Capacity
    phi: float | None
    c: float | None
    eps_t: float | None
    neutral_axis_angle: float | None
    phiMn_at_P: float | None
    moment_ratio: float | None
    approximations: Approximations | None
    location: Literal["top", "bottom", "along_length", "minimum_moment_x", "minimum_moment_y"]
    station: float | None
    shear: LoadShear | None

class BeamSteelLimit(Record):
    top: float
    bottom: float
    governs: str

class BeamSteelRatios(Record):
    top: float
    bottom: float

class BeamsAboutAxis(Record):
    top: BeamsAtEnd
    bottom: BeamsAtEnd
    overstrength_shear: float | None

class BeamsAtEnd(Record):
    Mnb: float | None
    Mprb: float | None
    Mnc_other: float | None
    share: float | None

class BeamsOfMember(Record):
    x: BeamsAboutAxis
    y: BeamsAboutAxis

class Buckling(Result):
    warnings: list[Notice]
    ok: bool | None
    ratio: float | None
    method: str
    kind: Literal["critical", "allowable", "design"]
    applicable: bool
    reason: str | None
    k: float
    slenderness: float | None
    stress: float | None
    load: float | None
    nominal_stress: float | None
    nominal_load: float | None
    allowable_load: float | None
    units: Units
    title: str | None
    version: str

class Capacity(Record):
    phiPn: float | None
    phiMnx: float | None
    phiMny: float | None

class CapacityDesign(Record):
    x: AxisCapacity | None
    y: AxisCapacity | None

class Change(Record):
    id: str
    was: str | None
    now: str | None
    why: str

class ChartCurve(Record):
    rho: float
    Kn_max: float
    points: list[ChartPoint]

class ChartPoint(Record):
    Kn: float
    Rn: float
    phi: float
    eps_t: float | None

class Check(Record):
    name: str
    clause: str
    provided: float | None
    limit: float | None
    ok: bool
    bound: Literal["min", "max"]
    dimension: str | None
    load: int | None
    load_name: str | None
    location: str | None
    message: str | None

class ColumnCheck(Result):
    warnings: list[Notice]
    code: str
    verdict: Literal["pass", "fail", "incomplete"]
    open: list[OpenItem]
    not_checked: list[Omission]
    ok: bool
    ratio: float
    shear_ratio: float | None
    failed: list[str]
    governing: int
    checks: list[Check]
    assumptions: Assumptions
    ties: Ties
    capacity_design: CapacityDesign | None
    results: list[MemberLoadResult]
    units: Units
    title: str | None
    version: str

class CompositeColumn(Result):
    warnings: list[Notice]
    ok: bool
    ratio: float | None
    method: str
    Pno: float
    Pe: float
    Pn: float
    phi: float
    phiPn: float
    Pn_over_omega: float | None
    phiPnt: float | None
    As: float
    Asr: float
    Ac: float
    Ec: float
    C: float | None
    EI_eff: float | None
    wall: Literal["compact", "noncompact", "slender"] | None
    Fmy: float | None
    Em: float | None
    rm: float | None
    direct_bearing: float | None
    checks: list[Check]
    not_checked: list[Omission]
    units: Units
    title: str | None
    version: str

class ConcreteBlock(Record):
    area: float
    stress: float
    force: float
    centroid: Point | None
    displaced_area: float
    Mx: float
    My: float

class Contour(Result):
    warnings: list[Notice]
    code: str
    P: float
    points: list[ContourPoint]
    units: Units
    title: str | None
    version: str

class ContourPoint(Record):
    angle: float
    phiMnx: float
    phiMny: float
    phiMn: float
    phi: float
    c: float | None
    eps_t: float | None
    neutral_axis_angle: float

class Curve(Record):
    angle: float
    control_points: dict[str, CurvePoint]
    points: list[CurvePoint]

class CurvePoint(Record):
    Pn: float
    Mn: float
    Mnx: float
    Mny: float
    phi: float
    phiPn: float
    phiMn: float
    c: float | None
    eps_t: float | None
    neutral_axis_angle: float

class Design(Result):
    warnings: list[Notice]
    code: str
    verdict: Literal["pass", "fail", "incomplete"]
    open: list[OpenItem]
    not_checked: list[Omission]
    ok: bool
    ratio: float | None
    max_ratio: float
    column: DesignedColumn | None
    reason: str | None
    failed: list[str] | None
    Ast: float | None
    rho: float | None
    rho_required: float | None
    rho_for_strength: float | None
    governs: Literal["strength", "minimum_steel"] | None
    dimension_required: float | None
    alternatives: list[Alternative]
    capacity_design: CapacityDesign | None
    checks: list[Check]
    units: Units
    title: str | None
    version: str

class DesignChart(Result):
    warnings: list[Notice]
    code: str
    pattern: str
    gamma: float
    Kn: float | None
    Rn: float | None
    rho_required: float | None
    rho_for_strength: float | None
    phi: float | None
    curves: list[ChartCurve]
    units: Units
    title: str | None
    version: str

class DesignedBars(Record):
    layout: Literal["perimeter", "circular", "explicit"]
    size: str | None
    nx: int | None
    ny: int | None
    count: int | None
    start_angle: float | None
    bundle: int | None
    cover: float | None
    cover_to_center: float | None
    corner_size: str | None
    bars: list[ListedBar] | None
    spacing: float | None

class DesignedColumn(Record):
    section: DesignedSection
    concrete: DesignedConcrete
    steel: DesignedSteel
    bars: DesignedBars
    transverse: DesignedTies

class DesignedConcrete(Record):
    fc: float
    Ec: float | None
    lambda_: float | None
    aggregate: float | None
    exposure: Literal["interior", "weather", "cast_against_ground"] | None

class DesignedSection(Record):
    shape: Literal["rectangle", "circle", "polygon"]
    b: float | None
    h: float | None
    diameter: float | None
    inner_diameter: float | None
    outline: list[Point] | None
    holes: list[list[Point]] | None

class DesignedSteel(Record):
    fy: float
    fyt: float
    Es: float

class DesignedTies(Record):
    type: Literal["tied", "spiral"]
    size: str
    spacing: float | None
    mid_spacing: float | None
    crossties: list[int] | None
    first_tie: float | None
    last_tie: float | None

class Development(Record):
    compression: float
    hook: float

class EccentricStress(Result):
    warnings: list[Notice]
    max_stress: float
    min_stress: float
    average_stress: float
    compressed_depth: float
    neutral_axis_angle: float
    inside_kern: bool
    kern: list[Point]
    kern_radius: float
    area: float
    centroid: Point
    Ix: float
    Iy: float
    Ixy: float
    units: Units
    title: str | None
    version: str

class EtabsSteel(Record):
    As: float
    ratio_at_As: float | None

class Fault(Record):
    pointer: str
    detail: str
    names: list[str] | None

class FirstOrderLoad(Record):
    name: str | None
    P: float
    Mx_top: float
    Mx_bottom: float
    My_top: float
    My_bottom: float
    Mx_top_sway: float | None
    Mx_bottom_sway: float | None
    My_top_sway: float | None
    My_bottom_sway: float | None
    Vx: float | None
    Vy: float | None
    sustained: float
    seismic: bool
    storey_share: float | None
    lu_share_x: float | None
    lu_share_y: float | None

class FoundLength(Record):
    lu: float
    bottom: float
    top: float
    free_top: bool

class GoverningLoad(Record):
    name: str | None
    P: float
    Mx: float
    My: float
    station: float | None
    governs: Literal["axial_cap", "compression_controlled", "transition", "tension_controlled", "instability"] | None

class Imported(Result):
    warnings: list[Notice]
    format: str
    route: str
    request: dict[str, Any]
    not_imported: list[Omission]
    open: list[OpenItem]
    max_ratio: float | None
    units: Units
    title: str | None
    version: str

class InteractionCurve(Result):
    warnings: list[Notice]
    code: str
    angle: float
    control_points: dict[str, CurvePoint]
    points: list[CurvePoint]
    phiPn_max: float
    opposite: Curve | None
    units: Units
    title: str | None
    version: str

class InteractionSurface(Result):
    warnings: list[Notice]
    code: str
    phiPn_max: float
    vertices: Vertices
    triangles: list[list[int]]
    units: Units
    title: str | None
    version: str

class JointAxis(Record):
    Aj: float | None
    gamma: float | None
    V_column: float | None
    Vu: float | None
    phiVn: float | None
    ratio: float | None
    sum_Mnb: float | None
    sum_Mprb: float | None
    strong_column: JointStrength | None
    max_beam_bar: float | None

class JointCheck(Result):
    warnings: list[Notice]
    code: str
    ok: bool
    checks: list[Check]
    x: JointAxis | None
    y: JointAxis | None
    ties: JointTies | None
    beam_steel_limit: BeamSteelLimit | None
    verdict: Literal["pass", "fail", "incomplete"]
    open: list[OpenItem]
    not_checked: list[Omission]
    ratio: float | None
    failed: list[str]
    units: Units
    title: str | None
    version: str

class JointResult(Record):
    ok: bool
    checks: list[Check]
    x: JointAxis | None
    y: JointAxis | None
    ties: JointTies | None
    beam_steel_limit: BeamSteelLimit | None

class JointStrength(Record):
    sum_Mnc: float
    sum_Mnb: float
    ratio: float | None
    waived: bool

class JointTies(Record):
    max_spacing: float
    governs: str
    clause: str

class LapTies(Record):
    spacing: float
    clause: str
    tie_beyond: float | None

class LapWorking(Record):
    db: float
    cb: float
    Ktr: float
    ld: float
    compression_lap: float
    reduction: float
    fbd: float | None
    alpha6: float | None

class Layout(Result):
    warnings: list[Notice]
    levels: list[LayoutLevel]
    grids: list[LayoutGrid]
    slabs: list[LayoutSlab]
    walls: list[LayoutWall]
    beams: list[LayoutBeam]
    braces: list[LayoutLine]
    supports: list[LayoutSupport]
    columns: list[LayoutColumn]
    units: Units
    title: str | None
    version: str

class LayoutBeam(Record):
    start: SpacePoint
    end: SpacePoint
    b: float
    h: float
    pinned: list[str]

class LayoutColumn(Record):
    id: str | None
    bottom: SpacePoint
    top: SpacePoint
    plan_angle: float
    rings: list[list[Point]]
    pinned: list[Literal["bottom", "top"]]
    x: FoundLength | None
    y: FoundLength | None

class LayoutGrid(Record):
    name: str
    start: Point
    end: Point

class LayoutLevel(Record):
    name: str
    z: float

class LayoutLine(Record):
    start: SpacePoint
    end: SpacePoint

class LayoutSlab(Record):
    rings: list[list[Point]]
    z: float
    thickness: float

class LayoutSupport(Record):
    at: SpacePoint
    kind: Literal["fixed", "pinned"]

class LayoutWall(Record):
    start: SpacePoint
    end: SpacePoint
    height: float
    thickness: float

class ListedBar(Record):
    x: float
    y: float
    size: str

class LoadContour(Record):
    applicable: bool
    reason: str | None
    ok: bool | None
    Pn: float | None
    Mnx0: float | None
    Mny0: float | None
    alpha: float | None
    sum: float | None

class LoadResult(Record):
    name: str | None
    P: float
    Mx: float
    My: float
    ratio: float
    ok: bool
    governs: Literal["axial_cap", "compression_controlled", "transition", "tension_controlled", "instability"] | None
    capacity: Capacity
    phi: float | None
    c: float | None
    eps_t: float | None
    neutral_axis_angle: float | None
    phiMn_at_P: float | None
    moment_ratio: float | None
    approximations: Approximations | None

class LoadShear(Record):
    x: ShearWorking | None
    y: ShearWorking | None
    resultant: ShearWorking | None

class LoadSlenderness(Record):
    x: AxisSlenderness | None
    y: AxisSlenderness | None

class LoadTable(Result):
    warnings: list[Notice]
    columns: list[str]
    loads: list[dict[str, Any]]
    units: Units
    title: str | None
    version: str

class LoadsOfMember(Record):
    length: float | None
    loads: list[FirstOrderLoad]
    capacity_design: BeamsOfMember | None
    clear_height: float | None
    slenderness: UsedSlenderness | None

class LocalAxes(Record):
    x: str
    y: str

class MemberGeometry(Record):
    x: AxisGeometry
    y: AxisGeometry

class MemberLoadResult(Record):
    name: str | None
    P: float
    Mx: float
    My: float
    ratio: float
    ok: bool
    governs: Literal["axial_cap", "compression_controlled", "transition", "tension_controlled", "instability"] | None
    capacity: Capacity
    phi: float | None
    c: float | None
    eps_t: float | None
    neutral_axis_angle: float | None
    phiMn_at_P: float | None
    moment_ratio: float | None
    approximations: Approximations | None
    location: Literal["top", "bottom", "along_length", "minimum_moment_x", "minimum_moment_y"]
    sustained: float
    slenderness: LoadSlenderness | None
    shear: LoadShear | None

class MemberResult(Record):
    id: str | None
    guid: str | None
    type: str | None
    ok: bool
    verdict: Literal["pass", "fail", "incomplete"]
    open: list[OpenItem]
    ratio: float | None
    shear_ratio: float | None
    failed: list[str] | None
    failures: list[Check] | None
    not_checked: list[str] | None
    governing: GoverningLoad | None
    slenderness_considered: bool
    geometry: MemberGeometry | None
    reason: str | None
    errors: list[Fault] | None
    etabs: EtabsSteel | None
    results: list[BatchLoadResult] | None
    joint: JointResult | None

class MidZone(Record):
    max_spacing: float
    governs: str
    recommended_spacing: float | None
    limits: list[SpacingLimit]

class Notice(Record):
    code: str
    message: str

class OffsetRestraint(Record):
    slope: float
    tie_force: float
    tie_area: float

class Omission(Record):
    name: str
    reason: str

class OpenItem(Record):
    name: str
    reason: str
    remedy: str
    members: list[str] | None

class Parabola(Record):
    peak_stress: float
    exponent: float

class Pivot(Record):
    top_strain: float
    strain: float
    depth: float

class Point(Record):
    x: float
    y: float

class Quantities(Record):
    steel: float
    concrete: float
    formwork: float
    units: QuantityUnits
    by_storey: list[StoreyQuantities]

class QuantityUnits(Record):
    steel: Literal["kg", "lb"]
    concrete: Literal["m3", "yd3"]
    formwork: Literal["m2", "ft2"]

class ReciprocalLoad(Record):
    applicable: bool
    reason: str | None
    ok: bool | None
    Pnx0: float | None
    Pny0: float | None
    Po: float
    Pn: float | None
    phi: float | None
    phiPn: float | None

class Reconciled(Record):
    members: int
    agree: int

class RetiredNames(Record):
    marks: list[str]
    labels: list[str]
    elevations: list[str]
    bars: list[str]

class Schedule(Result):
    warnings: list[Notice]
    code: str
    verdict: Literal["pass", "fail", "incomplete"]
    open: list[OpenItem]
    not_checked: list[Omission]
    ok: bool
    by: Literal["line", "type"]
    ratio: float | None
    max_ratio: float
    summary: ScheduleSummary
    excess: float
    marks: list[ScheduledMark]
    members: list[ScheduledMember]
    steel: SteelMasses
    storeys: list[str]
    lines: list[str]
    splices: list[ScheduledSplice] | None
    bars: list[ScheduledBar] | None
    quantities: Quantities | None
    changes: list[Change] | None
    retired: RetiredNames | None
    skipped: list[Skipped] | None
    beam_steel: BeamSteelRatios | None
    table: TableRead | None
    model: dict[str, Any]
    units: Units
    title: str | None
    version: str

class ScheduleSummary(Record):
    marked: int
    unmarked: int
    not_checked: int

class ScheduledBar(Record):
    mark: str
    member: str
    role: Literal["main", "dowel", "tie", "crosstie", "spiral"]
    size: str
    fy: float
    shape: str
    dimensions: dict[str, float]
    length: float
    count: int
    mass: float
    bend_radius: float
    corners: list[BarCorners] | None
    places: list[BarPlaces]
    levels: list[BarLevels]

class ScheduledMark(Record):
    mark: str
    label: str
    type: str
    kept: bool
    column: DesignedColumn
    Ast: float
    rho: float
    ratio: float
    count: int
    end_zone: float | None
    steel: SteelMasses
    same_as: str | None
    joint_spacing: float | None
    lap_failures: list[Check] | None

class ScheduledMember(Record):
    id: str | None
    guid: str | None
    type: str | None
    mark: str | None
    verdict: Literal["pass", "fail", "incomplete"]
    open: list[OpenItem]
    ratio: float | None
    shear_ratio: float | None
    lu: float | None
    geometry: MemberGeometry | None
    storey: str | None
    line: str | None
    grid: str | None
    bottom: list[float] | None
    top: list[float] | None
    plan_angle: float | None
    elevation: str | None
    governing: str | None
    checked: bool
    local_axes: LocalAxes | None
    reason: str | None
    failed: list[str] | None
    failures: list[Check] | None
    remedy: str | None
    larger_section: DesignedSection | None
    joint: JointResult | None
    etabs: EtabsSteel | None

class ScheduledSplice(Record):
    above: str
    below: str | None
    kind: Literal["compression_lap", "tension_lap", "coupler", "continuous"]
    length: float
    z: float
    offset_bars: int
    dowels: int

class SectionCheck(Result):
    warnings: list[Notice]
    code: str
    ok: bool
    ratio: float
    governing: int
    results: list[LoadResult]
    units: Units
    title: str | None
    version: str

class SectionState(Result):
    warnings: list[Notice]
    code: str
    Pn: float
    Mn: float
    Mnx: float
    Mny: float
    phi: float
    phiPn: float
    phiMn: float
    c: float
    eps_t: float | None
    neutral_axis_angle: float
    a: float
    beta1: float | None
    pivot: Pivot | None
    parabola: Parabola | None
    moment_origin: Point
    concrete: ConcreteBlock
    steel: SteelTotal
    bars: list[BarState]
    units: Units
    title: str | None
    version: str

class ServiceStresses(Record):
    n: float
    concrete_stress: float
    steel_stress: float

class ShearWorking(Record):
    Vu: float
    bw: float
    effective_depth: float
    Av: float
    Vc: float
    Vs: float
    phiVn: float
    ratio: float | None
    dv: float | None
    Mf: float | None
    eps_x: float | None
    beta: float | None
    theta: float | None
    bar_tension: float | None
    bar_resistance: float | None
    z: float | None
    cot_theta: float | None
    VRd_max: float | None
    rho_l: float | None
    size_factor: float | None
    sigma_cp: float | None

class SizeMass(Record):
    size: str
    longitudinal: float | None
    transverse: float | None
    total: float | None

class Skipped(Record):
    id: str
    reason: str

class SpacePoint(Record):
    x: float
    y: float
    z: float

class SpacingLimit(Record):
    name: str
    clause: str
    value: float

class Splice(Result):
    warnings: list[Notice]
    code: str
    ok: bool
    kind: Literal["compression", "class_a", "class_b", "tension"]
    length: float | None
    tension_stress: float
    governing: int
    end_bearing_allowed: bool
    lap: LapWorking | None
    lap_ties: LapTies | None
    development: Development
    offset_bend: OffsetRestraint | None
    checks: list[Check]
    not_checked: list[Omission]
    units: Units
    title: str | None
    version: str

class SteelMasses(Record):
    unit: Literal["kg", "lb"]
    longitudinal: float | None
    transverse: float | None
    total: float | None
    by_size: list[SizeMass]
    note: str

class SteelTotal(Record):
    force: float
    Mx: float
    My: float

class StoreyQuantities(Record):
    steel: float
    concrete: float
    formwork: float
    storey: str | None

class StrongColumn(Record):
    top: JointStrength | None
    bottom: JointStrength | None

class Summary(Record):
    passed: int
    failed: int
    not_checked: int
    loads: int

class TableRead(Record):
    layout: str
    format: str
    title: str | None
    sheet: str | None
    encoding: str | None
    decimal_mark: str
    mapping: dict[str, str]
    units: dict[str, str]
    rows_used: int
    rows_skipped: int
    skipped: dict[str, int]
    cases: list[str]
    skipped_cases: list[str]
    members_lacking_cases: list[str]
    unread_columns: list[str]
    unread_tables: list[str]
    reconciled: Reconciled | None

class TieSpacing(Result):
    warnings: list[Notice]
    code: str
    type: Literal["tied", "spiral"]
    size: str
    min_size: str
    max_spacing: float
    governs: str
    recommended_spacing: float | None
    limits: list[SpacingLimit]
    crossties: list[int] | None
    rho_s_min: float | None
    confined_length: float | None
    mid_zone: MidZone | None
    verdict: Literal["pass", "fail", "incomplete"]
    open: list[OpenItem]
    not_checked: list[Omission]
    ok: bool
    checks: list[Check]
    units: Units
    title: str | None
    version: str

class Ties(Record):
    type: Literal["tied", "spiral"]
    size: str
    min_size: str
    max_spacing: float
    governs: str
    recommended_spacing: float | None
    limits: list[SpacingLimit]
    crossties: list[int] | None
    rho_s_min: float | None
    confined_length: float | None
    mid_zone: MidZone | None

class Units(Record):
    length: str | None
    area: str | None
    stress: str | None
    force: str | None
    moment: str | None
    inertia: str | None
    warping: str | None
    stiffness: str | None
    density: str | None

class UsedSlenderness(Record):
    x: UsedSpan | None
    y: UsedSpan | None
    stiffness: str | None
    radius: str | None
    minimum_moment_Cm: str | None
    creep: float | None

class UsedSpan(Record):
    lu: float
    clear_height: float | None
    k: float | None
    psi_top: float | None
    psi_bottom: float | None
    sway: bool | None
    Q: float | None
    sum_Pu: float | None
    sum_Pc: float | None
    k_nonsway: float | None
    transverse_load: bool | None
    cantilever: bool | None

class Vertices(Record):
    Pn: list[float]
    Mnx: list[float]
    Mny: list[float]
    phi: list[float]
    phiPn: list[float]
    phiMnx: list[float]
    phiMny: list[float]

class Whitney(Record):
    applicable: bool
    reason: str | None
    ok: bool | None
    formula: Literal["tension", "compression", "straight_line"] | None
    e: float | None
    eb: float | None
    Pn: float | None
    phiPn: float | None
    exact_Pn: float | None
    error: float | None
    straight_line_Pn: float | None
    straight_line_error: float | None
