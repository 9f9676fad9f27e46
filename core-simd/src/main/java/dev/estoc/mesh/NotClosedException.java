package dev.estoc.mesh;

/** Says that a mesh or a polyline encloses nothing, because an edge or a segment of it has no match. */
public final class NotClosedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int from;
    private final int to;

    /** Makes the exception for the edge or segment between two vertices. */
    public NotClosedException(String message, int from, int to) {
        super(message);
        this.from = from;
        this.to = to;
    }

    /** Returns the vertex where the offending edge or segment starts. */
    public int from() {
        return from;
    }

    /** Returns the vertex where the offending edge or segment ends. */
    public int to() {
        return to;
    }
}
