"""Prints figures, and counts the targets that were missed."""

import operator
import statistics
from collections.abc import Iterable
from typing import NamedTuple

_COMPARISONS = {"at least": operator.ge, "at most": operator.le}


class BenchmarkError(Exception):
    """A figure could not be taken."""


class Target(NamedTuple):
    words: str
    limit: float


def at_least(limit: float) -> Target:
    return Target("at least", limit)


def at_most(limit: float) -> Target:
    return Target("at most", limit)


class Report:
    def __init__(self) -> None:
        self.missed: list[str] = []

    def figure(
        self, label: str, value: float, unit: str = "", target: Target | None = None, note: str = ""
    ) -> float:
        verdict = ""
        if target:
            met = _COMPARISONS[target.words](value, target.limit)
            verdict = f"{target.words} {target.limit:g}: {'met' if met else 'MISSED'}"
            if not met:
                self.missed.append(label)
        print(f"  {label:58}{_number(value):>9} {unit:6}{verdict:22}{note}".rstrip(), flush=True)
        return value

    def median(
        self, label: str, runs: Iterable[float], unit: str = "", target: Target | None = None
    ) -> float:
        runs = sorted(runs)
        spread = f"median of {len(runs)}, {_number(runs[0])} to {_number(runs[-1])}"
        return self.figure(label, statistics.median(runs), unit, target, spread)


def _number(value: float) -> str:
    if isinstance(value, int) or abs(value) >= 100:
        return f"{value:,.0f}"
    return f"{value:.1f}" if abs(value) >= 10 else f"{value:.3f}"
