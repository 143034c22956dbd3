"""The twin of `NumpyMath` whose operations emit LLVM instructions, across several lanes."""

import math
import operator
from collections.abc import Callable
from typing import Any

from llvmlite import ir

DOUBLE = ir.DoubleType()


def _instruction(name: str, reflected: bool = False) -> Callable[["Lanes", Any], "Lanes"]:
    def emit(self: "Lanes", other: Any) -> "Lanes":
        operands = (self.value, self.math.lift(other).value)
        return Lanes(
            self.math, getattr(self.math.builder, name)(*operands[:: -1 if reflected else 1])
        )

    return emit


def _comparison(symbol: str) -> Callable[["Lanes", Any], Any]:
    def emit(self: "Lanes", other: Any) -> "Lanes":
        builder = self.math.builder
        return Lanes(
            self.math, builder.fcmp_ordered(symbol, self.value, self.math.lift(other).value)
        )

    return emit


class Lanes:
    """A number, or the outcome of a comparison, in each lane."""

    __slots__ = ("is_present", "math", "value")

    def __init__(self, m: "VectorMath", value: Any, is_present: bool = False) -> None:
        self.math, self.value = m, value
        self.is_present = is_present
        """Known not to be NaN in any lane, which spares testing for that."""

    __add__, __radd__ = _instruction("fadd"), _instruction("fadd", reflected=True)
    __sub__, __rsub__ = _instruction("fsub"), _instruction("fsub", reflected=True)
    __mul__, __truediv__ = _instruction("fmul"), _instruction("fdiv")
    __and__ = _instruction("and_")
    __lt__, __le__, __gt__, __ge__ = map(_comparison, ("<", "<=", ">", ">="))
    __eq__, __ne__ = _comparison("=="), _comparison("!=")

    def __neg__(self) -> "Lanes":
        return Lanes(self.math, self.math.builder.fneg(self.value))


def _intrinsic(name: str) -> Callable[..., Lanes]:
    def emit(self: "VectorMath", x: Lanes) -> Lanes:
        return Lanes(self, self.call(f"llvm.{name}.{self.suffix}", self.type, x.value))

    return emit


def _c_function(name: str) -> Callable[..., Lanes]:
    def emit(self: "VectorMath", *operands: Lanes) -> Lanes:
        by_lane = zip(*(self.split(operand.value) for operand in operands), strict=True)
        return self.join([self.call(name, DOUBLE, *numbers) for numbers in by_lane])

    return emit


class VectorMath:
    abs, floor, sqrt = map(_intrinsic, ("fabs", "floor", "sqrt"))
    exp, log, pow, sin, cos, tan = map(_c_function, ("exp", "log", "pow", "sin", "cos", "tan"))
    asin, acos, atan, atan2 = map(_c_function, ("asin", "acos", "atan", "atan2"))

    def __init__(self, builder: Any, width: int) -> None:
        self.builder, self.width = builder, width
        self.type = self.vector_of(DOUBLE)
        self.suffix = f"v{width}f64" if width > 1 else "f64"
        self.nan = self.lift(float("nan"))

    def vector_of(self, scalar: Any) -> Any:
        return ir.VectorType(scalar, self.width) if self.width > 1 else scalar

    def lift(self, value: Any) -> Lanes:
        if isinstance(value, Lanes):
            return value
        number = ir.Constant(DOUBLE, float(value))
        constant = ir.Constant(self.type, [number] * self.width) if self.width > 1 else number
        return Lanes(self, constant, not math.isnan(value))

    def call(self, name: str, returns: Any, *args: Any) -> Any:
        module = self.builder.module
        if name not in module.globals:
            ir.Function(module, ir.FunctionType(returns, [arg.type for arg in args]), name)
        return self.builder.call(module.globals[name], args)

    def split(self, vector: Any) -> list[Any]:
        if self.width == 1:
            return [vector]
        return [self.builder.extract_element(vector, ir.IntType(32)(i)) for i in range(self.width)]

    def join(self, numbers: list[Any]) -> Lanes:
        """One number for each lane, or one for them all."""
        if self.width == 1:
            return Lanes(self, numbers[0])
        vector = ir.Constant(self.type, ir.Undefined)
        for lane, number in enumerate(numbers):
            vector = self.builder.insert_element(vector, number, ir.IntType(32)(lane))
        if len(numbers) == 1:
            first_lane = ir.Constant(self.vector_of(ir.IntType(32)), None)
            vector = self.builder.shuffle_vector(vector, vector, first_lane)
        return Lanes(self, vector)

    def where(self, condition: Lanes, yes: Any, no: Any) -> Lanes:
        yes, no = self.lift(yes), self.lift(no)
        chosen = self.builder.select(condition.value, yes.value, no.value)
        return Lanes(self, chosen, yes.is_present and no.is_present)

    def either_missing(self, a: Any, b: Any) -> Lanes:
        return Lanes(
            self, self.builder.fcmp_unordered("uno", self.lift(a).value, self.lift(b).value)
        )

    def finite(self, x: Lanes) -> Lanes:
        """x * 0 + x, which is exactly x unless that is infinite, fused or not."""
        name, zero = f"llvm.fmuladd.{self.suffix}", self.lift(0.0).value
        return Lanes(self, self.call(name, self.type, x.value, zero, x.value))

    def unless_missing(self, result: Lanes, a: Any, b: Any) -> Lanes:
        if result.value.type != self.type:
            result = self.where(result, 1.0, 0.0)
        if self.lift(a).is_present and self.lift(b).is_present:
            return result
        return self.where(self.either_missing(a, b), self.nan, result)

    def minimum(self, a: Any, b: Any) -> Lanes:
        return self._extreme(operator.lt, self.lift(a), self.lift(b))

    def maximum(self, a: Any, b: Any) -> Lanes:
        return self._extreme(operator.gt, self.lift(a), self.lift(b))

    def _extreme(self, beats: Callable[[Lanes, Lanes], Lanes], a: Lanes, b: Lanes) -> Lanes:
        # This gives its second operand if either is NaN, so only the first needs a test.
        a, b = (b, a) if b.is_present else (a, b)
        chosen = self.where(beats(a, b), a, b)
        return chosen if a.is_present else self.where(self.either_missing(a, a), a, chosen)

    def select(self, condition: Lanes, yes: Lanes, no: Lanes) -> Lanes:
        return self.unless_missing(self.where(condition == 1.0, yes, no), condition, 0.0)
