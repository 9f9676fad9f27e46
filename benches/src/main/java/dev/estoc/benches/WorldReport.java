package dev.estoc.benches;

import static dev.estoc.benches.Agreement.format;
import static dev.estoc.benches.Engine.ESTOC;
import static dev.estoc.benches.Engine.ESTOC_2;
import static dev.estoc.benches.Engine.RAPIER;

import dev.estoc.benches.scenes.Quality;
import dev.estoc.benches.scenes.Stages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the stepped scenes' results as Markdown, and finds what is wrong in them. */
final class WorldReport {
    private static final int SMALLEST_OBJECT = 16;

    private static final double TWO_THREADS_TARGET = 1.6;
    private static final double SCALING_LIMIT = 13;

    private final List<Run> runs;
    private final Map<Integer, List<Run>> otherWidths;

    /** The runs at other vector widths, by their bits, count only for their hashes. */
    WorldReport(List<Run> runs, Map<Integer, List<Run>> otherWidths) {
        this.runs = runs;
        this.otherWidths = otherWidths;
    }

    String text() {
        if (runs.isEmpty()) {
            return "";
        }
        return "\nA ratio is Estoc's speed over its rival's: **the median over neighbouring turns**, or over the rival's"
                + " only turn. A time counts only where Estoc's drift, penetration and stretch are within 1.1x of"
                + " rapier's, or under 0.1 mm.\n\n"
                + targets()
                + "\nLengths are in mm, as the mean / the worst.\n\n"
                + measures()
                + "\n"
                + states();
    }

