package dev.estoc.mesh.csg;

import dev.estoc.math.exact.PointSet;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.Arrays;

/**
 * The faces of two closed meshes in one list, the first mesh's first, with one point for each place. A face with no
 * area takes no further part: the faces on either side of it touch, and are joined by that.
 */
final class Soup {
    /** The axis of a face with no area. */
    static final int NO_AXIS = -1;

    final PointSet points;

    /** Three points for each face. */
    final int[] corners;

    final int faceCount;

    /** The number of faces in the first mesh. */
    final int firstCount;

    /** For each face, bit 2k if its normal is positive along axis k, and bit 2k + 1 if negative. */
    private final byte[] facings;

    private final byte[] axes;

    Soup(MeshArrays first, MeshArrays second) {
        double[] vertices = Arrays.copyOf(first.vertices(), first.vertices().length + second.vertices().length);
        System.arraycopy(second.vertices(), 0, vertices, first.vertices().length, second.vertices().length);
        points = new PointSet(vertices);
        firstCount = first.faceCount();
        faceCount = firstCount + second.faceCount();
        corners = new int[3 * faceCount];
        number(first.faces(), 0, 0);
        number(second.faces(), first.vertexCount(), 3 * firstCount);
        facings = new byte[faceCount];
        axes = new byte[faceCount];
        for (int face = 0; face < faceCount; face++) {
            measure(face);
        }
    }

    /** The largest scaled coordinate of whichever mesh has the smaller, which bounds those where the two meet. */
    double lesserReach() {
        return Math.min(reach(0, 3 * firstCount), reach(3 * firstCount, corners.length));
    }

    private double reach(int firstCorner, int endCorner) {
        double[] xyz = points.coordinates();
        double reach = 0;
        for (int corner = firstCorner; corner < endCorner; corner++) {
            int at = 3 * corners[corner];
            if (Math.abs(xyz[at]) > reach || Math.abs(xyz[at + 1]) > reach || Math.abs(xyz[at + 2]) > reach) {
                reach = Math.max(Math.abs(xyz[at]), Math.max(Math.abs(xyz[at + 1]), Math.abs(xyz[at + 2])));
            }
        }
        return reach;
    }

    /** The axis nearest to a face's normal, along which it is seen with some area. */
    int axis(int face) {
        return axes[face];
    }

    /** The exact sign of a face's normal along an axis. */
    int facing(int face, int axis) {
        return ((facings[face] >> (2 * axis)) & 1) - ((facings[face] >> (2 * axis + 1)) & 1);
    }

    /** The first of the two axes in whose plane a face runs counter-clockwise. */
    int across(int face) {
        return (axes[face] + (facing(face, axes[face]) > 0 ? 1 : 2)) % 3;
    }

    /** The second of those axes. */
    int up(int face) {
        return 3 - axes[face] - across(face);
    }

    /**
     * For each point, whether the faces round it all face one way along some axis and, seen along it, go round once.
     * Then none of them crosses another, which spares most neighbours a closer look.
     */
    boolean[] plainPoints() {
        double[] xyz = points.coordinates();
        byte[] common = new byte[points.count()];
        Arrays.fill(common, (byte) -1);
        for (int corner = 0; corner < corners.length; corner++) {
            common[corners[corner]] &= facings[corner / 3];
        }
        int[] rounds = new int[common.length];
        for (int at = 0; at < corners.length; at += 3) {
            rounds[corners[at]] += rises(xyz, common, corners[at], corners[at + 1], corners[at + 2]);
            rounds[corners[at + 1]] += rises(xyz, common, corners[at + 1], corners[at + 2], corners[at]);
            rounds[corners[at + 2]] += rises(xyz, common, corners[at + 2], corners[at], corners[at + 1]);
        }
        boolean[] plain = new boolean[common.length];
        for (int point = 0; point < plain.length; point++) {
            plain[point] = common[point] != 0 && rounds[point] == 1;
        }
        return plain;
    }

    /** 1 if the far edge of a face passes a point's level upward, which happens once in each round. */
    private static int rises(double[] xyz, byte[] common, int point, int from, int to) {
        int axis = (Integer.numberOfTrailingZeros(common[point]) / 2 + 1) % 3;
        double level = xyz[3 * point + axis];
        // Sign bits, as the outcome is too random for a branch.
        long fromBelow = Double.doubleToRawLongBits(xyz[3 * from + axis] - level);
        long toBelow = Double.doubleToRawLongBits(xyz[3 * to + axis] - level);
        return (int) ((fromBelow & ~toBelow) >>> 63);
    }

    private void number(int[] faces, int firstVertex, int firstCorner) {
        for (int corner = 0; corner < faces.length; corner++) {
            corners[firstCorner + corner] = points.numberOf(firstVertex + faces[corner]);
        }
    }

    private void measure(int face) {
        double[] xyz = points.coordinates();
        int a = corners[3 * face];
        int b = corners[3 * face + 1];
        int c = corners[3 * face + 2];
        int bits = 0;
        int best = NO_AXIS;
        double largest = -1;
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            int sign = points.turn(a, b, c, u, v);
            double size = Math.abs((xyz[3 * a + u] - xyz[3 * c + u]) * (xyz[3 * b + v] - xyz[3 * c + v])
                    - (xyz[3 * a + v] - xyz[3 * c + v]) * (xyz[3 * b + u] - xyz[3 * c + u]));
            bits |= ((-sign >>> 31) | (sign & 2)) << (2 * axis);
            if (sign != 0 && size > largest) {
                largest = size;
                best = axis;
            }
        }
        facings[face] = (byte) bits;
        axes[face] = (byte) best;
    }
}
