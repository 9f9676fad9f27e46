package dev.estoc.mesh.decompose;

import static dev.estoc.hull.Stages.stage;

import dev.estoc.Progress;
import dev.estoc.hull.Hull3;
import dev.estoc.internal.Workers;
import dev.estoc.mesh.DecompositionOptions;
import dev.estoc.mesh.VoxelOptions;
import dev.estoc.mesh.voxel.Grid;
import dev.estoc.mesh.voxel.Lattice;
import dev.estoc.mesh.voxel.Model;
import dev.estoc.mesh.voxel.Runs;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An approximate convex decomposition in either dimension. As in V-HACD (Mamou, "Volumetric Hierarchical Approximate
 * Convex Decomposition", 2016), the voxels are cut by planes into more pieces than are wanted, and those are joined again.
 */
public final class Decomposition {
    /** Pieces for each hull that is allowed. Joining undoes the cuts that later ones made needless. */
    private static final double PIECES_A_HULL = 1.5;

    /** And this many more, since a hollow shape takes several cuts before any pays. */
    private static final int SPARE_PIECES = 8;

    /** Volumes that differ by less than this share are equal but for rounding. */
    private static final double ROUNDING = 1e-9;

    public final Lattice lattice;

    /** The hull of each part, placed in space and within the vertex budget. */
    public final List<Convex> hulls;

    private final DecompositionOptions options;
    private final List<List<Piece>> parts;
    private final @Nullable FittedSolid fitted;
    private final Function<double[], byte[]> contains;

    private Decomposition(
            Lattice lattice,
            List<List<Piece>> parts,
            @Nullable FittedSolid fitted,
            Function<double[], byte[]> contains,
            DecompositionOptions options) {
        this.lattice = lattice;
        this.options = options;
        this.parts = parts;
        this.fitted = fitted;
        this.contains = contains;
        hulls = eachHull(
                stage(options.progress(), 0.85, 1),
                fitted == null
                        ? this::voxelCorners
                        : part -> {
                            Points points = new Points(lattice.dimension());
                            parts.get(part).forEach(piece -> fitted.place(piece, points));
                            return points.toArray();
                        });
        boolean _ = options.progress().report(1);
    }

    public static Decomposition of(Model model, DecompositionOptions options) {
        Hull3.checkBudget(options.maxVertices(), model.dimension());
        VoxelOptions voxels = VoxelOptions.ofResolution(options.resolution())
                .withFill(options.fill())
                .withThreads(options.threads())
                .withProgress(stage(options.progress(), 0, 0.05));
        Grid grid = new Grid(model, voxels);
        FittedSolid fitted = new FittedSolid(grid, options.fill(), stage(options.progress(), 0.05, 0.1));
        return new Decomposition(
                grid.layout.lattice,
                partition(Sheet.ifFlat(fitted, model), options),
                fitted,
                points -> model.contains(points, options.threads()),
                options);
    }

    public static Decomposition of(Runs cells, Lattice lattice, DecompositionOptions options) {
        Hull3.checkBudget(options.maxVertices(), lattice.dimension());
        if (cells.size() == 0) {
            throw new IllegalArgumentException("voxels is empty, so there is nothing to decompose");
        }
        return new Decomposition(
                lattice,
                partition(new Solid.OfCells(cells, lattice.dimension()), options),
                null,
                p -> contains(cells, lattice, p),
                options);
    }

    /** The cells of each part. */
    public List<Runs> cells() {
        return parts.stream().map(Decomposition::cells).toList();
    }

    /** The hull of each part's cells, within the vertex budget. */
    public List<Convex> voxelHulls() {
        return fitted == null ? hulls : eachHull(Progress.NONE, this::voxelCorners);
    }

    /** What is in a part of the model's primitives, which is nothing if there is no model. */
    public Patch patch(int part) {
        if (part < 0 || part >= parts.size()) {
            throw new IllegalArgumentException("part must be from 0 to " + (parts.size() - 1) + ", but is " + part);
        }
        return fitted == null ? Patch.EMPTY : Patch.of(fitted, parts.get(part));
    }

    public double excessVolume() {
        return Excess.of(hulls, contains);
    }

    /** The pieces of each part, the part with the most cells first. */
    private static List<List<Piece>> partition(Solid solid, DecompositionOptions options) {
        Piece whole = solid.whole();
        if (options.maxHulls() == 1) {
            return List.of(List.of(whole));
        }
        double tolerance = options.concavity() * whole.volume() + ROUNDING * whole.hull().volume;
        int mostPieces = (int) (PIECES_A_HULL * options.maxHulls()) + SPARE_PIECES;
        Progress progress = options.progress();
        List<Piece> pieces =
                Splitting.split(solid, whole, mostPieces, tolerance, options.downsampling(), stage(progress, 0.1, 0.6));
        if (whole.hull().volume
                        - pieces.stream()
                                .mapToDouble(piece -> piece.hull().volume)
                                .sum()
                <= tolerance) {
            return List.of(List.of(whole));
        }
        return Merging.merge(pieces, options.maxHulls(), tolerance, stage(progress, 0.6, 0.85)).stream()
                .sorted(Comparator.comparingLong(part -> -part.stream()
                        .mapToLong(piece -> piece.cells().cellCount())
                        .sum()))
                .toList();
    }

    private List<Convex> eachHull(Progress progress, IntFunction<double[]> points) {
        Convex[] made = new Convex[parts.size()];
        Workers job = new Workers(options.threads(), made.length, progress::report);
        job.run(made.length, part -> {
            made[(int) part] = Convex.of(points.apply((int) part), lattice.dimension())
                    .solid(lattice.size())
                    .reduced(options.maxVertices(), options.enclosing());
            job.advance(1);
        });
        return List.of(made);
    }

    private double[] voxelCorners(int part) {
        return lattice.placed(
                Points.cornersOf(cells(parts.get(part)), lattice.dimension()).hull().vertices);
    }

    private static Runs cells(List<Piece> part) {
        return part.stream().map(Piece::cells).reduce(Runs.EMPTY, Runs::union);
    }

    private static byte[] contains(Runs cells, Lattice lattice, double[] points) {
        int dimension = lattice.dimension();
        byte[] inside = new byte[points.length / dimension];
        int[] index = new int[3];
        for (int i = 0; i < inside.length; i++) {
            for (int axis = 0; axis < dimension; axis++) {
                double place = (points[dimension * i + axis] - lattice.origin().get(axis)) / lattice.size();
                index[axis] = (int) Math.floor(place);
            }
            inside[i] = (byte) (cells.contains(index[0], index[1], index[2]) ? 1 : 0);
        }
        return inside;
    }
}
