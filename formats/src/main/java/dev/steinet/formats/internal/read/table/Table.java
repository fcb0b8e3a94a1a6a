package dev.steinet.formats.internal.read.table;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.Room;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.read.value.Rows;
import dev.steinet.formats.internal.read.value.SpacedRows;
import dev.steinet.formats.internal.read.value.TableRow;
import dev.steinet.model.Limits;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** CSV in any dialect, spaced text or a sheet of a workbook, as rows of text. Empty rows are left out. */
public final class Table {
    private static final int MOST_STRAY_ZEROS = 3;

    private final Rows rows;
    private final List<TableRow> sample;
    private final Optional<TableRow> header;

    /** Takes rows from elsewhere than a text or a workbook. */
    public Table(Rows rows, Predicate<TableRow> isHeader) {
        this.rows = rows;
        sample = rows.sample();
        header = findHeader(sample, isHeader);
    }

    /** Reads a table; {@code isHeader} knows the header by its names, which also tells the delimiter and the sheet. */
    public static Table read(Source source, Predicate<TableRow> isHeader) {
        return read(source, isHeader, Optional.empty(), true);
    }

    public static Table read(Source source, Predicate<TableRow> isHeader, Optional<String> named, boolean allowSpaces) {
        Optional<String> sheet = source.partOr(named);
        if (Archive.matches(source)) {
            return new Table(SheetRows.choose(source, new Archive(source), sheet, isHeader), isHeader);
        }
        if (sheet.isPresent()) {
            throw source.error("has no instances or sheets to pick from");
        }
        if (source.head().chars().filter(character -> character == 0).count() > MOST_STRAY_ZEROS) {
            throw source.error("is not text, xlsx or KMZ; if it is a spreadsheet, save it as xlsx or CSV");
        }
        Table table = new Table(Delimiters.choose(source, isHeader, allowSpaces), isHeader);
        for (TableRow row : table.sample) {
            Room.require(source, row.line(), row.cells().size(), Limits.MAX_COLUMNS, "column");
        }
        return table;
    }

    public Optional<TableRow> header() {
        return header;
    }

    /** Returns the first rows, with any title and header. */
    public List<TableRow> sample() {
        return sample;
    }

    /** Visits the rows below the header, or all rows without one. */
    public void forEachRow(Consumer<TableRow> visitor) {
        forEachFrom(header.map(row -> row.line() + 1).orElse(0L), visitor);
    }

    void forEachFrom(long line, Consumer<TableRow> visitor) {
        rows.visitWhile(row -> {
            if (row.line() >= line) {
                visitor.accept(row);
            }
            return true;
        });
    }

    /** Tells whether a row that has a cell too many or too few may have its values in the wrong columns. */
    boolean canShift() {
        return !(rows instanceof SheetRows);
    }

    /** Refuses a number after a row's last column, as when a decimal comma has split a value. The advice ends the message. */
    public void requireWidth(Source source, TableRow row, int width, String advice) {
        if (canShift() && NumberReader.isNumber(row.cell(width))) {
            throw source.error(row.line(), "the row has " + row.filled() + " values, not " + width + advice);
        }
    }

    boolean isSpaced() {
        return rows instanceof SpacedRows;
    }

    public String description() {
        return rows.description();
    }

    /** A title can pass for a header too, so the last one before the numbers counts. */
    static Optional<TableRow> findHeader(List<TableRow> sample, Predicate<TableRow> isHeader) {
        Optional<TableRow> header = Optional.empty();
        for (TableRow row : sample) {
            boolean hasNumbers = row.numberCount() > 0;
            if ((header.isEmpty() || !hasNumbers) && isHeader.test(row)) {
                if (header.isPresent() && header.get().cells().equals(row.cells())) {
                    break;
                }
                header = Optional.of(row);
            } else if (header.isPresent() && hasNumbers) {
                break;
            }
        }
        return header;
    }
}
