package dev.estoc.benches.scenes;

import dev.estoc.benches.scenes.Stage.Piece;
import dev.estoc.benches.scenes.Stage.Walker;
import dev.estoc.math.Pose;
import dev.estoc.math.Vec3;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How well an engine simulated a scene, from its poses alone. They come in the order of {@link Stage#everything}.
 *
 * @param drift how far a standing body is from its start, or a character from the end of its straight walk, seen from
 *     above. A pile has no right place to drift from
 * @param penetration each moving body's deepest overlap
 * @param stretch how far each joint's two anchors are apart
 * @param height the mean of the moving bodies: engines that did the same work end near the same
 * @param lost how many bodies are below the ground, which is the scene's first piece unless the scene hangs from it
 */
public record Quality(Fault drift, Fault penetration, Fault stretch, double height, int lost) implements Serializable {
    /** Measures the final poses, beside the greatest {@link #stretch(Stage, List)} seen on the way. */
    public static Quality of(Stage stage, List<Pose> poses, Fault stretch) {
        List<Piece> pieces = stage.everything();
        int[] moving = IntStream.range(0, pieces.size())
                .filter(index -> !pieces.get(index).fixed())
                .toArray();
        double[] depths = Overlaps.depths(stage, poses);
        double[] heights = Arrays.stream(moving)
                .mapToDouble(index -> poses.get(index).position().y())
                .toArray();
        double floor = floor(pieces, moving);
        return new Quality(
                drift(stage, poses, moving),
                Fault.of(Arrays.stream(moving).mapToDouble(index -> depths[index])),
                stretch,
                Arrays.stream(heights).average().orElseThrow(),
                (int) Arrays.stream(heights).filter(height -> height < floor).count());
    }

    /** The joints' stretch at these poses. */
    public static Fault stretch(Stage stage, List<Pose> poses) {
        return Fault.of(stage.links().stream().mapToDouble(link -> {
            Vec3 anchor = link.frame().position();
            return carried(stage, poses, link.first(), anchor).distance(carried(stage, poses, link.second(), anchor));
        }));
    }

    /** The names of the measures that are more than 1.1 times the rival's. With any, a time does not count. */
    public List<String> worseThan(Quality rival) {
        List<String> worse = new ArrayList<>();
        if (!drift.isWithin(rival.drift)) {
            worse.add("drift");
        }
        if (!penetration.isWithin(rival.penetration)) {
            worse.add("penetration");
        }
        if (!stretch.isWithin(rival.stretch)) {
            worse.add("stretch");
        }
        if (lost > rival.lost) {
            worse.add("lost bodies");
        }
        return worse;
    }

    private static Fault drift(Stage stage, List<Pose> poses, int[] moving) {
        if (stage.standing()) {
            return Fault.of(Arrays.stream(moving)
                    .mapToDouble(index -> poses.get(index)
                            .position()
                            .distance(stage.pieces().get(index).pose().position())));
        }
        return Fault.of(IntStream.range(0, stage.walkers().size()).mapToDouble(index -> {
            Walker walker = stage.walkers().get(index);
            Vec3 end = walker.pose().position().add(walker.velocity().scale(stage.steps() * Stage.DT));
            Vec3 miss = poses.get(stage.pieces().size() + index).position().sub(end);
            return Math.hypot(miss.x(), miss.z());
        }));
    }

    /** The bottom of the first piece, if it spans all the moving bodies as a ground does. */
    private static double floor(List<Piece> pieces, int[] moving) {
        var ground = pieces.getFirst().shape().bounds(pieces.getFirst().pose());
        boolean isUnderAll = Arrays.stream(moving)
                .mapToDouble(index -> pieces.get(index).pose().position().x())
                .allMatch(x -> ground.min().x() <= x && x <= ground.max().x());
        return isUnderAll ? ground.min().y() : Double.NEGATIVE_INFINITY;
    }

    /** Where a piece has taken a point that was fixed to it at the start. */
    private static Vec3 carried(Stage stage, List<Pose> poses, int piece, Vec3 point) {
        return poses.get(piece).transformPoint(stage.pieces().get(piece).pose().inverseTransformPoint(point));
    }
}
