package dev.steinet.formats.internal.read.table;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.position.PositionCell;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.TableRow;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a table of points begins, below any title.
 *
 * @param header also one whose names mean nothing to us
 * @param sample the first rows of the body, without comments
 * @param statedCount the number of rows, where a line above them gives it
 */
record TableBody(Optional<TableRow> header, long firstLine, List<TableRow> sample, OptionalLong statedCount) {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)[(\\[]?(|-|°\\h?[NSEW]?|['′\"″]|dd|deg\\w*|min(utes)?|sec(onds)?|[NE]/[SW]|rad|[ckm]?m|(kilo)?met(er|re)s?|ft|feet|mi(les)?|units?)[)\\]]?");

    static TableBody of(Source source, Table table, Remarks remarks) {
        List<TableRow> rows = table.sample();
        if (table.header().isPresent()) {
            TableRow header = table.header().get();
            long headerLine = header.line();
            List<TableRow> below = withoutComments(
                    rows.stream().filter(row -> row.line() > headerLine).toList());
            if (rows.get(0).line() < header.line()) {
                remarks.note(source, rows.get(0).line(), "skipped the text above the header");
            }
            long lastLine = header.line();
            if (!below.isEmpty() && holdsUnits(below.get(0))) {
                lastLine = below.get(0).line();
                header = withUnits(header, below.get(0));
                below = below.subList(1, below.size());
                remarks.note(source, lastLine, "took this row as the units of the header");
            }
            return new TableBody(Optional.of(aligned(header, below)), lastLine + 1, below, OptionalLong.empty());
        }
        List<TableRow> content = withoutComments(rows);
        List<TableRow> numeric = content.stream().filter(TableBody::hasValues).toList();
        if (numeric.isEmpty()) {
            throw source.error(
                    content.isEmpty() ? 0 : content.get(content.size() - 1).line(), "there are no coordinates");
        }
        int width = commonest(numeric, TableRow::filled);
        boolean textFirst = commonest(numeric, row -> TableRow.isNumeric(row.cell(0)) ? 0 : 1) == 1;
        Optional<TableRow> header = Optional.empty();
        OptionalLong count = OptionalLong.empty();
        Occurrences titles = new Occurrences();
        int first = 0;
        for (; first < content.size() - 1; first++) {
            TableRow row = content.get(first);
            if (width > 1 && row.filled() == 1 && row.cell(0).matches("\\d{1,9}") && count.isEmpty()) {
                count = OptionalLong.of(Long.parseLong(row.cell(0)));
            } else if (!isTitle(row, width, textFirst)
                    || header.filter(names -> namesPositionCell(names, numeric)).isPresent()) {
                break;
            } else if ((hasValues(content.get(first + 1)) || namesPositionCell(row, numeric))
                    && row.filled() >= width
                    && row.filled()
                            <= Math.max(width, content.get(first + 1).cells().size())) {
                header = Optional.of(row);
            } else {
                titles.add(row.line());
            }
        }
        titles.warn(source, remarks, "skipped " + quote(content.get(0).text()) + " as a title");
        return new TableBody(header, content.get(first).line(), content.subList(first, content.size()), count);
    }

    List<String> names() {
        return header.map(TableRow::cells).orElse(List.of());
    }

    /** Returns the number of cells that a row should have. */
    int width() {
        return header.map(row -> row.cells().size())
                .orElseGet(() -> commonest(sample, row -> row.cells().size()));
    }

    List<String> column(int column) {
        return sample.stream().map(row -> row.cell(column)).toList();
    }

    NamedValues fields(TableRow row) {
        return new NamedValues(row.line(), names(), row.cells());
    }

    /** Tells whether a row has a number, or a whole position in one cell. */
    static boolean hasValues(TableRow row) {
        return row.numberCount() > 0
                || row.cells().stream()
                        .anyMatch(cell -> PositionCell.isWkt(cell)
                                || PositionCell.parse("", cell).isPresent());
    }

    private static boolean namesPositionCell(TableRow header, List<TableRow> rows) {
        return rows.stream().allMatch(row -> row.line() > header.line())
                && header.cells().stream().anyMatch(PositionCell::isName);
    }

    private static TableRow withUnits(TableRow header, TableRow units) {
        return new TableRow(
                header.line(),
                IntStream.range(0, Math.max(header.cells().size(), units.filled()))
                        .mapToObj(column -> units.cell(column).matches("-?")
                                ? header.cell(column)
                                : (header.cell(column) + " (" + units.cell(column) + ")").strip())
                        .toList());
    }

    private static boolean holdsUnits(TableRow row) {
        return row.numberCount() == 0
                && UNIT.matcher(row.cell(0)).matches()
                && row.cells().stream()
                                .filter(cell ->
                                        !cell.isEmpty() && UNIT.matcher(cell).matches())
                                .count()
                        > 1;
    }

    /** A first row that lacks a coordinate is no title: it must be refused, not skipped. */
    private static boolean isTitle(TableRow row, int width, boolean textFirst) {
        boolean likeAPoint = textFirst && row.numberCount() == row.filled() - 1;
        return !hasValues(row) || (row.filled() != width && !TableRow.isNumeric(row.cell(0)) && !likeAPoint);
    }

    /** In "# x y", the # is a comment mark or the name of the ids; the rows tell which. */
    private static TableRow aligned(TableRow header, List<TableRow> below) {
        boolean markOnly = header.cell(0).matches("#+|%|//")
                && !below.isEmpty()
                && commonest(below, row -> row.cells().size()) < header.cells().size();
        return markOnly
                ? new TableRow(
                        header.line(), header.cells().subList(1, header.cells().size()))
                : header;
    }

    /** Where every row with numbers has a comment mark, the marks begin ids. */
    private static List<TableRow> withoutComments(List<TableRow> rows) {
        boolean marksAreIds = rows.stream().noneMatch(row -> !row.hasCommentMark() && hasValues(row));
        return rows.stream()
                .filter(row -> !row.hasCommentMark() || (marksAreIds && row.numberCount() > 1))
                .toList();
    }

    static int commonest(List<TableRow> rows, ToIntFunction<TableRow> measure) {
        return rows.stream()
                .collect(Collectors.groupingBy(measure::applyAsInt, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Comparator.<Map.Entry<Integer, Long>>comparingLong(Map.Entry::getValue)
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
