package dev.estoc.linalg.kernel;

/** What {@link Lanewise} does to a pair of elements. */
public enum Operation {
    ADD,
    SUB,
    MUL,
    DIV,
    MIN,
    MAX,
    /** The magnitude of the first. */
    ABS
}
