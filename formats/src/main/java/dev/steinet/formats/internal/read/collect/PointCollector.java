package dev.steinet.formats.internal.read.collect;

import static dev.steinet.formats.internal.text.Text.quote;

import dev.steinet.formats.internal.Role;
import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.ReadOptions;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.context.Room;
import dev.steinet.formats.internal.read.context.Wanted;
import dev.steinet.formats.internal.read.value.NamedValues;
import dev.steinet.formats.internal.read.value.Names;
import dev.steinet.formats.internal.read.value.Spelling;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.model.Device;
import dev.steinet.model.Limits;
import dev.steinet.space.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Takes the points of any format, and holds them to the same rules. */
public final class PointCollector {
    private record Entry(NamedValues details, String name, boolean isId, Optional<RawPosition> spot) {
        long line() {
            return details.line();
        }
    }

    private final Source source;
    private final ReadOptions options;
    private final Wanted wanted;
    private final Remarks remarks;
    private final int limit;
    private final List<Entry> entries = new ArrayList<>();
    private final Occurrences otherRole = new Occurrences();
    private final Occurrences notPoints = new Occurrences();
    private final Map<String, Boolean> keeps = new HashMap<>();
    private List<String> lastNames = List.of();
    private List<Integer> attributeColumns = List.of();
    private int announced;
    private int expected;
    private int placed;

    public PointCollector(Source source, ReadOptions options, Wanted wanted, Remarks remarks) {
        this.source = source;
        this.options = options;
        this.wanted = wanted;
        this.remarks = remarks;
        limit = wanted.kind().limit;
    }

    /** Adds a point of bare coordinates with an id, which must be there and be unique. */
    public void add(long line, String id, double... position) {
        add(NamedValues.none(line), id, true, Optional.empty(), Optional.of(picked(line, position)));
    }

    /** Adds a point with a label, as maps have them: it becomes an id, by numbering if it is empty or repeats. */
    public void addLabelled(NamedValues fields, String label, Optional<Role> role, double... position) {
        add(fields, label, false, role, Optional.of(picked(fields.line(), position)));
    }

    /** Adds a point with an id or a label. One without a position keeps its number, and is named in a warning. */
    public void add(NamedValues fields, String name, boolean isId, Optional<Role> role, Optional<RawPosition> spot) {
        long line = fields.line();
        if (!wanted.takes(role.orElse(wanted.role()))) {
            otherRole.add(line);
            return;
        }
        requireWithinLimit(line, entries.size() + 1);
        if (spot.isPresent()) {
            requireDimension(line, spot.get().values().size());
            if (!spot.get().values().stream().allMatch(Double::isFinite)) {
                throw source.error(line, "a coordinate is too large");
            }
            placed++;
        }
        String kept = options.numbersPoints() ? "" : Text.strip(name);
        if (kept.length() > Limits.MAX_ID_LENGTH && spot.isPresent()) {
            throw source.error(line, "the id is longer than the limit of " + Limits.MAX_ID_LENGTH + " characters");
        }
        entries.add(new Entry(
                attributes(fields.withTagsSpread()), kept, isId && spot.isPresent() && !options.numbersPoints(), spot));
    }

    /** Counts a line, a polygon or whatever else is no point, for a warning. */
    public void skip(long line) {
        notPoints.add(line);
    }

    /** Lets a pass that adds nothing stop at a file that is far too long. Comments count too, hence the slack. */
    public void requireRoom(long line) {
        if (++announced > 2 * limit) {
            requireWithinLimit(line, announced);
        }
    }

    /** Counts, in such a pass, a point that will be added. */
    public void announce(long line, Optional<Role> role) {
        if (wanted.takes(role.orElse(wanted.role()))) {
            requireWithinLimit(line, ++expected);
        }
    }

    /** Tells whether as many points were announced as there may be. */
    public boolean isFull() {
        return expected == limit;
    }

    public void requireDimension(long line, int dimension) {
        if (dimension == 0 || dimension > Limits.MAX_DIMENSION) {
            throw source.error(
                    line, "a point has " + dimension + " coordinates; the limit is 1 to " + Limits.MAX_DIMENSION);
        }
    }

    /** Tells whether there was a point of either role. */
    public boolean sawAny() {
        return !entries.isEmpty() || otherRole.count() > 0;
    }

    /** Returns the number of points so far that have a position. */
    public int count() {
        return placed;
    }

    /** Takes the system that the file names for all its points, or {@link Crs#UNKNOWN}. */
    public ReadPoints finish(Crs declared, String description) {
        if (placed == 0 && !entries.isEmpty()) {
            throw source.error(entries.get(0).line(), "no point has a position");
        }
        if (placed == 0 && wanted.role() == Role.SENSOR) {
            throw source.error("holds no " + (otherRole.count() > 0 ? "sensors" : "points")
                    + (notPoints.count() > 0 ? ", only lines, polygons or the like" : ""));
        }
        List<String> ids = ids();
        List<Integer> kept = indices(true);
        List<NamedValues> details =
                kept.stream().map(index -> entries.get(index).details).toList();
        List<RawPosition> spots =
                entries.stream().flatMap(entry -> entry.spot.stream()).toList();
        Georeference.Placed positions = new Georeference(
                        source,
                        options.crs(),
                        remarks,
                        spots,
                        index -> details.get(index).line())
                .place(declared);
        List<Device> devices = new ArrayList<>();
        for (double[] position : positions.positions()) {
            int dimension = positions.crs().isLocated()
                    ? positions.positions().get(0).length
                    : wanted.dimension().orElse(positions.positions().get(0).length);
            if (position.length != dimension) {
                throw source.error(
                        details.get(devices.size()).line(),
                        "the point has " + Text.count(position.length, "coordinate") + ", not " + dimension);
            }
            devices.add(new Device(ids.get(kept.get(devices.size())), Position.of(position)));
        }
        ReadPoints points = new ReadPoints(
                source,
                devices,
                positions.crs(),
                details,
                indices(false).stream().map(ids::get).toList());
        report(
                points,
                description + (declared.isLocated() && !declared.equals(Crs.WGS84) ? "; " + declared.name() : ""));
        return points;
    }

