# Written by `make generated` from openapi.yaml. Do not edit.

from typing import Any, Literal

from colcheck._record import Record
from colcheck._result import Result

class Alternative(Record):
    column: DesignedColumn
    """The whole column with these bars and ties, as a request takes it."""
    Ast: float
    """Area. The area of all the longitudinal bars (As in Eurocode 2)."""
    rho: float
    """The steel ratio Ast / Ag, as a fraction."""
    ratio: float
    """Its demand over capacity in axial load and bending."""

class Approximations(Record):
    reciprocal_load: ReciprocalLoad | None
    """Bresler's estimate of the axial strength, if `methods` asks for it."""
    load_contour: LoadContour | None
    """Bresler's sum of the two moments' shares, if `methods` asks for it."""
    whitney: Whitney | None
    """Whitney's formulas for the axial strength, if `methods` asks for them."""

class Assumptions(Record):
    frame: Literal["ordinary", "intermediate", "special", "gravity", "gravity_elastic"]
    """The frame whose rules were applied: `ordinary`, `intermediate`, `special`, or, outside the seismic system, `gravity` or `gravity_elastic`."""
    exposure: Literal["interior", "weather", "cast_against_ground"]
    """What set the least cover: `interior`, `weather` or `cast_against_ground`."""
    Ec: float
    """Stress. The concrete's modulus, as given or by the code."""
    fyt: float
    """Stress. The ties' yield strength, before the code's caps."""
    stiffness: Literal["gross", "with_bars"] | None
    """EI: `gross` is 0.4 Ec Ig, and `with_bars` is 0.2 Ec Ig + Es Ise. Absent if it is not used."""
    radius: Literal["exact", "approximate"] | None
    """The radius of gyration: `exact`, or `approximate` for 0.3 h. Absent if it is not used."""
    minimum_moment_Cm: Literal["one", "end_moments"] | None
    """Cm under the minimum moment: `one`, or from the `end_moments`. Absent if it is not used."""
    creep: float | None
    """Eurocode 2: the effective creep ratio, phi_ef."""
    gravity_sway: Literal["none", "as_named", "whole_moment"] | None
    """Only for service loads in a sway frame: how much of gravity's moments is magnified. It is `none`, their sway parts `as_named`, or the `whole_moment`."""

