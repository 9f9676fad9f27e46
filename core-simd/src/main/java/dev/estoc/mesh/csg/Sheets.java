package dev.estoc.mesh.csg;

import static dev.estoc.mesh.polygon.HalfEdges.NONE;
import static dev.estoc.mesh.polygon.HalfEdges.next;
import static dev.estoc.mesh.polygon.HalfEdges.previous;

import dev.estoc.math.Vec3;
import dev.estoc.mesh.polygon.Ints;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Duplicates vertices where a surface touches itself, so that each vertex has one fan of faces and, if the surface is
 * closed, each edge has two faces. Geometry only guides which faces stay together; the promise holds whatever it says.
 */
public final class Sheets {
    private final double[] vertices;
    private final int[] faces;
    private final int[] twins;

    /** For each corner, its fan. */
    private final int[] fans;

    private int fanCount;

    /** A face round an edge: its own edge there, the angle at which it leaves, and whether it runs the first's way. */
    private record Leaf(int edge, double angle, boolean forward) {}

    private Sheets(double[] vertices, int[] faces) {
        this.vertices = vertices;
        this.faces = faces;
        twins = new int[faces.length];
        fans = new int[faces.length];
    }

    /** Takes faces that do not repeat a vertex, and keeps their order. Unused vertices are left out. */
    public static MeshArrays separate(double[] vertices, int[] faces) {
        Sheets sheets = new Sheets(vertices, faces);
        List<int[]> crowds = sheets.pairEdges();
        Arrays.fill(sheets.fans, NONE);
        for (int corner = 0; corner < faces.length; corner++) {
            if (sheets.fans[corner] == NONE) {
                sheets.startFan(corner);
            }
        }
        crowds.forEach(sheets::untangle);
        return sheets.result();
    }

    /** Sets the twins. For each place where more than two faces meet, returns one edge of each pair, all one way. */
    private List<int[]> pairEdges() {
        int[] rings = EdgeRings.of(faces, vertices.length / 3);
        Ints crowded = new Ints();
        for (int edge = 0; edge < faces.length; edge++) {
            twins[edge] = EdgeRings.twin(faces, rings, edge);
            if (rings[rings[edge]] != edge) {
                crowded.add(edge);
            }
        }
        List<int[]> crowds = new ArrayList<>();
        boolean[] seen = new boolean[crowded.isEmpty() ? 0 : faces.length];
        for (int index = 0; index < crowded.size(); index++) {
            int first = crowded.get(index);
            List<Leaf> leaves = new ArrayList<>();
            for (int edge = first; !seen[edge]; edge = rings[edge]) {
                seen[edge] = true;
                leaves.add(new Leaf(edge, angle(first, edge), faces[edge] == faces[first]));
            }
            if (!leaves.isEmpty()) {
                crowds.add(pairRound(leaves));
            }
        }
        return crowds;
    }

    /** Turning counter-clockwise, solid begins at a backward face and ends at a forward one, so they pair as brackets. */
    private int[] pairRound(List<Leaf> leaves) {
        leaves.sort(Comparator.comparingDouble(Leaf::angle).thenComparing(leaf -> !leaf.forward));
        Ints open = new Ints();
        Ints paired = new Ints();
        for (int round = 0; round < 2; round++) {
            for (Leaf leaf : leaves) {
                if (!leaf.forward && round == 0) {
                    open.add(leaf.edge);
                } else if (leaf.forward && twins[leaf.edge] == NONE && !open.isEmpty()) {
                    join(leaf.edge, open.pop());
                    paired.add(leaf.edge);
                }
            }
        }
        return paired.toArray();
    }

    /** The angle from one edge's face to another's, counter-clockwise about the first edge. */
    private double angle(int first, int edge) {
        Vec3 along = direction(first, next(first));
        Vec3 normal = along.cross(direction(first, previous(first)));
        Vec3 other = along.cross(direction(first, previous(edge)));
        return StrictMath.atan2(normal.cross(other).dot(along) / along.length(), normal.dot(other)) + 0.0;
    }

    /** From one corner to another, scaled by a power of two to a size near 1. */
    private Vec3 direction(int fromCorner, int toCorner) {
        int from = 3 * faces[fromCorner];
        int to = 3 * faces[toCorner];
        Vec3 offset = new Vec3(
                vertices[to] - vertices[from],
                vertices[to + 1] - vertices[from + 1],
                vertices[to + 2] - vertices[from + 2]);
        return offset.scale(Math.scalb(1.0, -Math.getExponent(offset.length())));
    }

    private void join(int edge, int twin) {
        twins[edge] = twin;
        twins[twin] = edge;
    }

    /** Gives a new number to the corners that are joined to this one round its vertex. */
    private void startFan(int first) {
        int fan = fanCount++;
        int corner = first;
        do {
            fans[corner] = fan;
            corner = twins[previous(corner)];
        } while (corner != first && corner != NONE);
        for (int twin = corner == NONE ? twins[first] : NONE; twin != NONE; twin = twins[next(twin)]) {
            fans[next(twin)] = fan;
        }
    }

    /**
     * Two pairs of edges may still join the same two fans. Exchanging their twins cuts each of those fans in two. As
     * fans are only ever cut, pairs that have been told apart stay so.
     */
    private void untangle(int[] edges) {
        for (int index = 1; index < edges.length; index++) {
            for (int earlier = 0; earlier < index; earlier++) {
                int edge = edges[index];
                int other = edges[earlier];
                if (fans[edge] == fans[other] && fans[next(edge)] == fans[next(other)]) {
                    int twin = twins[edge];
                    join(edge, twins[other]);
                    join(other, twin);
                    for (int corner : new int[] {edge, other, next(edge), next(other)}) {
                        startFan(corner);
                    }
                }
            }
        }
    }

    private MeshArrays result() {
        int[] numbers = new int[fanCount];
        double[] kept = new double[3 * fanCount];
        int count = 0;
        for (int corner = 0; corner < fans.length; corner++) {
            int fan = fans[corner];
            if (numbers[fan] == 0) {
                System.arraycopy(vertices, 3 * faces[corner], kept, 3 * count, 3);
                numbers[fan] = ++count;
            }
            fans[corner] = numbers[fan] - 1;
        }
        return new MeshArrays(count == fanCount ? kept : Arrays.copyOf(kept, 3 * count), fans);
    }
}
