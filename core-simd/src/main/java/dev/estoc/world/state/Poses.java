package dev.estoc.world.state;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.shape.gjk.Rigid;
import dev.estoc.world.BodyKind;

/** Keeps what follows from a body's pose in line with it. An instance is one thread's scratch space. */
public final class Poses {
    private static final ThreadLocal<Poses> OWN = ThreadLocal.withInitial(Poses::new);

    /** A fat box has this share of its collider's radius to spare, so that a body at rest never leaves it. */
    private static final double SPARE = 0.1;

    /** A fat box reaches this many steps ahead of its body, so that a moving body leaves it seldom. */
    private static final double STEPS_AHEAD = 3;

    private final Rigid matrix = new Rigid();
    private final Rigid axes = new Rigid();
    private final Box tight = new Box();

    private Poses() {}

    public static Poses local() {
        return OWN.get();
    }

    /** After a change to the origin, the rotation or the mass: sets the centre, the inertia and the colliders' poses. */
    public void followOrigin(BodyState body) {
        placeCenter(body);
        derive(body);
    }

    /** After a change to the mass alone: sets the centre and the inertia. */
    public void followMass(BodyState body) {
        placeCenter(body);
        matrix.setPosition(body.x, body.y, body.z);
        turnInertia(body);
    }

    private void placeCenter(BodyState body) {
        matrix.setRotation(body.qx, body.qy, body.qz, body.qw);
        body.centerX = body.x + matrix.turnX(body.localX, body.localY, body.localZ);
        body.centerY = body.y + matrix.turnY(body.localX, body.localY, body.localZ);
        body.centerZ = body.z + matrix.turnZ(body.localX, body.localY, body.localZ);
    }

    /** After a change to the centre or the rotation: sets the origin, the inertia and the colliders' poses. */
    public void followCenter(BodyState body) {
        matrix.setRotation(body.qx, body.qy, body.qz, body.qw);
        body.x = body.centerX - matrix.turnX(body.localX, body.localY, body.localZ);
        body.y = body.centerY - matrix.turnY(body.localX, body.localY, body.localZ);
        body.z = body.centerZ - matrix.turnZ(body.localX, body.localY, body.localZ);
        derive(body);
    }

    /** Sets the inertia and the colliders' poses of a body whose origin and centre are both right. */
    public void follow(BodyState body) {
        matrix.setRotation(body.qx, body.qy, body.qz, body.qw);
        derive(body);
    }

    /** Sets the pose of one collider, and the inertia of its body. */
    public void follow(ColliderState collider) {
        BodyState body = collider.body;
        matrix.setRotation(body.qx, body.qy, body.qz, body.qw);
        matrix.setPosition(body.x, body.y, body.z);
        place(collider);
    }

    /** The pose as a matrix, which lasts until this instance is next used. */
    public Rigid matrixOf(Pose pose) {
        matrix.set(pose);
        return matrix;
    }

    /** The rotation that takes x, y and z to the body's principal axes in the world. It lasts as long. */
    public Rigid principalAxes(BodyState body) {
        matrix.setRotation(body.qx, body.qy, body.qz, body.qw);
        return turnAxes(body);
    }

    private Rigid turnAxes(BodyState body) {
        Quat frame = body.inertiaFrame;
        if (frame.w() == 1) {
            return matrix;
        }
        axes.setRotation(frame.x(), frame.y(), frame.z(), frame.w());
        axes.setProduct(matrix, axes);
        return axes;
    }

    private void derive(BodyState body) {
        matrix.setPosition(body.x, body.y, body.z);
        for (int at = 0; at < body.colliders.size(); at++) {
            place(body.colliders.get(at));
        }
        turnInertia(body);
    }

    private void place(ColliderState collider) {
        Rigid offset = collider.offsetMatrix;
        if (offset == null) {
            collider.pose.set(matrix);
        } else {
            collider.pose.setProduct(matrix, offset);
        }
    }

