package dev.estoc.shape;

import dev.estoc.math.Mat3;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.shape.geometry.Inertia;
import dev.estoc.shape.geometry.Moments;
import dev.estoc.shape.geometry.Sizes;
import java.util.List;
import java.util.Objects;

/**
 * How a body's mass is spread. A mass or a principal value of zero has an inverse of zero, which means immovable.
 *
 * @param mass zero or more
 * @param center the centre of mass
 * @param principalInertia the moments of inertia about the frame's axes through the centre, each zero or more
 * @param inertiaFrame turns the x, y and z axes onto the principal axes
 */
public record MassProperties(double mass, Vec3 center, Vec3 principalInertia, Quat inertiaFrame) {
    /** No mass at all. Adding it changes nothing. */
    public static final MassProperties ZERO = of(0, Vec3.ZERO, Vec3.ZERO);

    /** The share of a matrix's size by which it may miss being an inertia, as one typed to six digits does. */
    private static final double MATRIX_TOLERANCE = 1e-5;

    /** What is left of a subtraction is nothing if it is under this share of the whole, which rounding can give. */
    private static final double REMAINDER_TOLERANCE = 1e-12;

    /** Checks the values. */
    public MassProperties {
        mass = Sizes.atLeastZero("mass", mass);
        if (!center.isFinite()) {
            throw new IllegalArgumentException("center must be finite, but is " + center);
        }
        for (int axis = 0; axis < 3; axis++) {
            Sizes.atLeastZero("each principal inertia", principalInertia.get(axis));
        }
        Objects.requireNonNull(inertiaFrame, "inertiaFrame");
    }

    /** Returns the properties of a body whose principal axes are x, y and z. */
    public static MassProperties of(double mass, Vec3 center, Vec3 principalInertia) {
        return of(mass, center, principalInertia, Quat.IDENTITY);
    }

    /** Returns the properties of a body whose principal axes are those of a frame. */
    public static MassProperties of(double mass, Vec3 center, Vec3 principalInertia, Quat inertiaFrame) {
        return new MassProperties(mass, center, principalInertia, inertiaFrame);
    }

    /**
     * Returns the properties of a body with a full inertia matrix about its centre. The matrix must be symmetric, with no
     * negative eigenvalue. Its entries off the diagonal are the negated products of inertia, as in URDF.
     */
    public static MassProperties of(double mass, Vec3 center, Mat3 inertia) {
        Mat3 symmetric = inertia.add(inertia.transpose()).scale(0.5);
        Vec3 principal = Inertia.of(symmetric).principal();
        double slack = MATRIX_TOLERANCE * norm(inertia);
        if (norm(inertia.sub(symmetric)) > slack || least(principal) < -slack) {
            throw new IllegalArgumentException(
                    "inertia must be symmetric with no negative eigenvalue, but is " + inertia);
        }
        return Inertia.nearestValid(mass, center, symmetric);
    }

    /** Returns the properties of several bodies together, or {@link #ZERO} for none. */
    public static MassProperties sum(List<MassProperties> parts) {
        if (parts.size() < 2) {
            return parts.isEmpty() ? ZERO : parts.getFirst();
        }
        // Offsets from a part's own centre keep their digits far from the origin.
        Vec3 from = parts.stream().filter(part -> part.mass > 0).findFirst().orElse(parts.getFirst()).center;
        double mass = 0;
        Vec3 moment = Vec3.ZERO;
        for (MassProperties part : parts) {
            mass += part.mass;
            moment = moment.add(part.center.sub(from).scale(part.mass));
        }
        Vec3 center = from.add(moment.scale(inverse(mass)));
        Mat3 inertia = Mat3.fromDiagonal(Vec3.ZERO);
        for (MassProperties part : parts) {
            inertia = inertia.add(part.inertiaAbout(center));
        }
        return Inertia.nearestValid(mass, center, inertia);
    }

    /** Returns one over the mass, or zero for no mass. */
    public double inverseMass() {
        return inverse(mass);
    }

    /** Returns one over each principal value, or zero where that is zero. */
    public Vec3 inversePrincipalInertia() {
        return new Vec3(inverse(principalInertia.x()), inverse(principalInertia.y()), inverse(principalInertia.z()));
    }

    /** Returns the inertia matrix about the centre. */
    public Mat3 inertia() {
        return matrix(principalInertia, inertiaFrame);
    }

