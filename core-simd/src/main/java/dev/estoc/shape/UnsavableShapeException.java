package dev.estoc.shape;

/** A shape that is, or holds, one given by a support function. That is code, and cannot be stored. */
public final class UnsavableShapeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** Makes the exception. */
    public UnsavableShapeException() {
        super("a shape given by a support function cannot be saved: save the convex hull of its mesh instead");
    }
}
