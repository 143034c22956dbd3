"""Follows a missing or infinite value back along the branches taken, to where it began."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from joulebook.analysis.plan import Node
from joulebook.evaluation.interpreter import Evaluation
from joulebook.evaluation.operations import NEUTRAL
from joulebook.evaluation.shapes import element, positions_within

Position = Mapping[str, int]


@dataclass(frozen=True)
class Origin:
    """The node with no value although its arguments have one, and the rule that it is part of."""

    node: int
    at: Position
    rule: str
    rule_at: Position


def find_origin(evaluation: Evaluation, index: int, at: Position) -> Origin:
    """For an evaluation of one case."""
    nodes = evaluation.plan.nodes
    rule, rule_at = "", at
    while True:
        node = nodes[index]
        if node.op == "name":
            rule, rule_at = node.detail, {name: at[name] for name in node.axes}
        culprit = next(
            (c for c in _candidates(evaluation, index, at) if _is_bad(evaluation, *c)), None
        )
        if culprit is None:
            return Origin(index, at, rule, rule_at)
        index, at = culprit


def value_at(evaluation: Evaluation, index: int, at: Position) -> float:
    return element(evaluation[index], evaluation.plan.nodes[index].axes, at)


def _is_bad(evaluation: Evaluation, index: int, at: Position) -> bool:
    return not math.isfinite(value_at(evaluation, index, at))


def _candidates(evaluation: Evaluation, index: int, at: Position) -> list[tuple[int, Position]]:
    """The elements that this one was computed from."""
    node = evaluation.plan.nodes[index]
    args = node.args
    match node.op:
        case "select":
            return [(args[0], at), (args[1 if value_at(evaluation, args[0], at) == 1 else 2], at)]
        case "listed":
            return [(key, at) for key in args[1:]]
        case "spread":
            coarse = {
                name: int(
                    positions_within(evaluation.plan.axes, name, node.detail)[at[node.detail]]
                )
                for name in evaluation.machine.operations.replaced_axes(node)
            }
            return [(args[0], {**at, **coarse})]
        case "take":
            position = value_at(evaluation, args[1], at)
            if position.is_integer() and 0 <= position < evaluation.sizes[node.detail]:
                return [(args[0], {**at, node.detail: int(position)})]
            return [(args[1], at)]
        case "group" | "subtotal":
            return _members(evaluation, node, at)
        case "previous":
            return _before(evaluation, index, at)
        case reduction if reduction in NEUTRAL:
            return [(args[0], {**at, node.detail: i}) for i in range(evaluation.sizes[node.detail])]
    return [(arg, at) for arg in args]


def _members(evaluation: Evaluation, node: Node, at: Position) -> list[tuple[int, Position]]:
    _, over, into = node.detail.split()
    steps: list[Position] = [{**at, over: step} for step in range(evaluation.sizes[over])]
    if node.op == "subtotal":
        targets = positions_within(evaluation.plan.axes, into, over).tolist()
    else:
        targets = [value_at(evaluation, node.args[1], step) for step in steps]
    members = [step for step, target in zip(steps, targets, strict=True) if target == at[into]]
    positions = [(position, step) for position in node.args[1:] for step in steps]
    return positions + [(node.args[0], step) for step in members]


def _before(evaluation: Evaluation, index: int, at: Position) -> list[tuple[int, Position]]:
    """Goes straight to the step where this run of missing values began."""
    node = evaluation.plan.nodes[index]
    along = node.detail
    history = evaluation.full(index)[
        tuple(slice(at[n] + 1) if n == along else at[n] for n in node.axes)
    ]
    sound = np.flatnonzero(np.isfinite(history))
    return (
        [(node.args[1], {**at, along: int(sound[-1])})]
        if len(sound)
        else [(node.args[0], {**at, along: 0})]
    )
