package dev.estoc.benches;

import com.github.stephengold.joltjni.Body;
import com.github.stephengold.joltjni.BodyCreationSettings;
import com.github.stephengold.joltjni.BoxShape;
import com.github.stephengold.joltjni.CapsuleShape;
import com.github.stephengold.joltjni.ConvexHullShapeSettings;
import com.github.stephengold.joltjni.CylinderShape;
import com.github.stephengold.joltjni.Float3;
import com.github.stephengold.joltjni.JobSystem;
import com.github.stephengold.joltjni.JobSystemSingleThreaded;
import com.github.stephengold.joltjni.Jolt;
import com.github.stephengold.joltjni.MapObj2Bp;
import com.github.stephengold.joltjni.MeshShapeSettings;
import com.github.stephengold.joltjni.ObjVsBpFilter;
import com.github.stephengold.joltjni.ObjVsObjFilter;
import com.github.stephengold.joltjni.PhysicsSystem;
import com.github.stephengold.joltjni.RVec3;
import com.github.stephengold.joltjni.SphereShape;
import com.github.stephengold.joltjni.TempAllocator;
import com.github.stephengold.joltjni.TempAllocatorImpl;
import com.github.stephengold.joltjni.Triangle;
import com.github.stephengold.joltjni.enumerate.EActivation;
import com.github.stephengold.joltjni.enumerate.EMotionType;
import com.github.stephengold.joltjni.readonly.ConstShape;
import dev.estoc.benches.scenes.Stage;
import dev.estoc.benches.scenes.Stage.Piece;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Capsule;
import dev.estoc.shape.ConvexHull;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.Cylinder;
import dev.estoc.shape.Shape;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A scene of bodies in Jolt, through jolt-jni. Jolt's solver has no substeps: it takes its default of one collision
 * step with 10 velocity and 2 position iterations. Its memory is kept until the process ends.
 */
final class JoltWorld implements Simulation {
    private static final int FIXED = 0;
    private static final int MOVING = 1;
    private static final int LAYERS = 2;

    /** More than a ball has in the densest packing. {@link #step} fails if they run out. */
    private static final int PAIRS_A_BODY = 12;

    private static final int SCRATCH_BYTES = 256 << 20;

    static {
        loadLibrary();
        Jolt.registerDefaultAllocator();
        Jolt.installDefaultTraceCallback();
        Jolt.newFactory();
        Jolt.registerTypes();
    }

    private final PhysicsSystem system = new PhysicsSystem();
    private final TempAllocator scratch = new TempAllocatorImpl(SCRATCH_BYTES);
    private final JobSystem jobs = new JobSystemSingleThreaded(Jolt.cMaxPhysicsJobs);
    private final List<Body> bodies = new ArrayList<>();

    JoltWorld(Stage stage) {
        if (stage.planar() || !stage.links().isEmpty() || !stage.walkers().isEmpty()) {
            throw new IllegalArgumentException("Jolt's driver takes only bodies in space");
        }
        int count = stage.pieces().size();
        system.init(
                count,
                0,
                PAIRS_A_BODY * count,
                PAIRS_A_BODY * count,
                new MapObj2Bp(LAYERS, LAYERS).add(FIXED, FIXED).add(MOVING, MOVING),
                new ObjVsBpFilter(LAYERS, LAYERS).disablePair(FIXED, FIXED),
                new ObjVsObjFilter(LAYERS).disablePair(FIXED, FIXED));
        system.setGravity(0, (float) -Stage.GRAVITY, 0);
        Map<Shape, ConstShape> shapes = new HashMap<>();
        for (Piece piece : stage.pieces()) {
            add(piece, shapes.computeIfAbsent(piece.shape(), JoltWorld::convert));
        }
        system.optimizeBroadPhase();
    }

    @Override
    public void step() {
        if (system.update((float) Stage.DT, 1, scratch, jobs) != 0) {
            throw new IllegalStateException("Jolt ran out of room for pairs or contacts: raise PAIRS_A_BODY");
        }
    }

    @Override
    public List<Pose> poses() {
        return bodies.stream()
                .map(body -> {
                    RVec3 at = body.getPosition();
                    var turn = body.getRotation();
                    return new Pose(
                            new Vec3(at.xx(), at.yy(), at.zz()),
                            new Quat(turn.getX(), turn.getY(), turn.getZ(), turn.getW()));
                })
                .toList();
    }

    /** The density stays Jolt's own: the same for every body, it changes no motion. */
    private void add(Piece piece, ConstShape shape) {
        Vec3 at = piece.pose().position();
        Quat turn = piece.pose().rotation();
        Body body = system.getBodyInterface()
                .createBody(new BodyCreationSettings()
                        .setShape(shape)
                        .setPosition(at.x(), at.y(), at.z())
                        .setRotation(new com.github.stephengold.joltjni.Quat(
                                (float) turn.x(), (float) turn.y(), (float) turn.z(), (float) turn.w()))
                        .setMotionType(piece.fixed() ? EMotionType.Static : EMotionType.Dynamic)
                        .setObjectLayer(piece.fixed() ? FIXED : MOVING)
                        .setFriction((float) Stage.FRICTION)
                        .setLinearDamping(0)
                        .setAngularDamping(0)
                        .setAllowSleeping(false));
        system.getBodyInterface().addBody(body, piece.fixed() ? EActivation.DontActivate : EActivation.Activate);
        bodies.add(body);
    }

    private static ConstShape convert(Shape shape) {
        return switch (shape) {
            case Ball ball -> new SphereShape((float) ball.radius());
            case Cuboid cuboid -> {
                Vec3 half = cuboid.halfExtents();
                yield new BoxShape((float) half.x(), (float) half.y(), (float) half.z());
            }
            case Capsule capsule -> new CapsuleShape((float) capsule.halfHeight(), (float) capsule.radius());
            case Cylinder cylinder -> new CylinderShape((float) cylinder.halfHeight(), (float) cylinder.radius());
            case ConvexHull hull -> {
                FloatBuffer points = Jolt.newDirectFloatBuffer(3 * hull.vertexCount());
                for (double coordinate : hull.vertices()) {
                    points.put((float) coordinate);
                }
                yield new ConvexHullShapeSettings(hull.vertexCount(), points.flip())
                        .create()
                        .get();
            }
            case TriMesh mesh -> new MeshShapeSettings(triangles(mesh)).create().get();
            default -> throw new IllegalArgumentException("Jolt's driver has no " + shape);
        };
    }

    private static List<Triangle> triangles(TriMesh mesh) {
        double[] vertices = mesh.vertices();
        List<Float3> corners = new ArrayList<>();
        for (int vertex : mesh.faces()) {
            corners.add(new Float3(
                    (float) vertices[3 * vertex], (float) vertices[3 * vertex + 1], (float) vertices[3 * vertex + 2]));
        }
        List<Triangle> triangles = new ArrayList<>();
        for (int corner = 0; corner < corners.size(); corner += 3) {
            triangles.add(new Triangle(corners.get(corner), corners.get(corner + 1), corners.get(corner + 2)));
        }
        return triangles;
    }

    @SuppressWarnings("restricted")
    private static void loadLibrary() {
        try (InputStream library =
                Jolt.class.getResourceAsStream("/linux/x86-64/com/github/stephengold/libjoltjni.so")) {
            Path file = Files.createTempFile("libjoltjni", ".so");
            file.toFile().deleteOnExit();
            Files.copy(Objects.requireNonNull(library, "Jolt's library"), file, StandardCopyOption.REPLACE_EXISTING);
            System.load(file.toString());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
