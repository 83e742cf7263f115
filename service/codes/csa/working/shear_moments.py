"""The working of the moment Mf that the general method for shear takes."""

from dataclasses import replace
from math import isclose, isfinite

import numpy as np

from service.codes.common.webs import Web
from service.codes.csa.shear_moments import (
    ShearMoment,
    by_statics,
    moment_about,
    on_web,
    shear_length,
)
from service.codes.second_order import AxisMoments
from service.model.member import Members
from service.model.working.figures import Traced, given, greatest, held_to, named, stated

_ENDS = ("top", "bottom")
_CLAUSE = "11.3.6.4"


class Moments:
    """The moments that go with a member's shears, as figures."""

    def __init__(self, member: Members, axes: list[AxisMoments]) -> None:
        self._member, self._axes = member, axes
        self._found = [moment_about(axis, member, axes[axis] if axes else None) for axis in (0, 1)]
        self._is_magnified: dict[tuple[int, int], bool] = {}
        self.magnified: list[tuple[int, int]] = []  # each load and axis that is printed so

    def _magnified(self, axis: int, load: int) -> Traced:
        """The greatest second-order moment, under the symbol that the working of bending gives it."""
        xy, size = "xy"[axis], self._found[axis].Mf[load]
        for end, moment in zip(_ENDS, self._axes[axis].ends[:, load], strict=True):
            if isclose(abs(moment), size):
                return abs(stated(f"M′_{xy},{end}", moment, "moment", "With sway", "10.16"))
        return stated(f"M_c,{xy}", size, "moment", "Design moment", "10.15.3")

    def _about(self, axis: int, load: int, Vf: Traced | None) -> ShearMoment:
        """One load's greatest moment. `Vf` is its shear, where that is the web's own."""
        loads, xy, found = self._member.loads, "xy"[axis], self._found[axis]
        terms = [
            abs(given(f"M_{xy},{end}", moment, "moment", "first-order"))
            for end, moment in zip(_ENDS, loads.moments[axis, :, load], strict=True)
        ]
        lu = shear_length(axis, self._member, np.abs(loads.moments[axis]).max(axis=0))[load]
        own = "" if Vf is not None else f",{xy}"
        if isfinite(lu * (size := abs(loads.shears[1 - axis, load]))):
            along = "yx"[axis]
            V: Traced = given(f"V_f,{along}", size, "force", f"along {along}") if own else Vf
            terms.append(by_statics(V, given(f"l_u{own}", lu, "length", "clear height")))
        self._is_magnified[load, axis] = found.Mf[load] > greatest(*terms) * (1 + 1e-9)
        if self._is_magnified[load, axis]:
            terms.append(self._magnified(axis, load))
        meaning = "Moment with the shear" + ", at least that of statics" * isfinite(lu * size)
        Mf = named(f"M_f{own}", greatest(*terms), meaning, _CLAUSE)
        return ShearMoment(held_to(Mf, found.Mf[load]), found.at_support[load])

    def on(self, direction: str, web: Web, load: int, P: Traced, Vf: Traced) -> ShearMoment:
        is_own = direction != "resultant" and not (web.shares or web.off_centre)
        if web.shares:  # the cosines are those that the shear was resolved with
            cosines = tuple(term for term in Vf.formula.terms() if term.symbol.startswith("c_"))
            web = replace(web, shares=cosines)
        x, y = (self._about(axis, load, Vf if is_own else None) for axis in (0, 1))
        found = on_web(direction, web, x, y, P)
        Mf = found.Mf if is_own else named("M_f", found.Mf, "Moment on the web", _CLAUSE)
        return found._replace(Mf=Mf)

    def note_use(self, direction: str, web: Web, load: int) -> None:
        """Record the magnified moments that a printed Mf rests on, so that they are derived too."""
        both = direction == "resultant" or web.shares
        for axis in (0, 1) if both else ("yx".index(direction),):
            if self._is_magnified[load, axis] and (load, axis) not in self.magnified:
                self.magnified.append((load, axis))
