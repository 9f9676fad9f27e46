package dev.estoc;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.estoc.math.exact.Exact;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import jdk.incubator.vector.FloatVector;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Dependencies point one way, and the exported API shows only exported types. */
class LayeringTest {
    /** From the top down: a layer may use itself and those below it. Two dots take in the subpackages. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("dev.estoc.control..", "dev.estoc.planar.control.."),
            List.of(
                    "dev.estoc.io",
                    "dev.estoc.io.formats",
                    "dev.estoc.io.matrix",
                    "dev.estoc.io.picture",
                    "dev.estoc.io.scene",
                    "dev.estoc.io.table"),
            List.of("dev.estoc.world..", "dev.estoc.planar.world.."),
            List.of("dev.estoc.io.document", "dev.estoc.io.shapes", "dev.estoc.io.stream"),
            List.of("dev.estoc.mesh..", "dev.estoc.planar.mesh.."),
            List.of("dev.estoc.pair..", "dev.estoc.planar.pair.."),
            List.of("dev.estoc.shape..", "dev.estoc.planar.shape.."),
            List.of("dev.estoc.linalg.."),
            List.of("dev.estoc.query..", "dev.estoc.planar.query.."),
            List.of("dev.estoc.bvh..", "dev.estoc.hull.."),
            List.of("dev.estoc.math..", "dev.estoc.planar.math.."),
            List.of("dev.estoc"),
            List.of("dev.estoc.internal.."));

    private static JavaClasses engine;
    private static Set<String> exported;

    @BeforeAll
    static void readTheModule() throws URISyntaxException {
        Path classes = Path.of(Progress.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        engine = new ClassFileImporter().importPath(classes);
        exported = ModuleFinder.of(classes).find("dev.estoc").orElseThrow().descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(toSet());
    }

    private static String[] packages(int fromLayer, int toLayer) {
        return LAYERS.subList(fromLayer, toLayer).stream().flatMap(List::stream).toArray(String[]::new);
    }

    @Test
    void everyClassIsInALayer() {
        classes()
                .should()
                .resideInAnyPackage(packages(0, LAYERS.size()))
                .because("a new package needs its place in LayeringTest.LAYERS")
                .check(engine);
    }

    @Test
    void noLayerUsesOneAboveIt() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(layer, LAYERS.size()))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(0, layer))
                    .allowEmptyShould(true)
                    .check(engine);
        }
    }

    @Test
    void exportedSignaturesShowNoVectorOrHiddenType() {
        List<JavaClass> api = engine.stream().filter(LayeringTest::isApi).toList();
        assertThat(api).isNotEmpty();
        assertThat(api.stream().flatMap(LayeringTest::leaks)).isEmpty();
    }

    /** Breaks the rule on purpose. */
    interface Leaky {
        List<FloatVector[]> lanes();

        void use(Exact scratch);
    }

    @Test
    void leaksAreFoundInsideGenericsAndArrays() {
        assertThat(leaks(new ClassFileImporter().importClass(Leaky.class)))
                .satisfiesExactlyInAnyOrder(
                        leak -> assertThat(leak).contains("lanes").endsWith("FloatVector"),
                        leak -> assertThat(leak).contains("use").endsWith("Exact"));
    }

    private static boolean isApi(JavaClass type) {
        return exported.contains(type.getPackageName())
                && isVisible(type)
                && type.getEnclosingClass().map(LayeringTest::isApi).orElse(true);
    }

    private static boolean isVisible(HasModifiers element) {
        Set<JavaModifier> modifiers = element.getModifiers();
        return (modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED))
                && !modifiers.contains(JavaModifier.SYNTHETIC);
    }

    private static Stream<String> leaks(JavaClass type) {
        List<JavaType> header = new ArrayList<>(type.getInterfaces());
        header.addAll(type.getTypeParameters());
        type.getSuperclass().ifPresent(header::add);
        Stream<String> inHeader =
                leaks(type.getName(), header.stream().flatMap(part -> part.getAllInvolvedRawTypes().stream()));
        Stream<String> inMembers = type.getAllMembers().stream()
                .filter(LayeringTest::isVisible)
                .flatMap(member -> leaks(
                        member.getFullName(),
                        Stream.concat(
                                member.getAllInvolvedRawTypes().stream(),
                                member instanceof JavaCodeUnit code
                                        ? code.getExceptionTypes().stream()
                                        : Stream.empty())));
        return Stream.concat(inHeader, inMembers);
    }

    private static Stream<String> leaks(String place, Stream<JavaClass> shown) {
        return shown.map(JavaClass::getBaseComponentType)
                .filter(type -> type.getPackageName().equals("jdk.incubator.vector")
                        || (type.getPackageName().startsWith("dev.estoc") && !exported.contains(type.getPackageName())))
                .map(type -> place + " shows " + type.getName());
    }
}
