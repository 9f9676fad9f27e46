package dev.estoc.properties.world;

import static dev.estoc.properties.world.Lab.DT;
import static dev.estoc.properties.world.Lab.G;
import static dev.estoc.properties.world.Spec.box;
import static dev.estoc.properties.world.Spec.crate;
import static dev.estoc.properties.world.Spec.floor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.math.Vec3;
import dev.estoc.planar.math.Vec2;
import dev.estoc.properties.world.Lab.Space;
import dev.estoc.properties.world.Lab.Thing;
import dev.estoc.properties.world.Lab.Touch;
import dev.estoc.shape.Cuboid;
import dev.estoc.shape.HalfSpace;
import dev.estoc.world.Body;
import dev.estoc.world.BodyBuffers;
import dev.estoc.world.BodyDefinition;
import dev.estoc.world.BodyKind;
import dev.estoc.world.Collider;
import dev.estoc.world.ColliderDefinition;
import dev.estoc.world.ContactEditor;
import dev.estoc.world.World;
import dev.estoc.world.WorldGroup;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Hooks filter and change contacts, and can do no harm. */
class ContactHookTest {
    private final World world = new World();
    private final Collider floor =
            world.addCollider(ColliderDefinition.of(new HalfSpace(Vec3.Y)).withHooked(true));
    private final Body crate = world.addBody(BodyDefinition.DYNAMIC.withPosition(Vec3.Y), new Cuboid(1, 1, 1));

    @ParameterizedTest
    @EnumSource
    void oneWayPlatformLetsABodyUpAndHoldsIt(Space space) {
        for (double speed : new double[] {8, 30}) {
            Lab lab = space.lab();
            Thing jumper = lab.add(crate().at(0, -2).velocity(0, speed));
            lab.add(box(3, 0.1).kind(BodyKind.FIXED).hooked(true));
            lab.hook(ContactHookTest::oneWay);
            lab.step(500);
            assertThat(jumper.position().y()).as("at %s", speed).isCloseTo(0.6, within(0.01));
        }
    }

    @ParameterizedTest
    @EnumSource
    void bodyThatGetsOnlyPartWayUpFallsBack(Space space) {
        Lab lab = space.lab();
        lab.add(box(3, 0.1).kind(BodyKind.FIXED).hooked(true));
        Thing jumper = lab.add(crate().at(0, -2).velocity(0, Math.sqrt(2 * G * 2.3)));
        lab.hook(ContactHookTest::oneWay);
        lab.step(120);
        assertThat(jumper.position().y()).isLessThan(-3);
        assertThat(lab.events()).isEmpty();
    }

    private static void oneWay(Touch touch) {
        if (touch.wasIgnored() || touch.normal().y() < 0.7) {
            touch.ignore().run();
        }
    }

    @ParameterizedTest
    @EnumSource
    void conveyorCarriesBodiesAddedBeforeAndAfterIt(Space space) {
        Lab lab = space.lab();
        Thing before = lab.add(crate().at(-3, 0.5));
        lab.add(floor().hooked(true));
        Thing after = lab.add(crate().at(3, 0.5));
        lab.hook(touch -> touch.carry().accept(new Vec2(2, 0)));
        lab.step(120);
        assertThat(List.of(before, after)).allMatch(each -> each.velocity().distance(new Vec2(2, 0)) < 0.01);
    }

    @Test
    void frictionSetByAHookLastsOnlyWhileItIsSet() {
        crate.setVelocity(Vec3.X);
        world.setContactHook(contact -> contact.setFriction(0));
        world.step(DT, 30);
        assertThat(crate.velocity().x()).isCloseTo(1, within(1e-4));
        world.setContactHook(null);
        world.step(DT, 30);
        assertThat(crate.velocity().x()).isCloseTo(0, within(1e-3));
    }

    @Test
    void hookMayReadButNotEdit() {
        World other = new World();
        Body stranger = other.addBody(BodyDefinition.DYNAMIC);
        List<Runnable> edits = List.of(
                () -> world.remove(crate),
                () -> world.addBody(BodyDefinition.FIXED),
                () -> world.step(DT),
                () -> new WorldGroup(List.of(other, world)).step(DT),
                () -> world.setGravity(Vec3.X),
                () -> world.setContactHook(null),
                () -> world.writeBodies(BodyBuffers.NONE),
                () -> crate.applyImpulse(Vec3.X),
                () -> crate.moveTo(other),
                () -> stranger.moveTo(world),
                () -> floor.setSensor(true));
        List<ContactEditor> kept = new ArrayList<>();
        world.setContactHook(contact -> {
            assertThat(contact.colliderA()).isEqualTo(floor);
            assertThat(contact.points()).hasSize(4);
            assertThat(crate.position()).isEqualTo(Vec3.Y);
            edits.forEach(edit ->
                    assertThatIllegalStateException().isThrownBy(edit::run).withMessageContaining("during its step"));
            kept.add(contact);
        });
        world.step(DT);
        assertThat(kept).hasSize(1);
        assertThatIllegalStateException().isThrownBy(kept.getFirst()::ignore).withMessageContaining("inside the hook");
    }

    @Test
    void hookThatThrowsLeavesAWorldThatGoesOn() {
        RuntimeException failure = new ArithmeticException();
        world.setContactHook(_ -> {
            throw failure;
        });
        assertThatThrownBy(() -> world.step(DT, 3)).isSameAs(failure);
        assertThatThrownBy(() -> new WorldGroup(List.of(new World(), world)).step(DT))
                .isSameAs(failure);
        assertThat(world.stepCount()).isEqualTo(4);
        world.setContactHook(null);
        world.step(DT, 60);
        assertThat(crate.position().y()).isCloseTo(1, within(0.01));
    }
}
