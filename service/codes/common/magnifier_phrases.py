"""The inputs that the codes with a moment magnifier write alike in a report."""

PHRASES = {
    "fc": "f′_c = {}",
    "Ec": "E_c = {}",
    "lambda": "λ = {}",
    "fy": "f_y = {}",
    "fyt": "f_yt = {}",
    "Es": "E_s = {}",
    "lu": "l_u = {}",
    "lu: stations": "l_u from each member's stations",
    "k_nonsway": "k = {} along the column",
    "psi_top": "ψ_top = {}",
    "psi_bottom": "ψ_bottom = {}",
    "sum_Pc": "ΣP_c = {}",
    "stiffness: gross": "EI from 0.4 E_c I_g",
    "radius: exact": "r = √(I_g / A_g)",
    "radius: approximate": "r by the code's approximation (0.3 h for a rectangle)",
    "minimum_moment_Cm: one": "C_m = 1 where the minimum moment governs",
}
