package dev.estoc.ffm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.foreign.GroupLayout;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemoryLayout.PathElement;
import java.lang.foreign.PaddingLayout;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Turns the jextract bindings into static assertions, and has the C compiler hold the header to them. */
class HeaderAgreementTest {
    private static final Path HEADER = Path.of("include/estoc.h");
    private static final String GENERATED = "dev.estoc.ffm.generated.";
    private static final String INCLUDE = "#include \"estoc/(\\w+)\\.h\"";

    @TempDir
    Path folder;

    @Test
    void layoutsAndConstantsAreThoseOfTheCompiler() throws Exception {
        assertThat(complaintsAbout(header())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "double x, y, z, w;|double w, x, y, z;",
                "double tolerance;|int64_t tolerance;",
                "int32_t feature;|int16_t feature;",
                "estoc_reals max_t;|estoc_reals max_t, min_t;",
                "ESTOC_CANCELLED = 3|ESTOC_CANCELLED = 30"
            })
    void changedHeaderIsCaught(String before, String after) throws Exception {
        assertThat(complaintsAbout(header().replace(before, after))).contains("disagree");
    }

    /** A field added later would lie in that padding, where an older caller leaves garbage. */
    @Test
    void structsThatCanGrowEndWithoutPadding() throws Exception {
        assertThat(structs(header()))
                .filteredOn(struct ->
                        struct.memberLayouts().getFirst().name().orElseThrow().equals("size"))
                .isNotEmpty()
                .noneMatch(struct -> struct.memberLayouts().getLast() instanceof PaddingLayout);
    }

    /** The header with its parts in place. */
    private static String header() throws IOException {
        String text = Files.readString(HEADER);
        for (String part : find(INCLUDE, text)) {
            text = text.replace("#include \"estoc/" + part + ".h\"", part(part));
        }
        return text;
    }

    private static String part(String name) throws IOException {
        return Files.readString(HEADER.resolveSibling("estoc/" + name + ".h"));
    }

    private String complaintsAbout(String header) throws IOException, ReflectiveOperationException {
        List<String> claims = new ArrayList<>();
        for (GroupLayout struct : structs(header)) {
            String type = struct.name().orElseThrow();
            claims.add("sizeof(%s) == %d".formatted(type, struct.byteSize()));
            claims.add("_Alignof(%s) == %d".formatted(type, struct.byteAlignment()));
            for (MemoryLayout member : struct.memberLayouts()) {
                member.name().ifPresent(name -> {
                    String field = "((%s *)0)->%s".formatted(type, name);
                    long offset = struct.byteOffset(PathElement.groupElement(name));
                    claims.add("offsetof(%s, %s) == %d".formatted(type, name, offset));
                    claims.add("sizeof(%s) == %d".formatted(field, member.byteSize()));
                    claims.add("_Generic(%s, double: 1, default: 0) == %d"
                            .formatted(field, member instanceof ValueLayout.OfDouble ? 1 : 0));
                });
            }
        }
        for (String part : find(INCLUDE, Files.readString(HEADER))) {
            for (String name : find("(ESTOC_\\w+) = ", part(part))) {
                claims.add(name + " == "
                        + Class.forName(GENERATED + "estoc_" + part + "_h")
                                .getMethod(name)
                                .invoke(null));
            }
        }
        StringBuilder source = new StringBuilder("#include <stddef.h>\n").append(header);
        claims.forEach(claim -> source.append("_Static_assert(%s, \"they disagree\");\n".formatted(claim)));
        Path file = Files.writeString(folder.resolve("claims.c"), source);
        Process compiler = new ProcessBuilder("cc", "-std=c11", "-fsyntax-only", file.toString())
                .redirectErrorStream(true)
                .start();
        return new String(compiler.getInputStream().readAllBytes(), UTF_8);
    }

    private static List<GroupLayout> structs(String header) throws ReflectiveOperationException {
        List<GroupLayout> layouts = new ArrayList<>();
        for (String name : find("typedef struct (\\w+)", header)) {
            Class<?> binding = Class.forName(GENERATED + name);
            layouts.add((GroupLayout) binding.getMethod("layout").invoke(null));
        }
        return layouts;
    }

    private static List<String> find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
