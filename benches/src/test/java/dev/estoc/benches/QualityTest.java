package dev.estoc.benches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.estoc.benches.scenes.Fault;
import dev.estoc.benches.scenes.Quality;
import dev.estoc.benches.scenes.Stage;
import dev.estoc.benches.scenes.Stage.Piece;
import dev.estoc.benches.scenes.Stages;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The measures that decide whether a world's time counts. */
class QualityTest {
    @ParameterizedTest
    @CsvSource({"bin, 8000, 0", "bin-2d, 10000, 0", "mixed, 3000, 0", "net, 9900, 19701", "ragdolls, 2200, 2000"})
    void scenesStartWholeAndWithNoOverlap(String name, int moving, int links) {
        Stage stage = Stages.named(name);
        assertThat(stage.pieces().stream().filter(piece -> !piece.fixed())).hasSize(moving);
        assertThat(stage.links()).hasSize(links);
        assertThat(Quality.of(stage, moved(stage, 0, 0), Fault.NONE)
                        .penetration()
                        .worst())
                .isLessThan(1e-9);
    }

    @Test
    void aSunkenTopBoxShowsAsDriftAndAsPenetrationOfThreeBoxes() {
        Stage stage = Stages.named("pyramid-2d");
        Quality quality = Quality.of(stage, moved(stage, 5050, -0.1), Fault.NONE);
        assertThat(quality.drift().worst()).isCloseTo(0.1, within(1e-9));
        assertThat(quality.penetration().worst()).isCloseTo(0.1, within(1e-9));
        assertThat(quality.penetration().mean()).isCloseTo(0.3 / 5050, within(1e-9));
        assertThat(quality.lost()).isZero();
    }

    @Test
    void aBodyUnderTheGroundIsLostButAHangingOneOnlyStretchesItsJoints() {
        Stage mixed = Stages.named("mixed");
        assertThat(Quality.of(mixed, moved(mixed, 1, -10), Fault.NONE).lost()).isEqualTo(1);
        Stage chain = Stages.named("chain");
        List<Pose> poses = moved(chain, 50, -10);
        assertThat(Quality.of(chain, poses, Fault.NONE).lost()).isZero();
        assertThat(Quality.stretch(chain, poses).mean()).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void aFasterTimeCountsOnlyWithinATenthOfRapiersPenetration() {
        Run rapier = run(Engine.RAPIER, 20, 0.01, 0);
        assertThat(report(run(Engine.ESTOC, 10, 0.0109, 0), rapier).text()).contains("**2.00** | ≥ 1 | yes");
        assertThat(report(run(Engine.ESTOC, 10, 0.0111, 0), rapier).text())
                .contains("**2.00** | ≥ 1 | **no**: the time does not count");
    }

    @Test
    void otherBitsOnTwoThreadsOrAtAnotherWidthAreAFault() {
        Run one = run(Engine.ESTOC, 1, 0, 7);
        assertThat(report(one, run(Engine.ESTOC_2, 1, 0, 7)).faults()).isEmpty();
        assertThat(report(one, run(Engine.ESTOC_2, 1, 0, 8)).faults()).hasSize(1);
        assertThat(new WorldReport(List.of(one), Map.of(128, List.of(run(Engine.ESTOC, 1, 0, 8)))).faults())
                .hasSize(1);
    }

    private static WorldReport report(Run... runs) {
        return new WorldReport(List.of(runs), Map.of());
    }

    private static Run run(Engine engine, double time, double depth, int hash) {
        return new Run(
                "bin", engine, time, time, 0, new Quality(Fault.NONE, new Fault(0, depth), Fault.NONE, 1, 0), hash);
    }

    /** The starting poses, with one piece lifted. */
    private static List<Pose> moved(Stage stage, int piece, double lift) {
        List<Pose> poses =
                new ArrayList<>(stage.pieces().stream().map(Piece::pose).toList());
        poses.set(
                piece,
                new Pose(
                        poses.get(piece).position().add(Vec3.Y.scale(lift)),
                        poses.get(piece).rotation()));
        return poses;
    }
}
