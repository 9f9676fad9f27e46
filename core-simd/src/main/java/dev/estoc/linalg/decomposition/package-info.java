/**
 * Decompositions of dense matrices, and the functions built on them, in double and in float.
 *
 * <p>{@link dev.estoc.linalg.decomposition.Linalg} answers one question a call. To solve with one matrix many times,
 * keep a decomposition of it. Each is immutable and thread-safe: it copies its argument, and hands out copies.
 *
 * <p>A wrong shape or an entry that is not finite throws {@link IllegalArgumentException}. A question that has no
 * answer, or whose answer would overflow, throws {@link ArithmeticException}.
 */
package dev.estoc.linalg.decomposition;
