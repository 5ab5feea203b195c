"""What an evaluation gives."""

from typing import TYPE_CHECKING, Any, NamedTuple

from normverk.model.plain_data import PlainValue, plain
from normverk.numbers import TOLERANCE, Value, exact

if TYPE_CHECKING:
    from normverk.model.result_data import QuantityData


class Quantity(NamedTuple):
    """A named result. With `check`, a number is a utilisation and a yes/no is a verdict."""

    value: Value
    unit: str = ""
    title: str = ""
    check: bool = False

    @property
    def passed(self) -> bool | None:
        if not self.check:
            return None
        return (
            self.value if isinstance(self.value, bool) else isinstance(self.value, int | float) and passes(self.value)
        )

    @property
    def typed(self) -> PlainValue:
        """The value as an input takes it: with its unit, as text that loses no digit."""
        if not self.unit or isinstance(self.value, bool | str):
            return plain(self.value)
        if isinstance(self.value, tuple):
            return f"[{', '.join(map(exact, self.value))}] {self.unit}"
        return f"{exact(self.value)} {self.unit}"

    def to_dict(self) -> "QuantityData":
        described: QuantityData = {"value": plain(self.value), "unit": self.unit, "title": self.title}
        if (passed := self.passed) is not None:
            described["passed"] = passed
        return described


def passes(utilisation: Any) -> Any:
    """The verdict on a utilisation, or on each in an array. A negative one means that something in it is senseless."""
    return (utilisation >= -TOLERANCE) & (utilisation <= 1 + TOLERANCE)
