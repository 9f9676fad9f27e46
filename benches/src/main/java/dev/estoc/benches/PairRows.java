package dev.estoc.benches;

import java.util.List;

/** Queries on two shapes. */
final class PairRows {
    static final List<Row> ALL = List.of();

    private PairRows() {}
}
