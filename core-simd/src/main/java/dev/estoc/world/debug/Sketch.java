package dev.estoc.world.debug;

import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.planar.shape.geometry.Flat;
import dev.estoc.world.BodyKind;
import dev.estoc.world.ContactManifold;
import dev.estoc.world.ContactPoint;
import dev.estoc.world.LineKind;
import dev.estoc.world.World;
import dev.estoc.world.handle.Handles;
import dev.estoc.world.state.BodyState;
import dev.estoc.world.state.ColliderState;
import dev.estoc.world.state.JointState;
import dev.estoc.world.state.WorldState;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The debug lines of a world of either dimension, in space. */
public final class Sketch {
    private static final List<LineKind> KINDS = List.of(LineKind.values());

    /** In length units. */
    private static final double NORMAL_LENGTH = 0.1;

    /** A half-space is a grid of length units, this far each way from its origin. */
    private static final int GRID = 10;

    private final Set<LineKind> wanted;
    private final double unit;
    private final int dimensions;
    private double[] ends = {};
    private byte[] kinds = {};
    private int count;

    private Sketch(WorldState world, Set<LineKind> wanted) {
        this.wanted = wanted;
        unit = world.settings.lengthUnit;
        dimensions = world.dimensions;
    }

    /** Draws what is enabled: each collider with its box, then the joints, and then the contacts. */
    public static Sketch of(World handle, Set<LineKind> wanted) {
        WorldState world = Handles.state(handle);
        Sketch sketch = new Sketch(world, wanted);
        for (ColliderState collider : world.colliders.rows()) {
            if (collider.present) {
                sketch.outline(collider);
                sketch.box(collider);
            }
        }
        world.joints.rows().forEach(sketch::joint);
        if (wanted.contains(LineKind.CONTACT)) {
            handle.contacts().forEach(sketch::contact);
        }
        return sketch;
    }

    public int count() {
        return count;
    }

    /** The x, y and z of each end of each line, and then spare room. */
    public double[] ends() {
        return ends;
    }

    public LineKind kind(int line) {
        return KINDS.get(kinds[line]);
    }

    /** The ordinal of each line's kind. */
    public byte[] kinds() {
        return Arrays.copyOf(kinds, count);
    }

    /** The ends of the lines, with as many numbers to a point as the world has dimensions. */
    public double[] points() {
        double[] points = Arrays.copyOf(ends, 6 * count);
        return dimensions == 2 ? Flat.drop(points) : points;
    }

    private void outline(ColliderState collider) {
        LineKind kind = collider.sensor
                ? LineKind.SENSOR
                : switch (collider.body.kind) {
                    case FIXED -> LineKind.FIXED;
                    case KINEMATIC -> LineKind.KINEMATIC;
                    case DYNAMIC -> collider.body.awake ? LineKind.DYNAMIC : LineKind.SLEEPING;
                };
        if (!wanted.contains(kind)) {
            return;
        }
        int first = count;
        Vec3 normal = Outlines.normal(collider.shape);
        if (normal == null) {
            double[] outline = Outlines.of(collider.geometry);
            reserve(outline.length / 6, kind);
            System.arraycopy(outline, 0, ends, 6 * first, outline.length);
        } else {
            grid(normal, kind);
        }
        for (int at = 6 * first; at < 6 * count; at += 3) {
            collider.pose.apply(ends, at);
        }
    }

    private void grid(Vec3 normal, LineKind kind) {
        Vec3 along = Outlines.tangent(normal).scale(GRID * unit);
        Vec3 across = normal.cross(along);
        if (dimensions == 2) {
            add(along.negate(), along, kind);
            return;
        }
        for (int line = -GRID; line <= GRID; line++) {
            double share = (double) line / GRID;
            add(across.scale(share).sub(along), across.scale(share).add(along), kind);
            add(along.scale(share).sub(across), along.scale(share).add(across), kind);
        }
    }

    private void box(ColliderState collider) {
        if (!wanted.contains(LineKind.BOX) || collider.radius < 0 || collider.radius == Double.POSITIVE_INFINITY) {
            return;
        }
        Aabb box = collider.geometry.bounds(collider.body.pose().mul(collider.offset));
        for (int corner = 0; corner < 1 << dimensions; corner++) {
            for (int bit = 1; bit < 1 << dimensions; bit <<= 1) {
                if ((corner & bit) == 0) {
                    add(corner(box, corner), corner(box, corner | bit), LineKind.BOX);
                }
            }
        }
    }

    private static Vec3 corner(Aabb box, int bits) {
        return new Vec3(
                ((bits & 1) == 0 ? box.min() : box.max()).x(),
                ((bits & 2) == 0 ? box.min() : box.max()).y(),
                ((bits & 4) == 0 ? box.min() : box.max()).z());
    }

    private void contact(ContactManifold contact) {
        for (ContactPoint point : contact.points()) {
            add(point.point(), point.point().add(contact.normal().scale(NORMAL_LENGTH * unit)), LineKind.CONTACT);
        }
    }

    private void joint(JointState joint) {
        if (wanted.contains(LineKind.JOINT) && joint.enabled && joint.bodyA.enabled && joint.bodyB.enabled) {
            add(arm(joint.bodyA, joint.frameA()), arm(joint.bodyB, joint.frameB()), LineKind.JOINT);
        }
    }

    /** Joins a body that can move to its anchor, and returns the anchor. */
    private Vec3 arm(BodyState body, Pose frame) {
        Vec3 anchor = body.pose().transformPoint(frame.position());
        if (body.kind != BodyKind.FIXED) {
            add(body.center(), anchor, LineKind.JOINT);
        }
        return anchor;
    }

    private void add(Vec3 from, Vec3 to, LineKind kind) {
        int at = 6 * count;
        reserve(1, kind);
        for (int axis = 0; axis < 3; axis++) {
            ends[at + axis] = from.get(axis);
            ends[at + 3 + axis] = to.get(axis);
        }
    }

    private void reserve(int lines, LineKind kind) {
        long needed = (long) count + lines;
        int most = Integer.MAX_VALUE / 8;
        if (needed > most) {
            throw new IllegalStateException("the world has over " + most + " debug lines: ask for fewer kinds");
        }
        if (needed > kinds.length) {
            kinds = Arrays.copyOf(kinds, (int) Math.min(most, Math.max(needed, 2L * kinds.length)));
            ends = Arrays.copyOf(ends, 6 * kinds.length);
        }
        Arrays.fill(kinds, count, count + lines, (byte) KINDS.indexOf(kind));
        count += lines;
    }
}
