package dev.estoc.ffm;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.estoc.DegenerateHullException;
import dev.estoc.ffm.generated.estoc_core_h;
import dev.estoc.io.FileFormatException;
import dev.estoc.mesh.NotClosedException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns exceptions into statuses and messages. Nothing here may throw: an exception in an upcall ends the process. */
final class Failures {
    private static final ThreadLocal<@Nullable Throwable> LATEST = new ThreadLocal<>();
    private static final String NO_MEMORY = "there is not enough memory for this call";
    private static final byte[] NO_MEMORY_BYTES = NO_MEMORY.getBytes(UTF_8);

    /** The name of an argument, such as maxT, but no part of a path or of a qualified name. */
    private static final Pattern CAMEL_CASE = Pattern.compile("(?<![\\w./'\"-])[a-z]+(?:[A-Z][a-z]*)+\\b(?![./]\\w)");

    private Failures() {}

    /** Keeps the failure for {@link #explain}, and returns its status. */
    static int record(Throwable failure) {
        try {
            Throwable cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
            LATEST.set(cause);
            return status(cause);
        } catch (Throwable _) {
            return estoc_core_h.ESTOC_OUT_OF_MEMORY();
        }
    }

    /** Writes the message of this thread's latest failure as a C string. */
    static void explain(MemorySegment message, int capacity) {
        byte[] text;
        try {
            text = describe(LATEST.get()).getBytes(UTF_8);
            LATEST.remove();
        } catch (Throwable _) {
            text = NO_MEMORY_BYTES;
        }
        int length = Math.min(text.length, capacity - 1);
        while (length < text.length && (text[length] & 0xC0) == 0x80) {
            length--; // Never cut inside a character.
        }
        MemorySegment.copy(text, 0, message, JAVA_BYTE, 0, length);
        message.set(JAVA_BYTE, length, (byte) 0);
    }

    private static int status(@Nullable Throwable failure) {
        return switch (failure) {
            case Handles.InvalidHandleException _ -> estoc_core_h.ESTOC_INVALID_HANDLE();
            case DegenerateHullException _ -> estoc_core_h.ESTOC_DEGENERATE();
            case NotClosedException _ -> estoc_core_h.ESTOC_NOT_CLOSED();
            case ArithmeticException _ -> estoc_core_h.ESTOC_NO_SOLUTION();
            case IllegalArgumentException _ -> estoc_core_h.ESTOC_INVALID_ARGUMENT();
            case CancellationException _ -> estoc_core_h.ESTOC_CANCELLED();
            case IllegalStateException _ -> estoc_core_h.ESTOC_WRONG_STATE();
            case OutOfMemoryError _ -> estoc_core_h.ESTOC_OUT_OF_MEMORY();
            case NoSuchFileException _ -> estoc_core_h.ESTOC_FILE_NOT_FOUND();
            case FileFormatException _ -> estoc_core_h.ESTOC_BAD_FORMAT();
            case IOException _ -> estoc_core_h.ESTOC_IO_ERROR();
            case null, default -> estoc_core_h.ESTOC_INTERNAL_ERROR();
        };
    }

    private static String describe(@Nullable Throwable failure) {
        return switch (failure) {
            case null -> NO_MEMORY;
            case OutOfMemoryError _ -> NO_MEMORY;
            case NoSuchFileException e when e.getReason() == null -> about(e, "no such file or folder");
            case AccessDeniedException e when e.getReason() == null -> about(e, "permission denied");
            case IllegalArgumentException e -> inHostTerms(String.valueOf(e.getMessage()));
            case CancellationException _, ArithmeticException _, IOException _ -> String.valueOf(failure.getMessage());
            case IllegalStateException e -> inHostTerms(String.valueOf(e.getMessage()));
            default -> "a fault in Estoc; please report it: " + failure + origin(failure);
        };
    }

    private static String about(FileSystemException failure, String reason) {
        return failure.getFile() + ": " + reason;
    }

    private static String inHostTerms(String message) {
        return CAMEL_CASE
                .matcher(message)
                .replaceAll(name -> name.group().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT));
    }

    private static String origin(Throwable failure) {
        StackTraceElement[] trace = failure.getStackTrace();
        return trace.length == 0 ? "" : " at " + trace[0];
    }
}
