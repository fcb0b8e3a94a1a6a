package dev.steinet.formats.internal.read.position;

import static dev.steinet.formats.internal.read.position.ColumnName.DEGREES;
import static dev.steinet.formats.internal.read.position.ColumnName.HEMISPHERE;
import static dev.steinet.formats.internal.read.position.ColumnName.MINUTES;
import static dev.steinet.formats.internal.read.position.ColumnName.SECONDS;
import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.value.Angle;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.NumberReader;
import dev.steinet.formats.internal.text.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A latitude or longitude, with the columns of its minutes, seconds and hemisphere, and what its header adds. */
final class AngleColumns {
    private static final int NONE = -1;
    private static final int SIXTY = 60;
    private static final Pattern NORTH_OR_SOUTH = Pattern.compile("(?iu)n|s|north|south|nord|s[uü]d|norte|su[rl]");
    private static final Pattern EAST_OR_WEST = Pattern.compile("(?iu)e|w|o|east|west|ost|este?|oeste|ouest");

    private final Source source;
    private final boolean latitude;
    private final String label;
    private final ColumnName name;
    private final double perDegree;
    private final boolean backwards;
    private final int degrees;
    private final int minutes;
    private final int seconds;
    private final int hemisphere;
    private final int next;
    private final Occurrences noHemisphere = new Occurrences();
    private final Occurrences letterO = new Occurrences();
    private final Occurrences doubleNegative = new Occurrences();

    AngleColumns(Source source, List<ColumnName> names, int degrees, boolean latitude, String label) {
        this.source = source;
        this.latitude = latitude;
        this.label = label;
        this.degrees = degrees;
        name = degrees < names.size() ? names.get(degrees) : ColumnName.of("");
        perDegree = name.perDegree();
        backwards = name.countsBackwards();
        Set<String> axis = latitude ? ColumnName.LATITUDE : ColumnName.LONGITUDE;
        // Beside degrees, minutes and seconds, a table may give the whole angle too.
        boolean whole =
                !isWholeDegrees(name) && names.stream().anyMatch(other -> other.names(axis) && isWholeDegrees(other));
        minutes = whole ? NONE : part(names, axis, MINUTES, degrees + 1);
        seconds = minutes == NONE ? NONE : part(names, axis, SECONDS, minutes + 1);
        next = Math.max(degrees, Math.max(minutes, seconds)) + 1;
        Set<String> keys = latitude
                ? Set.of("ns", "sn", "northsouth", "nors")
                : Set.of("ew", "we", "eo", "ow", "eastwest", "eorw");
        hemisphere =
                Names.matching(names, other -> keys.contains(other.key()) || (other.has(axis) && isHemisphere(other)))
                        .stream()
                        .filter(column -> column != degrees)
                        .findFirst()
                        .orElse(NONE);
    }

    /** Returns the columns that may hold an axis: the plainly named ones, or else all, but not their parts. */
    static List<Integer> candidates(List<ColumnName> names, Set<String> axis) {
        List<Integer> all = Names.matching(names, name -> name.names(axis));
        boolean split = all.stream().anyMatch(column -> isPart(names.get(column), MINUTES));
        List<Integer> found = narrow(
                all,
                column -> !isHemisphere(names.get(column))
                        && !(split && (isPart(names.get(column), MINUTES) || isPart(names.get(column), SECONDS))));
        found = narrow(found, column -> !split || !isWholeDegrees(names.get(column)));
        return narrow(found, column -> names.get(column).namesExactly(axis));
    }

    List<Integer> columns() {
        return Stream.of(degrees, minutes, seconds, hemisphere)
                .filter(column -> column != NONE)
                .toList();
    }

    /** Tells whether the cell after the angle is a hemisphere, whatever its column is called. */
    boolean isFollowedByHemisphere(NamedValues row) {
        return (latitude ? NORTH_OR_SOUTH : EAST_OR_WEST)
                .matcher(row.value(next))
                .matches();
    }

    /** Tells whether the degrees are whole and a number follows without a name, as under a merged header. */
    boolean isFollowedByUnnamedPart(NamedValues row) {
        return next < row.names().size()
                && row.names().get(next).isEmpty()
                && NumberReader.isWhole(row.value(next - 1))
                && NumberReader.isNumber(row.value(next));
    }

