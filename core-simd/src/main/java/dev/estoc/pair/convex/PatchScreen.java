package dev.estoc.pair.convex;

import static dev.estoc.shape.gjk.Rigid.dot;

import dev.estoc.query.batch.Triples;
import dev.estoc.shape.convex.PolytopeCore;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.gjk.Rigid;

/** Puts the manifolds of pieces in 3D through a {@link Screen}. It keeps no shape alive. */
public final class PatchScreen {
    private static final Piece NO_PIECE = new Piece();

    private final Screen screen;
    private final PlacedPiece first = new PlacedPiece();
    private final PlacedPiece second = new PlacedPiece();
    private final Touch contact = new Touch();

    public PatchScreen(Screen screen) {
        this.screen = screen;
    }

    /** Leaves the patch of two pieces as it is, with no points, or with another point and normal. */
    public void apply(Piece a, Rigid poseA, Piece b, Rigid poseB, ContactPatch patch) {
        if (patch.count == 0 || a.kind == Piece.HALF_SPACE || b.kind == Piece.HALF_SPACE) {
            return;
        }
        contact.setNormal(patch.nx, patch.ny, patch.nz);
        contact.setMean(patch.points, 3, patch.distances, patch.count, true);
        first.set(a, poseA);
        second.set(b, poseB);
        Screen.Verdict verdict = screen.judge(first, second, contact);
        first.piece = NO_PIECE;
        second.piece = NO_PIECE;
        if (verdict == Screen.Verdict.DROP) {
            patch.count = 0;
        } else if (verdict == Screen.Verdict.REPLACE) {
            patch.count = 1;
            patch.nx = contact.nx;
            patch.ny = contact.ny;
            patch.nz = contact.nz;
            patch.distances[0] = contact.distance;
            Triples.set(patch.points, 0, contact.x1, contact.y1, contact.z1);
        }
    }

    private static final class PlacedPiece implements Placed {
        private static final double[] NO_PLANES = {};

        Piece piece = NO_PIECE;
        private Rigid pose = new Rigid();

        void set(Piece piece, Rigid pose) {
            this.piece = piece;
            this.pose = pose;
        }

        @Override
        public double lowest(double x, double y, double z, double[] point) {
            double radius = piece.radius;
            double height = piece.lowest(pose, x, y, z, point) - radius;
            Triples.set(point, 0, point[0] - radius * x, point[1] - radius * y, point[2] - radius * z);
            return height;
        }

        @Override
        public int faceNear(int from, double x, double y, double z, double within, double[] plane) {
            Rigid m = pose;
            double localX = m.backX(x - m.x, y - m.y, z - m.z);
            double localY = m.backY(x - m.x, y - m.y, z - m.z);
            double localZ = m.backZ(x - m.x, y - m.y, z - m.z);
            for (int face = from; load(face, plane); face++) {
                double nx = plane[0];
                double ny = plane[1];
                double nz = plane[2];
                double over = dot(nx, ny, nz, localX, localY, localZ) - (plane[3] + piece.radius);
                if (Math.abs(over) <= within) {
                    Triples.set(plane, 0, m.turnX(nx, ny, nz), m.turnY(nx, ny, nz), m.turnZ(nx, ny, nz));
                    plane[3] = dot(plane[0], plane[1], plane[2], x, y, z) - over;
                    return face;
                }
            }
            return -1;
        }

        /** Writes a plane of the core in its own space, if it has so many. */
        private boolean load(int face, double[] plane) {
            if (piece.kind == Piece.BOX) {
                if (face >= 6 || Integer.bitCount(piece.axes) < 2) {
                    return false;
                }
                Triples.fill(plane, 0, 0);
                plane[face / 2] = 2 * (face & 1) - 1;
                plane[3] = face < 2 ? piece.x : face < 4 ? piece.y : piece.z;
                return true;
            }
            if (piece.vertexCount == 3) {
                double[] v = piece.vertices;
                if (face >= 2 || !Faces.normal(v, plane)) {
                    return false;
                }
                double sign = 1 - 2 * face;
                Triples.set(plane, 0, sign * plane[0], sign * plane[1], sign * plane[2]);
                plane[3] = dot(plane[0], plane[1], plane[2], v[0], v[1], v[2]);
                return true;
            }
            double[] planes =
                    piece.core instanceof PolytopeCore hull ? hull.facets().planes() : NO_PLANES;
            if (4 * face >= planes.length) {
                return false;
            }
            System.arraycopy(planes, 4 * face, plane, 0, 4);
            return true;
        }
    }
}
