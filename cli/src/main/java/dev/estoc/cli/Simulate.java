package dev.estoc.cli;

import dev.estoc.cli.animation.Gif;
import dev.estoc.cli.animation.Glb;
import dev.estoc.cli.animation.Recording;
import dev.estoc.cli.shows.Show;
import dev.estoc.cli.shows.Shows;
import dev.estoc.io.WorldFiles;
import dev.estoc.io.scene.SceneReader;
import dev.estoc.io.stream.AtomicFile;
import dev.estoc.math.Aabb;
import dev.estoc.math.Vec3;
import dev.estoc.shape.BuildOptions;
import dev.estoc.world.LineKind;
import dev.estoc.world.World;
import dev.estoc.world.handle.Ranges;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Run a scene of rigid bodies, and write it as an animated GIF or GLB.",
        sortOptions = false)
final class Simulate extends Verb {
    private static final int MOST_PIXELS_A_SIDE = 2048;
    private static final double MOST_SECONDS = 600;
    private static final double MOST_STEPS_A_SECOND = 10_000;

    /** A GIF counts time in hundredths of a second, and browsers slow down a frame that lasts only one. */
    private static final double MOST_FRAMES_A_SECOND = 50;

    @Parameters(
            paramLabel = "SCENE",
            arity = "0..1",
            completionCandidates = Shows.class,
            description = "A scene file, a snapshot, or one of: ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    String scene = "pyramid";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "An animation (.gif or .glb), or the world at the end as a scene (.json) or a snapshot (.estoc)"
                            + " (default: the scene's name with .gif, in the current folder).")
    @Nullable
    Path output;

    @Option(
            names = "--seconds",
            paramLabel = "T",
            description = "How long to run (default: a built-in scene's own time, or 5).")
    @Nullable
    Double seconds;

    @Option(names = "--rate", paramLabel = "N", description = "Steps a second (default: 60).")
    double rate = 60;

    @Option(names = "--fps", paramLabel = "N", description = "The most frames a second (default: 30).")
    double fps = 30;

    @Option(names = "--width", paramLabel = "PIXELS", description = "A GIF's width (default: ${DEFAULT-VALUE}).")
    int width = 640;

    @Option(names = "--height", paramLabel = "PIXELS", description = "Its height (default: ${DEFAULT-VALUE}).")
    int height = 400;

    @Option(
            names = "--from",
            paramLabel = "X,Y,Z",
            converter = VectorArgument.class,
            description = "The direction from which a GIF sees a 3D scene, such as 1,1,2.")
    @Nullable
    Vec3 from;

    @Option(
            names = "--lines",
            paramLabel = "KIND",
            split = ",",
            description = "Debug lines to draw over a GIF, such as joint,contact,box.")
    List<LineKind> lines = new ArrayList<>();

    @Override
    void run() throws IOException {
        Path target = output != null
                ? output
                : Path.of(String.valueOf(Path.of(scene).getFileName()).replaceFirst("\\.[^.]*$", "") + ".gif");
        boolean animated = hasExtension(target, ".gif") || hasExtension(target, ".glb");
        if (!animated && !hasExtension(target, ".json") && !hasExtension(target, ".estoc")) {
            throw new IllegalArgumentException(target + ": end the name in .gif, .glb, .json or .estoc");
        }
        checkOptions();
        Show show = show();
        int steps = (int) Math.round((seconds == null ? show.seconds() : seconds) * rate);
        String result = animated ? animate(show, steps, target) : store(show, steps, target);
        int bodies = show.worlds().stream().mapToInt(World::bodyCount).sum();
        streams().print("Wrote " + target + ": " + result + " of " + bodies + " bodies after " + steps + " steps\n");
    }

    private void checkOptions() {
        Ranges.within("--seconds", seconds == null ? 0 : seconds, 0, MOST_SECONDS);
        Ranges.within("--rate", rate, 1, MOST_STEPS_A_SECOND);
        Ranges.within("--fps", fps, 1, MOST_FRAMES_A_SECOND);
        if (Math.min(width, height) < 1 || Math.max(width, height) > MOST_PIXELS_A_SIDE) {
            throw new IllegalArgumentException("--width and --height must be from 1 to " + MOST_PIXELS_A_SIDE
                    + ", but are " + width + " and " + height);
        }
        if (from != null && from.length() == 0) {
            throw new IllegalArgumentException("--from is a direction, so it must not be zero");
        }
    }

    private Show show() throws IOException {
        Show builtIn = Shows.named(scene);
        if (builtIn != null) {
            return builtIn;
        }
        if (scene.matches("\\w*") && !Files.isRegularFile(Path.of(scene))) {
            throw new IllegalArgumentException(
                    "'" + scene + "' is neither a file nor one of the scenes " + String.join(", ", new Shows()));
        }
        return Show.of(SceneReader.read(Path.of(scene), 0, BuildOptions.DEFAULT));
    }

    private String store(Show show, int steps, Path target) throws IOException {
        if (show.worlds().size() > 1) {
            throw new IllegalArgumentException(
                    "the scene has several worlds, but a file holds one: write .gif or .glb");
        }
        play(show, steps, _ -> {});
        WorldFiles.write(show.worlds().getFirst(), target);
        return "the state";
    }

    private String animate(Show show, int steps, Path target) throws IOException {
        try (AtomicFile file = new AtomicFile(target)) {
            boolean gif = hasExtension(target, ".gif");
            Recording recording = new Recording(show.worlds(), gif ? Set.copyOf(lines) : Set.of());
            show.props().forEach(prop -> recording.follow(prop.name(), prop.shape(), prop.pose()));
            int stepsAFrame = (int) Math.ceil(rate / fps);
            play(show, steps, taken -> {
                if (taken % stepsAFrame == 0) {
                    recording.capture(taken / rate);
                }
            });
            Aabb focus = show.focus().isEmpty() ? recording.focus() : show.focus();
            if (gif) {
                try (ProgressBar bar = bar("Drawing")) {
                    new Gif(recording, focus, from == null ? show.from() : from, width, height)
                            .write(file.output().flush(), bar);
                }
            } else {
                new Glb(recording, focus).write(file.output());
            }
            file.commit();
            return recording.frames() + " frames";
        }
    }

    /** Tells the watcher how many steps have been taken, before the first and after each. */
    private void play(Show show, int steps, IntConsumer watcher) {
        try (ProgressBar bar = bar("Simulating")) {
            watcher.accept(0);
            for (int step = 0; step < steps; step++) {
                show.script().beforeStep(step / rate, 1 / rate);
                show.worlds().forEach(world -> world.step(1 / rate));
                watcher.accept(step + 1);
                boolean _ = bar.report((step + 1.0) / steps);
            }
        }
    }
}
