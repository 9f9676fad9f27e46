package dev.estoc.benches;

import java.util.List;

/** Rays and points on composite shapes. */
final class CompositeRows {
    static final List<Row> ALL = List.of();

    private CompositeRows() {}
}
