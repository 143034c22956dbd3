"""What docs/language.md says, as slowly and plainly as possible: one element at a time.

It shares only the parser with the engine. A position is a dict of axis to index, a quantity is a
float in cups, and a value that does not exist is the exception `NoValue`.
"""

import math
import operator
from decimal import ROUND_HALF_UP, Decimal

from joulebook.language import syntax
from joulebook.language.parser import parse

UNITS = {"": 1.0, "cup": 1.0, "quart": 4.0, "gal": 16.0}
OPERATORS = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv},
    **{"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge},
    **{"==": operator.eq, "!=": operator.ne, "^": math.pow},
}
FUNCTIONS = {
    **{"min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "exp": math.exp},
    "clamp": lambda x, low, high: min(max(x, low), high),
    "mod": operator.mod,
    "floor": lambda x: math.floor(round(x, 10)),
    "round": lambda x: float(Decimal(f"{x:.10f}").quantize(1, ROUND_HALF_UP)),
}
REDUCTIONS = {
    **{"sum": sum, "count": sum, "any": any, "all": all, "highest": max, "lowest": min},
    "mean": lambda values: sum(values) / len(values),
}


class NoValue(Exception):
    pass


class Reference:
    """One case of a ruleset that is given as its sections."""

    def __init__(self, sections, case):
        self.sections, self.axes, self.case = sections, sections["axes"], case
        self.inputs, self.lists, self.remembered = {}, {}, {}
        waiting = list(sections["inputs"].items())
        for path, spec in waiting:
            self.inputs[path] = spec
            waiting += [(f"{path}.{name}", field) for name, field in spec.get("fields", {}).items()]
            if spec["type"] == "list":
                self.lists[spec["axis"]] = path

    def ancestors(self, axis):
        parent = self.axes.get(axis, {}).get("of")
        return [parent, *self.ancestors(parent)] if parent else []

    def length(self, axis, at):
        if axis in self.lists:
            return len(self.stated(self.lists[axis], at) or ())
        spec = self.axes[axis]
        if "every" in spec:
            return self.length(spec["of"], at) // spec["every"]
        return spec.get("length") or spec.get("cycle") or len(spec.get("labels") or spec["lengths"])

    def names(self, axis, at):
        """How formulas and results refer to each position."""
        spec = self.inputs[self.lists[axis]] if axis in self.lists else self.axes[axis]
        if "key" in spec:
            return [item[spec["key"]] for item in self.stated(self.lists[axis], at)]
        first = spec.get("first", 1)
        return spec.get("labels") or list(range(first, first + self.length(axis, at)))

    def index(self, axis, at):
        if axis in at:
            return at[axis]
        spec = self.axes[axis]
        step = self.index(spec["of"], at)
        if "lengths" in spec:
            return [i for i, run in enumerate(spec["lengths"]) for _ in range(run)][step]
        return step // spec["every"] if "every" in spec else step % spec["cycle"]

    def index_of(self, axis, name, at):
        names = self.names(axis, at)
        if isinstance(name, float) and axis in self.lists:
            names = list(range(1, len(names) + 1))
        if name not in names:
            raise NoValue
        return names.index(name)

    def moved(self, at, axis, index):
        return {a: i for a, i in at.items() if axis not in self.ancestors(a)} | {axis: index}

    def stated(self, path, at):
        """What the case says, or None."""
        outer, _, name = path.rpartition(".")
        holder = self.stated(outer, at) if outer else self.case
        spec, outer_spec = self.inputs[path], self.inputs.get(outer, {})
        if holder is None:
            return None
        if outer_spec.get("type") == "series":
            item = self.names(spec["each"], at)[at[spec["each"]]] if "each" in spec else ""
            return holder["columns"][spec["headers"][0].format(item) + " (1)"]
        if outer_spec.get("type") == "list":
            holder = holder[at[outer_spec["axis"]]]
        return holder.get(name)

    def input(self, path, at):
        spec, value = self.inputs[path], self.stated(path, at)
        if value is None:
            if "default" not in spec:
                raise NoValue
            if isinstance(value := spec["default"], dict):
                return self.body(value, at)
        if isinstance(value, list):
            axis = spec.get("axis") or self.inputs[path.rpartition(".")[0]]["axis"]
            value = value[self.index(axis, at)]
        return value if isinstance(value, str | bool) else value * UNITS[spec.get("unit", "")]

    def rule(self, name, at):
        key = (name, frozenset(at.items()))
        if key not in self.remembered:
            try:
                self.remembered[key] = self.body(self.sections["rules"][name], at)
            except NoValue:
                self.remembered[key] = None
        if self.remembered[key] is None:
            raise NoValue
        return self.remembered[key]

    def body(self, entry, at, arguments=None):
        for case in entry.get("cases") or [{"otherwise": entry["formula"]}]:
            if "when" not in case or self.formula(case["when"], at, arguments):
                return self.formula(case.get("then") or case["otherwise"], at, arguments)
        raise NoValue

    def formula(self, text, at, arguments=None):
        try:
            return self.value(parse(text), at, arguments or {})
        except (ZeroDivisionError, ValueError, OverflowError):
            raise NoValue from None

    def value(self, part, at, arguments):
        def of(child):
            return self.value(child, at, arguments)

        match part:
            case syntax.Number():
                return float(part.digits) * UNITS[part.unit]
            case syntax.Text() | syntax.Boolean():
                return part.value
            case syntax.Name(name=name) if name in arguments:
                return arguments[name]()
            case syntax.Name(name=name) if name in self.sections["rules"]:
                return self.rule(name, at)
            case syntax.Name(name=name) if name in self.inputs:
                return self.input(name, at)
            case syntax.Name(name=axis):
                return self.names(axis, at)[self.index(axis, at)]
            case syntax.Operation(operands=(only,)):
                return not of(only) if part.operator == "not" else -of(only)
            case syntax.Operation(operator="and", operands=(left, right)):
                return of(left) and of(right)
            case syntax.Operation(operator="or", operands=(left, right)):
                return of(left) or of(right)
            case syntax.Operation(operands=(left, right)):
                return OPERATORS[part.operator](of(left), of(right))
            case syntax.Comparison():
                links = zip(part.operators, part.operands, part.operands[1:], strict=False)
                return all(OPERATORS[symbol](of(a), of(b)) for symbol, a, b in links)
            case syntax.Membership():
                return any(of(part.value) == of(option) for option in part.options) != part.negated
            case syntax.Conditional():
                return of(part.yes if of(part.condition) else part.no)
            case syntax.Index(target=syntax.Name(name=name)) if name in self.sections["tables"]:
                if (cells := self.row(name, [of(key) for key in part.arguments])) in (None, [None]):
                    raise NoValue
                return cells[0]
            case syntax.Index(arguments=(syntax.Named(name=axis, value=where),)):
                there = self.moved(at, axis, self.index_of(axis, of(where), at))
                return self.value(part.target, there, arguments)
            case syntax.Index(arguments=(reference,)):
                axis = self.inputs[reference.name]["axis"]
                there = self.moved(at, axis, self.index_of(axis, of(reference), at))
                return self.value(part.target, there, arguments)
        return self.call(part, at, arguments)

    def call(self, call, at, arguments):
        options = {p.name: p.value for p in call.arguments if isinstance(p, syntax.Named)}
        parts = [p for p in call.arguments if not isinstance(p, syntax.Named)]

        def of(child, there=at):
            return self.value(child, there, arguments)

        match call.function:
            case "given":
                return self.stated(parts[0].name, at) not in (None, [])
            case "listed":
                keys = [of(key) for key in parts[0].arguments]
                return self.row(parts[0].target.name, keys) is not None
            case "previous":
                rule = self.sections["rules"][parts[0].name]
                along = rule.get("along") or next(a for a in self.axes if "step" in self.axes[a])
                if (step := self.index(along, at)) == 0:
                    return self.formula(rule["initial"], at)
                return self.rule(parts[0].name, self.moved(at, along, step - 1))
            case "rolling_mean":
                axis, steps = options["over"].name, int(of(options["steps"]))
                last = self.index(axis, at) - int(of(options["lag"]))
                places = [(last - back) % self.length(axis, at) for back in range(steps)]
                return sum(of(parts[0], self.moved(at, axis, i)) for i in places) / steps
            case name if name in REDUCTIONS:
                members = self.members(options, at, of)
                return REDUCTIONS[name]([of(parts[0], there) if parts else 1 for there in members])
            case name if name in FUNCTIONS:
                return FUNCTIONS[name](*map(of, parts))
        function = self.sections["functions"][call.function]
        lazy = [lambda part=part: of(part) for part in parts]
        return self.body(function, at, dict(zip(function["parameters"], lazy, strict=True)))

    def members(self, options, at, of):
        over = options["over"].name
        members = [self.moved(at, over, i) for i in range(self.length(over, at))]
        if "where" in options:
            members = [there for there in members if of(options["where"], there)]
        if (by := options.get("by")) is None:
            return members
        if "into" in options:
            into = options["into"].name
        else:
            into = self.inputs[by.name]["axis"] if by.name in self.inputs else by.name
        here = self.index(into, at)
        return [there for there in members if self.index_of(into, of(by, there), there) == here]

    def row(self, name, keys):
        """The cells that are not keys, or None. Only the last key may be other than exact."""
        table, count, key = self.sections["tables"][name], len(keys), keys[-1]
        rows = [row[count - 1 :] for row in table["rows"] if row[: count - 1] == keys[:-1]]
        match table["columns"][count - 1]["key"]:
            case "range":
                rows = [r for r in rows if r[0][0] <= key and (r[0][1] is None or key <= r[0][1])]
            case "band":
                rows = sorted(row for row in rows if row[0] <= key)[-1:]
            case "interpolate" if all(row[0] != key for row in rows):
                below = sorted(row for row in rows if row[0] < key)
                above = sorted(row for row in rows if row[0] > key)
                if not below or not above:
                    return None
                (x0, y0), (x1, y1) = below[-1], above[0]
                return [y0 + (y1 - y0) * ((key - x0) / (x1 - x0))]
            case _:
                rows = [row for row in rows if row[0] == key]
        return rows[0][1:] if rows else None

    def nested(self, axes, element, at=None):
        """As a result holds it, with None for each element that has no value."""
        at = at or {}
        if not axes:
            try:
                return element(at)
            except NoValue:
                return None
        names = self.names(axes[0], at)
        parts = [self.nested(axes[1:], element, at | {axes[0]: i}) for i in range(len(names))]
        is_named = names and isinstance(names[0], str)
        return dict(zip(names, parts, strict=True)) if is_named else parts
