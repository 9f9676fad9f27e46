package dev.estoc.shape.composite;

import dev.estoc.bvh.BoxWalk;
import dev.estoc.bvh.Tree;
import dev.estoc.internal.Memory;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.HitLists;
import dev.estoc.query.batch.Lists;
import dev.estoc.query.batch.Placement;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.geometry.Features;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.PointBlock;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.geometry.RayBlock;
import dev.estoc.shape.trimesh.Corners;
import dev.estoc.shape.trimesh.MeshArrays;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A shape of many parts in a wide tree, as pair queries and worlds walk it; see {@link PartWalk}. Call {@link
 * #checkUsable} first. Nothing here allocates, once what is built on first use is there.
 */
public abstract class Composite extends Geometry {
    /** The most parts in a leaf of the tree. */
    public static final int LEAF_PARTS = 64;

    /** What {@link #neighbour} gives for a side that no one other part shares. */
    public static final int NO_NEIGHBOUR = -1;

    private static final int[] NO_PARTS = {};

    /** What the parts are. */
    public enum Kind {
        /** Corners A, B and C, counter-clockwise from the front. The sides are the edges AB, BC and CA. */
        TRIANGLES(3, 3),
        /** Two ends, which are the sides too. */
        SEGMENTS(2, 2),
        /** The least and the greatest corner. The sides are the faces: -x, +x, -y, +y, -z and +z. */
        BOXES(2, 6),
        /** Any shapes, each at a pose. */
        SHAPES(0, 0);

        public final int corners;
        public final int sides;

        Kind(int corners, int sides) {
            this.corners = corners;
            this.sides = sides;
        }
    }

    public final Kind kind;

    private volatile int @Nullable [] islands;

    private volatile char @Nullable [] bends;

    protected Composite(Kind kind) {
        this.kind = kind;
    }

    /** The size of the shape's own off-heap block. */
    public abstract long byteSize();

    /** A block from each of the callers' arenas that the shape or its children are in. */
    public abstract List<MemorySegment> arenaBlocks();

    @Override
    public final boolean isConfined() {
        List<MemorySegment> blocks = arenaBlocks();
        for (int at = 0; at < blocks.size(); at++) {
            if (Memory.isConfined(blocks.get(at))) {
                return true;
            }
        }
        return false;
    }

    @Override
    public final boolean isSolidByDefault() {
        return kind == Kind.BOXES || kind == Kind.SHAPES;
    }

    /** The tree over all but the {@link #unboundedParts}. Each part is in one leaf. */
    public abstract Tree tree();

    /** One more than the highest part's number. */
    public abstract int partCount();

    /** Whether a number under {@link #partCount} is in use: a hole's is not. Walks give only those that are. */
    public boolean hasPart(int part) {
        return true;
    }

    /** Writes a leaf's parts, up to {@link #LEAF_PARTS} of them, and returns how many. */
    public abstract int leafParts(int leaf, int[] into);

    /** The same, but it may leave out those that are clear of the box of a walk. */
    public int leafPartsIn(int leaf, BoxWalk walk, int[] into) {
        return leafParts(leaf, into);
    }

    /** Room for each triangle's {@link Bends}. Threads that race to make it only work some out twice. */
    final char[] bendTable() {
        char[] known = bends;
        if (known == null) {
            known = new char[partCount()];
            bends = known;
        }
        return known;
    }

    /** The parts that are, or that hold, a half-space. The caller must not change the array. */
    public int[] unboundedParts() {
        return NO_PARTS;
    }

    /** Writes x, y and z of each of a part's {@link Kind#corners} to the front of an array. */
    public abstract void corners(int part, double[] into);

    /** The corners of a part whose number a user gave, or nothing if that number is not in use. */
    public final Optional<double[]> checkedCorners(int part) {
        checkUsable();
        checkPart(part, partCount());
        double[] corners = new double[9];
        corners(part, corners);
        return hasPart(part) ? Optional.of(corners) : Optional.empty();
    }

    /** Writes min x, y, z and max x, y, z of a part to the front of an array that has room for nine numbers. */
    public void partBox(int part, double[] into) {
        corners(part, into);
        int last = 3 * kind.corners - 3;
        for (int axis = 0; axis < 3; axis++) {
            double a = into[axis];
            double b = into[3 + axis];
            double c = into[last + axis];
            into[axis] = Math.min(a, Math.min(b, c));
            into[3 + axis] = Math.max(a, Math.max(b, c));
        }
    }

    /**
     * The one other part that shares a side, times {@link Kind#sides}, plus which of its own sides that is; or {@link
     * #NO_NEIGHBOUR}. Corners at one position count as the same. Two triangles may disagree on which side is the front.
     */
    public abstract int neighbour(int part, int side);

    /** A bit for each side of a part that has a neighbour: for a voxel, its covered faces. */
    public int coveredSides(int part) {
        int covered = 0;
        for (int side = 0; side < kind.sides; side++) {
            covered |= (neighbour(part, side) == NO_NEIGHBOUR ? 0 : 1) << side;
        }
        return covered;
    }

    /** One of {@link Kind#SHAPES}, which may itself be a composite. */
    public Geometry child(int part) {
        throw new IllegalStateException(kind + " are not shapes");
    }

    /** Where one of {@link Kind#SHAPES} is. */
    public Pose pose(int part) {
        throw new IllegalStateException(kind + " have no poses");
    }

    /** Whether the parts are triangles that enclose a solid, with no hole. Voxels and shapes are solid part by part. */
    public boolean isClosed() {
        return false;
    }

    /**
     * The lowest part of each group of neighbours. A shape that does not cross a closed surface is inside it if one of
     * these is. The caller must not change the array.
     */
    public final int[] islands() {
        int[] known = islands;
        if (known == null) {
            known = Islands.firstParts(this);
            islands = known;
        }
        return known;
    }

    /** Offers a box query the parts of a leaf. */
    protected void overlapLeaf(int leaf, BoxSearch search) {
        search.offerLeaf(this, leaf);
    }

    @Override
    public boolean castRay(Probe probe, boolean solid) {
        try (RayBlock rays = kernels().borrowRay()) {
            if (!start(rays, probe)) {
                return false;
            }
            rays.castOne(this, solid);
            return take(rays, probe);
        }
    }

    @Override
    public void castAll(Probe probe, Consumer<Probe> visitor) {
        try (RayBlock rays = kernels().borrowRay()) {
            Lists lists = new Lists(1);
            start(rays, probe);
            rays.castAll(this, 1, lists.block(0));
            HitLists found = lists.toHits();
            for (int hit = 0; hit < found.parts().length; hit++) {
                rays.t[0] = found.t()[hit];
                rays.parts[0] = found.parts()[hit];
                rays.describe(this, 1);
                take(rays, probe);
                visitor.accept(probe);
            }
        }
    }

    @Override
    public boolean nearest(Probe probe) {
        try (PointBlock points = kernels().borrowPoint()) {
            Triples.set(points.points, 0, probe.x, probe.y, probe.z);
            points.project(this, Placement.IDENTITY, 1, probe.limit, PointBlock.Inside.HOLLOW, true, _ -> {});
            if (points.parts[0] < 0) {
                return false;
            }
            probe.t = points.distances[0];
            probe.part = points.parts[0];
            probe.feature = points.features[0];
            probe.setNearest(points.closest[0], points.closest[1], points.closest[2]);
            Triples.copy(points.barycentrics, 0, probe.weights, 0);
            return true;
        }
    }

    @Override
    public boolean contains(Probe probe) {
        try (PointBlock points = kernels().borrowPoint()) {
            Triples.set(points.points, 0, probe.x, probe.y, probe.z);
            points.classify(this, Placement.IDENTITY, 1, _ -> {});
            return points.inside[0] != 0;
        }
    }

    private boolean start(RayBlock rays, Probe probe) {
        Triples.set(rays.origins, 0, probe.x, probe.y, probe.z);
        Triples.set(rays.directions, 0, probe.dx, probe.dy, probe.dz);
        rays.maxT[0] = probe.limit;
        rays.start(this, Placement.IDENTITY, 1);
        return rays.isValid(0);
    }

    private static boolean take(RayBlock rays, Probe probe) {
        if (rays.parts[0] < 0) {
            return false;
        }
        rays.nameFeatures(1);
        probe.t = rays.t[0];
        probe.part = rays.parts[0];
        probe.feature = rays.features[0];
        probe.setNormal(rays.normals[0], rays.normals[1], rays.normals[2]);
        Triples.copy(rays.barycentrics, 0, probe.weights, 0);
        return true;
    }

    /** A triangle's own normal, at its edges and corners too. Other kinds of part override it. */
    @Override
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        Optional<Vec3> normal = checkedCorners(part).map(Corners::unitNormal);
        Features.check(feature, 3, 3, 1);
        return normal.filter(unit -> unit.length() > 0 && !feature.equals(Feature.INTERIOR));
    }

    /** The edges of the surface's triangles. */
    @Override
    public Lines outline(int subdivisions) {
        MeshArrays mesh = surface(subdivisions);
        Lines lines = new Lines();
        for (int corner = 0; corner < mesh.faces().length; corner++) {
            lines.add(mesh.cornerPoint(corner), Triples.get(mesh.vertices(), 3 * mesh.head(corner)));
        }
        return lines;
    }

    @Override
    public double linearThickness() {
        return 0;
    }

    @Override
    public double angularThickness() {
        return Math.PI / 4;
    }
}
