package dev.steinet.formats.internal.read.table;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.context.Wanted;
import dev.steinet.formats.internal.read.position.Axes;
import dev.steinet.formats.internal.read.position.AxisChoice;
import dev.steinet.formats.internal.read.value.Angle;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.read.value.TableRow;
import dev.steinet.formats.internal.text.Words;
import dev.steinet.formats.model.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Picks a table's coordinate and id columns: as the user says, else by their names, else by their values. */
final class ColumnChoice {

    private final Source source;
    private final TableBody body;
    private final ReadOptions options;
    private final Wanted wanted;
    private final Remarks remarks;
    private final List<String> names;

    ColumnChoice(Source source, TableBody body, ReadOptions options, Wanted wanted, Remarks remarks) {
        this.source = source;
        this.body = body;
        this.options = options;
        this.wanted = wanted;
        this.remarks = remarks;
        names = body.names();
    }

    static Predicate<TableRow> headerTest(ReadOptions options) {
        List<String> named = options.columns().stream()
                .filter(column -> !Names.isColumnNumber(column))
                .toList();
        return row -> (!named.isEmpty()
                        && named.stream().allMatch(name -> row.cells().stream().anyMatch(c -> Names.same(c, name))))
                || (row.numberCount() < row.filled() - 1
                        && Axes.find(row.cells()).isPresent())
                || (row.numberCount() == 0
                        && row.filled() <= 2
                        && !Axes.xColumns(row.cells()).isEmpty());
    }

    Axes axes() {
        return new AxisChoice(source, options, wanted, remarks)
                .choose(
                        line(),
                        names,
                        body.width(),
                        body.sample().stream().map(body::fields).toList())
                .orElseGet(this::byValues);
    }

    /** Picks the ids from the columns that are no part of the position. */
    Optional<Integer> id(Axes axes, List<Integer> position) {
        if (options.id().isPresent()) {
            return options.idColumn().map(this::column);
        }
        List<Integer> others = columns(column -> !position.contains(column) && !isEmpty(column));
        List<Integer> idLike =
                others.stream().filter(column -> Names.isIdLike(name(column))).toList();
        Optional<Integer> leading = others.stream()
                .findFirst()
                .filter(column -> !isNumeric(column) || all(column, NumberReader::isWhole))
                .filter(column -> isDistinct(column)
                        || (names.isEmpty() && column < axes.columns().get(0)));
        return idLike.stream()
                .filter(column -> Words.key(name(column)).equals("id"))
                .findFirst()
                .or(() -> idLike.stream().filter(this::isDistinct).findFirst())
                .or(() -> idLike.stream().findFirst())
                .or(() -> leading.filter(
                        column -> !isNumeric(column) || column < axes.columns().get(0)));
    }

    private Axes byValues() {
        List<Integer> numeric = columns(column -> isNumeric(column) && !isNamedAsId(column));
        List<Integer> latitudes = columns(column -> all(column, cell -> hasHemisphere(cell, Angle::isLatitude)));
        List<Integer> longitudes = columns(column -> all(column, cell -> hasHemisphere(cell, Angle::isLongitude)));
        if (latitudes.size() == 1 && longitudes.size() == 1) {
            return Axes.of(List.of(longitudes.get(0), latitudes.get(0)), Axes.Kind.DEGREES);
        }
        List<Integer> x = Axes.xColumns(names);
        if (x.size() == 1 && (numeric.isEmpty() || numeric.equals(x))) {
            if (wanted.dimension().isEmpty()) {
                warn("there is no column y, so the points are on a line");
            }
            return Axes.of(x, Axes.Kind.LENGTHS);
        }
        if (!names.isEmpty()) {
            if (numeric.size() != wanted.dimension().orElse(2) || names.stream().anyMatch(Axes::isAngle)) {
                throw error("found no x and y, or latitude and longitude, among " + Names.list(names));
            }
            warn("took " + labels(numeric) + " as the coordinates");
            return Axes.of(numeric, Axes.Kind.LENGTHS);
        }
        List<Integer> columns = startsWithIds(numeric) ? numeric.subList(1, numeric.size()) : numeric;
        if (columns.isEmpty()) {
            throw error("no column holds numbers");
        }
        if (wanted.dimension().isEmpty() && (columns.size() != 2 || isInDoubt(numeric))) {
            warn("there is no header; took " + labels(columns) + " as the coordinates");
        }
        return Axes.of(columns, Axes.Kind.LENGTHS);
    }

