package dev.estoc.pair.engine;

import dev.estoc.pair.convex.ConvexPair;
import dev.estoc.pair.convex.Touch;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/** The two pieces that are nearest, or deepest in each other. */
final class Nearest extends Descent {
    // How much is wanted.
    static final int DISTANCE = 0;
    static final int POINTS = 1;
    static final int CONTACT = 2;

    private final Touch touch;
    private int wanted;
    private boolean found;
    private double best;

    Nearest(ConvexPair pair, Touch touch) {
        super(pair);
        this.touch = touch;
    }

    /** Returns whether anything is within the limit, and then sets as much of the touch as is wanted. */
    boolean find(Side first, Side second, double limit, int wanted) {
        this.wanted = wanted;
        best = limit;
        found = false;
        done = false;
        visit(first, second);
        touch.distance = best;
        return found;
    }

    /** The same for two whole convex shapes, which need no descent. */
    boolean find(Piece first, Rigid firstPose, Piece second, Rigid secondPose, double limit, int wanted) {
        this.wanted = wanted;
        boolean swapped = ConvexPair.swaps(first, second);
        Piece a = swapped ? second : first;
        Piece b = swapped ? first : second;
        pair.place(a, swapped ? secondPose : firstPose, b, swapped ? firstPose : secondPose);
        double distance = measure(a, b, limit);
        touch.distance = distance;
        if (distance > limit) {
            return false;
        }
        describe(a, b, swapped);
        touch.part1 = 0;
        touch.part2 = 0;
        return true;
    }

    private double measure(Piece a, Piece b, double limit) {
        double distance = pair.measure(a, b, Math.max(limit, 0), wanted == CONTACT);
        return wanted == CONTACT ? distance : Math.max(distance, 0);
    }

    private void describe(Piece a, Piece b, boolean swapped) {
        if (wanted == DISTANCE) {
            return;
        }
        if (wanted == CONTACT) {
            pair.describe(a, b, touch);
        } else {
            pair.describeClosest(a, b, touch);
        }
        if (swapped) {
            touch.mirror();
        }
    }

    @Override
    void meet(Side a, Side b, boolean swapped) {
        pair.place(a.piece, a.pose, b.piece, b.pose);
        if (take(measure(a.piece, b.piece, best), swapped ? b : a, swapped ? a : b)) {
            describe(a.piece, b.piece, swapped);
        }
    }

    @Override
    void meetInside(Side first, Side second) {
        if (take(wanted == CONTACT ? enclosure.distance() : 0, first, second)) {
            enclosure.describe(wanted != CONTACT, touch);
        }
    }

    private boolean take(double distance, Side first, Side second) {
        if (distance > best || (distance == best && found && !precede(first, second))) {
            return false;
        }
        best = distance;
        found = true;
        done = wanted == DISTANCE && distance == 0;
        remember(first, second);
        touch.part1 = first.part;
        touch.part2 = second.part;
        return true;
    }

    @Override
    void start(Side opened, Side other, boolean openedIsFirst) {
        other.box(seen, opened.roughness(), box);
        if (best <= 0) {
            opened.walk.startOverlap(opened.composite(), box);
        } else {
            opened.walk.startNear(opened.composite(), box);
        }
    }

    @Override
    double limit() {
        return Math.max(best, 0);
    }

    @Override
    double heightLimit(Side opened, Side space, boolean openedIsFirst) {
        return best;
    }
}
