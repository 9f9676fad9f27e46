package dev.estoc.ffm;

import static dev.estoc.ffm.Host.flat;
import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.ffm.generated.estoc_cleanup;
import dev.estoc.ffm.generated.estoc_composites_h;
import dev.estoc.ffm.generated.estoc_core_h;
import dev.estoc.ffm.generated.estoc_meshes_h;
import dev.estoc.ffm.generated.estoc_projection;
import dev.estoc.ffm.generated.estoc_projections;
import dev.estoc.ffm.generated.estoc_queries_h;
import dev.estoc.ffm.generated.estoc_query_options;
import dev.estoc.ffm.generated.estoc_ray_hit;
import dev.estoc.ffm.generated.estoc_ray_hits;
import dev.estoc.ffm.generated.estoc_rays;
import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.query.Feature;
import dev.estoc.query.HitLists;
import dev.estoc.query.PartLists;
import dev.estoc.query.Projection;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.BuildOptions;
import dev.estoc.shape.Cleanup;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterTry;

/** On random triangle soups, poses and buffer types, the C ABI gives the same bits as the Java API. */
@PropertyDefaults(tries = 60)
class ShapeCallsTest {
    private Host c;
    private TriMesh mesh;
    private long shape;
    private QueryOptions options;
    private MemorySegment optionsStruct;
    private MemorySegment poseStruct;

    /** Each buffer that Java fills, followed by its twin that C fills. */
    private final List<MemorySegment> twins = new ArrayList<>();

    private void make(long seed) {
        c = new Host(seed);
        twins.clear();
        int vertexCount = c.random.nextInt(3, 40);
        int faceCount = c.random.nextInt(0, 40);
        Reals vertices = c.reals(3 * vertexCount);
        MemorySegment faces = c.arena.allocateFrom(
                JAVA_INT, c.random.ints(3L * faceCount, 0, vertexCount).toArray());
        mesh = TriMesh.of(vertices, faces, BuildOptions.DEFAULT);
        shape = c.int64(out -> estoc_meshes_h.estoc_trimesh_create(c.view(vertices), faces, faceCount, NULL, out));
        options = QueryOptions.DEFAULT;
        optionsStruct = NULL;
        if (c.random.nextBoolean()) {
            Pose pose = c.pose();
            boolean solid = c.random.nextBoolean();
            options = options.withPose(pose).withSolid(solid);
            poseStruct = c.struct(pose);
            optionsStruct = c.definition(estoc_query_options.sizeof());
            estoc_query_options.pose(optionsStruct, poseStruct);
            estoc_query_options.solid(optionsStruct, solid ? estoc_core_h.ESTOC_SOLID() : estoc_core_h.ESTOC_HOLLOW());
        }
    }

    @AfterTry
    void destroy() {
        c.ok(estoc_queries_h.estoc_shape_destroy(shape));
    }

    @Property
    void rayBatchesAgree(@ForAll long seed, @ForAll @IntRange(max = 100) int count) {
        make(seed);
        Rays rays = Rays.of(c.reals(3 * count), c.reals(3 * count)).withMaxT(c.reals(count));
        MemorySegment given = c.definition(estoc_rays.sizeof());
        estoc_rays.origins(given, c.view(rays.origins()));
        estoc_rays.directions(given, c.view(rays.directions()));
        estoc_rays.max_t(given, c.view(rays.maxT()));
        MemorySegment hits = c.definition(estoc_ray_hits.sizeof());
        RayHits wanted = RayHits.NONE
                .withT(twinReals(count, estoc_ray_hits.t(hits)))
                .withPoints(twinReals(3 * count, estoc_ray_hits.points(hits)))
                .withNormals(twinReals(3 * count, estoc_ray_hits.normals(hits)))
                .withBarycentrics(twinReals(3 * count, estoc_ray_hits.barycentrics(hits)))
                .withParts(twinInts(count));
        estoc_ray_hits.parts(hits, twins.getLast());
        mesh.castRays(rays, wanted, options);
        c.ok(estoc_queries_h.estoc_shape_cast_rays(shape, given, optionsStruct, hits));

        MemorySegment more = c.definition(estoc_ray_hits.sizeof());
        mesh.completeHits(
                rays, wanted, RayHits.NONE.withPoints(twinReals(3 * count, estoc_ray_hits.points(more))), options);
        c.ok(estoc_queries_h.estoc_shape_complete_hits(shape, given, hits, optionsStruct, more));

        mesh.intersectsRays(rays, twin(() -> c.arena.allocate(count)), options);
        c.ok(estoc_queries_h.estoc_shape_intersects_rays(shape, given, optionsStruct, twins.getLast()));
        assertTwinsAgree();

        HitLists all = mesh.castRaysAll(rays, options);
        long[] arrays = c.output(
                        24,
                        out -> estoc_queries_h.estoc_shape_cast_rays_all(
                                shape, given, optionsStruct, out, out.asSlice(8), out.asSlice(16)))
                .toArray(JAVA_LONG);
        assertThat(ints(arrays[0])).isEqualTo(all.offsets());
        assertThat(c.take(arrays[1], Double.BYTES).toArray(JAVA_DOUBLE)).isEqualTo(all.t());
        assertThat(ints(arrays[2])).isEqualTo(all.parts());
    }

