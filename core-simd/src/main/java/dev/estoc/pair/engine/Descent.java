package dev.estoc.pair.engine;

import dev.estoc.pair.convex.ConvexPair;
import dev.estoc.shape.composite.Composite;
import dev.estoc.shape.gjk.Rigid;
import org.jspecify.annotations.Nullable;

/**
 * Takes two shapes apart until a convex piece of each is left, skipping the parts that are out of reach. The order of the
 * pieces depends on the vector width, so a query breaks ties by part.
 */
abstract class Descent {
    final ConvexPair pair;

    /** Whether closed meshes are solid. */
    boolean solid;

    /** Set when no other part can change the answer. */
    boolean done;

    final double[] box = new double[6];

    /** The other shape, as the one being opened sees it. */
    final Rigid seen = new Rigid();

    final Enclosure enclosure = new Enclosure();

    private final LeafPairs leaves = new LeafPairs();

    // The parts of the best answer so far.
    private int part1;
    private int part2;
    private long path1;
    private long path2;

    Descent(ConvexPair pair) {
        this.pair = pair;
    }

    /** Looks at two pieces, which are in the pair's order. If that is not the query's, they are {@code swapped}. */
    abstract void meet(Side a, Side b, boolean swapped);

    /** Looks at a shape of which {@link #enclosure} has found a point inside the other. */
    abstract void meetInside(Side first, Side second);

    /** Starts the walk over a composite's parts. The other shape's pose is {@link #seen}. */
    abstract void start(Side opened, Side other, boolean openedIsFirst);

    /** The limit for the walk that was started: a distance or a time. */
    abstract double limit();

    /** How far over a half-space a part can be, and still count. */
    double heightLimit(Side opened, Side space, boolean openedIsFirst) {
        return limit();
    }

    /** Whether the limit is a distance, so that two trees can be walked together. */
    boolean isStill() {
        return true;
    }

    final void visit(Side first, Side second) {
        Composite a = first.composite;
        Composite b = second.composite;
        if (a == null && b == null) {
            boolean swapped = ConvexPair.swaps(first.piece, second.piece);
            meet(swapped ? second : first, swapped ? first : second, swapped);
            return;
        }
        if (isCompound(a) || isCompound(b)) {
            open(first, second, isCompound(a));
            return;
        }
        // A triangle, a segment or a voxel belongs to a shape that has been tried whole.
        if (solid && first.owner() == null && second.owner() == null) {
            enclosure.search(this, first, second);
        }
        if (a != null && b != null && isStill()) {
            leaves.visit(this, first, second, this instanceof Nearest);
        } else {
            open(first, second, b == null || (a != null && a.partCount() <= b.partCount()));
        }
    }

    private static boolean isCompound(@Nullable Composite shape) {
        return shape != null && shape.kind == Composite.Kind.SHAPES;
    }

    private void open(Side first, Side second, boolean openFirst) {
        Side opened = openFirst ? first : second;
        Side other = openFirst ? second : first;
        Composite shape = opened.composite();
        boolean plane = other.isHalfSpace();
        seen.setRelative(opened.pose, other.pose);
        if (plane) {
            opened.planeWalk.start(shape, other.piece, seen);
        } else {
            start(opened, other, openFirst);
        }
        while (!done) {
            int part = plane
                    ? opened.planeWalk.next(shape, heightLimit(opened, other, openFirst))
                    : opened.walk.next(shape, limit());
            if (part < 0) {
                return;
            }
            Side inner = opened.enter(part);
            visit(openFirst ? inner : first, openFirst ? second : inner);
        }
    }

    /** Whether two pieces come before those of the best answer, for a tie. */
    final boolean precede(Side first, Side second) {
        if (first.part != part1 || second.part != part2) {
            return first.part != part1 ? first.part < part1 : second.part < part2;
        }
        return first.path != path1 ? first.path < path1 : second.path < path2;
    }

    final void remember(Side first, Side second) {
        part1 = first.part;
        part2 = second.part;
        path1 = first.path;
        path2 = second.path;
    }
}
