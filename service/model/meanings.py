"""Descriptions of the fields that many result records share, for the reference."""

VERDICT = (
    "`fail`: a check fails. `incomplete`: nothing fails, but `open` is not empty. `pass`: nothing "
    "fails and nothing is open. Test this, not `ok`, to sign a column off."
)
OPEN = "What must be settled before the verdict can be `pass`."
NOT_CHECKED = "What this answer does not cover, with the reason for each."
CHECKS = "Each rule that was applied, with its clause, its figures and whether it is met."
FAILED = "The names of the checks that fail, each once."
GOVERNING = "The index in `results`, from 0, of the load that gives `ratio`."
CAPACITY_DESIGN = (
    "The shear that hinges induce, and the strong column. Absent unless it is checked."
)

LOAD_NAME = "The load's label or combination. Null if it was given none."
P = "The factored axial load (Pu, Pf or NEd). Compression is positive."
MX = "The moment checked about x, with any magnification. Positive compresses the +y face."
MY = "The moment checked about y, with any magnification. Positive compresses the +x face."
SUSTAINED = "The share of P that is taken as sustained, from 0 to 1."
STATION = "The load's place along the member, as it was given. Null if it has none."
LOCATION = (
    "The worst section: at the `top` or the `bottom`; `along_length`, under the peak moments "
    "between them; or `minimum_moment_x` or `minimum_moment_y`, under the code's least moment."
)
GOVERNS = (
    "What limits the load: the `axial_cap` on phiPn; a `compression_controlled`, `transition` or "
    "`tension_controlled` strain state; or `instability`, if it buckles. Null for a zero load."
)
SHEAR = "The working of one-way shear under this load. Absent where no shear is checked."

AST = "The area of all the longitudinal bars (As in Eurocode 2)."
RHO = "The steel ratio Ast / Ag, as a fraction."
PN = "The axial strength before phi and the cap (Pr, NRd). Compression is positive."
MN = "The size of the resultant moment strength, before phi (Mr, MRd)."
MNX = "The moment strength about x, before phi. Positive compresses the +y face."
MNY = "The moment strength about y, before phi. Positive compresses the +x face."
PHI = (
    "The strength reduction factor (ACI 318 21.2.2). It is 1 under Eurocode 2, and under CSA A23.3 "
    "with 1 % of steel or more, since those factor the materials."
)
PHI_PN = "The design axial strength, phi Pn, within the cap. Compression is positive."
PHI_MN = "The size of the resultant design moment strength, phi Mn."
PHI_MNX = "The design moment strength about x. Positive compresses the +y face."
PHI_MNY = "The design moment strength about y. Positive compresses the +x face."
PHI_PN_MAX = (
    "The greatest design axial load: phi Pn,max (ACI 318 22.4.2), Pr,max (CSA A23.3 10.10.4), or "
    "Eurocode 2's NRd in uniform compression."
)
C = "The depth of the neutral axis below the most compressed fibre. Null where it is infinite."
EPS_T = "The strain of the deepest bar. Tension is positive. Null in pure tension."
NEUTRAL_AXIS_ANGLE = "The direction of the most compressed side, in degrees from +y toward +x."

MEMBER_ID = "The member's name, as it was given. Null if it could not be read."
GUID = "Your own id for the member, untouched. Absent if it gave none."
MEMBER_TYPE = "Its key in the request's `column_types`. Null if it has none."
GEOMETRY = "The lengths and restraint that the `structure` gives it. Absent where it gives none."
ETABS = "ETABS's required steel, with our ratio. Absent unless its design table has the member."
SKIPPED = "The members that `skip` leaves out, with the reasons. Absent if there are none."
TABLE = "How the force table was read, and what was left out of it. Absent with typed loads."
