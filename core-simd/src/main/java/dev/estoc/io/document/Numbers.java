package dev.estoc.io.document;

/**
 * An array of numbers in a document.
 *
 * @param width the length of a row, or 0 for a flat array
 * @param whole whether they are all 32-bit integers, which the binary form stores as such
 */
@SuppressWarnings("ArrayRecordComponent") // They are too many to box, and are never compared.
record Numbers(double[] values, int width, boolean whole) {}
