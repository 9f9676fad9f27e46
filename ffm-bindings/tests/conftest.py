"""Fixtures. The tests run against the installed wheel, which scripts/test-hosts builds."""

import shutil
from pathlib import Path

import pytest
from support import FACES, ROOT, VERTICES, Space, run

import estoc


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption("--write-surface", action="store_true", help="record today's C and Python names as permanent")


@pytest.fixture(scope="session")
def package(tmp_path_factory: pytest.TempPathFactory) -> Path:
    """Return a copy of the C package, outside the checkout."""
    built = run(ROOT / "scripts/package", cwd=ROOT).strip()
    return Path(shutil.copytree(built, tmp_path_factory.mktemp("moved") / "estoc"))


@pytest.fixture(scope="session")
def jdk() -> Path:
    return Path(run(ROOT / "scripts/find-jdk", cwd=ROOT).strip())


@pytest.fixture
def cube() -> estoc.TriMesh:
    return estoc.TriMesh(VERTICES, FACES)


@pytest.fixture(params=[Space(estoc, 3), Space(estoc.planar, 2)], ids=["3D", "2D"])
def space(request: pytest.FixtureRequest) -> Space:
    found: Space = request.param
    return found