    /** Nearly every point has the names of the one before, so they are seldom looked at. */
    private NamedValues attributes(NamedValues fields) {
        if (!fields.names().equals(lastNames)) {
            lastNames = fields.names();
            attributeColumns = Names.matching(lastNames, name -> keeps.computeIfAbsent(name, this::isWanted));
        }
        return fields.only(attributeColumns);
    }

    private boolean isWanted(String column) {
        return wanted.attributes().test(column)
                || ReadPoints.GRID_FIELDS.contains(column)
                || options.fields().values().stream().anyMatch(named -> Names.same(column, named));
    }

    private void report(ReadPoints points, String description) {
        if (!points.unplaced().isEmpty()) {
            remarks.warn(
                    source,
                    entries.get(indices(false).get(0)).line(),
                    "skipped what has no position: " + Names.list(points.unplaced()));
        }
        notPoints.warn(source, remarks, "skipped a feature that is not a point");
        if (wanted.role() == Role.SENSOR) {
            otherRole.warn(source, remarks, "skipped a point marked as a relay");
        } else if (wanted.kind() == Wanted.Kind.SITE) {
            otherRole.warn(source, remarks, "skipped a point marked as a sensor or an existing relay");
        }
        List<String> ids = points.devices().stream().map(Device::id).toList();
        Spelling.warnOfCaseTwin(source, remarks, ids, points::line);
        remarks.checkEncoding(source, ids.stream());
        remarks.note(source, 0, Text.count(ids.size(), wanted.kind().noun) + " (" + description + ")");
    }

    private List<Integer> indices(boolean withPosition) {
        return IntStream.range(0, entries.size())
                .filter(index -> entries.get(index).spot.isPresent() == withPosition)
                .boxed()
                .toList();
    }

    /** Bare coordinates go by the names x, y and z, or by number, so that columns can be picked in every format. */
    public RawPosition picked(long line, double[] position) {
        if (options.columns().isEmpty()) {
            return RawPosition.of(RawPosition.Basis.PLAIN, position);
        }
        List<String> names = Text.axisNames(position.length, false);
        return RawPosition.of(
                options.geographic() ? RawPosition.Basis.DEGREES : RawPosition.Basis.PLAIN,
                options.columns().stream()
                        .mapToDouble(column -> position[Names.resolve(source, line, names, names.size(), column)])
                        .toArray());
    }

    private List<String> ids() {
        if (entries.stream().allMatch(entry -> entry.name.matches("\\d+[.,]0"))) {
            // A data frame has saved whole numbers as reals.
            entries.replaceAll(
                    entry -> new Entry(entry.details, entry.name.replaceFirst(".0$", ""), entry.isId, entry.spot));
        }
        Map<String, Long> lineOfId = new HashMap<>();
        for (Entry entry : entries) {
            Long first = entry.name.isEmpty() || entry.spot.isEmpty()
                    ? null
                    : lineOfId.putIfAbsent(entry.name, entry.line());
            if (entry.isId && (entry.name.isEmpty() || first != null)) {
                throw source.error(
                        entry.line(),
                        (first == null ? "the id is empty" : "the id " + quote(entry.name) + " repeats line " + first)
                                + " (--id picks another column, and --id none numbers the points)");
            }
        }
        return named(lineOfId);
    }

    private void requireWithinLimit(long line, int count) {
        Room.require(source, line, count, limit, wanted.kind().noun);
    }

    private List<String> named(Map<String, Long> taken) {
        String prefix = wanted.kind().prefix;
        Map<String, Integer> uses = new HashMap<>();
        Occurrences renamed = new Occurrences();
        Occurrences unnamed = new Occurrences();
        boolean someAreNamed = !taken.isEmpty();
        List<String> ids = new ArrayList<>();
        for (Entry entry : entries) {
            String id = entry.name;
            if (id.isEmpty() || (entry.spot.isPresent() && uses.merge(id, 1, Integer::sum) > 1)) {
                String stem = id.isEmpty() ? prefix + (ids.size() + 1) : id;
                if (!id.isEmpty()) {
                    renamed.add(entry.line());
                } else if (someAreNamed && entry.spot.isPresent()) {
                    unnamed.add(entry.line());
                }
                id = stem;
                for (int copy = Math.max(2, uses.getOrDefault(stem, 0)); taken.containsKey(id); copy++) {
                    id = stem + "-" + copy;
                }
                taken.put(id, entry.line());
            }
            ids.add(id);
        }
        renamed.warn(source, remarks, "this point's name repeats, so its id ends in -2 or the next free number");
        unnamed.warn(source, remarks, "this point has no name, so its id is its number");
        return ids;
    }
}
