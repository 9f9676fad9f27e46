package dev.estoc.math.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Given points, and the points where their segments and triangles cross, all held exactly. Equal points have one
 * number, however they were made, and every predicate is exact.
 *
 * <p>Each point is stored as its nearest doubles, which settle nearly every question. Its rational coordinates are
 * worked out only when they do not (Attene, "Indirect Predicates for Geometric Constructions", 2020). All points are
 * scaled by one power of two, to a size near 1. An instance is for one thread.
 */
public final class PointSet {
    /** Given coordinates below this, after scaling, count as zero, so that no product of three can underflow. */
    static final double SMALLEST = 0x1p-200;

    private static final int ALL_AXES = 7;
    private static final int UNKNOWN_UNIT = Integer.MAX_VALUE;

    /** A piercing is defined by a segment's two ends and a triangle's three corners. */
    private static final int RECIPE = 5;

    private final Exact exact = new Exact();
    private final Piercing piercing = new Piercing();
    private final double[] rounded = new double[3];
    private final int[] numbers;
    private final int givenCount;
    private final int exponent;

    private int count;
    private double[] coordinates;

    /** For each point, a bit for each axis along which its double is known to be exact. */
    private byte[] exactAxes;

    private @Nullable Rational[] rationals;

    /** For each point that was not given, in order. */
    private int[] recipes = new int[0];

    /** An open hash table, by rounded position, of each point's number plus one. */
    private int[] table;

    /** Every given coordinate is a multiple of two to this power. */
    private int unit = UNKNOWN_UNIT;

    /** Whether any two points round to the same place. */
    private boolean crowded;

    /** Takes x, y, z for each point, all finite. */
    public PointSet(double[] given) {
        double largest = Double.MIN_NORMAL;
        for (double coordinate : given) {
            largest = Math.abs(coordinate) > largest ? Math.abs(coordinate) : largest;
        }
        exponent = Math.getExponent(largest);
        double scale = Math.scalb(1.0, -exponent);
        numbers = new int[given.length / 3];
        int room = numbers.length + numbers.length / 4 + 16;
        coordinates = new double[3 * room];
        exactAxes = new byte[room];
        rationals = new Rational[room];
        table = new int[4 * Integer.highestOneBit(room)];
        for (int index = 0; index < numbers.length; index++) {
            for (int axis = 0; axis < 3; axis++) {
                double scaled = given[3 * index + axis] * scale;
                rounded[axis] = Math.abs(scaled) < SMALLEST ? 0 : scaled;
            }
            int slot = nextSlot(firstSlot(rounded, 0), rounded, 0);
            numbers[index] = table[slot] == 0 ? append(slot, ALL_AXES) : table[slot] - 1;
        }
        givenCount = count;
    }

    /** The number of the point that was given at this index. Points are numbered in order of first appearance. */
    public int numberOf(int index) {
        return numbers[index];
    }

    public int count() {
        return count;
    }

    /** The scaled and rounded x, y, z of each point. A new point may replace the array. */
    public double[] coordinates() {
        return coordinates;
    }

    /** The first {@code axes} coordinates of each point, rounded, at the scale at which points were given. */
    public double[] unscaled(int axes) {
        double scale = Math.scalb(1.0, exponent);
        double[] result = new double[axes * count];
        for (int point = 0; point < count; point++) {
            for (int axis = 0; axis < axes; axis++) {
                result[axes * point + axis] = coordinates[3 * point + axis] * scale;
            }
        }
        return result;
    }

    /** One coordinate, rounded, at the scale at which points were given. */
    public double unscaled(int point, int axis) {
        return Math.scalb(coordinates[3 * point + axis], exponent);
    }

    /** The lowest point that rounds to the same place as this one. */
    public int firstAt(int point) {
        return crowded ? table[nextSlot(firstSlot(coordinates, 3 * point), coordinates, 3 * point)] - 1 : point;
    }

    /** 1, 0 or -1 as three points turn counter-clockwise, not at all or clockwise, in the plane of two axes. */
    public int turn(int a, int b, int c, int u, int v) {
        double[] xyz = coordinates;
        int both = 1 << u | 1 << v;
        int exactly = exactAxes[a] & exactAxes[b] & exactAxes[c];
        if ((exactly & both) == both) {
            int sign = Signs.turn(xyz, 3 * a, 3 * b, 3 * c, u, v);
            return sign != 0 ? sign : turnOfDoubles(3 * a, 3 * b, 3 * c, u, v);
        }
        double slack = slack(a, b, c, u) + slack(a, b, c, v);
        int sign = Signs.turn(xyz, 3 * a, 3 * b, xyz[3 * c + u], xyz[3 * c + v], u, v, slack);
        if (sign != 0 || areLevel(a, b, c, u, exactly) || areLevel(a, b, c, v, exactly)) {
            return sign;
        }
        return Rational.turn(rational(a), rational(b), rational(c), u, v).signum();
    }

    private int turnOfDoubles(int a, int b, int c, int u, int v) {
        double[] xyz = coordinates;
        return (int)
                Math.signum(exact.orient2d(xyz[a + u], xyz[a + v], xyz[b + u], xyz[b + v], xyz[c + u], xyz[c + v]));
    }

    private boolean areLevel(int a, int b, int c, int axis, int exactly) {
        return (exactly >> axis & 1) != 0
                && coordinates[3 * a + axis] == coordinates[3 * b + axis]
                && coordinates[3 * a + axis] == coordinates[3 * c + axis];
    }

    /** No less than rounding has moved any of three points along an axis. */
    double slack(int a, int b, int c, int axis) {
        return 0x1p-53
                * (Math.abs(coordinates[3 * a + axis])
                        + Math.abs(coordinates[3 * b + axis])
                        + Math.abs(coordinates[3 * c + axis]));
    }

