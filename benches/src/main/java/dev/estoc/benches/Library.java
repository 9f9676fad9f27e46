package dev.estoc.benches;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_BOOLEAN;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** A peer's driver, which scripts/build-peer builds when it is first needed. A call does a whole batch, so its own cost does not matter. */
@SuppressWarnings("restricted")
final class Library {
    static final Path PEERS = Path.of(System.getProperty("estoc.peers", "benches/peers"));

    private final SymbolLookup symbols;
    private final Map<String, MethodHandle> functions = new HashMap<>();

    Library(String peer) {
        build(peer);
        symbols = SymbolLookup.libraryLookup(PEERS.resolve("target/lib" + peer + "_peer.so"), Arena.global());
    }

    /**
     * Calls a function. A segment is passed as a pointer, a boolean or a double as itself, and any other number in 64 bits.
     *
     * @return its pointer or 64-bit number; meaningless if the function returns nothing
     */
    long call(String name, Object... arguments) {
        MethodHandle function = functions.computeIfAbsent(name, _ -> {
            MemoryLayout[] layouts =
                    Arrays.stream(arguments).map(Library::layout).toArray(MemoryLayout[]::new);
            return Linker.nativeLinker()
                    .downcallHandle(symbols.findOrThrow(name), FunctionDescriptor.of(JAVA_LONG, layouts));
        });
        try {
            return (long) function.invokeWithArguments(arguments);
        } catch (Throwable failure) {
            throw new IllegalStateException(name + " failed", failure);
        }
    }

    private static void build(String peer) {
        try {
            Process script = new ProcessBuilder(
                            PEERS.resolve("../../scripts/build-peer").toString(), peer)
                    .redirectErrorStream(true)
                    .start();
            String output = new String(script.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (script.waitFor() != 0) {
                throw new IllegalStateException(output.strip());
            }
        } catch (IOException | InterruptedException failure) {
            throw new IllegalStateException("the driver " + peer + " could not be built", failure);
        }
    }

    private static MemoryLayout layout(Object argument) {
        return switch (argument) {
            case MemorySegment _ -> ADDRESS;
            case Boolean _ -> JAVA_BOOLEAN;
            case Double _ -> ValueLayout.JAVA_DOUBLE;
            default -> JAVA_LONG;
        };
    }
}