class AxialCapacity(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    ok: bool | None
    """Only with loads: whether the section carries them all. It ignores `checks`."""
    ratio: float | None
    """Only with loads: the greatest demand over capacity. Above 1 fails."""
    Ag: float
    """Area. The gross area of the section (Ac in Eurocode 2)."""
    Ast: float
    """Area. The area of all the longitudinal bars (As in Eurocode 2)."""
    rho: float
    """The steel ratio Ast / Ag, as a fraction."""
    Po: float
    """Force. The strength in uniform compression, before phi and the cap: 0.85 f'c (Ag - Ast) + fy Ast (ACI 318 22.4.2.2). Under CSA A23.3 it is Pro, and under Eurocode 2 NRd, both with factored materials."""
    Pn_max: float
    """Force. Po within the code's cap, before phi: in ACI 318, 0.80 Po with ties or 0.85 Po with a spiral."""
    phi: float
    """The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under CSA A23.3 with 1 % of steel or more, since those factor the materials."""
    phiPn_max: float
    """Force. The greatest design axial load: phi Pn,max (ACI 318 22.4.2), Pr,max (CSA A23.3 10.10.4), or Eurocode 2's NRd in uniform compression."""
    phiPnt: float
    """Force. The design strength in pure tension, which is negative."""
    centroid: Point
    """Of the gross concrete, in the section's coordinates."""
    plastic_centroid: Point
    """Where the resultant of uniform compression acts, in the section's coordinates."""
    checks: list[Check]
    """The limits on the bars, such as the steel ratio. They do not bear on `ok`."""
    governing: int | None
    """Only with loads: the index in `results`, from 0, of the worst."""
    results: list[AxialLoadResult] | None
    """Only with loads: each of them in order, with its ratio."""
    Ast_required: float | None
    """Area. Only with loads: the steel that they need if it is concentric, and at least the code's minimum. Null if no amount will do."""
    service: ServiceStresses | None
    """Only with `service_load`: the elastic stresses under it."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class AxialLoadResult(Record):
    name: str | None
    """The load's label or combination. Null if it was given none."""
    P: float
    """Force. The factored axial load (Pu, Pf or NEd). Compression is positive."""
    ratio: float
    """P over the design strength under a load on the axis; above 1 fails."""
    ok: bool
    """Whether `ratio` is at most 1."""

class AxisCapacity(Record):
    Mpr: float
    """Moment. The greatest probable moment (1.25 fy, phi = 1) over the seismic loads' range of P. In ordinary and intermediate frames it is the nominal Mn."""
    P: float
    """Force. The axial load at which Mpr occurs. Compression is positive."""
    M_top: float
    """Moment. The hinge's moment at the top: Mpr, or what the beams can deliver."""
    M_bottom: float
    """Moment. The hinge's moment at the foot: Mpr, or what the beams can deliver."""
    lu: float | None
    """Length. The length that Ve acts over: the lesser of lu and clear_height. Null with neither."""
    Ve: float | None
    """Force. The design shear (ACI 318 18.7.6.1): (M_top + M_bottom) / lu, within any overstrength shear, and at least the seismic loads' own. Null with no lu."""
    Vc: float | None
    """Force. The concrete's share in the weaker zone, under the least seismic P. Null if Ve is not checked."""
    Vs: float | None
    """Force. The hoops' share in that zone. Null if Ve is not checked."""
    phiVn: float | None
    """Force. The design shear strength of that zone. Null if Ve is not checked."""
    ratio: float | None
    """Ve over phiVn; above 1 fails. Null if Ve is not checked, or phiVn is 0."""
    strong_column: StrongColumn
    """The columns against the beams (18.7.3.2), at the joints that give Mnb."""

class AxisGeometry(Record):
    lu: float
    """Length. The unsupported length: from the floor to under the shallowest beam that braces it."""
    clear_height: float
    """Length. The length for Ve: under the deepest beam, in the shortest piece."""
    psi_top: float | None
    """Column over beam stiffness at the top; k2 in Eurocode 2. Null where nothing restrains it."""
    psi_bottom: float | None
    """Column over beam stiffness at the foot; k1 in Eurocode 2. Null where nothing restrains it."""
    k: float
    """The effective length factor: 1 where the column is braced."""
    delta_s: float | None
    """The greatest sway magnifier. Null if the storey buckles."""
    pieces: list[str]
    """The ids of the members that lu runs over, from the bottom up."""

class AxisSlenderness(Record):
    lu: float
    """Length. The unsupported length (l in Eurocode 2)."""
    r: float
    """Length. The radius of gyration (i in Eurocode 2)."""
    klu_r: float
    """The slenderness ratio, k lu / r (lambda in Eurocode 2)."""
    limit: float | None
    """The klu_r up to which slenderness is neglected (ACI 318 6.2.5, CSA A23.3 10.15.2, Eurocode 2 5.8.3.1). Null if there is no bound, as under tension in Eurocode 2."""
    slender: bool
    """Whether `klu_r` is above `limit`."""
    sway: bool
    """Whether the column is taken as unbraced about this axis."""
    k: float
    """The effective length factor in `klu_r`."""
    k_nonsway: float | None
    """ACI 318, CSA A23.3: the k in Pc."""
    EI: float | None
    """Stiffness. ACI 318, CSA A23.3: the effective stiffness, over 1 + the sustained share."""
    Pc: float | None
    """Force. ACI 318, CSA A23.3: the critical load, pi^2 EI / (k_nonsway lu)^2."""
    Cm: float | None
    """ACI 318, CSA A23.3: the factor for the moment's gradient, 1 if uniform."""
    delta: float | None
    """ACI 318, CSA A23.3: the magnifier between the ends, Cm / (1 - P / 0.75 Pc) and at least 1. It is 1 where it is not applied, and null if the column buckles."""
    delta_s: float | None
    """The magnifier of the sway moments: 1 if braced, and null if the storey buckles. Under Eurocode 2 it is absent without a storey's sway."""
    M_top: float | None
    """Moment. The signed moment at the top, with its sway part magnified. Eurocode 2 adds its imperfection and least eccentricity. Null if the storey buckles."""
    M_bottom: float | None
    """Moment. The signed moment at the foot, made as `M_top` is, and null with it."""
    M_min: float
    """Moment. P times the code's least eccentricity (M2,min; NEd e0). It acts about one axis at a time."""
    Mc: float | None
    """Moment. The size of the design moment about this axis (MEd in Eurocode 2). Null if the column or its storey buckles."""
    second_order_ratio: float | None
    """ACI 318, CSA A23.3: the most that a first-order moment grows, which ACI 318 holds to 1.4 from 318-08 on. Null if the column buckles."""
    angle: float | None
    """Only where the axes are turned, as in a skew section: the direction of the moments that these figures are for, in degrees from +y toward +x."""
    e_plastic: float | None
    """Length. Only with unequal steel: the eccentricity of the plastic centroid, about which the column is bent as well."""
    M_checked: float | None
    """Moment. Only with `angle` or `e_plastic`: the worst section's moment about this axis."""
    lu_r: float | None
    """CSA A23.3, in a sway frame: lu over the exact r."""
    lu_r_limit: float | None
    """CSA A23.3, in a sway frame: the lu_r past which `delta` applies too (10.16.4)."""
    l0: float | None
    """Length. Eurocode 2: the effective length, k lu (5.8.3.2)."""
    creep: float | None
    """Eurocode 2: the effective creep ratio, phi_ef (5.8.4)."""
    n: float | None
    """Eurocode 2: the relative axial force, NEd / (Ac fcd)."""
    omega: float | None
    """Eurocode 2: the mechanical steel ratio, As fyd / (Ac fcd)."""
    rm: float | None
    """Eurocode 2: M01 / M02 in `limit`; 1 if unbraced, or if imperfection governs."""
    e_i: float | None
    """Length. Eurocode 2: the imperfection, l0 / 400 (5.2)."""
    M01: float | None
    """Moment. Eurocode 2: the lesser end moment, with the imperfection. Negative in double curvature."""
    M02: float | None
    """Moment. Eurocode 2: the size of the larger end moment, with the imperfection."""
    M0e: float | None
    """Moment. Eurocode 2: the first-order moment that M2 is added to (5.8.8.2)."""
    effective_depth: float | None
    """Length. Eurocode 2: the d in the curvature, h / 2 + is."""
    Kr: float | None
    """Eurocode 2: the curvature's factor for axial load (5.8.8.3)."""
    Kphi: float | None
    """Eurocode 2: the curvature's factor for creep (5.8.8.3)."""
    curvature_factor: float | None
    """Eurocode 2: the c in e2 = (1/r) l0^2 / c, from 8 to 10."""
    e2: float | None
    """Length. Eurocode 2: the deflection. Zero unless it is slender."""
    M2: float | None
    """Moment. Eurocode 2: the second-order moment, NEd e2 (5.8.8.2)."""
    storey_governs: bool | None
    """Eurocode 2, with a storey's sway: whether these figures are those of a braced member under moments magnified by delta_s, and not of an unbraced one."""

class BarCorners(Record):
    x: float
    """Length. From the bar's origin, along its own x."""
    y: float
    """Length. From the bar's origin, along its own y."""
    z: float
    """Length. Upward from the bar's origin."""

class BarLevels(Record):
    z: float
    """Length. The lowest level of the run, in the building."""
    spacing: float
    """Length. From each level of the run up to the next."""
    count: int
    """How many levels the run has."""

class BarPlaces(Record):
    x: float
    """Length. Along the section's x, from the member's centroid."""
    y: float
    """Length. Along the section's y, from the member's centroid."""
    z: float
    """Length. Above the level. Ties that cross lie one under another."""
    angle: float
    """Degrees from the section's x to the bar's, anticlockwise."""

class BarState(Record):
    x: float
    """Length. The bar's centre, along the section's x axis."""
    y: float
    """Length. The bar's centre, along the section's y axis."""
    area: float
    """Area. Of the bar, or of its whole bundle."""
    depth: float
    """Length. Below the most compressed fibre."""
    strain: float | None
    """At the bar's centre. Compression is positive. Null if c is 0."""
    stress: float
    """Stress. Compression is positive. It is before any resistance factor that `force` holds."""
    force: float
    """Force. That this bar carries. Compression is positive."""
    Mx: float
    """Moment. Its part of Mnx. Positive compresses the +y face."""
    My: float
    """Moment. Its part of Mny. Positive compresses the +x face."""

class BasePlate(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    ok: bool
    """Whether the concrete bears the load, and any thickness that is given will do."""
    ratio: float
    """P over `bearing_capacity`; above 1 fails."""
    method: str
    """The one that was applied, as a request names it."""
    B: float
    """Length. The plate's side along the flanges, as given or found."""
    N: float
    """Length. The plate's side along the web, as given or found."""
    A1_required: float
    """Area. The least plate that the concrete can bear P on."""
    bearing_capacity: float
    """Force. Of the concrete under the plate: the design strength for LRFD, the allowable load for ASD."""
    pressure: float
    """Stress. Under the plate: P / (B N)."""
    m: float
    """Length. The plate's overhang along the web, (N - 0.95 d) / 2."""
    n: float
    """Length. The plate's overhang along the flanges, (B - 0.8 bf) / 2."""
    n_prime: float
    """Length. The yield-line cantilever between the flanges, sqrt(d bf) / 4."""
    X: float | None
    """4 d bf / (d + bf)^2 times `ratio`, which gives lambda. Null for `asd_1989`."""
    lambda_: float
    """The factor on `n_prime`, at most 1."""
    thickness: float
    """Length. The least that will do in bending, unrounded."""
    checks: list[Check]
    """Each rule that was applied, with its clause, its figures and whether it is met."""
    not_checked: list[Omission]
    """What this answer does not cover, with the reason for each."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class Batch(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    verdict: Literal["pass", "fail", "incomplete"]
    """`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`: nothing fails and nothing is open. Test this, not `ok`, to sign a column off."""
    open: list[OpenItem]
    """What must be settled before the verdict can be `pass`."""
    not_checked: list[Omission]
    """All that the verdict leaves out, open or not."""
    ok: bool
    """There are members, and every one was checked and passes."""
    ratio: float | None
    """The greatest among the members, in axial load and bending. Null if none was checked."""
    scope: Literal["strength", "member"]
    """`strength`: axial load, bending and slenderness. `member`: also shear, detailing and joints."""
    summary: Summary
    """How many members pass, fail and were not checked."""
    table: TableRead | None
    """How the force table was read, and what was left out of it. Absent with typed loads."""
    members: list[MemberResult]
    """The result of each member that is not skipped."""
    skipped: list[Skipped] | None
    """The members that `skip` leaves out, with the reasons. Absent if there are none."""
    member_loads: LoadsOfMember | None
    """With `loads_of`: that member's loads and lengths, as /column-check takes them."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class BatchLoadResult(Record):
    name: str | None
    """The load's label or combination. Null if it was given none."""
    P: float
    """Force. The factored axial load (Pu, Pf or NEd). Compression is positive."""
    Mx: float
    """Moment. The moment checked about x, with any magnification. Positive compresses the +y face."""
    My: float
    """Moment. The moment checked about y, with any magnification. Positive compresses the +x face."""
    ratio: float
    """Demand over capacity, with P and both moments scaled together; above 1 fails. For a load that buckles a member, it is the load over what buckles it."""
    ok: bool
    """Whether `ratio` is at most 1. In a member, it also covers stability and shear."""
    governs: Literal["axial_cap", "compression_controlled", "transition", "tension_controlled", "instability"] | None
    """What limits the load: the `axial_cap` on phiPn; a `compression_controlled`, `transition` or `tension_controlled` strain state; or `instability`, if it buckles. Null for a zero load."""
    capacity: Capacity
    """The design strength at the load's own eccentricities."""
    phi: float | None
    """The strength reduction factor at `capacity` (ACI 318 21.2.2); usually 1 under the other codes. Null for a zero or a buckling load."""
    c: float | None
    """Length. The depth of the neutral axis at `capacity`, below the most compressed fibre. Null where there is no such state, as on the axial cap."""
    eps_t: float | None
    """The strain of the deepest bar at `capacity`. Tension is positive. Null in pure tension, and where there is no such state, as on the axial cap."""
    neutral_axis_angle: float | None
    """The direction of the most compressed side at `capacity`, in degrees from +y toward +x. Null where there is no such state, as on the axial cap."""
    phiMn_at_P: float | None
    """Moment. The design moment strength in the load's direction, with P held. Null with no moment, or if P alone is unsafe."""
    moment_ratio: float | None
    """The resultant moment over `phiMn_at_P`, and null with it. It does not decide `ok`."""
    approximations: Approximations | None
    """The hand methods that a section check's `methods` ask for. They never decide `ok`."""
    location: Literal["top", "bottom", "along_length", "minimum_moment_x", "minimum_moment_y"]
    """The worst section: at the `top` or the `bottom`; `along_length`, under the peak moments between them; or `minimum_moment_x` or `minimum_moment_y`, under the code's least moment."""
    station: float | None
    """Length. The load's place along the member, as it was given. Null if it has none."""
    shear: LoadShear | None
    """The working of one-way shear under this load. Absent where no shear is checked."""

class BeamSteelLimit(Record):
    top: float
    """The top bars over b d, with the slab bars that act with them."""
    bottom: float
    """The area of the bottom bars over b d."""
    governs: str
    """What sets it: `joint_shear`, `strong_column`, or the beams' own `steel_ratio`."""

class BeamSteelRatios(Record):
    top: float
    """The top bars over b d, with the slab bars that act with them."""
    bottom: float
    """The area of the bottom bars over b d."""

class BeamsAboutAxis(Record):
    top: BeamsAtEnd
    """The joint at the member's top."""
    bottom: BeamsAtEnd
    """The joint at the member's foot."""
    overstrength_shear: float | None
    """Force. The cap on Ve, if the member gives one."""

class BeamsAtEnd(Record):
    Mnb: float | None
    """Moment. The sum of the beams' nominal strengths, where it is known."""
    Mprb: float | None
    """Moment. The sum of the beams' probable strengths, where it limits Ve."""
    Mnc_other: float | None
    """Moment. The next column's nominal strength, where it is known."""
    share: float | None
    """This column's part of Mprb. Absent without Mprb."""

class BeamsOfMember(Record):
    x: BeamsAboutAxis
    """The joints for bending about x."""
    y: BeamsAboutAxis
    """The joints for bending about y."""

class Buckling(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    ok: bool | None
    """Only with P: whether the formula applies and P is within `load`. A critical load never gives true: it is then absent."""
    ratio: float | None
    """Only with P: P over `load`, and null with it."""
    method: str
    """The formula that was applied, as a request names it."""
    kind: Literal["critical", "allowable", "design"]
    """What `stress` and `load` are: `critical` is failure itself, and needs a factor of safety; `allowable` is for service loads; `design` is for factored loads."""
    applicable: bool
    """Whether the column lies within the formula's range."""
    reason: str | None
    """Why the formula does not apply. Absent if it does."""
    k: float
    """The effective length factor that was used."""
    slenderness: float | None
    """k times the length, over r. Null with no r."""
    stress: float | None
    """Stress. The mean compression that the formula gives. Null if it gives none above 0."""
    load: float | None
    """Force. `stress` times the area, and null with it."""
    nominal_stress: float | None
    """Stress. `stress` before phi or the factor of safety: for `aisc_360`, or with a `material`."""
    nominal_load: float | None
    """Force. `nominal_stress` times the area, and absent with it."""
    allowable_load: float | None
    """Force. For `aisc_360`: the nominal load over 1.67, for ASD."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class Capacity(Record):
    phiPn: float | None
    """Force. P over `ratio` (Pr, NRd). Compression is positive. Null for a zero or a buckling load."""
    phiMnx: float | None
    """Moment. Mx over `ratio`, with the sign of Mx. Null for a zero or a buckling load."""
    phiMny: float | None
    """Moment. My over `ratio`, with the sign of My. Null for a zero or a buckling load."""

class CapacityDesign(Record):
    x: AxisCapacity | None
    """For bending about x, with shear along y. Absent if the rules do not reach it."""
    y: AxisCapacity | None
    """For bending about y, with shear along x. Absent if the rules do not reach it."""

class Change(Record):
    id: str
    """The member whose mark differs."""
    was: str | None
    """Its mark in `previous`. Null if it had none, or is new."""
    now: str | None
    """Its mark now. Null if it has none, or was removed."""
    why: str
    """The cause, in words for the engineer, with its figures."""

class ChartCurve(Record):
    rho: float
    """The steel ratio Ast / Ag, as a fraction."""
    Kn_max: float
    """The code's axial cap, as Pn,max / (fc Ag)."""
    points: list[ChartPoint]
    """Along the curve, from pure compression to pure tension."""

class ChartPoint(Record):
    Kn: float
    """Pn / (fc Ag), without the cap. Compression is positive."""
    Rn: float
    """The moment strength, as Mn / (fc Ag h)."""
    phi: float
    """The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under CSA A23.3 with 1 % of steel or more, since those factor the materials."""
    eps_t: float | None
    """The strain of the deepest bar. Tension is positive. Null in pure tension."""

class Check(Record):
    name: str
    """The rule's stable key, such as `cover`. An `_x` or `_y` at its end is the axis of bending, or the direction of a shear."""
    clause: str
    """Where the rule stands, in the code or method that was applied."""
    provided: float | None
    """The column's own figure, or the demand on it. Null if it has no finite value."""
    limit: float | None
    """The bound that `provided` is held to. Null if it has no finite value."""
    ok: bool
    """Whether the rule is met."""
    bound: Literal["min", "max"]
    """`min` if `provided` must reach the limit, or `max` if it must stay within it."""
    dimension: str | None
    """The key of `units` that both figures are in. Null for plain numbers."""
    load: int | None
    """The index, from 0, of the load that governs it. Absent if it names none."""
    load_name: str | None
    """The label of that load. Absent if it has none."""
    location: str | None
    """The place along the member that governs, for a rule that is tried at several."""
    message: str | None
    """Only if it fails: the same in words, with its figures."""

class ColumnCheck(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    verdict: Literal["pass", "fail", "incomplete"]
    """`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`: nothing fails and nothing is open. Test this, not `ok`, to sign a column off."""
    open: list[OpenItem]
    """What must be settled before the verdict can be `pass`."""
    not_checked: list[Omission]
    """All that the verdict leaves out, open or not."""
    ok: bool
    """Every load and every check passes. See `verdict` for the rest."""
    ratio: float
    """The worst load's demand over capacity in axial load and bending, or in buckling. Above 1 fails, but other checks may fail below it."""
    shear_ratio: float | None
    """The greatest shear over strength in one direction, with Ve. Null if no shear is checked, or none can be carried."""
    failed: list[str]
    """The names of the checks that fail, each once."""
    governing: int
    """The index in `results`, from 0, of the load that gives `ratio`."""
    checks: list[Check]
    """Each rule that was applied, with its clause, its figures and whether it is met."""
    assumptions: Assumptions
    """The choices and the defaults that the check rests on."""
    ties: Ties
    """What the code needs of the ties: their size, spacing and crossties."""
    capacity_design: CapacityDesign | None
    """The shear that hinges induce, and the strong column. Absent unless it is checked."""
    results: list[MemberLoadResult]
    """Each load or combination in order, at its worst section."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class CompositeColumn(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    ok: bool
    """It qualifies as composite, and carries P if one is given."""
    ratio: float | None
    """Only with P: P over phiPn. Above 1 fails."""
    method: str
    """The one that was applied, as a request names it."""
    Pno: float
    """Force. The nominal strength of the section, with no length effect."""
    Pe: float
    """Force. The elastic buckling load, about the weaker axis."""
    Pn: float
    """Force. The nominal strength in compression, on AISC's column curve."""
    phi: float
    """The resistance factor: 0.75, or 0.85 for `lrfd_1999`."""
    phiPn: float
    """Force. The design strength in compression, for LRFD."""
    Pn_over_omega: float | None
    """Force. For `aisc_360`: the allowable load for ASD, Pn / 2."""
    phiPnt: float | None
    """Force. For `aisc_360`: the design strength in tension, which is negative."""
    As: float
    """Area. Of the steel shape or the tube."""
    Asr: float
    """Area. Of all the longitudinal bars."""
    Ac: float
    """Area. Of the concrete, without the steel and the bars."""
    Ec: float
    """Stress. The concrete's modulus, as given or from its weight."""
    C: float | None
    """For `aisc_360`: C1 or C3, the concrete's share of stiffness."""
    EI_eff: float | None
    """Stiffness. For `aisc_360`: the effective EI about the weaker axis."""
    wall: Literal["compact", "noncompact", "slender"] | None
    """For a tube by `aisc_360`: its class in local buckling (Table I1.1a), which lowers Pno from `compact` through `noncompact` to `slender`."""
    Fmy: float | None
    """Stress. For `lrfd_1999`: the modified yield stress."""
    Em: float | None
    """Stress. For `lrfd_1999`: the modified modulus of elasticity."""
    rm: float | None
    """Length. For `lrfd_1999`: the modified radius of gyration."""
    direct_bearing: float | None
    """Force. Only with `bearing_area`: the concrete's design strength over it."""
    checks: list[Check]
    """Each rule that was applied, with its clause, its figures and whether it is met."""
    not_checked: list[Omission]
    """What this answer does not cover, with the reason for each."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class ConcreteBlock(Record):
    area: float
    """Area. Within depth `a`, less `displaced_area`."""
    stress: float
    """Stress. The block's uniform compression; under a parabola, the mean over the area."""
    force: float
    """Force. The resultant on the concrete. Compression is positive."""
    centroid: Point | None
    """Where the force acts, in the section's coordinates. Null with no compressed area."""
    displaced_area: float
    """Area. Of the bars within depth `a`. Zero if the options ignore it."""
    Mx: float
    """Moment. Its part of Mnx. Positive compresses the +y face."""
    My: float
    """Moment. Its part of Mny. Positive compresses the +x face."""

class Contour(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    P: float
    """Force. The factored axial load (Pu, Pf or NEd). Compression is positive."""
    points: list[ContourPoint]
    """Once round the cut: the last point joins the first."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class ContourPoint(Record):
    angle: float
    """The direction of the moment, in degrees from +y toward +x."""
    phiMnx: float
    """Moment. The design moment strength about x. Positive compresses the +y face."""
    phiMny: float
    """Moment. The design moment strength about y. Positive compresses the +x face."""
    phiMn: float
    """Moment. The size of the resultant design moment strength, phi Mn."""
    phi: float
    """The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under CSA A23.3 with 1 % of steel or more, since those factor the materials."""
    c: float | None
    """Length. The depth of the neutral axis below the most compressed fibre. Null where it is infinite."""
    eps_t: float | None
    """The strain of the deepest bar. Tension is positive. Null in pure tension."""
    neutral_axis_angle: float
    """The direction of the most compressed side, in degrees from +y toward +x."""

class Curve(Record):
    angle: float
    """The direction of the moment, in degrees from +y toward +x."""
    control_points: dict[str, CurvePoint]
    """The named points that this curve has: `max_compression`; `allowable_compression`, where it meets the cap; `full_depth`, with the neutral axis at the far face; `zero_tension`, `half_yield` and `balanced`, with the deepest bar at no strain, half its yield and its yield; `tension_controlled`, at that limit; `pure_bending`; and `max_tension`."""
    points: list[CurvePoint]
    """Along the curve, from pure compression to pure tension."""

class CurvePoint(Record):
    Pn: float
    """Force. The axial strength before phi and the cap (Pr, NRd). Compression is positive."""
    Mn: float
    """Moment. The size of the resultant moment strength, before phi (Mr, MRd)."""
    Mnx: float
    """Moment. The moment strength about x, before phi. Positive compresses the +y face."""
    Mny: float
    """Moment. The moment strength about y, before phi. Positive compresses the +x face."""
    phi: float
    """The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under CSA A23.3 with 1 % of steel or more, since those factor the materials."""
    phiPn: float
    """Force. The design axial strength, phi Pn, within the cap. Compression is positive."""
    phiMn: float
    """Moment. The size of the resultant design moment strength, phi Mn."""
    c: float | None
    """Length. The depth of the neutral axis below the most compressed fibre. Null where it is infinite."""
    eps_t: float | None
    """The strain of the deepest bar. Tension is positive. Null in pure tension."""
    neutral_axis_angle: float
    """The direction of the most compressed side, in degrees from +y toward +x."""

class Design(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    verdict: Literal["pass", "fail", "incomplete"]
    """`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`: nothing fails and nothing is open. Test this, not `ok`, to sign a column off."""
    open: list[OpenItem]
    """What must be settled before the verdict can be `pass`."""
    not_checked: list[Omission]
    """All that the verdict leaves out, open or not."""
    ok: bool
    """Whether a design was found that passes every check. See `verdict` for the rest."""
    ratio: float | None
    """Its demand over capacity in axial load and bending. Null with no design."""
    max_ratio: float
    """The limit that `ratio` had to stay within."""
    column: DesignedColumn | None
    """The column that was chosen. Post it back with this `units` and `code`. Null with no design."""
    reason: str | None
    """Only with no design: why there is none, and what to do."""
    failed: list[str] | None
    """Only with no design: the names of the rules in its way."""
    Ast: float | None
    """Area. The area of all the longitudinal bars. Null with no design."""
    rho: float | None
    """The steel ratio Ast / Ag. Null with no design."""
    rho_required: float | None
    """The steel ratio at which this pattern just passes, but at least the code's minimum. Null with no design."""
    rho_for_strength: float | None
    """`rho_required` without that minimum. Absent with no design."""
    governs: Literal["strength", "minimum_steel"] | None
    """What sets `rho_required`: `strength`, or the code's `minimum_steel`. Absent with no design."""
    dimension_required: float | None
    """Length. With `rho`: the side or diameter that is needed, before it is rounded up."""
    alternatives: list[Alternative]
    """The next lightest designs, in other bar sizes."""
    capacity_design: CapacityDesign | None
    """The shear that hinges induce, and the strong column. Absent unless it is checked."""
    checks: list[Check]
    """The rules that the design was held to. With no design: those that the best cage fails."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class DesignChart(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    pattern: str
    """Where the bars stand, as the request gave it."""
    gamma: float
    """The distance between the outer bars' centres, over h."""
    Kn: float | None
    """Pn / (fc Ag) of the point that was read. Absent with no point."""
    Rn: float | None
    """Mn / (fc Ag h) of the point that was read. Absent with no point."""
    rho_required: float | None
    """The steel ratio that the point needs, at least the code's minimum. Null with no point, or above the code's maximum."""
    rho_for_strength: float | None
    """`rho_required` without those limits. Absent with no point, or above 20 %."""
    phi: float | None
    """The strength reduction at the point, which Kn and Rn must be made with. Absent where `rho_required` is null."""
    curves: list[ChartCurve]
    """One for each whole per cent of steel, up to the code's maximum."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class DesignedBars(Record):
    layout: Literal["perimeter", "circular", "explicit"]
    """`perimeter`: along the faces. `circular`: evenly round a circle. `explicit`: as listed in `bars`."""
    size: str | None
    """Of every bar, such as #9. Absent for listed bars."""
    nx: int | None
    """In a rectangle: the bars on each face of width b, with both corners."""
    ny: int | None
    """In a rectangle: the bars on each face of depth h, with both corners."""
    count: int | None
    """On a circle: the number of bar positions."""
    start_angle: float | None
    """On a circle: where the first bar stands, in degrees from +y toward +x."""
    bundle: int | None
    """How many bars stand at each position. Absent if 1."""
    cover: float | None
    """Length. Clear, to the ties, if the cover was given so."""
    cover_to_center: float | None
    """Length. From the face to the bars' centres, if the cover was given so."""
    corner_size: str | None
    """Of the four corner bars, if they have their own."""
    bars: list[ListedBar] | None
    """With `explicit`: each bar's place and size."""
    spacing: float | None
    """Length. In a polygon: the greatest between bars along each edge."""

class DesignedColumn(Record):
    section: DesignedSection
    """The outline of the concrete."""
    concrete: DesignedConcrete
    """The concrete's strength, as it was given."""
    steel: DesignedSteel
    """The grades of the bars and of the ties."""
    bars: DesignedBars
    """The longitudinal bars, with their size and cover."""
    transverse: DesignedTies
    """The ties or the spiral, with their spacing."""

class DesignedConcrete(Record):
    fc: float
    """Stress. The specified cylinder strength: f'c, or fck."""
    Ec: float | None
    """Stress. The modulus of elasticity, if it was given."""
    lambda_: float | None
    """The factor for lightweight concrete. Absent if 1."""
    aggregate: float | None
    """Length. Its nominal maximum size, if it was given."""
    exposure: Literal["interior", "weather", "cast_against_ground"] | None
    """What sets the least cover: `interior`, `weather` or `cast_against_ground`."""

class DesignedSection(Record):
    shape: Literal["rectangle", "circle", "polygon"]
    """A `rectangle` has b and h, a `circle` a diameter, and a `polygon` an outline."""
    b: float | None
    """Length. A rectangle's width, along x."""
    h: float | None
    """Length. A rectangle's depth, along y."""
    diameter: float | None
    """Length. Across the outside of a circle."""
    inner_diameter: float | None
    """Length. Of the hole, for a ring."""
    outline: list[Point] | None
    """A polygon's corners, in order."""
    holes: list[list[Point]] | None
    """The corners of each opening, if a polygon has any."""

class DesignedSteel(Record):
    fy: float
    """Stress. The yield strength of the longitudinal bars."""
    fyt: float
    """Stress. The yield strength of the ties or the spiral."""
    Es: float
    """Stress. The bars' modulus of elasticity."""

class DesignedTies(Record):
    type: Literal["tied", "spiral"]
    """`tied` for ties, hoops or links, or a continuous `spiral`."""
    size: str
    """The bar that they are bent from, such as #3."""
    spacing: float | None
    """Length. Centre to centre; at the ends, if there is a `mid_spacing`. Null for kept ties that give none."""
    mid_spacing: float | None
    """Length. Between the end zones. Absent where `spacing` holds throughout."""
    crossties: list[int] | None
    """The bars, by index from 0, that a crosstie or an inner hoop holds. Absent for a spiral."""
    first_tie: float | None
    """Length. From the floor to the lowest tie, if it was given."""
    last_tie: float | None
    """Length. From the highest tie to the slab's steel, if it was given."""

class Development(Record):
    compression: float
    """Length. The straight length, since a hook adds nothing in compression."""
    hook: float
    """Length. In tension, to the outside of a standard hook."""

class EccentricStress(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    max_stress: float
    """Stress. The greatest on the section. Compression is positive."""
    min_stress: float
    """Stress. The least on the section. Tension is negative, or 0 if it takes none."""
    average_stress: float
    """Stress. P over the whole area, with P's sign."""
    compressed_depth: float
    """Length. Of the part in compression, square to the neutral axis."""
    neutral_axis_angle: float
    """The direction of the most compressed side, in degrees from +y toward +x."""
    inside_kern: bool
    """Whether the load lies so near the centroid that all stress has one sign."""
    kern: list[Point]
    """The corners of that zone, as ex and ey; 72 points for a circle."""
    kern_radius: float
    """Length. The least distance from the centroid to the kern's edge."""
    area: float
    """Area. Of the whole section, less its holes."""
    centroid: Point
    """Of the whole section, in its own coordinates."""
    Ix: float
    """Inertia. The second moment of area about the centroid's x axis."""
    Iy: float
    """Inertia. The second moment of area about the centroid's y axis."""
    Ixy: float
    """Inertia. The product of inertia: the integral of x y, from the centroid."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class EtabsSteel(Record):
    As: float
    """Area. The most steel that ETABS's design table requires along the member."""
    ratio_at_As: float | None
    """Our ratio in axial load and bending, with that steel in ETABS's pattern. It does not bear on the verdict, and is null for a member that cannot be checked."""

class Fault(Record):
    pointer: str
    """A JSON pointer to the faulty field, such as `/loads/0/P`. Empty for the whole body."""
    detail: str
    """What is wrong there, and how to mend it."""
    names: list[str] | None
    """In full, a list that `detail` may cut short. Absent if it has none."""

class FirstOrderLoad(Record):
    name: str | None
    """The load's label or combination. Null if it was given none."""
    P: float
    """Force. The factored axial load (Pu, Pf or NEd). Compression is positive."""
    Mx_top: float
    """Moment. At the top, less any sway part. Positive compresses the +y face."""
    Mx_bottom: float
    """Moment. At the foot, less any sway part. Positive compresses the +y face."""
    My_top: float
    """Moment. At the top, less any sway part. Positive compresses the +x face."""
    My_bottom: float
    """Moment. At the foot, less any sway part. Positive compresses the +x face."""
    Mx_top_sway: float | None
    """Moment. Added to `Mx_top`. Null if no part is named."""
    Mx_bottom_sway: float | None
    """Moment. Added to `Mx_bottom`. Null if no part is named."""
    My_top_sway: float | None
    """Moment. Added to `My_top`. Null if no part is named."""
    My_bottom_sway: float | None
    """Moment. Added to `My_bottom`. Null if no part is named."""
    Vx: float | None
    """Force. The factored shear along x. Null if none is given."""
    Vy: float | None
    """Force. The factored shear along y. Null if none is given."""
    sustained: float
    """The share of P that is taken as sustained, from 0 to 1."""
    seismic: bool
    """Whether it counts as holding earthquake."""
    storey_share: float | None
    """The storey's load as a share of its worst. Absent if that is 1 for all the loads."""
    lu_share_x: float | None
    """Its part's lu about x, over the member's. Absent unless it is judged part by part."""
    lu_share_y: float | None
    """Its part's lu about y, over the member's. Absent unless it is judged part by part."""

class FoundLength(Record):
    lu: float
    """Length. The unsupported length, upward from `bottom`."""
    bottom: float
    """Length. The level of the floor or the support that holds it below."""
    top: float
    """Length. The level of the floor that holds it above, or of its free top."""
    free_top: bool
    """Nothing holds it above, so that it is a cantilever."""

class GoverningLoad(Record):
    name: str | None
    """The load's label or combination. Null if it was given none."""
    P: float
    """Force. The factored axial load (Pu, Pf or NEd). Compression is positive."""
    Mx: float
    """Moment. The moment checked about x, with any magnification. Positive compresses the +y face."""
    My: float
    """Moment. The moment checked about y, with any magnification. Positive compresses the +x face."""
    station: float | None
    """Length. The load's place along the member, as it was given. Null if it has none."""
    governs: Literal["axial_cap", "compression_controlled", "transition", "tension_controlled", "instability"] | None
    """What limits the load: the `axial_cap` on phiPn; a `compression_controlled`, `transition` or `tension_controlled` strain state; or `instability`, if it buckles. Null for a zero load."""

class Imported(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    format: str
    """What the file was found to be, such as `spColumn .cti`."""
    route: str
    """Where to post `request`, such as `/batch`."""
    request: dict[str, Any]
    """The body for that route, as a user could have typed it."""
    not_imported: list[Omission]
    """Whatever bears on the answer and was left out."""
    open: list[OpenItem]
    """Those of `not_imported` that keep a verdict from `pass`."""
    max_ratio: float | None
    """The file's utilization limit, for /schedule's `candidates.max_ratio`. Null unless it is under 1."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class InteractionCurve(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    angle: float
    """The direction of the moment, in degrees from +y toward +x."""
    control_points: dict[str, CurvePoint]
    """The named points that this curve has: `max_compression`; `allowable_compression`, where it meets the cap; `full_depth`, with the neutral axis at the far face; `zero_tension`, `half_yield` and `balanced`, with the deepest bar at no strain, half its yield and its yield; `tension_controlled`, at that limit; `pure_bending`; and `max_tension`."""
    points: list[CurvePoint]
    """Along the curve, from pure compression to pure tension."""
    phiPn_max: float
    """Force. The greatest design axial load: phi Pn,max (ACI 318 22.4.2), Pr,max (CSA A23.3 10.10.4), or Eurocode 2's NRd in uniform compression."""
    opposite: Curve | None
    """Only with `both_sides`: the curve at angle + 180."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class InteractionSurface(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    phiPn_max: float
    """Force. The greatest design axial load: phi Pn,max (ACI 318 22.4.2), Pr,max (CSA A23.3 10.10.4), or Eurocode 2's NRd in uniform compression."""
    vertices: Vertices
    """The mesh's points, as parallel arrays: before phi, and for design."""
    triangles: list[list[int]]
    """Each is three indices into `vertices`, anticlockwise from outside, with Mx, My, P as x, y, z."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class JointAxis(Record):
    Aj: float | None
    """Area. The joint's effective area in shear. Null where the code has no rule for it."""
    gamma: float | None
    """The multiple of sqrt(f'c) in Vn, for psi or MPa as the edition has it. Null with no rule."""
    V_column: float | None
    """Force. The column's shear, which is taken off the bars' force to give Vu. Null with Vu."""
    Vu: float | None
    """Force. The shear at the joint's mid-height when the beams yield. Null with no beam steel, or no rule."""
    phiVn: float | None
    """Force. The joint's design strength in shear. Null where the code has no rule for it."""
    ratio: float | None
    """Vu over phiVn; above 1 fails. Null if either is."""
    sum_Mnb: float | None
    """Moment. The beams' nominal strengths, in the worse sense of sway. Null with no beam steel."""
    sum_Mprb: float | None
    """Moment. The beams' probable strengths, with 1.25 fy. Null with no beam steel."""
    strong_column: JointStrength | None
    """The columns against the beams (ACI 318 18.7.3.2). Only in a special frame, with beam steel."""
    max_beam_bar: float | None
    """Length. In a special frame, the diameter of the largest beam bar that it anchors."""

class JointCheck(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    ok: bool
    """No check of the joint fails."""
    checks: list[Check]
    """Each rule that was applied, with its clause, its figures and whether it is met."""
    x: JointAxis | None
    """For bending about x, from the beams on the y faces. Absent if there are none."""
    y: JointAxis | None
    """For bending about y, from the beams on the x faces. Absent if there are none."""
    ties: JointTies | None
    """The spacing that the ties need within the joint. Absent where it needs none."""
    beam_steel_limit: BeamSteelLimit | None
    """The most beam steel that the joint can take. Only where a beam gives none."""
    verdict: Literal["pass", "fail", "incomplete"]
    """`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`: nothing fails and nothing is open. Test this, not `ok`, to sign a column off."""
    open: list[OpenItem]
    """What must be settled before the verdict can be `pass`."""
    not_checked: list[Omission]
    """All that the verdict leaves out, open or not."""
    ratio: float | None
    """The greatest in joint shear or for the strong column; above 1 fails. Null with neither."""
    failed: list[str]
    """The names of the checks that fail, each once."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class JointResult(Record):
    ok: bool
    """No check of the joint fails."""
    checks: list[Check]
    """Each rule that was applied, with its clause, its figures and whether it is met."""
    x: JointAxis | None
    """For bending about x, from the beams on the y faces. Absent if there are none."""
    y: JointAxis | None
    """For bending about y, from the beams on the x faces. Absent if there are none."""
    ties: JointTies | None
    """The spacing that the ties need within the joint. Absent where it needs none."""
    beam_steel_limit: BeamSteelLimit | None
    """The most beam steel that the joint can take. Only where a beam gives none."""

class JointStrength(Record):
    sum_Mnc: float
    """Moment. This column's least nominal strength under the seismic loads, plus the next column's."""
    sum_Mnb: float
    """Moment. The sum of the beams' nominal strengths at the joint."""
    ratio: float | None
    """1.2 sum_Mnb over sum_Mnc; above 1 fails unless it is `waived`. Null if sum_Mnc is 0."""
    waived: bool
    """True for a lightly loaded column that stops here, which need not be the stronger."""

class JointTies(Record):
    max_spacing: float
    """Length. The widest spacing of the column's ties within the joint."""
    governs: str
    """The name of the limit that sets `max_spacing`."""
    clause: str
    """Where that limit stands in the code."""

class LapTies(Record):
    spacing: float
    """Length. The widest allowed, all along the lap."""
    clause: str
    """Where that limit stands in the code."""
    tie_beyond: float | None
    """Length. One more tie must stand outside each end of the lap, within this distance. Absent if none must."""

class LapWorking(Record):
    db: float
    """Length. The diameter of the bar that is lapped."""
    cb: float
    """Length. The lesser of the cover to the bar's centre and half the spacing at the lap."""
    Ktr: float
    """Length. ACI 318's index of the ties across the lap. Zero under the other codes."""
    ld: float
    """Length. The development length in tension (lb,rqd), before its floor and a bundle's increase."""
    compression_lap: float
    """Length. Its length before `reduction` is applied."""
    reduction: float
    """The factor on a compression lap for ties or a spiral; 1 with none."""
    fbd: float | None
    """Stress. Eurocode 2: the design bond strength."""
    alpha6: float | None
    """Eurocode 2: the factor for the share lapped."""

class Layout(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    levels: list[LayoutLevel]
    """The floors, from the top down."""
    grids: list[LayoutGrid]
    """The grid lines, which name the columns' places."""
    slabs: list[LayoutSlab]
    """Each floor slab, with its outline and its level."""
    walls: list[LayoutWall]
    """Each wall, along the middle of its foot."""
    beams: list[LayoutBeam]
    """Each beam, along the middle of its top face."""
    braces: list[LayoutLine]
    """The diagonals, each from end to end."""
    supports: list[LayoutSupport]
    """Where the building stands on the ground."""
    columns: list[LayoutColumn]
    """The members that give their `bottom` and `top`."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class LayoutBeam(Record):
    start: SpacePoint
    """One end, in the building's axes."""
    end: SpacePoint
    """The other end, in the building's axes."""
    b: float
    """Length. The width of its web."""
    h: float
    """Length. Its whole depth, with the slab."""
    pinned: list[str]
    """The ends that carry no moment: `start`, `end` or both."""

class LayoutColumn(Record):
    id: str | None
    """The member's name. Null for a column that is skipped."""
    bottom: SpacePoint
    """The lower end of its axis."""
    top: SpacePoint
    """The upper end of its axis."""
    plan_angle: float
    """Degrees from the building's x to the section's, anticlockwise."""
    rings: list[list[Point]]
    """Its outline and then its holes, from its centroid, in the building's axes. A circle is given as a polygon. Empty if the section is unknown."""
    pinned: list[Literal["bottom", "top"]]
    """The ends that carry no moment: `bottom`, `top` or both."""
    x: FoundLength | None
    """Its length for bending about x. Absent if none was found."""
    y: FoundLength | None
    """Its length for bending about y. Absent if none was found."""

class LayoutGrid(Record):
    name: str
    """As on the drawings, such as A or 3."""
    start: Point
    """One end of the grid line, in plan."""
    end: Point
    """The other end of the grid line, in plan."""

class LayoutLevel(Record):
    name: str
    """Of the storey under this floor. Empty if the model names none."""
    z: float
    """Length. The level of the top of the floor."""

class LayoutLine(Record):
    start: SpacePoint
    """One end, in the building's axes."""
    end: SpacePoint
    """The other end, in the building's axes."""

class LayoutSlab(Record):
    rings: list[list[Point]]
    """Its outline, and then its openings."""
    z: float
    """Length. The level of its top face."""
    thickness: float
    """Length. Its depth at the columns."""

class LayoutSupport(Record):
    at: SpacePoint
    """The point that is held, in the building's axes."""
    kind: Literal["fixed", "pinned"]
    """`fixed` takes moment, and `pinned` does not."""

class LayoutWall(Record):
    start: SpacePoint
    """One end, in the building's axes."""
    end: SpacePoint
    """The other end, in the building's axes."""
    height: float
    """Length. From its foot up to its top."""
    thickness: float
    """Length. Across the wall, from face to face."""

class ListedBar(Record):
    x: float
    """Length. The bar's centre, along the section's x axis."""
    y: float
    """Length. The bar's centre, along the section's y axis."""
    size: str
    """The bar's designation, as a request takes it."""

class LoadContour(Record):
    applicable: bool
    """Whether the method holds for this section and this load."""
    reason: str | None
    """Why the method does not apply. Null if it does."""
    ok: bool | None
    """Whether the load passes by this method alone. Null where it does not apply."""
    Pn: float | None
    """Force. The axial load at which the contour is taken: P / phi, with the exact answer's phi, or 1 where that is null."""
    Mnx0: float | None
    """Moment. The size of the moment strength about x alone at Pn, before phi. Null if there is none."""
    Mny0: float | None
    """Moment. The size of the moment strength about y alone at Pn, before phi. Null if there is none."""
    alpha: float | None
    """The exponent, as given or computed. Null if none fits."""
    sum: float | None
    """(Mnx / Mnx0)^alpha + (Mny / Mny0)^alpha; above 1 fails. Null with no moment strength."""

class LoadResult(Record):
    name: str | None
    """The load's label or combination. Null if it was given none."""
    P: float
    """Force. The factored axial load (Pu, Pf or NEd). Compression is positive."""
    Mx: float
    """Moment. The moment checked about x, with any magnification. Positive compresses the +y face."""
    My: float
    """Moment. The moment checked about y, with any magnification. Positive compresses the +x face."""
    ratio: float
    """Demand over capacity, with P and both moments scaled together; above 1 fails. For a load that buckles a member, it is the load over what buckles it."""
    ok: bool
    """Whether `ratio` is at most 1. In a member, it also covers stability and shear."""
    governs: Literal["axial_cap", "compression_controlled", "transition", "tension_controlled", "instability"] | None
    """What limits the load: the `axial_cap` on phiPn; a `compression_controlled`, `transition` or `tension_controlled` strain state; or `instability`, if it buckles. Null for a zero load."""
    capacity: Capacity
    """The design strength at the load's own eccentricities."""
    phi: float | None
    """The strength reduction factor at `capacity` (ACI 318 21.2.2); usually 1 under the other codes. Null for a zero or a buckling load."""
    c: float | None
    """Length. The depth of the neutral axis at `capacity`, below the most compressed fibre. Null where there is no such state, as on the axial cap."""
    eps_t: float | None
    """The strain of the deepest bar at `capacity`. Tension is positive. Null in pure tension, and where there is no such state, as on the axial cap."""
    neutral_axis_angle: float | None
    """The direction of the most compressed side at `capacity`, in degrees from +y toward +x. Null where there is no such state, as on the axial cap."""
    phiMn_at_P: float | None
    """Moment. The design moment strength in the load's direction, with P held. Null with no moment, or if P alone is unsafe."""
    moment_ratio: float | None
    """The resultant moment over `phiMn_at_P`, and null with it. It does not decide `ok`."""
    approximations: Approximations | None
    """The hand methods that a section check's `methods` ask for. They never decide `ok`."""

class LoadShear(Record):
    x: ShearWorking | None
    """For Vx. Absent in a round section, or if no load gives it."""
    y: ShearWorking | None
    """For Vy. Absent in a round section, or if no load gives it."""
    resultant: ShearWorking | None
    """For Vx and Vy together, in a round section only."""

class LoadSlenderness(Record):
    x: AxisSlenderness | None
    """For bending about x. Absent if that axis has no length."""
    y: AxisSlenderness | None
    """For bending about y. Absent if that axis has no length."""

class LoadTable(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    columns: list[str]
    """The fields of a load that the table gives, in its order."""
    loads: list[dict[str, Any]]
    """One for each row, as /column-check takes them. An empty cell's field is left out."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class LoadsOfMember(Record):
    length: float | None
    """Length. From its first station to its last. Null with no stations."""
    loads: list[FirstOrderLoad]
    """Its factored first-order loads. /column-check takes them once the nulls are dropped."""
    capacity_design: BeamsOfMember | None
    """What the structure's joints give it, for /column-check. Absent if they have no part."""
    clear_height: float | None
    """Length. The length that Ve acts over, for /column-check. Absent where it is lu."""
    slenderness: UsedSlenderness | None
    """Its lengths and sway as they were used, for /column-check. Absent with no length."""

class LocalAxes(Record):
    x: str
    """The local axis that lies along b, as in +3."""
    y: str
    """The local axis that lies along h, as in +2."""

class MemberGeometry(Record):
    x: AxisGeometry
    """For bending about x, which beams on the y faces restrain."""
    y: AxisGeometry
    """For bending about y, which beams on the x faces restrain."""

class MemberLoadResult(Record):
    name: str | None
    """The load's label or combination. Null if it was given none."""
    P: float
    """Force. The factored axial load (Pu, Pf or NEd). Compression is positive."""
    Mx: float
    """Moment. The moment checked about x, with any magnification. Positive compresses the +y face."""
    My: float
    """Moment. The moment checked about y, with any magnification. Positive compresses the +x face."""
    ratio: float
    """Demand over capacity, with P and both moments scaled together; above 1 fails. For a load that buckles a member, it is the load over what buckles it."""
    ok: bool
    """Whether `ratio` is at most 1. In a member, it also covers stability and shear."""
    governs: Literal["axial_cap", "compression_controlled", "transition", "tension_controlled", "instability"] | None
    """What limits the load: the `axial_cap` on phiPn; a `compression_controlled`, `transition` or `tension_controlled` strain state; or `instability`, if it buckles. Null for a zero load."""
    capacity: Capacity
    """The design strength at the load's own eccentricities."""
    phi: float | None
    """The strength reduction factor at `capacity` (ACI 318 21.2.2); usually 1 under the other codes. Null for a zero or a buckling load."""
    c: float | None
    """Length. The depth of the neutral axis at `capacity`, below the most compressed fibre. Null where there is no such state, as on the axial cap."""
    eps_t: float | None
    """The strain of the deepest bar at `capacity`. Tension is positive. Null in pure tension, and where there is no such state, as on the axial cap."""
    neutral_axis_angle: float | None
    """The direction of the most compressed side at `capacity`, in degrees from +y toward +x. Null where there is no such state, as on the axial cap."""
    phiMn_at_P: float | None
    """Moment. The design moment strength in the load's direction, with P held. Null with no moment, or if P alone is unsafe."""
    moment_ratio: float | None
    """The resultant moment over `phiMn_at_P`, and null with it. It does not decide `ok`."""
    approximations: Approximations | None
    """The hand methods that a section check's `methods` ask for. They never decide `ok`."""
    location: Literal["top", "bottom", "along_length", "minimum_moment_x", "minimum_moment_y"]
    """The worst section: at the `top` or the `bottom`; `along_length`, under the peak moments between them; or `minimum_moment_x` or `minimum_moment_y`, under the code's least moment."""
    sustained: float
    """The share of P that is taken as sustained, from 0 to 1."""
    slenderness: LoadSlenderness | None
    """The working from first-order to design moments. Absent if no length is given."""
    shear: LoadShear | None
    """The working of one-way shear under this load. Absent where no shear is checked."""

class MemberResult(Record):
    id: str | None
    """The member's name, as it was given. Null if it could not be read."""
    guid: str | None
    """Your own id for the member, untouched. Absent if it gave none."""
    type: str | None
    """Its key in the request's `column_types`. Null if it has none."""
    ok: bool
    """It was checked, and nothing fails in it or in its joints."""
    verdict: Literal["pass", "fail", "incomplete"]
    """`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`: nothing fails and nothing is open. Test this, not `ok`, to sign a column off."""
    open: list[OpenItem]
    """What must be settled before the verdict can be `pass`."""
    ratio: float | None
    """Demand over capacity in axial load and bending; above 1 fails. Null if it was not checked."""
    shear_ratio: float | None
    """At scope `member`: its greatest shear over strength in one direction. Null if no shear is checked, or none can be carried."""
    failed: list[str] | None
    """At scope `member`: the names of the checks that fail."""
    failures: list[Check] | None
    """Those checks, with their figures. Absent if none fails."""
    not_checked: list[str] | None
    """The names of its frame's rules that lack their input. Absent if there are none."""
    governing: GoverningLoad | None
    """The load that gives `ratio`. Null if the member was not checked."""
    slenderness_considered: bool
    """Whether it has a length about at least one axis."""
    geometry: MemberGeometry | None
    """The lengths and restraint that the `structure` gives it. Absent where it gives none."""
    reason: str | None
    """At scope `strength`: why it fails, where its `ratio` is under 1."""
    errors: list[Fault] | None
    """The faults that kept it from being checked. Absent if it was."""
    etabs: EtabsSteel | None
    """ETABS's required steel, with our ratio. Absent unless its design table has the member."""
    results: list[BatchLoadResult] | None
    """With `\"detail\": \"all\"`: each of its loads, at its worst section."""
    joint: JointResult | None
    """The joint at its top: at scope `member`, where the `structure` makes one."""

class MidZone(Record):
    max_spacing: float
    """Length. The widest allowed between the end zones."""
    governs: str
    """The name of the least of `limits`."""
    recommended_spacing: float | None
    """Length. A round spacing within that. Null if no spacing of this size will do."""
    limits: list[SpacingLimit]
    """Each rule that bounds the spacing there."""

class Notice(Record):
    code: str
    """A stable key for programs to test, such as `light_steel`."""
    message: str
    """What was noticed, in words for the engineer."""

class OffsetRestraint(Record):
    slope: float
    """The bar's offset over the height that it takes."""
    tie_force: float
    """Force. The thrust from one bar that the ties must carry, with the code's factor."""
    tie_area: float
    """Area. Of the tie legs that each bar needs at the bend."""

class Omission(Record):
    name: str
    """A stable key for programs to test, such as `slenderness`."""
    reason: str
    """What was left out or is in doubt, in words for the engineer."""

class OpenItem(Record):
    name: str
    """A stable key for programs to test, such as `slenderness`."""
    reason: str
    """What was left out or is in doubt, in words for the engineer."""
    remedy: str
    """What to give, or do, to settle it."""
    members: list[str] | None
    """The ids of the members that it bears on. Absent if it bears on all."""

class Parabola(Record):
    peak_stress: float
    """Stress. The design strength of the concrete, fcd."""
    exponent: float
    """The parabola's n, from Table 3.1 of Eurocode 2."""

class Pivot(Record):
    top_strain: float
    """At the most compressed fibre. Compression is positive."""
    strain: float
    """The limit in uniform compression: eps_c2, or eps_c3."""
    depth: float
    """Length. Of the fibre that has that strain, below the most compressed one."""

class Point(Record):
    x: float
    """Length. Its coordinate along the x axis."""
    y: float
    """Length. Its coordinate along the y axis."""

class Quantities(Record):
    steel: float
    """The mass of the listed bars, without couplers or waste."""
    concrete: float
    """The gross volume from floor to floor, so with the joints."""
    formwork: float
    """The area of the faces over the clear height."""
    units: QuantityUnits
    """What the steel, the concrete and the formwork are measured in."""
    by_storey: list[StoreyQuantities]
    """The same amounts for each storey, from the top down."""

class QuantityUnits(Record):
    steel: Literal["kg", "lb"]
    """Of mass: `kg` if lengths are metric, else `lb`."""
    concrete: Literal["m3", "yd3"]
    """Of volume: `m3` if lengths are metric, else `yd3`."""
    formwork: Literal["m2", "ft2"]
    """Of area: `m2` if lengths are metric, else `ft2`."""

class ReciprocalLoad(Record):
    applicable: bool
    """Whether the method holds for this section and this load."""
    reason: str | None
    """Why the method does not apply. Null if it does."""
    ok: bool | None
    """Whether the load passes by this method alone. Null where it does not apply."""
    Pnx0: float | None
    """Force. The axial strength before phi with ey alone, bending about x. Null unless P is compression."""
    Pny0: float | None
    """Force. The axial strength before phi with ex alone, bending about y. Null unless P is compression."""
    Po: float
    """Force. The concentric strength, before phi and the cap."""
    Pn: float | None
    """Force. The estimate, from 1 / Pn = 1 / Pnx0 + 1 / Pny0 - 1 / Po. Null unless P is compression."""
    phi: float | None
    """The lesser strength reduction of the two one-axis states. Null unless P is compression."""
    phiPn: float | None
    """Force. The estimated design strength, within the cap. Null unless P is compression."""

class Reconciled(Record):
    members: int
    """How many could be held against the model."""
    agree: int
    """How many of those have the weight and the stations that the model gives them."""

class RetiredNames(Record):
    marks: list[str]
    """The cages' names that have dropped out."""
    labels: list[str]
    """The short names for drawings that have dropped out."""
    elevations: list[str]
    """The names of lines built alike that have dropped out."""
    bars: list[str]
    """The bar list's marks that have dropped out."""

class Schedule(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    verdict: Literal["pass", "fail", "incomplete"]
    """`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`: nothing fails and nothing is open. Test this, not `ok`, to sign a column off."""
    open: list[OpenItem]
    """What must be settled before the verdict can be `pass`."""
    not_checked: list[Omission]
    """All that the verdict leaves out, open or not."""
    ok: bool
    """There are members, and every one has a mark."""
    by: Literal["line", "type"]
    """How the cages were chosen: each `line` of columns with its splices, or a few for each `type`."""
    ratio: float | None
    """The greatest in axial load and bending among the members that have a mark. Null if none has."""
    max_ratio: float
    """The limit that every marked member's `ratio` had to stay within."""
    summary: ScheduleSummary
    """How many members have a mark, have none, and were not tried."""
    excess: float
    """The most, as a share, by which a type's or a line's steel may exceed the least. It is 0 if the search proved its choice the lightest."""
    marks: list[ScheduledMark]
    """Each cage of bars and ties that some member has."""
    members: list[ScheduledMember]
    """Each member that is not skipped, with its mark or why it has none."""
    steel: SteelMasses
    """The masses in the marked members, without laps or hooks. `quantities` has those too."""
    storeys: list[str]
    """The storeys' names, from the top down."""
    lines: list[str]
    """The names of the stacks of columns."""
    splices: list[ScheduledSplice] | None
    """By line: one at each member's foot."""
    bars: list[ScheduledBar] | None
    """By line: the bar list, with a row for the equal bars of each member."""
    quantities: Quantities | None
    """By line: the steel, concrete and formwork of the members that have a mark."""
    changes: list[Change] | None
    """With `previous`: each member whose mark differs."""
    retired: RetiredNames | None
    """With `previous`: the names that have dropped out, which the next revision reads."""
    skipped: list[Skipped] | None
    """The members that `skip` leaves out, with the reasons. Absent if there are none."""
    beam_steel: BeamSteelRatios | None
    """The request's `structure.beam_steel`, if the joints rest on it: the most that the beams which give no bars may have at a column."""
    table: TableRead | None
    """How the force table was read, and what was left out of it. Absent with typed loads."""
    model: dict[str, Any]
    """A request for /batch, to check the schedule again: the marks as types, and no loads."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class ScheduleSummary(Record):
    marked: int
    """How many members have a cage."""
    unmarked: int
    """How many members were tried, and have no cage."""
    not_checked: int
    """How many members a fault kept from being tried."""

class ScheduledBar(Record):
    mark: str
    """Its name on the drawings, such as V1. Equal bars share one, in every member."""
    member: str
    """The id of the member in which it starts; for a dowel, the one above."""
    role: Literal["main", "dowel", "tie", "crosstie", "spiral"]
    """A `main` bar, a `dowel` that starts one, a closed `tie`, a `crosstie` or a `spiral`."""
    size: str
    """The bar's designation, such as #9 or 20 mm."""
    fy: float
    """Stress. The yield strength of its steel."""
    shape: str
    """Its BS 8666 shape under Eurocode 2, and else its ACI bend type."""
    dimensions: dict[str, float]
    """Length. Out to out, by the shape's letters."""
    length: float
    """Length. Of one bar as it is cut, along its centre line."""
    count: int
    """How many such bars the member has."""
    mass: float
    """Of all `count`, in the steel's unit of `quantities`."""
    bend_radius: float
    """Length. Measured to the inside of each of its bends."""
    corners: list[BarCorners] | None
    """Of its centre line, as if bent sharp. A circle or a spiral has none."""
    places: list[BarPlaces]
    """Where its origin stands, at each of `levels`."""
    levels: list[BarLevels]
    """The heights at which it stands, as runs that are evenly spaced."""

class ScheduledMark(Record):
    mark: str
    """The cage's name, after its type's, such as `C450-1`."""
    label: str
    """A short name for drawings. Equal cages of equal sections share one."""
    type: str
    """The key of `column_types` that it was chosen for."""
    kept: bool
    """Its bars were given, and were only checked."""
    column: DesignedColumn
    """Its section, materials, bars and ties, as /column-check takes them."""
    Ast: float
    """Area. The area of all the longitudinal bars (As in Eurocode 2)."""
    rho: float
    """The steel ratio Ast / Ag, as a fraction."""
    ratio: float
    """The greatest demand over capacity among its members, in axial load and bending."""
    count: int
    """How many members have this mark."""
    end_zone: float | None
    """Length. The longest length over which `spacing` holds, at each end. Null with no end zones."""
    steel: SteelMasses
    """The masses in its members, without laps or hooks."""
    same_as: str | None
    """An earlier mark, of another type, that is built alike, if there is one."""
    joint_spacing: float | None
    """Length. Of its ties through the joints on its members. Absent where no joint limits it."""
    lap_failures: list[Check] | None
    """By type: why its bars cannot all be lapped at one level. Absent if they can."""

class ScheduledMember(Record):
    id: str | None
    """The member's name, as it was given. Null if it could not be read."""
    guid: str | None
    """Your own id for the member, untouched. Absent if it gave none."""
    type: str | None
    """Its key in the request's `column_types`. Null if it has none."""
    mark: str | None
    """Its cage, as named in `marks`. Null if it has none: see `reason`."""
    verdict: Literal["pass", "fail", "incomplete"]
    """`pass`: it has a mark, and nothing is open. `fail`: it was tried, and has no mark. `incomplete`: something is open, or it could not be tried."""
    open: list[OpenItem]
    """What must be settled before the verdict can be `pass`."""
    ratio: float | None
    """Demand over capacity in axial load and bending. Null if no cage was checked in it."""
    shear_ratio: float | None
    """Its greatest shear over strength in one direction. Null if none was checked."""
    lu: float | None
    """Length. The greater of its two unsupported lengths. Null if it has none."""
    geometry: MemberGeometry | None
    """The lengths and restraint that the `structure` gives it. Absent where it gives none."""
    storey: str | None
    """From an id such as `Story2/C1`, or from the levels. Null if neither tells."""
    line: str | None
    """The stack of columns that it is in, such as C1. Null if that is unknown."""
    grid: str | None
    """The grid lines that cross at its foot, as in B-3, if any do."""
    bottom: list[float] | None
    """Length. Its foot's x, y and z in the building, if it gives its ends."""
    top: list[float] | None
    """Length. Its head's x, y and z in the building, if it gives its ends."""
    plan_angle: float | None
    """Degrees from the building's x to the section's, anticlockwise, if it gives its ends."""
    elevation: str | None
    """By line: the name that equal lines share."""
    governing: str | None
    """The name of the load that gives `ratio`, if it has one."""
    checked: bool
    """False if a fault kept it from being designed or checked."""
    local_axes: LocalAxes | None
    """Which way its section faces, where ETABS or SAP2000 gave its forces."""
    reason: str | None
    """Only without a mark: why it has none, and what to do."""
    failed: list[str] | None
    """Only without a mark: the names of the rules in its way."""
    failures: list[Check] | None
    """Only without a mark: those checks, on the cage that came nearest."""
    remedy: str | None
    """Only without a mark: the last part of `reason`, which says what to do."""
    larger_section: DesignedSection | None
    """Only without a mark: the least section in which a cage serves it, if one was found."""
    joint: JointResult | None
    """The joint at its top, with the chosen cages, where the `structure` makes one."""
    etabs: EtabsSteel | None
    """ETABS's required steel, with our ratio. Absent unless its design table has the member."""

class ScheduledSplice(Record):
    above: str
    """The id of the member at whose foot it is."""
    below: str | None
    """The id of the member under that. Null at a footing."""
    kind: Literal["compression_lap", "tension_lap", "coupler", "continuous"]
    """A `compression_lap`, where no load stretches a bar; a `tension_lap`; a `coupler`; or `continuous`, where the bars below run on unbroken."""
    length: float
    """Length. Of the lap, as it is detailed; zero if there is none."""
    z: float
    """Length. The level at which the lap starts, or the couplers stand."""
    offset_bars: int
    """How many bars from below reach it through an offset bend."""
    dowels: int
    """How many of the member's bars have a dowel, and no bar from below."""

class SectionCheck(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    ok: bool
    """Whether the section carries every load. It speaks of strength alone."""
    ratio: float
    """The worst load's demand over capacity. Above 1 fails."""
    governing: int
    """The index in `results`, from 0, of the load that gives `ratio`."""
    results: list[LoadResult]
    """Each load in the order that it was sent, with its strength."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class SectionState(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    Pn: float
    """Force. The axial strength before phi and the cap (Pr, NRd). Compression is positive."""
    Mn: float
    """Moment. The size of the resultant moment strength, before phi (Mr, MRd)."""
    Mnx: float
    """Moment. The moment strength about x, before phi. Positive compresses the +y face."""
    Mny: float
    """Moment. The moment strength about y, before phi. Positive compresses the +x face."""
    phi: float
    """The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under CSA A23.3 with 1 % of steel or more, since those factor the materials."""
    phiPn: float
    """Force. phi Pn, without the axial cap. Compression is positive."""
    phiMn: float
    """Moment. The size of the resultant design moment strength, phi Mn."""
    c: float
    """Length. The depth of the neutral axis below the most compressed fibre."""
    eps_t: float | None
    """The strain of the deepest bar. Tension is positive. Null in pure tension."""
    neutral_axis_angle: float
    """The direction of the most compressed side, in degrees from +y toward +x."""
    a: float
    """Length. The depth of the stress block: beta1 c, or c under a parabola, but no deeper than the section."""
    beta1: float | None
    """The block's depth over c (lambda in Eurocode 2). Absent under a parabola."""
    pivot: Pivot | None
    """Eurocode 2 only: the fibre that the strain turns about (6.1(5), (6))."""
    parabola: Parabola | None
    """Eurocode 2 only: the shape of the stress. Absent with a rectangular block."""
    moment_origin: Point
    """The point that moments are taken about."""
    concrete: ConcreteBlock
    """The compressed concrete's part of the strength."""
    steel: SteelTotal
    """All the bars' part of the strength."""
    bars: list[BarState]
    """Each bar in the order of its index, with its strain and force."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class ServiceStresses(Record):
    n: float
    """The modular ratio, Es / Ec."""
    concrete_stress: float
    """Stress. Compression is positive. It is 0 under tension."""
    steel_stress: float
    """Stress. In the bars. Compression is positive."""

class ShearWorking(Record):
    Vu: float
    """Force. The size of the factored shear (Vf, VEd)."""
    bw: float
    """Length. The width of the web that carries it."""
    effective_depth: float
    """Length. The d to the tension bars, along the shear."""
    Av: float
    """Area. Of the tie legs along the shear, in one set (Asw)."""
    Vc: float
    """Force. The concrete's share, before ACI 318's phi (VRd,c in Eurocode 2)."""
    Vs: float
    """Force. The ties' share, before ACI 318's phi (VRd,s in Eurocode 2). Zero unless they are given, and close enough to count."""
    phiVn: float
    """Force. The design shear strength: phi (Vc + Vs) within its cap, CSA A23.3's Vr, or Eurocode 2's VRd, which does not add the two shares."""
    ratio: float | None
    """Vu over phiVn; above 1 fails. Null if nothing can be carried."""
    dv: float | None
    """Length. CSA A23.3: the effective shear depth."""
    Mf: float | None
    """Moment. CSA A23.3: the size of the moment in eps_x, as a rule at least Vf lu / 2."""
    eps_x: float | None
    """CSA A23.3: the strain at mid-depth (11.3.6.4). Tension is positive."""
    beta: float | None
    """CSA A23.3: the factor on the concrete's share, Vc."""
    theta: float | None
    """CSA A23.3: the struts' angle to the axis, in degrees."""
    bar_tension: float | None
    """Force. CSA A23.3: the pull on one side's bars, from P, M and V together (11.3.9)."""
    bar_resistance: float | None
    """Force. CSA A23.3: the factored resistance of those bars."""
    z: float | None
    """Length. Eurocode 2: the lever arm of the truss (6.2.3)."""
    cot_theta: float | None
    """Eurocode 2: the cotangent of the struts' angle, from 1 to 2.5."""
    VRd_max: float | None
    """Force. Eurocode 2: the struts' resistance at that angle."""
    rho_l: float | None
    """Eurocode 2: the ratio of tension steel in VRd,c (6.2.2)."""
    size_factor: float | None
    """Eurocode 2: the k for depth in VRd,c."""
    sigma_cp: float | None
    """Stress. Eurocode 2: the axial stress in VRd,c. Compression is positive."""

class SizeMass(Record):
    size: str
    """The bar's designation, such as #9 or 20 mm."""
    longitudinal: float | None
    """The mass of main bars of this size. Null if it is unknown."""
    transverse: float | None
    """The mass of ties of this size. Null if it is unknown."""
    total: float | None
    """The two masses together. Null if either is."""

class Skipped(Record):
    id: str
    """The member's name, as `skip` gives it."""
    reason: str
    """Why it is no concrete column, as `skip` gives it."""

class SpacePoint(Record):
    x: float
    """Length. In plan, along the building's x axis."""
    y: float
    """Length. In plan, along the building's y axis."""
    z: float
    """Length. The level, measured upward."""

class SpacingLimit(Record):
    name: str
    """The rule's stable key, which `governs` refers to."""
    clause: str
    """Where the rule stands in the code."""
    value: float
    """Length. The widest spacing that this rule allows."""

class Splice(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    ok: bool
    """Whether every one of `checks` is met."""
    kind: Literal["compression", "class_a", "class_b", "tension"]
    """The lap that the bars' stress calls for: `compression`; in tension, `class_a` or the longer `class_b`; or Eurocode 2's `tension`."""
    length: float | None
    """Length. The lap that is needed, unrounded. Null for end bearing, and for bars that may not be lapped."""
    tension_stress: float
    """Stress. The greatest in any bar, where a load, scaled up, meets the failure surface. Tension is positive, and it is 0 with none."""
    governing: int
    """The index, from 0, of the load that stretches a bar the most."""
    end_bearing_allowed: bool
    """Whether the code offers end bearing, and every bar stays compressed."""
    lap: LapWorking | None
    """The figures behind `length`. Absent where there is no lap."""
    lap_ties: LapTies | None
    """The closer ties that the lap needs. Absent if the code asks for none."""
    development: Development
    """The lengths that anchor the largest bar, uncoated, in the column's concrete."""
    offset_bend: OffsetRestraint | None
    """The thrust of a cranked bar on its ties. Only if the request gives a bend."""
    checks: list[Check]
    """Each rule that was applied, with its clause, its figures and whether it is met."""
    not_checked: list[Omission]
    """What this answer does not cover, with the reason for each."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class SteelMasses(Record):
    unit: Literal["kg", "lb"]
    """What these masses are in: `kg` or `lb`."""
    longitudinal: float | None
    """The mass of the main bars over lu. Null where a member has no lu."""
    transverse: float | None
    """The mass of the ties over lu. Null where lu or a spacing is unknown."""
    total: float | None
    """The two masses together. Null if either is."""
    by_size: list[SizeMass]
    """The same masses for each bar size."""
    note: str
    """What the masses leave out, in words to print beside them."""

class SteelTotal(Record):
    force: float
    """Force. The sum over all the bars. Compression is positive."""
    Mx: float
    """Moment. The bars' part of Mnx. Positive compresses the +y face."""
    My: float
    """Moment. The bars' part of Mny. Positive compresses the +x face."""

class StoreyQuantities(Record):
    steel: float
    """The mass of the listed bars, without couplers or waste."""
    concrete: float
    """The gross volume from floor to floor, so with the joints."""
    formwork: float
    """The area of the faces over the clear height."""
    storey: str | None
    """The storey's name. Null for the members that have none."""

class StrongColumn(Record):
    top: JointStrength | None
    """At the member's top. Absent if that joint has no Mnb."""
    bottom: JointStrength | None
    """At the member's foot. Absent if that joint has no Mnb."""

class Summary(Record):
    passed: int
    """How many members are `ok`, with those that are incomplete."""
    failed: int
    """How many members were checked and are not `ok`."""
    not_checked: int
    """How many members a fault, or a lack of bars, kept from being checked."""
    loads: int
    """How many loads the members have in all, without those of faulty members."""

class TableRead(Record):
    layout: str
    """Whose columns it has: `etabs`, `sap2000`, ETABS's `piers`, or `plain`."""
    format: str
    """The kind of file that it was found to be, such as `xlsx`."""
    title: str | None
    """The heading above the table. Absent if it has none."""
    sheet: str | None
    """The worksheet that was read. Absent for a text file."""
    encoding: str | None
    """The character set of a text file. Absent for a workbook."""
    decimal_mark: str
    """What its numbers were read with: `point` or `comma`."""
    mapping: dict[str, str]
    """The table's column behind each force, with a minus where its sign was reversed. A member's own `rotation` overrules it."""
    units: dict[str, str]
    """What the table's figures were read in, by column. The answer's own may differ."""
    rows_used: int
    """How many rows gave forces to the members."""
    rows_skipped: int
    """How many rows were left out, for all the reasons in `skipped`."""
    skipped: dict[str, int]
    """How many rows were left out, by reason."""
    cases: list[str]
    """The cases or combinations whose rows were used."""
    skipped_cases: list[str]
    """The cases that the table holds and that were not used."""
    members_lacking_cases: list[str]
    """The ids of the members that lack a case which others have."""
    unread_columns: list[str]
    """The headings of the table that were not used."""
    unread_tables: list[str]
    """The file's other force tables, which were not read."""
    reconciled: Reconciled | None
    """How the forces fit the model's weights and heights. Absent if that was not tested."""

class TieSpacing(Result):
    warnings: list[Notice]
    """What the engineer should read. A warning never changes `ok` or a verdict."""
    code: str
    """The design code and the edition that were applied."""
    type: Literal["tied", "spiral"]
    """`tied` for ties, hoops or links, or a continuous `spiral`."""
    size: str
    """The tie bar that the limits are for: as given, or else the smallest."""
    min_size: str
    """The smallest tie bar that the code allows here."""
    max_spacing: float
    """Length. The widest allowed, centre to centre; at the ends, if there is a `confined_length`."""
    governs: str
    """The name of the least of `limits`."""
    recommended_spacing: float | None
    """Length. A round spacing within that. Null if no spacing of this size will do."""
    limits: list[SpacingLimit]
    """Each rule that bounds the spacing."""
    crossties: list[int] | None
    """The bars, by index from 0, that need a crosstie or an inner hoop. Absent for a spiral that needs none."""
    rho_s_min: float | None
    """The least volume of a spiral, or of round seismic hoops, over the core's. Else absent."""
    confined_length: float | None
    """Length. How far the closer ties run from each end (lo). Absent with no end zones."""
    mid_zone: MidZone | None
    """The limits between the end zones. Absent with no end zones."""
    verdict: Literal["pass", "fail", "incomplete"]
    """`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`: nothing fails and nothing is open. Test this, not `ok`, to sign a column off."""
    open: list[OpenItem]
    """What must be settled before the verdict can be `pass`."""
    not_checked: list[Omission]
    """All that the verdict leaves out, open or not."""
    ok: bool
    """Whether every one of `checks` is met. See `verdict` for the rest."""
    checks: list[Check]
    """Each rule that was applied, with its clause, its figures and whether it is met."""
    units: Units
    """What the answer's numbers are in, by dimension. A request takes it as it is."""
    title: str | None
    """The request's own heading. Absent if it gave none."""
    version: str
    """The release of colcheck that answered."""

class Ties(Record):
    type: Literal["tied", "spiral"]
    """`tied` for ties, hoops or links, or a continuous `spiral`."""
    size: str
    """The tie bar that the limits are for: as given, or else the smallest."""
    min_size: str
    """The smallest tie bar that the code allows here."""
    max_spacing: float
    """Length. The widest allowed, centre to centre; at the ends, if there is a `confined_length`."""
    governs: str
    """The name of the least of `limits`."""
    recommended_spacing: float | None
    """Length. A round spacing within that. Null if no spacing of this size will do."""
    limits: list[SpacingLimit]
    """Each rule that bounds the spacing."""
    crossties: list[int] | None
    """The bars, by index from 0, that need a crosstie or an inner hoop. Absent for a spiral that needs none."""
    rho_s_min: float | None
    """The least volume of a spiral, or of round seismic hoops, over the core's. Else absent."""
    confined_length: float | None
    """Length. How far the closer ties run from each end (lo). Absent with no end zones."""
    mid_zone: MidZone | None
    """The limits between the end zones. Absent with no end zones."""

class Units(Record):
    length: str | None
    """For dimensions, spacings and levels, such as in or mm."""
    area: str | None
    """For sections and bars, such as in2 or mm2."""
    stress: str | None
    """For strengths and moduli, such as ksi or MPa."""
    force: str | None
    """For axial loads and shears, such as kip or kN."""
    moment: str | None
    """For bending moments, such as kip-ft or kN-m."""
    inertia: str | None
    """For second moments of area, such as in4 or mm4."""
    warping: str | None
    """For the warping constant Cw, such as in6 or mm6."""
    stiffness: str | None
    """For the flexural rigidity EI, such as kip-in2 or kN-m2."""
    density: str | None
    """For unit weights, such as pcf or kg/m3."""

class UsedSlenderness(Record):
    x: UsedSpan | None
    """For bending about x. Absent if that axis has no length."""
    y: UsedSpan | None
    """For bending about y. Absent if that axis has no length."""
    stiffness: str | None
    """The formula for EI, as a request names it. Absent if it is the default."""
    radius: str | None
    """How the radius of gyration is found. Absent if it is the default."""
    minimum_moment_Cm: str | None
    """The Cm that goes with the least moment. Absent if it is the default."""
    creep: float | None
    """Eurocode 2's effective creep ratio, phi_ef. Absent unless it was given."""

class UsedSpan(Record):
    lu: float
    """Length. The unsupported length about this axis."""
    clear_height: float | None
    """Length. The length that Ve acts over. Absent unless it is this axis's own."""
    k: float | None
    """The effective length factor. Absent where it is 1 by default, or comes from psi."""
    psi_top: float | None
    """Column over beam stiffness at the top, if it was used. A pin is 1e9."""
    psi_bottom: float | None
    """Column over beam stiffness at the foot, if it was used. A pin is 1e9."""
    sway: bool | None
    """Whether the storey sways. Absent where nothing says so outright."""
    Q: float | None
    """The storey's stability index, where its sway rests on that."""
    sum_Pu: float | None
    """Force. The storey's factored load, where its sway rests on the sums."""
    sum_Pc: float | None
    """Force. The storey's buckling load, where its sway rests on the sums."""
    k_nonsway: float | None
    """The k between the ends of a sway column, if it has one of its own."""
    transverse_load: bool | None
    """True where Cm is taken as 1, and otherwise absent."""
    cantilever: bool | None
    """True where its top is free, and otherwise absent."""

class Vertices(Record):
    Pn: list[float]
    """Force. The axial strength before phi and the cap (Pr, NRd). Compression is positive."""
    Mnx: list[float]
    """Moment. The moment strength about x, before phi. Positive compresses the +y face."""
    Mny: list[float]
    """Moment. The moment strength about y, before phi. Positive compresses the +x face."""
    phi: list[float]
    """The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under CSA A23.3 with 1 % of steel or more, since those factor the materials."""
    phiPn: list[float]
    """Force. The design axial strength, phi Pn, within the cap. Compression is positive."""
    phiMnx: list[float]
    """Moment. The design moment strength about x. Positive compresses the +y face."""
    phiMny: list[float]
    """Moment. The design moment strength about y. Positive compresses the +x face."""

class Whitney(Record):
    applicable: bool
    """Whether the method holds for this section and this load."""
    reason: str | None
    """Why the method does not apply. Null if it does."""
    ok: bool | None
    """Whether the load passes by this method alone. Null where it does not apply."""
    formula: Literal["tension", "compression", "straight_line"] | None
    """Which gave Pn: for failure in `tension` or in `compression`, or the `straight_line` from Po to the balanced point. Null if none applies."""
    e: float | None
    """Length. The size of the load's eccentricity from the plastic centroid. Null unless P is compression."""
    eb: float | None
    """Length. The balanced eccentricity, past which tension governs. Null if no formula applies."""
    Pn: float | None
    """Force. The formula's nominal strength at e. Null if none applies."""
    phiPn: float | None
    """Force. Pn with the exact answer's phi, within the cap. Null with Pn."""
    exact_Pn: float | None
    """Force. The nominal strength at e by strain compatibility. Null unless P is compression."""
    error: float | None
    """Pn over exact_Pn, less 1. Positive is unsafe. Null with Pn."""
    straight_line_Pn: float | None
    """Force. On the line from Po to the balanced point. Null unless compression governs."""
    straight_line_error: float | None
    """`straight_line_Pn` over `exact_Pn`, less 1, and null with it. Positive is unsafe."""
