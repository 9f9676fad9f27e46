package dev.estoc.shape.trimesh;

import static dev.estoc.internal.Simd.FLOATS;
import static dev.estoc.internal.Simd.INTS;
import static dev.estoc.internal.Simd.LANES;
import static dev.estoc.internal.Simd.NATIVE;
import static dev.estoc.internal.Simd.ROW;
import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromMemorySegment;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHR;

import dev.estoc.bvh.RayFrames;
import dev.estoc.bvh.RayWave;
import dev.estoc.bvh.Wave;
import java.lang.foreign.MemorySegment;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;

/**
 * The float pass of every ray query: finds the faces that the rays of a wave may hit. It leaves out no face that a ray
 * does hit, and offers few that it does not; the caller decides each candidate in double.
 */
final class RayTracer {
    /**
     * Turns a tag into the tolerance of the leaf test, 2^-14 of the triangle's size. A sheared corner is off by under
     * 1.2e-6, and on a hit lies within twice the size, so an edge function is off by under 1e-5 of the size. Two can have
     * the wrong sign, the test counts each twice, and its own roundings take the rest.
     */
    private static final int TOLERANCE_BITS = (127 + MeshBlock.SMALLEST_EXPONENT - 14) << 23;

    /** The rays, in the mesh's space. */
    final double[] origins;

    final double[] directions;
    final double[] maxT;
    final RayWave wave;

    /** The faces that {@link #next} found, with their corners fetched. */
    final Candidates candidates;

    /** For each ray at a leaf: a bit for each triangle that it may hit. */
    private final int[] lanes;

    RayTracer(int capacity) {
        this(new double[3 * capacity], new double[3 * capacity], new double[capacity]);
    }

    RayTracer(double[] origins, double[] directions, double[] maxT) {
        int capacity = maxT.length;
        this.origins = origins;
        this.directions = directions;
        this.maxT = maxT;
        wave = new RayWave(capacity);

        lanes = new int[capacity];

        candidates = new Candidates(capacity * LANES + 1);
    }

    /** Whether a ray of the last {@link #start} is valid. */
    boolean isValid(int slot) {
        return wave.frames().isValid(slot);
    }

    /** Starts the valid rays among the first {@code count}. */
    void start(MeshBlock mesh, int count) {
        wave.start(mesh.tree, origins, directions, maxT, count);
    }

    /** Moves the wave on until it has candidates, and returns how many, or 0 when every ray is done. */
    int next(MeshBlock mesh) {
        for (int arrivals; (arrivals = wave.advance(mesh.tree)) > 0; ) {

            testLeaves(mesh.leaves, arrivals);
            int count = listCandidates(arrivals);
            if (count > 0) {
                candidates.fetchSeated(mesh, count);
                return count;
            }
        }
        return 0;
    }

    /** Moves a wave of one ray on to the next leaf with candidates, and returns a bit for each, or 0 at the end. */
    int nextAlone(MeshBlock mesh) {
        while (wave.advance(mesh.tree) > 0) {
            testLeaves(mesh.leaves, 1);
            if (lanes[0] != 0) {
                return lanes[0];
            }
        }
        return 0;
    }

    /** Like {@link #next}, and decides the candidates. */
    int nextDecided(MeshBlock mesh) {
        int count = next(mesh);
        if (count > 0) {
            candidates.decide(origins, directions, maxT, count);
        }
        return count;
    }

    private int listCandidates(int arrivals) {
        RayWave wave = this.wave;
        int[] seats = candidates.seats;
        int[] slots = candidates.slots;
        int[] lanes = this.lanes;
        int count = 0;
        for (int arrival = 0; arrival < arrivals; arrival++) {

            int bits = lanes[arrival];
            // Whether a leaf has a candidate is a coin toss, so write one either way. A second is rare.
            do {
                slots[count] = wave.slot(arrival);
                seats[count] = wave.leaf(arrival) * LANES + Integer.numberOfTrailingZeros(bits);
                count += -bits >>> 31;
                bits &= bits - 1;
            } while (bits != 0);
        }
        return count;
    }

    /**
     * Sets a bit for each triangle of each leaf that the ray's line may pass through. It shears the corners so that the
     * ray becomes an axis, as in Woop, Benthin and Wald, "Watertight Ray/Triangle Intersection", 2013.
     */
    private void testLeaves(MemorySegment memory, int count) {
        RayWave wave = this.wave;
        float[] floats = wave.floats();
        int[] lanes = this.lanes;
        for (int arrival = 0; arrival < count; arrival++) {
            MemorySegment leaf = memory.asSlice(MeshBlock.offset(wave.leaf(arrival)), MeshBlock.LEAF_BYTES);
            int ray = wave.slot(arrival);
            FloatVector pierceV = broadcast(FLOATS, floats[ray + RayFrames.PIERCE + Wave.STRIDE]);
            int axes = Float.floatToRawIntBits(floats[ray + RayFrames.AXES]);
            long u = (long) (axes & 3) * ROW;
            long v = (long) ((axes >> 2) & 3) * ROW;
            long w = (long) ((axes >> 4) & 3) * ROW;
            FloatVector pierceU = broadcast(FLOATS, floats[ray + RayFrames.PIERCE]);
            FloatVector shearU = broadcast(FLOATS, floats[ray + RayFrames.SHEAR]);
            FloatVector shearV = broadcast(FLOATS, floats[ray + RayFrames.SHEAR + Wave.STRIDE]);
            FloatVector aw = fromMemorySegment(FLOATS, leaf, MeshBlock.A + w, NATIVE);
            FloatVector bw = fromMemorySegment(FLOATS, leaf, MeshBlock.B + w, NATIVE);
            FloatVector cw = fromMemorySegment(FLOATS, leaf, MeshBlock.C + w, NATIVE);
            FloatVector au = aw.fma(shearU, fromMemorySegment(FLOATS, leaf, MeshBlock.A + u, NATIVE))
                    .sub(pierceU);
            FloatVector bu = bw.fma(shearU, fromMemorySegment(FLOATS, leaf, MeshBlock.B + u, NATIVE))
                    .sub(pierceU);
            FloatVector cu = cw.fma(shearU, fromMemorySegment(FLOATS, leaf, MeshBlock.C + u, NATIVE))
                    .sub(pierceU);
            FloatVector av = aw.fma(shearV, fromMemorySegment(FLOATS, leaf, MeshBlock.A + v, NATIVE))
                    .sub(pierceV);
            FloatVector bv = bw.fma(shearV, fromMemorySegment(FLOATS, leaf, MeshBlock.B + v, NATIVE))
                    .sub(pierceV);
            FloatVector cv = cw.fma(shearV, fromMemorySegment(FLOATS, leaf, MeshBlock.C + v, NATIVE))
                    .sub(pierceV);
            FloatVector ab = au.mul(bv).sub(av.mul(bu));
            FloatVector bc = bu.mul(cv).sub(bv.mul(cu));
            FloatVector ca = cu.mul(av).sub(cv.mul(au));
            // Zero when the three edge functions agree in sign, and NaN in an empty lane.
            FloatVector discord =
                    ab.abs().add(bc.abs()).add(ca.abs()).sub(ab.add(bc).add(ca).abs());
            FloatVector tolerance = IntVector.fromMemorySegment(INTS, leaf, MeshBlock.TAGS, NATIVE)
                    .lanewise(LSHR, MeshBlock.FACE_BITS - 23)
                    .add(TOLERANCE_BITS)
                    .reinterpretAsFloats();
            lanes[arrival] = (int) discord.compare(LE, tolerance).toLong();
        }
    }
}
