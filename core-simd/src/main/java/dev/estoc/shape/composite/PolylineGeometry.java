package dev.estoc.shape.composite;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.estoc.bvh.TreeBuilder;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.convex.SegmentCore;
import dev.estoc.shape.convex.Segments;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.trimesh.MeshArrays;
import dev.estoc.shape.trimesh.MeshInput;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Segments between vertices, one a leaf. */
public final class PolylineGeometry extends ItemComposite {
    private final MemorySegment vertices;
    private final MemorySegment segments;

    private volatile int @Nullable [] joints;
    private volatile @Nullable FlatOutline outline;

    /** Takes arrays that nothing else changes meanwhile. */
    public PolylineGeometry(double[] vertices, int[] segments, BuildOptions options) {
        super(Kind.SEGMENTS, build(vertices, segments, options), Stream.empty());
        this.vertices = block.array(0);
        this.segments = block.array(1);
    }

    private static TreeBlock build(double[] vertices, int[] segments, BuildOptions options) {
        MeshInput.checkVertices(vertices);
        if (segments.length % 2 != 0) {
            throw new IllegalArgumentException(
                    "segments holds " + segments.length + " vertex numbers, which is not even");
        }
        MeshInput.checkCount("segments", segments.length / 2, TreeBuilder.MAX_PRIMITIVES);
        for (int at = 0; at < segments.length; at++) {
            if (segments[at] < 0 || segments[at] >= vertices.length / 3) {
                throw new IllegalArgumentException("segments[" + at / 2 + "] refers to vertex " + segments[at]
                        + ", but there are " + vertices.length / 3 + " vertices, counted from 0");
            }
        }
        TreeBlock.Items items = (segment, box) -> {
            TreeBlock.clear(box);
            TreeBlock.grow(box, vertices, 3 * segments[2 * segment]);
            TreeBlock.grow(box, vertices, 3 * segments[2 * segment + 1]);
            return true;
        };
        return new TreeBlock(
                segments.length / 2,
                List.of(items),
                options,
                MemorySegment.ofArray(vertices),
                MemorySegment.ofArray(segments));
    }

    public int vertexCount() {
        return (int) (vertices.byteSize() / (3 * Double.BYTES));
    }

    public double[] copyVertices() {
        checkUsable();
        return vertices.toArray(JAVA_DOUBLE_UNALIGNED);
    }

    public int[] copySegments() {
        checkUsable();
        return segments.toArray(JAVA_INT_UNALIGNED);
    }

    /** The polyline as the outline of a flat region, or an error that says why it is none. */
    public FlatOutline flatOutline() {
        checkUsable();
        FlatOutline known = outline;
        if (known == null) {
            known = new FlatOutline(this);
            outline = known;
        }
        return known;
    }

    @Override
    public int partCount() {
        return (int) (segments.byteSize() / (2 * Integer.BYTES));
    }

    @Override
    public int leafParts(int leaf, int[] into) {
        into[0] = leaf;
        return 1;
    }

    @Override
    int leafOf(int part) {
        return part;
    }

    @Override
    public void corners(int part, double[] into) {
        for (int end = 0; end < 2; end++) {
            long at = 3L * segments.getAtIndex(JAVA_INT_UNALIGNED, 2L * part + end);
            for (int axis = 0; axis < 3; axis++) {
                into[3 * end + axis] = vertices.getAtIndex(JAVA_DOUBLE_UNALIGNED, at + axis);
            }
        }
    }

    @Override
    public int neighbour(int part, int side) {
        int[] known = joints;
        if (known == null) {
            known = Chains.joints(copyVertices(), copySegments());
            joints = known;
        }
        return known[2 * part + side];
    }

    @Override
    void castLeaf(int leaf, Finder finder) {
        Probe ray = finder.query;
        Probe trial = finder.trial;
        corners(leaf, finder.numbers);
        trial.setOrigin(ray.x, ray.y, ray.z);
        trial.setDirection(ray.dx, ray.dy, ray.dz);
        trial.t = Segments.enter(finder.numbers, 0, 3, 1, 0, trial);
        if (trial.t < 0) {
            // A ray that starts on the segment and runs along it meets it where it leaves.
            trial.t = -Segments.enter(finder.numbers, 0, 3, -1, 0, trial);
        }
        if (trial.t >= 0) {
            finder.offer(leaf);
        }
    }

    @Override
    void nearestInLeaf(int leaf, Finder finder) {
        corners(leaf, finder.numbers);
        finder.trial.setOrigin(finder.query.x, finder.query.y, finder.query.z);
        finder.trial.t = Segments.project(finder.numbers, 0, 3, finder.trial);
        finder.offer(leaf);
    }

    @Override
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        double[] ends = checkedCorners(part).orElseThrow();
        return new SegmentCore(Triples.get(ends, 0), Triples.get(ends, 3)).featureNormal(feature, 0);
    }

    /** A face with no area for each segment. */
    @Override
    public MeshArrays surface(int subdivisions) {
        int[] ends = copySegments();
        int[] faces = new int[3 * partCount()];
        Arrays.setAll(faces, corner -> ends[corner / 3 * 2 + Math.min(corner % 3, 1)]);
        return new MeshArrays(copyVertices(), faces);
    }
}
