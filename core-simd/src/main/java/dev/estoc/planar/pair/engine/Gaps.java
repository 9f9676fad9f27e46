package dev.estoc.planar.pair.engine;

/**
 * Lower bounds on the distance, or the time, between one node and boxes in the space of another. They look along the axes
 * of both, or along a half-plane's normal.
 */
final class Gaps {
    /** Covers the rounding of a gap, as a share of the numbers in it. */
    private static final double ROUNDING = 0x1p-44;

    /** Along each axis, for the latest box: how far its centre is from the node's, and the two half-widths together. */
    private final double[] offsets = new double[4];

    private final double[] widths = new double[4];

    /** How fast each offset falls. */
    private final double[] speeds = new double[4];

    private boolean plane;

    /** The node in the boxes' space: its first axis (a half-plane's normal), its centre, and its half-extents. */
    private double ux;

    private double uy;
    private double x;
    private double y;
    private double halfU;
    private double halfV;

    /** What every gap loses to the node's radius and to rounding. */
    private double reach;

    /** How far the node strays by turning, how far a box does for each unit from its pivot, and that pivot. */
    private double stray;

    private double swing;
    private double pivotX;
    private double pivotY;

    void set(Node space, Node other) {
        plane = other.isPlane();
        double pairX = other.placeX(other.centerX, other.centerY);
        double pairY = other.placeY(other.centerX, other.centerY);
        double cos = plane ? other.polygon().normals[0] : other.cos;
        double sin = plane ? other.polygon().normals[1] : other.sin;
        ux = space.cos * cos + space.sin * sin;
        uy = space.cos * sin - space.sin * cos;
        x = space.localX(pairX, pairY);
        y = space.localY(pairX, pairY);
        halfU = other.halfX;
        halfV = other.halfY;
        double sizes = Math.abs(other.x) + Math.abs(other.y) + Math.abs(space.x) + Math.abs(space.y);
        sizes += Math.abs(pairX) + Math.abs(pairY) + halfU + halfV + other.radius;
        reach = other.radius + ROUNDING * sizes;
    }

    /** After {@link #set}: takes in how the two move up to a time. */
    void setMotion(Node space, Node other, double maxT) {
        Mover own = space.mover;
        Mover far = other.mover;
        speeds[0] = space.cos * (far.vx - own.vx) + space.sin * (far.vy - own.vy);
        speeds[1] = space.cos * (far.vy - own.vy) - space.sin * (far.vx - own.vx);
        speeds[2] = ux * speeds[0] + uy * speeds[1];
        speeds[3] = ux * speeds[1] - uy * speeds[0];
        swing = chord(own, maxT);
        pivotX = space.localX(own.pivotX(), own.pivotY());
        pivotY = space.localY(own.pivotX(), own.pivotY());
        double armX = Math.abs(other.localX(far.pivotX(), far.pivotY()) - other.centerX) + halfU;
        double armY = Math.abs(other.localY(far.pivotX(), far.pivotY()) - other.centerY) + halfV;
        stray = far.spin == 0
                ? 0
                : plane ? Double.POSITIVE_INFINITY : chord(far, maxT) * Math.sqrt(armX * armX + armY * armY);
    }

    private static double chord(Mover mover, double maxT) {
        return mover.spin == 0 ? 0 : Math.min(Math.abs(mover.spin) * maxT, 2);
    }

    /** Of the signed distance from the box at {@code at}: its centre, and then its half-extents. */
    double distance(double[] boxes, int at) {
        measure(boxes, at);
        return (plane ? offsets[2] - widths[2] : Math.max(apart(0), apart(2))) - reach;
    }

    /** Of the first time at which the node is within a distance of the box, which is infinite if it never is. */
    double time(double[] boxes, int at, double target) {
        measure(boxes, at);
        double grown = reach + target * (1 + ROUNDING) + stray;
        if (swing > 0) {
            double armX = Math.abs(boxes[at] - pivotX) + boxes[at + 2];
            double armY = Math.abs(boxes[at + 1] - pivotY) + boxes[at + 3];
            grown += swing * Math.sqrt(armX * armX + armY * armY);
        }
        if (plane) {
            double gap = offsets[2] - widths[2] - grown;
            return gap > 0 ? gap / Math.max(speeds[2], 0) : 0;
        }
        double enter = 0;
        double exit = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 4; axis++) {
            double ahead = speeds[axis] < 0 ? -offsets[axis] : offsets[axis];
            double near = (ahead - widths[axis] - grown) / Math.abs(speeds[axis]);
            double far = (ahead + widths[axis] + grown) / Math.abs(speeds[axis]);
            enter = near > enter ? near : enter;
            exit = far < exit ? far : exit;
        }
        return enter <= exit ? enter : Double.POSITIVE_INFINITY;
    }

    private void measure(double[] boxes, int at) {
        double dx = boxes[at] - x;
        double dy = boxes[at + 1] - y;
        double doubt = ROUNDING * (Math.abs(boxes[at]) + Math.abs(boxes[at + 1]) + boxes[at + 2] + boxes[at + 3]);
        double halfX = boxes[at + 2] + doubt;
        double halfY = boxes[at + 3] + doubt;
        double cos = Math.abs(ux);
        double sin = Math.abs(uy);
        offsets[0] = dx;
        offsets[1] = dy;
        offsets[2] = ux * dx + uy * dy;
        offsets[3] = ux * dy - uy * dx;
        widths[0] = halfX + cos * halfU + sin * halfV;
        widths[1] = halfY + sin * halfU + cos * halfV;
        widths[2] = halfU + cos * halfX + sin * halfY;
        widths[3] = halfV + sin * halfX + cos * halfY;
    }

    private double apart(int axis) {
        double first = Math.abs(offsets[axis]) - widths[axis];
        double second = Math.abs(offsets[axis + 1]) - widths[axis + 1];
        return first > 0 && second > 0 ? Math.sqrt(first * first + second * second) : first > second ? first : second;
    }
}
