package dev.estoc.benches;

import static dev.estoc.benches.Engine.DYN4J;
import static dev.estoc.benches.Engine.ESTOC;
import static dev.estoc.benches.Engine.ESTOC_2;
import static dev.estoc.benches.Engine.JOLT;
import static dev.estoc.benches.Engine.RAPIER;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Scenes that are stepped for one line of targets.
 *
 * @param targets for each rival, the least that Estoc's speed may be over its own, as a geometric mean over the scenes;
 *     NaN shows the rival with no target
 * @param threaded whether Estoc also runs them on two threads
 */
record WorldRow(
        String suite, String name, String title, List<String> scenes, Map<Engine, Double> targets, boolean threaded) {
    static final WorldRow SPACE = new WorldRow(
            "worlds",
            "bodies",
            "Bodies in 3D",
            List.of("pyramid", "bin", "mixed"),
            Map.of(RAPIER, 1.0, JOLT, 1.0),
            true);
    static final WorldRow PLANE = new WorldRow(
            "worlds",
            "bodies-2d",
            "Bodies in 2D",
            List.of("pyramid-2d", "bin-2d"),
            Map.of(RAPIER, 1.0, DYN4J, 10.0),
            true);

    /** Its two scenes take turns in one JVM, since they are compared with each other. */
    static final WorldRow SCALING = new WorldRow(
            "worlds",
            "scaling",
            "Many pyramids",
            List.of("pyramids-182", "pyramids-1820"),
            Map.of(RAPIER, Double.NaN),
            false);

    static final List<WorldRow> ALL = List.of(
            SPACE,
            PLANE,
            SCALING,
            joints("net", "A net of 10,000 balls", 1.5),
            joints("chain", "A chain of 100 links", Double.NaN),
            joints("ragdolls", "200 ragdolls", 1),
            joints("characters", "1,000 characters", 1));

    static final int ROUNDS = 3;

    private static WorldRow joints(String scene, String title, double target) {
        return new WorldRow("joints", scene, title, List.of(scene), Map.of(RAPIER, target), true);
    }

    /** In a fixed order. */
    List<Engine> rivals() {
        return targets.keySet().stream().sorted().toList();
    }

    /** Runs some of the scenes. Peers that are slow, or whose time is no target, get one turn. */
    List<Run> play(List<String> chosen, List<String> without, int rounds, Path folder) throws IOException {
        List<Engine> every = new ArrayList<>(threaded ? List.of(ESTOC_2, ESTOC) : List.of(ESTOC));
        List<Engine> once = new ArrayList<>();
        for (Engine rival : rivals()) {
            if (!without.contains(rival.label.toLowerCase(Locale.ROOT))) {
                (rival == RAPIER && !equals(SCALING) ? every : once).add(rival);
            }
        }
        List<Run> runs = new ArrayList<>();
        for (List<String> together : trials(chosen)) {
            List<String> arguments = Stream.of(
                            together,
                            Trial.option("--engines", every),
                            Trial.option("--once", once),
                            List.of("--rounds=" + rounds))
                    .flatMap(List::stream)
                    .toList();
            runs.addAll(Trial.fork(List.of(), arguments, folder));
        }
        return runs;
    }

    private List<List<String>> trials(List<String> chosen) {
        return equals(SCALING) && !chosen.isEmpty()
                ? List.of(chosen)
                : chosen.stream().map(List::of).toList();
    }

    static final class SceneNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return ALL.stream().flatMap(row -> row.scenes.stream()).iterator();
        }
    }
}