    /** What makes the command fail: bits that differ, and steps that allocate. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (String scene : scenes()) {
            if (!hasOneHash(scene)) {
                faults.add(scene + " does not end with the same bits in every run");
            }
            // Characters move in a batch, which may allocate for the call, but not the smallest object for each.
            if (allocation(scene)
                    >= Math.max(
                            1, SMALLEST_OBJECT * Stages.named(scene).walkers().size())) {
                faults.add(scene + " allocates " + allocation(scene) + " bytes a steady step, and must allocate none");
            }
        }
        return faults;
    }

    private Markdown targets() {
        var table = new Markdown(List.of("Work", "Against", "Each scene", "Geometric mean", "Target", "Met"));
        for (WorldRow row : WorldRow.ALL) {
            for (Engine rival : row.rivals()) {
                compare(
                        table,
                        row.title(),
                        row.scenes(),
                        ESTOC,
                        rival,
                        row.targets().getOrDefault(rival, Double.NaN));
            }
        }
        List<String> bodies = Stream.concat(WorldRow.SPACE.scenes().stream(), WorldRow.PLANE.scenes().stream())
                .toList();
        compare(table, "Two threads", bodies, ESTOC_2, ESTOC, TWO_THREADS_TARGET);
        List<String> sizes = WorldRow.SCALING.scenes();
        if (scenes().containsAll(sizes)) {
            double ratio = ratio(of(sizes.getLast(), ESTOC), of(sizes.getFirst(), ESTOC));
            table.add(List.of(
                    "Time of 100,100 bodies",
                    "10,010",
                    "",
                    format("**%.2f**", ratio),
                    "≤ " + Markdown.digits(SCALING_LIMIT),
                    verdict(ratio <= SCALING_LIMIT, sizes)));
        }
        return table;
    }

    private void compare(Markdown table, String work, List<String> scenes, Engine ours, Engine rival, double target) {
        List<String> played = scenes.stream()
                .filter(scene -> !of(scene, ours).isEmpty() && !of(scene, rival).isEmpty())
                .toList();
        if (played.isEmpty()) {
            return;
        }
        Function<String, Double> speed = scene -> ratio(of(scene, rival), of(scene, ours));
        double mean = Math.exp(played.stream().map(speed).collect(Collectors.averagingDouble(Math::log)));
        table.add(List.of(
                work,
                rival == ESTOC ? ThreadContests.ONE_THREAD : rival.label,
                played.stream()
                        .map(scene -> format("%s %.2f", scene, speed.apply(scene)))
                        .collect(Collectors.joining(", ")),
                format("**%.2f**", mean),
                Double.isNaN(target) ? "" : "≥ " + Markdown.digits(target),
                Double.isNaN(target) ? "" : verdict(mean >= target, played)));
    }

    private String verdict(boolean fastEnough, List<String> scenes) {
        if (fastEnough && scenes.stream().anyMatch(scene -> of(scene, RAPIER).isEmpty())) {
            return "not judged without rapier";
        }
        boolean counts = scenes.stream().allMatch(scene -> worse(scene).isEmpty());
        return Markdown.verdict(fastEnough && counts) + (counts ? "" : ": the time does not count");
    }

    private Markdown measures() {
        var table = new Markdown(List.of(
                "Scene",
                "Engine",
                "Turns",
                "ms a step (least–most)",
                "Drift",
                "Penetration",
                "Stretch",
                "Mean height, m",
                "Lost",
                "Over 1.1x rapier's"));
        for (String scene : scenes()) {
            for (Engine engine : Engine.values()) {
                List<Run> turns = of(scene, engine);
                if (!turns.isEmpty()) {
                    Quality quality = turns.getFirst().quality();
                    table.add(List.of(
                            scene,
                            engine.label,
                            turns.size() == 1 ? "once" : Integer.toString(turns.size()),
                            time(turns),
                            Run.describe(quality.drift()),
                            Run.describe(quality.penetration()),
                            Run.describe(quality.stretch()),
                            format("%.2f", quality.height()),
                            Integer.toString(quality.lost()),
                            engine == ESTOC ? String.join(", ", worse(scene)) : ""));
                }
            }
        }
        return table;
    }

    private Markdown states() {
        var table = new Markdown(
                List.of("Scene", "Bytes allocated a steady step", "Hash of the final poses", "Over", "The same"));
        for (String scene : scenes()) {
            table.add(List.of(
                    scene,
                    Long.toString(allocation(scene)),
                    format("`%08x`", of(scene, ESTOC).getFirst().hash()),
                    (of(scene, ESTOC_2).isEmpty() ? "1 thread" : "1 and 2 threads")
                            + otherWidths.keySet().stream()
                                    .map(bits -> ", also " + bits + " bits")
                                    .collect(Collectors.joining()),
                    Markdown.verdict(hasOneHash(scene))));
        }
        return table;
    }

    private List<String> worse(String scene) {
        List<Run> rapier = of(scene, RAPIER);
        return rapier.isEmpty()
                ? List.of()
                : of(scene, ESTOC)
                        .getFirst()
                        .quality()
                        .worseThan(rapier.getFirst().quality());
    }

    /** The greater of one thread's and two threads', each in its last turn, which is the warmest. */
    private long allocation(String scene) {
        return Stream.of(of(scene, ESTOC), of(scene, ESTOC_2))
                .filter(turns -> !turns.isEmpty())
                .mapToLong(turns -> turns.getLast().allocation())
                .max()
                .orElseThrow();
    }

    private boolean hasOneHash(String scene) {
        return Stream.concat(runs.stream(), otherWidths.values().stream().flatMap(List::stream))
                        .filter(run -> run.scene().equals(scene) && run.engine().isOurs())
                        .map(Run::hash)
                        .distinct()
                        .count()
                == 1;
    }

    private List<String> scenes() {
        return runs.stream().map(Run::scene).distinct().toList();
    }

    private List<Run> of(String scene, Engine engine) {
        return runs.stream()
                .filter(run -> run.scene().equals(scene) && run.engine() == engine)
                .toList();
    }

    /** The first time over the second. */
    private static double ratio(List<Run> first, List<Run> second) {
        return first.size() == second.size()
                ? Spread.ofRatios(times(first), times(second)).median()
                : Spread.of(times(first)).median() / Spread.of(times(second)).median();
    }

    private static String time(List<Run> turns) {
        double[] times = turns.stream().mapToDouble(Run::time).sorted().toArray();
        String median = Markdown.digits(Spread.of(times).median());
        return times.length == 1
                ? median
                : median + " (" + Markdown.digits(times[0]) + "–" + Markdown.digits(times[times.length - 1]) + ")";
    }

    private static double[] times(List<Run> turns) {
        return turns.stream().mapToDouble(Run::time).toArray();
    }
}