    /** 1, 0 or -1 as a point is in front of a triangle, in its plane or behind it. All four were given. */
    public int side(int a, int b, int c, int point) {
        int sign = Signs.side(coordinates, 3 * a, 3 * b, 3 * c, coordinates, 3 * point, 0);
        if (sign != 0 || point == a || point == b || point == c) {
            return sign;
        }
        return (int) Math.signum(exact.determinant(coordinates, 3 * b, 3 * a, 3 * c, 3 * a, 3 * point, 3 * a));
    }

    /** The point where the segment from p to q passes strictly through the plane of a, b, c. All five were given. */
    public int pierce(int p, int q, int a, int b, int c) {
        int[] recipe = {Math.min(p, q), Math.max(p, q), a, b, c};
        int axes = piercing.round(coordinates, 3 * p, 3 * q, 3 * a, 3 * b, 3 * c, rounded);
        if (axes < 0) {
            return intern(follow(recipe, 0));
        }
        int slot = nextSlot(firstSlot(rounded, 0), rounded, 0);
        if (table[slot] == 0) {
            int point = append(slot, axes);
            System.arraycopy(recipe, 0, recipes, recipeOf(point), RECIPE);
            return point;
        }
        int known = table[slot] - 1;
        boolean same = (axes & exactAxes[known]) == ALL_AXES
                || (known >= givenCount
                        && Arrays.equals(recipe, 0, RECIPE, recipes, recipeOf(known), recipeOf(known + 1)));
        return same ? known : intern(follow(recipe, 0));
    }

    /** The point of the segment from a to b where, in the plane of two axes, it strictly crosses the line c, d. */
    public int cross(int a, int b, int c, int d, int u, int v) {
        Rational from = rational(a);
        Rational to = rational(b);
        return intern(Rational.root(
                from,
                Rational.turn(rational(c), rational(d), from, u, v),
                to,
                Rational.turn(rational(c), rational(d), to, u, v)));
    }

    Rational rational(int point) {
        Rational known = rationals[point];
        if (known == null) {
            known = point < givenCount ? Rational.of(coordinates, 3 * point, unit()) : follow(recipes, recipeOf(point));
            rationals[point] = known;
        }
        return known;
    }

    private int recipeOf(int point) {
        return RECIPE * (point - givenCount);
    }

    private Rational follow(int[] recipe, int at) {
        Rational p = rational(recipe[at]);
        Rational q = rational(recipe[at + 1]);
        Rational a = rational(recipe[at + 2]);
        Rational b = rational(recipe[at + 3]);
        Rational c = rational(recipe[at + 4]);
        return Rational.root(p, p.heightOver(a, b, c), q, q.heightOver(a, b, c));
    }

    private int unit() {
        if (unit == UNKNOWN_UNIT) {
            unit = 0;
            for (int at = 0; at < 3 * givenCount; at++) {
                unit = coordinates[at] == 0 ? unit : Math.min(unit, Rational.lowestBit(coordinates[at]));
            }
        }
        return unit;
    }

    private int intern(Rational point) {
        int axes = point.round(unit(), rounded);
        int first = nextSlot(firstSlot(rounded, 0), rounded, 0);
        int slot = first;
        for (; table[slot] != 0; slot = nextSlot(slot + 1, rounded, 0)) {
            int known = table[slot] - 1;
            if ((axes & exactAxes[known]) == ALL_AXES || rational(known).isAt(point)) {
                return known;
            }
        }
        crowded |= slot != first;
        int number = append(slot, axes);
        rationals[number] = point;
        return number;
    }

    private int firstSlot(double[] place, int at) {
        long hash = 0;
        for (int axis = 0; axis < 3; axis++) {
            hash = (hash ^ hash >>> 32 ^ Long.rotateLeft(Double.doubleToRawLongBits(place[at + axis]), 21))
                    * 0x9E37_79B9_7F4A_7C15L;
        }
        return (int) (hash >>> Long.numberOfLeadingZeros(table.length - 1L));
    }

    /** The first slot from this one on that is empty, or holds a point at the place. */
    private int nextSlot(int from, double[] place, int at) {
        int mask = table.length - 1;
        int slot = from & mask;
        for (; table[slot] != 0; slot = (slot + 1) & mask) {
            int known = 3 * (table[slot] - 1);
            if (coordinates[known] == place[at]
                    && coordinates[known + 1] == place[at + 1]
                    && coordinates[known + 2] == place[at + 2]) {
                break;
            }
        }
        return slot;
    }

    /** Adds the point in {@link #rounded}. There is always room for one more. */
    private int append(int slot, int axes) {
        System.arraycopy(rounded, 0, coordinates, 3 * count, 3);
        exactAxes[count] = (byte) axes;
        table[slot] = ++count;
        if (givenCount > 0 && recipeOf(count) > recipes.length) {
            recipes = Arrays.copyOf(recipes, 2 * recipeOf(count));
        }
        if (count == exactAxes.length) {
            grow();
        }
        return count - 1;
    }

    private void grow() {
        coordinates = Arrays.copyOf(coordinates, 6 * count);
        exactAxes = Arrays.copyOf(exactAxes, 2 * count);
        rationals = Arrays.copyOf(rationals, 2 * count);
        table = new int[2 * table.length];
        for (int point = 0; point < count; point++) {
            int slot = firstSlot(coordinates, 3 * point);
            while (table[slot] != 0) {
                slot = (slot + 1) & (table.length - 1);
            }
            table[slot] = point + 1;
        }
    }
}
