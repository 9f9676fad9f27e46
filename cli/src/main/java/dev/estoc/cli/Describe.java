package dev.estoc.cli;

import dev.estoc.math.Mat3;
import dev.estoc.math.Vec3;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "info",
        description = "Print each shape's box and mass properties, and a mesh's counts, closedness, area and volume.")
final class Describe extends Verb {
    @Parameters(paramLabel = "MESH", arity = "1..*", description = "The mesh files, or .json or .estoc shape files.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--density", paramLabel = "D", description = "Mass for each unit of volume (default: 1).")
    double density = 1;

    @Override
    void run() throws IOException {
        requireNotNegative("--density", density);
        String gap = "";
        for (Path file : files) {
            streams().print(gap + describe(file, loadShape(file)));
            gap = "\n";
        }
    }

    private String describe(Path file, Shape shape) {
        MassProperties mass = shape.massProperties(density);
        Mat3 inertia = mass.inertia();
        return String.join(
                "\n",
                "file:     " + file,
                shape instanceof TriMesh mesh ? describe(mesh) : "shape:    " + shape,
                "min:      " + words(shape.bounds().min()),
                "max:      " + words(shape.bounds().max()),
                "mass:     " + mass.mass(),
                "center:   " + words(mass.center()),
                "inertia:  " + words(inertia.row(0)),
                "          " + words(inertia.row(1)),
                "          " + words(inertia.row(2)),
                "");
    }

    private static String describe(TriMesh mesh) {
        boolean closed = mesh.isClosed();
        return String.join(
                "\n",
                "vertices: " + mesh.vertexCount(),
                "faces:    " + mesh.faceCount(),
                "closed:   " + (!closed ? "no" : mesh.isInsideOut() ? "yes, but inside out" : "yes"),
                "area:     " + mesh.area(),
                "volume:   " + mesh.volume() + (closed ? "" : " (an estimate, like the mass, since the mesh is open)"));
    }

    private static String words(Vec3 point) {
        return point.x() + " " + point.y() + " " + point.z();
    }
}
