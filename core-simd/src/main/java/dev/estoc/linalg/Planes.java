// twins: float int
package dev.estoc.linalg;

import dev.estoc.linalg.kernel.Operation;
import java.util.Arrays;
import java.util.function.Consumer;

/** Works on n-dimensional arrays by cutting them into matrices. */
final class Planes {
    private Planes() {}

    /** Visits matching planes of arrays of one shape, cut along the two axes on which the first is densest. */
    static void forEach(Consumer<Matrix[]> visitor, NdArray... arrays) {
        if (arrays[0].size() == 0) {
            return;
        }
        int[] order = arrays[0].axes().byStride();
        int[] outerAxes = Arrays.copyOfRange(order, Math.min(2, order.length), order.length);
        Axes[] inner = new Axes[arrays.length];
        Axes[] outer = new Axes[arrays.length];
        for (int i = 0; i < arrays.length; i++) {
            inner[i] = arrays[i].axes().pick(order.length > 0 ? order[0] : -1, order.length > 1 ? order[1] : -1);
            outer[i] = arrays[i].axes().pick(outerAxes).transpose();
        }
        Matrix[] planes = new Matrix[arrays.length];
        outer[0].forEachIndex(index -> {
            for (int i = 0; i < arrays.length; i++) {
                planes[i] = arrays[i].plane(outer[i].position(index), inner[i]);
            }
            visitor.accept(planes);
        });
    }

    static void copy(NdArray source, NdArray target) {
        forEach(planes -> Entrywise.copy(planes[1], planes[0]), target, source);
    }

    static NdArray combined(Operation operation, NdArray a, NdArray b) {
        int[] shape = Axes.common(Sizes.verb(operation), a.shape(), b.shape());
        NdArray result = NdArray.zeros(shape);
        apply(operation, a.stretched(shape), b.stretched(shape), result);
        return result;
    }

    static void update(Operation operation, NdArray target, NdArray other) {
        apply(operation, target, target.operand(other), target);
    }

    private static void apply(Operation operation, NdArray a, NdArray b, NdArray result) {
        forEach(planes -> Entrywise.apply(operation, planes[1], planes[2], planes[0]), result, a, b);
    }

    /** Reduces one axis by {@code ADD}, {@code MIN} or {@code MAX}. */
    static NdArray reduce(Operation operation, NdArray array, int axis) {
        Axes axes = array.axes();
        int length = axes.length(axis);
        if (length == 0 && operation != Operation.ADD) {
            throw new IllegalArgumentException(
                    "axis " + axis + " of shape " + axes + " has no least or greatest element");
        }
        Axes rest = axes.without(axis);
        NdArray result = NdArray.zeros(rest.shape);
        if (length == 0) {
            return result;
        }
        // Whichever way makes the longer runs.
        if (length > 1 && (length > rest.size() || axes.byStride()[0] == axis)) {
            Axes line = axes.pick(axis, -1);
            rest.forEachIndex(index -> {
                Matrix vector = array.plane(rest.position(index), line);
                result.set(
                        index,
                        operation == Operation.ADD
                                ? vector.sum()
                                : Reductions.extreme(operation == Operation.MAX, vector));
            });
        } else {
            copy(array.select(axis, 0), result);
            for (int index = 1; index < length; index++) {
                apply(operation, result, array.select(axis, index), result);
            }
        }
        return result;
    }
}
