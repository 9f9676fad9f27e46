package dev.estoc.benches;

import static dev.estoc.benches.Agreement.format;
import static dev.estoc.benches.Markdown.digits;
import static dev.estoc.benches.Markdown.verdict;

import dev.estoc.benches.Match.Side;
import dev.estoc.benches.Row.Target;
import dev.estoc.benches.Row.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes the results as Markdown. */
final class Report {
    private final Markdown table;
    private final List<String> meshes;

    private Report(List<String> meshes) {
        this.meshes = meshes;
        table = new Markdown(columns("Work", "Against", meshes, "Geometric mean", "Target", "Met"));
    }

    static String of(List<String> meshes, List<Match> matches, List<Footprint> footprints) {
        if (matches.isEmpty() && footprints.isEmpty()) {
            return "";
        }
        var tables = new StringBuilder(
                "A cell is Estoc / its rival: **the median ratio of neighbouring turns** (its quartiles).\n");
        Map<List<String>, List<Match>> byColumns = new LinkedHashMap<>();
        for (Match match : matches) {
            List<String> columns = MeshRows.ALL.contains(match.row())
                    ? meshes
                    : matches.stream()
                            .filter(other -> other.row().equals(match.row()))
                            .map(Match::mesh)
                            .toList();
            byColumns.computeIfAbsent(columns, _ -> new ArrayList<>()).add(match);
        }
        if (!footprints.isEmpty()) {
            byColumns.putIfAbsent(meshes, List.of());
        }
        byColumns.forEach((columns, played) -> {
            var report = new Report(columns);
            report.ratios(played, columns.equals(meshes) ? footprints : List.of());
            tables.append('\n').append(report.table);
        });
        if (matches.stream().anyMatch(match -> !match.rivals().isEmpty())) {
            tables.append('\n').append(details(matches));
        }
        return tables.toString();
    }

    /** Estoc's figure, the rival's, and their ratio with its quartiles. */
    static String cell(Match match, Side rival) {
        Spread ratio = match.ratio(rival);
        return format(
                "%s / %s: **%.2f** (%.2f–%.2f)",
                figure(match.estoc()), figure(rival), ratio.median(), ratio.lower(), ratio.upper());
    }

    static String figure(Side side) {
        return digits(Spread.of(side.rounds()).median());
    }

    private void ratios(List<Match> matches, List<Footprint> footprints) {
        for (Row row : matches.stream().map(Match::row).distinct().toList()) {
            List<Match> played =
                    matches.stream().filter(match -> match.row().equals(row)).toList();
            String work = row.title() + ", " + row.unit().label;
            if (played.getFirst().rivals().isEmpty()) {
                table.add(columns(work, "", cells(played, match -> figure(match.estoc())), "", "", ""));
            }
            for (Target target : row.targets()) {
                int side = played.getFirst().sides().stream()
                        .map(Side::name)
                        .toList()
                        .indexOf(target.rival());
                if (side > 0) {
                    ratio(work, target, side, played);
                }
            }
        }
        if (!footprints.isEmpty()) {
            List<String> cells = footprints.stream()
                    .map(each -> format("%.1f + %.1f: **%.1f**", each.offHeap(), each.heap(), each.total()))
                    .toList();
            boolean met = footprints.stream().allMatch(each -> each.total() <= Footprint.LIMIT);
            table.add(columns(
                    "Bytes a triangle, off the heap + on it",
                    "",
                    cells,
                    "",
                    "each ≤ " + digits(Footprint.LIMIT),
                    verdict(met)));
        }
        allocation(matches.stream()
                .filter(match -> match.estoc().kind() == Contender.Kind.BATCH)
                .toList());
    }

    private void ratio(String work, Target target, int side, List<Match> played) {
        double[] ratios = played.stream()
                .mapToDouble(match -> match.ratio(match.sides().get(side)).median())
                .toArray();
        double mean = Math.exp(Arrays.stream(ratios).map(Math::log).average().orElseThrow());
        Unit unit = played.getFirst().row().unit();
        boolean isRate = unit == Unit.RATE || unit == Unit.GFLOPS;
        boolean bounded = !Double.isNaN(target.ratio());
        String sign = isRate ? "≥ " : "≤ ";
        boolean met = (isRate ? mean >= target.ratio() : mean <= target.ratio())
                && Arrays.stream(ratios).noneMatch(ratio -> isRate ? ratio < target.worst() : ratio > target.worst());
        table.add(columns(
                work,
                target.rival(),
                cells(played, match -> cell(match, match.sides().get(side))),
                format("**%.2f**", mean),
                bounded
                        ? sign
                                + digits(target.ratio())
                                + (Double.isNaN(target.worst()) ? "" : ", each " + sign + digits(target.worst()))
                        : "",
                bounded ? verdict(met) : ""));
    }

    private void allocation(List<Match> batches) {
        if (batches.isEmpty()) {
            return;
        }
        List<Double> worst = meshes.stream()
                .map(mesh -> batches.stream()
                        .filter(match -> match.mesh().equals(mesh))
                        .mapToDouble(Match::batchAllocation)
                        .max()
                        .orElse(0))
                .toList();
        table.add(columns(
                "Bytes allocated a query, in the worst batch",
                "",
                worst.stream().map(bytes -> format("%.3f", bytes)).toList(),
                "",
                "each ≤ " + Turns.ALLOCATION_LIMIT,
                verdict(Collections.max(worst) <= Turns.ALLOCATION_LIMIT)));
    }

    private static Markdown details(List<Match> matches) {
        var table = new Markdown(
                List.of("Work", "Case", "Rounds", "Estoc's bytes allocated, each", "Rival's mode", "Agreement"));
        for (Match match : matches) {
            for (Side rival : match.rivals()) {
                table.add(List.of(
                        match.row().title(),
                        match.mesh(),
                        Integer.toString(rival.figures().size()),
                        format("%.3f", match.estoc().allocation()),
                        rival.name() + ": " + rival.mode(),
                        rival.agreement()));
            }
        }
        return table;
    }

    /** A cell for each mesh's column. A row with a mesh of its own names it, and starts in the first column. */
    private List<String> cells(List<Match> played, Function<Match, String> cell) {
        List<String> cells = new ArrayList<>();
        for (Match match : played) {
            cells.add((meshes.contains(match.mesh()) ? "" : match.mesh() + ", ") + cell.apply(match));
        }
        cells.addAll(Collections.nCopies(Math.max(0, meshes.size() - cells.size()), ""));
        return cells;
    }

    private static List<String> columns(String work, String against, List<String> cells, String... rest) {
        List<String> columns = new ArrayList<>(List.of(work, against));
        columns.addAll(cells);
        columns.addAll(List.of(rest));
        return columns;
    }
}
