"""Making, changing, storing and showing meshes."""

import pickle
import struct
from pathlib import Path
from typing import Any

import numpy as np
import pytest
import trimesh
from numpy.testing import assert_allclose, assert_array_equal
from support import FACES, TESTS, VERTICES

import estoc


def test_mesh_describes_itself(cube: estoc.TriMesh) -> None:
    assert (cube.area, cube.volume, cube.is_closed, cube.is_inside_out) == (24, 8, True, False)
    assert_array_equal(cube.vertices, VERTICES)
    assert_array_equal(cube.faces, FACES)
    assert_array_equal(cube.bounds, [[-1] * 3, [1] * 3])
    assert cube.byte_size > VERTICES.nbytes
    assert not cube.vertices.flags.writeable
    assert repr(cube) == "TriMesh(8 vertices, 12 faces)"
    assert repr(cube.cast_rays([0.25, 0.5, 3], [0, 0, -1])) == "RayHits(t=2.0, part=3)"


def test_derived_meshes(cube: estoc.TriMesh) -> None:
    assert cube.flipped().is_inside_out
    assert (cube.scaled(2).volume, cube.scaled([1, -2, 3]).volume) == (64, 48)
    assert cube.with_vertices(VERTICES + 5).contains([5, 5, 5])
    soup = estoc.TriMesh(VERTICES[FACES].reshape(-1, 3), np.arange(36).reshape(-1, 3))
    assert [piece.area for piece in soup.components()] == [2] * 12
    assert (soup.cleaned().is_closed, soup.cleaned(merge_vertices=False).is_closed) == (True, False)


@pytest.mark.parametrize(
    ("vertices", "faces", "words"),
    [
        (VERTICES, [[0, 1, 8]], r"faces\[0\] refers to vertex 8"),
        (VERTICES, np.array([[0, 1, 2], [0, 1, 2**32]]), r"faces\[1\]"),
        (VERTICES, [[0, 1, 2.5]], "whole"),
        (VERTICES, np.array([[0, 1, 2, 3]]), "split polygons"),
        ([[0, 0, np.inf]], [], r"vertices\[0\]"),
        (VERTICES, None, "not a mesh"),
        ("cube.obj", None, "estoc.load"),
    ],
)
def test_bad_mesh_is_a_value_error(vertices: Any, faces: Any, words: str) -> None:
    with pytest.raises(ValueError, match=words):
        estoc.TriMesh(vertices, faces)


def test_closed_mesh_says_so(cube: estoc.TriMesh) -> None:
    with cube:
        assert cube.contains([0, 0, 0])
    assert repr(cube) == "TriMesh(closed)"
    with pytest.raises(ValueError, match="closed"):
        cube.contains([0, 0, 0])


@pytest.mark.parametrize("extension", ["obj", "stl", "ply", "off", "gltf", "glb"])
def test_files_round_trip(cube: estoc.TriMesh, tmp_path: Path, extension: str) -> None:
    path = tmp_path / f"würfel.{extension}"
    cube.save(path)
    loaded = estoc.load(str(path))
    assert_array_equal(loaded.vertices[loaded.faces], VERTICES[FACES])


def test_file_errors_have_their_python_types(cube: estoc.TriMesh, tmp_path: Path) -> None:
    cube.save(tmp_path / "text.stl", "stl_text")
    assert b"facet normal" in (tmp_path / "text.stl").read_bytes()
    (tmp_path / "bad.obj").write_text("v 0 0 0\nf 1 2 3\n")
    with pytest.raises(estoc.FileFormatError, match="line 2"):
        estoc.load(tmp_path / "bad.obj")
    with pytest.raises(FileNotFoundError, match="absent"):
        estoc.load(tmp_path / "absent.obj")
    with pytest.raises(ValueError, match=r"\.ply"):
        cube.save(tmp_path / "cube.txt")
    with pytest.raises(ValueError, match="stl_text"):
        cube.save(tmp_path / "cube.stl", "ascii")


def test_trimesh_objects_are_meshes(cube: estoc.TriMesh, tmp_path: Path) -> None:
    sphere = trimesh.creation.icosphere()
    estoc.save(sphere, tmp_path / "sphere.ply")
    scene = trimesh.Scene(sphere)
    for mesh in (estoc.TriMesh(sphere), estoc.as_mesh(scene), estoc.load(tmp_path / "sphere.ply")):
        assert_allclose(mesh.volume, sphere.volume)
    assert estoc.as_mesh(cube) is cube


def test_notebook_shows_a_picture(cube: estoc.TriMesh) -> None:
    picture = cube._repr_png_()
    assert picture is not None
    assert struct.unpack(">8s8xII", picture[:24]) == (b"\x89PNG\r\n\x1a\n", 480, 360)
    assert cube.render(40, 30, 1) != cube.scaled([1, 3, 1]).render(40, 30, 1)
    assert estoc.TriMesh([], [])._repr_png_() is None


def test_objects_pickle(cube: estoc.TriMesh) -> None:
    pose = estoc.Pose((1, 2, 3), (1, 2, 3, 4))
    results = cube.cast_rays([0.25, 0.5, 3], [0, 0, -1]), cube.project_points([0, 0, 3])
    mesh, same_pose, hits, closest = pickle.loads(pickle.dumps((cube, pose, *results)))
    assert repr(pickle.loads(pickle.dumps(mesh))) == repr(cube)
    assert (mesh.volume, same_pose, hits.normal.tolist(), closest.distance) == (8, pose, [0, 0, 1], 2)


def test_first_pickle_format_is_still_read() -> None:
    mesh, pose = pickle.loads((TESTS / "data/version-1.pickle").read_bytes())
    assert_array_equal(mesh.vertices[mesh.faces], VERTICES[FACES])
    assert pose == estoc.Pose((1, 2, 3), (0, 1, 0, 0))
    with pytest.raises(ValueError, match="upgrade"):
        mesh.__setstate__((2, b"", b""))
