"""A column under a request's choices, with the material values that its design may use."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields

from service.codes.ec2.materials import RECOMMENDED, UK, Annex, concrete_modulus
from service.codes.ec2.strength import StressBlock
from service.core.flanges import flange_centres
from service.model.column import Column


@dataclass(frozen=True, kw_only=True)
class Options:
    annex: Annex = RECOMMENDED
    stress_block: StressBlock = "parabola_rectangle"
    psi0: Mapping[str, float] = field(default_factory=dict)  # those given, by type of load
    durability_cover: float | None = None  # cmin,dur

    @property
    def is_uk(self) -> bool:
        return self.annex.name == UK.name


@dataclass(frozen=True, kw_only=True)
class Ec2Column(Column):
    options: Options

    @classmethod
    def under(cls, options: Options, column: Column) -> "Ec2Column":
        parts = {part.name: getattr(column, part.name) for part in fields(Column)}
        return cls(options=options, **parts)

    @property
    def stress_block(self) -> StressBlock:
        """The block of 3.1.7(3) rests on a crushing strain, which 6.1(5) denies to a flange."""
        if self.options.stress_block == "rectangular" and not len(flange_centres(self.outline)):
            return "rectangular"
        return "parabola_rectangle"

    @property
    def fcd(self) -> float:
        return self.options.annex.fcd(self.fc)

    @property
    def fyd(self) -> float:
        return self.options.annex.fyd(self.steel.fy)

    @property
    def Ecm(self) -> float:
        return concrete_modulus(self.concrete)
