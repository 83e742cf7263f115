"""A column's basic figures in the symbols of Eurocode 2."""

from dataclasses import replace
from functools import cached_property

from service.codes.column_figures import ColumnFigures, capped
from service.codes.ec2 import materials
from service.codes.ec2.column import Ec2Column
from service.model.working.figures import Traced, given, named, stated


class Ec2Figures(ColumnFigures):
    """`fc` is fck, and `fy` is fyk."""

    column: Ec2Column
    gross_area_symbol, steel_area_symbol = "A_c", "A_s"
    axial_symbol = "N_Ed"
    bar_symbol, tie_symbol = "Ø_l", "Ø_w"

    @cached_property
    def annex(self) -> materials.Annex:
        """The annex, with its factors as figures."""
        annex = self.column.options.annex
        return replace(
            annex,
            alpha_cc=stated("α_cc", annex.alpha_cc, None, "Long-term factor", "3.1.6(1)"),
            gamma_c=stated("γ_c", annex.gamma_c, None, "Factor on concrete", "2.4.2.4"),
            gamma_s=stated("γ_s", annex.gamma_s, None, "Factor on steel", "2.4.2.4"),
        )

    @cached_property
    def fc(self) -> Traced:
        return given("f_ck", self.column.fc, "stress")

    @cached_property
    def fy(self) -> Traced:
        specified, meaning = given("f_yk", self.column.steel.fy, "stress"), "Yield strength, capped"
        return capped(specified, materials.GREATEST_FYK, "f_yk", meaning, "3.2.2(3)")

    @cached_property
    def fyt(self) -> Traced:
        return given("f_ywk", self.column.steel.fyt, "stress")

    @cached_property
    def fcd(self) -> Traced:
        return named("f_cd", self.annex.fcd(self.fc), "Design strength of concrete", "3.1.6(1)")

    @cached_property
    def fyd(self) -> Traced:
        return named("f_yd", self.annex.fyd(self.fy), "Design strength of the bars", "3.2.7(2)")

    @property
    def yield_stress(self) -> Traced:
        return self.fyd

    @cached_property
    def fywd(self) -> Traced:
        return named("f_ywd", self.annex.fyd(self.fyt), "Design strength of the links", "3.2.7(2)")

    @cached_property
    def Ec(self) -> Traced:
        if self.column.concrete.Ec:
            return given("E_cm", self.column.Ecm, "stress")
        return named("E_cm", materials.mean_modulus(self.fc), "Modulus of the concrete", "3.1.3")
