package dev.steinet.formats.internal.read.position;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.collect.RawPosition;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.context.Room;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.text.LengthUnits;
import dev.steinet.formats.internal.text.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The system that a row names for itself: a UTM zone or an EPSG code, in a column or in the header. */
final class SystemColumns {
    private static final Pattern ZONE =
            Pattern.compile("(?i)(?:utm)?[\\h_]*(?:zone)?\\h*(\\d{1,2})(?:\\.0)?\\h*([C-HJ-NP-X]|north|south)?");
    private static final Pattern ZONE_IN_HEADER = Pattern.compile("(?i)(?:utm|zone)[\\h_]*(\\d{1,2}\\h?[NS])(?![a-z])");
    private static final Pattern CODE_IN_HEADER = Pattern.compile("(?i)epsg[\\h:_]*(\\d{4,6})");
    private static final Pattern OLD_DATUM = Pattern.compile(
            "(?i).*(nad.?27|ed.?50|osgb|tokyo|pulkovo|potsdam|dhdn|agd.?(66|84)|sad.?69|gcj.?02|bd.?09).*");
    private static final Set<String> ZONE_NAMES = Words.keys("zone zona huso fuso fuseau зона 带号");
    private static final int ZONES = 60;
    private static final int MOST_SYSTEMS = 500;
    // The northings of the band S, which lies north of the equator.
    private static final double BAND_S_FROM = 3.53e6;
    private static final double BAND_S_TO = 4.44e6;

    private final Source source;
    private final Optional<Crs> given;
    private final String header;
    private final int zone;
    private final boolean zoneIsUtm;
    private final int side;
    private final int code;
    private final int datum;
    private final boolean oldDatumInHeader;
    private final int unit;
    private final Optional<String> zoneInHeader;
    private final Optional<String> codeInHeader;
    private final Map<String, Crs> systems = new HashMap<>();
    private final Map<String, Occurrences> doubts = new LinkedHashMap<>();

    SystemColumns(Source source, List<ColumnName> names, String header, Optional<Crs> given) {
        this.source = source;
        this.given = given;
        this.header = header;
        zone = first(
                names,
                name -> name.key().matches("(utm|grid)?zon[ea](utm|number|no|num)?")
                        || name.isOnly(ZONE_NAMES)
                        || (name.words().size() == 2 && name.has(ZONE_NAMES) && name.has(Set.of("utm"))));
        zoneIsUtm = zone >= 0 && (header + names.get(zone).text()).matches("(?is).*utm.*");
        side = first(
                names,
                name -> name.key().matches("(utm|zone|lat|latitude)*(hem|hemi|hemisphere|hemisferio|ns|band|letter)"));
        code = first(names, name -> name.key().matches("(epsg|srid|crs|srs|wkid)(code|id)?|coordinatesystem"));
        datum = first(names, name -> name.has(Set.of("datum")));
        unit = first(names, name -> name.key().matches("(xy|coord|coordinate)?units?"));
        oldDatumInHeader = OLD_DATUM.matcher(header).matches();
        zoneInHeader = ZONE_IN_HEADER.matcher(header).results().findFirst().map(found -> found.group(1));
        codeInHeader = CODE_IN_HEADER.matcher(header).results().findFirst().map(found -> found.group(1));
    }

    List<Integer> columns() {
        return Stream.of(zoneIsUtm ? zone : -1, side, code)
                .filter(column -> column >= 0)
                .toList();
    }

