package dev.estoc.benches;

import java.util.List;

/** Matrix decompositions. */
final class DecompositionRows {
    static final List<Row> ALL = List.of();

    private DecompositionRows() {}
}
