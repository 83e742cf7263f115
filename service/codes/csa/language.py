"""The symbols and words of CSA A23.3."""

from service.codes.common.magnifier_phrases import PHRASES
from service.codes.language import Language, resistances

LANGUAGE = Language(
    symbols=resistances("Pr", "Mr", "")
    | {"P": "Pf", "M": "Mf", "Mx": "Mfx", "My": "Mfy", "Vx": "Vfx", "Vy": "Vfy"}
    | {"Po": "Pro", "phiPnt": "Prt", "phiPn_max": "Pr,max", "cap": "Pr,max"}
    | {"Vu": "Vf", "phiVn": "Vr", "fc": "f'c", "eps_x": "εx", "beta": "β", "theta": "θ"},
    form_labels={"ΣPu": "ΣPf"},
    phrases=PHRASES
    | {
        "sum_Pu": "ΣP_f = {}",
        "stiffness: with_bars": "EI from 0.2 E_c I_g + E_s I_st",
    },
    lacks=frozenset({"phi", "Pn_max", "Ktr", "reduction"}),
    has_nominal_strength=False,
    multiplies_bars=True,
)
