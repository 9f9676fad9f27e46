package dev.estoc.benches;

import dev.estoc.benches.scenes.Stage;
import dev.estoc.benches.scenes.Stages;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Engines taking turns at scenes. The suite gives each trial a JVM of its own; run by itself, it suits a profiler. */
@Command(name = "Trial", sortOptions = false, description = "Steps scenes, and prints a line for each turn.")
public final class Trial implements Callable<Integer> {
    private static final long WARM_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final long WARM_NANOS_AT_MOST = TimeUnit.SECONDS.toNanos(15);

    @Parameters(
            paramLabel = "SCENE",
            arity = "1..*",
            completionCandidates = WorldRow.SceneNames.class,
            description = "Of: ${COMPLETION-CANDIDATES}.")
    private List<String> scenes = List.of();

    @Option(names = "--engines", split = ",", description = "Who runs in every round, of: ${COMPLETION-CANDIDATES}.")
    private List<Engine> engines = List.of(Engine.ESTOC);

    @Option(names = "--once", split = ",", description = "Who runs once, after the rounds.")
    private List<Engine> once = List.of();

    @Option(names = "--rounds", description = "Turns for each engine.")
    private int rounds = 1;

    @Option(names = "--cold", description = "Do not warm Estoc up on the first scene.")
    private boolean cold;

    @Option(names = "--output", hidden = true)
    private @Nullable Path output;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private Trial() {}

    /** Runs the command. */
    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Trial())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    /** Runs a trial in a JVM with this one's flags, and then the given ones. */
    static List<Run> fork(List<String> flags, List<String> arguments, Path folder) throws IOException {
        Path file = folder.resolve("runs");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(flags);
        command.addAll(
                List.of("-cp", System.getProperty("java.class.path"), Trial.class.getName(), "--output=" + file));
        command.addAll(arguments);
        Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
        Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
        child.inputReader().lines().filter(line -> !line.contains("incubator")).forEach(System.err::println);
        if (child.onExit().join().exitValue() != 0) {
            throw new IllegalStateException("the trial " + arguments + " failed, for the reason above");
        }
        try (var stream = new ObjectInputStream(Files.newInputStream(file))) {
            return List.of((Run[]) stream.readObject());
        } catch (ClassNotFoundException failure) {
            throw new IllegalStateException(failure);
        }
    }

    /** The option that names these engines, or nothing if there are none. */
    static List<String> option(String name, List<Engine> engines) {
        return engines.isEmpty()
                ? List.of()
                : List.of(name + "=" + engines.stream().map(Engine::name).collect(Collectors.joining(",")));
    }

    @Override
    public Integer call() throws IOException {
        List<Stage> stages = scenes.stream().map(Stages::named).toList();
        if (!cold) {
            engines.stream().filter(Engine::isOurs).forEach(engine -> warmUp(stages.getFirst(), engine));
        }
        List<Run> runs = new ArrayList<>();
        for (int round = 0; round <= rounds; round++) {
            List<Engine> order = round == rounds ? once : round % 2 == 0 ? engines : engines.reversed();
            for (int scene = 0; scene < stages.size(); scene++) {
                for (Engine engine : order) {
                    runs.add(Run.of(scenes.get(scene), stages.get(scene), engine));
                    System.out.println(runs.getLast().summary());
                }
            }
        }
        if (output != null) {
            try (var stream = new ObjectOutputStream(Files.newOutputStream(output))) {
                stream.writeObject(runs.toArray(Run[]::new));
            }
        }
        return 0;
    }

    /**
     * A new world's first steps undo some of what was compiled for the last one's, so there are two runs at least. Vector code
     * allocates until it is compiled, so steps that still allocate are given longer.
     */
    private void warmUp(Stage stage, Engine engine) {
        long start = System.nanoTime();
        Run.of(scenes.getFirst(), stage, engine);
        Run run;
        do {
            run = Run.of(scenes.getFirst(), stage, engine);
        } while (System.nanoTime() - start < (run.allocation() > 0 ? WARM_NANOS_AT_MOST : WARM_NANOS));
    }
}