    @Property
    void pointBatchesAgree(@ForAll long seed, @ForAll @IntRange(max = 100) int count) {
        make(seed);
        Reals points = c.reals(3 * count);
        double cap = c.random.nextDouble();
        MemorySegment results = c.definition(estoc_projections.sizeof());
        Projections wanted = Projections.NONE
                .withDistances(twinReals(count, estoc_projections.distances(results)))
                .withPoints(twinReals(3 * count, estoc_projections.points(results)))
                .withBarycentrics(twinReals(3 * count, estoc_projections.barycentrics(results)))
                .withParts(twinInts(count));
        estoc_projections.parts(results, twins.getLast());
        wanted = wanted.withFeatures(twinInts(count));
        estoc_projections.features(results, twins.getLast());
        mesh.projectPoints(points, cap, wanted, options);
        c.ok(estoc_queries_h.estoc_shape_project_points(shape, c.view(points), cap, optionsStruct, results));

        mesh.containsPoints(points, twin(() -> c.arena.allocate(count)), options);
        c.ok(estoc_queries_h.estoc_shape_contains_points(shape, c.view(points), optionsStruct, twins.getLast()));

        MemorySegment distances = c.view(points);
        mesh.signedDistances(points, twinReals(count, distances), options);
        c.ok(estoc_queries_h.estoc_shape_signed_distances(shape, c.view(points), optionsStruct, distances));
        assertTwinsAgree();
    }

    @Property
    void singleRaysAgree(@ForAll long seed) {
        make(seed);
        Ray ray = new Ray(c.vec3(), c.vec3());
        MemorySegment given = c.struct(ray.origin(), ray.direction());
        double maxT = c.random.nextDouble(3);
        MemorySegment hit = c.output(
                estoc_ray_hit.sizeof(),
                out -> estoc_queries_h.estoc_shape_cast_ray(shape, given, maxT, optionsStruct, out));
        assertThat(Optional.of(hit(hit)).filter(found -> found.part() >= 0))
                .isEqualTo(mesh.castRay(ray, maxT, options));
        assertThat(c.bool(out -> estoc_queries_h.estoc_shape_intersects_ray(shape, given, maxT, optionsStruct, out)))
                .isEqualTo(mesh.intersectsRay(ray, maxT, options));
        long all = c.int64(out -> estoc_queries_h.estoc_shape_cast_ray_all(shape, given, maxT, optionsStruct, out));
        assertThat(c.take(all, estoc_ray_hit.sizeof())
                        .elements(estoc_ray_hit.layout())
                        .map(ShapeCallsTest::hit))
                .isEqualTo(mesh.castRayAll(ray, maxT, options));
    }

