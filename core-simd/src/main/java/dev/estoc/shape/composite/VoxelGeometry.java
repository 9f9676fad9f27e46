package dev.estoc.shape.composite;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import dev.estoc.bvh.Frame;
import dev.estoc.bvh.Tree;
import dev.estoc.bvh.TreeBuilder;
import dev.estoc.math.Mat3;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.Moments;
import dev.estoc.shape.geometry.Sizes;
import dev.estoc.shape.trimesh.MeshArrays;
import dev.estoc.shape.trimesh.MeshInput;
import dev.estoc.shape.trimesh.Topology;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Boxes on a grid. A leaf is one of their {@link Bricks}, and a second tree has only the bricks at the surface. */
public final class VoxelGeometry extends ItemComposite {
    /** Keeps the records of as many bricks within an array. */
    private static final int MAX_VOXELS = TreeBuilder.MAX_PRIMITIVES;

    public final Vec3 origin;
    public final Vec3 size;
    final Bricks bricks;
    private final MemorySegment indices;

    /** Takes an array that nothing else changes meanwhile. */
    public VoxelGeometry(Vec3 origin, Vec3 size, int[] indices, BuildOptions options) {
        super(Kind.BOXES, build(origin, size, indices, options), Stream.empty());
        this.origin = origin;
        this.size = size;
        bricks = new Bricks(block.array(0), block.array(1), block.array(2));
        this.indices = block.array(3);
    }

    private static TreeBlock build(Vec3 origin, Vec3 size, int[] indices, BuildOptions options) {
        Sizes.point("origin", origin);
        for (int axis = 0; axis < 3; axis++) {
            Sizes.size("voxelSize", size.get(axis));
        }
        if (indices.length % 3 != 0) {
            throw new IllegalArgumentException(
                    "indices holds " + indices.length + " numbers, which is not a multiple of 3");
        }
        MeshInput.checkCount("voxels", indices.length / 3, MAX_VOXELS);
        for (int at = 0; at < indices.length; at++) {
            if (Math.abs(plane(origin, size, at % 3, indices[at])) > Frame.MAX_COORDINATE) {
                throw new IllegalArgumentException("indices[" + at / 3 + "] puts a voxel beyond ±1e100");
            }
        }
        Bricks.Builder built = new Bricks.Builder(indices);
        TreeBlock.Items all = (brick, box) -> {
            for (int side = 0; side < 6; side++) {
                box[side] = plane(origin, size, side % 3, built.bound(brick, side % 3, side >= 3));
            }
            return true;
        };
        return new TreeBlock(
                built.count,
                List.of(all, (brick, box) -> built.hasSurface(brick) && all.box(brick, box)),
                options,
                MemorySegment.ofArray(built.records),
                MemorySegment.ofArray(built.table),
                MemorySegment.ofArray(built.members),
                MemorySegment.ofArray(indices));
    }

    /** Where the voxels with an index start along an axis. Neighbours share it to the bit. */
    double plane(int axis, long index) {
        return plane(origin, size, axis, index);
    }

    private static double plane(Vec3 origin, Vec3 size, int axis, long index) {
        return Math.fma((double) index, size.get(axis), origin.get(axis));
    }

    public int[] copyIndices() {
        checkUsable();
        return indices.toArray(JAVA_INT_UNALIGNED);
    }

    long index(int part, int axis) {
        return indices.getAtIndex(JAVA_INT_UNALIGNED, 3L * part + axis);
    }

    /** The part at some indices, or -1. */
    public int partAt(long x, long y, long z) {
        int brick = bricks.find(x, y, z);
        int bit = Bricks.bit((int) x, (int) y, (int) z);
        return brick >= 0 && (bricks.filled(brick) >>> bit & 1) != 0 ? bricks.part(brick, bit) : -1;
    }

    @Override
    public int partCount() {
        return (int) (indices.byteSize() / (3 * Integer.BYTES));
    }

    @Override
    public boolean hasPart(int part) {
        return partAt(index(part, 0), index(part, 1), index(part, 2)) == part;
    }

    @Override
    public int leafParts(int leaf, int[] into) {
        int count = 0;
        for (long rest = bricks.filled(leaf); rest != 0; rest &= rest - 1) {
            into[count++] = bricks.part(leaf, Long.numberOfTrailingZeros(rest));
        }
        return count;
    }

    @Override
    int leafOf(int part) {
        return bricks.find(index(part, 0), index(part, 1), index(part, 2));
    }

    @Override
    public void corners(int part, double[] into) {
        for (int axis = 0; axis < 3; axis++) {
            into[axis] = plane(axis, index(part, axis));
            into[axis + 3] = plane(axis, index(part, axis) + 1);
        }
    }

    @Override
    public int neighbour(int part, int side) {
        int way = 2 * (side & 1) - 1;
        int other = partAt(
                index(part, 0) + (side / 2 == 0 ? way : 0),
                index(part, 1) + (side / 2 == 1 ? way : 0),
                index(part, 2) + (side / 2 == 2 ? way : 0));
        return other < 0 ? NO_NEIGHBOUR : 6 * other + (side ^ 1);
    }

