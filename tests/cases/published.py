"""Section strengths that others have published."""

from math import hypot

from tests.cases.figures import Case
from tests.support import SQUARE, changed, circle, rectangle, request

CONTROL_POINTS = ("zero_tension", "half_yield", "balanced", "tension_controlled", "pure_bending")


def control_points(case, column, phiPo, design_points):
    """Sources deduct a bar's whole area at once, so small axial forces get 0.15 % of phi Po."""
    curve = case.ask("interaction-curve", column)
    for name, (phiPn, phiMn) in design_points.items():
        point = curve.at(f"control_points.{name}", name.replace("_", " "))
        point.gives("phiPn", phiPn, slack=0.0015 * phiPo).gives("phiMn", phiMn)
    return curve


def axial(case, column, phi, phiPo, **figures):
    answer = case.ask("axial-capacity", column)
    answer.gives("Po", phiPo, label="phi Po", through=lambda Po: phi * Po).printed(**figures)


def tied():
    case = Case(
        "StructurePoint, tied column interaction diagram (2022)",
        "16 x 16 in, 8 #9 in two faces, f'c 5 ksi, fy 60 ksi, ACI 318-19.",
    )
    axial(case, SQUARE, 0.65, 997.1, Po=1534.0, phiPn_max=797.7, phiPnt=-432.0)
    design = [(622.3, 169.86), (421.9, 220.05), (270.9, 250.77), (171.6, 286.75), (0, 213.91)]
    curve = control_points(case, SQUARE, 997.1, dict(zip(CONTROL_POINTS, design, strict=True)))
    nominal = [(13.5, 957.4, 261.33), (10.04, 649.1, 338.54), (7.99, 416.8, 385.81)]
    for name, (c, Pn, Mn) in zip(CONTROL_POINTS, [*nominal, (5.02, 190.7, 318.61)], strict=False):
        curve.at(f"control_points.{name}", name.replace("_", " ")).printed(c=c, Pn=Pn, Mn=Mn)
    return case


def spiral():
    case = Case(
        "StructurePoint, spiral column interaction diagram (2022)",
        "20 in circle, 8 #10, f'c 5 ksi, fy 60 ksi, ACI 318-19.",
    )
    column = circle(20, "#10", 8, transverse={"type": "spiral"})
    column = changed(column, column__bars__cover=None, column__bars__cover_to_center=2.635)
    axial(case, column, 0.75, 1426.2, phiPn_max=1212.3, phiPnt=-548.6)
    design = [(984.5, 208.16), (642.2, 281.43), (389.2, 305.8), (26.6, 295.31), (0, 288.1)]
    control_points(case, column, 1426.2, dict(zip(CONTROL_POINTS, design, strict=True)))
    return case


def csi():
    case = Case(
        "CSI, ETABS verification, ACI 318-14 example 002",
        "14 x 22 in, 8 #9 in two faces, f'c 4 ksi, fy 60 ksi, Pu 398.4, Mu 332.",
    )
    column = rectangle(14, 22, "#9", 4, 2, 4, code="ACI 318-14", loads=[{"P": 398.4, "Mx": 332}])
    result = case.ask("uniaxial-check", column, at="results.0")
    result.printed(ratio=1.0, c=13.45, eps_t=0.00135, phi=0.65)
    result.gives("capacity.phiPn", 612.9, label="Pn", through=lambda force: force / 0.65)
    result.gives("capacity.phiMnx", 510.8, label="Mn", through=lambda moment: moment / 0.65)
    return case


def biaxial():
    case = Case(
        "StructurePoint, biaxial rectangular column (2022)",
        "16 x 20 in, 10 #8, f'c 6 ksi, fy 60 ksi, ACI 318-19.",
    )
    column = rectangle(16, 20, "#8", 3, 4, fc=6)
    state = case.ask(
        "section-state", column | {"c": 12.5, "neutral_axis_angle": 43.9}, "c 12.5 at 43.9°"
    )
    state.printed(Pn=425.37, Mnx=321.28, Mny=200.64, phiPn=283.72)
    state.gives("phiMn", hypot(214.29, 133.83))
    for source, Mnx, Mny in (("textbook", 321, 201), ("spColumn", 320.8, 200.9)):
        loads = [{"P": 426, "Mx": Mnx, "My": Mny}]
        result = case.ask("biaxial-check", column | {"loads": loads}, source, "results.0")
        for key, name, figure in (("phiMnx", "Mnx", Mnx), ("phiMny", "Mny", Mny)):
            result.gives(
                "", figure, label=name, through=lambda r, key=key: r["capacity"][key] / r["phi"]
            )
    return case


def cirsoc():
    case = Case(
        "INTI-CIRSOC, CIRSOC_FLEX workbook",
        "300 x 300 mm, 2,134 mm², f'c 25 MPa, fy 420 MPa, in kN and kN-m. "
        "CIRSOC 201-2005 has the tied factors of ACI 318M-14.",
    )
    column = rectangle(
        300, 300, {"area": 533.4}, 2, 2, 25, 420, centres=50, units="SI", code="ACI 318M-14"
    )
    axial(case, column, 0.65, 1796.13, phiPn_max=1436.902, phiPnt=-806.5008)
    design = {
        "balanced": (486.5915, 100.4318),
        "tension_controlled": (302.3877, 115.5324),
        "pure_bending": (0, 87.7876),
    }
    control_points(case, column, 1796.13, design)
    check = case.ask("uniaxial-check", column | {"loads": [{"P": 500, "Mx": 100}]})
    check.gives("ratio", 1 / 1.0000169, label="ratio at P 500, M 100")
    return case


def sway_section():
    case = Case(
        "StructurePoint, sway frame column (2022): the section",
        "18 x 18 in, 8 #6, f'c 4 ksi, fy 60 ksi, ACI 318-19.",
    )
    state = case.ask("section-state", rectangle(18, 18, "#6", 3, 3, fc=4, c=10.679), "c 10.679")
    state.printed(phiPn=381.8)
    return case


def cecalc():
    case = Case("CECALC, column problem 1", "15.25 in circle, #3 spiral, f'c 3 ksi, fyt 40 ksi.")
    bars = {"layout": "circular", "size": "#8", "count": 6, "cover": 1.5}
    transverse = {"type": "spiral", "size": "#3", "spacing": 1.75}
    column = request({"shape": "circle", "diameter": 15.25}, bars, 3, 40, transverse=transverse)
    answer = case.ask("tie-spacing", column)
    answer.printed(rho_s_min=0.0186, max_spacing=1.931, recommended_spacing=1.75)
    answer.gives("checks.min_clear_pitch.provided", 1.375, label="clear pitch")
    return case


CASES = [tied(), spiral(), csi(), biaxial(), cirsoc(), sway_section(), cecalc()]
