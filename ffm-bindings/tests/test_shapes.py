"""Convex shapes, mass properties and stored shapes."""

import math
import pickle
from pathlib import Path

import numpy as np
import pytest
import trimesh
from support import FACES, TESTS, VERTICES

import estoc
from estoc import planar

CORNER = [0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]


def solids() -> list[estoc.ConvexShape]:
    """Return shapes whose tops are at y = 1."""
    return [
        estoc.Ball(1),
        estoc.Cuboid([2, 1, 3]),
        estoc.Capsule(0.5, 0.5),
        estoc.Capsule.between([-1, 0.5, 0], [1, 0.5, 0], 0.5),
        estoc.Cylinder(1, 2),
        estoc.Cone(1, 2),
        estoc.Tetrahedron(*CORNER),
        estoc.ConvexHull(VERTICES),
        estoc.Triangle([-1, 0.5, -1], [1, 0.5, -1], [0, 0.5, 1]).rounded(0.5),
    ]


def test_every_solid_answers_rays_points_and_boxes() -> None:
    raised = estoc.Pose([0, 2, 0])
    for shape in solids():
        assert shape.cast_rays([0, 5, 0], [0, -2, 0]).t == pytest.approx(2), shape
        assert shape.signed_distance([0, 4, 0], pose=raised) == pytest.approx(1)
        assert shape.project_points(np.outer([0.9, 9], [0, 1, 0]), fields=["inside"]).inside.tolist() == [True, False]
        assert shape.support_point([0, 1, 0])[1] == shape.bounds.max[1] == 1
        assert shape.posed_bounds(raised).max[1] == shape.swept_bounds(estoc.Pose(), raised).max[1] == pytest.approx(3)
        assert shape.scaled([1, 3, 1]).bounds.max[1] == pytest.approx(3)
        assert 0 < shape.linear_thickness <= shape.bounding_sphere.radius
        assert 0 < shape.angular_thickness <= math.pi
        assert np.abs(shape.signed_distance(shape.to_outline().vertices)).max() < 1e-12


def test_mass_is_that_which_trimesh_finds_for_the_mesh() -> None:
    for shape in solids():
        mesh, mass = shape.to_trimesh(128), shape.mass_properties(density=2)
        peer = trimesh.Trimesh(mesh.vertices, mesh.faces, process=False)
        assert mass.mass == pytest.approx(2 * peer.volume, rel=2e-3), shape
        assert mass.center == pytest.approx(peer.center_mass, abs=1e-3)
        assert mass.inertia == pytest.approx(2 * peer.moment_inertia, abs=3e-3 * mass.inertia.max())


def test_mass_properties_combine() -> None:
    half = estoc.Cuboid([0.5, 1, 1]).mass_properties()
    left, right = (half.transform_by(estoc.Pose([x, 0, 0])) for x in (-0.5, 0.5))
    whole = estoc.TriMesh(VERTICES, FACES).mass_properties()
    assert estoc.MassProperties.sum([left, right]).approx_equals(whole)
    assert (whole - left).approx_equals(right)
    assert not (left + left).approx_equals(whole)
    assert whole.with_mass(1).inverse_inertia == pytest.approx(np.eye(3) * 3 / 16)
    assert whole.scaled_to_mass(1).inverse_principal_inertia == pytest.approx([1.5] * 3)
    turn = estoc.Quat.from_axis_angle([0, 0, 1], math.pi / 2)
    for inertia in ([1, 2, 0], np.diag([1, 2, 0])):
        assert estoc.MassProperties(1, inertia=inertia, inertia_frame=turn).inertia == pytest.approx(np.diag([2, 1, 0]))
    assert estoc.MassProperties().inverse_mass == 0
    assert pickle.loads(pickle.dumps(left)) == left


def test_kinds_give_back_their_own_facts() -> None:
    corner, hull = estoc.Tetrahedron(*CORNER), estoc.ConvexHull(trimesh.Trimesh(VERTICES, FACES))
    assert (corner.signed_volume, corner.face(0).area, corner.edge(0).length) == (1 / 6, 0.5, 1)
    assert np.array_equal(corner.barycentrics([2, 0, 1]), [-2, 2, 0, 1])  # type: ignore[arg-type]
    assert repr(corner.edge(4)) == "Segment(a=[1.0, 0.0, 0.0], b=[0.0, 0.0, 1.0])"
    assert ([len(polygon) for polygon in hull.polygons], len(hull.edges)) == ([4] * 6, 12)
    face = hull.support_face([0.1, 1, 0])
    assert face.corners[:, 1].tolist() == [1] * 4
    assert np.array_equal(hull.feature_normal(0, face.feature), [0, 1, 0])  # type: ignore[arg-type]
    assert repr(estoc.Ball(1).rounded(1).rounded(2)) == "Rounded(inner=Ball(radius=1.0), radius=3.0)"
    assert estoc.HalfSpace([0, 3, 0]).signed_distance([5, -2, 0]) == -2


def test_shapes_are_stored_and_pickled(tmp_path: Path) -> None:
    for shape in [*solids(), estoc.HalfSpace(), estoc.TriMesh(VERTICES, FACES)]:
        shape.save(tmp_path / "shape.json")
        copies = estoc.load_shape(tmp_path / "shape.json"), estoc.Shape.from_bytes(shape.to_bytes())
        for copy in (*copies, estoc.Shape.from_json(shape.to_json()), pickle.loads(pickle.dumps(shape))):
            assert (type(copy), copy.to_bytes()) == (type(shape), shape.to_bytes())
    stored = pickle.loads((TESTS / "data/shapes-1.pickle").read_bytes())
    assert repr(stored[0]) == "Rounded(inner=Cuboid(half_extents=[1.0, 2.0, 3.0]), radius=0.1)"
    assert stored[1] == estoc.MassProperties(1, [2, 3, 4], [5, 6, 7])


def test_bad_input_is_refused_by_name() -> None:
    with pytest.raises(ValueError, match="half_height must be positive"):
        estoc.Cone(0, 1)
    with pytest.raises(estoc.DegenerateHullError, match="plane"):
        estoc.ConvexHull(VERTICES[:4])
    with pytest.raises(ValueError, match="inner must be a ConvexShape"):
        estoc.Rounded(estoc.TriMesh(VERTICES, FACES), 1)  # type: ignore[arg-type]
    with pytest.raises(estoc.FileFormatError, match="truncated"):
        estoc.Shape.from_bytes(estoc.Ball(1).to_bytes()[:-1])


def test_mistaken_arguments_are_value_errors_that_name_the_dimension() -> None:
    flat = planar.Cuboid((1, 1)).to_trimesh()
    with pytest.raises(ValueError, match=r"must be a 3D shape, but has the type estoc\.planar\.TriMesh"):
        estoc.Compound([(estoc.Pose(), flat)])  # type: ignore[list-item, unused-ignore]
    with pytest.raises(ValueError, match=r"has the type estoc\.planar\.Pose"):
        estoc.Ball(1).posed_bounds(planar.Pose())  # type: ignore[arg-type]
    with pytest.raises(ValueError, match="face must be from 0 to 3, but is -1"):
        estoc.Tetrahedron(*CORNER).face(-1)
