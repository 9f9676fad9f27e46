package dev.estoc.properties.world;

import static org.assertj.core.api.Assertions.assertThat;

import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Pose2;
import dev.estoc.planar.math.Rot2;
import dev.estoc.planar.math.Vec2;
import dev.estoc.planar.shape.Cuboid2;
import dev.estoc.planar.shape.MassProperties2;
import dev.estoc.planar.world.BodyDefinition2;
import dev.estoc.planar.world.ColliderDefinition2;
import dev.estoc.planar.world.World2;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.MassProperties;
import dev.estoc.world.Axis;
import dev.estoc.world.Body;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.CombineRule;
import dev.estoc.world.ContactEditor;
import dev.estoc.world.ContactManifold;
import dev.estoc.world.World;
import dev.estoc.world.WorldEvent;
import dev.estoc.world.WorldGroup;
import dev.estoc.world.WorldSettings;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every property of a definition reaches its handle and can be set again, and the plane mirrors space name for name. */
class AccessorsTest {
    /** Two values of each type, both unlike any default. */
    private static final Map<Class<?>, List<Object>> SAMPLES = Map.ofEntries(
            Map.entry(double.class, List.of(0.25, 0.75)),
            Map.entry(int.class, List.of(3, 5)),
            Map.entry(long.class, List.of(Long.MIN_VALUE, 1L << 40)),
            Map.entry(boolean.class, List.of(true, false)),
            Map.entry(Set.class, List.of(Set.of(Axis.X), Set.of(Axis.Y, Axis.ABOUT_Z))),
            Map.entry(BodyKind.class, List.of(BodyKind.FIXED, BodyKind.KINEMATIC)),
            Map.entry(CombineRule.class, List.of(CombineRule.MIN, CombineRule.MAX)),
            Map.entry(Vec3.class, List.of(new Vec3(1, 2, 3), Vec3.Z)),
            Map.entry(Vec2.class, List.of(new Vec2(1, 2), Vec2.Y)),
            Map.entry(Quat.class, List.of(new Quat(1, 2, 3, 4), new Quat(1, 0, 0, 0))),
            Map.entry(Rot2.class, List.of(new Rot2(-1, 0), Rot2.IDENTITY)),
            Map.entry(Pose.class, List.of(new Pose(Vec3.X, new Quat(0, 1, 0, 0)), new Pose(Vec3.Y, Quat.IDENTITY))),
            Map.entry(Pose2.class, List.of(new Pose2(Vec2.X, new Rot2(-1, 0)), new Pose2(Vec2.Y, Rot2.IDENTITY))),
            Map.entry(MassProperties.class, List.of(MassProperties.of(2, Vec3.X, Vec3.Y), MassProperties.ZERO)),
            Map.entry(MassProperties2.class, List.of(MassProperties2.of(2, Vec2.X, 3), MassProperties2.ZERO)));

    @Test
    void bodiesKeepWhatTheyAreGiven() throws ReflectiveOperationException {
        check(BodyDefinition.DYNAMIC, definition -> new World().addBody(definition));
        check(BodyDefinition2.DYNAMIC, definition -> new World2().addBody(definition));
    }

    @Test
    void collidersKeepWhatTheyAreGiven() throws ReflectiveOperationException {
        check(ColliderDefinition.of(new Cuboid(0.5, 0.5, 0.5)), definition -> new World().addCollider(definition));
        check(ColliderDefinition2.of(new Cuboid2(0.5, 0.5)), definition -> new World2().addCollider(definition));
    }

    @Test
    void worldsKeepTheirSettings() throws ReflectiveOperationException {
        check(WorldSettings.DEFAULT, settings -> new World2(Vec2.ZERO, settings).settings());
    }

    @SuppressWarnings("unchecked")
    private static <T> void check(T definition, Function<T, Object> maker) throws ReflectiveOperationException {
        List<Method> withers = Stream.of(definition.getClass().getMethods())
                .filter(method -> method.getName().startsWith("with"))
                .toList();
        assertThat(withers).hasSizeGreaterThan(10);
        for (Method wither : withers) {
            String name = wither.getName().substring("with".length());
            List<Object> samples = SAMPLES.get(wither.getParameterTypes()[0]);
            for (int first = 0; first < 2; first++) {
                Object made = maker.apply((T) wither.invoke(definition, samples.get(first)));
                Method getter = Stream.of(made.getClass().getMethods())
                        .filter(method -> method.getName().matches("(?i)(is|has)?" + name))
                        .findAny()
                        .orElseThrow();
                assertThat(getter.invoke(made)).as("%s", wither).isEqualTo(samples.get(first));
                if (!name.equals("Awake") && !(made instanceof WorldSettings)) {
                    made.getClass()
                            .getMethod("set" + name, wither.getParameterTypes())
                            .invoke(made, samples.get(1 - first));
                    assertThat(getter.invoke(made))
                            .as("the setter of %s", getter)
                            .isEqualTo(samples.get(1 - first));
                }
            }
        }
    }

    @Test
    void planeMirrorsSpaceButForTheGyroscopicTerm() throws ClassNotFoundException {
        for (Class<?> type : List.of(
                World.class,
                Body.class,
                Collider.class,
                BodyDefinition.class,
                ColliderDefinition.class,
                WorldEvent.class,
                ContactEditor.class,
                ContactManifold.class,
                WorldGroup.class)) {
            assertThat(names(Class.forName("dev.estoc.planar.world." + type.getSimpleName() + "2")))
                    .isEqualTo(names(type));
        }
    }

    private static List<String> names(Class<?> type) {
        return Stream.of(type.getMethods())
                .map(Method::getName)
                .filter(name -> !name.endsWith("Gyroscopic"))
                .sorted()
                .toList();
    }
}
