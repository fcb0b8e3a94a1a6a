package dev.steinet.formats.internal.read.zones;

import dev.steinet.formats.internal.Source;
import dev.steinet.formats.internal.crs.Crs;
import dev.steinet.formats.internal.json.JsonInput;
import dev.steinet.formats.internal.read.context.Occurrences;
import dev.steinet.formats.internal.read.context.Remarks;
import dev.steinet.formats.internal.read.gis.Layer;
import dev.steinet.formats.internal.read.gis.Layers;
import dev.steinet.formats.internal.read.table.Archive;
import dev.steinet.formats.internal.read.xml.XmlElement;
import dev.steinet.formats.internal.text.LengthUnits;
import dev.steinet.formats.internal.text.Text;
import dev.steinet.ground.Area;
import dev.steinet.internal.geometry.Areas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;

/** The polygons of a file, in any format, on their way into the coordinates of a deployment. */
public final class ZoneFile {
    // A side that spans more degrees of longitude than this goes the short way, over the antimeridian.
    private static final double LONGEST_SIDE = 270;
    // Sides of this many metres are as straight in degrees as in a projection, to a tenth of a millimetre.
    private static final double STRAIGHT_METRES = 50;
    private static final double MOST_PIECES = 1_000_000;
    private static final double LARGEST_COORDINATE = 1e100;

    private record Zone(long line, Polygon polygon) {}

    private final Source source;
    private final Crs crs;
    private final List<Zone> zones = new ArrayList<>();

    private ZoneFile(Source source, Layer layer, Remarks remarks) {
        this.source = source;
        crs = layer.crs();
        Occurrences others = new Occurrences();
        for (Layer.Feature feature : layer.features()) {
            long line = feature.attributes().line();
            List<Polygon> polygons = Areas.polygonsOf(feature.geometry());
            if (polygons.isEmpty()) {
                others.add(line);
            }
            if (!Arrays.stream(feature.geometry().getCoordinates())
                    .allMatch(corner -> Math.abs(corner.x) + Math.abs(corner.y) < LARGEST_COORDINATE)) {
                throw source.error(line, "a corner has a coordinate that is no number, or far too large");
            }
            polygons.forEach(polygon -> zones.add(new Zone(line, polygon)));
        }
        if (zones.isEmpty()) {
            throw source.error(
                    others.count() > 0
                            ? "has no polygons, only points, lines or empty features; a GIS can buffer those into areas"
                            : "has no polygons; zones come as GeoJSON, Esri JSON, KML, a Shapefile, a GeoPackage or a column of WKT");
        }
        if (others.count() > 0) {
            remarks.warn(
                    source,
                    others.firstLine(),
                    "skipped " + Text.count(others.count(), "feature") + " without a polygon");
        }
        remarks.note(
                source,
                0,
                Text.count(zones.size(), "polygon") + " from " + layer.description()
                        + (crs.name().isEmpty() ? "" : " in " + crs.name()));
    }

    /** Takes the layer or sheet that an option names. */
    public static ZoneFile read(Source source, Optional<String> layer, Remarks remarks) {
        return source.withinMemory(() -> new ZoneFile(source, layerOf(source, source.partOr(layer)), remarks));
    }

    /** Returns the system that the file names. */
    public Crs crs() {
        return crs;
    }

    /** Returns the polygons beside plain sensors, whose system they are in but for the unit. */
    public Area inPlane(Crs ofSensors, Remarks remarks) {
        if (crs.isGeographic() || crs.isUnknownDegrees()) {
            throw source.error(
                    "the polygons are at latitudes and longitudes, but the sensors are not; --crs names the sensors' system");
        }
        crs.requireMeets(ofSensors, source.name(), "ogr2ogr");
        double unit = ofSensors.metresPerUnit().orElse(crs.metresPerUnit().orElse(1));
        double ratio = LengthUnits.ratio(crs.metresPerUnit().orElse(unit), unit);
        return Areas.of(repaired(
                (line, ring) -> Arrays.stream(ring.getCoordinates())
                        .map(corner -> new Coordinate(corner.x * ratio, corner.y * ratio))
                        .toList(),
                remarks));
    }

