package dev.steinet.formats.internal.read.table;

import dev.steinet.formats.internal.Role;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.collect.PointCollector;
import dev.steinet.formats.internal.read.collect.ReadPoints;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.context.Wanted;
import dev.steinet.formats.internal.read.position.Axes;
import dev.steinet.formats.internal.read.position.AxisChoice;
import dev.steinet.formats.internal.read.position.PositionCell;
import dev.steinet.formats.internal.read.position.PositionReader;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.read.value.TableRow;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a point from each row of a table. */
public final class TablePoints {

    private static final Pattern SEVERAL_NUMBERS = Pattern.compile("\\d[,;|\\s]++[-+]?\\d");

    private final Source source;
    private final Remarks remarks;
    private final Table table;
    private final TableBody body;
    private final Axes axes;
    private final PositionReader positions;
    private final Alignment alignment;
    private final Optional<Integer> id;
    private final boolean hasIds;
    private final OptionalInt role;

    private final NumberReader numbers;
    private final PointCollector points;
    private final Occurrences commentedOut = new Occurrences();
    private final Occurrences markedIds = new Occurrences();

    private double sumOfFirstAxis;

    public TablePoints(Source source, ReadOptions options, Wanted wanted, Remarks remarks) {
        this.source = source;
        this.remarks = remarks;
        table = Table.read(source, ColumnChoice.headerTest(options), options.instance(), true);
        body = TableBody.of(source, table, remarks);
        ColumnChoice choice = new ColumnChoice(source, body, options, wanted, remarks);
        axes = choice.axes();
        numbers = new NumberReader(source, options.decimalMark(), remarks);
        positions = new PositionReader(source, options, body.names(), axes, numbers::read);
        id = choice.id(axes, positions.columns());
        hasIds = id.isPresent()
                && (options.id().isPresent()
                        || body.header()
                                .map(header -> Names.promisesIds(header.cell(id.get())))
                                .orElse(true));
        role = IntStream.range(0, wanted.role() == Role.RELAY ? body.names().size() : 0)
                .filter(column -> body.names().get(column).matches("(?i)role|kind|type"))
                .findFirst();
        alignment = new Alignment(source, table, body, axes.columns());
        points = new PointCollector(source, options, wanted, remarks);
    }

    public ReadPoints read() {
        points.requireDimension(body.firstLine(), axes.columns().size());
        alignment.checkHeader(remarks);
        for (TableRow row : table.sample()) {
            if (row.line() < body.firstLine() && table.header().isPresent() && isPoint(row) && !row.hasCommentMark()) {
                throw source.error(row.line(), "this row holds coordinates, but stands above the header");
            }
        }
        if (axes.kind() == Axes.Kind.LENGTHS) {
            table.forEachFrom(body.firstLine(), row -> {
                if (!row.hasCommentMark()) {
                    axes.columns().forEach(column -> numbers.observe(row.cell(column)));
                    announce(row);
                }
                points.requireRoom(row.line());
            });
        }
        table.forEachFrom(body.firstLine(), this::visit);
        if (body.statedCount().orElse(points.count()) != points.count()) {
            throw source.error(
                    table.sample().get(0).line(),
                    "the lone number " + body.statedCount().getAsLong()
                            + " is neither a point nor the number of points, " + points.count());
        }
        commentedOut.warn(source, remarks, "skipped this row as a comment");
        if (markedIds.count() < points.count()) {
            markedIds.warn(source, remarks, "kept this row as a point; to make it a comment, put a space after #");
        }
        positions.report(remarks);
        return points.finish(Crs.UNKNOWN, description());
    }

    /** Counts a row that surely holds a point, so that too many are refused before any is kept. */
    private void announce(TableRow row) {
        if (NumberReader.isNumber(row.cell(axes.columns().get(0)))
                && !(points.isFull() && row.cells().stream().anyMatch(Names::isTotal))) {
            points.announce(row.line(), roleOf(row));
        }
    }

    private Optional<Role> roleOf(TableRow row) {
        return role.isPresent() ? Role.named(row.cell(role.getAsInt())) : Optional.empty();
    }

    private void visit(TableRow row) {
        if (row.cells()
                .equals(table.header().or(body::header).map(TableRow::cells).orElse(List.of()))) {
            remarks.note(source, row.line(), "skipped a repeated header");
        } else if (!row.hasCommentMark()) {
            add(row);
        } else if (row.cell(0).matches("#[^#\\s]\\S*") && isPoint(row)) {
            markedIds.add(row.line());
            add(row);
        } else if (row.numberCount() > 0) {
            commentedOut.add(row.line());
        }
    }

    private boolean isPoint(TableRow row) {
        return axes.columns().stream()
                .map(row::cell)
                .allMatch(cell -> axes.kind() == Axes.Kind.CELL
                        ? PositionCell.parse("", cell).isPresent()
                        : TableRow.isNumeric(cell));
    }

    private void add(TableRow row) {
        NamedValues fields = body.fields(row);
        Optional<Role> marked = roleOf(row);
        String name = id.isPresent() ? row.cell(id.get()) : "";
        if (positions.isShape(fields)) {
            points.skip(row.line());
        } else if (body.header().isPresent() && positions.isAbsent(fields) && !mayHidePosition(row)) {
            points.add(fields, name, false, marked, Optional.empty());
        } else {
            alignment.require(row);
            double first = firstNumber(row);
            if (isTotal(row, first)) {
                remarks.warn(source, row.line(), "skipped this row, which sums up those above");
            } else {
                sumOfFirstAxis += first;
                points.add(fields, name, hasIds, marked, Optional.of(positions.read(fields)));
            }
        }
    }

    private double firstNumber(TableRow row) {
        int column = axes.columns().get(0);
        return axes.kind() == Axes.Kind.LENGTHS && NumberReader.isNumber(row.cell(column))
                ? numbers.read(row.line(), AxisChoice.label(body.names(), column), row.cell(column))
                : NumberReader.ungrouped(row.cell(column)).orElse(Double.NaN);
    }

    /** A row that ends early but has several numbers may use another delimiter. */
    private boolean mayHidePosition(TableRow row) {
        return table.canShift()
                && row.cells().size() <= Collections.min(axes.columns())
                && SEVERAL_NUMBERS.matcher(row.text()).find();
    }

    /** A place can be called Total too, so the figure must agree. */
    private boolean isTotal(TableRow row, double value) {
        double slack = 0.01 + 1e-9 * Math.abs(value);
        return points.count() > 1
                && (Math.abs(value - sumOfFirstAxis) < slack
                        || Math.abs(value - sumOfFirstAxis / points.count()) < slack)
                && row.cells().stream().anyMatch(Names::isTotal);
    }

    private String description() {
        return table.description() + "; "
                + (id.isPresent() ? "id from " + AxisChoice.label(body.names(), id.get()) : "numbered in order")
                + ", " + positions.description(body.names());
    }
}
