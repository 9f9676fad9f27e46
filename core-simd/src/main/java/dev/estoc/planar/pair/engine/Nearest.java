package dev.estoc.planar.pair.engine;

/** Finds the two pieces that are nearest each other, or deepest in each other. */
final class Nearest extends Search {
    enum Goal {
        /** Only the distance, which is 0 as soon as two pieces meet. */
        DISTANCE,
        /** The closest points, which are one if pieces meet. */
        POINTS,
        /** The least signed distance. */
        CONTACT
    }

    final Witness best = new Witness();
    private final ConvexPair pair = new ConvexPair();
    private Goal goal = Goal.CONTACT;

    /** Returns whether there is a result within the limit. */
    boolean find(Node a, Node b, Goal goal, double limit) {
        this.goal = goal;
        best.clear(limit);
        run(a, b);
        return best.isFound();
    }

    @Override
    double limit() {
        return goal == Goal.DISTANCE && best.isFound() && best.value == 0 ? Double.NaN : best.value;
    }

    @Override
    void meet(Node a, Node b) {
        if (goal == Goal.DISTANCE && Boxes.fit(a.shape, b.shape)) {
            pair.found.setPieces(a, b);
            pair.found.value = Math.max(Boxes.distance(a, b), 0);
        } else if (pair.measure(a, b) <= 0 && goal != Goal.CONTACT) {
            if (goal == Goal.POINTS) {
                pair.findCommonPoint(a, b);
            }
            pair.found.value = 0;
        }
        best.keepBetter(pair.found);
    }
}
