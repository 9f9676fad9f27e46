package dev.estoc.cli;

import dev.estoc.io.MeshFiles;
import dev.estoc.io.MeshFormat;
import dev.estoc.io.picture.Assembly;
import dev.estoc.math.Pose;
import dev.estoc.mesh.BooleanOperation;
import dev.estoc.mesh.BooleanResult;
import dev.estoc.mesh.Booleans;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "boolean", description = "Unite, intersect or subtract two closed meshes.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Combine extends Verb {
    @Parameters(index = "0", paramLabel = "FIRST", description = "A closed mesh.")
    Path first;

    @Parameters(index = "1", paramLabel = "SECOND", description = "Another; a difference takes it from the first.")
    Path second;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            required = true,
            description = "The mesh to write: .obj, .stl, .ply, .off, .gltf or .glb.")
    Path output;

    @Option(
            names = "--operation",
            paramLabel = "NAME",
            description = "union (the default), intersection or difference.")
    String operation = "union";

    @Mixin
    SecondPose pose;

    @Mixin
    Preview preview;

    @Override
    void run() throws IOException {
        BooleanOperation chosen = switch (operation) {
            case "union" -> BooleanOperation.UNION;
            case "intersection" -> BooleanOperation.INTERSECTION;
            case "difference" -> BooleanOperation.DIFFERENCE;
            default ->
                throw new IllegalArgumentException(
                        "--operation must be union, intersection or difference, but is " + operation);
        };
        MeshFormat format = MeshFormat.of(output);
        preview.check();
        TriMesh firstMesh = load(first);
        TriMesh secondMesh = load(second);
        BooleanResult<TriMesh> result;
        try (ProgressBar bar = bar("Combining")) {
            result = Booleans.combine(chosen, firstMesh, Pose.IDENTITY, secondMesh, pose.get(), bar);
        }
        TriMesh mesh = result.shape();
        try (ProgressBar bar = bar("Writing")) {
            MeshFiles.write(mesh, output, format, bar);
        }
        preview.draw(this, new Assembly(mesh, result.operands()));
        streams()
                .print(String.format(
                        Locale.ROOT, "Wrote %s: %d triangles, volume %.9g%n", output, mesh.faceCount(), mesh.volume()));
    }
}
