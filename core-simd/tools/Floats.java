import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Writes the float and int twins of the double sources in {@code linalg} packages. A twin has its source's package and
 * line numbers. Run it as {@code java Floats.java SOURCE_ROOT OUTPUT_ROOT}, on Java 17 or later.
 *
 * <p>In a twin the words of {@link #WORDS} change, and every twinned class {@code Name} becomes {@code FloatName} or
 * {@code IntName}. Float twins get an {@code f} on each real literal and a cast on each function that Java has only in
 * double. Int twins get a product and a sum for a vector's {@code fma}. A source steers the rest with comments:
 *
 * <ul>
 *   <li>{@code // twins: float int}, as its first line, asks for those twins;
 *   <li>the lines from {@code // only: double float} to {@code // end} are left out of every other type;
 *   <li>the lines from {@code // verbatim} to {@code // end} stay as they are;
 *   <li>the line {@code // float: CODE} is CODE, as it stands, in that twin;
 *   <li>a block comment of the one word {@code keep} protects the word or literal after it.
 * </ul>
 */
public final class Floats {
    private static final String MARK = "// twins: ";

    /** A word in double, in float and in int. */
    private static final List<List<String>> WORDS = List.of(
            List.of("double", "float", "int"),
            List.of("doubles", "floats", "ints"),
            List.of("Double", "Float", "Integer"),
            List.of("DoubleVector", "FloatVector", "IntVector"),
            List.of("DoubleUnaryOperator", "DoubleUnaryOperator", "IntUnaryOperator"),
            List.of("DoubleBinaryOperator", "DoubleBinaryOperator", "IntBinaryOperator"),
            List.of("ToDoubleFunction", "ToDoubleFunction", "ToIntFunction"),
            List.of("applyAsDouble", "applyAsDouble", "applyAsInt"),
            List.of("doubleToRawLongBits", "floatToRawIntBits", "doubleToRawLongBits"),
            List.of("nextDouble", "nextFloat", "nextInt"),
            List.of("DOUBLES", "FLOATS", "INTS"),
            List.of("OfDouble", "OfFloat", "OfInt"),
            List.of("JAVA_DOUBLE", "JAVA_FLOAT", "JAVA_INT"),
            List.of("JAVA_DOUBLE_UNALIGNED", "JAVA_FLOAT_UNALIGNED", "JAVA_INT_UNALIGNED"));

    private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern TOKEN = Pattern.compile(String.join(
            "|",
            "/\\* keep \\*/ ?(?<kept>[\\w.]+)",
            "(?<prose>//.*|/\\*.*?(?:\\*/|$)|\"(?:\\\\.|[^\"\\\\])*\"|'(?:\\\\.|[^'\\\\])+')",
            "(?<function>\\b(?:Strict)?Math\\.(?:sqrt|cbrt|hypot|pow|exp|expm1|log|log1p|log10|a?sin|a?cos|a?tan|atan2"
                    + "|rint|floor|ceil)(?=\\())",
            "(?<real>(?:0x[\\p{XDigit}.]+p[+-]?\\d+|\\d[\\d_]*\\.\\d*(?:e[+-]?\\d+)?|\\d+e[+-]?\\d+)(?![\\w.]))",
            "\\w+"));
    private static final Pattern VECTOR_FMA = Pattern.compile("\\.fma\\((\\w+), (\\w+)\\)");

    private final String type;
    private final Map<String, String> renamed = new HashMap<>();

    private Floats(String type, List<Path> sources) {
        this.type = type;
        boolean isFloat = type.equals("float");
        WORDS.forEach(word -> renamed.put(word.get(0), word.get(isFloat ? 1 : 2)));
        sources.forEach(source -> renamed.put(className(source), (isFloat ? "Float" : "Int") + className(source)));
    }

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 2) {
            throw new IllegalArgumentException("usage: java Floats.java SOURCE_ROOT OUTPUT_ROOT");
        }
        Path root = Path.of(arguments[0]);
        Path output = Files.createDirectories(Path.of(arguments[1]));
        Set<Path> written = new HashSet<>();
        for (String type : List.of("float", "int")) {
            List<Path> sources = markedSources(root, type);
            Floats twins = new Floats(type, sources);
            for (Path source : sources) {
                Path twin = output.resolve(root.relativize(source))
                        .resolveSibling(twins.renamed.get(className(source)) + ".java");
                writeIfChanged(twin, twins.translate(source));
                written.add(twin);
            }
        }
        for (Path file : javaFiles(output)) {
            if (!written.contains(file) && Files.readString(file).startsWith("// Generated from ")) {
                Files.delete(file);
            }
        }
    }

    private static List<Path> javaFiles(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    private static List<Path> markedSources(Path root, String type) throws IOException {
        List<Path> marked = new ArrayList<>();
        for (Path file : javaFiles(root)) {
            if (root.relativize(file).toString().contains("linalg")) {
                String first = Files.readString(file).lines().findFirst().orElse("");
                if (first.startsWith(MARK) && names(first, type)) {
                    marked.add(file);
                }
            }
        }
        return marked;
    }

    private static boolean names(String directive, String type) {
        return List.of(directive.split(" ")).contains(type);
    }

    private static String className(Path source) {
        return source.getFileName().toString().replace(".java", "");
    }

    /** An untouched file keeps its time, and so is not compiled again. */
    private static void writeIfChanged(Path file, String text) throws IOException {
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }

    private String translate(Path source) throws IOException {
        List<String> lines = Files.readAllLines(source);
        StringBuilder twin = new StringBuilder("// Generated from " + source.getFileName() + ". Edit that file.\n");
        String region = "";
        boolean inComment = false;
        for (String line : lines.subList(1, lines.size())) {
            String bare = line.strip();
            inComment |= bare.equals("/**") || bare.equals("/*");
            if (bare.startsWith("// only: ") || bare.equals("// verbatim") || bare.equals("// end")) {
                if (region.isEmpty() == bare.equals("// end")) {
                    throw new IllegalArgumentException(
                            source + ": '" + bare + "' is out of place; regions do not nest");
                }
                region = region.isEmpty() ? bare : "";
            } else if (bare.startsWith("// " + type + ": ")) {
                twin.append(line.replaceFirst("// " + type + ": ", ""));
            } else if (region.equals("// verbatim")) {
                twin.append(line);
            } else if (region.isEmpty() || names(region, type)) {
                twin.append(inComment ? prose(line) : code(line));
            }
            inComment &= !bare.endsWith("*/");
            twin.append('\n');
        }
        if (!region.isEmpty()) {
            throw new IllegalArgumentException(source + ": '" + region + "' has no '// end'");
        }
        return twin.toString();
    }

    private String prose(String text) {
        return WORD.matcher(text).replaceAll(word -> renamed.getOrDefault(word.group(), word.group()));
    }

    private String code(String line) {
        boolean isFloat = type.equals("float");
        Matcher token = TOKEN.matcher(isFloat ? line : VECTOR_FMA.matcher(line).replaceAll(".mul($1).add($2)"));
        return token.replaceAll(match -> {
            String text = match.group();
            if (token.group("kept") != null) {
                text = token.group("kept");
            } else if (token.group("prose") != null) {
                text = prose(text);
            } else if (isFloat && token.group("function") != null) {
                text = "(float) " + text;
            } else if (isFloat && token.group("real") != null) {
                text += "f";
            } else {
                text = renamed.getOrDefault(text, text);
            }
            return Matcher.quoteReplacement(text);
        });
    }
}
