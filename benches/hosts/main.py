"""Measures Estoc from C and Python against Java and the peers, and prints a Markdown table."""

import argparse
import os
from collections.abc import Callable, Iterator
from functools import partial
from importlib import import_module
from pathlib import Path

import peers
import processes
import workloads
from timing import HEADING

import estoc


def contests(point_meshes: list[str]) -> dict[str, Callable[[], Iterator[str]]]:
    """Return each contest by name. One gives one or more rows. Each suite_*.py adds its CONTESTS."""
    return {
        "cold-small": partial(processes.cold, "cow", 1, 1.0),
        "cold-bunny": partial(processes.cold, "bunny", workloads.COUNT, 1.3),
        "java-batch": partial(processes.boundary, "batch"),
        "java-single": partial(processes.boundary, "single"),
        **{f"rays-{mesh}": partial(peers.rays, mesh) for mesh in ("fandisk", "bunny", "big")},
        **{
            f"{query.__name__}-{mesh}-{where}": partial(query, mesh, where)
            for query in (peers.closest, peers.signed)
            for mesh in point_meshes
            for where in ("near", "far")
        },
        **{
            name: contest
            for path in sorted(Path(__file__).parent.glob("suite_*.py"))
            for name, contest in import_module(path.stem).CONTESTS.items()
        },
    }


def main() -> None:
    """Run the contests that the command line names, or all."""
    parser = argparse.ArgumentParser("bench-hosts", description=__doc__, epilog=" ".join(contests(["bunny"])))
    parser.add_argument("filters", nargs="*", help="run only the contests, listed below, whose names hold one of these")
    parser.add_argument(
        "--point-meshes",
        default="bunny",
        help="the meshes for point queries, from fandisk,bunny,big; the peers take many minutes on big",
    )
    arguments = parser.parse_args()
    known = contests(arguments.point_meshes.split(","))
    chosen = [name for name in known if any(word in name for word in arguments.filters or [""])]
    if not chosen:
        parser.error(f"no contest matches; there are {', '.join(known)}")
    os.environ["IGL_NUM_THREADS"] = "1"
    print(
        f"Estoc {estoc.__version__}, {estoc.vector_bits()}-bit vectors, {estoc.get_num_threads()} cores.\n\n{HEADING}"
    )
    for name in chosen:
        for row in known[name]():
            print(row, flush=True)


if __name__ == "__main__":
    main()
