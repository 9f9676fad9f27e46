package dev.estoc.linalg.lanes;

import static dev.estoc.linalg.lanes.Slots.A;
import static dev.estoc.linalg.lanes.Slots.B;
import static dev.estoc.linalg.lanes.Slots.C;
import static dev.estoc.linalg.lanes.Slots.D;
import static dev.estoc.linalg.lanes.Slots.E;

import java.util.List;

/** What a batch does. Its inputs go to slots A and B, and each names the slots in which it leaves its outputs. */
public enum Operation {
    MULTIPLY(C),
    INVERT(B),
    DETERMINANT(D),
    SOLVE(B),
    /** Gives the values and the vectors. */
    SYMMETRIC_EIGEN(D, C),
    /** Gives U, the values and V. */
    SVD(B, D, C),
    /** Gives the orthogonal factor and the symmetric one. */
    POLAR(A, E),
    /** Moves points by the job's {@link Affine}. */
    TRANSFORM(B);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<Integer> outputs;

    Operation(Integer... outputs) {
        this.outputs = List.of(outputs);
    }

    int outputSlot(int output) {
        return outputs.get(output);
    }
}