    /** Returns the position with the system that its row names, if any. */
    RawPosition locate(NamedValues row, RawPosition spot) {
        boolean degrees = spot.basis() == RawPosition.Basis.DEGREES;
        Optional<Crs> named = codeInHeader
                .or(() -> Optional.of(row.value(code)).filter(cell -> !cell.isEmpty()))
                .map(text -> named(row, text))
                .filter(crs -> !degrees || crs.isGeographic());
        if (named.isPresent() && named.get().isLocated()) {
            return in(spot, named.get());
        }
        if (degrees
                && given.isEmpty()
                && (oldDatumInHeader || OLD_DATUM.matcher(row.value(datum)).matches())) {
            doubt(row, "the degrees are on another datum, but are taken as WGS84; --crs names theirs");
        }
        if (degrees || spot.values().size() < 2) {
            return spot;
        }
        OptionalDouble metres = unit >= 0 && spot.crs().equals(Crs.UNKNOWN)
                ? LengthUnits.ofWord(Words.key(row.value(unit)))
                : OptionalDouble.empty();
        RawPosition measured = metres.isPresent() ? spot.in(Crs.plain(metres.getAsDouble())) : spot;
        return utm(row, measured).map(crs -> in(measured, crs)).orElse(measured);
    }

    Crs named(NamedValues row, String text) {
        Room.require(source, row.line(), systems.size(), MOST_SYSTEMS, "coordinate system");
        Crs crs = systems.computeIfAbsent(text, Crs::named);
        if (!crs.isLocated() && given.isEmpty()) {
            doubt(row, "the system " + quote(text) + " is not known, and does not count; --crs names another");
        }
        return crs;
    }

    void report(Remarks remarks) {
        doubts.forEach((doubt, places) -> places.warn(source, remarks, doubt));
    }

    /** A column called only "zone" may be a part of a field, so it counts only beside numbers that UTM has. */
    private Optional<Crs> utm(NamedValues row, RawPosition spot) {
        String cell = zoneInHeader.orElse(row.value(zone));
        double metres = spot.crs().metresPerUnit().orElse(1);
        double east = spot.values().get(0) * metres;
        double north = spot.values().get(1) * metres;
        Matcher form = ZONE.matcher(cell);
        int number = form.matches() ? Integer.parseInt(form.group(1)) : 0;
        if (number < 1 || number > ZONES || east < 1e5 || east > 9e5 || north < 0 || north > 1e7) {
            if (zoneIsUtm && given.isEmpty()) {
                throw source.error(
                        row.line(),
                        "the position is not one in UTM zone " + quote(cell) + "; --crs names another system");
            }
            return Optional.empty();
        }
        boolean inColumn = !row.value(side).isEmpty();
        String letter = (inColumn ? row.value(side) : Objects.toString(form.group(2), "")).toUpperCase(Locale.ROOT);
        if (letter.isEmpty() && !zoneIsUtm && given.isPresent()) {
            return Optional.empty();
        }
        boolean south = letter.matches("[C-M]|S.*");
        boolean mayBeBand = letter.equals("S")
                && north > BAND_S_FROM
                && north < BAND_S_TO
                && !(inColumn && row.names().get(side).matches("(?i).*hem.*"));
        if (letter.isEmpty() || mayBeBand) {
            south = given.flatMap(crs -> crs.toEarth(east, north))
                    .filter(place -> place[1] < 0)
                    .isPresent();
            if (given.isEmpty()) {
                doubt(
                        row,
                        "column " + quote(zone < 0 ? header : row.names().get(zone))
                                + " is read as a UTM zone north of the equator; a column 'hemisphere' with S says otherwise");
            }
        }
        boolean southern = south;
        return Optional.of(systems.computeIfAbsent(number + (south ? " S" : " N"), key -> Crs.utm(number, southern)));
    }

    private static RawPosition in(RawPosition spot, Crs crs) {
        double[] values = spot.inUnitOf(crs);
        boolean swapped = crs.isGeographic() && spot.basis() == RawPosition.Basis.MAYBE_LAT_LON;
        return RawPosition.of(spot.basis(), swapped ? new double[] {values[1], values[0]} : values)
                .in(crs);
    }

    private void doubt(NamedValues row, String doubt) {
        doubts.computeIfAbsent(doubt, key -> new Occurrences()).add(row.line());
    }

    private static int first(List<ColumnName> names, Predicate<ColumnName> test) {
        return Names.matching(names, test).stream().findFirst().orElse(-1);
    }
}
