package dev.estoc.benches;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * A timed row of the table.
 *
 * @param name what the command line calls it
 * @param rounds how many turns each contender gets: fewer where a turn is long
 * @param cases what it runs on, such as meshes or sizes: a column each
 * @param contest sets up the work, given one of the cases and a folder for files
 */
record Row(
        String name,
        String title,
        Unit unit,
        int rounds,
        List<Target> targets,
        List<String> cases,
        BiFunction<String, Path, Contest> contest) {

    /**
     * The bound on Estoc's figure over the rival's: the least for a rate, and the most for a time.
     *
     * @param ratio bounds the geometric mean over the cases; NaN shows the rival with no target
     * @param worst bounds every case, unless it is NaN
     */
    record Target(String rival, double ratio, double worst) {
        /** A bound on the geometric mean over the cases alone. */
        Target(String rival, double ratio) {
            this(rival, ratio, Double.NaN);
        }
    }

    enum Unit {
        RATE("millions a second"),
        TIME("ms"),
        TIME_EACH("ns each"),
        /** The items are floating-point operations. */
        GFLOPS("GFLOPS");

        final String label;

        Unit(String label) {
            this.label = label;
        }

        double figure(long items, double nanoseconds) {
            return switch (this) {
                case RATE -> 1e3 * items / nanoseconds;
                case GFLOPS -> items / nanoseconds;
                case TIME -> nanoseconds / 1e6;
                case TIME_EACH -> nanoseconds / items;
            };
        }
    }

    /** The rows of each suite, by its name. */
    static Map<String, List<Row>> suites() {
        Map<String, List<Row>> suites = new LinkedHashMap<>();
        suites.put("meshes", MeshRows.ALL);
        suites.put("composites", CompositeRows.ALL);
        suites.put("pairs", PairRows.ALL);
        suites.put("voxels", VoxelRows.ALL);
        suites.put("cuts", CutRows.ALL);
        suites.put("products", ProductRows.ALL);
        suites.put("decompositions", DecompositionRows.ALL);
        suites.put("small-matrices", SmallMatrixRows.ALL);
        suites.put("worlds", SceneRows.ALL);
        return suites;
    }

    static List<Row> all() {
        return suites().values().stream().flatMap(List::stream).toList();
    }

    static Row named(String name) {
        return all().stream().filter(row -> row.name.equals(name)).findFirst().orElseThrow();
    }
}
