package dev.estoc.world.snapshot;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.estoc.world.state.Tape;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Each field of a world's state is read back from a snapshot, or else is listed here with the reason that it need not be. */
class SnapshotCoverageTest {
    /** Classes that hold no state of a world. */
    private static final Set<String> TOOLS = Set.of("Poses", "Tape", "Kind");

    /** Stored by way of a constructor or a method. */
    private static final String STORED = """
        WorldState: dimensions settings bodies colliders joints events
        Table: entities lastId
        EventLog: words size published
        ColliderState: body shape fat pairs
        Box: minX minY minZ maxX maxY maxZ
        PairState: a b
        ManifoldState: pair points
        JointState: bodyA bodyB anchorAx anchorAy anchorAz anchorBx anchorBy anchorBz rotationA rotationB
        """;

    /** Worked out again from what is stored, with the same bits. */
    private static final String DERIVED = """
        WorldState: broadPhase ground awake perishable
        Table: noun view ids removed
        Entity: row table
        BodyState: inverseMassX inverseMassY inverseMassZ inverseXx inverseXy inverseXz inverseYy inverseYz inverseZz
        BodyState: reach thickness middles largestRadius localX localY localZ inertia1 inertia2 inertia3 inertiaFrame
        BodyState: colliders joints
        ColliderState: pose geometry offsetMatrix boxX boxY boxZ halfX halfY halfZ rounding radius proxy
        ColliderState: thickness unitMass
        PairList: otherIds pairs count
        PairState: bodyA bodyB sensor hooked weighed friction restitution rollingResistance
        PairState: route spheres leverA leverB size
        """;

    /** Of no effect on any later result, or else documented as not stored. */
    private static final String TRANSIENT = """
        WorldState: version stepping threads hook jointsStale
        BodyState: awakeIndex reweighedAt fromSquaredSpeed
        PairState: updatedAt
        JointState: breaking
        """;

    @Test
    void everyFieldOfTheStateIsStoredOrListed() {
        JavaClasses classes = ArchConfiguration.withThreadLocalScope(configuration -> {
            configuration.setResolveMissingDependenciesFromClassPath(false);
            return new ClassFileImporter().importPackagesOf(Tape.class, Snapshots.class);
        });
        List<JavaField> fields = classes.stream()
                .filter(type -> type.getPackageName().endsWith("state") && !TOOLS.contains(type.getSimpleName()))
                .flatMap(type -> type.getFields().stream())
                .filter(field -> !field.getModifiers().contains(JavaModifier.STATIC))
                .toList();
        List<String> listed = (STORED + DERIVED + TRANSIENT)
                .lines()
                .map(line -> List.of(line.split(":? ", -1)))
                .flatMap(words -> words.stream().skip(1).map(name -> words.getFirst() + "." + name))
                .toList();
        assertThat(fields.stream().filter(field -> !isReadBack(field)).map(SnapshotCoverageTest::name))
                .as("the fields that no snapshot sets: store a new one, or list it")
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    private static String name(JavaField field) {
        return field.getOwner().getSimpleName() + "." + field.getName();
    }

    private static boolean isReadBack(JavaField field) {
        return field.getAccessesToSelf().stream()
                .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET)
                .map(JavaAccess::getOrigin)
                .anyMatch(SnapshotCoverageTest::readsSnapshots);
    }

    private static boolean readsSnapshots(JavaCodeUnit code) {
        return code.getOwner().getPackageName().endsWith("snapshot")
                || code.getRawParameterTypes().stream().anyMatch(type -> type.isEquivalentTo(Tape.class));
    }
}
