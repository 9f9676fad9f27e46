package dev.estoc.properties.mesh;

import dev.estoc.math.Vec3;
import dev.estoc.properties.Dice;
import dev.estoc.properties.mesh.Model.Triangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Models near the origin, most of them awkward. Each has roughly the number of faces that it is asked for. */
final class Shapes {
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    private Shapes() {}

    /** The cube from 0 to 1. */
    static Model cube() {
        return surface(List.of(Vec3.ZERO));
    }

    /** Corners on so small a lattice that faces repeat, overlap, cross and have no area. */
    static Model latticeSoup(Dice dice, int faces) {
        int reach = dice.between(1, 2 + faces / 100);
        return soup(faces, () -> {
            Vec3 at = dice.lattice(reach);
            return new Triangle(at, at.add(dice.lattice(2)), at.add(dice.lattice(2)));
        });
    }

    static Model soup(Dice dice, int faces) {
        double size = dice.magnitude(-1.5, 0);
        return soup(faces, () -> triangle(dice, dice.vector(), size));
    }

    /** Needles and caps, down to those that only rounding gives an area. */
    static Model slivers(Dice dice, int faces) {
        return soup(faces, () -> {
            Vec3 a = dice.vector();
            Vec3 b = dice.vector();
            Vec3 between = a.lerp(b, dice.pick(List.of(0.0, 1.0, 0.5, dice.share())));
            List<Vec3> corners =
                    dice.shuffled(List.of(a, b, between.add(dice.vector().scale(dice.magnitude(-18, -2)))));
            return new Triangle(corners.get(0), corners.get(1), corners.get(2));
        });
    }

    static Model hugeAndTiny(Dice dice, int faces) {
        double huge = dice.magnitude(3, 12);
        return soup(dice, faces).plus(soup(2, () -> triangle(dice, Vec3.ZERO, huge)));
    }

    /** Faces that shrink towards the origin, so that a tree splits off only a few at each level. */
    static Model progression(Dice dice, int faces) {
        double ratio = Math.max(0.5, StrictMath.pow(dice.magnitude(-40, -5), 1.0 / faces));
        List<Triangle> triangles = new ArrayList<>();
        for (double size = 1; triangles.size() < faces; size *= ratio) {
            triangles.add(triangle(dice, new Vec3(size, size, 0), size / 2));
        }
        return new Model(triangles);
    }

    static Model identical(Dice dice, int faces) {
        Triangle only = dice.oneIn(2)
                ? triangle(dice, Vec3.ZERO, 1)
                : new Triangle(dice.lattice(2), dice.lattice(2), dice.lattice(2));
        return new Model(Collections.nCopies(faces, only));
    }

    /** A cone with no base: every face shares the apex. */
    static Model fan(Dice dice, int faces) {
        Vec3 apex = new Vec3(0, dice.between(0, 2), 0);
        List<Triangle> triangles = new ArrayList<>();
        for (int face = 0; face < faces; face++) {
            triangles.add(new Triangle(apex, around(face, faces + 2), around(face + 1, faces + 2)));
        }
        return new Model(triangles);
    }

    /** Whole-number heights over a square grid, at times all zero. */
    static Model heightField(Dice dice, int faces) {
        int cells = (int) Math.sqrt(faces / 2.0) + 1;
        int heights = dice.between(1, 4);
        Vec3[][] grid = new Vec3[cells + 1][cells + 1];
        for (int x = 0; x <= cells; x++) {
            for (int z = 0; z <= cells; z++) {
                grid[x][z] = new Vec3(x, dice.below(heights), z);
            }
        }
        return sheet(grid);
    }

    /** The closed surface of random cells of a grid, with cavities, and cells that meet only at an edge or a corner. */
    static Model voxels(Dice dice, int faces) {
        int reach = (int) Math.cbrt(faces / 24.0);
        return surface(Dice.many(faces / 6 + 1, () -> dice.lattice(reach)));
    }

    /** A closed ball whose radius varies from 1 to {@code 1 + bumps}. */
    static Model ball(Dice dice, int faces, double bumps) {
        int steps = (int) Math.sqrt(faces / 2.0) + 3;
        Vec3[][] grid = new Vec3[steps + 1][steps + 1];
        for (int ring = 0; ring <= steps; ring++) {
            double angle = Math.PI * ring / steps;
            for (int step = 0; step < steps; step++) {
                Vec3 unit = around(step, steps).scale(StrictMath.sin(angle)).add(Vec3.Y.scale(StrictMath.cos(angle)));
                grid[ring][step] =
                        ring % steps == 0 ? new Vec3(0, ring == 0 ? 1 : -1, 0) : unit.scale(1 + bumps * dice.share());
            }
            grid[ring][steps] = grid[ring][0];
        }
        return new Model(sheet(grid).triangles().stream()
                .filter(face -> Set.copyOf(face.corners()).size() == 3)
                .toList());
    }

    /** Drops a few faces, many, or all on one side of a plane. */
    static Model holed(Dice dice, Model model) {
        int chances = dice.pick(List.of(3, 10, model.triangles().size() / 2 + 1));
        Vec3 side = dice.oneIn(3) ? dice.pick(AXES) : Vec3.ZERO;
        return new Model(model.triangles().stream()
                .filter(face ->
                        side.equals(Vec3.ZERO) ? !dice.oneIn(chances) : face.a().dot(side) < 0.5)
                .toList());
    }

    private static Model soup(int faces, Supplier<Triangle> maker) {
        return new Model(Dice.many(faces, maker));
    }

    private static Triangle triangle(Dice dice, Vec3 centre, double size) {
        List<Vec3> corners = Dice.many(3, () -> centre.add(dice.vector().scale(size)));
        return new Triangle(corners.get(0), corners.get(1), corners.get(2));
    }

    private static Vec3 around(int step, int steps) {
        double angle = 2 * Math.PI * step / steps;
        return new Vec3(StrictMath.cos(angle), 0, StrictMath.sin(angle));
    }

    private static Model sheet(Vec3[][] grid) {
        List<Triangle> triangles = new ArrayList<>();
        for (int row = 1; row < grid.length; row++) {
            for (int column = 1; column < grid.length; column++) {
                Vec3[] before = grid[row - 1];
                triangles.addAll(quad(before[column - 1], before[column], grid[row][column], grid[row][column - 1]));
            }
        }
        return new Model(triangles);
    }

    private static Model surface(List<Vec3> cells) {
        Set<Vec3> filled = new HashSet<>(cells);
        List<Triangle> triangles = new ArrayList<>();
        for (Vec3 cell : cells.stream().distinct().toList()) {
            for (int axis = 0; axis < 3; axis++) {
                Vec3 u = AXES.get((axis + 1) % 3);
                Vec3 v = AXES.get((axis + 2) % 3);
                Vec3 next = cell.add(AXES.get(axis));
                if (!filled.contains(next)) {
                    triangles.addAll(quad(next, next.add(u), next.add(u).add(v), next.add(v)));
                }
                if (!filled.contains(cell.sub(AXES.get(axis)))) {
                    triangles.addAll(quad(cell, cell.add(v), cell.add(u).add(v), cell.add(u)));
                }
            }
        }
        return new Model(triangles);
    }

    private static List<Triangle> quad(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        return List.of(new Triangle(a, b, c), new Triangle(a, c, d));
    }
}
