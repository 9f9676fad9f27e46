// twins: float
package dev.estoc.linalg.factor;

/** A square matrix as {@code Q * T * transpose(Q)}. If Q was not wanted it has no rows, and only T's blocks hold. */
public record SchurForm(Block q, Block t) {
    /** Turns a matrix whose entries are near 1 into T. */
    public static SchurForm of(Block a, boolean wantsVectors, Job job) {
        int[] pivots = Balancing.isolate(a);
        HessenbergForm hessenberg = new HessenbergForm(a, job);
        Block q = wantsVectors ? hessenberg.q(job) : new Block(0, a.columns);
        new SchurIteration(a, q, job).run();
        if (wantsVectors) {
            Exchanges.undo(pivots, q);
        }
        return new SchurForm(q, a);
    }

    /** A column of real parts and one of imaginary parts. */
    public Block eigenvalues() {
        return new SchurBlocks(t, q).eigenvalues();
    }
}
