"""Stacks of 3x3 matrices from Python against NumPy, on one core. Both sides allocate their results."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from timing import agree, one_core, race, speedup, warm

import estoc

COUNT = 1_000_000


def stacks(function: str, rounds: int) -> Iterator[str]:
    """Call the function of this name in both packages."""
    matrices = np.random.default_rng(1).uniform(-1, 1, (COUNT, 3, 3))
    ours, theirs = (partial(getattr(module, function), matrices) for module in (estoc.linalg, np.linalg))
    estoc.set_num_threads(1)
    warm(ours)
    with one_core():
        timed = race({"estoc": ours, "numpy": theirs}, rounds)
    estoc.set_num_threads(0)
    found, expected = (_comparable(timed[name].answer) for name in ("estoc", "numpy"))
    agree("NumPy", np.mean(np.abs(found - expected).max(axis=1) <= 1e-6 * np.abs(expected).max(axis=1)), 1)
    yield speedup(f"`{function}` of 1M 3x3 matrices from Python", timed["estoc"], "NumPy", timed["numpy"], 20)


def _comparable(answer: Any) -> Any:
    """Return a row for each matrix. Singular vectors may differ in sign, so an SVD is multiplied out."""
    if isinstance(answer, tuple):
        u, values, vh = answer
        return np.hstack([values, (u * values[:, None] @ vh).reshape(COUNT, -1)])
    return answer.reshape(COUNT, -1)


CONTESTS = {"stack-inverse": partial(stacks, "inv", 7), "stack-svd": partial(stacks, "svd", 3)}
