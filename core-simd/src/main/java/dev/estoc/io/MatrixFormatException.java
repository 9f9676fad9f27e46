package dev.estoc.io;

import java.io.IOException;

/**
 * Content that is not a usable matrix, or a matrix that the chosen format cannot hold. The message is one line, with the
 * file's name and the line or byte offset of the fault.
 */
public final class MatrixFormatException extends IOException {
    private static final long serialVersionUID = 1;

    MatrixFormatException(String message, Exception cause) {
        super(message, cause);
    }
}
