"""The symbols and words of Eurocode 2."""

from service.codes.language import Language, resistances

LANGUAGE = Language(
    symbols=resistances("NRd", "MRd", ",")
    | {"P": "NEd", "M": "MEd", "Mx": "MEd,x", "My": "MEd,y", "Vx": "VEd,x", "Vy": "VEd,y"}
    | {"Po": "NRd", "phiPnt": "NRd,t", "phiPn_max": "NRd,max"}
    | {"Vu": "VEd", "Vc": "VRd,c", "Vs": "VRd,s", "phiVn": "VRd", "Av": "Asw"}
    | {"VRd_max": "VRd,max", "cot_theta": "cot θ", "sigma_cp": "σcp", "rho_l": "ρl"}
    | {"fc": "fck", "f'c": "fck", "fy": "fyk", "fyt": "fywk", "Ec": "Ecm"}
    | {"Ag": "Ac", "Ast": "As", "lu": "l", "c": "x", "a": "λx"}
    | {"fs = 0": "σs = 0", "fs = fy/2": "σs = fyd/2", "axial_cap": "compression"}
    | {
        "tie": "link",
        "Tie": "Link",
        "ties": "links",
        "Ties": "Links",
        "tied": "links",
        "spiral": "helix",
    }
    | {"lap db": "lap Ø", "lap ld": "lb,rqd", "lap fbd": "fbd", "lap alpha6": "α6"}
    | {"development compression": "lbd", "development hook": "lb,eq"}
    | {"lap_ties spacing": "link spacing in the lap", "lap_ties clause": "by clause"}
    | {"lap_ties tie_beyond": "a link past each end, within"}
    | {"crosstie": "cross-link", "crossties": "cross-links", "Crossties": "Cross-links"}
    | {"Confined": "End zones", "confined": "end-zone", "Factored loads": "Design loads"},
    form_labels={"lu": "Length l", "k": "l0 / l", "sways": "unbraced"}
    | {"ψ top": "k2, top", "ψ bottom": "k1, bottom"},
    phrases={
        "fc": "f_ck = {}",
        "Ec": "E_cm = {}",
        "fy": "f_yk = {}",
        "fyt": "f_ywk = {}",
        "Es": "E_s = {}",
        "lu": "l = {}",
        "lu: stations": "l from each member's stations",
        "k": "l_0 / l = {}",
        "psi_top": "k_1 = {}",
        "psi_bottom": "k_2 = {}",
        "cover": "{} cover to the links",
        "crossties": "cross-links on bars {}",
        "crossties: all": "cross-links on all bars",
        "crossties: none": "no cross-links",
        "sway: yes": "unbraced",
        "sway: no": "braced",
        "annex: recommended": "the recommended values",
        "annex: UK": "the UK annex",
        "stress_block: parabola_rectangle": "the parabola-rectangle",
        "stress_block: rectangular": "the rectangular block",
        "sum_Pu": "ΣN_Ed = {}",
        "sum_Pc": "the storey's buckling load = {}",
        "creep": "φ_ef = {}",
        "durability_cover": "c_min,dur = {}",
        "stiffness: gross": "by nominal curvature",
        "radius: exact": "i = √(I_c / A_c)",
        "minimum_moment_Cm: one": "with the least eccentricity",
    },
    lacks=frozenset({"phi", "Pn_max", "phiPn_max", "delta", "ordinary"})
    | {"cb", "Ktr", "compression_lap", "reduction", "end_bearing_allowed"},
    has_nominal_strength=False,
    multiplies_bars=True,
)
