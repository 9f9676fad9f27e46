package dev.estoc.io;

import java.io.IOException;

/**
 * A file that does not hold what was asked for, or data that the chosen format cannot hold. The message is one line, with the
 * file's name and the line, byte offset or JSON path of the fault.
 */
public final class FileFormatException extends IOException {
    private static final long serialVersionUID = 1;

    FileFormatException(String message, Exception cause) {
        super(message, cause);
    }
}
