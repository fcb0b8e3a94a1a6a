package dev.steinet.formats.internal.read.table;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.read.value.Rows;
import dev.steinet.formats.internal.read.value.TableRow;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.formats.model.InputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx workbook. A formula counts as the value that was saved with it. */
record SheetRows(Source source, Archive archive, String sheet) implements Rows {
    /** Returns the named sheet, or else the only one with a header, or else the only one with values. */
    static SheetRows choose(Source source, Archive archive, Optional<String> name, Predicate<TableRow> isHeader) {
        List<SheetRows> sheets = withWorkbook(
                source,
                archive,
                workbook -> workbook.getSheets()
                        .filter(sheet -> name.isPresent() || sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .map(sheet -> new SheetRows(source, archive, sheet.getName()))
                        .toList());
        if (name.isPresent()) {
            return sheets.stream()
                    .filter(rows -> rows.sheet.equalsIgnoreCase(name.get()))
                    .findFirst()
                    .orElseThrow(() -> source.error("has no sheet " + quote(name.get()) + ", but " + names(sheets)));
        }
        List<SheetRows> candidates = narrow(sheets, rows -> !rows.sample().isEmpty());
        candidates = narrow(candidates, rows -> rows.sample().stream().anyMatch(isHeader));
        candidates = narrow(candidates, rows -> rows.sample().stream().anyMatch(row -> row.numberCount() > 0));
        if (candidates.size() != 1) {
            throw source.error("has the sheets " + names(candidates)
                    + "; pick one with #NAME after the file's name, or for points and graphs with --sheet");
        }
        return candidates.get(0);
    }

    @Override
    public void visitWhile(Predicate<TableRow> visitor) {
        var unused = withWorkbook(source, archive, workbook -> {
            Sheet found = workbook.findSheet(sheet).orElseThrow();
            try (Stream<TableRow> rows = found.openStream()
                    .map(row -> new TableRow(
                            row.getRowNum(), row.stream().map(SheetRows::text).toList()))) {
                for (Iterator<TableRow> next = rows.iterator(); next.hasNext(); ) {
                    TableRow row = next.next();
                    if (row.filled() > 0 && !visitor.test(row)) {
                        break;
                    }
                }
            }
            return found;
        });
    }

    @Override
    public String description() {
        return "sheet " + quote(sheet);
    }

    private static List<SheetRows> narrow(List<SheetRows> sheets, Predicate<SheetRows> test) {
        List<SheetRows> passing =
                sheets.size() > 1 ? sheets.stream().filter(test).toList() : sheets;
        return passing.isEmpty() ? sheets : passing;
    }

    private static String names(List<SheetRows> sheets) {
        return Names.list(sheets.stream().map(SheetRows::sheet).toList());
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal saved && Math.abs(saved.scale()) < NumberReader.LONGEST_NUMBER) {
            BigDecimal number = saved.stripTrailingZeros();
            // With a fourth decimal, 1.234 cannot pass for grouped thousands beside text with decimal commas.
            return (number.scale() == 3 ? number.setScale(4) : number).toPlainString();
        }
        return Text.strip(cell.getText());
    }

    private static <T> T withWorkbook(Source source, Archive archive, Source.Parser<ReadableWorkbook, T> parser) {
        try (ReadableWorkbook workbook = new ReadableWorkbook(archive.open())) {
            return parser.parse(workbook);
        } catch (InputException explained) {
            throw explained;
        } catch (IOException | RuntimeException damaged) {
            // The library has no one exception for a damaged workbook.
            throw source.error("is not a readable xlsx workbook");
        }
    }
}
