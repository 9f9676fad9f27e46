package dev.estoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs the command inside a test's own process. */
final class Commands {
    private Commands() {}

    /** Returns all that the command printed. A word that starts with a tilde names a file in the folder. */
    static String run(Path folder, String command, boolean succeeds) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        int status = Main.run(
                new Streams(InputStream.nullInputStream(), text, new PrintStream(text, true, UTF_8), false, false),
                Arrays.stream(command.split(" ", -1))
                        .map(word -> word.replace("~", folder + "/"))
                        .toArray(String[]::new));
        assertThat(status == 0).as(text.toString(UTF_8)).isEqualTo(succeeds);
        return text.toString(UTF_8);
    }
}