    /**
     * Returns the polygons on the Earth. If the file names no system, they are degrees, or else in the one that the user
     * gave, or else in the sensors'.
     */
    public Area onEarth(Crs ofSensors, Optional<Crs> given, Remarks remarks) {
        Envelope box = new Envelope();
        zones.forEach(zone -> box.expandToInclude(zone.polygon().getEnvelopeInternal()));
        boolean fitsDegrees = new Envelope(-360, 360, -90, 90).contains(box)
                && crs.metresPerUnit().isEmpty();
        Crs system = crs.isLocated() ? crs : fitsDegrees ? Crs.WGS84 : given.orElse(ofSensors);
        if (crs.isUnknown()) {
            if (given.filter(system::equals).isEmpty()) {
                throw crs.refusal(source.name(), "ogr2ogr");
            }
            remarks.warn(source, 0, crs.replacedBy(system));
        }
        if (!system.isLocated() || (system.isGeographic() && !fitsDegrees)) {
            throw source.error(
                    "the sensors are on the Earth, so the polygons need longitudes and then latitudes, a system that is known, or --crs");
        }
        double length =
                zones.stream().mapToDouble(zone -> zone.polygon().getLength()).sum();
        double longest = Math.max(
                length / MOST_PIECES, STRAIGHT_METRES / system.metresPerUnit().orElse(1));
        return Areas.of(repaired(
                        (line, ring) ->
                                unwrapped(Arrays.stream((system.isProjected() ? Densifier.densify(ring, longest) : ring)
                                                .getCoordinates())
                                        .map(corner -> system.toEarth(corner.x, corner.y)
                                                .orElseThrow(() -> source.error(
                                                        line,
                                                        Text.rounded(corner.x, 12) + ", " + Text.rounded(corner.y, 12)
                                                                + " is no place in " + system.name())))
                                        .map(place -> new Coordinate(place[0], place[1]))
                                        .toList()),
                        remarks))
                .onEarth();
    }

    private Geometry repaired(BiFunction<Long, LinearRing, List<Coordinate>> move, Remarks remarks) {
        Occurrences flawed = new Occurrences();
        List<Geometry> polygons = new ArrayList<>();
        for (Zone zone : zones) {
            Function<LinearRing, LinearRing> moved = ring -> Shapes.FACTORY.createLinearRing(
                    ring.isEmpty()
                            ? new Coordinate[0]
                            : move.apply(zone.line(), ring).toArray(Coordinate[]::new));
            LinearRing outline = moved.apply(zone.polygon().getExteriorRing());
            Polygon polygon = Shapes.FACTORY.createPolygon(
                    outline,
                    IntStream.range(0, zone.polygon().getNumInteriorRing())
                            .mapToObj(zone.polygon()::getInteriorRingN)
                            .map(moved)
                            .map(hole -> besideOutline(hole, outline))
                            .toArray(LinearRing[]::new));
            boolean valid = polygon.isValid();
            polygons.add(valid ? polygon : GeometryFixer.fix(polygon));
            if (!valid) {
                flawed.add(zone.line());
            }
        }
        if (flawed.count() > 0) {
            remarks.warn(
                    source,
                    flawed.firstLine(),
                    "repaired " + Text.count(flawed.count(), "polygon") + " whose rings cross or enclose nothing");
        }
        return Shapes.FACTORY.createGeometryCollection(polygons.toArray(Geometry[]::new));
    }

    /** Where an outline runs past 180, a hole may have come out a turn away from it. */
    private static LinearRing besideOutline(LinearRing hole, LinearRing outline) {
        Envelope box = outline.getEnvelopeInternal();
        return DoubleStream.of(0, 360, -360)
                .filter(turn -> turn == 0 || (box.getWidth() < 360 && (box.getMaxX() > 180 || box.getMinX() < -180)))
                .mapToObj(turn -> (LinearRing)
                        AffineTransformation.translationInstance(turn, 0).transform(hole))
                .filter(turned -> box.intersects(turned.getEnvelopeInternal()))
                .findFirst()
                .orElse(hole);
    }

    /** A ring that would then not close goes round a pole, and stays as it is. So does a side from −180 to 180. */
    private static List<Coordinate> unwrapped(List<Coordinate> ring) {
        List<Coordinate> corners = new ArrayList<>(List.of(ring.get(0)));
        double turn = 0;
        for (int at = 1; at < ring.size(); at++) {
            double step = ring.get(at).x - ring.get(at - 1).x;
            turn -= Math.abs(step) > LONGEST_SIDE && Math.abs(step) < 360 ? Math.signum(step) * 360 : 0;
            corners.add(new Coordinate(ring.get(at).x + turn, ring.get(at).y));
        }
        return turn == 0 ? corners : ring;
    }

    private static Layer layerOf(Source source, Optional<String> name) {
        if (!Archive.matches(source)) {
            return Layers.read(source, name, Layers.Shape.POLYGON).orElseGet(() -> textLayer(source, name));
        }
        Archive archive = new Archive(source);
        return archive.isWorkbook()
                ? new WktZones(source).readSheet(name)
                : Layers.read(source, archive, name, Layers.Shape.POLYGON)
                        .orElseGet(() -> textLayer(archive.kml(), name));
    }

    private static Layer textLayer(Source source, Optional<String> name) {
        Layer layer = JsonInput.matches(source)
                ? new GeoJsonZones(source).read()
                : XmlElement.matches(source.head()) ? KmlZones.read(source) : new WktZones(source).readText();
        if (name.isPresent()) {
            throw source.error("has no layers to pick from");
        }
        return layer;
    }
}
