package dev.estoc.shape.gjk;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;

/** A pose that can be changed, as a rotation matrix and a position. An entry is named for its row and its column. */
public final class Rigid {
    public double xx = 1;
    public double xy;
    public double xz;
    public double yx;
    public double yy = 1;
    public double yz;
    public double zx;
    public double zy;
    public double zz = 1;

    public double x;
    public double y;
    public double z;

    /** The one order of roundings that single queries and lanes share. */
    public static double dot(double ax, double ay, double az, double bx, double by, double bz) {
        return Math.fma(ax, bx, Math.fma(ay, by, az * bz));
    }

    public static double length(double x, double y, double z) {
        return Math.sqrt(dot(x, y, z, x, y, z));
    }

    public void set(Pose pose) {
        Vec3 position = pose.position();
        Quat rotation = pose.rotation();
        setPosition(position.x(), position.y(), position.z());
        setRotation(rotation.x(), rotation.y(), rotation.z(), rotation.w());
    }

    public void set(Rigid other) {
        setRows(other.xx, other.xy, other.xz, other.yx, other.yy, other.yz, other.zx, other.zy, other.zz);
        setPosition(other.x, other.y, other.z);
    }

    public void setPosition(double x, double y, double z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /** From a unit quaternion. */
    public void setRotation(double i, double j, double k, double w) {
        double i2 = i + i;
        double j2 = j + j;
        double k2 = k + k;
        xx = 1 - (j * j2 + k * k2);
        xy = i * j2 - w * k2;
        xz = i * k2 + w * j2;
        yx = i * j2 + w * k2;
        yy = 1 - (i * i2 + k * k2);
        yz = j * k2 - w * i2;
        zx = i * k2 - w * j2;
        zy = j * k2 + w * i2;
        zz = 1 - (i * i2 + j * j2);
    }

    public void clearRotation() {
        setRows(1, 0, 0, 0, 1, 0, 0, 0, 1);
    }

    /** Becomes the pose that applies the inner one and then the outer. The inner may be this. */
    public void setProduct(Rigid outer, Rigid inner) {
        setPosition(
                outer.turnX(inner.x, inner.y, inner.z) + outer.x,
                outer.turnY(inner.x, inner.y, inner.z) + outer.y,
                outer.turnZ(inner.x, inner.y, inner.z) + outer.z);
        setRows(
                outer.turnX(inner.xx, inner.yx, inner.zx),
                outer.turnX(inner.xy, inner.yy, inner.zy),
                outer.turnX(inner.xz, inner.yz, inner.zz),
                outer.turnY(inner.xx, inner.yx, inner.zx),
                outer.turnY(inner.xy, inner.yy, inner.zy),
                outer.turnY(inner.xz, inner.yz, inner.zz),
                outer.turnZ(inner.xx, inner.yx, inner.zx),
                outer.turnZ(inner.xy, inner.yy, inner.zy),
                outer.turnZ(inner.xz, inner.yz, inner.zz));
    }

    /** Becomes another pose as seen from a frame. Neither may be this. */
    public void setRelative(Rigid frame, Rigid other) {
        setRelativePosition(frame, other.x, other.y, other.z);
        xx = frame.backX(other.xx, other.yx, other.zx);
        xy = frame.backX(other.xy, other.yy, other.zy);
        xz = frame.backX(other.xz, other.yz, other.zz);
        yx = frame.backY(other.xx, other.yx, other.zx);
        yy = frame.backY(other.xy, other.yy, other.zy);
        yz = frame.backY(other.xz, other.yz, other.zz);
        zx = frame.backZ(other.xx, other.yx, other.zx);
        zy = frame.backZ(other.xy, other.yy, other.zy);
        zz = frame.backZ(other.xz, other.yz, other.zz);
    }

    /** Takes as its position a point as seen from a frame. */
    public void setRelativePosition(Rigid frame, double px, double py, double pz) {
        double dx = px - frame.x;
        double dy = py - frame.y;
        double dz = pz - frame.z;
        setPosition(frame.backX(dx, dy, dz), frame.backY(dx, dy, dz), frame.backZ(dx, dy, dz));
    }

    public void setInverse(Rigid other) {
        setPosition(
                -other.backX(other.x, other.y, other.z),
                -other.backY(other.x, other.y, other.z),
                -other.backZ(other.x, other.y, other.z));
        setRows(other.xx, other.yx, other.zx, other.xy, other.yy, other.zy, other.xz, other.yz, other.zz);
    }

    /** Moves along a direction by a multiple of it. */
    public void shift(double times, double dx, double dy, double dz) {
        setPosition(Math.fma(times, dx, x), Math.fma(times, dy, y), Math.fma(times, dz, z));
    }

    /** Moves the point at a place in an array from this pose's own space to the one outside. */
    public void apply(double[] points, int at) {
        double px = points[at];
        double py = points[at + 1];
        double pz = points[at + 2];
        points[at] = turnX(px, py, pz) + x;
        points[at + 1] = turnY(px, py, pz) + y;
        points[at + 2] = turnZ(px, py, pz) + z;
    }

    /** The x of a vector after the rotation. */
    public double turnX(double vx, double vy, double vz) {
        return dot(xx, xy, xz, vx, vy, vz);
    }

    public double turnY(double vx, double vy, double vz) {
        return dot(yx, yy, yz, vx, vy, vz);
    }

    public double turnZ(double vx, double vy, double vz) {
        return dot(zx, zy, zz, vx, vy, vz);
    }

    /** The x of a vector after the inverse rotation. */
    public double backX(double vx, double vy, double vz) {
        return dot(xx, yx, zx, vx, vy, vz);
    }

    public double backY(double vx, double vy, double vz) {
        return dot(xy, yy, zy, vx, vy, vz);
    }

    public double backZ(double vx, double vy, double vz) {
        return dot(xz, yz, zz, vx, vy, vz);
    }

    /** The sum of the sizes of the position's coordinates, which bounds its length. */
    public double offset() {
        return Math.abs(x) + Math.abs(y) + Math.abs(z);
    }

    public void setRows(
            double xx, double xy, double xz, double yx, double yy, double yz, double zx, double zy, double zz) {
        this.xx = xx;
        this.xy = xy;
        this.xz = xz;
        this.yx = yx;
        this.yy = yy;
        this.yz = yz;
        this.zx = zx;
        this.zy = zy;
        this.zz = zz;
    }
}
