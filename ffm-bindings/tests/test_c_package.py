"""The C package, moved out of the checkout and used with no Java in sight."""

import re
import shutil
from pathlib import Path

import pytest
from support import BARE, ROOT, STRICT, TESTS, compiler_flags, run

import estoc

SOURCES = sorted(TESTS.glob("c/*.c"))
CASES = [name for source in SOURCES for name in re.findall(r"^TEST\((\w+)\)", source.read_text(), re.MULTILINE)]

SAY_HOW_START_WENT = """
#include <estoc.h>
#include <stdio.h>
int main(void) {
    estoc_status status = estoc_start();
    printf("%s %d %s", estoc_version(), status, estoc_last_error());
    return 0;
}
"""

JAVA_HOST = """
import java.lang.foreign.*;
void main(String[] library) throws Throwable {
    SymbolLookup symbols = SymbolLookup.libraryLookup(library[0], Arena.global());
    Linker linker = Linker.nativeLinker();
    int status = (int) linker.downcallHandle(
            symbols.findOrThrow("estoc_start"), FunctionDescriptor.of(ValueLayout.JAVA_INT)).invokeExact();
    MemorySegment message = (MemorySegment) linker.downcallHandle(
            symbols.findOrThrow("estoc_last_error"), FunctionDescriptor.of(ValueLayout.ADDRESS)).invokeExact();
    IO.print(status + " " + message.reinterpret(4096).getString(0));
}
"""


def header_text(package: Path) -> str:
    return "".join(path.read_text() for path in package.glob("include/**/*.h")).replace("\\\n   ", "")


@pytest.fixture(scope="module")
def program(package: Path, tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("c")
    run("cc", "-std=c99", *STRICT, "-pthread", *SOURCES, *compiler_flags(package), "-lm", "-o", "tests", cwd=folder)
    return folder / "tests"


@pytest.mark.parametrize("case", CASES)
def test_c(program: Path, case: str, tmp_path: Path) -> None:
    (tmp_path / "elsewhere").mkdir()
    assert run(program, case, cwd=tmp_path, env=BARE) == ""
    assert [path.name for path in tmp_path.iterdir()] == ["elsewhere"]


def test_cmake_finds_the_package_for_cpp(package: Path, tmp_path: Path) -> None:
    macros = re.findall(r"#define (ESTOC_\w+) \{sizeof\((\w+)\)", header_text(package))
    initialisers = "".join(f"{struct} from_{macro} = {macro};\n" for macro, struct in macros)
    (tmp_path / "main.cpp").write_text(SAY_HOW_START_WENT + initialisers)
    (tmp_path / "CMakeLists.txt").write_text(f"""
        cmake_minimum_required(VERSION 3.16)
        project(user CXX)
        find_package(estoc {estoc.__version__} REQUIRED)
        add_executable(main main.cpp)
        target_compile_options(main PRIVATE -std=c++11 {" ".join(STRICT)} -I{package}/include)
        target_link_libraries(main estoc::estoc)
    """)
    run("cmake", "-B", "build", f"-DCMAKE_PREFIX_PATH={package}", cwd=tmp_path)
    run("cmake", "--build", "build", cwd=tmp_path)
    assert run(tmp_path / "build/main", cwd=tmp_path, env=BARE) == f"{estoc.__version__} 0 "


def start_report(package: Path, folder: Path, *flags: str | Path, **variables: str) -> str:
    (folder / "main.c").write_text(SAY_HOW_START_WENT)
    run("cc", "main.c", *compiler_flags(package), *flags, "-o", "main", cwd=folder)
    return run(folder / "main", cwd=folder, env={**BARE, **variables})


def test_start_up_cache_survives_the_move(package: Path, tmp_path: Path) -> None:
    assert start_report(package, tmp_path, ESTOC_JAVA_OPTIONS="-XX:AOTMode=on") == f"{estoc.__version__} 0 "


def test_library_without_its_runtime_says_what_is_missing(package: Path, tmp_path: Path) -> None:
    broken = shutil.copytree(package, tmp_path / "broken", ignore=shutil.ignore_patterns("runtime"))
    assert " 8 the engine's runtime is missing" in start_report(Path(broken), tmp_path)


def test_another_runtime_that_is_only_loaded_is_named(package: Path, jdk: Path, tmp_path: Path) -> None:
    report = start_report(package, tmp_path, LD_PRELOAD=str(jdk / "lib/server/libjvm.so"))
    assert " 8 this process has loaded another Java runtime" in report


def test_host_jvm_without_the_vector_module_is_told_why(package: Path, jdk: Path, tmp_path: Path) -> None:
    (tmp_path / "Host.java").write_text(JAVA_HOST)
    modules = "--limit-modules=jdk.compiler,jdk.zipfs"
    library = package / "lib/libestoc.so"
    report = run(jdk / "bin/java", modules, "--enable-native-access=ALL-UNNAMED", "Host.java", library, cwd=tmp_path)
    assert report.startswith("8 this process already has a JVM")
    assert "--add-modules jdk.incubator.vector" in report


def test_library_exports_the_headers_functions_and_nothing_else(package: Path) -> None:
    declared = re.findall(r"^(?:estoc_status |const char \*)(\w+)\(", header_text(package), re.M)
    exported = run("nm", "--dynamic", "--defined-only", "--format=just-symbols", "lib/libestoc.so", cwd=package)
    assert sorted(exported.split()) == sorted(declared)


def test_build_refuses_a_header_that_is_ahead_of_its_bindings(tmp_path: Path) -> None:
    shutil.copy(ROOT / "pom.xml", tmp_path)
    for folder in ("include", "tools", "src/main"):
        shutil.copytree(ROOT / "ffm-bindings" / folder, tmp_path / "ffm-bindings" / folder)
    header = tmp_path / "ffm-bindings/include/estoc/core.h"
    header.write_text(header.read_text().replace("Gives", "Yields"))
    run("python3", "ffm-bindings/tools/steps.py", "glue", cwd=tmp_path)
    header.write_text(header.read_text().replace("(int32_t threads)", "(int64_t threads)"))
    with pytest.raises(AssertionError, match="disagree"):
        run("python3", "ffm-bindings/tools/steps.py", "glue", cwd=tmp_path)
