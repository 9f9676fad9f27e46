package dev.estoc.benches;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;

import dev.estoc.benches.scenes.Stage;
import dev.estoc.benches.scenes.Stage.Link;
import dev.estoc.benches.scenes.Stage.Piece;
import dev.estoc.benches.scenes.Stage.Walker;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.MemorySegment;
import java.util.List;

/** A scene in rapier, through the crate in peers/rapier. */
final class Rapier implements Simulation {
    static final String MODE = "rapier 0.36.1 (f32, 8 lanes)";

    private static final Library LIBRARY = new Library("rapier");

    private final Stage stage;
    private final List<Shape> shapes;
    private final String dimension;
    private final long world;

    /** Those of the pieces, then of the walkers, who are kept nowhere else. */
    private final MemorySegment poses;

    private final MemorySegment translations;

    Rapier(Stage stage) {
        this.stage = stage;
        shapes = stage.shapes();
        dimension = stage.planar() ? "2" : "3";
        world = LIBRARY.call("new" + dimension, Stage.DT, Stage.SUBSTEPS);
        poses = Buffers.poses(stage.everything().stream().map(Piece::pose).toList());
        translations = Buffers.doubles(stage.walkers().stream().map(Walker::translation));
        shapes.forEach(this::addShape);
        for (int index = 0; index < stage.pieces().size(); index++) {
            Piece piece = stage.pieces().get(index);
            call("body", shapes.indexOf(piece.shape()), posesFrom(index), piece.fixed(), Stage.FRICTION);
        }
        for (Link link : stage.links()) {
            MemorySegment frame = Buffers.poses(List.of(link.frame()));
            call("joint", link.first(), link.second(), frame, link.lower(), link.upper(), link.cone(), link.contacts());
        }
        if (stage.pieces().stream().allMatch(Piece::fixed)) {
            // Its queries see only what a step has put in its tree.
            call("step");
        }
    }

    @Override
    public void step() {
        if (stage.walkers().isEmpty()) {
            call("step");
            return;
        }
        call(
                "walk",
                shapes.indexOf(stage.walkers().getFirst().shape()),
                posesFrom(stage.pieces().size()),
                translations,
                stage.walkers().size(),
                Walker.GAP,
                Walker.STEP_HEIGHT,
                Walker.SNAP_DISTANCE);
    }

    @Override
    public List<Pose> poses() {
        call("poses", poses);
        return Buffers.toPoses(poses.toArray(JAVA_DOUBLE));
    }

    /** Writes each ray's t, and the piece that it hit as its face. */
    void cast(RaySet rays, Answers answers) {
        call("cast", rays.origins(), rays.directions(), answers.count, answers.lengths, answers.faces);
    }

    @Override
    public void close() {
        call("free");
    }

    private void addShape(Shape shape) {
        switch (shape) {
            case Ball ball -> call("ball", ball.radius());
            case Cuboid cuboid -> {
                Vec3 half = cuboid.halfExtents();
                call("cuboid", half.x(), half.y(), half.z());
            }
            case Capsule capsule -> call("capsule", capsule.halfHeight(), capsule.radius());
            case Cylinder cylinder -> call("cylinder", cylinder.halfHeight(), cylinder.radius());
            case ConvexHull hull -> call("hull", Buffers.copyOf(hull.vertices()), hull.vertexCount());
            case TriMesh mesh ->
                call(
                        "mesh",
                        Buffers.copyOf(mesh.vertices()),
                        mesh.vertexCount(),
                        Buffers.copyOf(mesh.faces()),
                        mesh.faceCount());
            default -> throw new IllegalArgumentException("rapier's driver has no " + shape);
        }
    }

    private MemorySegment posesFrom(int index) {
        return poses.asSlice((long) index * Buffers.POSE_DOUBLES * Double.BYTES);
    }

    /** Calls the function of this world's dimension, with the world first. */
    private void call(String function, Object... rest) {
        Object[] arguments = new Object[1 + rest.length];
        arguments[0] = world;
        System.arraycopy(rest, 0, arguments, 1, rest.length);
        LIBRARY.call(function + dimension, arguments);
    }
}
