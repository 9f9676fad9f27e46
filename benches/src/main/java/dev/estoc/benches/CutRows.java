package dev.estoc.benches;

import dev.estoc.benches.Contender.Kind;
import dev.estoc.benches.Contest.Rival;
import dev.estoc.benches.Row.Target;
import dev.estoc.benches.Row.Unit;
import dev.estoc.io.MeshFiles;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.mesh.BooleanOperation;
import dev.estoc.mesh.Booleans;
import dev.estoc.mesh.Cuts;
import dev.estoc.mesh.Plane;
import dev.estoc.mesh.Section;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Sections and booleans against parry. Those against Manifold run from Python, in benches/hosts/suite_cuts.py. */
final class CutRows {
    private static final int PLANES = 100;
    private static final String MODE = "parry3d-f64 0.31.1";

    static final List<Row> ALL = List.of(
            row("sections", "100 sections in one call", 1 / 3.0, mesh -> sections(mesh, true)),
            row("section", "100 sections, one a call", Double.NaN, mesh -> sections(mesh, false)),
            row("boolean", "Intersection of two copies", 1 / 1.4, CutRows::intersection));

    private CutRows() {}

    private static Row row(String name, String title, double mostTime, Function<TriMesh, Contest> contest) {
        return new Row(
                name,
                title,
                Unit.TIME,
                15,
                List.of(new Target(Parry.NAME, mostTime)),
                List.of("spot", "fandisk", "rocker-arm", "cow"),
                (model, _) -> {
                    try {
                        return contest.apply(MeshFiles.read(Model.file(model)));
                    } catch (IOException failure) {
                        throw new UncheckedIOException(failure);
                    }
                });
    }

    /** Planes across z, through the middles of equal layers. */
    private static Contest sections(TriMesh mesh, boolean together) {
        double low = mesh.bounds().min().z();
        double height = mesh.bounds().max().z() - low;
        double[] offsets = IntStream.range(0, PLANES)
                .mapToDouble(layer -> low + height * (layer + 0.5) / PLANES)
                .toArray();
        Supplier<List<Section>> work = together
                ? () -> Cuts.sections(mesh, Vec3.Z, offsets)
                : () -> Arrays.stream(offsets)
                        .mapToObj(offset -> Cuts.section(mesh, Plane.across(2, offset)))
                        .toList();
        AtomicReference<List<Section>> ours = new AtomicReference<>(List.of());
        MemorySegment theirOffsets = copy(MemorySegment.ofArray(offsets));
        return new Contest(
                new Contender(
                        together ? "Cuts.sections" : "Cuts.section",
                        Kind.JAVA,
                        PLANES,
                        () -> {},
                        () -> ours.set(work.get())),
                Map.of(Parry.NAME, () -> {
                    Driver parry = new Driver(mesh);
                    return new Rival(
                            parry.contender(
                                    PLANES,
                                    (library, held) ->
                                            library.call("cuts_sections", held, theirOffsets, PLANES, 1e-12 * height)),
                            () -> {
                                double error = Math.abs(parry.measure("cuts_length") / length(ours.get()) - 1);
                                Agreement.require(error < 1e-9, "the sections' lengths differ by a share of " + error);
                                return Agreement.format("total lengths agree to %.0e", error);
                            });
                }));
    }

    private static double length(List<Section> sections) {
        double length = 0;
        for (Section.Path path :
                sections.stream().flatMap(section -> section.paths().stream()).toList()) {
            double[] xyz = path.points();
            for (int at = 3; at < xyz.length; at += 3) {
                length += Math.hypot(xyz[at] - xyz[at - 3], xyz[at + 1] - xyz[at - 2]);
            }
        }
        return length;
    }

    /** The copy is turned half a radian about (1, 2, 3) through the box's centre, and moved by a little of its diagonal. */
    private static Contest intersection(TriMesh mesh) {
        Vec3 center = mesh.bounds().center();
        Quat turn = Quat.fromAxisAngle(new Vec3(1, 2, 3), 0.5);
        Vec3 shift =
                new Vec3(0.05, 0.03, 0.02).scale(2 * mesh.bounds().halfExtents().length());
        Vec3 place = center.sub(turn.rotate(center)).add(shift);
        Pose pose = new Pose(place, turn);
        MemorySegment theirPose = copy(MemorySegment.ofArray(
                new double[] {place.x(), place.y(), place.z(), turn.x(), turn.y(), turn.z(), turn.w()}));
        AtomicReference<TriMesh> ours = new AtomicReference<>(mesh);
        Runnable work = () -> ours.set(Booleans.combine(BooleanOperation.INTERSECTION, mesh, Pose.IDENTITY, mesh, pose)
                .shape());
        return new Contest(
                new Contender(
                        "Booleans.combine; the result's tree waits for its first query", Kind.JAVA, 1, () -> {}, work),
                Map.of(Parry.NAME, () -> {
                    Driver parry = new Driver(mesh);
                    return new Rival(
                            parry.contender(1, (library, held) -> library.call("cuts_intersect", held, theirPose)),
                            () -> {
                                Agreement.require(ours.get().isClosed(), "the intersection is not closed");
                                // parry has no rule for a mesh that crosses itself, as the cow does in a small part.
                                double error = Math.abs(parry.measure("cuts_volume")
                                                / ours.get().volume()
                                        - 1);
                                Agreement.require(error < 1e-2, "the volumes differ by a share of " + error);
                                return Agreement.format("closed; volumes agree to %.0e", error);
                            });
                }));
    }

    private static MemorySegment copy(MemorySegment heap) {
        return Buffers.allocate(heap.byteSize()).copyFrom(heap);
    }

    /** parry's copy of a mesh, which lives until the fork ends. */
    private static final class Driver {
        private final Library library = new Library("cuts");
        private final long held;

        Driver(TriMesh mesh) {
            held = library.call(
                    "cuts_build",
                    copy(MemorySegment.ofArray(mesh.vertices())),
                    mesh.vertexCount(),
                    copy(MemorySegment.ofArray(mesh.faces())),
                    mesh.faceCount());
            Agreement.require(held != 0, "parry refused the mesh");
        }

        Contender contender(int items, BiConsumer<Library, Long> work) {
            return new Contender(
                    MODE, Kind.READY, items, () -> library.call("cuts_forget", held), () -> work.accept(library, held));
        }

        double measure(String function) {
            return Double.longBitsToDouble(library.call(function, held));
        }
    }
}
