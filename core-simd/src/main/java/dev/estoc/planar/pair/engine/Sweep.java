package dev.estoc.planar.pair.engine;

import dev.estoc.pair.CastStatus;

/** Finds the two pieces that are the first to come within a distance as their shapes move. */
final class Sweep extends Search {
    final Witness best = new Witness();
    private final ConvexPair pair = new ConvexPair();
    private final Spinner spinner = new Spinner(pair);
    private double target;
    private boolean stops;

    private final SinkingCast2 sinking = new SinkingCast2(pair);
    private boolean sinks;

    /** The same for a hit as {@link SinkingCast2} has it. */
    boolean findSinking(Node a, Node b, double maxT, double thickness, double touching) {
        sinking.setDepths(thickness, touching);
        sinks = true;
        find(a, b, maxT, touching, true);
        sinks = false;
        return best.isFound();
    }

    boolean find(Node a, Node b, double maxT, double target, boolean stopAtPenetration) {
        this.target = target;
        stops = stopAtPenetration;
        best.clear(Math.min(maxT, Double.MAX_VALUE));
        run(a, b);
        return best.isFound();
    }

    /** Whether two shapes' points of a witness are closing along its normal, by more than rounding. */
    static boolean closes(Witness at, Mover a, Mover b) {
        double vx = b.vx - b.spin * (at.y2 - b.pivotY()) - a.vx + a.spin * (at.y1 - a.pivotY());
        double vy = b.vy + b.spin * (at.x2 - b.pivotX()) - a.vy - a.spin * (at.x1 - a.pivotX());
        return at.nx * vx + at.ny * vy < -ConvexPair.PARALLEL * (Math.abs(vx) + Math.abs(vy));
    }

    @Override
    double limit() {
        return best.value;
    }

    @Override
    void aim(Node opened, Node other) {
        gaps.set(opened, other);
        gaps.setMotion(opened, other, best.value);
    }

    @Override
    double bound(double[] boxes, int at) {
        return gaps.time(boxes, at, target);
    }

    @Override
    void meet(Node a, Node b) {
        Witness found = pair.found;
        if (sinks) {
            found.value = sinking.cast(a, b, best.value);
            best.keepBetter(found);
            return;
        }
        double distance = pair.measure(a, b);
        boolean closes = closes(found, a.mover, b.mover);
        found.status = distance < target ? CastStatus.PENETRATING : CastStatus.TOUCHING;
        if (distance <= target && (stops || closes || distance == Double.NEGATIVE_INFINITY)) {
            found.value = 0;
        } else if (spinner.start(a, b)) {
            found.value = spinner.cast(target, best.value);
        } else if (distance > target && closes) {
            Mover first = a.mover;
            Mover second = b.mover;
            double t = pair.cast(a, b, second.vx - first.vx, second.vy - first.vy, target, stops);
            found.value = t;
            found.setPoints(
                    found.x1 + t * first.vx,
                    found.y1 + t * first.vy,
                    found.x2 + t * second.vx,
                    found.y2 + t * second.vy);
            // On a half-plane, the point is under the other piece wherever that has got to.
            if (a.isPlane()) {
                found.setPoints(found.x2 - target * found.nx, found.y2 - target * found.ny, found.x2, found.y2);
            } else if (b.isPlane()) {
                found.setPoints(found.x1, found.y1, found.x1 + target * found.nx, found.y1 + target * found.ny);
            }
        } else {
            return;
        }
        best.keepBetter(found);
    }
}
