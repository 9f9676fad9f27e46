package dev.estoc.benches;

import dev.estoc.benches.scenes.Stage;
import dev.estoc.benches.scenes.Stage.Walker;
import dev.estoc.control.CharacterBuffers;
import dev.estoc.control.CharacterController;
import dev.estoc.math.Pose;
import dev.estoc.math.Quat;
import dev.estoc.math.Vec3;
import dev.estoc.query.Reals;
import dev.estoc.shape.Shape;
import dev.estoc.world.WorldSettings;
import java.lang.foreign.ValueLayout;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scene's characters, upright and of one shape, moved by Estoc in a batch. */
final class EstocWalkers implements Simulation {
    private static final CharacterController CONTROLLER = CharacterController.DEFAULT
            .withSkin(Walker.GAP)
            .withStepHeight(Walker.STEP_HEIGHT)
            .withSnapDistance(Walker.SNAP_DISTANCE);

    private final EstocSpace ground;
    private final Shape shape;
    private final Reals positions;
    private final Reals translations;
    private final CharacterBuffers results;

    EstocWalkers(Stage stage, WorldSettings settings) {
        ground = new EstocSpace(stage, settings);
        shape = stage.walkers().getFirst().shape();
        positions = Reals.ofDoubles(Buffers.doubles(
                stage.walkers().stream().map(walker -> walker.pose().position())));
        translations = Reals.ofDoubles(Buffers.doubles(stage.walkers().stream().map(Walker::translation)));
        results = CharacterBuffers.NONE.withPositions(positions);
    }

    @Override
    public void step() {
        CONTROLLER.moveAll(ground.world, shape, Quat.IDENTITY, positions, translations, Stage.DT, results);
    }

    @Override
    public List<Pose> poses() {
        double[] all = positions.segment().toArray(ValueLayout.JAVA_DOUBLE);
        Stream<Pose> walkers = IntStream.iterate(0, at -> at < all.length, at -> at + 3)
                .mapToObj(at -> new Pose(new Vec3(all[at], all[at + 1], all[at + 2]), Quat.IDENTITY));
        return Stream.concat(ground.poses().stream(), walkers).toList();
    }
}
