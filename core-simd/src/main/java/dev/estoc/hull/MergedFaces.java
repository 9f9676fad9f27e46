package dev.estoc.hull;

import static dev.estoc.hull.Quickhull.next;

import java.util.Arrays;

/**
 * Groups a hull's triangles into convex polygons. The largest free triangle seeds a face and gives it its plane, and
 * the face takes in neighbours that are within the tolerance of that plane, so long as it stays a disc. Measuring from
 * the seed keeps a finely curved surface from merging step by step.
 */
final class MergedFaces {
    /** The tolerance is at most this share of the hull's thickness, so that a thin plate keeps its sides. */
    private static final double OF_THICKNESS = 0x1p-8;

    /** Faces whose normals have a cosine under this meet in a blade, whose edge can bend far within the tolerance. */
    private static final double BLADE = -0.99;

    /** After this many tries at faces that all are convex, only exactly coplanar triangles merge. */
    private static final int TRIES = 8;

    private final Surface surface;
    private final int[] triangles;
    private final double tolerance;

    /** Triangles that were in a face that came out concave, and now merge only if exactly coplanar. */
    private final boolean[] strict;

    /** The face of each triangle. */
    final int[] faces;

    /** The triangle whose plane each face has. */
    final int[] seeds;

    int count;

    /** Where each face's half-edges start in {@link #loops}. */
    final int[] starts;

    /** For each corner of each face, the half-edge of its rim that leaves the corner. */
    final int[] loops;

    MergedFaces(Surface surface) {
        this.surface = surface;
        triangles = surface.triangles;
        tolerance = tolerance(surface);
        int size = surface.areas.length;
        strict = new boolean[size];
        faces = new int[size];
        seeds = new int[size];
        starts = new int[size + 1];
        loops = new int[3 * size];
        long[] byArea = new long[size];
        Arrays.setAll(byArea, t -> LongHeap.key(surface.areas[t], t));
        Arrays.sort(byArea);
        for (int tries = 0; tries <= TRIES; tries++) {
            if (tries == TRIES) {
                Arrays.fill(strict, true);
            }
            group(byArea);
            trace();
            if (!forbidConcaveFaces()) {
                break;
            }
        }
    }

    /** The index in {@link #loops} of the corner after corner {@code i} of a face. */
    int after(int face, int i) {
        return i + 1 == starts[face + 1] ? starts[face] : i + 1;
    }

    private static double tolerance(Surface surface) {
        double[] extents = surface.cloud.extents(surface.cloud.extremes());
        double diagonal = Math.sqrt(extents[0] * extents[0] + extents[1] * extents[1] + extents[2] * extents[2]);
        double area = 0;
        double volume = 0;
        for (int t = 0; t < surface.areas.length; t++) {
            area += surface.areas[t];
            volume -= surface.areas[t] * surface.height(t, 0);
        }
        return Math.min(Polytope.COPLANAR * diagonal, OF_THICKNESS * Math.max(0, volume / area));
    }

    private void group(long[] byArea) {
        Arrays.fill(faces, -1);
        int[] lastFaceAt = new int[surface.cloud.count];
        Arrays.fill(lastFaceAt, -1);
        int[] members = new int[faces.length];
        count = 0;
        for (int i = byArea.length - 1; i >= 0; i--) {
            int seed = (int) byArea[i];
            if (faces[seed] < 0) {
                seeds[count] = seed;
                spread(count++, members, lastFaceAt);
            }
        }
    }

    private void spread(int face, int[] members, int[] lastFaceAt) {
        int seed = seeds[face];
        faces[seed] = face;
        members[0] = seed;
        for (int k = 0; k < 3; k++) {
            lastFaceAt[triangles[3 * seed + k]] = face;
        }
        for (int at = 0, size = 1; at < size; at++) {
            for (int k = 0; k < 3; k++) {
                int across = surface.twins[3 * members[at] + k];
                int candidate = across / 3;
                int tip = triangles[next(next(across))];
                boolean staysDisc = lastFaceAt[tip] != face
                        || faceAcross(next(across)) == face
                        || faceAcross(next(next(across))) == face;
                if (faces[candidate] < 0 && staysDisc && isCoplanar(seed, candidate, tip)) {
                    faces[candidate] = face;
                    lastFaceAt[tip] = face;
                    members[size++] = candidate;
                }
            }
        }
    }

    private boolean isCoplanar(int seed, int candidate, int tip) {
        boolean near = !strict[seed] && !strict[candidate] && Math.abs(surface.height(seed, tip)) <= tolerance;
        return surface.cosine(seed, candidate) > 0 && (near || surface.exactHeight(seed, tip) == 0);
    }

    private int faceAcross(int edge) {
        return faces[surface.twins[edge] / 3];
    }

    /** Lists the corners of each face: where three faces meet, along blades, and all round a face that has too few. */
    private void trace() {
        int[] meeting = new int[surface.cloud.count];
        int[] rims = new int[count];
        for (int edge = 0; edge < triangles.length; edge++) {
            int face = faces[edge / 3];
            if (face != faceAcross(edge)) {
                meeting[triangles[edge]] += surface.cosine(seeds[face], seeds[faceAcross(edge)]) < BLADE ? 3 : 1;
                rims[face] = edge;
            }
        }
        for (int face = 0; face < count; face++) {
            if (walk(rims[face], meeting, 3, 0) < 3) {
                for (int i = walk(rims[face], meeting, 0, 0) - 1; i >= 0; i--) {
                    meeting[triangles[loops[i]]] = 3;
                }
            }
        }
        for (int face = 0; face < count; face++) {
            starts[face + 1] = walk(rims[face], meeting, 3, starts[face]);
        }
    }

    /** Writes a rim's half-edges that leave vertices where enough faces meet, and returns where they end. */
    private int walk(int first, int[] meeting, int enough, int start) {
        int end = start;
        int edge = first;
        do {
            if (meeting[triangles[edge]] >= enough) {
                loops[end++] = edge;
            }
            edge = next(edge);
            while (faceAcross(edge) == faces[first / 3]) {
                edge = next(surface.twins[edge]);
            }
        } while (edge != first);
        return end;
    }

    private boolean forbidConcaveFaces() {
        boolean[] concave = new boolean[count];
        for (int face = 0; face < count; face++) {
            for (int i = starts[face]; i < starts[face + 1]; i++) {
                int j = after(face, i);
                concave[face] |=
                        isDent(face, triangles[loops[i]], triangles[loops[j]], triangles[loops[after(face, j)]]);
            }
        }
        boolean changed = false;
        for (int t = 0; t < faces.length; t++) {
            changed |= concave[faces[t]] && !strict[t];
            strict[t] |= concave[faces[t]];
        }
        return changed;
    }

    /** Whether b is inside the line from a to c by more than the tolerance. */
    private boolean isDent(int face, int a, int b, int c) {
        double[] p = surface.cloud.points;
        double turn = 0;
        double squared = 0;
        for (int axis = 0; axis < 3; axis++) {
            turn += surface.normals[3 * seeds[face] + axis] * surface.predicates.normal(a, b, c, axis);
            squared += (p[3 * c + axis] - p[3 * a + axis]) * (p[3 * c + axis] - p[3 * a + axis]);
        }
        return turn < -tolerance * Math.sqrt(squared);
    }
}
