"""Sections, splits and booleans against Manifold, on one core. Each side's operands are built beforehand."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import manifold3d
import numpy as np
import workloads
from scipy.spatial.transform import Rotation
from timing import Timed, one_core, race, speedup, warm

import estoc


def _manifold(mesh: estoc.TriMesh) -> Any:
    return manifold3d.Manifold(manifold3d.Mesh64(mesh.vertices.copy(), mesh.faces.astype(np.uint64)))


def _race(ours: Callable[[], Any], theirs: Callable[[], Any]) -> tuple[Timed, Timed]:
    warm(ours)
    with one_core():
        timed = race({"estoc": ours, "manifold": theirs}, 21)
    return timed["estoc"], timed["manifold"]


def _agree(what: str, ours: list[float], theirs: list[float], share: float) -> None:
    if not np.allclose(ours, theirs, rtol=0, atol=share * max(ours)):
        raise SystemExit(f"bench-hosts: Manifold: the {what} differ: {ours} and {theirs}")


def cuts(name: str) -> Iterator[str]:
    """Find 100 sections across z, split through the middle, and intersect with a turned copy."""
    mesh = workloads.mesh(name)
    solid, (low, high) = _manifold(mesh), mesh.bounds
    center = (low + high) / 2
    # The peer's rules for the inside differ from ours where the cow crosses itself.
    share = 1e-2 if name == "cow" else 1e-6

    offsets = low[2] + (high[2] - low[2]) * (np.arange(100) + 0.5) / 100
    ours, theirs = _race(lambda: mesh.sections((0, 0, 1), offsets), lambda: [solid.slice(z) for z in offsets])
    _agree("areas", [each.area for each in ours.answer], [each.area() for each in theirs.answer], share)
    yield speedup(f"100 sections from Python, {name}", ours, "Manifold", theirs, 1)

    def finished(*results: Any) -> tuple[Any, ...]:
        """Manifold may put work off until a result is looked at."""
        for result in results:
            result.num_tri()
        return results

    ours, theirs = _race(
        lambda: mesh.split((0, 0, 1), center[2]), lambda: finished(*solid.split_by_plane((0, 0, 1), center[2]))
    )
    _agree("halves", [each.volume for each in ours.answer], [each.volume() for each in theirs.answer[::-1]], share)
    yield speedup(f"A capped split from Python, {name}", ours, "Manifold", theirs, 1)

    turn = Rotation.from_rotvec(0.5 * np.array([1, 2, 3]) / np.sqrt(14))
    shift = np.array([0.05, 0.03, 0.02]) * workloads.diagonal(mesh)
    copy = estoc.TriMesh(turn.apply(mesh.vertices - center) + center + shift, mesh.faces)
    (other,) = finished(_manifold(copy))
    ours, theirs = _race(lambda: mesh.intersection(copy), lambda: finished(solid ^ other)[0])
    _agree("intersections", [ours.answer.volume if ours.answer.is_closed else 0.0], [theirs.answer.volume()], share)
    yield speedup(f"Intersection of two copies from Python, {name}", ours, "Manifold", theirs, 0.7)


CONTESTS = {f"cuts-{name}": partial(cuts, name) for name in ("spot", "fandisk", "rocker-arm", "cow")}
