package dev.estoc.benches;

import java.util.List;

/** Matrix products. */
final class ProductRows {
    static final List<Row> ALL = List.of();

    private ProductRows() {}
}
