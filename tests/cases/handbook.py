"""AISC's design examples."""

from tests.cases.figures import Case
from tests.support import example


def base_plate():
    case = Case(
        "AISC Design Examples v16, J.6",
        "W12x96 on a 22 x 22 in plate and a 24 x 24 in pedestal, f'c 3 ksi, Fy 50 ksi.",
    )
    body = example("base-plate") | {"B": "22 in", "N": "22 in"}
    lrfd = case.ask("base-plate", body, "LRFD")
    lrfd.printed(bearing_capacity=875, m=4.97, n=6.12, n_prime=3.11, X=0.788, thickness=1.54)
    asd = case.ask("base-plate", body | {"method": "asd", "P": "460 kip"}, "ASD")
    asd.printed(bearing_capacity=583, thickness=1.54)
    return case


def encased():
    case = Case(
        "AISC Design Examples v16, I.9 and I.10",
        "W10x45 in 24 x 24 in with 8 #8, f'c 5 ksi, 14 ft long. EI is in kip-in2.",
    )
    column = case.ask("composite-column", example("composite-column"))
    column.printed(Pno=3410, C=0.352, EI_eff=51.3e6, Pe=17_900, Pn=3150, phiPn=2360)
    column.printed(Pn_over_omega=1580, phiPnt=-936)
    return case


CASES = [base_plate(), encased()]
