"""Convex hulls against Qhull, and convex decomposition against V-HACD 4, on one core."""

from collections.abc import Iterator
from functools import partial

import numpy as np
import vhacdx
import workloads
from scipy.spatial import ConvexHull
from timing import agree, one_core, race, speedup, warm

import estoc


def hull(where: str, count: int, target: float) -> Iterator[str]:
    """Wrap uniform points "in a ball" or "on a sphere". Estoc's time includes the tree of the mesh that it returns."""
    random = np.random.default_rng(3)
    points = random.normal(size=(count, 3))
    points /= np.linalg.norm(points, axis=1, keepdims=True)
    if where == "in a ball":
        points *= np.cbrt(random.uniform(size=(count, 1)))
    contenders = {"estoc": lambda: estoc.convex_hull(points), "qhull": lambda: ConvexHull(points)}
    threads = estoc.get_num_threads()
    estoc.set_num_threads(1)
    try:
        warm(contenders["estoc"])
        with one_core():
            timed = race(contenders, 7)
    finally:
        estoc.set_num_threads(threads)
    ours = {tuple(row) for row in timed["estoc"].answer.vertices.tolist()}
    theirs = {tuple(row) for row in points[timed["qhull"].answer.vertices].tolist()}
    agree("Qhull", len(ours & theirs) / len(ours | theirs))
    yield speedup(f"Hull of {count:,} points {where}", timed["estoc"], "Qhull, through SciPy", timed["qhull"], target)


def quality(mesh: estoc.TriMesh, hulls: list[estoc.TriMesh]) -> tuple[float, float]:
    """Return the volume in the hulls alone, and in the mesh alone, as shares of the mesh's, from uniform points."""
    corners = np.vstack([shape.vertices for shape in [mesh, *hulls]])
    points = np.random.default_rng(4).uniform(corners.min(axis=0), corners.max(axis=0), (workloads.COUNT, 3))
    inside = np.asarray(mesh.contains(points))
    covered = np.any([each.contains(points) for each in hulls], axis=0)
    return (covered & ~inside).sum() / inside.sum(), (inside & ~covered).sum() / inside.sum()


def decompose(name: str) -> Iterator[str]:
    """Cover a mesh with 32 hulls of 64 vertices. The peer's resolution counts all the cells of its grid."""
    mesh = workloads.mesh(name)
    vertices = mesh.vertices.copy()
    faces = np.insert(mesh.faces, 0, 3, axis=1).astype(np.uint32).ravel()
    contenders = {
        "estoc": lambda: mesh.decompose(32, 64, threads=1),
        "vhacdx": lambda: vhacdx.compute_vhacd(vertices, faces, maxConvexHulls=32, resolution=64**3, asyncACD=False),
    }
    warm(contenders["estoc"])
    with one_core():
        timed = race(contenders, 3)
    parts = timed["estoc"].answer
    excess, missed = quality(mesh, parts)
    agree("Estoc's hulls and the mesh", 1 - missed, 1)
    peer = quality(mesh, [estoc.convex_hull(corners, flat_allowed=True) for corners, _ in timed["vhacdx"].answer])
    work = f"Decompose {name} into {len(parts)} hulls"
    yield speedup(work, timed["estoc"], "vhacdx", timed["vhacdx"], 5)
    yield (
        f"| {work}: excess + missed | {excess:.1%} + {missed:.1%} | vhacdx | {peer[0]:.1%} + {peer[1]:.1%} "
        f"| {(excess + missed) / sum(peer):.2f}x the error | under 1x | {'yes' if excess < sum(peer) else 'no'} |"
    )


CONTESTS = {
    "hull-ball": partial(hull, "in a ball", 1_000_000, 3),
    "hull-sphere": partial(hull, "on a sphere", 100_000, 1.2),
    **{f"decompose-{name}": partial(decompose, name) for name in ("spot", "fandisk", "rocker-arm", "cow")},
}
