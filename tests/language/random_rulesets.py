"""Seeded rulesets and cases that mix every part of the language.

Numbers are mostly small multiples of a quarter, so the order of a sum cannot turn a comparison.
"""

import random

STEPS = 12
AXES = {
    "hour": {"length": STEPS, "step": "1 h"},
    "day": {"of": "hour", "every": 3},
    "beat": {"of": "hour", "cycle": 3},
    "shift": {"of": "hour", "lengths": [5, 7]},
    "season": {"of": "day", "lengths": [1, 3], "breakdown": True},
    "parity": {"of": "day", "cycle": 2, "first": 0},
    "side": {"labels": ["left", "right"]},
    "n": {"length": 3, "first": 0},
}
FINER = {"day": "hour", "beat": "hour", "shift": "hour", "season": "day", "parity": "day"}
TIME = ("hour", *FINER)
CROSSED = [{"day", "beat"}, {"season", "beat"}, {"parity", "beat"}, {"shift", "beat"}]


def _field(kind, **more):
    return {"title": "t", "type": kind, "source": "Clause 1", **more}


_VENTS = {"flow": _field("number"), "leak": _field("number", default=0.5)}
_ROOMS = {
    "size": _field("number"),
    "pump": _field("reference", axis="pump"),
    "gain": _field("number", axis="n", default={"formula": "rooms.size + n"}),
    "vents": _field("list", axis="vent", optional=True, fields=_VENTS),
}
_PUMPS = {"name": _field("text"), "power": _field("number", unit="quart")}
INPUTS = {
    "a": _field("number"),
    "b": _field("number", optional=True),
    "c": _field("number", unit="gal", default={"formula": "a * 1 quart"}),
    "lit": _field("boolean", default=False),
    "fuel": _field("choice", choices=["left", "right", "wood"], default="left"),
    "daily": _field("number", axis="day", default=1),
    "pumps": _field("list", axis="pump", key="name", fields=_PUMPS),
    "rooms": _field("list", axis="room", optional=True, fields=_ROOMS),
    "feed": _field("series", axis="hour", fields={"x": _field("column", headers=["x"])}),
    "loads": _field(
        "series", axis="hour", fields={"y": _field("column", headers=["{} y"], each="pump")}
    ),
}
LEAVES = {
    "": ["a", "a", "(c / 1 quart)", "2", "0.5", "(b if given(b) else 1)", "count(over=room)"],
    "hour": ["hour", "feed.x", "feed.x", "(day * shift)"],
    "hour pump": ["loads.y"],
    "day": ["day", "daily", "(season - parity)"],
    **{axis: [axis] for axis in ("beat", "shift", "season", "parity", "n")},
    "side": ['(1 if side == "left" else 3)', "graded[side, a]"],
    "pump": ["(pumps.power / 1 cup)"],
    "room": ["room", "rooms.size", "(pumps.power[rooms.pump] / 1 gal)", "count(over=vent)"],
    "room n": ["rooms.gain"],
    "room vent": ["vent", "rooms.vents.flow", "rooms.vents.leak"],
}


def _table(key, rows, *leading):
    return {"columns": [*leading, {"name": "k", "key": key}, {"name": "v"}], "rows": rows}


TABLES = {
    "exact": _table("exact", [[0, 2], [1, -1], [2, None], [3, 0.5]]),
    "ranged": _table("range", [[[-60, 0], 1], [[0.25, 2], -2], [[3, None], 4]]),
    "line": _table("interpolate", [[-64, 8], [0, 0], [2, 1], [66, 17]]),
    "graded": _table(
        "band",
        [["left", -99, 1], ["left", 1, 2], ["right", 0.5, 3], ["right", -99, -1]],
        {"name": "s", "key": "exact", "type": "choice"},
    ),
}
FUNCTIONS = {
    "safe": {
        "parameters": ["top", "bottom"],
        "cases": [{"when": "bottom == 0", "then": "0"}, {"otherwise": "round(top / bottom)"}],
    },
    "poly": {"parameters": ["x", "a"], "formula": "clamp(x^2 - a, -8, 8)"},
}
NUMBERS = [
    *["(N + N)", "(N - N)", "(N * N)", "(N if B else N)"] * 3,
    *["min(N, N)", "max(N, N, N)", "abs(N)", "(-N)", "floor(N / 2)", "round(N)", "mod(N, 3)"],
    *["safe(N, N)", "poly(N, N)", "line[clamp(N, -9, 9)]", "((N * 1 gal + N * 1 cup) / 1 quart)"],
    *['graded["right", max(N, -9)]', "round(exp(clamp(N, -2, 2)))"],
]
RISKY = [
    "round(4 / N)",
    "floor(sqrt(N))",
    "exact[N]",
    "ranged[N]",
    "line[N]",
    "b",
    "graded[fuel, N]",
]
CONDITIONS = [
    *["(N < N)", "(N >= N)", "(N != N)", "(0 < N <= N)", "(N in [1, 2, N])", "listed(ranged[N])"],
    *["(B and B)", "(B or B)", "(not B)", "lit", "given(rooms)", '(fuel not in ["wood", "right"])'],
]


