package dev.estoc.cli;

import dev.estoc.Estoc;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Parses the arguments, runs a verb, and turns any failure into one line and an exit status. */
@Command(
        name = "estoc",
        description =
                "Inspects, converts, draws and queries triangle meshes (OBJ, STL, PLY, OFF, glTF and GLB), and simulates rigid bodies.",
        synopsisSubcommandLabel = "VERB",
        commandListHeading = "Verbs:%n",
        footer = "%nFor a first picture, run: estoc render",
        subcommands = {
            Describe.class,
            Convert.class,
            Render.class,
            Raycast.class,
            Closest.class,
            Contains.class,
            Collide.class,
            Hull.class,
            Voxelize.class,
            Decompose.class,
            Slice.class,
            Combine.class,
            Simulate.class
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(
            names = "--threads",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            description = "How many threads to use (default: one a core).")
    int threads;

    final Streams streams;

    private Main(Streams streams) {
        this.streams = streams;
    }

    public static void main(String[] arguments) {
        VectorModule.load();
        System.exit(run(Streams.ofProcess(), arguments));
    }

    /** Returns the exit status. */
    static int run(Streams streams, String... arguments) {
        Main main = new Main(streams);
        CommandLine commandLine = new CommandLine(main)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(new PrintWriter(streams.out(), true, StandardCharsets.UTF_8));
        commandLine.getCommandSpec().version("estoc " + Estoc.version());
        try {
            CommandLine.ParseResult parsed = commandLine.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return 0;
            }
            if (!parsed.hasSubcommand()) {
                throw new CommandLine.ParameterException(
                        commandLine,
                        "give a verb: "
                                + String.join(", ", commandLine.getSubcommands().keySet()));
            }
            Estoc.setThreads(main.threads);
            ((Verb) parsed.subcommand().commandSpec().userObject()).run();
            return 0;
        } catch (Exception | VirtualMachineError | LinkageError failure) {
            return Failures.report(failure, streams.err());
        }
    }
}
