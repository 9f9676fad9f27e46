package dev.estoc.benches;

import java.util.List;

/** Sections and booleans. */
final class CutRows {
    static final List<Row> ALL = List.of();

    private CutRows() {}
}
