"""A column's basic figures in the symbols of CSA A23.3."""

from functools import cached_property

from service.codes.column_figures import ColumnFigures, capped
from service.codes.csa import materials
from service.model.working.figures import Traced, given, named, stated


class CsaFigures(ColumnFigures):
    axial_symbol = "P_f"
    phi_c = stated("φ_c", materials.PHI_C, None, "Factor on concrete", "8.4.2")
    phi_s = stated("φ_s", materials.PHI_S, None, "Factor on steel", "8.4.3")

    def _capped(self, symbol: str, specified: float, steel: str) -> Traced:
        strength, meaning = given(symbol, specified, "stress"), f"Yield strength of {steel}, capped"
        return capped(strength, materials.GREATEST_FY, symbol, meaning, "8.5.1")

    @cached_property
    def fy(self) -> Traced:
        return self._capped("f_y", self.column.steel.fy, "the bars")

    @cached_property
    def fyt(self) -> Traced:
        return self._capped("f_yt", self.column.steel.fyt, "the ties")

    @cached_property
    def Ec(self) -> Traced:
        if self.column.concrete.Ec:
            return given("E_c", self.column.concrete.Ec, "stress")
        return named("E_c", materials.usual_modulus(self.fc), "Modulus of the concrete", "8.6.2.2")
