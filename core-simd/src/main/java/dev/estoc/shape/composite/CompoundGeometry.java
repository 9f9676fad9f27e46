package dev.estoc.shape.composite;

import static dev.estoc.shape.composite.Transforms.POSITION;
import static dev.estoc.shape.composite.Transforms.inward;
import static dev.estoc.shape.composite.Transforms.outward;

import dev.estoc.bvh.TreeBuilder;
import dev.estoc.math.Aabb;
import dev.estoc.math.BoundingSphere;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.batch.Triples;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.MassProperties;
import dev.estoc.shape.convex.Convex;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.Lines;
import dev.estoc.shape.geometry.Probe;
import dev.estoc.shape.geometry.Sizes;
import dev.estoc.shape.gjk.Piece;
import dev.estoc.shape.trimesh.MeshArrays;
import dev.estoc.shape.trimesh.MeshInput;
import java.lang.foreign.MemorySegment;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shapes at poses, one a leaf. A query is moved into the space of each child that it reaches. */
public final class CompoundGeometry extends ItemComposite {
    /** Queries recurse this deep, with scratch space for each level. */
    public static final int MAX_DEPTH = 32;

    /** Sharing lets a few compounds stand for more shapes than any query could visit. */
    public static final int MAX_SHAPES = 1 << 24;

    // A child is a record of doubles: its transform, a sphere round it, and its box.
    private static final int SPHERE = Transforms.SIZE;
    private static final int RADIUS = SPHERE + 3;
    private static final int BOX = RADIUS + 1;
    private static final int RECORD = BOX + 6;

    /** Covers the rounding of a distance to a sphere, as a share of the lengths involved. */
    private static final double ROUNDING = 0x1p-40;

    /** Covers how far a hull's merged faces can lie from its vertices, as a share of the lengths involved. */
    private static final double MERGED_FACES = 0x1p-18;

    private final Geometry[] children;
    private final Pose[] poses;
    private final double[] records;
    private final int[] unbounded;
    private final Aabb bounds;
    private final int depth;
    private final long shapes;

    /** Threads that race to set it set equal values. */
    private @Nullable MassProperties mass;

    /** Takes over the arrays. */
    public CompoundGeometry(Geometry[] children, Pose[] poses, BuildOptions options) {
        int depth = 1;
        long shapes = 0;
        for (Geometry child : children) {
            child.checkUsable();
            depth = Math.max(depth, child instanceof CompoundGeometry inner ? inner.depth + 1 : 1);
            shapes += child instanceof CompoundGeometry inner ? inner.shapes + 1 : 1;
        }
        checkNesting(depth, shapes);
        double[] records = measure(children, poses);
        TreeBlock.Items items = (part, box) -> {
            System.arraycopy(records, RECORD * part + BOX, box, 0, 6);
            return Double.isFinite(box[0] + box[1] + box[2] + box[3] + box[4] + box[5]);
        };
        super(Kind.SHAPES, new TreeBlock(children.length, List.of(items), options), arenaBlocks(children));
        this.children = children;
        this.poses = poses;
        this.records = records;
        this.depth = depth;
        this.shapes = shapes;
        double[] box = new double[6];
        unbounded = IntStream.range(0, children.length)
                .filter(part -> hasPart(part) && !items.box(part, box))
                .toArray();
        bounds = IntStream.of(unbounded)
                .mapToObj(part -> children[part].bounds(poses[part]))
                .reduce(block.bounds(), Aabb::union);
    }

    private static void checkNesting(int depth, long shapes) {
        if (depth > MAX_DEPTH) {
            throw new IllegalArgumentException("parts would nest compounds " + depth + " deep, but the limit is "
                    + MAX_DEPTH + ": put the inner compounds' parts in the outer one");
        }
        if (shapes > MAX_SHAPES) {
            throw new IllegalArgumentException(
                    "parts holds " + shapes + " shapes, counting those in a nested compound each time"
                            + " that it is used, but the limit is " + MAX_SHAPES + ": split the compound");
        }
    }

    private static double[] measure(Geometry[] children, Pose[] poses) {
        double[] records = new double[RECORD * children.length];
        for (int part = 0, at = 0; part < children.length; part++, at += RECORD) {
            Pose pose = poses[part];
            Sizes.point("the position of parts[" + part + "]", pose.position());
            Transforms.set(records, at, pose);
            BoundingSphere sphere = children[part].boundingSphere();
            Vec3 centre = pose.transformPoint(sphere.center());
            Triples.set(records, at + SPHERE, centre);
            records[at + RADIUS] = sphere.radius()
                    + ROUNDING * (sphere.radius() + sphere.center().length() + centre.length());
            Aabb box = children[part].bounds(pose);
            Triples.set(records, at + BOX, box.min());
            Triples.set(records, at + BOX + 3, box.max());
        }
        return records;
    }