    /** Tells "id x y" from "x y z". */
    private boolean startsWithIds(List<Integer> numeric) {
        if (wanted.dimension().isPresent()) {
            return numeric.size() == wanted.dimension().getAsInt() + 1 && all(numeric.get(0), NumberReader::isWhole);
        }
        if (numeric.size() < 3 || numeric.get(0) > 0 || options.id().isPresent()) {
            return false;
        }
        if (!all(0, cell -> cell.matches("\\d+") || !TableRow.isNumeric(cell)) && !countsUp(0)) {
            return false;
        }
        if (!countsUp(0) && isDistinct(0) && isInDoubt(numeric)) {
            throw error("there is no header, and column 1 may hold ids or x");
        }
        return countsUp(0) || !isInDoubt(numeric);
    }

    /** Whole numbers throughout give no sign of which column is different. */
    private boolean isInDoubt(List<Integer> numeric) {
        return numeric.size() > 2 && numeric.stream().allMatch(column -> all(column, cell -> cell.matches("-?\\d+")));
    }

    private boolean countsUp(int column) {
        List<Double> values = body.column(column).stream()
                .map(cell -> NumberReader.ungrouped(cell).orElse(Double.NaN))
                .toList();
        double first = values.get(0);
        return (first == 0 || first == 1)
                && IntStream.range(0, values.size()).allMatch(row -> values.get(row) == first + row);
    }

    private boolean isNamedAsId(int column) {
        if (options.idColumn().isPresent()) {
            return column == column(options.idColumn().get());
        }
        return Names.isIdLike(name(column))
                || (column == 0 && !names.isEmpty() && name(column).isEmpty());
    }

    private int column(String reference) {
        return Names.resolve(source, line(), names, body.width(), reference);
    }

    private static boolean hasHemisphere(String cell, Predicate<Angle> test) {
        return Angle.isMarked(cell) && Angle.parse(cell).filter(test).isPresent();
    }

    /** A column with a few bad values is still numeric, so that they are refused and not overlooked. */
    private boolean isNumeric(int column) {
        List<String> values =
                body.column(column).stream().filter(cell -> !cell.isEmpty()).toList();
        return !values.isEmpty()
                && 2 * values.stream().filter(TableRow::isNumeric).count() >= values.size();
    }

    private boolean isEmpty(int column) {
        return body.column(column).stream().allMatch(String::isEmpty);
    }

    private boolean isDistinct(int column) {
        return body.column(column).stream()
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .count()
                == body.sample().size();
    }

    private boolean all(int column, Predicate<String> test) {
        return !body.sample().isEmpty() && body.column(column).stream().allMatch(test);
    }

    private List<Integer> columns(IntPredicate test) {
        return IntStream.range(0, body.width()).filter(test).boxed().toList();
    }

    private String name(int column) {
        return column < names.size() ? names.get(column) : "";
    }

    private String labels(List<Integer> columns) {
        return AxisChoice.labels(names, columns);
    }

    private long line() {
        return body.header().map(TableRow::line).orElse(body.firstLine());
    }

    private void warn(String doubt) {
        remarks.warn(source, line(), doubt + "; if that is wrong, " + AxisChoice.HINT);
    }

    private InputException error(String cause) {
        return source.error(line(), cause + "; " + AxisChoice.HINT);
    }
}