    /** Returns the inverse of the inertia matrix, which is zero along a principal axis that has no inertia. */
    public Mat3 inverseInertia() {
        return matrix(inversePrincipalInertia(), inertiaFrame);
    }

    /** Returns the centre of a body at a pose. */
    public Vec3 worldCenter(Pose pose) {
        return pose.transformPoint(center);
    }

    /** Returns the inverse inertia, in the world's axes, of a body with a rotation. */
    public Mat3 worldInverseInertia(Quat rotation) {
        return matrix(inversePrincipalInertia(), rotation.mul(inertiaFrame));
    }

    /** Returns the properties of the body when it is moved by a pose. */
    public MassProperties transformBy(Pose pose) {
        return of(mass, worldCenter(pose), principalInertia, pose.rotation().mul(inertiaFrame));
    }

    /** Returns these properties with another mass, and the same inertia. */
    public MassProperties withMass(double mass) {
        return of(mass, center, principalInertia, inertiaFrame);
    }

    /** Returns the same body at the density that gives it this mass. If it has no mass now, the inertia stays. */
    public MassProperties scaledToMass(double mass) {
        Sizes.atLeastZero("mass", mass);
        return of(
                mass,
                center,
                this.mass == 0 ? principalInertia : principalInertia.scale(mass / this.mass),
                inertiaFrame);
    }

    /** Returns the properties of the two bodies together. */
    public MassProperties add(MassProperties other) {
        return sum(List.of(this, other));
    }

    /**
     * Returns what is left when a part is taken away.
     *
     * @throws IllegalArgumentException if the part is heavier, or has more inertia than it could have as a part
     */
    public MassProperties sub(MassProperties part) {
        double left = mass - part.mass;
        if (left < -REMAINDER_TOLERANCE * mass) {
            throw new IllegalArgumentException("part has a mass of " + part.mass + ", but the whole only " + mass);
        }
        left = left > REMAINDER_TOLERANCE * mass ? left : 0;
        Vec3 moved = center.sub(part.center.sub(center).scale(part.mass * inverse(left)));
        Mat3 whole = inertiaAbout(moved);
        Inertia rest = Inertia.of(whole.sub(part.inertiaAbout(moved)));
        if (least(rest.principal()) < -MATRIX_TOLERANCE * norm(whole)) {
            throw new IllegalArgumentException(
                    "part is not part of this body: it would leave the principal inertia " + rest.principal());
        }
        boolean nothing = rest.principal().length() <= REMAINDER_TOLERANCE * norm(whole);
        return nothing
                ? of(left, moved, Vec3.ZERO)
                : of(left, moved, rest.principal().max(Vec3.ZERO), rest.frame());
    }

    /**
     * Returns whether the masses and the inertia matrices agree within a share of the larger, and the centres within that
     * share of the radius of gyration or of their distance from the origin. Frames that give the same matrix are alike.
     */
    public boolean approxEquals(MassProperties other, double tolerance) {
        Sizes.atLeastZero("tolerance", tolerance);
        double heavier = Math.max(mass, other.mass);
        double size = Math.max(norm(inertia()), norm(other.inertia()));
        double reach = Math.max(Math.sqrt(size * inverse(heavier)), Math.max(center.length(), other.center.length()));
        return Math.abs(mass - other.mass) <= tolerance * heavier
                && center.distance(other.center) <= tolerance * reach
                && norm(inertia().sub(other.inertia())) <= tolerance * size;
    }

    private Mat3 inertiaAbout(Vec3 point) {
        Vec3 arm = center.sub(point);
        return inertia()
                .add(Mat3.IDENTITY
                        .scale(arm.lengthSquared())
                        .sub(Moments.outer(arm, arm))
                        .scale(mass));
    }

    private static Mat3 matrix(Vec3 principal, Quat frame) {
        Mat3 axes = frame.toMatrix();
        Mat3 sum = Mat3.fromDiagonal(Vec3.ZERO);
        for (int axis = 0; axis < 3; axis++) {
            sum = sum.add(Moments.outer(axes.column(axis), axes.column(axis)).scale(principal.get(axis)));
        }
        return sum;
    }

    private static double inverse(double value) {
        return value == 0 ? 0 : 1 / value;
    }

    private static double least(Vec3 values) {
        return Math.min(values.x(), Math.min(values.y(), values.z()));
    }

    private static double norm(Mat3 matrix) {
        return new Vec3(
                        matrix.row(0).length(),
                        matrix.row(1).length(),
                        matrix.row(2).length())
                .length();
    }
}
