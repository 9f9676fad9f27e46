"""The rows that need processes of their own: C and Python against Java, and cold starts."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import partial
from itertools import cycle
from pathlib import Path

import numpy as np
import workloads
from timing import Timed, agree, one_core, overhead, race, slowdown, warm

HERE = Path(__file__).parent

# Each process compiles the kernels in its own way, so a comparison takes several of each.
PROCESSES = 3

# Single rays take turns this many at a time: the difference sought is smaller than the drift over a whole pass.
SLICE = 20_000

COLD = {
    "estoc": "import estoc; part = estoc.load(sys.argv[1]).cast_rays(*rays).part",
    "trimesh": "import trimesh; part = trimesh.load(sys.argv[1], process=False).ray.intersects_first(*rays)",
}


def boundary(command: str) -> Iterator[str]:
    """Cast the bunny's 1M rays from each language, as a "batch" or a "single" ray a call."""
    mesh = workloads.mesh("bunny")
    rays = workloads.rays(mesh)
    rounds: list[dict[str, Timed]] = []
    with tempfile.TemporaryDirectory() as folder:
        np.stack(rays).tofile(f"{folder}/rays")
        drivers = _drivers(Path(folder))
        for _ in range(PROCESSES):
            with ExitStack() as running:
                contenders: dict[str, Callable[[], int]] = {}
                orders = {name: _orders(command) for name in drivers}
                drivers_running: list[int] = []
                for name, driver in drivers.items():
                    arguments = [*driver, workloads.file("bunny"), f"{folder}/rays", str(workloads.COUNT)]
                    process = subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
                    contenders[name] = partial(_order, running.enter_context(process), orders[name])
                    drivers_running.append(process.pid)
                if command == "batch":
                    contenders["Python"] = lambda: int(
                        mesh.cast_rays(*rays, fields=["t", "part"], threads=1).part.sum()
                    )
                warm(partial(race, contenders, 1), 3 * len(contenders))
                for pid in drivers_running:
                    os.sched_setaffinity(pid, {max(os.sched_getaffinity(0))})
                with one_core():
                    rounds.append(race(contenders, 5 if command == "batch" else 5 * workloads.COUNT // SLICE))
    timed = {
        name: Timed([seconds for each in rounds for seconds in each[name].seconds], rounds[-1][name].answer)
        for name in rounds[0]
    }
    agree("Java", len({each.answer for each in timed.values()}) == 1)
    if command == "single":
        yield overhead(
            f"Rays from C, one a call, bunny, for each {SLICE:,}", timed["C"], "Java", timed["Java"], SLICE, 60
        )
    else:
        for host in ("C", "Python"):
            yield slowdown(f"A batch of 1M rays through {host}, bunny", timed[host], "Java", timed["Java"], 1.1)


def cold(name: str, count: int, most: float) -> Iterator[str]:
    """Time a whole Python process, on every core: import, load a model, read the rays and cast them."""
    with tempfile.TemporaryDirectory() as folder:
        np.save(f"{folder}/rays.npy", np.stack(workloads.rays(workloads.mesh(name)))[:, :count])

        def run(side: str) -> None:
            script = f"import sys, numpy; rays = numpy.load('rays.npy'); {COLD[side]}; numpy.save('{side}.npy', part)"
            subprocess.run([sys.executable, "-c", script, workloads.file(name)], cwd=folder, check=True)

        contenders = {side: partial(run, side) for side in COLD}
        race(contenders, 1)  # Fills the file cache.
        timed = race(contenders, 9)
        agree("trimesh", np.mean(np.load(f"{folder}/estoc.npy") == np.load(f"{folder}/trimesh.npy")))
    work = f"Fresh process: import, load {name}, cast {'one ray' if count == 1 else '1M rays'}"
    yield slowdown(work, timed["estoc"], "trimesh with embreex", timed["trimesh"], most)


def _drivers(folder: Path) -> dict[str, list[str | Path]]:
    package, jdk = (Path(_output(workloads.ROOT / "scripts" / script)) for script in ("package", "find-jdk"))
    flags = _output("pkg-config", "--cflags", "--libs", package / "lib/pkgconfig/estoc.pc").split()
    _output("cc", "-std=c99", "-O2", "-Wall", "-Wextra", "-Werror", HERE / "driver.c", *flags, "-o", folder / "driver")
    jars = os.pathsep.join(map(str, [folder, *package.glob("lib/estoc/*.jar")]))
    _output(jdk / "bin/javac", "-cp", jars, "-d", folder, HERE / "Driver.java")
    return {
        "Java": [jdk / "bin/java", "--add-modules=jdk.incubator.vector", "-cp", jars, "Driver"],
        "C": [folder / "driver"],
    }


def _output(*command: str | Path) -> str:
    return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout.strip()


def _orders(command: str) -> Iterator[str]:
    slices = [f"single {first} {first + SLICE}" for first in range(0, workloads.COUNT, SLICE)]
    return cycle(slices if command == "single" else [command])


def _order(driver: "subprocess.Popen[str]", orders: Iterator[str]) -> int:
    assert driver.stdout
    print(next(orders), file=driver.stdin, flush=True)
    if answer := driver.stdout.readline():
        return int(answer)
    raise SystemExit(f"bench-hosts: {driver.args!r} ended with status {driver.wait()}")