def _reach(axes):
    """These axes and those derived from them."""
    axes = set(axes)
    for derived, finer in FINER.items():
        axes |= {derived} if finer in axes else set()
    return axes


def _with(axes, axis):
    """The axes of a value that has `axis`, and as many of `axes` as can go with it."""
    if axis == "room":
        return axes - {"vent"} | {axis}
    clashing = {other for other in TIME if axis in TIME and {axis, other} not in CROSSED}
    return axes - clashing | {axis}


class _Writer:
    def __init__(self, seed):
        self.rng = rng = random.Random(seed)
        self.risk = rng.choice([0, 0.03, 0.1])
        self.leaves = [(set(axes.split()), one) for axes, all in LEAVES.items() for one in all]
        self.earlier = []
        self.states = []
        """Each `previous` that the rule being written may use, and the axis that it steps along."""

    def fill(self, form, axes, depth):
        parts = {"N": self.number, "B": self.condition}
        return "".join(parts[c](axes, depth - 1) if c in parts else c for c in form)

    def leaf(self, axes):
        reach = _reach(axes)
        found = [(has, text) for has, text in self.leaves + self.earlier * 2 if has <= reach]
        found += [(has, text) for has, text, _ in self.states if has <= reach] * 4
        return self.rng.choices([t for _, t in found], [1 + 2 * len(has) for has, _ in found])[0]

    def condition(self, axes, depth):
        return self.fill(self.rng.choice(CONDITIONS if depth > 0 else CONDITIONS[:4]), axes, depth)

    def number(self, axes, depth):
        rng = self.rng
        if depth <= 0 or rng.random() < 0.1:
            return self.leaf(axes)
        if rng.random() < 0.4:
            return self.along_an_axis(axes, depth)
        return self.fill(rng.choice(RISKY if rng.random() < self.risk else NUMBERS), axes, depth)

    def varying(self, axes, axis, depth):
        sure = [text for has, text in self.leaves if axis in has and has <= _reach(axes)]
        return f"({self.number(axes, depth - 1)} + {self.rng.choice(sure)})"

    def position(self, axis, axes, depth):
        if axis == "side":
            return f'("left" if {self.condition(axes, depth - 2)} else "right")'
        sizes = {"hour": STEPS, "day": 4, "beat": 3, "n": 3, "room": 1, "vent": 1, "pump": 1}
        size = sizes.get(axis, 2) + (self.rng.random() < self.risk * 3)
        first = AXES.get(axis, {}).get("first", 1)
        return f"(mod(floor({self.number(axes, depth - 2)}), {size}) + {first})"

    def along_an_axis(self, axes, depth):
        rng, states = self.rng, self.states
        axis = rng.choice([*AXES, "hour", "hour", "pump", "room", "room"] + ["vent"] * 3)
        if axis == "vent" and "room" not in axes:
            axis = "room"
        inner = _with(axes, axis)
        if len(inner) > 3:
            return self.leaf(axes)
        # A step cannot look along its own axis, or one that is bound up with it.
        crossed = set(TIME) if axis in TIME else {axis, "vent" * (axis == "room")}
        self.states = [state for state in states if state[2] not in crossed]
        try:
            form = rng.choice([self.reduction] * 3 + [self.pick])
            return form(axes, inner, axis, depth)
        finally:
            self.states = states

    def pick(self, axes, inner, axis, depth):
        rng = self.rng
        if axis in TIME and rng.random() < 0.5 and axis in _reach(axes):
            value, lag = self.varying(inner, axis, depth), rng.randint(0, 2)
            return f"(2 * rolling_mean({value}, over={axis}, steps=2, lag={lag}))"
        if axis in TIME:
            inner -= set(TIME) - {axis}
        value = self.varying(inner, axis, depth)
        if axis == "pump" and "room" in axes:
            return f"{value}[rooms.pump]"
        picked = f"{value}[{axis}={self.position(axis, axes, depth)}]"
        return self.guarded(picked, f"count(over={axis}) > 0")

    def guarded(self, value, condition):
        return value if self.rng.random() < self.risk * 3 else f"({value} if {condition} else 0)"

    def reduction(self, axes, inner, over, depth):
        rng, options = self.rng, f"over={over}"
        targets = sorted(_reach(axes) - {over, "vent", "pump", "room"})
        derived = sorted(_reach([over]) & set(targets))
        if derived and rng.random() < 0.6:
            options += f", by={rng.choice(derived)}"
            inner -= set(TIME) - {over}
        elif over == "room" and "pump" in axes and rng.random() < 0.7:
            options += ", by=rooms.pump"
            inner -= {"pump"}
        elif targets and rng.random() < 0.3:
            into = rng.choice(targets)
            inner = inner - (set(TIME) if into in TIME else {into}) | {over}
            self.states = [state for state in self.states if state[0] <= inner]
            options += f", by={self.position(into, inner, depth)}, into={into}"
        if rng.random() < 0.4:
            options += f", where={self.condition(inner, depth - 2)}"
        if over == "hour" and rng.random() < 0.4:
            # A value by derived axes alone, which the engine sums by counting.
            some = rng.sample(sorted(FINER), 2)
            value = self.varying(inner - {"hour"} | set(some), some[0], depth)
        else:
            value = self.varying(inner, over, depth)
        how = rng.choice(["sum", "sum", "sum", "count", "any", "all", "mean", "highest", "lowest"])
        if how in ("count", "any", "all"):
            tested = f"{how}({value} > 2, {options})"
            return tested if how == "count" else f"(1 if {tested} else 0)"
        if how == "sum":
            return f"sum({value}, {options})"
        return self.guarded(f"round({how}({value}, {options}))", f"count({options}) > 0")

    def some_axes(self):
        rng = self.rng
        times = rng.choice(
            [[], [], ["hour"], ["hour"], ["hour"], ["day"], sorted(rng.choice(CROSSED))]
        )
        others = [[], [], [], ["n"], ["side"], ["pump"], ["room"], ["room", "vent"], ["pump", "n"]]
        return {*times, *rng.choice(others)}

    def rules(self):
        rng, rules, axes_of = self.rng, {}, {}
        for group in range(4):
            axes = self.some_axes()
            names = [f"v{group}{letter}" for letter in "xyz"[: rng.randint(1, 3)]]
            steppable = sorted(axes - {"room"} if "vent" in axes else axes)
            along = rng.choice(steppable + ["hour"] * 3 * ("hour" in axes) + [None])
            stateful = names[-2:] if along else []
            rest = axes - (set(TIME) if along in TIME else {along})
            initials = {name: self.number(rest, 1) for name in stateful}
            self.states = [(axes, f"previous({name})", along) for name in stateful]
            for name in names:
                unit = rng.choice(["", "", " cup", " quart"]) * (name not in stateful)
                times = f" * 1{unit}" * bool(unit)
                formulas = [f"clamp({self.number(axes, 3)}, -40, 40){times}" for _ in range(2)]
                rule = rules[name] = {"formula": formulas[0]}
                if rng.random() < 0.2:
                    first = {"when": self.condition(axes, 1), "then": formulas[0]}
                    rule = rules[name] = {"cases": [first, {"otherwise": formulas[1]}]}
                rule |= {"unit": "gal"} if unit else {}
                rule |= {"axes": sorted(axes)} if rng.random() < 0.3 else {}
                if name in stateful:
                    rule |= {"initial": initials[name], "along": along}
                axes_of[name] = axes
                self.states += [(axes, f"({name} / 1 cup)" if unit else name, along)]
            self.earlier += [(has, text) for has, text, _ in self.states]
            self.states = []
        return rules, axes_of