    @Property
    void singlePointsAgree(@ForAll long seed) {
        make(seed);
        Vec3 point = c.vec3();
        MemorySegment given = c.struct(point);
        double cap = c.random.nextDouble();
        MemorySegment found = c.output(
                estoc_projection.sizeof(),
                out -> estoc_queries_h.estoc_shape_project_point(shape, given, cap, optionsStruct, out));
        Optional<Projection> expected = mesh.projectPoint(point, cap, options);
        assertThat(estoc_projection.distance(found))
                .isEqualTo(expected.map(Projection::distance).orElse(Double.POSITIVE_INFINITY));
        assertThat(estoc_projection.part(found))
                .isEqualTo(expected.map(Projection::part).orElse(-1));
        expected.ifPresent(closest -> {
            assertThat(estoc_projection.feature(found))
                    .isEqualTo(closest.feature().code());
            assertThat(vec3(estoc_projection.point(found))).isEqualTo(closest.point());
            assertThat(vec3(estoc_projection.barycentrics(found))).isEqualTo(closest.barycentrics());
        });
        assertThat(c.bool(out -> estoc_queries_h.estoc_shape_contains(shape, given, optionsStruct, out)))
                .isEqualTo(mesh.contains(point, options));
        assertThat(c.doubles(1, out -> estoc_queries_h.estoc_shape_signed_distance(shape, given, optionsStruct, out)))
                .isEqualTo(flat(mesh.signedDistance(point, options)));
    }

    @Property
    void boxesAgree(@ForAll long seed) {
        make(seed);
        Aabb box = Aabb.EMPTY.union(c.vec3()).union(c.vec3());
        MemorySegment given = c.struct(box.min(), box.max());
        assertThat(ints(c.int64(out -> estoc_queries_h.estoc_shape_overlap_box(shape, given, optionsStruct, out))))
                .isEqualTo(mesh.overlapBox(box, options));
        Reals boxes = c.reals(6 * 30);
        long[] arrays = c.output(
                        16,
                        out -> estoc_queries_h.estoc_shape_overlap_boxes(
                                shape, c.view(boxes), optionsStruct, out, out.asSlice(8)))
                .toArray(JAVA_LONG);
        PartLists expected = mesh.overlapBoxes(boxes, options);
        assertThat(ints(arrays[0])).isEqualTo(expected.offsets());
        assertThat(ints(arrays[1])).isEqualTo(expected.parts());
    }

    @Property
    void derivedMeshesAgree(@ForAll long seed, @ForAll @IntRange(max = 15) int repairs) {
        make(seed);
        Vec3 factors = c.vec3();
        Reals moved = c.reals(3 * mesh.vertexCount());
        assertSame(c.int64(out -> estoc_meshes_h.estoc_trimesh_flipped(shape, NULL, out)), mesh.flipped());
        assertSame(
                c.int64(out -> estoc_meshes_h.estoc_trimesh_scaled(shape, c.struct(factors), NULL, out)),
                mesh.scaled(factors));
        assertSame(
                c.int64(out -> estoc_meshes_h.estoc_trimesh_with_vertices(shape, c.view(moved), NULL, out)),
                mesh.withVertices(moved));

        MemorySegment given = c.definition(estoc_cleanup.sizeof());
        estoc_cleanup.tolerance(given, 0.25);
        estoc_cleanup.merge_vertices(given, (repairs & 1) != 0);
        estoc_cleanup.drop_degenerate_faces(given, (repairs & 2) != 0);
        estoc_cleanup.drop_duplicate_faces(given, (repairs & 4) != 0);
        estoc_cleanup.orient_faces(given, (repairs & 8) != 0);
        Cleanup cleanup = (repairs & 1) != 0 ? Cleanup.NONE.mergeVertices(0.25) : Cleanup.NONE;
        cleanup = (repairs & 2) != 0 ? cleanup.dropDegenerateFaces() : cleanup;
        cleanup = (repairs & 4) != 0 ? cleanup.dropDuplicateFaces() : cleanup;
        cleanup = (repairs & 8) != 0 ? cleanup.orientFaces() : cleanup;
        assertSame(
                c.int64(out -> estoc_meshes_h.estoc_trimesh_cleaned(shape, given, NULL, out)), mesh.cleaned(cleanup));

        long[] pieces = c.take(c.int64(out -> estoc_meshes_h.estoc_trimesh_components(shape, NULL, out)), Long.BYTES)
                .toArray(JAVA_LONG);
        List<TriMesh> expected = mesh.components();
        assertThat(pieces).hasSameSizeAs(expected);
        for (int at = 0; at < pieces.length; at++) {
            assertSame(pieces[at], expected.get(at));
        }
    }

