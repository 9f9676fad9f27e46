package dev.estoc.math.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PointSetTest {
    private final Random random = new Random(1);

    /** Points 0 to 2 are a triangle, and the segment from 3 to 4 passes through its plane, often at a grazing angle. */
    @Test
    void aPiercingIsTheNearestDoubleHoweverGrazing() {
        int checked = 0;
        for (int attempt = 0; attempt < 1500; attempt++) {
            double[] xyz = random.doubles(15, -1, 1).toArray();
            double lift = Math.scalb(1.0, -random.nextInt(60));
            for (int at = 9; at < 15; at++) {
                xyz[at] = (xyz[at % 3] + xyz[at - 6]) / 2 + lift * xyz[at];
            }
            PointSet points = new PointSet(xyz);
            BigDecimal near = height(xyz, 9);
            BigDecimal far = height(xyz, 12);
            assertThat(points.side(0, 1, 2, 3)).isEqualTo(near.signum());
            if (near.signum() * far.signum() < 0) {
                int point = points.pierce(3, 4, 0, 1, 2);
                assertThat(points.pierce(4, 3, 2, 1, 0)).isEqualTo(point);
                for (int axis = 0; axis < 3; axis++) {
                    BigDecimal expected = near.multiply(new BigDecimal(xyz[12 + axis]))
                            .subtract(far.multiply(new BigDecimal(xyz[9 + axis])))
                            .divide(near.subtract(far), new MathContext(90));
                    assertThat(points.unscaled(point, axis)).isEqualTo(expected.doubleValue());
                }
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(500);
    }

    @Test
    void crossingsThatRoundAlikeAreStillToldApart() {
        double nudge = 0x1p-70;
        PointSet points =
                new PointSet(new double[] {0, 0, 0, 1, 1, 0, 1, 0, 0, 0, 0.5, 0, nudge, 0.5, 0, 0, 1, 0, 0.5, 0, 0});
        int third = points.cross(0, 1, 2, 3, 0, 1);
        int beside = points.cross(0, 1, 2, 4, 0, 1);
        assertThat(points.cross(5, 6, 0, 1, 0, 1)).isEqualTo(third);
        assertThat(beside).isNotEqualTo(third);
        assertThat(points.firstAt(beside)).isEqualTo(third);
        assertThat(points.turn(2, 3, third, 0, 1)).isZero();
        assertThat(points.turn(2, 3, beside, 0, 1)).isEqualTo(-1);
    }

    private static BigDecimal height(double[] xyz, int point) {
        BigDecimal[] offsets = new BigDecimal[xyz.length];
        Arrays.setAll(offsets, at -> new BigDecimal(xyz[at]).subtract(new BigDecimal(xyz[at % 3])));
        BigDecimal height = BigDecimal.ZERO;
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            BigDecimal normal =
                    offsets[3 + u].multiply(offsets[6 + v]).subtract(offsets[3 + v].multiply(offsets[6 + u]));
            height = height.add(normal.multiply(offsets[point + axis]));
        }
        return height;
    }
}