    @Override
    public int coveredSides(int part) {
        int brick = leafOf(part);
        int bit = Bricks.bit((int) index(part, 0), (int) index(part, 1), (int) index(part, 2));
        int covered = 0;
        for (int side = 0; side < 6; side++) {
            covered |= (int) (~bricks.exposed(brick, side) >>> bit & 1) << side;
        }
        return covered;
    }

    @Override
    Tree tree(boolean solid) {
        return block.tree(solid ? 0 : 1);
    }

    @Override
    void castLeaf(int leaf, Finder finder) {
        BrickQueries.cast(this, leaf, finder);
    }

    @Override
    void nearestInLeaf(int leaf, Finder finder) {
        BrickQueries.nearest(this, leaf, finder);
    }

    @Override
    int holder(int leaf, Finder finder) {
        return BrickQueries.holder(this, leaf, finder.query);
    }

    @Override
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        checkPart(part, partCount());
        return BrickQueries.CUBE.featureNormal(feature, 0);
    }

    @Override
    public double linearThickness() {
        return Math.min(size.x(), Math.min(size.y(), size.z())) / 2;
    }

    @Override
    public double angularThickness() {
        return Math.PI / 2;
    }

    /** Sums in voxels from the first one, where the sums of a set that is not vast are exact. */
    @Override
    public MassProperties massProperties() {
        checkUsable();
        if (partCount() == 0) {
            return MassProperties.ZERO;
        }
        double count = 0;
        double[] place = new double[3];
        double[] sums = new double[12];
        for (int brick = 0; brick < bricks.count(); brick++) {
            for (long rest = bricks.filled(brick); rest != 0; rest &= rest - 1) {
                count++;
                for (int axis = 0; axis < 3; axis++) {
                    place[axis] = (double) (bricks.corner(brick, axis)
                            + Bricks.offset(Long.numberOfTrailingZeros(rest), axis)
                            - index(0, axis));
                }
                for (int at = 0; at < sums.length; at++) {
                    sums[at] += place[at % 3] * (at < 9 ? place[at / 3] : 1);
                }
            }
        }
        double volume = size.x() * size.y() * size.z();
        Vec3[] rows = new Vec3[3];
        for (int axis = 0; axis < 3; axis++) {
            // A unit cube's own spread.
            sums[4 * axis] += count / 12;
            rows[axis] = Triples.get(sums, 3 * axis).mul(size).scale(size.get(axis) * volume);
            place[axis] = plane(axis, index(0, axis)) + size.get(axis) / 2;
        }
        return new Moments(
                        count * volume,
                        Triples.get(sums, 9).mul(size).scale(volume),
                        Mat3.fromRows(rows[0], rows[1], rows[2]))
                .toMass(Triples.get(place, 0));
    }

    /** Two triangles for each face that no neighbour covers. */
    @Override
    public MeshArrays surface(int subdivisions) {
        double[] corners = exposedFaces();
        int[] numbers = Topology.places(corners);
        int used = 0;
        for (int corner = 0; corner < numbers.length; corner++) {
            if (numbers[corner] == corner) {
                Triples.copy(corners, 3 * corner, corners, 3 * used);
                numbers[corner] = used++;
            } else {
                numbers[corner] = numbers[numbers[corner]];
            }
        }
        int[] fan = {0, 1, 2, 0, 2, 3};
        int[] faces = new int[numbers.length / 4 * 6];
        Arrays.setAll(faces, at -> numbers[at / 6 * 4 + fan[at % 6]]);
        return new MeshArrays(Arrays.copyOf(corners, 3 * used), faces);
    }

    @Override
    public Lines outline(int subdivisions) {
        double[] corners = exposedFaces();
        Lines lines = new Lines();
        for (int at = 0; at < corners.length; at += 3) {
            lines.add(Triples.get(corners, at), Triples.get(corners, at % 12 == 9 ? at - 9 : at + 3));
        }
        return lines;
    }

    /** The four corners of each, counter-clockwise from outside, in the order of the parts. */
    private double[] exposedFaces() {
        checkUsable();
        int[] exposed = new int[partCount()];
        Arrays.setAll(exposed, part -> hasPart(part) ? coveredSides(part) ^ 63 : 0);
        long triangles = 2 * IntStream.of(exposed).mapToLong(Integer::bitCount).sum();
        double[] corners = new double[6 * MeshInput.checkCount("faces", triangles, TreeBuilder.MAX_PRIMITIVES)];
        double[] box = new double[6];
        int at = 0;
        for (int part = 0; part < exposed.length; part++) {
            corners(part, box);
            for (int rest = exposed[part]; rest != 0; rest &= rest - 1) {
                int side = Integer.numberOfTrailingZeros(rest);
                int u = (side / 2 + 2 - (side & 1)) % 3;
                int v = 3 - side / 2 - u;
                for (int corner = 0; corner < 4; corner++, at += 3) {
                    corners[at + side / 2] = box[side / 2 + 3 * (side & 1)];
                    corners[at + u] = box[u + 3 * ((corner + 1) >> 1 & 1)];
                    corners[at + v] = box[v + 3 * (corner >> 1)];
                }
            }
        }
        return corners;
    }
}
