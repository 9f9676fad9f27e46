package dev.estoc.control.engine;

/** Finds the ground under a character. */
final class Footing {
    /** The points at which the top of a low obstacle is looked for, each half as far as the last. */
    private static final int PROBES = 3;

    /** What the character last stood on, and the normal of that ground. */
    final Gap ground = new Gap();

    private final Sweeper sweeper;
    private final Slider slider;
    private final Arrow start = new Arrow();
    private final Arrow path = new Arrow();
    private final Arrow inward = new Arrow();
    private final Gap touched = new Gap();
    private final Gap found = new Gap();
    private Gait gait = Gait.DEFAULT;

    /** How far below the character's origin its soles are, skin included. */
    private double soles;

    Footing(Sweeper sweeper, Slider slider) {
        this.sweeper = sweeper;
        this.slider = slider;
    }

    void begin(Gait gait) {
        this.gait = gait;
        soles = sweeper.near.reach(-sweeper.up.x, -sweeper.up.y, -sweeper.up.z) + gait.skin();
    }

    /** The height of the soles. */
    double feet() {
        return sweeper.up.dot(sweeper.position) - soles;
    }

    /** Goes down to ground that is within reach and returns true, or stays where it is. */
    boolean land(double reach) {
        start.set(sweeper.position);
        if (drop(reach) && stands(feet() + gait.stepHeight())) {
            return true;
        }
        sweeper.position.set(start);
        return false;
    }

    /** Goes straight down, and returns whether it hit something. */
    boolean drop(double reach) {
        return sweeper.sweep(path.set(sweeper.up).scale(-reach - 4 * sweeper.slack)) < 1;
    }

    /** Slides down, and returns whether it came to the ground. */
    boolean fall(double distance) {
        if (!slider.climb(path.set(sweeper.up).scale(-distance), inward)) {
            return false;
        }
        ground.set(sweeper.hit);
        ground.normal.set(inward);
        return true;
    }

    /**
     * After a drop that hit: whether the character can stand there. A round one meets the edge of a step at a steep angle,
     * and stands on it all the same, if the step is no higher than a level.
     */
    boolean stands(double level) {
        touched.set(sweeper.hit);
        double room = level + 4 * sweeper.slack - sweeper.up.dot(touched.point);
        if (sweeper.isFloor(touched.normal) || (room >= 0 && (isEdge() || isLow(room)))) {
            ground.set(touched);
            return true;
        }
        int listed = slider.contacts.count;
        boolean wedged = fall(sweeper.skin);
        slider.contacts.count = listed;
        return wedged;
    }

    /** A point just over the hit is as far from everything as it would be over a floor. */
    private boolean isEdge() {
        double height = sweeper.skin / 2;
        boolean near = sweeper.nearestTo(path.set(touched.point).add(height, sweeper.up), 2 * height, found);
        return near && found.distance > 0 && adoptFloor();
    }

    /** What was hit is bevelled or round, and has a floor on top that a walkable slope from the hit would clear. */
    private boolean isLow(double room) {
        Arrow up = sweeper.up;
        double run = sweeper.flat / Math.max(Math.sqrt(1 - sweeper.flat * sweeper.flat), 0.25);
        inward.set(touched.normal).flatten(up).normalize();
        double rise = room;
        for (int probe = 0; probe < PROBES && rise > sweeper.skin; probe++, rise /= 2) {
            path.set(touched.point).add(rise, up).add(-rise * run, inward);
            if (sweeper.nearestTo(path, rise, found)
                    && found.distance > 0
                    && up.dot(found.point) > up.dot(touched.point) + 4 * sweeper.slack
                    && adoptFloor()) {
                return true;
            }
        }
        return false;
    }

    void release() {
        ground.collider = null;
        touched.collider = null;
    }

    private boolean adoptFloor() {
        boolean floor = sweeper.isFloor(found.normal);
        if (floor) {
            touched.normal.set(found.normal);
        }
        return floor;
    }
}
