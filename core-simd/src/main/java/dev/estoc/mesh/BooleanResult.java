package dev.estoc.mesh;

/**
 * The result of a boolean, and where each of its parts came from. A part is a mesh's face or a polyline's segment. Where
 * parts of the operands coincide, the lowest of the first operand is named, or failing that of the second.
 *
 * @param shape the result, in world space
 * @param operands for each part, 0 if it lies on the first operand and 1 if on the second. The array is the caller's own
 * @param parts for each part, the part of that operand that it lies on. The array is the caller's own
 * @param <T> the kind of shape
 */
@SuppressWarnings("ArrayRecordComponent") // There is an entry for each face, which is too many to box.
public record BooleanResult<T>(T shape, int[] operands, int[] parts) {}
