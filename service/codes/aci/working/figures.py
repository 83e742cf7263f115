"""A column's basic figures in the symbols of ACI 318."""

from functools import cached_property

from service.codes.aci import materials
from service.codes.aci.column import AciColumn
from service.codes.column_figures import ColumnFigures, capped
from service.model.working.figures import Traced, given, named


class AciFigures(ColumnFigures):
    column: AciColumn

    def _capped(self, specified: Traced, cap: float, symbol: str, use: str) -> Traced:
        clause = self.column.code.clause("20.2.2.4", "9.4")
        return capped(specified, cap, symbol, f"Yield strength {use}, capped", clause)

    @cached_property
    def fy(self) -> Traced:
        specified = given("f_y", self.column.steel.fy, "stress")
        return self._capped(specified, self.column.fy, "f_y", "of the bars")

    @cached_property
    def fyt(self) -> Traced:
        """The ties' strength as specified, before either cap."""
        return given("f_yt", self.column.steel.fyt, "stress")

    @cached_property
    def shear_fyt(self) -> Traced:
        return self._capped(self.fyt, self.column.shear_fyt, "f_yt,v", "in shear")

    @cached_property
    def confining_fyt(self) -> Traced:
        return self._capped(self.fyt, self.column.confining_fyt, "f_yt,c", "in confinement")

    @cached_property
    def Ec(self) -> Traced:
        code = self.column.code
        if self.column.concrete.Ec:
            return given("E_c", self.column.Ec, "stress")
        modulus = materials.concrete_modulus(code, self.fc)
        return named("E_c", modulus, "Modulus of the concrete", code.clause("19.2.2.1", "8.5.1"))
