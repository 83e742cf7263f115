"""The same member in each unit system, for rules whose 318M constants are rounded."""

from dataclasses import dataclass

import pytest

from tests.support import changed, circle, rectangle


@dataclass(frozen=True)
class System:
    metric: bool

    def pick(self, us, si):
        return si if self.metric else us

    def code(self, year=19):
        return f"ACI 318{'M' * self.metric}-{year:02}"

    def square(self, year=19, **changes):
        """20 in with 8 #8, 5 and 60 ksi; or 500 mm with 8 #25M, 35 and 420 MPa. #4 ties."""
        us = rectangle(20, 20, "#8", 3, 3, cover=1.5, transverse={"size": "#4"})
        si = rectangle(500, 500, "#25M", 3, 3, 35, 420, cover=40, transverse={"size": "#13M"})
        return self._finish(self.pick(us, si), year, changes)

    def round(self, year=19, **changes):
        """24 in or 600 mm, with the same bars, materials and ties."""
        us = circle(24, "#8", 8, transverse={"size": "#4"})
        si = circle(600, "#25M", 8, 35, 420, 40, transverse={"size": "#13M"})
        return self._finish(self.pick(us, si), year, changes)

    def _finish(self, body, year, changes):
        body |= {"units": self.pick("US", "SI"), "code": self.code(year), "loads": [{"P": 100}]}
        return changed(body, **changes)


US, SI = System(False), System(True)
in_both_systems = pytest.mark.parametrize("system", [US, SI], ids=["US", "SI"])
