package dev.estoc.cli;

import dev.estoc.io.stream.AtomicFile;
import dev.estoc.io.stream.ByteOutput;
import dev.estoc.math.Vec3;
import dev.estoc.mesh.Section;
import dev.estoc.planar.math.Aabb2;
import dev.estoc.planar.math.Vec2;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Sections as an SVG drawing in the mesh's units: seen from the positive side, y up if it can be, and set out in rows. */
final class SectionSheet {
    /** The gap round each section, and the width of a line, as shares of a section's size. */
    private static final double MARGIN = 0.04;

    private static final double STROKE = 0.004;

    private final List<Section> sections;
    private final Vec3 right;
    private final Vec3 down;

    SectionSheet(Vec3 normal, List<Section> sections) {
        this.sections = sections;
        right = normal.x() == 0 && normal.z() == 0
                ? Vec3.X
                : Vec3.Y.cross(normal).normalize();
        down = right.cross(normal.normalize());
    }

    void write(double[] offsets, Path path) throws IOException {
        Aabb2 box = bounds();
        double size = Math.max(
                box.max().x() - box.min().x(), box.max().y() - box.min().y());
        Aabb2 cell = box.expand(MARGIN * size);
        Vec2 pitch = cell.max().sub(cell.min());
        int columns = (int) Math.ceil(Math.sqrt(sections.size()));
        Vec2 sheet = pitch.mul(new Vec2(columns, Math.ceilDiv(sections.size(), columns)));
        try (AtomicFile file = new AtomicFile(path)) {
            ByteOutput out = file.output();
            out.text("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\""
                    + cell.min().x() + " " + cell.min().y() + " "
                    + sheet.x() + " " + sheet.y() + "\" stroke=\"#5a2d14\" stroke-linejoin=\"round\" stroke-width=\""
                    + STROKE * size + "\">\n");
            for (int index = 0; index < offsets.length; index++) {
                int row = index / columns;
                out.text("<g transform=\"translate(" + pitch.x() * (index % columns) + " " + pitch.y() * row
                        + ")\"><title>offset " + offsets[index] + "</title>\n");
                writePaths(sections.get(index), true, out);
                writePaths(sections.get(index), false, out);
                out.text("</g>\n");
            }
            out.text("</svg>\n");
            file.commit();
        }
    }

    /** The box round all the paths, or a unit square if there are none. */
    private Aabb2 bounds() {
        Aabb2 box = Aabb2.EMPTY;
        for (Section section : sections) {
            for (Section.Path path : section.paths()) {
                for (int at = 0; at < path.points().length; at += 3) {
                    box = box.union(project(path, at));
                }
            }
        }
        return box.isEmpty() ? new Aabb2(Vec2.ZERO, new Vec2(1, 1)) : box;
    }

    /** All the loops go in one element, so that holes show. */
    private void writePaths(Section section, boolean closed, ByteOutput out) throws IOException {
        List<Section.Path> paths =
                section.paths().stream().filter(path -> path.closed() == closed).toList();
        if (paths.isEmpty()) {
            return;
        }
        out.text("<path fill=\"" + (closed ? "#dd9b6c" : "none") + "\" d=\"");
        for (Section.Path path : paths) {
            for (int at = 0; at < path.points().length - (closed ? 3 : 0); at += 3) {
                Vec2 point = project(path, at);
                out.text(at == 0 ? "M" : "L");
                out.decimal(point.x());
                out.text(" ");
                out.decimal(point.y());
            }
            out.text(closed ? "Z" : "");
        }
        out.text("\"/>\n");
    }

    private Vec2 project(Section.Path path, int at) {
        Vec3 point = new Vec3(path.points()[at], path.points()[at + 1], path.points()[at + 2]);
        return new Vec2(point.dot(right) + 0.0, point.dot(down) + 0.0);
    }
}
