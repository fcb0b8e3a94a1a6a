package dev.steinet.formats.internal.read.position;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.collect.RawPosition;
import dev.steinet.formats.internal.read.collect.RawPosition.Basis;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.value.Angle;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.text.LengthUnits;
import dev.steinet.formats.internal.text.Text;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns named values into a position, with every column and every word of the header that bears on it. */
public final class PositionReader {
    /** Reads a number as its format writes them. */
    @FunctionalInterface
    public interface Numbers {
        double read(long line, String what, String cell);
    }

    private final Source source;
    private final ReadOptions options;
    private final Axes axes;
    private final Numbers numbers;
    private final List<String> names;
    private final List<String> labels;
    private final List<AngleColumns> angles;
    private final List<OptionalDouble> units;
    private final OptionalDouble unit;
    private final Crs plain;
    private final SystemColumns system;

    public PositionReader(Source source, ReadOptions options, List<String> allNames, Axes axes, Numbers numbers) {
        this.source = source;
        this.options = options;
        this.axes = axes;
        this.numbers = numbers;
        List<ColumnName> parsed = allNames.stream().map(ColumnName::of).toList();
        names = axes.columns().stream()
                .map(column -> column < allNames.size() ? allNames.get(column) : "")
                .toList();
        labels = axes.columns().stream()
                .map(column -> AxisChoice.label(allNames, column))
                .toList();
        boolean saysDegrees = axes.kind() == Axes.Kind.LENGTHS
                && names.size() > 1
                && options.columns().isEmpty()
                && names.stream().limit(2).allMatch(name -> name.matches("(?i).*(°|[^a-z]deg(rees?)?\\b).*"));
        angles = IntStream.range(0, axes.geographic() || saysDegrees ? 2 : 0)
                .mapToObj(
                        axis -> new AngleColumns(source, parsed, axes.columns().get(axis), axis == 1, labels.get(axis)))
                .toList();
        units = names.stream().map(LengthUnits::in).toList();
        unit = units.stream().limit(2).flatMapToDouble(OptionalDouble::stream).findFirst();
        plain = unit.isPresent() ? Crs.plain(unit.getAsDouble()) : Crs.UNKNOWN;
        system = new SystemColumns(source, parsed, String.join(", ", names), options.crs());
    }

    /** Returns every column that is a part of the position. */
    public List<Integer> columns() {
        return Stream.concat(
                        Stream.concat(axes.columns().stream(), system.columns().stream()),
                        angles.stream().flatMap(angle -> angle.columns().stream()))
                .distinct()
                .toList();
    }

    /** Tells whether a row has no position at all. Half of one is an error of {@link #read}. */
    public boolean isAbsent(NamedValues row) {
        return axes.columns().stream()
                .limit(2)
                .map(row::value)
                .allMatch(axes.kind() == Axes.Kind.CELL ? PositionCell::isEmpty : NumberReader::isAbsent);
    }

    /** Tells whether a row holds a line or a polygon. */
    public boolean isShape(NamedValues row) {
        return axes.kind() == Axes.Kind.CELL
                && PositionCell.isShape(row.value(axes.columns().get(0)));
    }

    public RawPosition read(NamedValues row) {
        if (axes.kind() == Axes.Kind.CELL) {
            return cell(row);
        }
        return system.locate(row, angles.isEmpty() ? lengths(row) : degrees(row));
    }

    /** Adds the warnings on the rows read so far. */
    public void report(Remarks remarks) {
        angles.forEach(angle -> angle.report(remarks));
        system.report(remarks);
        if (angles.isEmpty() && unit.isEmpty() && units.stream().anyMatch(other -> other.orElse(1) != 1)) {
            remarks.warn(source, 0, "x and y name no unit, so that of " + labels.get(2) + " is not converted");
        }
    }

    /** Says where each coordinate comes from. */
    public String description(List<String> allNames) {
        if (axes.kind() == Axes.Kind.CELL) {
            return "positions from " + labels.get(0);
        }
        List<String> axisNames = Text.axisNames(labels.size(), !angles.isEmpty());
        return IntStream.range(0, axisNames.size())
                .mapToObj(axis -> axisNames.get(axis) + " from "
                        + (angles.isEmpty()
                                ? labels.get(axis)
                                : AxisChoice.labels(allNames, angles.get(axis).columns())))
                .collect(Collectors.joining(", "));
    }

    private RawPosition degrees(NamedValues row) {
        if (angles.stream().allMatch(angle -> angle.isFollowedByUnnamedPart(row))) {
            throw source.error(row.line(), "numbers without a name follow the degrees; name their columns min and sec");
        }
        boolean hemispheres = angles.stream().allMatch(angle -> angle.isFollowedByHemisphere(row));
        return RawPosition.of(
                Basis.DEGREES,
                angles.get(0).read(row, hemispheres),
                angles.get(1).read(row, hemispheres));
    }

    private RawPosition lengths(NamedValues row) {
        double[] position = new double[labels.size()];
        for (int axis = 0; axis < position.length; axis++) {
            String cell = row.value(axes.columns().get(axis));
            if (Angle.isMarked(cell)) {
                throw source.error(
                        row.line(),
                        labels.get(axis) + " holds the angle " + quote(cell) + "; give --lat and --lon to read it");
            }
            double ratio = unit.isPresent() ? units.get(axis).orElse(unit.getAsDouble()) / unit.getAsDouble() : 1;
            position[axis] = numbers.read(row.line(), labels.get(axis), cell) * ratio;
        }
        return RawPosition.of(Basis.PLAIN, position).in(plain);
    }

    private RawPosition cell(NamedValues row) {
        String cell = row.value(axes.columns().get(0));
        RawPosition read = PositionCell.parse(names.get(0), cell)
                .orElseThrow(() -> source.error(row.line(), labels.get(0) + " is not one position: " + quote(cell)));
        boolean lengths = read.basis() != Basis.DEGREES
                && (unit.isPresent() || (!options.columns().isEmpty() && !options.geographic()));
        RawPosition spot = lengths ? new RawPosition(read.values(), Basis.PLAIN, plain) : read;
        return PositionCell.code(cell)
                .map(code -> system.named(row, code))
                .filter(Crs::isLocated)
                .map(spot::in)
                .orElseGet(() -> system.locate(row, spot));
    }
}