def ruleset_sections(seed):
    writer = _Writer(seed)
    rules, axes_of = writer.rules()
    outputs = {}
    for name, axes in axes_of.items():
        plain = f"{name} / 1 cup" if "unit" in rules[name] else name
        output = outputs[f"{name}_out"] = {"formula": plain}
        if "hour" in axes:
            output |= {"formula": f"{plain} + beat", "total_over": "hour"}
        if writer.rng.random() < 0.3:
            output["when"] = writer.condition(set(), 1)
    return {
        **{"axes": AXES, "inputs": INPUTS, "tables": TABLES, "functions": FUNCTIONS},
        **{"rules": rules, "outputs": outputs},
    }


def cases(seed, count):
    """Each differs from the one before in a few inputs, as what is reused between runs likes."""
    rng = random.Random(seed)

    def number():
        return rng.choice([0, 1, 2, rng.randint(-12, 12) / 4])

    def numbers(length):
        return [number() for _ in range(length)]

    def perhaps(**inputs):
        return {name: value for name, value in inputs.items() if rng.random() < 0.6}

    def items():
        names = ["P", "Q", "R"][: rng.randint(1, 3)]
        rooms = [
            {"size": number(), "pump": rng.choice(names)}
            | perhaps(gain=numbers(3))
            | {"vents": [{"flow": number()} | perhaps(leak=1) for _ in range(rng.randint(0, 3))]}
            for _ in range(rng.randint(0, 3))
        ]
        return {
            "pumps": [{"name": name, "power": number()} for name in names],
            "loads": {"columns": {f"{name} y (1)": numbers(STEPS) for name in names}},
        } | ({"rooms": rooms} if rooms or rng.random() < 0.5 else {})

    makers = [
        items,
        lambda: {"a": number()},
        lambda: perhaps(b=number(), c=number(), daily=numbers(4)),
        lambda: perhaps(lit=True, fuel=rng.choice(["right", "wood"])),
        lambda: {"feed": {"columns": {"x (1)": numbers(STEPS)}}},
    ]
    parts, found = [make() for make in makers], []
    for _ in range(count):
        found.append({name: value for part in parts for name, value in part.items()})
        parts = [make() if rng.random() < 0.4 else p for make, p in zip(makers, parts, strict=True)]
    return found
