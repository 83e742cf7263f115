"""Worked examples of section strength, ties and spirals from lectures and a textbook."""

from tests.cases.figures import Case
from tests.support import (
    LOPSIDED,
    OBLONG,
    SQUARE,
    changed,
    circle,
    explicit,
    polygon,
    rectangle,
    request,
)

IGNORE = {"options": {"displaced_concrete": "ignore"}}
NILSON = "Nilson, Darwin and Dolan, *Design of Concrete Structures*, 13th edition"
ALI = "Ali, *Design of Reinforced Concrete Columns*"
OLD = "ACI 318-02"


def at_depth(case, column, c):
    return case.ask("section-state", column | IGNORE | {"c": c}, f"c {c}")


def control_point(case, column, name):
    prefix = name.replace("_", " ")
    return case.ask("interaction-curve", column | IGNORE, prefix, f"control_points.{name}")


def ashoor():
    case = Case(
        "Ashoor, *Short Column Design*",
        "400 x 600 mm, 6 bars of 490 mm², f'c 20 MPa, fy 380 MPa, ACI 318M-14, in kN and kN-m.",
    )
    column = rectangle(
        400, 600, {"area": 490}, 3, 2, 20, 380, centres=62.5, units="SI", code="ACI 318M-14"
    )
    case.ask("axial-capacity", column).exactly(Po=5147.22, Pn_max=4117.78, phiPn_max=2676.55)
    for name, c, Pn, Mn, phi in (
        ("zero_tension", 537.5, 3665.35, 354.99, 0.65),
        ("balanced", 329.08, 1902.09, 569.94, 0.65),
        ("tension_controlled", 201.56, 1165.03, 515.04, 0.9),
        ("pure_bending", 73.61, 0, 278.62, 0.9),
    ):
        control_point(case, column, name).exactly(c=c, Pn=Pn, Mn=Mn, phi=phi)
    return case


def ali_concentric():
    case = Case(f"{ALI}, examples 8.1 and 8.2", "An 18 in tied square, and a 24 in spiral column.")
    tied = rectangle(18, 18, "#6", 3, 3, 3, 40, cover=1.5)
    case.ask("axial-capacity", tied | {"loads": [{"P": 300}]}, "8.1").printed(Ast_required=3.24)
    ties = case.ask("tie-spacing", tied | {"minimum_shear": True}, "8.1")
    for name, limit in (
        ("minimum_shear_floor", 9.8),
        ("minimum_shear_root_fc", 11.9),
        ("16_bar_diameters", 12),
        ("48_tie_diameters", 18),
        ("least_dimension", 18),
    ):
        ties.gives(f"limits.{name}.value", limit, label=name)
    ties.printed(recommended_spacing=9)

    spiral = circle(24, "#7", 8, fc=4, transverse={"type": "spiral", "size": "#3"})
    axial = case.ask("axial-capacity", spiral | {"loads": [{"P": 968}]}, "8.2")
    axial.exactly(Ast_required=4.524)
    pitch = case.ask("tie-spacing", spiral, "8.2")
    pitch.exactly(rho_s_min=0.00918, max_spacing=2.28, recommended_spacing=2.25)
    return case


def ali_diagrams():
    case = Case(
        f"{ALI}, interaction diagrams",
        "15 in square with 4 #8, and 12 in square with 4 #6. The lecture rounds 0.7225 to 0.72.",
    )
    large = rectangle(15, 15, "#8", 2, 2, fc=3, cover=1.5)
    small = rectangle(12, 12, "#6", 2, 2, fc=3, fy=40, centres=2.25)
    for column, label, phiPo in ((large, "15 in", 490.9), (small, "12 in", 281.5)):
        answer = case.ask("axial-capacity", column, label)
        answer.gives("Po", exact=phiPo, label="phi Po", through=lambda Po: 0.65 * Po)
    for c, phiPn, phiMn in (
        (15, (391.7, 392.76), (49.9, 49.99)),
        (12.625, (327.5, 328.43), (73.6, 73.77)),
        (7.45, (156.2, 156.99), (109.0, 109.38)),
        (4.67, (111.8, 112.13), (125.0, 125.21)),
        (3.16, (37.5, 37.88), (96.8, 97.01)),
    ):
        at_depth(case, large, c).gives("phiPn", *phiPn).gives("phiMn", *phiMn)
    control_point(case, large, "pure_bending").exactly(c=2.580).gives("phiMn", 80.8, 80.92)
    for c, phiPn, phiMn in (
        (12, 235.09, 19.45),
        (9.75, 187.72, 32.65),
        (6.73, 114.33, 43.90),
        (4, 91.53, 52.55),
        (2.25, 20.99, 32.04),
    ):
        at_depth(case, small, c).exactly(phiPn=phiPn, phiMn=phiMn)
    control_point(case, small, "pure_bending").exactly(phiMn=25.14)
    check = rectangle(12, 12, "#6", 2, 2, fc=4, loads=[{"P": 145, "Mx": 40}])
    case.ask("uniaxial-check", check, "example 8.4").exactly(ratio=0.7636)
    return case