    private static Stream<MemorySegment> arenaBlocks(Geometry[] children) {
        return Stream.of(children)
                .flatMap(child -> child instanceof Composite inner ? inner.arenaBlocks().stream() : Stream.empty());
    }

    @Override
    public int partCount() {
        return children.length;
    }

    /** An empty child is no part. */
    @Override
    public boolean hasPart(int part) {
        return records[RECORD * part + BOX] <= records[RECORD * part + BOX + 3];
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
    public int[] unboundedParts() {
        return unbounded;
    }

    @Override
    public void corners(int part, double[] into) {}

    @Override
    public void partBox(int part, double[] into) {
        System.arraycopy(records, RECORD * part + BOX, into, 0, 6);
    }

    @Override
    public int neighbour(int part, int side) {
        return NO_NEIGHBOUR;
    }

    @Override
    public Geometry child(int part) {
        return children[part];
    }

    @Override
    public List<Geometry> children() {
        return List.of(children);
    }

    @Override
    public Pose pose(int part) {
        return poses[part];
    }

    /** Writes a child's transform, given the compound's. */
    void place(int part, double[] outer, double[] into) {
        Transforms.compose(outer, records, RECORD * part, into);
    }

    @Override
    void castLeaf(int part, Finder finder) {
        Probe ray = finder.query;
        double[] m = records;
        int at = RECORD * part;
        if (missesSphere(at, ray)) {
            return;
        }
        Probe local = enter(at, finder);
        local.setDirection(
                inward(m, at, 0, ray.dx, ray.dy, ray.dz),
                inward(m, at, 1, ray.dx, ray.dy, ray.dz),
                inward(m, at, 2, ray.dx, ray.dy, ray.dz));
        if (finder.all) {
            children[part].castAll(local, _ -> offerHit(part, finder));
        } else if (children[part].castRay(local, finder.solid)) {
            offerHit(part, finder);
        }
    }

    private boolean missesSphere(int at, Probe ray) {
        double x = records[at + SPHERE] - ray.x;
        double y = records[at + SPHERE + 1] - ray.y;
        double z = records[at + SPHERE + 2] - ray.z;
        double acrossX = y * ray.dz - z * ray.dy;
        double acrossY = z * ray.dx - x * ray.dz;
        double acrossZ = x * ray.dy - y * ray.dx;
        double reach = records[at + RADIUS] + ROUNDING * (Math.abs(x) + Math.abs(y) + Math.abs(z));
        return acrossX * acrossX + acrossY * acrossY + acrossZ * acrossZ
                > reach * reach * (ray.dx * ray.dx + ray.dy * ray.dy + ray.dz * ray.dz);
    }

    private void offerHit(int part, Finder finder) {
        Probe hit = finder.trial;
        double[] m = records;
        int at = RECORD * part;
        hit.setNormal(
                outward(m, at, 0, hit.nx, hit.ny, hit.nz),
                outward(m, at, 1, hit.nx, hit.ny, hit.nz),
                outward(m, at, 2, hit.nx, hit.ny, hit.nz));
        finder.offer(part);
    }

    @Override
    void nearestInLeaf(int part, Finder finder) {
        double[] m = records;
        int at = RECORD * part;
        if (isBeyond(at, finder.query, finder.query.limit)) {
            return;
        }
        Probe found = enter(at, finder);
        if (!isHullBeyond(children[part], found) && children[part].nearest(found)) {
            found.setNearest(
                    outward(m, at, 0, found.px, found.py, found.pz) + m[at + POSITION],
                    outward(m, at, 1, found.px, found.py, found.pz) + m[at + POSITION + 1],
                    outward(m, at, 2, found.px, found.py, found.pz) + m[at + POSITION + 2]);
            finder.offer(part);
        }
    }

    @Override
    int holder(int part, Finder finder) {
        return !isBeyond(RECORD * part, finder.query, 0) && children[part].contains(enter(RECORD * part, finder))
                ? part
                : -1;
    }

    /** A hull's nearest point takes long to find, and its support plane that faces the point rules most hulls out. */
    private static boolean isHullBeyond(Geometry child, Probe point) {
        if (!(child instanceof Convex convex && convex.piece.kind == Piece.VERTICES && convex.piece.vertexCount > 2)
                || point.limit == Double.POSITIVE_INFINITY) {
            return false;
        }
        Piece hull = convex.piece;
        double x = point.x - hull.x;
        double y = point.y - hull.y;
        double z = point.z - hull.z;
        double[] top = point.weights;
        hull.support(x, y, z, top, 0);
        double length = Math.sqrt(x * x + y * y + z * z);
        double reach = point.limit + hull.radius + MERGED_FACES * (length + hull.extent);
        return (point.x - top[0]) * x + (point.y - top[1]) * y + (point.z - top[2]) * z > reach * length;
    }

    /** Whether a child's sphere is surely farther from a point than a distance. */
    private boolean isBeyond(int at, Probe point, double distance) {
        double x = records[at + SPHERE] - point.x;
        double y = records[at + SPHERE + 1] - point.y;
        double z = records[at + SPHERE + 2] - point.z;
        double reach = records[at + RADIUS] + distance * (1 + ROUNDING);
        return x * x + y * y + z * z > reach * reach;
    }

    /** Gives the finder's trial the query's origin, in a child's space, and its limit. */
    private Probe enter(int at, Finder finder) {
        double[] m = records;
        double x = finder.query.x - m[at + POSITION];
        double y = finder.query.y - m[at + POSITION + 1];
        double z = finder.query.z - m[at + POSITION + 2];
        Probe local = finder.trial;
        local.setOrigin(inward(m, at, 0, x, y, z), inward(m, at, 1, x, y, z), inward(m, at, 2, x, y, z));
        local.limit = finder.query.limit;
        return local;
    }

    @Override
    public Aabb bounds() {
        return bounds;
    }

    @Override
    public BoundingSphere boundingSphere() {
        return unbounded.length > 0 ? new BoundingSphere(Vec3.ZERO, Double.MAX_VALUE) : super.boundingSphere();
    }

    @Override
    public MassProperties massProperties() {
        checkUsable();
        MassProperties known = mass;
        if (known == null) {
            IdentityHashMap<Geometry, MassProperties> shared = new IdentityHashMap<>();
            known = MassProperties.sum(IntStream.range(0, children.length)
                    .mapToObj(part -> shared.computeIfAbsent(children[part], Geometry::massProperties)
                            .transformBy(poses[part]))
                    .toList());
            mass = known;
        }
        return known;
    }

    /** A feature of a composite child does not say which of that child's parts it is on, so it has no normal. */
    @Override
    public Optional<Vec3> featureNormal(int part, Feature feature) {
        checkPart(part, children.length);
        return children[part] instanceof Composite
                ? Optional.empty()
                : children[part].featureNormal(0, feature).map(poses[part]::transformVector);
    }

    @Override
    public double linearThickness() {
        return Stream.of(children)
                .distinct()
                .mapToDouble(Geometry::linearThickness)
                .min()
                .orElse(0);
    }

    @Override
    public double angularThickness() {
        return Stream.of(children)
                .distinct()
                .mapToDouble(Geometry::angularThickness)
                .min()
                .orElse(Math.PI);
    }

    /** The children's surfaces side by side. */
    @Override
    public MeshArrays surface(int subdivisions) {
        checkUsable();
        IdentityHashMap<Geometry, MeshArrays> shared = new IdentityHashMap<>();
        List<MeshArrays> meshes = Stream.of(children)
                .map(child -> shared.computeIfAbsent(child, _ -> child.surface(subdivisions)))
                .toList();
        long faceCount = meshes.stream().mapToLong(MeshArrays::faceCount).sum();
        long vertexCount = meshes.stream().mapToLong(MeshArrays::vertexCount).sum();
        int[] faces = new int[3 * MeshInput.checkCount("faces", faceCount, TreeBuilder.MAX_PRIMITIVES)];
        double[] vertices =
                new double[3 * MeshInput.checkCount("vertices", vertexCount, 3 * TreeBuilder.MAX_PRIMITIVES)];
        for (int part = 0, corner = 0, first = 0; part < children.length; part++) {
            MeshArrays mesh = meshes.get(part);
            for (int vertex : mesh.faces()) {
                faces[corner++] = first + vertex;
            }
            for (int at = 0; at < mesh.vertices().length; at += 3) {
                Triples.set(vertices, 3 * first++, poses[part].transformPoint(Triples.get(mesh.vertices(), at)));
            }
        }
        return new MeshArrays(vertices, faces);
    }

    @Override
    public Lines outline(int subdivisions) {
        Lines lines = new Lines();
        for (int part = 0; part < children.length; part++) {
            Lines own = children[part].outline(subdivisions);
            double[] vertices = own.vertices();
            int[] ends = own.segments();
            for (int at = 0; at < ends.length; at += 2) {
                lines.add(
                        poses[part].transformPoint(Triples.get(vertices, 3 * ends[at])),
                        poses[part].transformPoint(Triples.get(vertices, 3 * ends[at + 1])));
            }
        }
        return lines;
    }
}
