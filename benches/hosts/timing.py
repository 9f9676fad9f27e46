"""Runs contenders in turn, and makes the rows of the table."""

import os
import statistics
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

HEADING = "| Work | Estoc | Against | Its time | Result (quartiles) | Target | Met |\n|---|---|---|---|---|---|---|"


class Timed(NamedTuple):
    """The seconds of each round, and the latest answer."""

    seconds: list[float]
    answer: Any


def race(contenders: Mapping[str, Callable[[], Any]], rounds: int) -> dict[str, Timed]:
    """Time each contender once a round, so that all meet the same drift of the machine."""
    results = {name: Timed([], None) for name in contenders}
    for _ in range(rounds):
        for name, work in contenders.items():
            start = time.perf_counter()
            answer = work()
            results[name] = Timed([*results[name].seconds, time.perf_counter() - start], answer)
    return results


def warm(work: Callable[[], object], seconds: float = 3) -> None:
    """Run the work until the JVM has had time to compile it."""
    end = time.perf_counter() + seconds
    for _ in range(3):
        work()
    while time.perf_counter() < end:
        work()


@contextmanager
def one_core() -> Iterator[None]:
    """Pin this thread, and so any that a peer starts from it."""
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {max(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def agree(what: str, share: float, least: float = 0.999) -> None:
    """Stop unless the answers agree. The peers work in floats, so a few borderline ones may differ."""
    if not share >= least:
        raise SystemExit(f"bench-hosts: {what}: only {share:.4%} of the answers agree")


def speedup(work: str, ours: Timed, peer: str, theirs: Timed, least: float) -> str:
    """Return the row for a target of so many times the peer's speed."""
    ratios = [b / a for a, b in zip(ours.seconds, theirs.seconds, strict=True)]
    met = statistics.median(ratios) >= least
    return _row(work, ours, peer, theirs, _spread(ratios, ".2f", "x the speed"), f"at least {least}x", met)


def slowdown(work: str, ours: Timed, peer: str, theirs: Timed, most: float) -> str:
    """Return the row for a target of at most so many times the peer's time."""
    ratios = [a / b for a, b in zip(ours.seconds, theirs.seconds, strict=True)]
    met = statistics.median(ratios) <= most
    return _row(work, ours, peer, theirs, _spread(ratios, ".2f", "x the time"), f"at most {most}x", met)


def overhead(work: str, ours: Timed, peer: str, theirs: Timed, calls: int, most: float) -> str:
    """Return the row for a target of at most so many nanoseconds more a call."""
    extra = [(a - b) / calls * 1e9 for a, b in zip(ours.seconds, theirs.seconds, strict=True)]
    met = statistics.median(extra) <= most
    return _row(work, ours, peer, theirs, _spread(extra, ".0f", " ns more a call"), f"at most {most} ns", met)


def within(work: str, ours: Timed, most: float) -> str:
    """Return the row for a target of at most so many seconds, with no peer."""
    met = "yes" if statistics.median(ours.seconds) <= most else "no"
    return f"| {work} | {_milliseconds(ours)} | | | {_spread(ours.seconds, '.2f', ' s')} | at most {most} s | {met} |"


def _milliseconds(timed: Timed) -> str:
    return f"{1e3 * statistics.median(timed.seconds):,.0f} ms"


def _spread(values: list[float], form: str, unit: str) -> str:
    lower, _, upper = statistics.quantiles(values, method="inclusive") if len(values) > 1 else values * 3
    return f"{statistics.median(values):{form}}{unit} ({lower:{form}} to {upper:{form}})"


def _row(work: str, ours: Timed, peer: str, theirs: Timed, result: str, target: str, met: bool) -> str:
    mine, other = _milliseconds(ours), _milliseconds(theirs)
    return f"| {work} | {mine} | {peer} | {other} | {result} | {target} | {'yes' if met else 'no'} |"
