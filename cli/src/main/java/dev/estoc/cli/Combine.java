package dev.estoc.cli;

import dev.estoc.io.MeshFiles;
import dev.estoc.io.MeshFormat;
import dev.estoc.io.picture.Assembly;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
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

    @Option(
            names = "--turn",
            paramLabel = "X,Y,Z",
            converter = VectorArgument.class,
            description = "Turn the second mesh by so many degrees about the x, then the y, then the z axis.")
    Vec3 turn = Vec3.ZERO;

    @Option(names = "--move", paramLabel = "X,Y,Z", converter = VectorArgument.class, description = "Then move it.")
    Vec3 move = Vec3.ZERO;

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
        Quat rotation = about(Vec3.Z, turn.z()).mul(about(Vec3.Y, turn.y())).mul(about(Vec3.X, turn.x()));
        TriMesh firstMesh = load(first);
        TriMesh secondMesh = load(second);
        BooleanResult<TriMesh> result;
        try (ProgressBar bar = bar("Combining")) {
            result = Booleans.combine(chosen, firstMesh, Pose.IDENTITY, secondMesh, new Pose(move, rotation), bar);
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

    private static Quat about(Vec3 axis, double degrees) {
        return Quat.fromAxisAngle(axis, Math.toRadians(degrees));
    }
}
