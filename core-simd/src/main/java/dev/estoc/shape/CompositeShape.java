package dev.estoc.shape;

import static java.lang.Double.POSITIVE_INFINITY;

import dev.estoc.internal.Platform;
import dev.estoc.math.Aabb;
import dev.estoc.math.Ray;
import dev.estoc.math.Vec3;
import dev.estoc.query.HitLists;
import dev.estoc.query.PartLists;
import dev.estoc.query.Projection;
import dev.estoc.query.Projections;
import dev.estoc.query.QueryOptions;
import dev.estoc.query.RayHit;
import dev.estoc.query.RayHits;
import dev.estoc.query.Rays;
import dev.estoc.query.Reals;
import dev.estoc.shape.trimesh.BoxQueries;
import dev.estoc.shape.trimesh.Cleaning;
import dev.estoc.shape.trimesh.Measures;
import dev.estoc.shape.trimesh.MeshArrays;
import dev.estoc.shape.trimesh.MeshBlock;
import dev.estoc.shape.trimesh.MeshBuilder;
import dev.estoc.shape.trimesh.MeshInput;
import dev.estoc.shape.trimesh.Topology;
import java.lang.foreign.MemorySegment;
import java.util.List;
import java.util.Optional;

import dev.estoc.math.Pose;
import dev.estoc.math.BoundingSphere;
import dev.estoc.query.Feature;
import dev.estoc.shape.geometry.Geometry;
import dev.estoc.shape.geometry.Sizes;
import dev.estoc.shape.geometry.RayQueries;
import dev.estoc.shape.geometry.PointQueries;
import dev.estoc.shape.geometry.SingleQueries;
import dev.estoc.shape.trimesh.MeshGeometry;

/** A shape of many parts, numbered from 0. Every query says which part it met. */
public abstract sealed class CompositeShape extends Shape permits TriMesh {
    CompositeShape(Geometry geometry) {
        super(geometry);
    }

    /** Returns the parts that touch the box, in ascending order. */
    public int[] overlapBox(Aabb box) {
        return overlapBox(box, QueryOptions.DEFAULT);
    }

    /** Returns the parts that touch a box of the world, in ascending order. */
    public int[] overlapBox(Aabb box, QueryOptions options) {
        Vec3 min = box.min();
        Vec3 max = box.max();
        return overlapBoxes(Reals.of(min.x(), min.y(), min.z(), max.x(), max.y(), max.z()), options)
                .parts();
    }

    /** Returns the parts that touch each box; see {@link #overlapBoxes(Reals, QueryOptions)}. */
    public PartLists overlapBoxes(Reals boxes) {
        return overlapBoxes(boxes, QueryOptions.DEFAULT);
    }

    /**
     * Returns the parts that touch each box.
     *
     * @param boxes min x, y, z and max x, y, z for each box. One with a NaN, or a min above its max, touches nothing
     */
    public abstract PartLists overlapBoxes(Reals boxes, QueryOptions options);

}
