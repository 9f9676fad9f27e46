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
    private int[] corners;
    private int[] origins;

    public Solids(MeshArrays first, MeshArrays second, BooleanOperation operation, Pace pace) {
        Soup soup = new Soup(first, second);
        Arrangement pieces = new Arrangement(soup, pace.stage(0, 0.8));
        byte[] verdicts = pieces.verdicts(operation, pace.stage(0.8, 1));
        Ints kept = new Ints(pieces.corners.length);
        Ints faces = new Ints(verdicts.length);
        for (int piece = 0, at = 0; piece < verdicts.length; piece++, at += 3) {
            if (verdicts[piece] != Arrangement.DROP) {
                int turn = verdicts[piece] == Arrangement.KEEP ? 1 : 2;
                kept.add(pieces.corners[at], pieces.corners[at + turn], pieces.corners[at + 3 - turn]);
                faces.add(pieces.faces.get(piece));
            }
        }
        corners = kept.toArray();
        origins = faces.toArray();
        tidy(soup, pieces, pace);
        mesh = Sheets.separate(soup.points.unscaled(3), corners);
    }

    private void tidy(Soup soup, Arrangement pieces, Pace pace) {
        Ints cut = new Ints();
        int cutFrom = 0;
        for (int face = 0; face < origins.length; face++) {
            if (pieces.isCut(origins[face])) {
                cut.add(face);
                cutFrom += face == 0 || origins[face - 1] != origins[face] ? 1 : 0;
            }
        }
        double tolerance = THIN * soup.lesserReach();
        byte[] fates = new byte[origins.length];
        if (!Collapses.tidy(soup.points.coordinates(), corners, fates, cut, cutFrom, tolerance, pace)) {
            return;
        }
        int count = 0;
        for (int face = 0; face < fates.length; face++) {
            if (fates[face] == Collapses.MOVED) {
                origins[face] = pieces.faceUnder(corners, face, DRIFT * tolerance, origins[face]);
            }
            if (fates[face] != Collapses.DROPPED) {
                System.arraycopy(corners, 3 * face, corners, 3 * count, 3);
                origins[count++] = origins[face];
            }
        }
        corners = Arrays.copyOf(corners, 3 * count);
        origins = Arrays.copyOf(origins, count);
    }

    public MeshArrays mesh() {
        return mesh;
    }

    /** For each face, the face that it is part of, where those of the second mesh are numbered after the first's. */
    public int[] origins() {
        return origins;
    }
}
