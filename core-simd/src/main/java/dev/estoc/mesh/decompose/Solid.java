package dev.estoc.mesh.decompose;

import dev.estoc.mesh.voxel.Cell;
import dev.estoc.mesh.voxel.Runs;

/** What is being decomposed, measured in cells. */
interface Solid {
    int dimension();

    /** The whole, as one piece. */
    Piece whole();

    /**
     * The piece that has some of a parent's cells.
     *
     * @param region the box that the cells were cut to
     * @param isAlone whether they are all of the parent's cells in that box
     */
    Piece piece(Piece parent, Runs cells, int[] region, boolean isAlone);

    /** The x, y and z of points all over a piece's boundary, about one for each cell there. */
    float[] samples(Piece piece);

    /** The centres of cells, measured from a box's least corner, with room for {@code spare} more points. */
    static float[] centres(Runs cells, int[] box, int spare) {
        float[] centres = new float[3 * Math.toIntExact(cells.cellCount() + spare)];
        int at = 0;
        for (long key : cells.keys()) {
            for (int axis = 0; axis < 3; axis++) {
                centres[at++] = Cell.index(key, axis) - box[axis] + 0.5f;
            }
        }
        return centres;
    }

    /** A solid that is just its cells. */
    record OfCells(Runs cells, int dimension) implements Solid {
        @Override
        public Piece whole() {
            return piece(cells);
        }

        @Override
        public Piece piece(Piece parent, Runs part, int[] region, boolean isAlone) {
            return piece(part);
        }

        @Override
        public float[] samples(Piece piece) {
            return centres(piece.cells().skin(dimension), piece.box(), 0);
        }

        private Piece piece(Runs part) {
            Convex hull = Points.cornersOf(part, dimension).hull();
            return new Piece(part, part.box(), new int[0], new int[0], hull, (double) part.cellCount());
        }
    }
}
