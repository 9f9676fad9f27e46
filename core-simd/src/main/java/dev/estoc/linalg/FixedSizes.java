package dev.estoc.linalg;

import dev.estoc.math.Vec3;
import dev.estoc.math.Vec4;
import dev.estoc.planar.math.Vec2;

/** The columns of a matrix as the small immutable vectors. */
final class FixedSizes {
    private FixedSizes() {}

    /** The matrix, or a row as a column, if it has the shape of the named type. */
    static Matrix shaped(String type, int rows, int columns, Matrix matrix) {
        Matrix upright = matrix.rows() == 1 ? matrix.transpose() : matrix;
        if (upright.rows() != rows || upright.columns() != columns) {
            throw new IllegalArgumentException(
                    "a " + type + " is " + Sizes.shape(rows, columns) + ", but this matrix is " + matrix.shape());
        }
        return upright;
    }

    static Vec2 vec2(Matrix matrix, int column) {
        return new Vec2(matrix.load(0, column), matrix.load(1, column));
    }

    static Vec3 vec3(Matrix matrix, int column) {
        return new Vec3(matrix.load(0, column), matrix.load(1, column), matrix.load(2, column));
    }

    static Vec4 vec4(Matrix matrix, int column) {
        return new Vec4(matrix.load(0, column), matrix.load(1, column), matrix.load(2, column), matrix.load(3, column));
    }
}
