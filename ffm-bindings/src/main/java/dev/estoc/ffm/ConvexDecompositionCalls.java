package dev.estoc.ffm;

import dev.estoc.mesh.ConvexDecomposition;
import dev.estoc.mesh.DecompositionOptions;
import dev.estoc.mesh.VoxelSet;
import dev.estoc.planar.mesh.ConvexDecomposition2;
import dev.estoc.planar.mesh.VoxelSet2;
import dev.estoc.planar.shape.Polyline2;
import dev.estoc.shape.TriMesh;
import java.lang.foreign.MemorySegment;
import java.util.List;

/** The functions that make and read convex decompositions. */
final class ConvexDecompositionCalls {
    static final Kind<EitherSpace<ConvexDecomposition, ConvexDecomposition2>> CONVEX_DECOMPOSITION =
            EitherSpace.kind("a convex decomposition");

    private ConvexDecompositionCalls() {}

    static void trimeshDecompose(TriMesh mesh, DecompositionOptions options, MemorySegment result) {
        Outputs.handle(
                result, CONVEX_DECOMPOSITION, EitherSpace.ofSpatial(ConvexDecomposition.of(mesh, options), mesh));
    }

    static void polyline2Decompose(Polyline2 polyline, DecompositionOptions options, MemorySegment result) {
        Outputs.handle(result, CONVEX_DECOMPOSITION, EitherSpace.ofPlanar(ConvexDecomposition2.of(polyline, options)));
    }

    static void voxelSetDecompose(
            EitherSpace<VoxelSet, VoxelSet2> set, DecompositionOptions options, MemorySegment result) {
        Outputs.handle(
                result,
                CONVEX_DECOMPOSITION,
                set.get(
                        it -> EitherSpace.ofSpatial(ConvexDecomposition.of(it, options), null),
                        it -> EitherSpace.ofPlanar(ConvexDecomposition2.of(it, options))));
    }

    static void convexDecompositionHulls(
            EitherSpace<ConvexDecomposition, ConvexDecomposition2> parts, MemorySegment hulls) {
        if (parts.spatial() != null) {
            Outputs.handles(hulls, Kind.SHAPE, parts.asSpatial("parts").hulls());
        } else {
            Outputs.handles(hulls, PlanarInputs.SHAPE2, parts.asPlanar("parts").hulls());
        }
    }

    static void convexDecompositionVoxelHulls(
            EitherSpace<ConvexDecomposition, ConvexDecomposition2> parts, MemorySegment hulls) {
        if (parts.spatial() != null) {
            Outputs.handles(hulls, Kind.SHAPE, parts.asSpatial("parts").voxelHulls());
        } else {
            Outputs.handles(hulls, PlanarInputs.SHAPE2, parts.asPlanar("parts").voxelHulls());
        }
    }

    static void convexDecompositionVoxelParts(
            EitherSpace<ConvexDecomposition, ConvexDecomposition2> parts, MemorySegment sets) {
        List<EitherSpace<VoxelSet, VoxelSet2>> cells = parts.get(
                it -> it.voxelParts().stream()
                        .map(set -> EitherSpace.<VoxelSet, VoxelSet2>ofSpatial(set, null))
                        .toList(),
                it -> it.voxelParts().stream()
                        .map(EitherSpace::<VoxelSet, VoxelSet2>ofPlanar)
                        .toList());
        Outputs.handles(sets, VoxelCalls.VOXEL_SET, cells);
    }

    static void convexDecompositionSurface(
            EitherSpace<ConvexDecomposition, ConvexDecomposition2> parts,
            int part,
            MemorySegment mesh,
            MemorySegment sources) {
        ConvexDecomposition.Surface surface = parts.asSpatial("parts").surface(part);
        Outputs.handle(mesh, Kind.SHAPE, surface.mesh());
        Outputs.array(sources, surface.sources());
    }

    static void convexDecompositionSurface2(
            EitherSpace<ConvexDecomposition, ConvexDecomposition2> parts,
            int part,
            MemorySegment polyline,
            MemorySegment sources) {
        ConvexDecomposition2.Surface surface = parts.asPlanar("parts").surface(part);
        PlanarOutputs.shape(polyline, surface.polyline());
        Outputs.array(sources, surface.sources());
    }

    static void convexDecompositionToCompound(
            EitherSpace<ConvexDecomposition, ConvexDecomposition2> parts, MemorySegment compound) {
        Outputs.handle(compound, Kind.SHAPE, parts.asSpatial("parts").toCompound());
    }

    static void convexDecompositionToCompound2(
            EitherSpace<ConvexDecomposition, ConvexDecomposition2> parts, MemorySegment compound) {
        PlanarOutputs.shape(compound, parts.asPlanar("parts").toCompound());
    }

    static void convexDecompositionExcessVolume(
            EitherSpace<ConvexDecomposition, ConvexDecomposition2> parts, MemorySegment volume) {
        Outputs.real(volume, parts.get(ConvexDecomposition::excessVolume, ConvexDecomposition2::excessArea));
    }
}
