package dev.estoc.benches.scenes;

import dev.estoc.benches.scenes.Stage.Link;
import dev.estoc.benches.scenes.Stage.Piece;
import dev.estoc.math.Aabb;
import dev.estoc.math.Pose;
import dev.estoc.pair.Pairs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds overlaps by a sweep along X and single pair queries, with no world. A planar scene is measured in space: its
 * cuboids are as deep as they are wide, so the way out of an overlap is in the plane.
 */
final class Overlaps {
    private Overlaps() {}

    /** Each piece's deepest overlap with anything that it should collide with. */
    static double[] depths(Stage stage, List<Pose> poses) {
        List<Piece> pieces = stage.everything();
        Set<List<Integer>> exempt = new HashSet<>();
        for (Link link : stage.links()) {
            if (!link.contacts()) {
                exempt.add(List.of(link.first(), link.second()));
                exempt.add(List.of(link.second(), link.first()));
            }
        }
        Aabb[] boxes = new Aabb[pieces.size()];
        Arrays.setAll(boxes, index -> pieces.get(index).shape().bounds(poses.get(index)));
        int[] order = IntStream.range(0, boxes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> boxes[index].min().x()))
                .mapToInt(index -> index)
                .toArray();
        double[] depths = new double[boxes.length];
        for (int place = 0; place < order.length; place++) {
            int a = order[place];
            for (int next = place + 1; next < order.length; next++) {
                int b = order[next];
                if (boxes[b].min().x() > boxes[a].max().x()) {
                    break;
                }
                boolean bothWalk = Math.min(a, b) >= stage.pieces().size();
                if (boxes[a].intersects(boxes[b]) && !bothWalk && !exempt.contains(List.of(a, b))) {
                    double depth = Pairs.contact(
                                    pieces.get(a).shape(),
                                    poses.get(a),
                                    pieces.get(b).shape(),
                                    poses.get(b),
                                    0)
                            .map(contact -> -contact.distance())
                            .orElse(0.0);
                    depths[a] = Math.max(depths[a], depth);
                    depths[b] = Math.max(depths[b], depth);
                }
            }
        }
        return depths;
    }
}
