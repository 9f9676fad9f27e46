"""What the tests of the C and Python packages share."""

import subprocess
import sys
import textwrap
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

import estoc

TESTS = Path(__file__).resolve().parent
ROOT = TESTS.parents[1]
STRICT = ["-Wall", "-Wextra", "-Werror", "-pedantic"]

# An environment in which no Java can be found.
BARE = {"PATH": "/nonexistent"}

# The cube from -1 to 1.
VERTICES = np.array([[x, y, z] for z in (-1.0, 1.0) for y in (-1.0, 1.0) for x in (-1.0, 1.0)])
QUADS = np.array([[0, 2, 1, 3], [4, 5, 6, 7], [0, 1, 4, 5], [2, 6, 3, 7], [0, 4, 2, 6], [1, 3, 5, 7]])
FACES = QUADS[:, [0, 1, 2, 1, 3, 2]].reshape(-1, 3)


class Space(NamedTuple):
    """One dimension's package, and its vectors."""

    names: Any
    width: int

    def at(self, x: float, y: float) -> list[float]:
        """Return a vector in the plane z = 0."""
        return [x, y, 0][: self.width]

    def spin(self, about_z: float) -> Any:
        """Return an angular velocity or a torque."""
        return [0, 0, about_z] if self.width == 3 else about_z

    def turn(self, angle: float) -> Any:
        """Return a rotation about z."""
        return estoc.Quat.from_axis_angle([0, 0, 1], angle) if self.width == 3 else angle

    def box(self, half: float = 0.5) -> Any:
        """Return a cube or a square."""
        return self.names.Cuboid([half] * self.width)

    def floor(self, **settings: Any) -> Any:
        """Return a world with a fixed body whose top is y = 0."""
        world = self.names.World(**settings)
        world.add_body(self.box(50), position=self.at(0, -50), kind="fixed")
        return world


def run(*command: str | Path, cwd: Path, env: dict[str, str] | None = None, silent: bool = True) -> str:
    """Run a program, which must succeed with nothing on stderr, and return what it printed."""
    done = subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, timeout=900, check=False)
    assert done.returncode == 0, f"exit code {done.returncode}\n{done.stdout}\n{done.stderr}"
    assert not (silent and done.stderr), done.stderr
    return done.stdout


def run_python(source: str, folder: Path, *flags: str) -> str:
    """Run a script in a fresh process, in which the engine has not started."""
    script = folder / "script.py"
    script.write_text(f"import estoc\nfrom support import VERTICES, FACES\n{textwrap.dedent(source)}")
    return run(sys.executable, *flags, script, cwd=folder, env={**BARE, "PYTHONPATH": str(TESTS)})


def compiler_flags(package: Path) -> list[str]:
    """Return what pkg-config says of a C package."""
    return run("pkg-config", "--cflags", "--libs", package / "lib/pkgconfig/estoc.pc", cwd=package).split()
