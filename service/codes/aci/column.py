"""A column under one edition, with the material values that its design may use."""

from dataclasses import dataclass, fields
from functools import cached_property

from service.codes.aci import materials
from service.codes.aci.edition import Edition
from service.model.column import GRAVITY_FRAMES, Column, Frame
from service.model.working.figures import greatest


def effective_share(rho: float) -> float:
    """The share of Ag that counts: as much as makes the steel 1 %, but at least half (10.3.1.2)."""
    share: float = greatest(rho / materials.MIN_RATIO, 0.5)
    return share


@dataclass(frozen=True, kw_only=True)
class AciColumn(Column):
    code: Edition

    @classmethod
    def under(cls, code: Edition, column: Column) -> "AciColumn":
        return cls(code=code, **{part.name: getattr(column, part.name) for part in fields(Column)})

    @property
    def checked_as(self) -> Frame:
        """The frame whose rules are applied: ordinary, if the edition's seismic rules are not."""
        return self.frame if self.code.seismic_rules == "checked" else "ordinary"

    @property
    def is_gravity(self) -> bool:
        """Whether it stands outside the seismic system (18.14)."""
        return self.frame in GRAVITY_FRAMES

    @property
    def has_probable_shear(self) -> bool:
        """Whether 18.7.4.1, the hoops' layout of 18.7.5.2 and the shear of 18.7.6 apply."""
        return self.checked_as in ("special", *GRAVITY_FRAMES)

    @property
    def is_fully_ductile(self) -> bool:
        """Whether a special frame's materials, and all of 18.7.4 and 18.7.5, apply (18.14.3.3)."""
        return self.checked_as in materials.DUCTILE_FRAMES

    @property
    def Ec(self) -> float:
        return self.concrete.Ec or materials.concrete_modulus(self.code, self.fc)

    @cached_property
    def fy(self) -> float:
        seismic = self.is_seismic and self.frame not in materials.DUCTILE_FRAMES
        frame = "intermediate" if seismic else self.frame  # all these share a cap
        return min(self.steel.fy, materials.greatest_fy(self.code, frame))

    @cached_property
    def confining_fyt(self) -> float:
        gravity_hoops = self.is_gravity and not self.transverse.spiral
        cap = materials.greatest_confining_fyt(self.code, gravity_hoops=gravity_hoops)
        return min(self.steel.fyt, cap)

    @cached_property
    def shear_fc(self) -> float:
        """In shear, sqrt(f'c) counts up to 100 psi (22.5.3.1)."""
        return min(self.fc, self.code.stress(100**2, 8.3**2))

    @cached_property
    def shear_fyt(self) -> float:
        return min(self.steel.fyt, materials.greatest_shear_fyt(self.code, self.frame))

    @cached_property
    def effective_share(self) -> float:
        return min(1.0, effective_share(self.rho)) if self.oversized else 1.0

    @property
    def effective_area(self) -> float:
        return self.effective_share * self.Ag
