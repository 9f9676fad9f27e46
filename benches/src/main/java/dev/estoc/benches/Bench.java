package dev.estoc.benches;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command behind scripts/bench. The table goes to standard output, and progress to standard error. */
@Command(
        name = "scripts/bench",
        sortOptions = false,
        description = "Measures Estoc against its peers, and prints the table of ratios. Fails if the answers disagree"
                + " or a batch or a step allocates, but not for a missed speed.")
public final class Bench implements Callable<Integer> {
    @Option(
            names = "--rows",
            split = ",",
            paramLabel = "ROW",
            completionCandidates = RowNames.class,
            description = "Only these rows or suites, of: ${COMPLETION-CANDIDATES}.")
    private List<String> rows = RowNames.ALL;

    @Option(names = "--cases", split = ",", paramLabel = "CASE", description = "Only these columns, such as bunny.")
    private List<String> cases = List.of();

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "Turns for each contender, in place of each row's own number.")
    private @Nullable Integer rounds;

    @Option(
            names = "--without",
            split = ",",
            paramLabel = "PEER",
            description = "Leave out these rivals, such as embree.")
    private List<String> without = List.of();

    @Option(
            names = "--widths",
            split = ",",
            paramLabel = "BITS",
            description = "Also step each world at these vector widths, such as 128, and compare the final bits.")
    private List<Integer> widths = List.of();

    /** scripts/bench has already given them to this JVM. */
    @Option(
            names = "--jvm",
            paramLabel = "FLAG",
            description = "A flag for the JVM, as in --jvm=-XX:UseAVX=2. May be repeated.")
    private List<String> flags = List.of();

    @Option(names = "--verbose", description = "Show JMH's output, the JVM's, and how each peer's modes compare.")
    private boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private Bench() {}

    /** Runs the command. */
    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench())
                .setExecutionExceptionHandler((failure, _, _) -> {
                    System.err.println("bench: " + reason(failure));
                    return 1;
                })
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, RunnerException {
        checkOptions();
        // JMH copies what a fork prints to System.out, so that becomes the log.
        PrintStream table = System.out;
        System.setOut(new KeptOpen(verbose ? System.err : OutputStream.nullOutputStream()));
        List<Row> chosen = chosen();
        List<String> meshes = wanted(Model.NAMES);
        String machine = Machine.describe(
                chosen.stream()
                        .filter(MeshRows.ALL::contains)
                        .flatMap(row -> rivals(row).stream())
                        .toList(),
                flags);
        List<Match> matches = new ArrayList<>();
        Path folder = Files.createTempDirectory("estoc-bench");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
        for (Row row : chosen) {
            for (String mesh : wanted(row.cases())) {
                matches.add(play(row, mesh, folder));
            }
        }
        List<Footprint> footprints = rows.contains(Footprint.ROW) || rows.contains("meshes")
                ? meshes.stream().map(Footprint::of).toList()
                : List.of();
        WorldReport worlds = playWorlds(folder);
        table.writeBytes((machine + "\n\n" + Report.of(meshes, matches, footprints) + worlds.text()).getBytes(UTF_8));
        table.flush();
        List<Match> allocating = matches.stream()
                .filter(match -> match.batchAllocation() > Turns.ALLOCATION_LIMIT)
                .toList();
        for (Match match : allocating) {
            System.err.println(Agreement.format(
                    "bench: %s on %s allocates %.2f bytes a query, and a batch must allocate none",
                    match.row().name(), match.mesh(), match.batchAllocation()));
        }
        worlds.faults().forEach(fault -> System.err.println("bench: " + fault));
        return allocating.isEmpty() && worlds.faults().isEmpty() ? 0 : 1;
    }

    private WorldReport playWorlds(Path folder) throws IOException {
        List<Run> runs = new ArrayList<>();
        for (WorldRow row : WorldRow.ALL) {
            if (rows.contains(row.suite()) || rows.contains(row.name())) {
                runs.addAll(row.play(wanted(row.scenes()), without, rounds == null ? WorldRow.ROUNDS : rounds, folder));
            }
        }
        List<String> scenes = runs.stream().map(Run::scene).distinct().toList();
        Map<Integer, List<Run>> otherWidths = new TreeMap<>();
        for (int bits : scenes.isEmpty() ? List.<Integer>of() : widths) {
            List<String> arguments =
                    Stream.concat(Stream.of("--cold"), scenes.stream()).toList();
            otherWidths.put(bits, Trial.fork(List.of("-Destoc.vectorBits=" + bits), arguments, folder));
        }
        return new WorldReport(runs, otherWidths);
    }

    private void checkOptions() {
        without = without.stream().map(peer -> peer.toLowerCase(Locale.ROOT)).toList();
        requireKnown("--rows", rows, RowNames.ALL);
        requireKnown(
                "--cases",
                cases,
                Stream.concat(
                                Row.all().stream().map(Row::cases),
                                WorldRow.ALL.stream().map(WorldRow::scenes))
                        .flatMap(List::stream)
                        .distinct()
                        .toList());
        requireKnown(
                "--without",
                without,
                Stream.concat(
                                Row.all().stream()
                                        .flatMap(row -> row.targets().stream())
                                        .map(Row.Target::rival),
                                WorldRow.ALL.stream()
                                        .flatMap(row -> row.rivals().stream())
                                        .map(rival -> rival.label))
                        .map(rival -> rival.toLowerCase(Locale.ROOT))
                        .distinct()
                        .toList());
        if (rounds != null && rounds < 1) {
            throw new IllegalArgumentException("--rounds must be 1 or more, but is " + rounds);
        }
        if (chosen().stream().anyMatch(MeshRows.ALL::contains)) {
            wanted(Model.NAMES).forEach(Model::requireFile);
        }
    }

    private List<Row> chosen() {
        return Row.suites().entrySet().stream()
                .flatMap(suite -> suite.getValue().stream()
                        .filter(row -> rows.contains(suite.getKey()) || rows.contains(row.name())))
                .toList();
    }

    private List<String> wanted(List<String> all) {
        return cases.isEmpty() ? all : all.stream().filter(cases::contains).toList();
    }

    private Match play(Row row, String mesh, Path folder) throws IOException, RunnerException {
        System.err.print(row.name() + " on " + mesh + ": ");
        long start = System.nanoTime();
        Match match = Match.play(row, mesh, rivals(row), rounds == null ? row.rounds() : rounds, folder, System.out);
        var line = new StringBuilder(Report.figure(match.estoc()) + " " + row.unit().label);
        for (Match.Side rival : match.rivals()) {
            line.append(Agreement.format(", %.2fx %s", match.ratio(rival).median(), rival.name()));
        }
        System.err.println(line + " (" + (System.nanoTime() - start) / 1_000_000_000 + " s)");
        return match;
    }

    private List<String> rivals(Row row) {
        return row.targets().stream()
                .map(Row.Target::rival)
                .filter(rival -> !without.contains(rival.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private static void requireKnown(String option, List<String> given, List<String> known) {
        for (String name : given) {
            if (!known.contains(name)) {
                throw new IllegalArgumentException(
                        option + " has no '" + name + "': choose from " + String.join(", ", known));
            }
        }
    }

    /** JMH wraps a fork's failure in causes and suppressed exceptions. */
    private static String reason(Throwable failure) {
        if (failure.getSuppressed().length > 0) {
            return reason(failure.getSuppressed()[0]);
        }
        boolean isOurs = failure instanceof IllegalStateException || failure instanceof IllegalArgumentException;
        Throwable cause = failure.getCause();
        return cause != null
                ? reason(cause)
                : isOurs ? String.valueOf(failure.getMessage()) : failure + " (--verbose shows more)";
    }

    private static void delete(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
            Files.delete(folder);
        } catch (IOException failure) {
            System.err.println("bench: could not remove " + folder + ": " + failure);
        }
    }

    /** JMH closes its output after each run. */
    private static final class KeptOpen extends PrintStream {
        KeptOpen(OutputStream output) {
            super(output, true, UTF_8);
        }

        @Override
        public void close() {
            flush();
        }
    }

    private static final class RowNames implements Iterable<String> {
        static final List<String> ALL = Stream.of(
                        Row.suites().keySet().stream(),
                        Row.all().stream().map(Row::name),
                        Stream.of(Footprint.ROW),
                        WorldRow.ALL.stream().flatMap(row -> Stream.of(row.suite(), row.name())))
                .flatMap(names -> names)
                .distinct()
                .toList();

        @Override
        public Iterator<String> iterator() {
            return ALL.iterator();
        }
    }
}
