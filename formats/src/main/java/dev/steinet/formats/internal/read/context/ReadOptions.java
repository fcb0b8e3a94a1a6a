package dev.steinet.formats.internal.read.context;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the user says about a file, where the readers should not decide. A column is a name or a number from 1.
 *
 * @param columns the coordinates, or none to find them
 * @param geographic whether the columns are longitude and latitude, in that order
 * @param id the column or property that names the points, or {@link #NO_ID}
 * @param instance the instance of an STP file, the sheet of a workbook, a layer, or a list in JSON
 * @param crs the system of coordinates whose file names none
 * @param fields the columns that the user names, in any file that has them
 */
public record ReadOptions(
        List<String> columns,
        boolean geographic,
        Optional<String> id,
        Optional<String> instance,
        Optional<DecimalMark> decimalMark,
        Optional<Crs> crs,
        Map<Field, String> fields) {
    public static final ReadOptions NONE = new ReadOptions(
            List.of(), false, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Map.of());
    /** Numbers the points from 1, whatever the file calls them. */
    public static final String NO_ID = "none";

    public ReadOptions {
        columns = List.copyOf(columns);
        fields = Map.copyOf(fields);
    }

    public ReadOptions withColumns(List<String> columns, boolean geographic) {
        return new ReadOptions(columns, geographic, id, instance, decimalMark, crs, fields);
    }

    public ReadOptions withId(String id) {
        return new ReadOptions(columns, geographic, Optional.of(id), instance, decimalMark, crs, fields);
    }

    public ReadOptions withInstance(String instance) {
        return new ReadOptions(columns, geographic, id, Optional.of(instance), decimalMark, crs, fields);
    }

    public ReadOptions withDecimalMark(DecimalMark mark) {
        return new ReadOptions(columns, geographic, id, instance, Optional.of(mark), crs, fields);
    }

    public ReadOptions withCrs(Crs system) {
        return new ReadOptions(columns, geographic, id, instance, decimalMark, Optional.of(system), fields);
    }

    public ReadOptions withField(Field field, String column) {
        Map<Field, String> more = new HashMap<>(fields);
        more.put(field, column);
        return new ReadOptions(columns, geographic, id, instance, decimalMark, crs, more);
    }

    /** Returns these options with the part that a source's own path names, if it names one. */
    public ReadOptions forPartOf(Source source) {
        return source.partOr(instance).map(this::withInstance).orElse(this);
    }

    /** Returns the column of the ids, if one is named. */
    public Optional<String> idColumn() {
        return id.filter(column -> !numbersPoints());
    }

    public boolean numbersPoints() {
        return id.filter(NO_ID::equalsIgnoreCase).isPresent();
    }

    /** Returns the options that also hold for the other files of a run. */
    public ReadOptions general() {
        return new ReadOptions(List.of(), false, Optional.empty(), Optional.empty(), decimalMark, crs, fields);
    }
}
