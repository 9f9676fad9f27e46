package dev.estoc.benches;

import java.util.List;

/** Batches of small matrices. */
final class SmallMatrixRows {
    static final List<Row> ALL = List.of();

    private SmallMatrixRows() {}
}
