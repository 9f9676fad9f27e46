package dev.estoc.planar.pair.engine;

import dev.estoc.planar.shape.composite.CompoundGeometry2;
import dev.estoc.planar.shape.composite.Edged;
import dev.estoc.planar.shape.composite.PolylineGeometry2;
import dev.estoc.shape.geometry.Probe;

/**
 * Finds, in shapes whose pieces do not meet, one that is inside a closed outline of the other. Its contact is the gap to
 * the outline turned round: a depth, along the normal that leads out. Of several, the deepest counts.
 */
final class Enclosed extends Search {
    final Witness best = new Witness();

    /** Whether the first shape is the one outside. */
    boolean inFirst;

    private final Nearest nearest = new Nearest();
    private final Probe probe = new Probe();

    boolean find(Node a, Node b) {
        best.clear(0);
        run(a, b);
        return best.isFound();
    }

    @Override
    double limit() {
        return 0;
    }

    @Override
    boolean isPiece(Node node) {
        return !(node.shape instanceof CompoundGeometry2);
    }

    @Override
    void meet(Node a, Node b) {
        boolean first = holds(a, b);
        if ((first || holds(b, a)) && nearest.find(a, b, Nearest.Goal.CONTACT, Double.POSITIVE_INFINITY)) {
            Witness found = nearest.best;
            found.value = -Math.abs(found.value);
            found.nx = -found.nx;
            found.ny = -found.ny;
            best.keepBetter(found);
            inFirst = best.compare(found) == 0 ? first : inFirst;
        }
    }

    private boolean holds(Node outer, Node inner) {
        if (!(outer.shape instanceof PolylineGeometry2 outline && outline.encloses())) {
            return false;
        }
        if (inner.shape instanceof Edged edged) {
            double[] ends = edged.edges().ends;
            for (int end : edged.edges().islands()) {
                double x = ends[2 * end];
                double y = ends[2 * end + 1];
                if (holds(outer, inner.placeX(x, y), inner.placeY(x, y))) {
                    return true;
                }
            }
            return false;
        }
        return holds(outer, inner.polygon().xy[0], inner.polygon().xy[1]);
    }

    private boolean holds(Node outer, double x, double y) {
        probe.setOrigin(outer.localX(x, y), outer.localY(x, y), 0);
        return outer.shape.contains(probe);
    }
}
