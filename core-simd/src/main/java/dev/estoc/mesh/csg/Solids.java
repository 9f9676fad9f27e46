package dev.estoc.mesh.csg;

import dev.estoc.mesh.BooleanOperation;
import dev.estoc.mesh.polygon.Ints;
import dev.estoc.mesh.polygon.Pace;
import dev.estoc.shape.trimesh.MeshArrays;
import java.util.Arrays;

/** A boolean of two closed meshes: the exact result, rounded once. */
public final class Solids {
    /** Features thinner than this share of the coordinates' size are within 64 roundings of not being there. */
    private static final double THIN = 0x1p-46;

    /** How many times the tolerance a face may have moved, over all the collapses that it took part in. */
    private static final int DRIFT = 16;

    private final MeshArrays mesh;
    private final int[] origins;

    public Solids(MeshArrays first, MeshArrays second, BooleanOperation operation, Pace pace) {
        Soup soup = new Soup(first, second);
        Arrangement pieces = new Arrangement(soup, pace.stage(0, 0.8));
        byte[] verdicts = pieces.verdicts(operation, pace.stage(0.8, 1));
        Ints kept = new Ints(pieces.corners.length);
        Ints keptOrigins = new Ints(verdicts.length);
        Ints cut = new Ints();
 int cutFrom = 0;
        for (int piece = 0, at = 0; piece < verdicts.length; piece++, at += 3) {
            if (verdicts[piece] != Arrangement.DROP) {
                if (pieces.isCut(piece)) {
                    cutFrom += cut.isEmpty() || keptOrigins.get(keptOrigins.size() - 1) != pieces.faces.get(piece) ? 1 : 0;
 cut.add(keptOrigins.size());
                }
                int turn = verdicts[piece] == Arrangement.KEEP ? 1 : 2;
                kept.add(pieces.corners[at], pieces.corners[at + turn], pieces.corners[at + 3 - turn]);
                keptOrigins.add(pieces.faces.get(piece));
            }
        }
        int[] corners = kept.toArray();
        int[] faces = keptOrigins.toArray();
        double tolerance = THIN * soup.lesserReach();
        byte[] fates = new byte[faces.length];
        Collapses.tidy(soup.points.coordinates(), corners, fates, cut, cutFrom, tolerance, pace);
        int count = 0;
        for (int face = 0; face < faces.length; face++) {
            if (fates[face] != Collapses.DROPPED) {
                faces[count] = fates[face] == Collapses.MOVED
                        ? pieces.faceUnder(corners, face, DRIFT * tolerance, faces[face])
                        : faces[face];
                if (count < face) {
                    System.arraycopy(corners, 3 * face, corners, 3 * count, 3);
                }
                count++;
            }
        }
        origins = Arrays.copyOf(faces, count);
        mesh = Sheets.separate(soup.points.unscaled(3), Arrays.copyOf(corners, 3 * count));
    }

    public MeshArrays mesh() {
        return mesh;
    }

    /** For each face, the face that it is part of, where those of the second mesh are numbered after the first's. */
    public int[] origins() {
        return origins;
    }
}
