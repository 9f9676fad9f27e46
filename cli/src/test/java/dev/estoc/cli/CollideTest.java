package dev.estoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.io.ShapeFiles;
import dev.estoc.shape.Ball;
import dev.estoc.shape.Cuboid;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollideTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--move=7,0,0 | distance:  2.0",
                "--move=4.5,0,0 | depth:     0.5",
                "--move=1,0,0 | intersect: yes",
                "--move=1,0,0 --hollow | distance:  2.0"
            })
    void ballIsApartFromAMeshOrDeepInIt(String options, String line, @TempDir Path folder) throws IOException {
        Path box = folder.resolve("box.stl");
        Path ball = folder.resolve("ball.json");
        ShapeFiles.write(new Cuboid(4, 4, 4).toTriMesh(), box);
        ShapeFiles.write(new Ball(1), ball);
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        Streams streams = new Streams(InputStream.nullInputStream(), text, new PrintStream(text), false, false);
        Stream<String> words =
                Stream.concat(Stream.of("collide", box.toString(), ball.toString()), Stream.of(options.split(" ", -1)));
        assertThat(Main.run(streams, words.toArray(String[]::new))).isZero();
        assertThat(text.toString(UTF_8)).contains(line);
    }
}
