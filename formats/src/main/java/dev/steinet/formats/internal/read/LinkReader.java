package dev.steinet.formats.internal.read;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.json.JsonInput;
import dev.steinet.formats.internal.read.context.Field;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.json.JsonRows;
import dev.steinet.formats.internal.read.table.Archive;
import dev.steinet.formats.internal.read.table.Table;
import dev.steinet.formats.internal.read.value.EndColumns;
import dev.steinet.formats.internal.read.value.FieldChoice;
import dev.steinet.formats.internal.read.value.IdIndex;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.TableRow;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.internal.text.Words;
import dev.steinet.formats.model.InputException;
import dev.steinet.model.Limits;
import dev.steinet.model.LinkTable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table of the links that work, or a survey of which do. Columns such as a signal strength are left alone. */
public final class LinkReader {
    // Room for a title, a header and the like.
    private static final int LINES_WITHOUT_LINK = 1000;
    // More rows than this with an unknown end are a sign of the wrong file or the wrong columns.
    private static final double MOST_UNKNOWN = 0.25;
    // A column with this share of the known ids of the second best may hold ends too.
    private static final double NEARLY_AS_MANY = 0.8;
    private static final Set<String> ROW_NUMBERS =
            Words.keys("id no nr number index row fid objectid link linkid linkno edge edgeid");

    private final Source source;
    private final ReadOptions options;
    private final IdIndex ids;
    private final Remarks remarks;
    private final ListedLinks links = new ListedLinks();
    private final Occurrences loops = new Occurrences();
    private final Occurrences dead = new Occurrences();
    private final Skipped unplaced = new Skipped();
    private final Skipped unknown = new Skipped();
    private final Skipped unclear = new Skipped();
    private int rows;

    /** Rows with one kind of fault, and the cell of the first. */
    private static final class Skipped {
        final Occurrences rows = new Occurrences();
        String first = "";

        void add(TableRow row, String cell) {
            first = rows.count() == 0 ? cell : first;
            rows.add(row.line());
        }
    }

    /** Takes the ids of all sensors, existing relays and sites. */
    public LinkReader(Source source, ReadOptions options, IdIndex ids, Remarks remarks) {
        this.source = source;
        this.options = options;
        this.ids = ids;
        this.remarks = remarks;
    }

    /** Takes whether all sites are known. If not, any number of rows may end at others. */
    public LinkTable read(boolean knowsSites) {
        return source.withinMemory(() -> {
            Table table = table();
            List<TableRow> above = table.sample().stream()
                    .takeWhile(row -> table.header()
                            .map(header -> row.line() <= header.line())
                            .orElseGet(() -> knownIn(row) == 0))
                    .toList();
            List<TableRow> sample = table.sample().stream().skip(above.size()).toList();
            Optional<TableRow> header = table.header()
                    .or(() -> above.stream()
                            .filter(row -> row.numberCount() == 0 && row.filled() > 1 && !row.hasCommentMark())
                            .reduce((earlier, later) -> later));
            List<String> names = header.map(TableRow::cells).orElse(List.of());
            List<Integer> ends = namedEnds(names, table)
                    .or(() -> table.header().flatMap(EndColumns::of))
                    .orElseGet(() -> endsByValues(names, sample));
            List<LinkStatus> statuses =
                    LinkStatus.among(names, ends, sample, new FieldChoice(source, options, remarks));
            long firstLine =
                    above.stream().mapToLong(row -> row.line() + 1).max().orElse(0);
            Occurrences titles = new Occurrences();
            above.stream()
                    .filter(row ->
                            table.header().isEmpty() && !row.hasCommentMark() && !header.equals(Optional.of(row)))
                    .forEach(row -> titles.add(row.line()));
            titles.warn(source, remarks, "skipped this line as a title");
            table.forEachRow(row -> {
                if (row.line() >= firstLine
                        && !row.cells().equals(names)
                        && !(row.hasCommentMark() && !isKnown(row.cell(0)))) {
                    take(row, ends, statuses);
                }
            });
            report(knowsSites, statuses);
            LinkTable read = links.finish(ids, warning -> remarks.warn(source, 0, warning));
            remarks.note(
                    source,
                    0,
                    Text.count(read.size(), "link") + " (" + table.description() + "; ends from "
                            + label(names, ends.get(0)) + " and " + label(names, ends.get(1))
                            + statuses.stream()
                                    .map(status -> ", status from " + Text.quote(status.name()))
                                    .collect(Collectors.joining())
                            + ")");
            return read;
        });
    }

