package dev.estoc.properties.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.estoc.io.FileFormatException;
import dev.estoc.io.MeshFiles;
import dev.estoc.io.MeshFormat;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MeshFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aFileWithAnUnknownExtensionIsKnownByItsContent(MeshFormat format) throws IOException {
        Samples.assertTetrahedron(Samples.read("download", Samples.written(Samples.tetrahedron(), format)));
    }

    @Test
    void theExtensionChoosesTheFormatInAnyCase() {
        assertThat(MeshFormat.of(Path.of("a.obj", "PART.STL"))).isEqualTo(MeshFormat.STL);
        assertThatThrownBy(() -> MeshFiles.write(Samples.tetrahedron(), folder.resolve("part.step")))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(".glb");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @EnumSource(names = {"STL", "GLTF", "GLB"})
    void aMeshBeyondFloatsIsRefusedAndTheOldFileStays(MeshFormat format) throws IOException {
        Path file = Files.writeString(folder.resolve("mesh"), "old");
        for (double size : new double[] {1e39, 1e-46}) {
            TriMesh mesh = TriMesh.of(new double[] {0, 0, 0, size, 0, 0, 0, size, 0}, new int[] {0, 1, 2});
            assertThatThrownBy(() -> MeshFiles.write(mesh, file, format))
                    .isInstanceOf(FileFormatException.class)
                    .hasMessageContaining("32-bit floats");
        }
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("mesh");
    }

    @Test
    void writingThroughALinkKeepsTheLinkAndThePermissions() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path real = Files.writeString(folder.resolve("real.ply"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.ply"), real);
        MeshFiles.write(Samples.tetrahedron(), link);
        assertThat(link).isSymbolicLink();
        Samples.assertTetrahedron(MeshFiles.read(real));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(real)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aMissingFolderIsReportedUnderTheCallersName() {
        assertThatThrownBy(() -> MeshFiles.write(Samples.tetrahedron(), folder.resolve("none/part.obj")))
                .isInstanceOf(NoSuchFileException.class)
                .hasMessageContainingAll("part.obj", "folder");
    }

    @ParameterizedTest
    @EnumSource
    void aCancelledWriteLeavesNoFile(MeshFormat format) {
        assertThatThrownBy(() -> MeshFiles.write(Samples.tetrahedron(), folder.resolve("mesh"), format, _ -> false))
                .isInstanceOf(CancellationException.class);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void progressRisesThroughALongReadAndCanCancelIt() throws IOException {
        Random random = new Random(1);
        Path file = folder.resolve("soup.obj");
        MeshFiles.write(
                TriMesh.of(
                        random.doubles(60_000).toArray(),
                        random.ints(300, 0, 20_000).toArray()),
                file);
        List<Double> reports = new ArrayList<>();
        MeshFiles.read(file, BuildOptions.DEFAULT.withProgress(reports::add));
        assertThat(reports)
                .isSorted()
                .allMatch(done -> done >= 0 && done <= 1)
                .anyMatch(done -> done > 0.1 && done < 0.4);
        assertThatThrownBy(() -> MeshFiles.read(file, BuildOptions.DEFAULT.withProgress(done -> done < 0.1)))
                .isInstanceOf(CancellationException.class);
    }
}
