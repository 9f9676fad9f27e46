"""Every example in the README and the docs that is a whole program runs."""

import os
import re
import sys
from pathlib import Path

import pytest
from support import BARE, ROOT, STRICT, compiler_flags, run

MARKS = {"c": "int main(", "python": "import estoc", "java": "void main("}


def blocks(page: str, language: str) -> list[str]:
    found = re.findall(rf"^```{language}\n(.*?)^```", (ROOT / page).read_text(), re.MULTILINE | re.DOTALL)
    return [block for block in found if MARKS[language] in block]


def pages(language: str) -> list[str]:
    names = [f"docs/{path.name}" for path in sorted(ROOT.glob("docs/*.md"))]
    assert blocks("README.md", language)
    return [name for name in ["README.md", *names] if blocks(name, language)]


@pytest.mark.parametrize("page", pages("c"))
def test_c_examples_run(page: str, package: Path, tmp_path: Path) -> None:
    for source in blocks(page, "c"):
        (tmp_path / "example.c").write_text(source)
        run("cc", "-std=c99", *STRICT, "example.c", *compiler_flags(package), "-lm", "-o", "example", cwd=tmp_path)
        assert run(tmp_path / "example", cwd=tmp_path, env=BARE)


@pytest.mark.parametrize("page", pages("python"))
def test_python_examples_run(page: str, tmp_path: Path) -> None:
    for source in blocks(page, "python"):
        (tmp_path / "example.py").write_text(source)
        assert run(sys.executable, "example.py", cwd=tmp_path, env=BARE)


@pytest.mark.parametrize("page", pages("java"))
def test_java_examples_run(page: str, package: Path, jdk: Path, tmp_path: Path) -> None:
    jars = os.pathsep.join(map(str, package.glob("lib/estoc/*.jar")))
    for source in blocks(page, "java"):
        (tmp_path / "Example.java").write_text(source)
        command = jdk / "bin/java", "--add-modules", "jdk.incubator.vector", "-cp", jars, "Example.java"
        assert run(*command, cwd=tmp_path, silent=False)


def test_dask_example_matches_one_process(tmp_path: Path) -> None:
    report = run(sys.executable, ROOT / "ffm-bindings/examples/dask_distances.py", cwd=tmp_path, silent=False)
    assert report == "200,000 distances from 2 workers; equal to the local answers: True\n"
