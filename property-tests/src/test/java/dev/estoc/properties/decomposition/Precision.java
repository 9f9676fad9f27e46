package dev.estoc.properties.decomposition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.linalg.FloatMatrix;
import dev.estoc.linalg.Matrix;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Runs one test on a double class and on its float twin, which share no type, by calling their methods by name. */
enum Precision {
    DOUBLE(Math.ulp(1.0), Double.MAX_EXPONENT),
    FLOAT(Math.ulp(1f), Float.MAX_EXPONENT);

    final double epsilon;
    final int maxExponent;

    Precision(double epsilon, int maxExponent) {
        this.epsilon = epsilon;
        this.maxExponent = maxExponent;
    }

    Dense round(Dense a) {
        return this == DOUBLE ? a : new Dense(a.rows, a.columns, (i, j) -> (float) a.get(i, j));
    }

    /** Calls a static method of a double class, or of its twin. */
    Result call(Class<?> type, String name, Object... arguments) {
        try {
            String twin = type.getPackageName() + ".Float" + type.getSimpleName();
            return invoke(this == DOUBLE ? type : Class.forName(twin), null, name, arguments);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    private Result invoke(Class<?> type, Object target, String name, Object[] arguments) {
        Object[] converted = Arrays.stream(arguments).map(this::convert).toArray();
        for (Method method : type.getMethods()) {
            if (method.getName().equals(name) && takes(method.getParameterTypes(), converted)) {
                try {
                    return new Result(this, method.invoke(target, converted));
                } catch (InvocationTargetException e) {
                    throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
                } catch (IllegalAccessException e) {
                    throw new LinkageError(name, e);
                }
            }
        }
        throw new AssertionError(type + " has no method " + name + " for " + Arrays.toString(converted));
    }

    private static boolean takes(Class<?>[] types, Object[] arguments) {
        return types.length == arguments.length
                && IntStream.range(0, types.length)
                        .allMatch(i -> types[i].isPrimitive()
                                ? arguments[i] instanceof Number
                                : types[i].isInstance(arguments[i]));
    }

    private Object convert(Object argument) {
        return switch (argument) {
            case Dense a -> view(a);
            case Double number when this == FLOAT -> number.floatValue();
            default -> argument;
        };
    }

    /** By its shape, a plain matrix, or a read-only view that is transposed, or has gaps, or runs backwards. */
    private Object view(Dense a) {
        int layout = (a.rows + a.columns / 2) % 4;
        long rowStride = new long[] {1, a.columns + 1, 2, -1}[layout];
        long columnStride = new long[] {a.rows, 1, 2L * a.rows + 3, a.rows + 1}[layout];
        long offset = layout == 0 ? 0 : a.rows + 1;
        double[] stored = new double[2 * (a.rows + 2) * (a.columns + 2)];
        Arrays.fill(stored, Double.NaN);
        for (int j = 0; j < a.columns; j++) {
            for (int i = 0; i < a.rows; i++) {
                stored[(int) (offset + i * rowStride + j * columnStride)] = a.get(i, j);
            }
        }
        if (this == DOUBLE) {
            MemorySegment data = MemorySegment.ofArray(stored).asReadOnly();
            Matrix view = Matrix.wrap(data, offset, a.rows, a.columns, rowStride, columnStride);
            return layout == 0 ? view.copy() : view;
        }
        float[] narrowed = new float[stored.length];
        for (int i = 0; i < stored.length; i++) {
            narrowed[i] = (float) stored[i];
        }
        MemorySegment data = MemorySegment.ofArray(narrowed).asReadOnly();
        FloatMatrix view = FloatMatrix.wrap(data, offset, a.rows, a.columns, rowStride, columnStride);
        return layout == 0 ? view.copy() : view;
    }

    /** What a call returned. */
    record Result(Precision precision, Object value) {
        Result call(String name, Object... arguments) {
            return precision.invoke(value.getClass(), value, name, arguments);
        }

        Dense matrix(String name, Object... arguments) {
            return call(name, arguments).matrix();
        }

        Dense matrix() {
            return switch (value instanceof Optional<?> optional ? optional.orElseThrow() : value) {
                case Matrix a -> new Dense(a.rows(), a.columns(), a::get);
                case FloatMatrix a -> new Dense(a.rows(), a.columns(), a::get);
                default -> throw new AssertionError(value + " is no matrix");
            };
        }

        double number() {
            return ((Number) value).doubleValue();
        }

        int[] order(String name) {
            int[] order = (int[]) call(name).value;
            assertThat(Arrays.stream(order).sorted().toArray())
                    .isEqualTo(IntStream.range(0, order.length).toArray());
            return order;
        }

        boolean isEmpty() {
            return ((Optional<?>) value).isEmpty();
        }
    }
}
