package dev.estoc.properties.voxel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Vec3;
import dev.estoc.mesh.ConvexDecomposition;
import dev.estoc.mesh.DecompositionOptions;
import dev.estoc.mesh.VoxelSet;
import dev.estoc.planar.mesh.ConvexDecomposition2;
import dev.estoc.planar.mesh.VoxelSet2;
import dev.estoc.properties.oracle.HullOracle;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A decomposition of either dimension. */
record Parts(
        List<Figure> hulls,
        List<int[]> cells,
        Supplier<List<Figure>> voxelHulls,
        IntFunction<Map.Entry<Figure, int[]>> surface,
        DoubleSupplier excess) {

    /** Decomposes a figure, and checks the limits and that no part is empty. */
    static Parts of(Figure figure, DecompositionOptions options) {
        Parts parts = figure.dimension() == 2
                ? of(ConvexDecomposition2.of(figure.polyline(), options))
                : of(ConvexDecomposition.of(figure.mesh(), options));
        assertThat(parts.hulls).hasSizeBetween(1, options.maxHulls()).hasSameSizeAs(parts.cells);
        assertThat(parts.hulls).allMatch(hull -> hull.points().size() <= options.maxVertices() && hull.volume() > 0);
        assertThat(parts.cells).allMatch(indices -> indices.length > 0);
        return parts;
    }

    static Parts of(ConvexDecomposition result) {
        return new Parts(
                result.hulls().stream().map(Figure::of).toList(),
                result.voxelParts().stream().map(VoxelSet::indices).toList(),
                () -> result.voxelHulls().stream().map(Figure::of).toList(),
                part -> Map.entry(
                        Figure.of(result.surface(part).mesh()),
                        result.surface(part).sources()),
                result::excessVolume);
    }

    static Parts of(ConvexDecomposition2 result) {
        return new Parts(
                result.hulls().stream().map(Figure::of).toList(),
                result.voxelParts().stream().map(VoxelSet2::indices).toList(),
                () -> result.voxelHulls().stream().map(Figure::of).toList(),
                part -> Map.entry(
                        Figure.of(result.surface(part).polyline()),
                        result.surface(part).sources()),
                result::excessArea);
    }

    /** Those of some points that are in no hull, nor within a distance of one. */
    List<Vec3> missed(List<Vec3> points, double slack) {
        List<HullOracle> oracles = hulls.stream().map(Figure::asHull).toList();
        return points.stream()
                .filter(point -> oracles.stream().noneMatch(hull -> hull.nearlyHolds(point, slack)))
                .toList();
    }

    double volume() {
        return hulls.stream().mapToDouble(Figure::volume).sum();
    }
}
