package dev.estoc.cli;

import dev.estoc.mesh.CellState;
import dev.estoc.mesh.VoxelGrid;
import dev.estoc.mesh.VoxelOptions;
import dev.estoc.mesh.VoxelSet;
import dev.estoc.shape.TriMesh;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "voxelize", description = "Turn a mesh into cubic cells.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Voxelize extends Verb {
    private static final int RESOLUTION = 64;

    @Parameters(paramLabel = "MESH", description = "The mesh file.")
    Path input;

    @Mixin
    ResultFile output;

    @Option(
            names = "--resolution",
            paramLabel = "N",
            description = "Cells along the longest side (default: " + RESOLUTION + ").")
    @Nullable
    Integer resolution;

    @Option(names = "--voxel-size", paramLabel = "D", description = "Or the length of a cell's side.")
    @Nullable
    Double voxelSize;

    @Mixin
    FillOption fill;

    @Option(names = "--max-cells", paramLabel = "N", description = "Refuse a larger grid (default: ${DEFAULT-VALUE}).")
    long maxCells = VoxelOptions.ofResolution(RESOLUTION).maxCells();

    @Mixin
    Preview preview;

    @Override
    void run() throws IOException {
        output.check();
        preview.check();
        if (resolution != null && voxelSize != null) {
            throw new IllegalArgumentException("give --resolution or --voxel-size, not both");
        }
        VoxelOptions sized = voxelSize != null
                ? VoxelOptions.ofVoxelSize(voxelSize)
                : VoxelOptions.ofResolution(resolution != null ? resolution : RESOLUTION);
        VoxelOptions options = sized.withFill(fill.get()).withMaxCells(maxCells);
        TriMesh mesh = load(input);
        VoxelGrid grid;
        try (ProgressBar bar = bar("Voxelizing")) {
            grid = VoxelGrid.of(mesh, options.withProgress(bar));
        }
        VoxelSet solid = grid.solid();
        VoxelSet surface = grid.cells(CellState.SURFACE);
        output.write(this, solid::toTriMesh, solid::toVoxels);
        if (preview.isWanted()) {
            preview.draw(this, List.of(cutAway(surface, grid), cutAway(grid.cells(CellState.INSIDE), grid)));
        }
        output.report(
                this,
                String.format(
                        Locale.ROOT,
                        "%d x %d x %d cells of size %.9g, %d on the surface and %d inside",
                        grid.resolution(0),
                        grid.resolution(1),
                        grid.resolution(2),
                        grid.voxelSize(),
                        surface.size(),
                        solid.size() - surface.size()));
    }

    /** The cells, less the eighth of the grid that is nearest to the preview's eye, so that the fill shows. */
    private static TriMesh cutAway(VoxelSet cells, VoxelGrid grid) {
        int[] indices = cells.indices();
        int[] kept = IntStream.range(0, cells.size())
                .filter(cell ->
                        IntStream.range(0, 3).anyMatch(axis -> 2 * indices[3 * cell + axis] < grid.resolution(axis)))
                .flatMap(cell -> IntStream.range(0, 3).map(axis -> indices[3 * cell + axis]))
                .toArray();
        return VoxelSet.of(cells.origin(), cells.voxelSize(), kept).toTriMesh();
    }
}
