package dev.steinet.formats.internal.read;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.Field;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.table.Table;
import dev.steinet.formats.internal.read.value.EndColumns;
import dev.steinet.formats.internal.read.value.FieldChoice;
import dev.steinet.formats.internal.read.value.IdIndex;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.TableRow;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a table of links begins, and which of its columns hold the ends and the status. */
final class LinkLayout {
    // A column with this share of the known ids of the second best may hold ends too.
    private static final double NEARLY_AS_MANY = 0.8;
    private static final Set<String> ROW_NUMBERS =
            Words.keys("id no nr number index row fid objectid link linkid linkno edge edgeid");

    private final Source source;
    private final ReadOptions options;
    private final Remarks remarks;
    private final IdIndex ids;
    private final long firstLine;
    private final List<String> names;
    private final List<Integer> ends;
    private final List<LinkStatus> statuses;

    /** Without a known header, the last row of words above the first known id is the header, and any before it a title. */
    LinkLayout(Table table, IdIndex ids, FieldChoice choice) {
        this.ids = ids;
        source = choice.source();
        options = choice.options();
        remarks = choice.remarks();
        List<TableRow> above = table.sample().stream()
                .takeWhile(row -> table.header()
                        .map(header -> row.line() <= header.line())
                        .orElseGet(
                                () -> ids.isComment(row) || row.cells().stream().noneMatch(ids::knows)))
                .toList();
        firstLine = above.stream().mapToLong(row -> row.line() + 1).max().orElse(0);
        List<TableRow> unknown = above.stream()
                .filter(row -> table.header().isEmpty() && !ids.isComment(row))
                .toList();
        names = table.header()
                .or(() -> unknown.stream()
                        .filter(row -> row.numberCount() == 0 && row.filled() > 1)
                        .reduce((earlier, later) -> later))
                .map(TableRow::cells)
                .orElse(List.of());
        Occurrences titles = new Occurrences();
        unknown.stream().filter(row -> !row.cells().equals(names)).forEach(row -> titles.add(row.line()));
        titles.warn(source, remarks, "skipped this line as a title");
        List<TableRow> sample = table.sample().stream().skip(above.size()).toList();
        ends = namedEnds(table).or(() -> table.header().flatMap(EndColumns::of)).orElseGet(() -> endsByValues(sample));
        statuses = LinkStatus.among(names, ends, sample, choice);
    }

    static boolean isHeader(TableRow row, IdIndex ids) {
        return EndColumns.of(row)
                        .filter(columns -> columns.stream().map(row::cell).noneMatch(ids::knows))
                        .isPresent()
                || EndColumns.usual(row)
                        .filter(columns -> !columns.stream().map(row::cell).allMatch(ids::knows))
                        .isPresent();
    }

    boolean isLink(TableRow row) {
        return row.line() >= firstLine && !row.cells().equals(names) && !ids.isComment(row);
    }

    List<Integer> ends() {
        return ends;
    }

    List<LinkStatus> statuses() {
        return statuses;
    }

    String description() {
        return "ends from " + label(ends.get(0)) + " and " + label(ends.get(1))
                + statuses.stream()
                        .map(status -> ", status from " + Text.quote(status.name()))
                        .collect(Collectors.joining());
    }

    private Optional<List<Integer>> namedEnds(Table table) {
        List<String> named = Stream.of(Field.U, Field.V)
                .flatMap(end -> Stream.ofNullable(options.fields().get(end)))
                .toList();
        if (named.size() == 1) {
            throw source.error(Field.U.option("COLUMN") + " and " + Field.V.option("COLUMN") + " go together");
        }
        int width = table.sample().stream().mapToInt(TableRow::filled).max().orElse(0);
        return Optional.of(named.stream()
                        .map(column -> Names.resolve(source, 0, names, width, column))
                        .toList())
                .filter(both -> !both.isEmpty());
    }

    /** The ends are the columns with the most known ids, but for one that numbers the rows. */
    private List<Integer> endsByValues(List<TableRow> sample) {
        long[] known = IntStream.range(
                        0,
                        Math.max(
                                2,
                                sample.stream().mapToInt(TableRow::filled).max().orElse(0)))
                .mapToLong(column -> sample.stream()
                        .filter(row -> ids.knows(row.cell(column)))
                        .count())
                .toArray();
        long second = Arrays.stream(known).sorted().toArray()[known.length - 2];
        List<Integer> likely = IntStream.range(0, known.length)
                .filter(column -> known[column] >= NEARLY_AS_MANY * second)
                .boxed()
                .toList();
        List<Integer> ends = likely.stream()
                .filter(column -> column >= names.size()
                        || !(names.get(column).equals("#") || ROW_NUMBERS.contains(Words.key(names.get(column)))))
                .toList();
        List<Integer> taken = ends.size() < 2 ? likely : ends;
        if (taken.size() > 2 && second > 0) {
            remarks.warn(
                    source,
                    0,
                    taken.size() + " columns hold ids, and the first two are taken as the ends; "
                            + Field.U.option("COLUMN") + " " + Field.V.option("COLUMN") + " name others");
        }
        return taken.subList(0, 2);
    }

    private String label(int column) {
        return column < names.size() ? Text.quote(names.get(column)) : "column " + (column + 1);
    }
}
