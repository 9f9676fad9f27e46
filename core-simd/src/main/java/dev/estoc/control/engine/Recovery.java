package dev.estoc.control.engine;

/** Takes a character out of what it overlaps. It never goes deeper into anything, so a squeezed one keeps still. */
final class Recovery {
    private static final int MOST_PUSHES = 16;

    /** A push that a slide turns aside is repeated up to this many times as long, to get out of a narrow wedge. */
    private static final double LONGEST = 16;

    /** The heights, up to its own, at which a buried character looks for room. */
    private static final int LEVELS = 16;

    private final Sweeper sweeper;
    private final Slider slider;
    private final Arrow start = new Arrow();
    private final Arrow best = new Arrow();
    private final Arrow from = new Arrow();
    private final Arrow away = new Arrow();
    private final Arrow path = new Arrow();
    private final Gap gap = new Gap();

    Recovery(Sweeper sweeper, Slider slider) {
        this.sweeper = sweeper;
        this.slider = slider;
    }

    /** Restores the skin as far as there is room, and returns the distance to what is then nearest, up to the skin. */
    double run() {
        start.set(sweeper.position);
        if (pushOut()) {
            return sweeper.skin;
        }
        double clearance = sweeper.clearance();
        return clearance < -sweeper.skin && surface() ? sweeper.clearance() : clearance;
    }

    /** Returns whether the whole skin is free. */
    private boolean pushOut() {
        boolean pinned = false;
        for (int push = 0; push < MOST_PUSHES; push++) {
            Obstacle deepest = sweeper.nearest(sweeper.skin - sweeper.slack);
            if (deepest == null) {
                return !pinned;
            }
            slider.contacts.add(deepest);
            away.set(deepest.normal);
            double depth = sweeper.skin - deepest.distance;
            double gained = push(depth);
            if (gained < depth - sweeper.slack && gained * LONGEST > depth) {
                gained += push((depth - gained) * depth / gained);
            }
            if (gained * LONGEST <= depth) {
                // Creeping on, a little in each move, would be jitter.
                sweeper.position.set(from);
                pin();
                pinned = true;
            }
        }
        return false;
    }

    /** A push may have listed the obstacles anew, so the one that it was for is found again. */
    private void pin() {
        Obstacle deepest = sweeper.nearest(sweeper.skin - sweeper.slack);
        if (deepest != null) {
            deepest.pinning = true;
        }
    }

    private double push(double length) {
        from.set(sweeper.position);
        slider.slide(path.set(away).scale(length));
        return away.dot(sweeper.position) - away.dot(from);
    }

    /**
     * A character that is sunk among the parts of a floor is pushed sideways by each against the next. It is lifted out
     * instead, if nothing is over its head.
     */
    private boolean surface() {
        Arrow up = sweeper.up;
        Surroundings near = sweeper.near;
        double top = near.reach(up.x, up.y, up.z);
        double rise = (top + near.reach(-up.x, -up.y, -up.z)) / LEVELS;
        best.set(sweeper.position);
        away.set(near.low).add(1, near.high).scale(0.5).flatten(up).add(top, up);
        for (int level = 1; level <= LEVELS; level++) {
            sweeper.position.set(start).add(level * rise, up);
            if (sweeper.nearestTo(path.set(sweeper.position).add(1, away).add(-rise / 2, up), rise / 2, gap)) {
                break;
            }
            if (sweeper.clearance() >= 0) {
                sweeper.sweep(path.set(up).scale(-rise));
                pushOut();
                return true;
            }
        }
        sweeper.position.set(best);
        return false;
    }
}
