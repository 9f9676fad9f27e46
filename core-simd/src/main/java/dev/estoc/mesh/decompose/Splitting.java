package dev.estoc.mesh.decompose;

import dev.estoc.Progress;
import dev.estoc.internal.Workers;
import dev.estoc.mesh.voxel.Runs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Cuts a solid along the planes between its cells, always in the piece that is most concave. */
final class Splitting {
    private final Solid solid;
    private final int mostPieces;
    private final PriorityQueue<Piece> open =
            new PriorityQueue<>(Comparator.comparingDouble(Piece::concavity).reversed());
    private final List<Piece> done = new ArrayList<>();

    private Splitting(Solid solid, int mostPieces) {
        this.solid = solid;
        this.mostPieces = mostPieces;
    }

    /** About {@code mostPieces} pieces, or fewer if none is more concave than the tolerance. */
    static List<Piece> split(
            Solid solid, Piece whole, int mostPieces, double tolerance, int downsampling, Progress progress) {
        Splitting splitting = new Splitting(solid, mostPieces);
        Workers job = new Workers(1, mostPieces, progress::report);
        if (whole.concavity() <= tolerance) {
            return List.of(whole);
        }
        splitting.add(whole, whole.cells(), whole.box());
        while (splitting.count() < mostPieces
                && !splitting.open.isEmpty()
                && splitting.open.element().concavity() > tolerance) {
            int before = splitting.count();
            splitting.cut(splitting.open.remove(), downsampling);
            job.advance(splitting.count() - before);
        }
        splitting.done.addAll(splitting.open);
        return splitting.done;
    }

    private int count() {
        return open.size() + done.size();
    }

    private void cut(Piece piece, int downsampling) {
        PlaneSearch.Plane plane = PlaneSearch.best(solid, piece, downsampling);
        if (plane == null) {
            done.add(piece);
            return;
        }
        int axis = plane.axis();
        for (int wall = 0; wall < 6; wall += 3) {
            int[] region = piece.box().clone();
            region[wall + axis] = plane.index();
            add(piece, piece.cells().slab(axis, region[axis], region[3 + axis]), region);
        }
    }

    /** Makes a piece of each connected group of cells, unless they are so many that planes must first sort them. */
    private void add(Piece parent, Runs cells, int[] region) {
        List<Runs> groups = cells.components(Math.max(2, mostPieces - count()));
        for (Runs group : groups) {
            boolean isParent = group.cellCount() == parent.cells().cellCount();
            open.add(isParent ? parent : solid.piece(parent, group, region, groups.size() == 1));
        }
    }
}
