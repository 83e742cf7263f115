"""The words of ACI 318. Its symbols are the names that requests and answers use."""

from service.codes.common.magnifier_phrases import PHRASES
from service.codes.language import Language

LANGUAGE = Language(
    phrases=PHRASES
    | {
        "sum_Pu": "ΣP_u = {}",
        "stiffness: with_bars": "EI from 0.2 E_c I_g + E_s I_se",
        "minimum_moment_Cm: end_moments": "C_m from the end moments, even where the minimum moment governs",
        "Mnb": "beams' ΣM_nb = {}",
        "Mprb": "beams' ΣM_prb = {}",
        "Mnc_other": "next column's M_nc = {}",
        "share": "this column takes {} of ΣM_prb",
        "overstrength_shear": "shear with Ω_o E = {}",
    }
)
