/**
 * Dense matrices of doubles, floats and ints, and arrays of any number of dimensions. A vector is a matrix of one
 * column. Results may differ by rounding between processors of different vector widths, but never between runs or
 * thread counts.
 */
package dev.estoc.linalg;
