"""C and Python keep all that they have offered, and offer what Java's worlds do, by the same names."""

import os
import re
from collections.abc import Callable
from pathlib import Path

import pytest
import surface

import estoc

# Java's class, how its C functions begin, and its Python class. In 2D, each has a twin.
CLASSES = [
    ("world.World", "world", "World"),
    ("world.Scene", "world", "World"),
    ("world.WorldGroup", "world_group", "WorldGroup"),
    ("world.Body", "body", "Body"),
    ("world.Collider", "collider", "Collider"),
    ("world.Joint", "joint", "Joint"),
]


@pytest.mark.parametrize(("name", "today"), [("c.txt", surface.of_c), ("python.txt", surface.of_python)])
def test_nothing_recorded_is_lost(
    name: str, today: Callable[[], surface.Surface], request: pytest.FixtureRequest
) -> None:
    if request.config.getoption("--write-surface"):
        surface.write(name, today())
    assert surface.lost(surface.read(name), today()) == []


def test_moved_field_or_dropped_name_is_a_loss_and_an_addition_is_not() -> None:
    old = {"pose": ["x@0", "y@8"], "step": []}
    assert surface.lost(old, {"pose": ["x@0", "y@8", "z@16"], "step": [], "stop": []}) == []
    assert surface.lost(old, {"pose": ["x@0", "y@16"]}) == ["step", "pose y@8"]


def test_hosts_offer_each_method_of_java(package: Path, jdk: Path) -> None:
    check_gaps(jdk, os.pathsep.join(map(str, package.glob("lib/estoc/*.jar"))))


def check_gaps(jdk: Path, class_path: str) -> None:
    faces = {f"dev.estoc.{java}": (java, noun, "", getattr(estoc, python)) for java, noun, python in CLASSES}
    for java, noun, python in CLASSES:
        faces[f"dev.estoc.planar.{java}2"] = java, noun, "2", getattr(estoc.planar, python)
    methods, in_c, gaps = surface.of_java(jdk, class_path, list(faces)), surface.of_c(), surface.read("gaps.txt")
    missing, explained = set(), set()
    for owner, (java, noun, suffix, python) in faces.items():
        for method in methods[owner]:
            key = f"{java.partition('.')[2]}.{method}"
            names = {"c": method, "python": re.sub(r"^(set|is|has)_", "", method)}
            names |= dict(each.split("=") for each in gaps.get(key, []))
            explained.add(key)
            if names["c"] != "-" and not {f"estoc_{noun}{end}_{names['c']}" for end in ("", suffix)} & in_c.keys():
                missing.add(f"{key} in C")
            if names["python"] != "-" and not {names["python"], method} & set(dir(python)):
                missing.add(f"{key} in Python")
    assert sorted(missing) == []
    assert sorted(gaps.keys() - explained) == []
