package dev.estoc.benches;

import dev.estoc.benches.Row.Target;
import dev.estoc.benches.Row.Unit;
import java.util.List;
import java.util.function.IntFunction;

/** Products of square matrices. The cases are their sides. */
final class ProductRows {
    private static final List<String> LARGE = List.of("256", "1000", "2048");
    private static final List<String> SMALL = List.of("8", "16", "32", "64");

    private static final List<Target> NATIVE = List.of(
            new Target(OpenBlas.NAME, 0.9, 0.9),
            new Target(RustPeer.NALGEBRA, 1.2, 1.2),
            new Target(RustPeer.FAER, Double.NaN));

    /** In rows of their own with few rounds, since one of their turns takes seconds. */
    private static final List<Target> JAVA = List.of(new Target(Ejml.NAME, 3, 3), new Target(OjAlgo.NAME, 3, 3));

    private static final List<Target> ON_SMALL =
            List.of(new Target(RustPeer.NALGEBRA, 1, 1), new Target(RustPeer.FAER, 0.7, 0.7));

    static final List<Row> ALL = List.of(
            row("product", "Product, double", 7, NATIVE, LARGE, ProductContests::doubles),
            row("float-product", "Product, float", 7, NATIVE, LARGE, ProductContests::floats),
            row("java-product", "Product, double, against Java", 2, JAVA, LARGE, ProductContests::doubles),
            row("java-float-product", "Product, float, against Java", 2, JAVA, LARGE, ProductContests::floats),
            row("small-product", "Small product, double", 11, ON_SMALL, SMALL, ProductContests::doubles),
            row("small-float-product", "Small product, float", 11, ON_SMALL, SMALL, ProductContests::floats),
            row(
                    "product-threads",
                    "Product on two threads",
                    7,
                    List.of(new Target(ThreadContests.ONE_THREAD, 1.8)),
                    List.of("2048"),
                    ProductContests::twoThreads));

    private ProductRows() {}

    private static Row row(
            String name,
            String title,
            int rounds,
            List<Target> targets,
            List<String> sides,
            IntFunction<Contest> contest) {
        return new Row(
                name, title, Unit.GFLOPS, rounds, targets, sides, (side, _) -> contest.apply(Integer.parseInt(side)));
    }
}