    double read(NamedValues row, boolean hemisphereFollows) {
        long line = row.line();
        String cell = row.value(degrees);
        Angle angle = Angle.parse(cell)
                .filter(read -> latitude ? !read.isLongitude() : !read.isLatitude())
                .orElseThrow(() -> source.error(
                        line, label + (cell.isEmpty() ? " is empty" : " is not a " + axisName() + ": " + quote(cell))));
        double fraction = (sixtieths(row, minutes) + sixtieths(row, seconds) / SIXTY) / SIXTY;
        if (fraction > 0
                && (angle.degrees() % 1 != 0 || (sixtieths(row, seconds) > 0 && sixtieths(row, minutes) % 1 != 0))) {
            throw source.error(
                    line,
                    "the " + axisName() + " has a fraction, and also minutes or seconds in a column of their own");
        }
        double size = Math.abs(angle.degrees()) / (isScaledWhole(angle) ? 1e7 : perDegree) + fraction;
        // The sign of -0 degrees counts, and may stand before the minutes instead.
        boolean negative = Math.copySign(1, angle.degrees()) < 0
                || row.value(minutes).startsWith("-")
                || row.value(seconds).startsWith("-");
        String side = row.value(hemisphere == NONE && hemisphereFollows ? next : hemisphere);
        if (side.isEmpty() && angle.hemisphere().isEmpty()) {
            if (hemisphere != NONE && !negative && size > 0) {
                noHemisphere.add(line);
            }
            if (backwards && negative) {
                doubleNegative.add(line);
            }
            return negative || backwards ? 0 - size : size;
        }
        boolean southOrWest = isSouthOrWest(line, side.isEmpty() ? angle.hemisphere() : side);
        if (!side.isEmpty()
                && (angle.hemisphere().isEmpty()
                        ? negative && !southOrWest
                        : southOrWest != isSouthOrWest(line, angle.hemisphere()))) {
            throw source.error(
                    line, "the " + axisName() + " " + quote(cell) + " contradicts its hemisphere " + quote(side));
        }
        return southOrWest ? 0 - size : size;
    }

    void report(Remarks remarks) {
        noHemisphere.warn(
                source,
                remarks,
                "the hemisphere of the " + axisName() + " is empty, so it is read as " + (latitude ? "north" : "east"));
        letterO.warn(source, remarks, "the hemisphere O is read as " + (isGerman() ? "east" : "west"));
        doubleNegative.warn(
                source,
                remarks,
                "a negative value in " + label + " is read as " + (latitude ? "south" : "west") + " too");
    }

    /** Mesh radios mark degrees times 10^7 with an i for integer. */
    private boolean isScaledWhole(Angle angle) {
        return name.words().contains("i") && angle.degrees() % 1 == 0;
    }

    private boolean isSouthOrWest(long line, String side) {
        if (side.matches("[-+]1?|1")) {
            return side.startsWith("-");
        }
        if (!(latitude ? NORTH_OR_SOUTH : EAST_OR_WEST).matcher(side).matches()) {
            throw source.error(line, quote(side) + " is no hemisphere of a " + axisName());
        }
        if (side.equalsIgnoreCase("O")) {
            letterO.add(line);
            return !isGerman();
        }
        return side.matches("(?i)[sw].*|o[eu].*");
    }

    private double sixtieths(NamedValues row, int column) {
        String cell = row.value(column).replaceFirst("['′’\"″”]+$", "");
        if (cell.isEmpty()) {
            return 0;
        }
        String what = "column " + quote(row.names().get(column));
        double value = Math.abs(NumberReader.readUngrouped(source, row.line(), what, cell));
        if (value > SIXTY) {
            throw source.error(row.line(), what + " holds minutes or seconds, which end at 60, not " + quote(cell));
        }
        return value;
    }

    /** In German and Dutch, O is east. */
    private boolean isGerman() {
        return Words.key(name.text()).matches(".*(lae?nge|lengte).*");
    }

    private String axisName() {
        return latitude ? "latitude" : "longitude";
    }

    /** A part names its axis, or follows it. Beside lat_max, lat_min is no part. */
    private int part(List<ColumnName> names, Set<String> axis, Set<String> unit, int following) {
        if (names.stream().anyMatch(other -> other.has(axis) && other.has(Set.of("max")))) {
            return NONE;
        }
        if (following < names.size() && names.get(following).isOnly(unit)) {
            return following;
        }
        return Names.matching(names, other -> other.has(axis) && isPart(other, unit)).stream()
                .filter(column -> column != degrees)
                .min(Comparator.comparing(column -> Math.abs(column - following)))
                .orElse(NONE);
    }

    private static boolean isPart(ColumnName name, Set<String> unit) {
        return name.has(unit) && !name.has(DEGREES);
    }

    private static boolean isWholeDegrees(ColumnName name) {
        return name.has(DEGREES) && !name.has(Set.of("decimal", "dec"));
    }

    private static boolean isHemisphere(ColumnName name) {
        return name.has(HEMISPHERE) || name.key().matches("(lat|latitude)ns|(long?|longitude)ew");
    }

    private static List<Integer> narrow(List<Integer> columns, Predicate<Integer> test) {
        List<Integer> passing = columns.stream().filter(test).toList();
        return passing.isEmpty() ? columns : passing;
    }
}