    /** Compares all that a mesh can tell, and destroys it. */
    private void assertSame(long handle, TriMesh expected) {
        int vertices = (int) c.int64(out -> estoc_meshes_h.estoc_trimesh_vertex_count(handle, out));
        long faces = c.int64(out -> estoc_meshes_h.estoc_trimesh_face_count(handle, out));
        assertThat(c.doubles(
                        3 * vertices,
                        out -> estoc_meshes_h.estoc_trimesh_vertices(handle, c.view(Reals.ofDoubles(out)))))
                .isEqualTo(expected.vertices());
        assertThat(c.output(12 * faces, out -> estoc_meshes_h.estoc_trimesh_faces(handle, out, faces))
                        .toArray(JAVA_INT))
                .isEqualTo(expected.faces());
        assertThat(c.doubles(6, out -> estoc_queries_h.estoc_shape_bounds(handle, out)))
                .isEqualTo(flat(expected.bounds().min(), expected.bounds().max()));
        assertThat(c.int64(out -> estoc_composites_h.estoc_composite_byte_size(handle, out)))
                .isEqualTo(expected.byteSize());
        assertThat(c.doubles(1, out -> estoc_meshes_h.estoc_trimesh_area(handle, out)))
                .isEqualTo(flat(expected.area()));
        assertThat(c.doubles(1, out -> estoc_meshes_h.estoc_trimesh_volume(handle, out)))
                .isEqualTo(flat(expected.volume()));
        assertThat(c.bool(out -> estoc_meshes_h.estoc_trimesh_is_closed(handle, out)))
                .isEqualTo(expected.isClosed());
        assertThat(c.bool(out -> estoc_meshes_h.estoc_trimesh_is_inside_out(handle, out)))
                .isEqualTo(expected.isInsideOut());
        c.ok(estoc_queries_h.estoc_shape_destroy(handle));
    }

    private MemorySegment twin(Supplier<MemorySegment> maker) {
        MemorySegment forJava = maker.get();
        twins.addAll(List.of(forJava, maker.get()));
        return forJava;
    }

    private MemorySegment twinInts(int length) {
        return twin(() -> c.arena.allocate(JAVA_INT, length));
    }

    /** Returns a buffer for Java, and points the view at its twin. */
    private Reals twinReals(int length, MemorySegment view) {
        Reals forJava = c.reals(length);
        MemorySegment forC = c.arena.allocate(forJava.segment().byteSize());
        twins.addAll(List.of(forJava.segment(), forC));
        view.copyFrom(c.view(forJava.isFloat() ? Reals.ofFloats(forC) : Reals.ofDoubles(forC)));
        return forJava;
    }

    private void assertTwinsAgree() {
        for (int at = 0; at < twins.size(); at += 2) {
            assertThat(twins.get(at + 1).toArray(JAVA_BYTE))
                    .as("output %d", at / 2)
                    .isEqualTo(twins.get(at).toArray(JAVA_BYTE));
        }
    }

    private int[] ints(long array) {
        return c.take(array, Integer.BYTES).toArray(JAVA_INT);
    }

    private static RayHit hit(MemorySegment hit) {
        return new RayHit(
                estoc_ray_hit.t(hit),
                estoc_ray_hit.part(hit),
                vec3(estoc_ray_hit.point(hit)),
                vec3(estoc_ray_hit.normal(hit)),
                estoc_ray_hit.part(hit) < 0 ? Feature.INTERIOR : Feature.ofCode(estoc_ray_hit.feature(hit)),
                vec3(estoc_ray_hit.barycentrics(hit)));
    }

    private static Vec3 vec3(MemorySegment struct) {
        double[] numbers = struct.toArray(JAVA_DOUBLE);
        return new Vec3(numbers[0], numbers[1], numbers[2]);
    }
}
