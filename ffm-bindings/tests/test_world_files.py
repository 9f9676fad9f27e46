"""Snapshots, scene files and debug lines, in 3D and 2D."""

import copy
import gc
import pickle
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from support import Space

import estoc


def stack(space: Space) -> Any:
    world = space.names.World()
    world.add_body(space.box().to_trimesh(), kind="fixed")
    world.add_bodies(space.box(), [space.at(0.1, 1), space.at(0.3, 2)])
    world.step(steps=3)
    return world


def test_restored_world_goes_on_with_the_same_bytes_and_outlives_its_original(space: Space) -> None:
    world = stack(space)
    top = world.body_at(2)
    copies = [space.names.World.restore(world.snapshot()), pickle.loads(pickle.dumps(world)), copy.deepcopy(world)]
    world.step(steps=5)
    expected, position = world.snapshot(), top.position
    world.close()
    gc.collect()
    for each in copies:
        each.step(steps=5)
        assert each.snapshot() == expected
        assert np.array_equal(each.body(top).position, position)


def test_bodies_and_groups_pickle_with_their_worlds(space: Space) -> None:
    world = stack(space)
    world.label = "left"
    group, top = pickle.loads(pickle.dumps((space.names.WorldGroup([world]), world.body_at(2))))
    assert top == group.worlds[0].body_at(2)
    assert (top.world.label, top.world.snapshot()) == ("left", world.snapshot())


def test_bad_data_is_named(space: Space) -> None:
    data = stack(space).snapshot()
    other = (estoc.planar if space.names is estoc else estoc).World().snapshot()
    for bad, message in [
        (b"", "empty"),
        (data[:3], "truncated"),
        (data[:-5] + b"12345", "damaged"),
        (other, "D world"),
    ]:
        with pytest.raises(estoc.FileFormatError, match=message):
            space.names.World.restore(bad)
    with pytest.raises(ValueError, match="use load"):
        space.names.World.restore("world.estoc")
    with pytest.raises(estoc.FileFormatError, match=r"bodies\[0\].kind"):
        space.names.World.from_json('{"version": 1, "bodies": [{"kind": "static"}]}')


def test_scenes_and_snapshots_go_through_files(space: Space, tmp_path: Path) -> None:
    world = stack(space)
    world.save(tmp_path / "a.json")
    world.save(tmp_path / "a.estoc")
    assert space.names.World.load(tmp_path / "a.estoc").snapshot() == world.snapshot()
    for read in (space.names.World.load(tmp_path / "a.json"), space.names.World.from_json(world.to_json())):
        assert np.array_equal(read.positions(), world.positions())


def test_debug_lines_have_their_kinds(space: Space) -> None:
    world = stack(space)
    lines = world.debug_lines()
    assert {estoc.LineKind(kind).name for kind in lines.kinds} == {"FIXED", "DYNAMIC", "CONTACT"}
    assert np.array_equal(world.debug_lines("fixed").points, lines.points[lines.kinds == 0])
    assert world.debug_lines(estoc.LineKind.BOX).points.max(axis=(0, 1))[1] == pytest.approx(2.5, abs=0.01)
    assert world.debug_lines("joint").points.shape == (0, 2, len(space.at(0, 0)))
    with pytest.raises(ValueError, match="one of fixed"):
        world.debug_lines("boxes")