    private Table table() {
        if (Archive.matches(source)) {
            return Table.read(source, this::isHeader);
        }
        if (JsonInput.matches(source)) {
            return Table.of(new JsonRows(source, source.partOr(Optional.empty())), this::isHeader);
        }
        // Counting lines is many times faster than reading their cells.
        int[] lines = {0};
        source.forEachLine((line, number) -> {
            if (!line.startsWith("#") && ++lines[0] > Limits.MAX_LINKS + LINES_WITHOUT_LINK) {
                throw tooMany(number);
            }
        });
        return Table.read(source, this::isHeader);
    }

    private boolean isHeader(TableRow row) {
        return EndColumns.of(row)
                        .filter(columns -> columns.stream().map(row::cell).noneMatch(this::isKnown))
                        .isPresent()
                || EndColumns.usual(row)
                        .filter(columns -> !columns.stream().map(row::cell).allMatch(this::isKnown))
                        .isPresent();
    }

    private Optional<List<Integer>> namedEnds(List<String> names, Table table) {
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
    private List<Integer> endsByValues(List<String> names, List<TableRow> sample) {
        long[] known = IntStream.range(
                        0,
                        Math.max(
                                2,
                                sample.stream().mapToInt(TableRow::filled).max().orElse(0)))
                .mapToLong(column ->
                        sample.stream().filter(row -> isKnown(row.cell(column))).count())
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

    private void take(TableRow row, List<Integer> ends, List<LinkStatus> statuses) {
        if (rows++ == Limits.MAX_LINKS) {
            throw tooMany(row.line());
        }
        OptionalInt u = ids.find(row.cell(ends.get(0)));
        OptionalInt v = ids.find(row.cell(ends.get(1)));
        if (u.isEmpty() || v.isEmpty()) {
            String id = row.cell(ends.get(u.isEmpty() ? 0 : 1));
            (ids.isUnplaced(id) ? unplaced : unknown).add(row, id);
        } else if (u.equals(v)) {
            loops.add(row.line());
        } else {
            boolean works = statuses.stream().noneMatch(status -> status.of(row) == LinkStatus.Verdict.DEAD);
            links.add(u.getAsInt(), v.getAsInt(), works);
            if (works) {
                statuses.stream()
                        .filter(status -> status.of(row) == LinkStatus.Verdict.UNCLEAR)
                        .limit(1)
                        .forEach(status -> unclear.add(row, row.cell(status.column())));
            } else {
                dead.add(row.line());
            }
        }
    }

    private void report(boolean knowsSites, List<LinkStatus> statuses) {
        String why = unknown.first.isEmpty() ? "an id is empty" : ids.whyUnknown(unknown.first);
        if (rows == 0) {
            throw source.error("holds no rows u,v with the ids of two devices or sites");
        }
        if (loops.count() == rows) {
            throw source.error(loops.firstLine(), "every row links a device to itself");
        }
        if (unknown.rows.count() == rows || (knowsSites && unknown.rows.count() > MOST_UNKNOWN * rows)) {
            throw source.error(unknown.rows.firstLine(), why);
        }
        unknown.rows.warn(source, remarks, "skipped this link: " + why);
        unplaced.rows.warn(
                source, remarks, "skipped this link, since " + Text.quote(unplaced.first) + " has no position");
        loops.warn(source, remarks, "skipped this link from a device to itself");
        String override = "; " + Field.STATUS.option(Field.NONE) + " ignores "
                + Names.list(statuses.stream().map(LinkStatus::name).toList());
        dead.warn(source, remarks, "left out this link, whose status says that it is dead" + override);
        unclear.rows.warn(
                source, remarks, "kept this link, whose status " + Text.quote(unclear.first) + " is not known");
    }

    private InputException tooMany(long line) {
        return source.error(line, "there are more than the limit of " + Limits.MAX_LINKS + " links");
    }

    private static String label(List<String> names, int column) {
        return column < names.size() ? Text.quote(names.get(column)) : "column " + (column + 1);
    }

    private long knownIn(TableRow row) {
        return row.hasCommentMark() && !isKnown(row.cell(0))
                ? 0
                : row.cells().stream().filter(this::isKnown).count();
    }

    private boolean isKnown(String id) {
        return ids.find(id).isPresent();
    }
}
