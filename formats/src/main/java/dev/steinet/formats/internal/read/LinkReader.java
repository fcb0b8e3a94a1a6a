package dev.steinet.formats.internal.read;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.json.JsonInput;
import dev.steinet.formats.internal.read.context.Field;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.context.Room;
import dev.steinet.formats.internal.read.json.JsonRows;
import dev.steinet.formats.internal.read.table.Archive;
import dev.steinet.formats.internal.read.table.Table;
import dev.steinet.formats.internal.read.value.FieldChoice;
import dev.steinet.formats.internal.read.value.IdIndex;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.TableRow;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.Limits;
import dev.steinet.model.LinkTable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** Reads a table of the links that work, or a survey of which do. Columns such as a signal strength are left alone. */
public final class LinkReader {
    // Room for a title, a header and the like.
    private static final int LINES_WITHOUT_LINK = 1000;
    // More rows than this with an unknown end are a sign of the wrong file or the wrong columns.
    private static final double MOST_UNKNOWN = 0.25;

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
            LinkLayout layout = new LinkLayout(table, ids, new FieldChoice(source, options, remarks));
            table.forEachRow(row -> {
                if (layout.isLink(row)) {
                    take(row, layout.ends(), layout.statuses());
                }
            });
            report(knowsSites, layout.statuses());
            LinkTable read = links.finish(ids, warning -> remarks.warn(source, 0, warning));
            remarks.note(
                    source,
                    0,
                    Text.count(read.size(), "link") + " (" + table.description() + "; " + layout.description() + ")");
            return read;
        });
    }

    private Table table() {
        Predicate<TableRow> isHeader = row -> LinkLayout.isHeader(row, ids);
        if (Archive.matches(source)) {
            return Table.read(source, isHeader);
        }
        if (JsonInput.matches(source)) {
            return new Table(new JsonRows(source, source.partOr(Optional.empty())), isHeader);
        }
        // Counting lines is many times faster than reading their cells.
        int[] lines = {0};
        source.forEachLine((line, number) -> {
            if (!line.startsWith("#")) {
                Room.require(source, number, ++lines[0] - LINES_WITHOUT_LINK, Limits.MAX_LINKS, "link");
            }
        });
        return Table.read(source, isHeader);
    }

    private void take(TableRow row, List<Integer> ends, List<LinkStatus> statuses) {
        Room.require(source, row.line(), ++rows, Limits.MAX_LINKS, "link");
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
}
