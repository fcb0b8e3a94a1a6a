package dev.steinet.benchmarks.internal.report;

import dev.steinet.benchmarks.internal.Sample;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A table of the report, as text. */
record ReportTable(String title, String note, List<String> header, List<List<String>> rows) {
    /** A heading, and how an item fills the cell below it. */
    record Column<T>(String heading, Function<T, Object> cell) {
        /** Returns a column that shows the mean and the worst of a ratio over each group. */
        static <T> Column<List<T>> ratios(String heading, ToDoubleFunction<T> ratio) {
            return new Column<>(heading, group -> Sample.of(group, ratio).meanAndWorst());
        }
    }

    static <T> ReportTable of(String title, String note, List<T> items, List<Column<T>> columns) {
        return new ReportTable(
                title,
                note,
                columns.stream().map(Column::heading).toList(),
                items.stream()
                        .map(item -> columns.stream()
                                .map(column -> column.cell().apply(item).toString())
                                .toList())
                        .toList());
    }

    /** Tells whether the page folds it away, so that it does not push the charts out of sight. */
    public boolean isLong() {
        return rows.size() > 30;
    }

    String markdown() {
        return "### " + title + "\n\n" + note + "\n\n" + line(header) + "|" + "---|".repeat(header.size()) + "\n"
                + rows.stream().map(ReportTable::line).collect(Collectors.joining());
    }

    /** Keeps a user's file name from being read as markup. */
    static String escaped(String text) {
        return text.replaceAll("[\\\\|<>*_`\\[\\]]", "\\\\$0");
    }

    private static String line(List<String> cells) {
        return cells.stream().map(ReportTable::escaped).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