    private void turnInertia(BodyState body) {
        boolean dynamic = body.isDynamic();
        double first = dynamic && body.inertia1 > 0 ? 1 / body.inertia1 : 0;
        if (body.inertia1 == body.inertia2) {
            if (body.inertia1 == body.inertia3) {
                setInertia(body, first, 0, 0, first, 0, first);
                return;
            }
            if ((body.lockedAxes & BodyState.OUT_OF_PLANE) == BodyState.OUT_OF_PLANE && body.inertia1 == 0) {
                setInertia(body, 0, 0, 0, 0, 0, dynamic ? 1 / body.inertia3 : 0);
                return;
            }
        }
        double second = dynamic && body.inertia2 > 0 ? 1 / body.inertia2 : 0;
        double third = dynamic && body.inertia3 > 0 ? 1 / body.inertia3 : 0;
        Rigid r = turnAxes(body);
        setInertia(
                body,
                Rigid.dot(r.xx * first, r.xy * second, r.xz * third, r.xx, r.xy, r.xz),
                Rigid.dot(r.xx * first, r.xy * second, r.xz * third, r.yx, r.yy, r.yz),
                Rigid.dot(r.xx * first, r.xy * second, r.xz * third, r.zx, r.zy, r.zz),
                Rigid.dot(r.yx * first, r.yy * second, r.yz * third, r.yx, r.yy, r.yz),
                Rigid.dot(r.yx * first, r.yy * second, r.yz * third, r.zx, r.zy, r.zz),
                Rigid.dot(r.zx * first, r.zy * second, r.zz * third, r.zx, r.zy, r.zz));
    }

    /** Locking an axis eliminates its row and column, which leaves the inverse of the inertia about the other axes. */
    private static void setInertia(BodyState body, double xx, double xy, double xz, double yy, double yz, double zz) {
        int locked = body.lockedAxes >> BodyState.FIRST_ANGULAR_AXIS;
        if ((locked & 1) != 0 && xx > 0) {
            setInertia(body, 0, 0, 0, yy - xy * xy / xx, yz - xy * xz / xx, zz - xz * xz / xx);
        } else if ((locked & 2) != 0 && yy > 0) {
            setInertia(body, xx - xy * xy / yy, 0, xz - xy * yz / yy, 0, 0, zz - yz * yz / yy);
        } else if ((locked & 4) != 0 && zz > 0) {
            setInertia(body, xx - xz * xz / zz, xy - xz * yz / zz, 0, yy - yz * yz / zz, 0, 0);
        } else {
            body.inverseXx = xx;
            body.inverseXy = xy;
            body.inverseXz = xz;
            body.inverseYy = yy;
            body.inverseYz = yz;
            body.inverseZz = zz;
        }
    }

    /**
     * Makes the fat box hold the collider, its speculative distance and its next step of length {@code dt}.
     *
     * @param afresh whether to set the box even if it is big enough
     * @return whether the box changed
     */
    public boolean refit(ColliderState collider, Settings settings, double dt, boolean afresh) {
        Boxes.tight(collider, tight);
        BodyState body = collider.body;
        double margin = Settings.SPECULATIVE_DISTANCE / 2 * settings.lengthUnit;
        // The lookahead is capped, since a sweep takes over from speculative contacts at such speeds.
        double most = Math.min(Math.max(collider.radius, 0), Double.MAX_VALUE / 8);
        double aheadX = Math.clamp(body.vx * dt, -most, most);
        double aheadY = Math.clamp(body.vy * dt, -most, most);
        double aheadZ = Math.clamp(body.vz * dt, -most, most);
        Box fat = collider.fat;
        if (!afresh
                && holds(fat.minX, fat.maxX, tight.minX - margin, tight.maxX + margin, aheadX)
                && holds(fat.minY, fat.maxY, tight.minY - margin, tight.maxY + margin, aheadY)
                && holds(fat.minZ, fat.maxZ, tight.minZ - margin, tight.maxZ + margin, aheadZ)) {
            return false;
        }
        margin += body.kind == BodyKind.FIXED ? 0 : SPARE * Math.min(most, settings.lengthUnit);
        fat.set(
                tight.minX - margin + STEPS_AHEAD * Math.min(aheadX, 0),
                tight.minY - margin + STEPS_AHEAD * Math.min(aheadY, 0),
                tight.minZ - margin + STEPS_AHEAD * Math.min(aheadZ, 0),
                tight.maxX + margin + STEPS_AHEAD * Math.max(aheadX, 0),
                tight.maxY + margin + STEPS_AHEAD * Math.max(aheadY, 0),
                tight.maxZ + margin + STEPS_AHEAD * Math.max(aheadZ, 0));
        return true;
    }

    private static boolean holds(double fatMin, double fatMax, double min, double max, double ahead) {
        return fatMin <= min && fatMin <= min + ahead && fatMax >= max && fatMax >= max + ahead;
    }
}