def nilson_diagrams():
    case = Case(f"{NILSON}, examples 8.1 and 8.2", "12 x 20 in with 4 #9; 12 x 26 in with 10 #11.")
    column = rectangle(12, 20, "#9", 2, 2, fc=4, code=OLD)
    case.ask("axial-capacity", column | IGNORE).gives("Po", 1056, 1056)
    case.ask("axial-capacity", column, "bars deducted").exactly(Po=1042.4)
    case.ask("tie-spacing", column).printed(recommended_spacing=12)
    control_point(case, column, "balanced").gives("Pn", 357, 359.19).gives("Mn", 317, 317.57)
    at_depth(case, column, 5).gives("Pn", 140, 140.40).gives("Mn", 243, 243.17)
    at_depth(case, column, 18).gives("Pn", 748, 749.07).gives("Mn", 195, 194.23)

    rows = {10.5: (-3.5, 0, 3.5), 3.5: (-3.5, 3.5), -3.5: (-3.5, 3.5), -10.5: (-3.5, 0, 3.5)}
    bars = explicit((x, y, "#11") for y, row in rows.items() for x in row)
    deep = request({"shape": "rectangle", "b": 12, "h": 26}, bars, 6, 75, code=OLD, c=18)
    state = case.ask("section-state", deep | IGNORE, "8.2")
    state.gives("Pn", 1205, 1203.20).gives("Mn", 877, 876.74)
    return case


NILSON_8_3 = rectangle(20, 25, "#9", 4, 4, fc=4, code=OLD)


def nilson_checks():
    case = Case(
        f"{NILSON}, examples 8.3 and 8.4",
        "**The printed design of 8.3, 20 x 25 in with 12 #9, is unsafe.** "
        "concreteproperties agrees.",
    )
    loads = [{"P": 799, "Mx": 566}, {"P": 532, "Mx": 566}]
    check = case.ask("uniaxial-check", NILSON_8_3 | {"loads": loads})
    check.at("results.0", "8.3, Pu 799").exactly(ratio=1.1395, phiMn_at_P=465.0)
    check.at("results.1", "8.3, Pu 532").exactly(ratio=1.0319)
    case.ask("tie-spacing", NILSON_8_3, "8.3").printed(recommended_spacing=18)
    sized = rectangle(15, 25, "#11", 4, 2, fc=4, code=OLD, loads=[{"P": 481, "Mx": 492}])
    case.ask("uniaxial-check", sized, "8.4").exactly(ratio=0.9236)
    return case


def nilson_biaxial():
    case = Case(
        f"{NILSON}, example 8.5",
        "20 x 12 in, 8 #9 (the layout is assumed), Pu 255, ex 6, ey 3. "
        "The printed figures are read off charts.",
    )
    column = rectangle(20, 12, "#9", 3, 3, fc=4, code=OLD, loads=[{"P": 255, "ex": 6, "ey": 3}])
    check = case.ask("biaxial-check", column | {"methods": ["reciprocal_load", "load_contour"]})
    check.at("results.0", "exact").exactly(ratio=0.9188, c=11.462, neutral_axis_angle=30.65)
    reciprocal = check.at("results.0.approximations.reciprocal_load", "reciprocal load")
    reciprocal.gives("Pnx0", 624, 643.19).gives("Pny0", 614, 625.82)
    reciprocal.gives("Po", 1258, 1268.8).gives("Pn", 410, 422.92)
    contour = check.at("results.0.approximations.load_contour", "load contour")
    for key, printed, exact in (("Mnx0", 2140, 2185.2), ("Mny0", 4300, 4523.1)):
        contour.gives(key, printed, exact, f"{key}, kip-in", through=lambda kip_ft: 12 * kip_ft)
    contour.gives("sum", 1.002, 0.9627)
    return case


def traps():
    case = Case(
        "Faults reported in other programs",
        "f'c 5 ksi, fy 60 ksi, ACI 318-19. S is 16 x 16 in with 8 #9; R is 12 x 36 in with 10 #9; "
        "U is 12 x 24 in with 4 #9 in one face and 2 #5 in the other.",
    )

    def check(column, label, **load):
        return case.ask("biaxial-check", column | {"loads": [load]}, label, "results.0")

    check(OBLONG, "R, P 300, Mx = My", P=300, Mx=250, My=250).exactly(phiMn_at_P=288.35)
    check(OBLONG, "R, P 300, about x", P=300, Mx=1).exactly(phiMn_at_P=850.9)
    check(OBLONG, "R, P 300, about y", P=300, My=1).exactly(phiMn_at_P=251.4)
    check(SQUARE, "S, P 780, c past h", P=780, Mx=1).exactly(phiMn_at_P=110.90)
    check(SQUARE, "S, P 900", P=900).exactly(ratio=900 / 797.68)
    check(SQUARE, "S, P -440", P=-440).exactly(ratio=440 / 432)
    check(LOPSIDED, "U, P -150", P=-150).exactly(ratio=1.887)
    case.ask("axial-capacity", LOPSIDED, "U").exactly(phiPnt=-249.5)

    corners = [(1000 + x, 500 + y) for x, y in ((-8, -8), (8, -8), (8, 8), (-8, 8))]
    moved = changed(SQUARE, column__section=polygon(corners))
    check(moved, "S drawn at (1000, 500), P 600", P=600, Mx=1).exactly(phiMn_at_P=176.5)
    grade_80 = changed(SQUARE, column__steel__fy=80, c=5.0625)
    case.ask("section-state", grade_80, "S, fy 80, c 5.0625").exactly(phi=0.837)
    return case


CASES = [
    ashoor(),
    ali_concentric(),
    ali_diagrams(),
    nilson_diagrams(),
    nilson_checks(),
    nilson_biaxial(),
    traps(),
]
