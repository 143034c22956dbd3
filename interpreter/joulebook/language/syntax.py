"""The syntax tree of a formula. Equality ignores where in the text a part stands."""

from collections.abc import Iterator
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Expression:
    start: int = field(compare=False, repr=False)
    end: int = field(compare=False, repr=False)

    def children(self) -> tuple["Expression", ...]:
        return ()

    def walk(self) -> Iterator["Expression"]:
        pending = [self]
        while pending:
            yield (expression := pending.pop())
            pending += reversed(expression.children())


@dataclass(frozen=True)
class Number(Expression):
    digits: str
    unit: str = ""


@dataclass(frozen=True)
class Text(Expression):
    value: str


@dataclass(frozen=True)
class Boolean(Expression):
    value: bool


@dataclass(frozen=True)
class Name(Expression):
    """Dots included: `pv.arrays.size`."""

    name: str


@dataclass(frozen=True)
class Operation(Expression):
    """An operator, by its symbol, with one operand or two."""

    operator: str
    operands: tuple[Expression, ...]

    def children(self) -> tuple[Expression, ...]:
        return self.operands


@dataclass(frozen=True)
class Comparison(Expression):
    """`a < b`, or a chain such as `a < b <= c`."""

    operators: tuple[str, ...]
    operands: tuple[Expression, ...]

    def children(self) -> tuple[Expression, ...]:
        return self.operands


@dataclass(frozen=True)
class Membership(Expression):
    value: Expression
    options: tuple[Expression, ...]
    negated: bool

    def children(self) -> tuple[Expression, ...]:
        return (self.value, *self.options)


@dataclass(frozen=True)
class Conditional(Expression):
    condition: Expression
    yes: Expression
    no: Expression

    def children(self) -> tuple[Expression, ...]:
        return (self.yes, self.condition, self.no)


@dataclass(frozen=True)
class Named(Expression):
    """An argument with a name: `over=hour`."""

    name: str
    value: Expression

    def children(self) -> tuple[Expression, ...]:
        return (self.value,)


@dataclass(frozen=True)
class Call(Expression):
    function: str
    arguments: tuple[Expression, ...]

    def children(self) -> tuple[Expression, ...]:
        return self.arguments


@dataclass(frozen=True)
class Index(Expression):
    """A row of a table, `rates[zone]`, or an element along an axis, `share[month=7]`."""

    target: Expression
    arguments: tuple[Expression, ...]

    def children(self) -> tuple[Expression, ...]:
        return (self.target, *self.arguments)


@dataclass(frozen=True)
class Field(Expression):
    """A column of a table row: `rates[zone].peak`."""

    row: Expression
    column: str

    def children(self) -> tuple[Expression, ...]:
        return (self.row,)
